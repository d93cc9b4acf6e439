import { serverOptions } from '../screen/options.js';
import { type Child, StartError, startChild } from '../screen/program/child.js';
import { PrivateDisplay } from '../screen/program/private-display.js';
import { Server } from '../server/server.js';
import { reportTroubles } from '../wire/troubles.js';
import { followWallTime } from '../wire/wall-time.js';
import { complain, STOP_SIGNALS, warn } from './process-edge.js';
import type { ScreenFlags } from './shared-options.js';

export interface RunFlags extends ScreenFlags {
  readonly fontDir?: string[];
  readonly wm?: boolean;
}

const FORWARDED_SIGNALS = [...STOP_SIGNALS, 'SIGUSR1', 'SIGUSR2'] as const;

/** Runs a command on a display of its own. Returns its exit status. */
export async function runCommand(argv: readonly string[], flags: RunFlags): Promise<number> {
  const server = new Server({ ...serverOptions({ ...flags.screen, fontPath: flags.fontPath }), accelerated: true });
  reportTroubles(server, warn);
  followWallTime(server);
  if (flags.wm) (await import('../screen/wm/window-manager.js')).startWindowManager(server);
  let child: Child | undefined;
  // Handlers run from the event loop, which gets no turn until the child has started.
  for (const signal of FORWARDED_SIGNALS) process.on(signal, () => child?.process.kill(signal));
  const display = await PrivateDisplay.open(server);
  try {
    // It stays in our process group, to keep the terminal.
    child = await startChild(argv, display, { env: display.environment(flags.fontDir), stdio: 'inherit' });
    return await child.exited;
  } catch (error) {
    if (!(error instanceof StartError)) throw error;
    complain(error.message);
    return error.status;
  } finally {
    await child?.end();
    await display.close();
  }
}
