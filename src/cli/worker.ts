// A thread or a process of suite/workers.ts.
import { parentPort, workerData } from 'node:worker_threads';
import { JobRunner } from './suite/job-runner.js';
import { SceneStore } from './suite/plan.js';
import type { Assignment, WorkerData, WorkerMessage } from './suite/workers.js';

/** Pictures are freed between turns of the event loop. */
function nextTurn(): Promise<unknown> {
  return new Promise(setImmediate);
}

async function takeJobs({ task, jobs, next }: WorkerData): Promise<void> {
  const runner = new JobRunner(task, new SceneStore());
  for (let index = Atomics.add(next, 0, 1); index < jobs.length; index = Atomics.add(next, 0, 1)) {
    parentPort?.postMessage({ index, outcome: await runner.run(jobs[index]) } satisfies WorkerMessage);
    await nextTurn();
  }
}

function awaitJobs(): void {
  let runner: JobRunner | undefined;
  let line: Promise<unknown> = Promise.resolve();
  // A message fails only when the command has gone, and then so do we.
  const send = (message: WorkerMessage | 'ready'): unknown => process.send?.(message, () => {});
  process.on('message', ({ task, job, index }: Assignment) => {
    line = line.then(nextTurn).then(async () => {
      runner ??= new JobRunner(task, new SceneStore());
      send({ index, outcome: await runner.run(job) });
    });
  });
  process.on('disconnect', () => process.exit());
  send('ready');
}

if (parentPort) await takeJobs(workerData as WorkerData);
else awaitJobs();
