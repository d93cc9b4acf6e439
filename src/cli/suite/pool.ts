import { availableParallelism } from 'node:os';
import { uncrowdedNow } from '../../screen/program/proc.js';
import { optimizeLess } from './engine.js';
import { JobRunner, type Outcome, type Task } from './job-runner.js';
import { PictureWriter } from './picture-writer.js';
import type { Job, SceneStore } from './plan.js';
import { type WorkerData, type WorkerMessage, Workers } from './workers.js';

/** A worker needs about this long to load and warm up, so it is started only for a share of work that is longer. */
const WORKER_COST_MS = 1500;
/** The first scenes run on cold code, and say little about the others. */
const WARM_UP_MS = 400;
/** Fewer pictures do not repay a thread that writes them. */
const PICTURES_FOR_A_WRITER = 30;
/**
 * Past this many pictures the cores are better given to workers than to a writer. Each thread then grows to about
 * 40 MB, so one process holds only two.
 */
const PICTURES_OF_A_SMALL_SUITE = 1000;
const YIELD_INTERVAL_MS = 30;

export interface PoolOptions {
  /** How many scenes to play at once. Without it, all cores are used once that pays. */
  readonly jobs?: number;
  /** Called in the order of the jobs, whichever finishes first. */
  onOutcome(job: Job, outcome: Outcome): void;
  onProgress(done: number, total: number): void;
}

export async function runJobs(
  task: Task,
  jobs: readonly Job[],
  scenes: SceneStore,
  options: PoolOptions,
): Promise<void> {
  const writer = new PictureWriter();
  const runner = new JobRunner(task, scenes, writer);
  const mounted = jobs.filter((job) => !job.runsProgram);
  const programs = jobs.filter((job) => job.runsProgram);
  const ordered = [...mounted, ...programs];
  const waiting = new Map<number, Outcome>();
  let reported = 0;
  const finish = ({ index, outcome }: WorkerMessage): void => {
    waiting.set(index, outcome);
    for (let ready = waiting.get(reported); ready; ready = waiting.get(reported)) {
      waiting.delete(reported);
      options.onOutcome(ordered[reported++], ready);
    }
    options.onProgress(reported + waiting.size, ordered.length);
  };
  if (task.kind === 'render' && !options.jobs && needsWriter(mounted)) {
    optimizeLess();
    writer.start();
  }
  try {
    const data = { task, jobs: mounted, next: new Int32Array(new SharedArrayBuffer(4)) };
    await runMounted(data, runner, options.jobs, (message) => writer.after(() => finish(message)));
  } finally {
    await writer.stop();
  }

  // Programs are processes of their own, and only the main thread can stop them when a signal comes.
  let taken = mounted.length;
  const lane = async (): Promise<void> => {
    for (let index = taken++; index < ordered.length; index = taken++) {
      finish({ index, outcome: await runner.run(ordered[index]) });
    }
  };
  await Promise.all(programs.slice(0, options.jobs ?? availableParallelism()).map(lane));
}

function countPictures(jobs: readonly Job[]): number {
  return jobs.reduce((count, job) => count + job.snapshots.length, 0);
}

function needsWriter(jobs: readonly Job[]): boolean {
  const pictures = countPictures(jobs);
  return availableParallelism() > 1 && pictures >= PICTURES_FOR_A_WRITER && pictures <= PICTURES_OF_A_SMALL_SUITE;
}

/** The main thread plays scenes from the start, and calls in workers when enough is left. */
async function runMounted(
  data: WorkerData,
  runner: JobRunner,
  threads: number | undefined,
  finish: (message: WorkerMessage) => void,
): Promise<void> {
  const { jobs, next } = data;
  const workers = new Workers(data, countPictures(jobs) > PICTURES_OF_A_SMALL_SUITE ? 1 : Infinity, finish);
  const pace = new Pace();
  let yieldedAt = performance.now();
  let own = 0;
  try {
    if (threads) workers.growTo(Math.min(threads, jobs.length) - 1);
    for (let index = Atomics.add(next, 0, 1); index < jobs.length; index = Atomics.add(next, 0, 1)) {
      finish({ index, outcome: await runner.run(jobs[index]) });
      own++;
      const left = jobs.length - index - 1;
      const worthwhile = Math.floor((pace.step() * left) / WORKER_COST_MS);
      if (!threads) workers.growTo(Math.min(availableParallelism(), worthwhile, left) - 1);
      if (performance.now() - yieldedAt < YIELD_INTERVAL_MS) continue;
      await new Promise(setImmediate);
      yieldedAt = performance.now();
    }
    await workers.delivered(jobs.length - own);
  } finally {
    await workers.stop();
  }
}

/** Measures the time that a scene takes on warm code. Waiting for a core does not count, since workers would wait too. */
class Pace {
  private readonly warmAt = uncrowdedNow() + WARM_UP_MS;
  private start?: number;
  private steps = 0;

  /** Counts a finished scene, and returns the mean in milliseconds, or 0 while it is too early to tell. */
  step(): number {
    const now = uncrowdedNow();
    if (now < this.warmAt) return 0;
    this.start ??= now;
    const steps = this.steps++;
    return now - this.start < WARM_UP_MS ? 0 : (now - this.start) / steps;
  }
}
