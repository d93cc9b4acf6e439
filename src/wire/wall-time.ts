import type { Server } from '../server/server.js';
import { Switchboard } from './switchboard.js';

const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** Makes the server's clock keep up with real time, as clients of a long-lived display expect. */
export function followWallTime(server: Server): void {
  const switchboard = server.part(Switchboard);
  const { clock } = server;
  const origin = performance.now() - clock.now;
  let alarm: NodeJS.Timeout | undefined;
  switchboard.beforeRound.on(() => {
    const behind = Math.floor(performance.now() - origin) - clock.now;
    switchboard.guard('a timer', () => clock.advance(Math.max(0, behind)));
  });
  switchboard.afterRound.on(() => {
    clearTimeout(alarm);
    const { nextDue } = clock;
    if (nextDue === undefined) return;
    alarm = setTimeout(() => switchboard.round(), Math.min(nextDue - clock.now, LONGEST_TIMEOUT)).unref();
  });
}
