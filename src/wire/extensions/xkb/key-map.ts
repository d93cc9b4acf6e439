import type { Client } from '../../../server/client.js';
import { XError } from '../../../server/errors.js';
import { actionFor, virtualModifiersOf } from '../../../server/input/interpretations.js';
import {
  isActive,
  KEYCODES,
  type Key,
  type KeyAction,
  type Keymap,
  type KeyType,
  MAX_KEYCODE,
  MIN_KEYCODE,
  realModifiers,
} from '../../../server/input/keymap.js';
import { checkMask, extensionFor, MapPart } from '../../../server/xkb/keyboard-extension.js';
import { setMap, type UnnamedType } from '../../../server/xkb/keymap-requests.js';
import type { Reader } from '../../reader.js';
import type { Writer } from '../../writer.js';
import { bitsOf, readFor, readModifiers, times, writeModifiers } from './fields.js';

// GetMap and SetMap: the types, and each key's keysyms, actions and modifiers.

export const ALL_MAP_PARTS = 0xff;
const RESIZE_TYPES = 1;

/** The indices of the types, the virtual modifiers or the keys that each MapPart is wanted for. */
export type MapSelection = ReadonlyMap<number, readonly number[]>;

function whole(map: Keymap, part: number): readonly number[] {
  if (part === MapPart.Types) return [...map.types.keys()];
  return part === MapPart.VirtualModifiers ? [...map.virtualModifiers.keys()] : KEYCODES;
}

export function wholeParts(map: Keymap, parts: number): Map<number, readonly number[]> {
  return readFor(
    bitsOf(parts).map((bit) => 1 << bit),
    (part) => whole(map, part),
  );
}

const readRange = (r: Reader, first = r.u8()): number[] => times(r.u8(), (index) => first + index);

export function readMapSelection(r: Reader, map: Keymap): MapSelection {
  const [full, partial] = [r.u16(), r.u16()];
  if (full & partial) throw new XError('Match', full & partial);
  const selection = wholeParts(map, checkMask(full | partial, ALL_MAP_PARTS));
  const { Types, Keysyms, Actions, Behaviors, VirtualModifiers, Explicit, ModifierMap, VirtualModifierMap } = MapPart;
  for (const part of [
    Types,
    Keysyms,
    Actions,
    Behaviors,
    VirtualModifiers,
    Explicit,
    ModifierMap,
    VirtualModifierMap,
  ]) {
    const wanted = part === VirtualModifiers ? bitsOf(r.u16()) : readRange(r);
    if (!(partial & part)) continue;
    const stray = wanted.find((index) => !whole(map, part).includes(index));
    if (stray !== undefined) throw new XError('Value', stray);
    selection.set(part, wanted);
  }
  return selection;
}

const widthOf = (key: Key): number => Math.max(0, ...key.groups.map(({ keysyms }) => keysyms.length));

/** One value for each group and level, with the groups as wide as the widest. */
function grid<T>(key: Key, value: (group: number, level: number) => T): T[] {
  return key.groups.flatMap((_, group) => times(widthOf(key), (level) => value(group, level)));
}

function actionsOf(map: Keymap, key: Key): KeyAction[] {
  const actions = grid(key, (group, level) => actionFor(map, key, group, level));
  return actions.some(([type]) => type !== 0) ? actions : [];
}

function writeType(w: Writer, map: Keymap, { modifiers, levelNames, entries }: KeyType): void {
  const preserves = entries.some((entry) => entry.preserve);
  writeModifiers(w, map, modifiers);
  w.u8(levelNames.length).u8(entries.length).u8(preserves).pad(1);
  for (const { modifiers, level } of entries) {
    w.u8(isActive(map, modifiers))
      .u8(realModifiers(map, modifiers))
      .u8(level)
      .u8(modifiers[0])
      .u16(modifiers[1])
      .pad(2);
  }
  if (preserves) for (const { preserve } of entries) writeModifiers(w, map, preserve ?? [0, 0]);
}

