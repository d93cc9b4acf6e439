import { writeSync } from 'node:fs';
import { serverOptions } from '../screen/options.js';
import { Server } from '../server/server.js';
import { EXTENSIONS, Protocol } from '../wire/protocol.js';
import { type Access, accessByFile } from '../wire/socket/authority.js';
import { listen } from '../wire/socket/listen.js';
import { Switchboard } from '../wire/switchboard.js';
import { reportTroubles } from '../wire/troubles.js';
import { followWallTime } from '../wire/wall-time.js';
import { warn } from './process-edge.js';
import { parseServeFlags, SERVE_USAGE, type ServeFlags } from './serve-flags.js';
import { signalParent, writeDisplayNumber } from './serve-ready.js';

/** Is a display until it is told to stop. Returns the exit status. */
export async function serve(argv: readonly string[]): Promise<number> {
  const flags = parseServeFlags(argv);
  if (flags.help) {
    writeSync(flags.help, SERVE_USAGE);
    return 0;
  }
  const server = new Server({
    ...serverOptions(flags.screen),
    rootBackground: flags.rootBackground,
    accelerated: true,
  });
  const extensions = EXTENSIONS.filter(({ name }) => !flags.disabledExtensions.has(name.toLowerCase()));
  server.part(Switchboard).protocol = new Protocol(extensions);
  for (const warning of flags.warnings) warn(warning);
  reportTroubles(server, warn);
  followWallTime(server);
  if (flags.wm) (await import('../screen/wm/window-manager.js')).startWindowManager(server);
  const stopped = untilStopped(server, flags);
  const display = await listen(server, { display: flags.display, access: accessOf(flags) });
  try {
    if (flags.displayFd !== undefined) writeDisplayNumber(flags.displayFd, display.number);
    else if (flags.display === undefined) writeSync(1, `${display.name}\n`);
    signalParent();
    await stopped;
    return 0;
  } finally {
    display.close();
  }
}

function accessOf({ anyone, authFile }: ServeFlags): Access {
  if (anyone) return 'anyone';
  return authFile === undefined ? 'owner' : accessByFile(authFile);
}

function untilStopped(server: Server, { terminate }: ServeFlags): Promise<unknown> {
  return new Promise((stop) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGQUIT']) process.on(signal, stop);
    // X outlives a hang-up, and Node would answer SIGUSR1 by opening a debugger's port.
    for (const signal of ['SIGHUP', 'SIGUSR1']) process.on(signal, () => {});
    if (terminate) server.clientClosed.on(() => server.part(Switchboard).sessions.size === 0 && stop(undefined));
  });
}
