import { existsSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import MarkdownIt from 'markdown-it';
import { encodeGif } from '../../formats/gif.js';
import { parseScenes, type Scene, ScenePlayer } from '../../scene/index.js';
import { checkGolden, goldenPath } from '../../snapshot/golden.js';
import { collisionKey, describeCollision, fileStem, snapshotName } from '../../snapshot/names.js';
import { describeTally, type Result } from '../../snapshot/result.js';
import { readBytes, writeAtomically } from '../../support/files.js';
import { atPlace, formatPlace, InputError, type Place } from '../../support/input-error.js';
import { readText } from '../../support/text.js';
import { exitStatus } from '../outputs.js';
import type { CaptureFlags, ScreenFlags } from '../shared-options.js';
import { playerOptions } from '../suite/job-runner.js';
import { failureResult } from '../suite/plan.js';
import { Terminal } from '../terminal.js';

/** `xstill`, after `yaml` if the block should be highlighted, and then the name of its picture if it has one. */
const FENCE_INFO = /^(?:(?:ya?ml|json)\s+)?xstill(?:\s+(.*))?$/;

export interface DocsFlags extends ScreenFlags, CaptureFlags {
  readonly out?: string;
  readonly check?: boolean;
  readonly hold?: number;
}

/** A scene in a Markdown file. */
interface Figure {
  readonly scene: Scene;
  readonly place: Place;
  readonly isGif: boolean;
  readonly folder: string;
}

export async function docs(files: readonly string[], flags: DocsFlags): Promise<number> {
  const terminal = new Terminal();
  const results: Result[] = [];
  const report = (result: Result): void => {
    results.push(result);
    if (result.status !== 'passed' || result.message) terminal.result(result);
  };
  const figures = [...new Set(files)].flatMap((file) =>
    readFigures(file, flags.out ?? join(dirname(file), 'images'), report),
  );
  checkNames(figures);
  const player = new ScenePlayer(playerOptions(flags));
  for (const figure of figures) {
    try {
      terminal.warnings(figure.place, await draw(player, figure, flags, report));
    } catch (error) {
      const result = failureResult(figure.scene.name, figure.scene.file, error);
      report({ ...result, place: result.place?.line ? result.place : figure.place });
    }
  }
  terminal.out(results.length > 0 ? describeTally(results) : 'There are no xstill blocks.');
  const status = exitStatus(results);
  if (status === 1) terminal.out('Some images are stale. Run the command without --check to write them.');
  return status;
}

function readFigures(file: string, folder: string, report: (result: Result) => void): Figure[] {
  const fences = new MarkdownIt({ html: true })
    .parse(readText(file), {})
    .filter(({ type, info }) => type === 'fence' && FENCE_INFO.test(info.trim()));
  return fences.flatMap(({ info, content, map }, index) => {
    const place = { file, line: (map?.[0] ?? 0) + 1 };
    const label = FENCE_INFO.exec(info.trim())?.[1] ?? '';
    const name = label.replace(/\.(png|gif)$/i, '') || `${basename(file, extname(file))}-${index + 1}`;
    try {
      const scenes = atPlace(place, () => parseScenes(content, { file, firstLine: place.line + 1, name }));
      return scenes.map((scene) => ({ scene, place, isGif: /\.gif$/i.test(label), folder }));
    } catch (error) {
      report(failureResult(name, file, error));
      return [];
    }
  });
}

function gifPath({ folder, scene }: Figure): string {
  return join(folder, `${fileStem(scene.name)}.gif`);
}

function checkNames(figures: readonly Figure[]): void {
  const owners = new Map<string, { name: string; place: Place }>();
  for (const figure of figures) {
    const { scene, place, isGif, folder } = figure;
    for (const snapshot of isGif ? [undefined] : scene.snapshotNames) {
      const name = snapshotName(scene.name, snapshot);
      const key = collisionKey(resolve(isGif ? gifPath(figure) : goldenPath(folder, name)));
      const owner = owners.get(key);
      if (owner) throw new InputError(describeCollision(name, owner.name, formatPlace(owner.place)), place);
      owners.set(key, { name, place });
    }
  }
}

/** Brings a figure's images up to date, or only compares them. Returns the scene's warnings. */
async function draw(
  player: ScenePlayer,
  figure: Figure,
  { check, hold }: DocsFlags,
  report: (result: Result) => void,
): Promise<readonly string[]> {
  const { scene, place, isGif, folder } = figure;
  const { snapshots, frames, warnings } = await player.play(scene, { frames: isGif });
  const finish = (file: string, result: Result): void => {
    const message = result.status === 'missing' ? `the block at ${formatPlace(place)} has no image` : result.message;
    report({ ...result, name: file, golden: undefined, message });
  };
  if (isGif) finish(gifPath(figure), refreshGif(gifPath(figure), encodeGif(frames, { hold }), !check));
  for (const { name, image, compare } of isGif ? [] : snapshots) {
    const golden = goldenPath(folder, snapshotName(scene.name, name));
    finish(golden, checkGolden({ name: golden, golden, image, compare, update: !check, place }));
  }
  return warnings;
}

function refreshGif(name: string, bytes: Uint8Array, update: boolean): Result {
  const exists = existsSync(name);
  if (exists && Buffer.compare(readBytes(name), bytes) === 0) return { name, status: 'passed' };
  if (!update)
    return exists ? { name, status: 'differs', message: 'the animation changed' } : { name, status: 'missing' };
  writeAtomically(name, bytes);
  return { name, status: 'written' };
}
