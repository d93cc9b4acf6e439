import type { SettleOptions } from './program/options.js';
import type { Programs } from './program/programs.js';

/** One thing that a user does, such as pressing a button. Only with real programs may it be asynchronous. */
export type UserAction = () => unknown;

/**
 * Runs a user's actions in order, each once everything has dealt with the one before. Mounted widgets do that at once.
 * Real programs take time, so then the actions wait in line, and `drain` reports the first that failed.
 */
export class ActionQueue {
  programs: Programs | undefined;
  /** How long the programs may take between two actions. */
  settling: SettleOptions = {};
  private tail: Promise<void> | undefined;
  private failure: { readonly error: unknown } | undefined;
  private isUnsettled = false;

  constructor(private readonly handlePending: () => void) {}

  /** Whether any action has been put in line since the last `drain`. */
  get hasActions(): boolean {
    return this.tail !== undefined;
  }

  /** The actions of one step. */
  run(...actions: UserAction[]): void {
    const { programs } = this;
    if (!programs) {
      for (const action of actions) {
        this.handlePending();
        action();
      }
      this.handlePending();
      return;
    }
    this.tail = (this.tail ?? Promise.resolve())
      .then(() => this.runSlowly(programs, actions))
      .catch((error: unknown) => {
        this.failure ??= { error };
      });
  }

  /** Waits for the actions in line. The caller then lets the programs settle. */
  async drain(): Promise<void> {
    while (this.tail) {
      const { tail } = this;
      await tail;
      if (this.tail === tail) this.tail = undefined;
    }
    const { failure } = this;
    this.failure = undefined;
    this.isUnsettled = false;
    if (failure) throw failure.error;
  }

  private async runSlowly(programs: Programs, actions: readonly UserAction[]): Promise<void> {
    for (const [index, action] of actions.entries()) {
      if (this.failure) return;
      // Within a step no timer is waited for: a click would turn into a held button that repeats.
      if (this.isUnsettled) await programs.settled(index === 0 ? this.settling : { ...this.settling, patience: 0 });
      this.isUnsettled = true;
      await action();
      this.handlePending();
    }
  }
}
