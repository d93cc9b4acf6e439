import { XError } from '../errors.js';
import { DEFAULT_KEYMAP_JSON } from './default-keymap.js';

// The keyboard is described as the X Keyboard Extension describes it. The core protocol's table is derived from this.

export const MIN_KEYCODE = 8;
export const MAX_KEYCODE = 255;
export const KEYCODES: readonly number[] = Array.from(
  { length: MAX_KEYCODE - MIN_KEYCODE + 1 },
  (_, index) => MIN_KEYCODE + index,
);
export const NO_SYMBOL = 0;

/** The four types that every keymap starts with. */
export const CanonicalType = { OneLevel: 0, TwoLevel: 1, Alphabetic: 2, Keypad: 3 } as const;

/** The parts of a key that a change through the core protocol leaves alone. The four low bits are the groups' types. */
export const Explicit = { Interpret: 0x10, VirtualModifiers: 0x80 } as const;

export function checkKeycode(keycode: number): void {
  if (keycode < MIN_KEYCODE || keycode > MAX_KEYCODE) throw new XError('Value', keycode);
}

/** A mask of real modifiers and a mask of virtual ones. */
export type Modifiers = readonly [real: number, virtual: number];

/** Which modifiers choose which level of a key. */
export interface KeyType {
  readonly name: string;
  readonly modifiers: Modifiers;
  /** One for each level. */
  readonly levelNames: readonly string[];
  readonly entries: readonly { modifiers: Modifiers; level: number; preserve?: Modifiers }[];
}

export interface KeyGroup {
  /** An index into the keymap's types. */
  readonly type: number;
  readonly keysyms: readonly number[];
}

export interface Key {
  name: string;
  groups: readonly KeyGroup[];
  /** The real modifiers that the modifier map gives it. */
  modifiers: number;
  explicit: number;
  /** By group and level. These two count only where `explicit` says so; otherwise the interpretations decide. */
  actions?: readonly (readonly KeyAction[])[];
  virtualModifiers?: number;
}

/** The extension's eight bytes: a type, flags and what the type needs. */
export type KeyAction = readonly number[];

/** A rule that gives an action to the keys with a keysym. */
export interface Interpretation {
  readonly keysym: number;
  readonly modifiers: number;
  readonly match: number;
  /** An index, or 255 for none. */
  readonly virtualModifier: number;
  readonly flags: number;
  readonly action: KeyAction;
}

/** When a light is on. */
export interface Indicator {
  name: string;
  flags: number;
  whichGroups: number;
  groups: number;
  whichModifiers: number;
  modifiers: Modifiers;
  controls: number;
}

export interface Keymap {
  /** Of the keycodes, geometry, symbols, physical symbols, types and compatibility map. */
  componentNames: readonly string[];
  groupNames: readonly string[];
  virtualModifierNames: readonly string[];
  /** The real modifiers that each virtual one stands for. */
  readonly virtualModifiers: number[];
  /** What each group is to a client that knows no groups. */
  groupModifiers: readonly Modifiers[];
  types: readonly KeyType[];
  interpretations: readonly Interpretation[];
  readonly indicators: readonly Indicator[];
  aliases: readonly (readonly [real: string, alias: string])[];
  /** By keycode. */
  readonly keys: readonly Key[];
}

/** A fresh copy of Xvfb's default: evdev keycodes with the US layout. */
export function defaultKeymap(): Keymap {
  return JSON.parse(DEFAULT_KEYMAP_JSON) as Keymap;
}

export function realModifiers(map: Keymap, [real, virtual]: Modifiers): number {
  if (virtual === 0) return real;
  return map.virtualModifiers.reduce((mask, bound, index) => (virtual & (1 << index) ? mask | bound : mask), real);
}

/** A type's entry counts unless it names only virtual modifiers that stand for nothing. */
export function isActive(map: Keymap, [, virtual]: Modifiers): boolean {
  return virtual === 0 || realModifiers(map, [0, virtual]) !== 0;
}

export function groupCount(map: Keymap): number {
  return map.keys.reduce((most, key) => Math.max(most, key.groups.length), 1);
}

/** What a key gives in one state of the keyboard. */
export interface KeyChoice {
  readonly group: number;
  readonly level: number;
  readonly keysym: number;
  /** The modifiers that went into the choice, and so have no further effect. */
  readonly consumed: number;
}

export function chooseKeysym(map: Keymap, { groups }: Key, modifiers: number, keyboardGroup: number): KeyChoice {
  if (groups.length === 0) return { group: 0, level: 0, keysym: NO_SYMBOL, consumed: 0 };
  const group = keyboardGroup % groups.length;
  const type = map.types[groups[group].type];
  const relevant = realModifiers(map, type.modifiers);
  const matches = (wanted: Modifiers): boolean =>
    isActive(map, wanted) && realModifiers(map, wanted) === (modifiers & relevant);
  const { level = 0, preserve } = type.entries.find((entry) => matches(entry.modifiers)) ?? {};
  const consumed = preserve ? relevant & ~realModifiers(map, preserve) : relevant;
  return { group, level, keysym: groups[group].keysyms[level], consumed };
}
