import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { JobRunner, type Outcome, type Task } from './job-runner.js';
import { PictureWriter } from './picture-writer.js';
import type { Job, SceneStore } from './plan.js';

/** A worker needs about this long to load and warm up, so it is started only for a share of work that is longer. */
const WORKER_COST_MS = 1500;
/** The first scenes run on cold code, and say little about the others. */
const WARM_UP_MS = 400;
/** Fewer pictures do not repay a thread that writes them, and with more the cores are better given to workers. */
const PICTURES_FOR_A_WRITER = { least: 30, most: 1000 };
const YIELD_INTERVAL_MS = 30;
/** A scene's screen is garbage as soon as it is played, and a small nursery collects it sooner. */
const WORKER_LIMITS = { maxYoungGenerationSizeMb: 6 };

export interface WorkerData {
  readonly task: Task;
  readonly jobs: readonly Job[];
  /** One shared number: the position of the next job that nobody has taken. */
  readonly next: Int32Array;
}

export interface WorkerMessage {
  readonly index: number;
  readonly outcome: Outcome;
}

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
  if (task.kind === 'render' && !options.jobs && needsWriter(mounted)) writer.start();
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

function needsWriter(jobs: readonly Job[]): boolean {
  const pictures = jobs.reduce((count, job) => count + job.snapshots.length, 0);
  return (
    availableParallelism() > 1 && pictures >= PICTURES_FOR_A_WRITER.least && pictures <= PICTURES_FOR_A_WRITER.most
  );
}

/** The main thread plays scenes from the start, and calls in workers when enough is left. */
async function runMounted(
  data: WorkerData,
  runner: JobRunner,
  threads: number | undefined,
  finish: (message: WorkerMessage) => void,
): Promise<void> {
  const { jobs, next } = data;
  const workers = new Workers(data, finish);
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

/** Measures the time that a scene takes on warm code. */
class Pace {
  private readonly warmAt = performance.now() + WARM_UP_MS;
  private start?: number;
  private steps = 0;

  /** Counts a finished scene, and returns the mean in milliseconds, or 0 while it is too early to tell. */
  step(): number {
    const now = performance.now();
    if (now < this.warmAt) return 0;
    this.start ??= now;
    const steps = this.steps++;
    return now - this.start < WARM_UP_MS ? 0 : (now - this.start) / steps;
  }
}

class Workers {
  private readonly threads: Worker[] = [];
  private count = 0;
  private exited = 0;
  private failure?: Error;
  private wake = (): void => {};

  constructor(
    private readonly data: WorkerData,
    private readonly finish: (message: WorkerMessage) => void,
  ) {}

  growTo(size: number): void {
    if (this.threads.length >= size) return;
    // The worker is a file of the build. Run from source, the main thread does everything.
    const script = new URL('./worker.js', import.meta.url);
    while (this.threads.length < size && existsSync(script)) {
      const thread = new Worker(script, { workerData: this.data, resourceLimits: WORKER_LIMITS });
      thread.on('message', (message: WorkerMessage) => {
        this.finish(message);
        this.count++;
        this.wake();
      });
      thread.on('error', (error) => {
        this.failure = error;
      });
      thread.on('exit', () => {
        this.exited++;
        this.wake();
      });
      this.threads.push(thread);
    }
  }

  async delivered(count: number): Promise<void> {
    while (this.count < count) {
      if (this.exited === this.threads.length)
        throw this.failure ?? new Error('a worker ended in the middle of a scene');
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
  }

  async stop(): Promise<void> {
    await Promise.all(this.threads.map((thread) => thread.terminate()));
  }
}
