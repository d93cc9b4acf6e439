import type { Client } from '../../../server/client.js';
import { XError } from '../../../server/errors.js';
import type { Interpretation, Keymap } from '../../../server/input/keymap.js';
import { setCompatMap } from '../../../server/xkb/keymap-requests.js';
import type { Reader } from '../../reader.js';
import type { Writer } from '../../writer.js';
import { bitsOf, readFor, readModifiers, times, writeModifiers } from './fields.js';

export const ALL_GROUPS = 0xf;

/** A GetCompatMap reply from byte 8. */
export function writeCompatMap(
  w: Writer,
  map: Keymap,
  groups: number,
  first = 0,
  count = map.interpretations.length,
): void {
  const total = map.interpretations.length;
  if (count > 0 && first + count > total) throw new XError('Value', first + count);
  w.u8(groups).pad(1).u16s([first, count, total]).pad(16);
  for (const rule of map.interpretations.slice(first, first + count)) {
    w.u32(rule.keysym).bytes([rule.modifiers, rule.match, rule.virtualModifier, rule.flags, ...rule.action]);
  }
  for (const group of bitsOf(groups & ALL_GROUPS)) writeModifiers(w, map, map.groupModifiers[group]);
}

export function handleSetCompatMap(client: Client, r: Reader): void {
  const [device, truncate, groupMask, first, count] = [r.u16(), r.skip(2).u8(), r.u8() & ALL_GROUPS, r.u16(), r.u16()];
  r.skip(2);
  const rules = times(count, (): Interpretation => {
    const [keysym, modifiers, match, virtualModifier, flags, ...action] = [r.u32(), ...r.bytes(12)];
    return { keysym, modifiers, match, virtualModifier, flags, action };
  });
  const groups = readFor(bitsOf(groupMask), () => readModifiers(r));
  r.endsAfter(0);
  setCompatMap(client, device, first, rules, truncate !== 0, groups);
}
