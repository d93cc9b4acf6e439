import type { Client } from '../../../server/client.js';
import { KEYBOARD_ID } from '../../../server/input/device.js';
import { MAX_KEYCODE, MIN_KEYCODE } from '../../../server/input/keymap.js';
import { checkMask, extensionFor, MapPart } from '../../../server/xkb/keyboard-extension.js';
import type { Reader } from '../../reader.js';
import type { ReplyWriter } from '../../writer.js';
import { ALL_GROUPS, writeCompatMap } from './compat-map.js';
import { times } from './fields.js';
import { writeIndicatorMaps } from './indicators.js';
import { ALL_MAP_PARTS, wholeParts, writeMap } from './key-map.js';
import { ALL_NAMES, NamePart, writeNames } from './names.js';

const Component = {
  Types: 0x01,
  CompatMap: 0x02,
  ClientSymbols: 0x04,
  ServerSymbols: 0x08,
  Indicators: 0x10,
  KeyNames: 0x20,
  Geometry: 0x40,
  OtherNames: 0x80,
} as const;

const ALL_COMPONENTS = 0xff;
const CLIENT_PARTS = MapPart.Types | MapPart.Keysyms | MapPart.ModifierMap;
const KEY_NAMES = NamePart.Keys | NamePart.Aliases;
/** Where the keymap keeps the names of the keycodes, the types, the compatibility map and the symbols. */
const NAME_POSITIONS = [0, 4, 5, 2];

/** GetKbdByName. There is no database of keymaps, so it finds the current one and no other, and no geometry. */
export function handleGetKeyboardByName(client: Client, r: Reader, w: ReplyWriter): void {
  const extension = extensionFor(client, r.u16());
  const { map } = extension;
  const [need, want, load] = [checkMask(r.u16(), ALL_COMPONENTS), checkMask(r.u16(), ALL_COMPONENTS), r.u8()];
  r.skip(1);
  const [, ...names] = times(1 + NAME_POSITIONS.length, () => (r.remaining ? r.string(r.u8()) : ''));
  const isCurrent = names.every((name, index) => ['', '%', map.componentNames[NAME_POSITIONS[index]]].includes(name));
  const found = isCurrent ? ALL_COMPONENTS & ~Component.Geometry : 0;
  const reported = need & ~found ? 0 : found & (need | want);
  w.reply(KEYBOARD_ID)
    .u8(MIN_KEYCODE)
    .u8(MAX_KEYCODE)
    .u8(isCurrent && load !== 0)
    .pad(1);
  w.u16(found).u16(reported).padTo(32);

  const ifReported = (component: number, value: number): number => (reported & component ? value : 0);
  const nest = (isWanted: number, writeBody: () => void): void => {
    if (!isWanted) return;
    const start = w.length;
    w.u8(1).u8(KEYBOARD_ID).u16(w.sequence).u32(0);
    writeBody();
    w.endPacket(start, true);
  };
  const parts =
    ifReported(Component.Types, MapPart.Types) |
    ifReported(Component.ClientSymbols, CLIENT_PARTS) |
    ifReported(Component.ServerSymbols, ALL_MAP_PARTS & ~CLIENT_PARTS);
  const which = ifReported(Component.KeyNames, KEY_NAMES) | ifReported(Component.OtherNames, ALL_NAMES & ~KEY_NAMES);
  nest(parts, () => writeMap(w, map, wholeParts(map, parts)));
  nest(reported & Component.CompatMap, () => writeCompatMap(w, map, ALL_GROUPS));
  nest(reported & Component.Indicators, () => writeIndicatorMaps(w, map, ~0));
  nest(which, () => writeNames(w, extension, which));
}
