import type { Client } from '../client.js';
import { StateMask } from '../constants.js';
import { XError } from '../errors.js';
import type { Window } from '../windows/window.js';
import type { Grab } from './device.js';

/** AnyKey and AnyButton. */
export const ANY_DETAIL = 0;

const MAX_GRABS_ON_A_WINDOW = 65536;
const EVERY = (1n << 256n) - 1n;

/** Every pairing of some keys or buttons with some modifier states. Bit n of a set stands for the value n. */
interface Combinations {
  readonly details: bigint;
  readonly modifiers: bigint;
}

interface Entry extends Combinations {
  readonly grab: Grab;
}

function combinations(detail: number, modifiers: number): Combinations {
  return {
    details: detail === ANY_DETAIL ? EVERY - 1n : 1n << BigInt(detail),
    modifiers: modifiers === StateMask.AnyModifier ? EVERY : 1n << BigInt(modifiers),
  };
}

function overlap(a: Combinations, b: Combinations): boolean {
  return (a.details & b.details) !== 0n && (a.modifiers & b.modifiers) !== 0n;
}

function subtract(entry: Entry, taken: Combinations): Entry[] {
  if (!overlap(entry, taken)) return [entry];
  return [
    { ...entry, details: entry.details & ~taken.details },
    { ...entry, details: entry.details & taken.details, modifiers: entry.modifiers & ~taken.modifiers },
  ].filter((rest) => rest.details !== 0n && rest.modifiers !== 0n);
}

/** The grabs that wait for a key, or those that wait for a button. No two on a window overlap. */
export class PassiveGrabs {
  private readonly byWindow = new Map<Window, Entry[]>();

  get isEmpty(): boolean {
    return this.byWindow.size === 0;
  }

  /** Whether another client has grabbed any of these combinations on the grab's window. */
  isTaken({ client, window }: Grab, detail: number, modifiers: number): boolean {
    const wanted = combinations(detail, modifiers);
    return this.byWindow.get(window)?.some((entry) => entry.grab.client !== client && overlap(entry, wanted)) ?? false;
  }

  add(grab: Grab, detail: number, modifiers: number): void {
    const wanted = combinations(detail, modifiers);
    const entries = this.byWindow.get(grab.window) ?? [];
    if (this.isTaken(grab, detail, modifiers)) {
      throw new XError('Access', grab.window.id, 'another client has grabbed that combination');
    }
    if (entries.length >= MAX_GRABS_ON_A_WINDOW) throw new XError('Alloc', 0, 'too many passive grabs on a window');
    this.byWindow.set(grab.window, [...entries.flatMap((entry) => subtract(entry, wanted)), { ...wanted, grab }]);
  }

  remove(client: Client, window: Window, detail: number, modifiers: number): void {
    const taken = combinations(detail, modifiers);
    this.rewrite(window, (entry) => (entry.grab.client === client ? subtract(entry, taken) : [entry]));
  }

  find(window: Window, detail: number, modifiers: number): Grab | undefined {
    return this.byWindow.get(window)?.find((entry) => overlap(entry, combinations(detail, modifiers)))?.grab;
  }

  forgetWindow(window: Window): void {
    this.byWindow.delete(window);
  }

  forgetClient(client: Client): void {
    for (const window of this.byWindow.keys()) {
      this.rewrite(window, (entry) => (entry.grab.client === client ? [] : [entry]));
    }
  }

  private rewrite(window: Window, change: (entry: Entry) => Entry[]): void {
    const entries = this.byWindow.get(window)?.flatMap(change);
    if (entries?.length) this.byWindow.set(window, entries);
    else this.byWindow.delete(window);
  }
}
