import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Server } from '../../server/server.js';
import { Switchboard } from '../../wire/switchboard.js';
import { lookForRepose, type Repose, timersOf, workBetween } from './activity.js';
import { hasProc } from './proc.js';
import { Stillness } from './stillness.js';
import { UNKNOWN_TIMER } from './thread-timer.js';

/** A plain sleep is a program in the middle of something, so it may be this many times as long as other timers. */
const PAUSE_FACTOR = 3.5;
/** The kernel passes a terminal's bytes along in a thread of its own, while both ends look asleep. */
const TERMINAL_MILLISECONDS = 25;
/** More processor time than this between two moments of rest is work, not a timer's tick. */
const TICK_MILLISECONDS = 50;

/** What keeps programs from being idle. */
export type Unrest = 'computing' | 'drawing' | 'timers';

/** Decides, over the course of one wait, whether programs are idle. The reasoning is in docs/programs.md. */
export class IdleWatch {
  private readonly switchboard: Switchboard;
  private readonly stillness: Stillness;
  private readonly isBlind = !hasProc();
  private repose: Repose | undefined;
  private reposeSince = 0;
  private workedAt = 0;
  private firstRestAt: number | undefined;
  /** The state of the traffic when the screen was last looked at. */
  private lookedAt = -1;

  constructor(
    server: Server,
    private readonly processes: () => readonly number[],
    private readonly patience: number,
  ) {
    this.switchboard = server.part(Switchboard);
    this.stillness = new Stillness(server);
  }

  /** Whether the screen has changed since a moment of `performance.now()`. */
  drewSince(moment: number): boolean {
    return this.stillness.since > moment;
  }

  /** Returns nothing if they are idle. */
  async check(): Promise<Unrest | undefined> {
    const { switchboard } = this;
    const { traffic } = switchboard;
    const before = lookForRepose(this.processes());
    if (!before) return 'computing';
    // Two turns of the event loop have a poll of the sockets between them, which reads whatever was on its way.
    await nextTurn();
    await nextTurn();
    if (switchboard.hasWork || switchboard.traffic !== traffic) return 'drawing';
    const repose = lookForRepose(this.processes());
    if (repose?.fingerprint !== before.fingerprint) return 'computing';
    return this.judgeRest(repose, performance.now());
  }

  /** At this moment no thread runs and no byte is in flight, so only a timer or the outside can change anything. */
  private judgeRest(repose: Repose, now: number): Unrest | undefined {
    if (repose.fingerprint !== this.repose?.fingerprint) this.reposeSince = now;
    if (!this.repose || workBetween(this.repose, repose) > TICK_MILLISECONDS) this.workedAt = now;
    this.repose = repose;
    this.firstRestAt ??= now;
    const timers = this.isBlind ? [UNKNOWN_TIMER] : timersOf(repose);
    if (lookForRepose(this.processes())?.fingerprint !== repose.fingerprint) return 'computing';
    const longestPause = PAUSE_FACTOR * this.patience;
    const ticks = timers.some(({ milliseconds }) => milliseconds < this.patience);
    const pauses = timers.some(({ milliseconds, isPause }) => isPause && milliseconds < longestPause);
    if (!ticks && !pauses && !repose.usesTerminal) return undefined;

    const stood = this.stillness.look(now, this.lookedAt !== this.switchboard.traffic);
    this.lookedAt = this.switchboard.traffic;
    const quiet = Math.min(stood, now - this.workedAt);
    if (pauses && now - this.firstRestAt < longestPause) return 'timers';
    if (ticks) return quiet >= this.patience && this.stillness.isPresentable ? undefined : 'timers';
    return repose.usesTerminal && now - this.reposeSince < TERMINAL_MILLISECONDS ? 'computing' : undefined;
  }
}
