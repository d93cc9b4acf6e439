import { join } from 'node:path';
import { encodeGif } from '../../formats/gif.js';
import { Image } from '../../formats/image.js';
import { type Played, ScenePlayer } from '../../scene/index.js';
import { Failures } from '../../snapshot/failures.js';
import { checkGolden, goldenPath } from '../../snapshot/golden.js';
import { findPlaced, walkLayout } from '../../snapshot/layout/walk.js';
import { fileStem, snapshotName } from '../../snapshot/names.js';
import { type CompareOptions, mergeCompareOptions } from '../../snapshot/options.js';
import type { Result } from '../../snapshot/result.js';
import { writeAtomically } from '../../support/files.js';
import { type CaptureFlags, captureOptions, type ScreenFlags } from '../shared-options.js';
import { failureResult, type Job, type SceneStore } from './plan.js';

type PlayerOptions = NonNullable<ConstructorParameters<typeof ScenePlayer>[0]>;
type Snapshot = Played['snapshots'][number];

interface RenderTask {
  readonly kind: 'render';
  readonly folder: string;
  readonly gif?: { readonly hold?: number };
}

interface CheckTask {
  readonly kind: 'check';
  readonly folder: string;
  readonly failures: string;
  readonly update?: boolean;
  readonly compare: CompareOptions;
}

/** What to do with each scene. It is plain data, so that a worker can take it. */
export type Task = (RenderTask | CheckTask) & { readonly player: PlayerOptions };

export interface Outcome {
  readonly results: Result[];
  readonly warnings: string[];
  /** The files that the scene read. */
  readonly inputs: string[];
  /** Those of the task's masks that named a widget here. */
  readonly masked: Set<string>;
}

export function playerOptions(flags: ScreenFlags & CaptureFlags): PlayerOptions {
  return { screen: flags.screen, fontPath: flags.fontPath, capture: captureOptions(flags) };
}

/** Plays scenes and does a task with each snapshot. There is one on each thread. */
export class JobRunner {
  private readonly player: ScenePlayer;

  constructor(
    private readonly task: Task,
    private readonly scenes: SceneStore,
  ) {
    this.player = new ScenePlayer(task.player);
  }

  async run(job: Job): Promise<Outcome> {
    const outcome: Outcome = { results: job.error ? [job.error] : [], warnings: [], inputs: [], masked: new Set() };
    if (job.error) return outcome;
    const { task } = this;
    const gif = task.kind === 'render' ? task.gif : undefined;
    const wanted = new Set(job.snapshots);
    const onSnapshot = (snapshot: Snapshot): void => {
      const name = snapshotName(job.name, snapshot.name);
      if (!wanted.has(name)) return;
      try {
        const result =
          task.kind === 'render' ? render(task, name, snapshot) : check(task, name, snapshot, job, outcome);
        outcome.results.push(result);
      } catch (error) {
        outcome.results.push(failureResult(name, job.file, error));
      }
    };
    try {
      const played = await this.player.play(this.scenes.sceneOf(job), { frames: gif !== undefined, onSnapshot });
      if (gif)
        outcome.results.push(write(join(task.folder, `${fileStem(job.name)}.gif`), encodeGif(played.frames, gif)));
      return { ...outcome, warnings: [...played.warnings], inputs: [...played.inputs] };
    } catch (error) {
      outcome.results.push(this.withLastPicture(failureResult(job.name, job.file, error), error));
      return outcome;
    }
  }

  /** A program that failed leaves what was on the screen, which usually shows why. */
  private withLastPicture(result: Result, error: unknown): Result {
    const { image } = error as { image?: unknown };
    if (!(image instanceof Image)) return result;
    const failures = new Failures(this.task.kind === 'check' ? this.task.failures : undefined);
    try {
      return failures.keep(goldenPath(this.task.folder, result.name), result, image.toPng());
    } catch {
      return result;
    }
  }
}

function write(file: string, bytes: Uint8Array): Result {
  writeAtomically(file, bytes);
  return { name: file, status: 'written' };
}

function render({ folder }: RenderTask, name: string, { image }: Snapshot): Result {
  return write(goldenPath(folder, name), image.toPng());
}

function check(task: CheckTask, name: string, { image, compare }: Snapshot, job: Job, { masked }: Outcome): Result {
  // A mask on the command line is for all scenes, and most will lack the widget.
  const mask = task.compare.mask?.filter((area) => {
    if (typeof area !== 'string') return true;
    return findPlaced(walkLayout(image.layout), area).length > 0 && masked.add(area);
  });
  return checkGolden({
    name,
    golden: goldenPath(task.folder, name),
    image,
    compare: mergeCompareOptions({ ...task.compare, mask }, compare),
    update: task.update,
    failures: new Failures(task.failures),
    place: { file: job.file },
  });
}