/** A GetMap reply from byte 8. */
export function writeMap(w: Writer, map: Keymap, selection: MapSelection): void {
  const chosen = (part: number): readonly number[] => selection.get(part) ?? [];
  const first = (part: number): number => chosen(part)[0] ?? 0;
  const nonZero = (part: number, value: (key: Key) => number): number[][] =>
    chosen(part)
      .map((keycode) => [keycode, value(map.keys[keycode])])
      .filter(([, bits]) => bits !== 0);
  const keys = chosen(MapPart.Keysyms).map((keycode) => map.keys[keycode]);
  const keysyms = keys.map((key) => grid(key, (group, level) => key.groups[group].keysyms[level] ?? 0));
  const actions = chosen(MapPart.Actions).map((keycode) => actionsOf(map, map.keys[keycode]));
  const explicit = nonZero(MapPart.Explicit, (key) => key.explicit);
  const modifiers = nonZero(MapPart.ModifierMap, (key) => key.modifiers);
  const virtual = nonZero(MapPart.VirtualModifierMap, (key) => virtualModifiersOf(map, key));

  w.pad(2).u8(MIN_KEYCODE).u8(MAX_KEYCODE);
  w.u16([...selection.keys()].reduce((mask, part) => mask | part, 0));
  w.u8(first(MapPart.Types)).u8(chosen(MapPart.Types).length).u8(map.types.length);
  w.u8(first(MapPart.Keysyms)).u16(keysyms.flat().length).u8(keys.length);
  w.u8(first(MapPart.Actions)).u16(actions.flat().length).u8(actions.length);
  for (const [part, { length }] of [
    [MapPart.Behaviors, []],
    [MapPart.Explicit, explicit],
    [MapPart.ModifierMap, modifiers],
    [MapPart.VirtualModifierMap, virtual],
  ] as const) {
    w.u8(first(part)).u8(chosen(part).length).u8(length);
  }
  w.pad(1).u16(chosen(MapPart.VirtualModifiers).reduce((mask, index) => mask | (1 << index), 0));

  for (const index of chosen(MapPart.Types)) writeType(w, map, map.types[index]);
  keys.forEach((key, index) => {
    w.bytes(times(4, (group) => key.groups[group]?.type ?? 0));
    w.u8(key.groups.length).u8(widthOf(key)).u16(keysyms[index].length).u32s(keysyms[index]);
  });
  w.bytes(actions.map(({ length }) => length)).align();
  w.bytes(actions.flat(2));
  w.bytes(chosen(MapPart.VirtualModifiers).map((index) => map.virtualModifiers[index])).align();
  w.bytes(explicit.flat()).align().bytes(modifiers.flat()).align();
  for (const [keycode, mask] of virtual) w.u8(keycode).pad(1).u16(mask);
}

function readType(r: Reader): UnnamedType {
  const [modifiers, levels, count, preserves] = [readModifiers(r), r.u8(), r.u8(), r.u8()];
  r.skip(1);
  const entries = times(count, () => ({ level: r.u8(), modifiers: [r.u8(), r.u16()] as const }));
  return {
    modifiers,
    levels,
    entries: entries.map((entry) => (preserves ? { ...entry, preserve: readModifiers(r) } : entry)),
  };
}

function rows<T>(values: readonly T[], count: number): T[][] {
  const width = values.length / count;
  return times(count, (row) => values.slice(row * width, (row + 1) * width));
}

export function handleSetMap(client: Client, r: Reader): void {
  const device = r.u16();
  const { map } = extensionFor(client, device);
  const [parts, flags] = [checkMask(r.u16(), ALL_MAP_PARTS), r.u16()];
  const ifPresent = (part: number, value: number): number => (parts & part ? value : 0);
  const range = (part: number): number[] => readRange(r).filter(() => parts & part);
  const [firstType, typeCount] = [r.skip(2).u8(), ifPresent(MapPart.Types, r.u8())];
  const keysymKeys = range(MapPart.Keysyms);
  r.skip(2);
  const actionKeys = range(MapPart.Actions);
  const behaviorCount = ifPresent(MapPart.Behaviors, r.skip(4).u8());
  const [explicit, modifiers, virtual] = [MapPart.Explicit, MapPart.ModifierMap, MapPart.VirtualModifierMap].map(
    (part) => ({ keycodes: range(part), count: ifPresent(part, r.u8()) }),
  );
  const boundMask = ifPresent(MapPart.VirtualModifiers, r.u16());

  const keys = new Map<number, Partial<Key>>();
  const change = (keycode: number, fields: Partial<Key>): void => {
    keys.set(keycode, { ...keys.get(keycode), ...fields });
  };
  const types = times(typeCount, () => readType(r));
  for (const keycode of keysymKeys) {
    const [indices, count] = [[...r.bytes(4)], r.u8() & 0xf];
    const keysyms = times(r.skip(1).u16(), () => r.u32());
    change(keycode, { groups: rows(keysyms, count).map((row, group) => ({ type: indices[group], keysyms: row })) });
  }
  const actionCounts = [...r.bytes(actionKeys.length)];
  r.align();
  actionKeys.forEach((keycode, index) => {
    const actions = times(actionCounts[index], () => [...r.bytes(8)]);
    change(keycode, { actions: rows(actions, (keys.get(keycode)?.groups ?? map.keys[keycode]?.groups ?? []).length) });
  });
  r.skip(4 * behaviorCount);
  const virtualModifiers = readFor(bitsOf(boundMask), () => r.u8());
  for (const [field, { keycodes, count }] of [
    ['explicit', explicit],
    ['modifiers', modifiers],
    ['virtualModifiers', virtual],
  ] as const) {
    r.align();
    for (const keycode of keycodes) change(keycode, { [field]: 0 });
    for (let i = 0; i < count; i++)
      change(r.u8(), { [field]: field === 'virtualModifiers' ? r.skip(1).u16() : r.u8() });
  }
  r.endsAfter(0);
  setMap(client, device, {
    parts,
    firstType,
    types,
    resizeTypes: (flags & RESIZE_TYPES) !== 0,
    keys,
    virtualModifiers,
  });
}
