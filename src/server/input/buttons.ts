import { StateMask } from '../constants.js';

export const BUTTON_COUNT = 10;
const BUTTONS_IN_STATE = 5;

/** The pointer's buttons, as far as their events have been processed. */
export class Buttons {
  /** The number that each physical button reports, the first at index 0. 0 disables one. */
  map: readonly number[] = Array.from({ length: BUTTON_COUNT }, (_, index) => index + 1);
  /** Physical numbers. */
  readonly down = new Set<number>();
  /** The button bits of an event's state. */
  state = 0;
  /** The numbers that the buttons which are down report. */
  held: readonly number[] = [];

  get anyDown(): boolean {
    return this.held.length > 0;
  }

  /** Returns the number to report, or 0 for none. */
  set(button: number, isDown: boolean): number {
    if (isDown) this.down.add(button);
    else this.down.delete(button);
    this.held = [...this.down].map((physical) => this.map[physical - 1]).filter((logical) => logical > 0);
    this.state = 0;
    for (const logical of this.held) if (logical <= BUTTONS_IN_STATE) this.state |= StateMask.Button1 << (logical - 1);
    return this.map[button - 1];
  }
}
