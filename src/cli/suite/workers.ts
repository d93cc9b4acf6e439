import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { loadPackage } from '../../support/load-package.js';
import type { Outcome, Task } from './job-runner.js';
import type { Job } from './plan.js';

/** A scene's screen is garbage as soon as it is played, and a small nursery collects it sooner. */
const THREAD_LIMITS = { maxYoungGenerationSizeMb: 6 };
/** The main thread hands out jobs only between scenes of its own, so a process needs some in store. */
const MOST_JOBS_IN_STORE = 16;

export interface WorkerData {
  readonly task: Task;
  readonly jobs: readonly Job[];
  /** One shared number: the position of the next job that nobody has taken. */
  readonly next: Int32Array;
}

/** What a process is sent for each job, since it shares no memory. */
export interface Assignment {
  readonly task: Task;
  readonly job: Job;
  readonly index: number;
}

export interface WorkerMessage {
  readonly index: number;
  readonly outcome: Outcome;
}

/** Those that play scenes beside the main thread: up to `mostThreads` threads, and then processes. */
export class Workers {
  private readonly stoppers: (() => Promise<unknown>)[] = [];
  private count = 0;
  private exited = 0;
  private failure?: Error;
  private wake = (): void => {};

  constructor(
    private readonly data: WorkerData,
    private readonly mostThreads: number,
    private readonly finish: (message: WorkerMessage) => void,
  ) {}

  growTo(size: number): void {
    const { stoppers } = this;
    if (stoppers.length >= size) return;
    // The worker is a file of the build. Run from source, the main thread does everything.
    const script = fileURLToPath(new URL('./worker.js', import.meta.url));
    while (stoppers.length < size && existsSync(script)) {
      stoppers.push(stoppers.length < this.mostThreads ? this.startThread(script) : this.startProcess(script));
    }
  }

  async delivered(count: number): Promise<void> {
    while (this.count < count) {
      if (this.exited === this.stoppers.length)
        throw this.failure ?? new Error('a worker ended in the middle of a scene');
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
  }

  async stop(): Promise<void> {
    await Promise.all(this.stoppers.map((stop) => stop()));
  }

  private startThread(script: string): () => Promise<unknown> {
    const thread = new Worker(script, { workerData: this.data, resourceLimits: THREAD_LIMITS })
      .on('message', (message: WorkerMessage) => this.receive(message))
      .on('error', (error) => {
        this.failure = error;
      })
      .on('exit', () => this.countExit());
    return () => thread.terminate();
  }

  /** Its first message says that it is ready. It ends when it is disconnected, as it is if we die. */
  private startProcess(script: string): () => Promise<unknown> {
    const { task, jobs, next } = this.data;
    const { fork } = loadPackage<typeof import('node:child_process')>('node:child_process');
    const child = fork(script, { serialization: 'advanced', stdio: ['ignore', 'inherit', 'inherit', 'ipc'] });
    let inStore = 0;
    child.on('message', (message: WorkerMessage | 'ready') => {
      if (message !== 'ready') {
        inStore--;
        this.receive(message);
      }
      const fairShare = (jobs.length - Atomics.load(next, 0)) / (this.stoppers.length + 1);
      for (; inStore < Math.min(MOST_JOBS_IN_STORE, fairShare); inStore++) {
        const index = Atomics.add(next, 0, 1);
        if (index >= jobs.length) break;
        child.send({ task, job: jobs[index], index } satisfies Assignment);
      }
      if (inStore === 0 && child.connected) child.disconnect();
    });
    child.on('error', (error) => {
      this.failure = error;
    });
    const ended = new Promise((resolve) => child.once('exit', resolve).once('close', resolve));
    ended.then(() => this.countExit());
    return () => {
      child.kill('SIGKILL');
      return ended;
    };
  }

  private receive(message: WorkerMessage): void {
    this.finish(message);
    this.count++;
    this.wake();
  }

  private countExit(): void {
    this.exited++;
    this.wake();
  }
}
