import { basename, extname } from 'node:path';
import { InputError, type Place } from '../support/input-error.js';
import { readText } from '../support/text.js';
import { parseJson } from './document/json.js';
import { type SceneNode, SourceText } from './document/node.js';
import { parseYaml } from './document/yaml.js';
import { type Variation, variations } from './read/matrix.js';
import { type SceneFile, sceneFile } from './read/scene-file.js';

export interface Scene {
  readonly file: string;
  /** What its images' names start with. */
  readonly name: string;
  /** In the order taken. `undefined` is the image named after the scene alone. */
  readonly snapshotNames: readonly (string | undefined)[];
  readonly runsProgram: boolean;
  readonly contents: SceneFile;
  readonly variation: Variation;
}

export interface SceneOrigin {
  /** For messages, and for the folder that file names are relative to. */
  readonly file: string;
  /** The line of `file` that the text starts on. */
  readonly firstLine?: number;
  /** The name of a scene that does not give its own. By default it is the file's. */
  readonly name?: string;
}

/** One scene for each combination in the file's matrix. */
export function readScenes(file: string): Scene[] {
  return parseScenes(readText(file), { file });
}

export function parseScenes(text: string, { file, firstLine = 1, name }: SceneOrigin): Scene[] {
  const source = new SourceText(text, file, firstLine);
  const document = extname(file).toLowerCase() === '.json' ? parseJson(source) : parseYaml(source);
  if (document.kind === 'empty') throw new InputError('the scene is empty; it needs "root" or "run"', { file });
  const contents = sceneFile.read(document, 'the scene');
  checkSubject(contents, document);
  const baseName = contents.name ?? name ?? basename(file, extname(file)).normalize('NFC');
  const snapshotNames = listSnapshots(contents);
  return variations(contents.matrix).map((variation) => ({
    file,
    name: [baseName, ...variation.labels].join('-'),
    snapshotNames,
    runsProgram: contents.run !== undefined,
    contents,
    variation,
  }));
}

function checkSubject(contents: SceneFile, document: SceneNode): void {
  if (contents.root || contents.run) return;
  throw new InputError('the scene needs "root" (widgets) or "run" (a program)', document.place);
}

function listSnapshots({ steps = [] }: SceneFile): (string | undefined)[] {
  const taken = new Map<string | undefined, Place>();
  for (const step of steps) {
    if (step.verb !== 'snapshot') continue;
    const earlier = taken.get(step.value.name);
    if (earlier) throw new InputError(`the snapshot on line ${earlier.line} has the same name`, step.place);
    taken.set(step.value.name, step.place);
  }
  return taken.size > 0 ? [...taken.keys()] : [undefined];
}
