import { KEYBOARD_ID } from '../../../server/input/device.js';
import type { Indicator, Keymap } from '../../../server/input/keymap.js';
import { extensionFor } from '../../../server/xkb/keyboard-extension.js';
import {
  findIndicator,
  type IndicatorMap,
  setIndicatorMaps,
  setNamedIndicator,
} from '../../../server/xkb/state-requests.js';
import type { Reader } from '../../reader.js';
import { atLeast, exactly, type RequestCodec } from '../../request.js';
import type { Writer } from '../../writer.js';
import { bitsOf, readFor, writeModifiers } from './fields.js';

/** The lights that Xvfb's keyboard says it really has. */
const REAL_INDICATORS = 0x7ff;
const MAP_BYTES = 12;
const NO_INDICATOR = 0xff;

function writeIndicator(w: Writer, map: Keymap, indicator: Indicator): void {
  w.bytes([indicator.flags, indicator.whichGroups, indicator.groups, indicator.whichModifiers]);
  writeModifiers(w, map, indicator.modifiers);
  w.u32(indicator.controls);
}

/** `unused` bytes come after the real modifiers: Xlib sends those in SetIndicatorMap's first field of modifiers. */
function readIndicator(r: Reader, unused: number): IndicatorMap {
  const [flags, whichGroups, groups, whichModifiers] = r.bytes(4);
  return { flags, whichGroups, groups, whichModifiers, modifiers: [r.u8(), r.skip(unused).u16()], controls: r.u32() };
}

/** A GetIndicatorMap reply from byte 8. */
export function writeIndicatorMaps(w: Writer, map: Keymap, which: number): void {
  w.u32(which).u32(REAL_INDICATORS).u8(bitsOf(which).length).pad(15);
  for (const index of bitsOf(which)) writeIndicator(w, map, map.indicators[index]);
}

export const INDICATOR_REQUESTS: readonly RequestCodec[] = [
  exactly(12, 'GetIndicatorState', 8, (c, r, w) => w.reply(KEYBOARD_ID).u32(extensionFor(c, r.u16()).lights)),
  exactly(13, 'GetIndicatorMap', 12, (c, r, w) => {
    writeIndicatorMaps(w.reply(KEYBOARD_ID), extensionFor(c, r.u16()).map, r.skip(2).u32());
  }),
  atLeast(14, 'SetIndicatorMap', 12, (c, r) => {
    const [device, indices] = [r.u16(), bitsOf(r.skip(2).u32())];
    r.endsAfter(MAP_BYTES * indices.length);
    setIndicatorMaps(
      c,
      device,
      readFor(indices, () => readIndicator(r, 1)),
    );
  }),
  exactly(15, 'GetNamedIndicator', 16, (c, r, w) => {
    const { map, lights } = extensionFor(c, r.u16());
    const atom = r.skip(6).u32();
    const index = findIndicator(c.server, atom);
    w.reply(KEYBOARD_ID).u32(atom);
    if (index < 0) w.pad(3).u8(NO_INDICATOR).pad(MAP_BYTES);
    else
      writeIndicator(
        w.bytes([1, (lights >> index) & 1, (REAL_INDICATORS >> index) & 1, index]),
        map,
        map.indicators[index],
      );
    w.u8(true);
  }),
  exactly(16, 'SetNamedIndicator', 32, (c, r) => {
    const [device, atom, setState, on, setMap, create] = [r.u16(), r.skip(6).u32(), ...r.bytes(4)];
    const map = readIndicator(r.skip(1), 0);
    setNamedIndicator(c, device, atom, create !== 0, setState ? on !== 0 : undefined, setMap ? map : undefined);
  }),
];
