import { basename, dirname, extname, isAbsolute, relative, resolve, sep } from 'node:path';
import { readScenes } from '../../scene/index.js';
import { unusedGoldens } from '../../snapshot/golden-folder.js';
import { collisionKey, fileStem } from '../../snapshot/names.js';
import { InputError } from '../../support/input-error.js';
import { type Job, jobFor, type Plan } from './plan.js';
import { findSceneFiles, stat } from './scene-files.js';

export interface Usage {
  /** The file names of the goldens that the plan's scenes have. */
  readonly used: ReadonlySet<string>;
  readonly unused: readonly string[];
  /** Why it is not known which goldens are unused. */
  readonly doubt?: string;
}

/** Which goldens no scene uses. Scenes near those of the plan may share the folder, so they are asked too. */
export function findUsage(plan: Plan, paths: readonly string[], folder: string): Usage {
  const used = new Set(plan.jobs.flatMap(goldenNames));
  const broken = plan.jobs.find(({ error }) => error);
  if (broken) return { used, unused: [], doubt: `${broken.file} has an error` };
  const unused = unusedGoldens(folder, used);
  const owner = unused.length > 0 ? ownerAmongNeighbours(plan, paths, folder, unused) : undefined;
  return owner ? { used, unused: [], doubt: `${owner} has goldens here and was left out` } : { used, unused };
}

function goldenNames({ snapshots }: Job): string[] {
  return snapshots.map((name) => `${fileStem(name)}.png`);
}

function ownerAmongNeighbours(
  plan: Plan,
  paths: readonly string[],
  folder: string,
  unused: readonly string[],
): string | undefined {
  const planned = new Set([...plan.jobs.map(({ file }) => file), ...plan.skipped].map((file) => resolve(file)));
  const keys = new Set(unused.map((file) => collisionKey(basename(file))));
  return [...new Set(paths.map((path) => neighbourhood(path, folder)))]
    .flatMap(readableScenesIn)
    .find((file) => !planned.has(resolve(file)) && ownsAny(file, keys));
}

/** The widest folder around a path that stays within the working folder and short of the goldens. */
function neighbourhood(path: string, goldenFolder: string): string {
  let top = stat(path)?.isDirectory() ? path : dirname(path);
  for (let up = dirname(resolve(top)); holds('.', up) && !holds(up, goldenFolder); up = dirname(up)) {
    top = relative('.', up) || '.';
    if (top === '.') break;
  }
  return top;
}

function holds(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

function readableScenesIn(folder: string): string[] {
  try {
    return findSceneFiles([folder]).map(({ file }) => file);
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

function ownsAny(file: string, keys: ReadonlySet<string>): boolean {
  try {
    return readScenes(file)
      .map(jobFor)
      .flatMap(goldenNames)
      .some((name) => keys.has(collisionKey(name)));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const stem = collisionKey(fileStem(basename(file, extname(file))));
    return [...keys].some((key) => key.startsWith(`${stem}.`) || key.startsWith(`${stem}-`));
  }
}
