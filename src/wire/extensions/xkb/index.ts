import type { Client } from '../../../server/client.js';
import { XError } from '../../../server/errors.js';
import { deviceName, KEYBOARD_ID, POINTER_ID } from '../../../server/input/device.js';
import {
  CLIENT_FLAGS,
  EVENT_DETAILS,
  perClientFlags,
  selectEvents,
  useExtension,
} from '../../../server/xkb/client-requests.js';
import {
  checkMask,
  extensionFor,
  isPointer,
  XKB_EVENTS,
  XKB_NAME,
  XKB_OPCODE,
} from '../../../server/xkb/keyboard-extension.js';
import { latchLockState, xkbBell } from '../../../server/xkb/state-requests.js';
import type { Reader } from '../../reader.js';
import { atLeast, type Extension, exactly } from '../../request.js';
import { handleSetCompatMap, writeCompatMap } from './compat-map.js';
import { CONTROL_REQUESTS } from './controls.js';
import { XKB_EVENT_CODECS } from './events.js';
import { bitsOf } from './fields.js';
import { INDICATOR_REQUESTS } from './indicators.js';
import { handleSetMap, readMapSelection, writeMap } from './key-map.js';
import { ALL_NAMES, handleSetNames, writeNames } from './names.js';
import { handleGetKeyboardByName } from './whole-keyboard.js';

/** How wide each type of event's details are in SelectEvents. */
const DETAIL_TYPES = ['u16', 'u16', 'u16', 'u32', 'u32', 'u32', 'u16', 'u8', 'u8', 'u8', 'u16', 'u16'] as const;
const DEVICE_FEATURES = 0x1e;
const NO_FEEDBACK = 0xff00;

function handleSelectEvents(client: Client, r: Reader): void {
  const [device, which, clear, all, affectMap, map] = r.u16s(6);
  const changes = bitsOf(checkMask(which, (1 << XKB_EVENTS.length) - 1)).map((type) => {
    const details = EVENT_DETAILS[type];
    if (XKB_EVENTS[type] === 'MapNotify')
      return { type, affect: affectMap & details, values: map & affectMap & details };
    if ((clear | all) & (1 << type)) return { type, affect: details, values: clear & (1 << type) ? 0 : details };
    return { type, affect: r[DETAIL_TYPES[type]](), values: r[DETAIL_TYPES[type]]() };
  });
  selectEvents(client, device, changes);
}

export const XKEYBOARD: Extension = {
  name: XKB_NAME,
  opcode: XKB_OPCODE,
  firstEvent: 85,
  firstError: 137,
  errors: ['Keyboard'],
  events: XKB_EVENT_CODECS,
  requests: [
    exactly(0, 'UseExtension', 8, (c, r, w) => w.reply(useExtension(c, r.u16())).u16(1).u16(0)),
    atLeast(1, 'SelectEvents', 16, handleSelectEvents),
    exactly(3, 'Bell', 28, (c, r) => {
      const [device, percent, forceSound, eventOnly] = [r.u16(), r.skip(4).i8(), r.u8(), r.u8()];
      const tone = { pitch: r.skip(1).i16(), duration: r.i16(), name: r.skip(2).u32(), window: r.u32() };
      xkbBell(c, device, { percent, forceSound, eventOnly, ...tone });
    }),
    exactly(4, 'GetState', 8, (c, r, w) => {
      const { state } = extensionFor(c, r.u16());
      w.reply(KEYBOARD_ID).bytes([state.modifiers, state.baseModifiers, state.latchedModifiers, state.lockedModifiers]);
      // X.Org leaves the grab and lookup modifiers out of this reply.
      w.u8(state.group).u8(state.lockedGroup).u16(state.baseGroup).u16(state.latchedGroup).u8(state.compatState);
      w.pad(5).u16(state.buttons);
    }),
    exactly(5, 'LatchLockState', 16, (c, r) => {
      const [device, affectLocks, locks, locksGroup, group, affectLatches, latches] = [r.u16(), ...r.bytes(6)];
      const latchedGroup = r.skip(1).u8() ? r.i16() : undefined;
      latchLockState(
        c,
        device,
        affectLocks,
        locks,
        locksGroup ? group : undefined,
        affectLatches,
        latches,
        latchedGroup,
      );
    }),
    ...CONTROL_REQUESTS,
    exactly(8, 'GetMap', 28, (c, r, w) => {
      const { map } = extensionFor(c, r.u16());
      writeMap(w.reply(KEYBOARD_ID), map, readMapSelection(r, map));
    }),
    atLeast(9, 'SetMap', 36, handleSetMap),
    exactly(10, 'GetCompatMap', 12, (c, r, w) => {
      const { map } = extensionFor(c, r.u16());
      writeCompatMap(w.reply(KEYBOARD_ID), map, r.u8(), ...(r.u8() ? [] : [r.u16(), r.u16()]));
    }),
    atLeast(11, 'SetCompatMap', 16, handleSetCompatMap),
    ...INDICATOR_REQUESTS,
    exactly(17, 'GetNames', 12, (c, r, w) => {
      writeNames(w.reply(KEYBOARD_ID), extensionFor(c, r.u16()), checkMask(r.skip(2).u32(), ALL_NAMES));
    }),
    atLeast(18, 'SetNames', 28, handleSetNames),
    // The keyboard has no physical shape: none is found, and one that is sent is not kept.
    exactly(19, 'GetGeometry', 12, (c, r, w) => {
      extensionFor(c, r.u16());
      w.reply(KEYBOARD_ID).u32(r.skip(2).u32());
    }),
    atLeast(20, 'SetGeometry', 28, (c, r) => extensionFor(c, r.u16())),
    exactly(21, 'PerClientFlags', 28, (c, r, w) => {
      const record = perClientFlags(c, r.u16(), r.skip(2).u32(), r.u32(), r.u32(), r.u32(), r.u32());
      w.reply(KEYBOARD_ID).u32s([CLIENT_FLAGS, record.flags, record.autoControls, record.autoValues]);
    }),
    atLeast(22, 'ListComponents', 8, (c, r, w) => {
      extensionFor(c, r.u16());
      w.reply(KEYBOARD_ID);
    }),
    atLeast(23, 'GetKbdByName', 12, handleGetKeyboardByName),
    exactly(24, 'GetDeviceInfo', 16, (c, r, w) => {
      const device = r.u16();
      extensionFor(c, device, true);
      const [id, feedback] = isPointer(device) ? [POINTER_ID, NO_FEEDBACK] : [KEYBOARD_ID, 0];
      const name = deviceName(id);
      w.reply(id)
        .u16s([0, 0, r.u16() & DEVICE_FEATURES])
        .pad(7)
        .u8(id === KEYBOARD_ID)
        .u16s([feedback, NO_FEEDBACK]);
      w.padTo(32).u16(name.length).string(name);
    }),
    atLeast(25, 'SetDeviceInfo', 12, (c, r) => {
      extensionFor(c, r.u16(), true);
      const change = r.skip(2).u16();
      if (change) throw new XError('Value', change, 'devices have no button actions or lights of their own');
    }),
    atLeast(101, 'SetDebuggingFlags', 24, (_c, _r, w) => w.reply()),
  ],
};
