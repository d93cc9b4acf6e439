// A worker thread of suite/pool.ts: takes jobs until none is left.
import { parentPort, workerData } from 'node:worker_threads';
import { JobRunner } from './suite/job-runner.js';
import { SceneStore } from './suite/plan.js';
import type { WorkerData, WorkerMessage } from './suite/pool.js';

const { task, jobs, next } = workerData as WorkerData;
const runner = new JobRunner(task, new SceneStore());
for (let index = Atomics.add(next, 0, 1); index < jobs.length; index = Atomics.add(next, 0, 1)) {
  parentPort?.postMessage({ index, outcome: await runner.run(jobs[index]) } satisfies WorkerMessage);
  // Pictures are freed between turns of the event loop.
  await new Promise(setImmediate);
}
