import { isFailure, type Result } from '../../snapshot/result.js';
import { printable } from '../../snapshot/wording.js';
import type { Terminal } from '../terminal.js';
import type { Task } from './job-runner.js';
import type { Plan, Selection } from './plan.js';
import { runJobs } from './pool.js';

export interface SuiteFlags extends Selection {
  readonly jobs?: number;
  readonly watch?: boolean;
  readonly verbose?: boolean;
}

export interface SuiteOutcome {
  /** Of a render only the failures, since it reports nothing else and the rest would grow with each picture. */
  readonly results: Result[];
  readonly masked: Set<string>;
}

/** Does a task with the selected scenes, and prints results as they come. `inputs` gains the files that were read. */
export async function runSuite(
  plan: Plan,
  task: Task,
  flags: SuiteFlags,
  terminal: Terminal,
  inputs: Set<string>,
): Promise<SuiteOutcome> {
  const all: SuiteOutcome = { results: [], masked: new Set() };
  for (const file of plan.skipped) terminal.err(`skipped ${printable(file)}: it has none of the keys of a scene`);
  await runJobs(task, plan.select(flags), plan.scenes, {
    jobs: flags.jobs,
    onProgress: (done, total) => terminal.progress(done, total),
    onOutcome: ({ file }, outcome) => {
      terminal.warnings({ file }, outcome.warnings);
      for (const input of outcome.inputs) inputs.add(input);
      for (const name of outcome.masked) all.masked.add(name);
      for (const result of outcome.results) {
        if (task.kind === 'check' || isFailure(result)) all.results.push(result);
        if (isFailure(result) && result.place?.file) inputs.add(result.place.file);
        if (flags.verbose || result.status !== 'passed' || result.message) terminal.result(result);
      }
    },
  });
  return all;
}
