import { join } from 'node:path';
import { DEFAULT_FAILURES_FOLDER, Failures } from '../../snapshot/failures.js';
import { filesIn, pruneGoldens, removeLeftovers } from '../../snapshot/golden-folder.js';
import type { CompareOptions } from '../../snapshot/options.js';
import { errorResult, type Result } from '../../snapshot/result.js';
import { quoted } from '../../snapshot/wording.js';
import { InputError } from '../../support/input-error.js';
import { exitStatus, finishRun, type OutputFlags, terminalFor } from '../outputs.js';
import type { CaptureFlags, ScreenFlags } from '../shared-options.js';
import { playerOptions, type Task } from '../suite/job-runner.js';
import { openPlan } from '../suite/open-plan.js';
import { runSuite, type SuiteFlags } from '../suite/run-suite.js';
import { findUsage } from '../suite/unused.js';
import { watch } from '../suite/watch.js';
import type { Terminal } from '../terminal.js';

export interface CheckFlags extends ScreenFlags, CaptureFlags, SuiteFlags, OutputFlags, CompareOptions {
  readonly golden: string;
  readonly failures: string;
  readonly update?: boolean;
  readonly prune?: boolean;
}

export async function check(scenes: readonly string[], flags: CheckFlags): Promise<number> {
  if (flags.prune && (flags.filter || flags.shard || flags.watch)) {
    throw new InputError('--prune needs one complete run, so it cannot go with --filter, --shard or --watch');
  }
  const terminal = terminalFor(flags);
  const pass = (inputs: Set<string>): Promise<number> => checkOnce(scenes, flags, terminal, inputs);
  if (!flags.watch) return pass(new Set());
  const goldens = (): string[] => filesIn(flags.golden).map((name) => join(flags.golden, name));
  const watched = { scenes, others: flags.update ? undefined : goldens, outputs: [flags.json, flags.junit] };
  return watch(watched, terminal, pass);
}

async function checkOnce(
  scenes: readonly string[],
  flags: CheckFlags,
  terminal: Terminal,
  inputs: Set<string>,
): Promise<number> {
  const { golden: folder, failures, update, maxPixels, maxRatio, threshold, mask, shard } = flags;
  const plan = await openPlan(scenes);
  const usage = flags.filter ? undefined : findUsage(plan, scenes, folder);
  if (update) removeLeftovers(folder);
  const compare = { maxPixels, maxRatio, threshold, mask };
  const task: Task = { kind: 'check', folder, failures, update, compare, player: playerOptions(flags) };
  const { results, masked } = await runSuite(plan, task, flags, terminal, inputs);

  const fail = (flag: string, cause: string): void => {
    const result = errorResult(flag, new InputError(cause));
    results.push(result);
    terminal.result(result);
  };
  const doubt = usage?.doubt ?? (exitStatus(results) === 2 ? 'the run had errors' : undefined);
  const isComplete = usage !== undefined && doubt === undefined && !shard;
  const idleMask = mask?.find((area) => typeof area === 'string' && !masked.has(area));
  if (isComplete && typeof idleMask === 'string')
    fail('--mask', `--mask ${quoted(idleMask)} names no widget in any scene`);
  if (isComplete) new Failures(failures).forgetOthers(folder, (name) => usage.used.has(name));
  if (flags.prune && doubt) fail('--prune', `nothing was pruned, because ${doubt}`);
  const pruned = new Set(flags.prune && isComplete ? pruneGoldens(usage.unused) : []);
  const unused = usage?.unused.filter((file) => !pruned.has(file)) ?? [];

  await finishRun({ results, unused, pruned: [...pruned], shard }, flags, terminal);
  for (const hint of hints(results, unused.length > 0, flags)) terminal.out(hint);
  return exitStatus(results);
}

function hints(results: readonly Result[], hasUnused: boolean, { prune, failures }: CheckFlags): string[] {
  const lines: string[] = [];
  if (hasUnused)
    lines.push(prune ? 'Files that xstill did not write were kept.' : 'Remove unused goldens with --prune.');
  if (results.some(({ diff }) => diff !== undefined)) {
    const where = failures === DEFAULT_FAILURES_FOLDER ? '' : ' (give both the same --failures)';
    lines.push(`Look with "xstill review", take one with "xstill accept NAME"${where}, or take all with --update.`);
  }
  return lines;
}
