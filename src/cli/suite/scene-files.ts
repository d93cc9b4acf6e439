import { readdirSync, type Stats, statSync } from 'node:fs';
import { extname, join, resolve } from 'node:path';
import { fileError } from '../../support/files.js';
import { InputError } from '../../support/input-error.js';
import { loadPackage } from '../../support/load-package.js';
import { readText } from '../../support/text.js';

const EXTENSION = /\.(ya?ml|json)$/i;
const TOOL_FILE = /^(package(-lock)?\.json|[tj]sconfig.*\.json|pnpm-.*\.yaml|.*\.(schema|failure)\.json)$/i;
const SCENE_KEYS = [
  'root',
  'run',
  'steps',
  'kit',
  'screen',
  'resources',
  'resourceFiles',
  'matrix',
  'class',
  'children',
];

export interface SceneFile {
  readonly file: string;
  /** It was found in a folder, so it may turn out to be some other YAML or JSON file. */
  readonly isGuess: boolean;
}

/**
 * The named files, and the YAML and JSON files in the named folders and below, each once and in a fixed order.
 * A path that cannot be read is kept, so that reading it gives the error.
 */
export function findSceneFiles(paths: readonly string[]): SceneFile[] {
  const found = new Map<string, SceneFile>();
  for (const path of paths) {
    const isGuess = stat(path)?.isDirectory() ?? false;
    for (const file of isGuess ? filesUnder(path) : [path]) {
      if (!isGuess || !found.has(resolve(file))) found.set(resolve(file), { file, isGuess });
    }
  }
  return [...found.values()];
}

export function stat(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

function filesUnder(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => {
        const path = join(folder, entry.name);
        if (entry.isDirectory()) return filesUnder(path);
        const isFile = entry.isFile() || entry.isSymbolicLink();
        return isFile && EXTENSION.test(entry.name) && !TOOL_FILE.test(entry.name) ? path : [];
      });
  } catch (error) {
    throw fileError(error, 'read', folder);
  }
}

/** Whether a file that failed as a scene is well-formed data without any key of a scene. Any doubt makes it an error. */
export function isOtherData(file: string): boolean {
  try {
    const text = readText(file);
    const isJson = extname(file).toLowerCase() === '.json';
    const data = isJson
      ? JSON.parse(text)
      : loadPackage<typeof import('yaml')>('yaml').parse(text, { logLevel: 'error' });
    const items: unknown[] = Array.isArray(data) ? data : [data];
    const keys = items.flatMap((item) => (typeof item === 'object' && item ? Object.keys(item) : []));
    const hasSceneKey = keys.some((key) => SCENE_KEYS.some((known) => known.toLowerCase() === key.toLowerCase()));
    return (Array.isArray(data) || keys.length > 0) && !hasSceneKey;
  } catch {
    return false;
  }
}

export function noScenes(paths: readonly string[]): InputError {
  return new InputError(`there are no scenes (.yaml, .yml or .json) in ${paths.join(', ')}`);
}
