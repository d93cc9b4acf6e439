import { type Keymap, type Modifiers, realModifiers } from '../../../server/input/keymap.js';
import type { Reader } from '../../reader.js';
import type { Writer } from '../../writer.js';

export function times<T>(count: number, item: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => item(index));
}

/** The positions of a mask's set bits, lowest first. */
export function bitsOf(mask: number): number[] {
  return times(32, (bit) => bit).filter((bit) => mask & (1 << bit));
}

/** Reads one item for each of the keys, in order. */
export function readFor<T>(keys: readonly number[], item: (key: number) => T): Map<number, T> {
  return new Map(keys.map((key) => [key, item(key)]));
}

/** The mask that takes effect, the real modifiers and the virtual ones. */
export function writeModifiers(w: Writer, map: Keymap, modifiers: Modifiers): void {
  w.u8(realModifiers(map, modifiers)).u8(modifiers[0]).u16(modifiers[1]);
}

export function readModifiers(r: Reader): Modifiers {
  return [r.skip(1).u8(), r.u16()];
}
