import { setTimeout as delay } from 'node:timers/promises';
import { Image } from '../../formats/image.js';
import type { Client } from '../../server/client.js';
import { CURRENT_TIME, RevertTo } from '../../server/constants.js';
import { TextLog } from '../../server/drawing/text-log.js';
import { setInputFocus } from '../../server/input/focus.js';
import type { Server } from '../../server/server.js';
import type { Window } from '../../server/windows/window.js';
import { intersectRects } from '../../support/geometry.js';
import { InputError } from '../../support/input-error.js';
import { Switchboard } from '../../wire/switchboard.js';
import { reportTroubles } from '../../wire/troubles.js';
import { startChild } from './child.js';
import { IdleWatch, type Unrest } from './idle-watch.js';
import {
  checkSettleOptions,
  checkWaitTarget,
  type LaunchOptions,
  type SettleOptions,
  type WaitTarget,
} from './options.js';
import { PrivateDisplay } from './private-display.js';
import { uncrowdedNow } from './proc.js';
import { Program } from './program.js';
import { ProgramError } from './program-error.js';
import { describeMissing, findTarget, titledWindows } from './targets.js';

const SHOWN_STDERR_LINES = 20;
const LONGEST_POLL_MILLISECONDS = 10;

/** What a wait is for, besides idleness. */
interface Goal {
  /** What is not yet so, as the end of a sentence about the program, or nothing once the goal is reached. */
  lack(): string | undefined;
  /** The programs that can still bring it about. */
  readonly programs: readonly Program[];
}

/** The real programs on one server: starting them, knowing when they are idle, and ending them. */
export class Programs {
  /** Missing fonts, and programs that failed after they had started well. */
  readonly warnings: string[] = [];
  private readonly programs: Program[] = [];
  private readonly reported = new Set<Program>();
  private readonly switchboard: Switchboard;
  private display: Promise<PrivateDisplay> | undefined;
  private closing: Promise<void> | undefined;

  /** `handlePending` lets the server's in-process clients answer what programs have done. */
  constructor(
    private readonly server: Server,
    handlePending?: () => void,
  ) {
    const switchboard = server.part(Switchboard);
    this.switchboard = switchboard;
    server.part(TextLog).enable();
    reportTroubles(server, (warning) => this.warnings.push(warning));
    // The clock is virtual here, so a client that asks the server to wait moves it.
    switchboard.sleepBegan.on((milliseconds) =>
      queueMicrotask(() => switchboard.guard('a timer', () => server.clock.advance(milliseconds))),
    );
    if (handlePending) switchboard.afterRound.on(() => switchboard.guard('a mounted widget', handlePending));
  }

  /** Starts a program, and waits until it has mapped a window and is idle. If that fails, the program is stopped. */
  async launch(argv: readonly string[], options: LaunchOptions = {}): Promise<Program> {
    checkSettleOptions(options);
    const { waitFor, window: hasWindow = true } = options;
    if (waitFor !== undefined) checkWaitTarget(waitFor);
    if (options.wm) (await import('../wm/window-manager.js')).startWindowManager(this.server);
    const earlier = new Set(this.server.clients.values());
    const program = await this.start(argv, options);
    const lack = (): string | undefined => {
      if (!hasWindow && program.status) return 'it failed';
      if (hasWindow && !this.hasWindowOtherThan(earlier)) return 'it has no window on the screen';
      return waitFor && this.lackOf(waitFor);
    };
    try {
      await this.settle(options, { lack, programs: [program] });
    } catch (error) {
      await program.stop();
      throw error;
    }
    return program;
  }

  /** Waits until every program has dealt with the input so far and is idle again. */
  settled(options: SettleOptions = {}): Promise<void> {
    return this.settle(options, { lack: () => undefined, programs: this.programs });
  }

  /** Waits until the target shows and every program is idle. */
  async waitFor(target: WaitTarget, options: SettleOptions = {}): Promise<void> {
    checkWaitTarget(target);
    await this.settle(options, { lack: () => this.lackOf(target), programs: this.programs });
  }

  /**
   * Call before typing. With no window manager, keys go to the window under the pointer. If there is none, and no
   * window has taken the focus, this gives it to the highest program window. Returns whether it did.
   */
  focusForTyping(): boolean {
    const { input, root } = this.server;
    const isAdrift = input.focus === root || input.focus === 'PointerRoot';
    if (input.focus !== 'None' && !(isAdrift && input.pointerWindow === root)) return false;
    const windows = [...titledWindows(this.server).map(({ window }) => window), ...root.children.toReversed()];
    for (const window of windows) {
      const client = this.remoteOwnerOf(window);
      if (!client || !window.shows || window.overrideRedirect) continue;
      setInputFocus(client, RevertTo.PointerRoot, window.id, CURRENT_TIME);
      return true;
    }
    return false;
  }

  /** Ends every program, and removes the socket and the cookie. */
  close(): Promise<void> {
    this.closing ??= (async () => {
      const display = await this.display?.catch(() => undefined);
      await Promise.all(this.programs.map((program) => program.stop()));
      await display?.close();
    })();
    return this.closing;
  }

