import { InputError } from '../support/input-error.js';

const MAX_FIRINGS_IN_ONE_WAIT = 1_000_000;

export interface Timer {
  readonly due: number;
  readonly fire: () => void;
}

/** Virtual time in milliseconds. Nothing but `advance` moves it. */
export class Clock {
  /** Starts above 0, which the protocol reserves for CurrentTime. */
  now = 1000;
  /** Latest first, so that the next one is popped off the end. */
  private readonly timers: Timer[] = [];

  /** `now` as the protocol's 32-bit timestamp. */
  get timestamp(): number {
    return this.now >>> 0;
  }

  /** When the next timer fires. */
  get nextDue(): number | undefined {
    return this.timers.at(-1)?.due;
  }

  /** The moment that a client's timestamp names: CurrentTime is now, and others are within 2³¹ ms of now. */
  momentOf(timestamp: number): number {
    return timestamp === 0 ? this.now : this.now + ((timestamp - this.timestamp) | 0);
  }

  /** Timers due at the same moment fire in the order they were set. */
  after(milliseconds: number, fire: () => void): Timer {
    const timer = { due: this.now + Math.max(0, milliseconds), fire };
    this.timers.splice(this.timers.findLastIndex((other) => other.due > timer.due) + 1, 0, timer);
    return timer;
  }

  cancel(timer: Timer): void {
    const index = this.timers.lastIndexOf(timer);
    if (index >= 0) this.timers.splice(index, 1);
  }

  /** Fires each timer that falls due, at its own moment, and calls `afterEach` so that its effects can be handled. */
  advance(milliseconds: number, afterEach?: () => void): void {
    const end = this.now + milliseconds;
    for (let firings = 0; ; firings++) {
      const timer = this.timers.at(-1);
      if (!timer || timer.due > end) break;
      if (firings === MAX_FIRINGS_IN_ONE_WAIT) {
        throw new InputError('timers fired 1,000,000 times in one wait; wait less, or give them longer intervals');
      }
      this.timers.pop();
      this.now = Math.max(this.now, timer.due);
      timer.fire();
      afterEach?.();
    }
    this.now = Math.max(this.now, end);
  }
}
