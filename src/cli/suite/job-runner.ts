import { join } from 'node:path';
import { encodeGif } from '../../formats/gif.js';
import { type PlayerOptions, ScenePlayer, type Snapshot } from '../../scene/index.js';
import { ProgramError } from '../../screen/program/program-error.js';
import { Failures } from '../../snapshot/failures.js';
import { checkGolden, goldenPath } from '../../snapshot/golden.js';
import { SharedMasks } from '../../snapshot/masks.js';
import { fileStem, snapshotName } from '../../snapshot/names.js';
import { type CompareOptions, mergeCompareOptions } from '../../snapshot/options.js';
import type { Result } from '../../snapshot/result.js';
import { writeAtomically } from '../../support/files.js';
import { type CaptureFlags, captureOptions, type ScreenFlags } from '../shared-options.js';
import { Sweeper } from './engine.js';
import type { PictureWriter } from './picture-writer.js';
import { failureResult, type Job, type SceneStore } from './plan.js';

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
  /** The masks that named a widget here. */
  readonly masked: Set<string>;
}

export function playerOptions(flags: ScreenFlags & CaptureFlags): PlayerOptions {
  return { screen: flags.screen, fontPath: flags.fontPath, capture: captureOptions(flags) };
}

/** Plays scenes and does a task with each snapshot. There is one on each thread. */
export class JobRunner {
  private readonly sweeper = new Sweeper();
  private readonly player: ScenePlayer;
  private readonly failures: Failures;

  constructor(
    private readonly task: Task,
    private readonly scenes: SceneStore,
    /** An outcome is final only once this has dealt with its pictures. */
    private readonly writer?: PictureWriter,
  ) {
    this.player = new ScenePlayer(task.player);
    this.failures = new Failures(task.kind === 'check' ? task.failures : undefined);
  }

  async run(job: Job): Promise<Outcome> {
    const outcome: Outcome = { results: job.error ? [job.error] : [], warnings: [], inputs: [], masked: new Set() };
    if (job.error) return outcome;
    this.sweeper.beforeScene();
    const { task } = this;
    const gif = task.kind === 'render' ? task.gif : undefined;
    const { failures } = this;
    const place = { file: job.file };
    const wanted = new Set(job.snapshots);
    const masks = new SharedMasks(outcome.masked);
    const onSnapshot = ({ name: ownName, image, compare }: Snapshot): void => {
      const name = snapshotName(job.name, ownName);
      const own = masks.showing(compare, image.layout);
      if (!wanted.has(name)) return;
      const file = goldenPath(task.folder, name);
      try {
        if (task.kind === 'render') {
          const position = outcome.results.length;
          const isTaken = this.writer?.offer(file, image, (error) => {
            outcome.results[position] = failureResult(name, job.file, error);
          });
          outcome.results.push(isTaken ? written(file) : write(file, image.toPng()));
        } else {
          const all = mergeCompareOptions(new SharedMasks(outcome.masked).showing(task.compare, image.layout), own);
          const { update } = task;
          outcome.results.push(checkGolden({ name, golden: file, image, compare: all, update, failures, place }));
        }
      } catch (error) {
        outcome.results.push(failureResult(name, job.file, error));
      }
    };
    try {
      const played = await this.player.play(this.scenes.sceneOf(job), { frames: gif !== undefined, onSnapshot });
      masks.checkAllShowed();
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
    const image = error instanceof ProgramError ? error.image : undefined;
    if (!image) return result;
    try {
      return this.failures.keep(goldenPath(this.task.folder, result.name), result, image.toPng());
    } catch {
      return result;
    }
  }
}

function write(file: string, bytes: Uint8Array): Result {
  writeAtomically(file, bytes);
  return written(file);
}

function written(file: string): Result {
  return { name: file, status: 'written' };
}
