import type { Client } from '../client.js';
import { XError } from '../errors.js';
import { bindVirtualModifiers } from '../input/interpretations.js';
import {
  checkKeycode,
  groupCount,
  type Interpretation,
  KEYCODES,
  type Key,
  type Keymap,
  type KeyType,
  MIN_KEYCODE,
  type Modifiers,
} from '../input/keymap.js';
import { announceMapping, MappingRequest } from '../input/mapping-requests.js';
import { extensionFor, type KeyboardExtension, MapPart } from './keyboard-extension.js';

/** The levels of the four types that every keymap starts with. */
const CANONICAL_LEVELS = [1, 2, 2, 2];
const MAX_TYPES = 255;
const MAX_INTERPRETATIONS = 65535;
const CompatPart = { Interpretations: 1, Groups: 2 } as const;

export type UnnamedType = Omit<KeyType, 'name' | 'levelNames'> & { readonly levels: number };

export interface MapChange {
  /** A mask of MapPart. */
  readonly parts: number;
  readonly firstType: number;
  readonly types: readonly UnnamedType[];
  /** Types past the new ones go. */
  readonly resizeTypes: boolean;
  /** By keycode. */
  readonly keys: ReadonlyMap<number, Partial<Key>>;
  /** By index: the real modifiers that it stands for. */
  readonly virtualModifiers: ReadonlyMap<number, number>;
}

function resized<T>(list: readonly T[], length: number, filler: T): T[] {
  return Array.from({ length }, (_, index) => list[index] ?? filler);
}

function changedTypes(map: Keymap, { firstType, types, resizeTypes }: MapChange): KeyType[] {
  const end = firstType + types.length;
  if (firstType > map.types.length || end > (resizeTypes ? MAX_TYPES : map.types.length))
    throw new XError('Value', end);
  const named = types.map(({ levels, ...type }, index): KeyType => {
    const old = map.types.at(firstType + index);
    if (levels < 1 || type.entries.some(({ level }) => level >= levels)) throw new XError('Value', levels);
    return { ...type, name: old?.name ?? '', levelNames: resized(old?.levelNames ?? [], levels, '') };
  });
  const all = [...map.types.slice(0, firstType), ...named, ...(resizeTypes ? [] : map.types.slice(end))];
  if (CANONICAL_LEVELS.some((levels, index) => all[index]?.levelNames.length !== levels)) {
    throw new XError('Value', firstType, 'the four canonical types must keep their levels');
  }
  return all;
}

/** Everything that hangs on the keymap's rules may be new, so clients are told to read all the keys again. */
function announce(extension: KeyboardExtension, parts: number): void {
  const { server, map } = extension;
  server.input.keyboard.state.groupCount = groupCount(map);
  extension.notifyMap(parts | MapPart.Actions, MIN_KEYCODE, KEYCODES.length, 0xffff);
  if (parts & MapPart.Keysyms) announceMapping(server, MappingRequest.Keyboard, MIN_KEYCODE, KEYCODES.length);
  if (parts & MapPart.ModifierMap) announceMapping(server, MappingRequest.Modifier);
}

export function setMap(client: Client, device: number, change: MapChange): void {
  const extension = extensionFor(client, device);
  const { map } = extension;
  const types = change.parts & MapPart.Types ? changedTypes(map, change) : map.types;
  for (const [keycode, { groups = [] }] of change.keys) {
    checkKeycode(keycode);
    if (groups.length > 4 || groups.some(({ type }) => type >= types.length)) throw new XError('Value', keycode);
  }
  map.types = types;
  for (const keycode of KEYCODES) {
    const key = Object.assign(map.keys[keycode], change.keys.get(keycode));
    key.groups = key.groups.map(({ type: wanted, keysyms }) => {
      const type = wanted < types.length ? wanted : 0;
      return { type, keysyms: resized(keysyms, types[type].levelNames.length, 0) };
    });
  }
  for (const [index, real] of change.virtualModifiers) map.virtualModifiers[index] = real;
  bindVirtualModifiers(map);
  announce(extension, change.parts | MapPart.VirtualModifiers);
}

export function setCompatMap(
  client: Client,
  device: number,
  first: number,
  rules: readonly Interpretation[],
  truncate: boolean,
  groups: ReadonlyMap<number, Modifiers>,
): void {
  const extension = extensionFor(client, device);
  const { map } = extension;
  const old = map.interpretations;
  if (first > old.length || first + rules.length > MAX_INTERPRETATIONS) throw new XError('Value', first);
  map.interpretations = [...old.slice(0, first), ...rules, ...(truncate ? [] : old.slice(first + rules.length))];
  map.groupModifiers = map.groupModifiers.map((modifiers, group) => groups.get(group) ?? modifiers);
  const changedGroups = [...groups.keys()].reduce((mask, group) => mask | (1 << group), 0);
  const parts = (rules.length ? CompatPart.Interpretations : 0) | (changedGroups ? CompatPart.Groups : 0);
  const total = map.interpretations.length;
  extension.notify('CompatMapNotify', parts, { changedGroups, first, count: rules.length, total });
  bindVirtualModifiers(map);
  announce(extension, MapPart.VirtualModifiers | MapPart.VirtualModifierMap);
}

/** New names, each list by position or keycode. */
export interface NameChange {
  /** The request's mask of the kinds of names. */
  readonly which: number;
  readonly components: ReadonlyMap<number, string>;
  readonly types: ReadonlyMap<number, string>;
  readonly levels: ReadonlyMap<number, readonly string[]>;
  readonly indicators: ReadonlyMap<number, string>;
  readonly virtualModifiers: ReadonlyMap<number, string>;
  readonly groups: ReadonlyMap<number, string>;
  readonly keys: ReadonlyMap<number, string>;
  readonly aliases: Keymap['aliases'] | undefined;
}

export function setNames(client: Client, device: number, change: NameChange): void {
  const extension = extensionFor(client, device);
  const { map } = extension;
  for (const index of [...change.types.keys(), ...change.levels.keys()]) {
    if (index >= map.types.length) throw new XError('Value', index);
  }
  for (const keycode of change.keys.keys()) checkKeycode(keycode);
  const renamed = (names: readonly string[], changes: ReadonlyMap<number, string>): string[] =>
    names.map((name, index) => changes.get(index) ?? name);
  map.componentNames = renamed(map.componentNames, change.components);
  map.virtualModifierNames = renamed(map.virtualModifierNames, change.virtualModifiers);
  map.groupNames = renamed(map.groupNames, change.groups);
  map.aliases = change.aliases ?? map.aliases;
  map.types = map.types.map((type, index) => ({
    ...type,
    name: change.types.get(index) ?? type.name,
    levelNames: type.levelNames.map((name, level) => change.levels.get(index)?.[level] ?? name),
  }));
  for (const [index, name] of change.indicators) map.indicators[index].name = name;
  for (const [keycode, name] of change.keys) map.keys[keycode].name = name;
  extension.notify('NamesNotify', change.which, {
    changed: change.which,
    typeCount: map.types.length,
    aliasCount: map.aliases.length,
    groups: 0xf,
    virtualModifiers: 0xffff,
    firstKeycode: MIN_KEYCODE,
    keyCount: KEYCODES.length,
    indicators: ~0,
  });
}
