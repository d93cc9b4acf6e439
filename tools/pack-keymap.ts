// Writes src/server/input/default-keymap.ts from what Xvfb reports through the keyboard extension.
import { writeFileSync } from 'node:fs';
import type { Indicator, Interpretation, Key, Keymap, KeyType } from '../src/server/input/keymap.js';
import { readModifiers, times } from '../src/wire/extensions/xkb/fields.js';
import { Reader } from '../src/wire/reader.js';
import { request, XClient } from './support/x-client.js';
import { startXvfb } from './support/xvfb.js';

const XKB = 135;
const CORE_KEYBOARD = [0, 1];
const Opcode = { UseExtension: 0, GetMap: 8, GetCompatMap: 10, GetIndicatorMap: 13, GetNames: 17 } as const;
const GET_ATOM_NAME = 17;

const xvfb = await startXvfb();
const client = await XClient.connect(xvfb.socketPath);

/** Reads the reply from byte 8. */
async function ask(major: number, minor: number, body: readonly number[]): Promise<Reader> {
  const reply = await client.ask(request(major, minor, '', body));
  return new Reader(true).open(reply, 8, reply.length, 0);
}

const readKeyName = (r: Reader): string => r.string(4).replaceAll('\0', '');

async function readAtoms(r: Reader, count: number, present = ~0): Promise<string[]> {
  const names: string[] = [];
  for (let index = 0; index < count; index++) {
    const atom = present & (1 << index) ? [...r.bytes(4)] : [];
    const reply = atom.some(Boolean) ? await ask(GET_ATOM_NAME, 0, atom) : undefined;
    const length = reply?.u16() ?? 0;
    names.push(reply?.skip(22).string(length) ?? '');
  }
  return names;
}

async function readNames() {
  const r = await ask(XKB, Opcode.GetNames, [...CORE_KEYBOARD, 0, 0, 0xff, 0x1f, 0, 0]);
  const typeCount = r.skip(6).u8();
  const [groups, virtual, firstKey, keyCount, indicators] = [r.u8(), r.u16(), r.u8(), r.u8(), r.u32()];
  const aliasCount = r.skip(1).u8();
  const components = await readAtoms(r.skip(6), 6);
  const types = await readAtoms(r, typeCount);
  const levelCounts = [...r.bytes(typeCount)];
  const levels: string[][] = [];
  for (const count of levelCounts) levels.push(await readAtoms(r.align(), count));
  return {
    components,
    types,
    levels,
    indicators: await readAtoms(r, 32, indicators),
    virtual: await readAtoms(r, 16, virtual),
    groups: await readAtoms(r, 4, groups),
    keys: times(firstKey + keyCount, (keycode) => (keycode < firstKey ? '' : readKeyName(r))),
    aliases: times(aliasCount, () => [readKeyName(r), readKeyName(r)] as const),
  };
}

async function readKeymap(): Promise<Keymap> {
  await ask(XKB, Opcode.UseExtension, [1, 0, 0, 0]);
  const names = await readNames();
  // Types, keysyms, the modifier map, explicit components and virtual modifiers.
  const r = await ask(XKB, Opcode.GetMap, [...CORE_KEYBOARD, 0x4f, ...times(21, () => 0)]);
  const [explicitCount, modifierCount] = [r.skip(22).u8(), r.skip(2).u8()];
  r.skip(6);
  const types = names.types.map((name, index): KeyType => {
    const [modifiers, count, preserves] = [readModifiers(r), r.skip(1).u8(), r.u16() & 1];
    const entries = times(count, () => ({ level: r.skip(2).u8(), modifiers: [r.u8(), r.u32() & 0xffff] as const }));
    const whole = entries.map((entry) => (preserves ? { ...entry, preserve: readModifiers(r) } : entry));
    return { name, modifiers, levelNames: names.levels[index], entries: whole };
  });
  const keys = names.keys.map((name, keycode): Key => {
    if (keycode < 8) return { name, groups: [], modifiers: 0, explicit: 0 };
    const [indices, count, width] = [[...r.bytes(4)], r.u8() & 0xf, r.u8()];
    const keysyms = times(r.u16(), () => r.u32());
    const groups = indices.slice(0, count).map((type, group) => ({
      type,
      keysyms: keysyms.slice(group * width, group * width + types[type].levelNames.length),
    }));
    return { name, groups, modifiers: 0, explicit: 0 };
  });
  const virtualModifiers = [...r.bytes(16)];
  for (let i = 0; i < explicitCount; i++) keys[r.u8()].explicit = r.u8();
  r.align();
  for (let i = 0; i < modifierCount; i++) keys[r.u8()].modifiers = r.u8();

  const compat = await ask(XKB, Opcode.GetCompatMap, [...CORE_KEYBOARD, 0xf, 1, 0, 0, 0, 0]);
  const ruleCount = compat.skip(4).u16();
  compat.skip(18);
  const interpretations = times(ruleCount, (): Interpretation => {
    const [keysym, modifiers, match, virtualModifier, flags] = [compat.u32(), ...compat.bytes(4)];
    return { keysym, modifiers, match, virtualModifier, flags, action: [...compat.bytes(8)] };
  });
  const lights = (await ask(XKB, Opcode.GetIndicatorMap, [...CORE_KEYBOARD, 0, 0, 255, 255, 255, 255])).skip(24);
  const indicators = names.indicators.map((name): Indicator => {
    const [flags, whichGroups, groups, whichModifiers] = lights.bytes(4);
    return {
      name,
      flags,
      whichGroups,
      groups,
      whichModifiers,
      modifiers: readModifiers(lights),
      controls: lights.u32(),
    };
  });
  return {
    componentNames: names.components,
    groupNames: names.groups,
    virtualModifierNames: names.virtual,
    virtualModifiers,
    groupModifiers: times(4, () => readModifiers(compat)),
    types,
    interpretations,
    indicators,
    aliases: names.aliases,
    keys,
  };
}

const fields = Object.entries(await readKeymap()).map(([name, list]) => {
  const items = (list as unknown[]).map((item) => JSON.stringify(item));
  return `"${name}":[${items[0].startsWith('{') ? `\n${items.join(',\n')}` : items.join(',')}]`;
});
writeFileSync(
  new URL('../src/server/input/default-keymap.ts', import.meta.url),
  `// Generated by tools/pack-keymap.ts: xkeyboard-config's evdev rules with the US layout, as Xvfb reports them.

/** A Keymap. It is text so that only a server whose keyboard is used pays for building it. */
export const DEFAULT_KEYMAP_JSON: string = \`{${fields.join(',\n')}}\`;
`,
);
await client.close();
await xvfb.stop();
