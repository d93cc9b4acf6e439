import { basename, extname } from 'node:path';
import { readScenes, type Scene } from '../../scene/index.js';
import { collisionKey, describeCollision, fileStem, snapshotName } from '../../snapshot/names.js';
import { errorResult, type Result, type Shard } from '../../snapshot/result.js';
import { quoted } from '../../snapshot/wording.js';
import { didYouMean, InputError } from '../../support/input-error.js';
import { describeError } from '../terminal.js';
import { keepHeapSmall } from './engine.js';
import { findSceneFiles, isOtherData, noScenes } from './scene-files.js';

/** Scenes beyond this many are read again when their turn comes, so that memory does not grow with the suite. */
const MOST_SCENES_KEPT = 250;

/** One scene to play. It is plain data, so that a worker can take it. */
export interface Job {
  readonly file: string;
  /** Its position among the scenes of its file. */
  readonly index: number;
  readonly name: string;
  /** The full names of the snapshots that are wanted of it. */
  readonly snapshots: readonly string[];
  readonly runsProgram?: boolean;
  readonly loadsModules?: boolean;
  /** Why it cannot be played. */
  readonly error?: Result;
}

export interface Selection {
  readonly filter?: readonly string[];
  readonly shard?: Shard;
}

/** Every scene under some paths. All names are known, and checked against each other, before anything is written. */
export class Plan {
  readonly jobs: readonly Job[];
  /** Files that turned out to be no scenes. */
  readonly skipped: string[] = [];
  readonly scenes = new SceneStore();

  constructor(paths: readonly string[]) {
    const files = findSceneFiles(paths);
    if (files.length > MOST_SCENES_KEPT) keepHeapSmall();
    const jobs = files.flatMap(({ file, isGuess }) => {
      try {
        return this.scenes.read(file).map(jobFor);
      } catch (error) {
        if (!(isGuess && isOtherData(file))) return failedJob(file, error);
        this.skipped.push(file);
        return [];
      }
    });
    if (jobs.length === 0) throw noScenes(paths);
    this.jobs = markCollisions(jobs);
  }

  select({ filter, shard }: Selection): Job[] {
    const jobs = filter ? filtered(this.jobs, filter) : [...this.jobs];
    return shard ? jobs.filter((_, index) => index % shard.count === shard.index - 1) : jobs;
  }
}

/** Reads scene files, and remembers the first few and the last. */
export class SceneStore {
  private readonly kept = new Map<string, Scene[]>();
  private last?: { file: string; scenes: Scene[] };

  read(file: string): Scene[] {
    const scenes = this.kept.get(file) ?? (this.last?.file === file ? this.last.scenes : readScenes(file));
    if (this.kept.size < MOST_SCENES_KEPT) this.kept.set(file, scenes);
    this.last = { file, scenes };
    return scenes;
  }

  sceneOf({ file, index, name }: Job): Scene {
    const scene = this.read(file)[index];
    if (scene?.name !== name) throw new InputError('the file changed during the run', { file });
    return scene;
  }
}

export function jobFor({ file, name, snapshotNames, runsProgram, contents }: Scene, index: number): Job {
  const snapshots = snapshotNames.map((snapshot) => snapshotName(name, snapshot));
  if (snapshots.includes('')) throw new InputError('the name of the scene is empty', { file });
  return { file, index, name, snapshots, runsProgram, loadsModules: contents.modules !== undefined };
}

/** A failure of any kind as a result, so that one bad scene does not hide the others. */
export function failureResult(name: string, file: string, error: unknown): Result {
  return errorResult(name, error instanceof InputError ? error : new InputError(describeError(error)), file);
}

function failedJob(file: string, error: unknown): Job {
  const name = basename(file, extname(file));
  return { file, index: 0, name, snapshots: [], error: failureResult(name, file, error) };
}

/** Neither of two scenes that would write one file is played. */
export function markCollisions(jobs: readonly Job[]): Job[] {
  const owners = new Map<string, { job: Job; name: string }>();
  const errors = new Map<Job, Result>();
  for (const job of jobs) {
    for (const name of job.snapshots) {
      const key = collisionKey(fileStem(name));
      const owner = owners.get(key);
      if (!owner) {
        owners.set(key, { job, name });
        continue;
      }
      for (const [one, other] of [
        [owner, { job, name }],
        [{ job, name }, owner],
      ]) {
        const cause = new InputError(describeCollision(one.name, other.name, other.job.file));
        errors.set(one.job, errorResult(one.name, cause, one.job.file));
      }
    }
  }
  return jobs.map((job) => (errors.has(job) ? { ...job, error: errors.get(job) } : job));
}

function filtered(jobs: readonly Job[], patterns: readonly string[]): Job[] {
  const isWanted = (name: string): boolean => patterns.some((pattern) => matches(pattern.normalize('NFC'), name));
  const chosen = jobs.flatMap((job) => {
    const snapshots = job.snapshots.filter(isWanted);
    // The names in a file that cannot be read are unknown, so it may be the one that is wanted.
    return snapshots.length > 0 || job.snapshots.length === 0 ? { ...job, snapshots } : [];
  });
  if (chosen.length > 0) return chosen;
  const hint = didYouMean(
    patterns[0],
    jobs.flatMap(({ name, snapshots }) => [name, ...snapshots]),
  );
  throw new InputError(`no snapshot matches --filter ${patterns.map(quoted).join(', ')}${hint}`);
}

/** A pattern is any part of a name; with `*` it is the whole name. */
function matches(pattern: string, name: string): boolean {
  const [first, ...others] = pattern.split('*');
  const last = others.pop();
  if (last === undefined) return name.includes(first);
  let at = first.length;
  for (const part of others) {
    const found = name.indexOf(part, at);
    if (found < 0) return false;
    at = found + part.length;
  }
  return name.startsWith(first) && name.endsWith(last) && at <= name.length - last.length;
}