  private async start(argv: readonly string[], { env, cwd, fontDir }: LaunchOptions): Promise<Program> {
    this.checkOpen();
    this.display ??= PrivateDisplay.open(this.server);
    const display = await this.display;
    this.checkOpen();
    // The accessibility bridge would start a session bus and wait for it.
    const environment = { NO_AT_BRIDGE: '1', ...display.environment(fontDir), ...env };
    const child = await startChild(argv, display, {
      env: environment,
      cwd,
      detached: true,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const program = new Program([...argv], child);
    this.programs.push(program);
    return program;
  }

  private checkOpen(): void {
    if (this.closing) throw new InputError('the screen is closed');
  }

  private async settle(options: SettleOptions, goal: Goal): Promise<void> {
    const { timeout, patience } = checkSettleOptions(options);
    const start = performance.now();
    const uncrowdedStart = uncrowdedNow();
    const watch = new IdleWatch(this.server, () => this.programs.flatMap(({ child }) => child.family.scan()), patience);
    for (;;) {
      this.checkOpen();
      const isOver = goal.programs.every((program) => program.isOver) && !this.switchboard.hasWork;
      const unrest = isOver || goal.lack() === undefined ? await watch.check() : 'waiting';
      const lack = goal.lack();
      const isIdle = unrest === undefined && !this.programs.some((program) => program.isEnding);
      if (isIdle && lack === undefined) return this.reportFailures();
      if (isOver && lack !== undefined && unrest !== 'drawing') throw this.exitError(goal.programs, lack);
      const waited = performance.now() - start;
      if (waited > timeout && uncrowdedNow() - uncrowdedStart > timeout) {
        const cause = lack ?? describeUnrest(unrest, watch.drewSince(start + waited / 2));
        const verb = lack ? 'was not ready' : 'did not settle';
        const running = goal.programs.filter((program) => !program.isOver);
        throw this.error(`${namesOf(running)} ${verb} within ${timeout / 1000} s: ${cause}`, running);
      }
      await delay(Math.min(1 + waited / 50, LONGEST_POLL_MILLISECONDS));
    }
  }

  private lackOf(target: WaitTarget): string | undefined {
    return findTarget(this.server, target) ? undefined : describeMissing(this.server, target);
  }

  private remoteOwnerOf(window: Window): Client | undefined {
    const owner = this.server.ownerOf(window.id);
    return [...this.switchboard.sessions].some(({ client }) => client === owner) ? owner : undefined;
  }

  private hasWindowOtherThan(earlier: ReadonlySet<Client>): boolean {
    const { root } = this.server;
    return root
      .subtree((window) => window.shows)
      .some((window) => {
        const owner = this.remoteOwnerOf(window);
        // Toolkits map helper windows of one pixel, or out of sight, long before their real ones.
        return owner && !earlier.has(owner) && window.width * window.height > 1 && !isHelper(window, root);
      });
  }

  /** A program may well exit with a status when a button is clicked, but a crash is never meant. */
  private reportFailures(): void {
    for (const program of this.programs) {
      if (!program.status || program.isStopping || this.reported.has(program)) continue;
      this.reported.add(program);
      if (program.hasCrashed) throw this.error(program.describeEnd(), [program]);
      this.warnings.push(program.describeEnd());
    }
  }

  private exitError(programs: readonly Program[], lack: string): InputError {
    const last = programs.at(-1);
    if (!last) return this.error(`no program is running, and ${lack}`, []);
    this.reported.add(last);
    const moment = lack.startsWith('it ') ? ' before it had settled' : `, and ${lack}`;
    return this.error(last.describeEnd() + moment, [last]);
  }

  private error(reason: string, programs: readonly Program[]): ProgramError {
    const lines = [reason, ...this.warnings.map((warning) => `note: ${warning}`)];
    for (const { argv, stderr } of programs) {
      const tail = stderr.trimEnd().slice(-4000).split('\n').slice(-SHOWN_STDERR_LINES);
      if (stderr.trim()) lines.push(`${argv[0]} wrote to stderr:`, ...tail.map((line) => `  ${line}`));
    }
    const { width, height } = this.server.root;
    const image = new Image(width, height, this.server.colormaps.toRgba({ x: 0, y: 0, width, height }));
    return new ProgramError(lines.join('\n'), image);
  }
}

function isHelper(window: Window, root: Window): boolean {
  return window.overrideRedirect && !intersectRects(window.outerRect, root.outerRect);
}

function namesOf(programs: readonly Program[]): string {
  return programs.map(({ argv }) => argv[0]).join(' or ') || 'the program';
}

function describeUnrest(unrest: Unrest | 'waiting' | undefined, drewLately: boolean): string {
  if (drewLately) return 'it keeps drawing on a timer; stop the animation, or set patience to 0 to take any one frame';
  return unrest === 'drawing' ? 'it keeps drawing' : 'it keeps computing or drawing';
}
