import type { Client } from '../../../server/client.js';
import { NONE } from '../../../server/constants.js';
import { KEYCODES, MAX_KEYCODE, MIN_KEYCODE } from '../../../server/input/keymap.js';
import { checkMask, extensionFor, type KeyboardExtension } from '../../../server/xkb/keyboard-extension.js';
import { setNames } from '../../../server/xkb/keymap-requests.js';
import type { Reader } from '../../reader.js';
import type { Writer } from '../../writer.js';
import { bitsOf, readFor, times } from './fields.js';

export const ALL_NAMES = 0x3fff;
export const NamePart = {
  Components: 0x3f,
  Types: 0x40,
  Levels: 0x80,
  Indicators: 0x100,
  Keys: 0x200,
  Aliases: 0x400,
  VirtualModifiers: 0x800,
  Groups: 0x1000,
  RadioGroups: 0x2000,
} as const;

const KEY_NAME_BYTES = 4;

/** A GetNames reply from byte 8. */
export function writeNames(w: Writer, { map, server }: KeyboardExtension, wanted: number): void {
  const which = wanted & ~NamePart.RadioGroups & ~(map.aliases.length ? 0 : NamePart.Aliases);
  const ifWanted = <T>(part: number, list: readonly T[]): readonly T[] => (which & part ? list : []);
  const writeAtoms = (names: readonly string[]): Writer =>
    w.u32s(names.map((name) => (name ? server.atoms.intern(name) : NONE)));
  const maskOf = (names: readonly string[]): number =>
    names.reduce((mask, name, bit) => (name ? mask | (1 << bit) : mask), 0);
  const levels = ifWanted(NamePart.Levels, map.types).map(({ levelNames }) => levelNames);
  const indicators = ifWanted(NamePart.Indicators, map.indicators).map(({ name }) => name);
  const virtual = ifWanted(NamePart.VirtualModifiers, map.virtualModifierNames);
  const groups = ifWanted(NamePart.Groups, map.groupNames);
  const keys = ifWanted(NamePart.Keys, KEYCODES).map((keycode) => map.keys[keycode].name);
  const aliases = ifWanted(NamePart.Aliases, map.aliases);

  w.u32(which).u8(MIN_KEYCODE).u8(MAX_KEYCODE).u8(map.types.length).u8(maskOf(groups)).u16(maskOf(virtual));
  w.u8(MIN_KEYCODE).u8(KEYCODES.length).u32(maskOf(indicators)).pad(1).u8(map.aliases.length);
  w.u16(levels.flat().length).pad(4);
  writeAtoms(bitsOf(which & NamePart.Components).map((bit) => map.componentNames[bit]));
  writeAtoms(ifWanted(NamePart.Types, map.types).map(({ name }) => name));
  w.bytes(levels.map(({ length }) => length)).align();
  writeAtoms(levels.flat());
  writeAtoms([...indicators, ...virtual, ...groups].filter(Boolean));
  for (const name of [...keys, ...aliases.flat()]) w.string(name.padEnd(KEY_NAME_BYTES, '\0'));
}

export function handleSetNames(client: Client, r: Reader): void {
  const device = r.u16();
  const { atoms } = extensionFor(client, device).server;
  const [virtualMask, which] = [r.u16(), checkMask(r.u32(), ALL_NAMES)];
  const ifSent = (part: number, value: number): number => (which & part ? value : 0);
  const range = (part: number, first: number, count: number): number[] => times(ifSent(part, count), (i) => first + i);
  const [typeRange, levelRange] = [range(NamePart.Types, r.u8(), r.u8()), range(NamePart.Levels, r.u8(), r.u8())];
  const [indicatorMask, groupMask] = [r.u32(), r.u8() & 0xf];
  const [keyRange, aliasCount] = [range(NamePart.Keys, r.skip(1).u8(), r.u8()), r.u8()];
  r.skip(3);
  const readAtom = (): string => {
    const atom = r.u32();
    return atom === NONE ? '' : (atoms.name(atoms.check(atom)) ?? '');
  };
  const readKeyName = (): string => r.string(KEY_NAME_BYTES).replaceAll('\0', '');
  const components = readFor(bitsOf(which & NamePart.Components), readAtom);
  const types = readFor(typeRange, readAtom);
  const levelCounts = readFor(levelRange, () => r.u8());
  r.align();
  setNames(client, device, {
    which,
    components,
    types,
    levels: readFor(levelRange, (type) => times(levelCounts.get(type) ?? 0, readAtom)),
    indicators: readFor(bitsOf(ifSent(NamePart.Indicators, indicatorMask)), readAtom),
    virtualModifiers: readFor(bitsOf(ifSent(NamePart.VirtualModifiers, virtualMask)), readAtom),
    groups: readFor(bitsOf(ifSent(NamePart.Groups, groupMask)), readAtom),
    keys: readFor(keyRange, readKeyName),
    aliases: which & NamePart.Aliases ? times(aliasCount, () => [readKeyName(), readKeyName()] as const) : undefined,
  });
}
