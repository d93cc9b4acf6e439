import { exitStatus } from '../outputs.js';
import type { CaptureFlags, ScreenFlags } from '../shared-options.js';
import { playerOptions, type Task } from '../suite/job-runner.js';
import { openPlan } from '../suite/open-plan.js';
import { runSuite, type SuiteFlags } from '../suite/run-suite.js';
import { watch } from '../suite/watch.js';
import { Terminal } from '../terminal.js';

export interface RenderFlags extends ScreenFlags, CaptureFlags, SuiteFlags {
  readonly out: string;
  readonly gif?: boolean;
  readonly hold?: number;
}

export async function render(scenes: readonly string[], flags: RenderFlags): Promise<number> {
  const terminal = new Terminal();
  const gif = flags.gif ? { hold: flags.hold } : undefined;
  const task: Task = { kind: 'render', folder: flags.out, gif, player: playerOptions(flags) };
  const pass = async (inputs: Set<string>): Promise<number> =>
    exitStatus((await runSuite(await openPlan(scenes), task, flags, terminal, inputs)).results);
  return flags.watch ? watch({ scenes }, terminal, pass) : pass(new Set());
}
