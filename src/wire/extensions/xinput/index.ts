import { XError } from '../../../server/errors.js';
import { KEYBOARD_ID, POINTER_ID } from '../../../server/input/device.js';
import { getInputFocus } from '../../../server/input/focus.js';
import { warpPointer } from '../../../server/input/pointer-requests.js';
import { deviceOf, XI_NAME } from '../../../server/xinput/input-extension.js';
import {
  activeGrab,
  activeUngrab,
  allowDeviceEvents,
  changeCursor,
  checkDevice,
  devicesNamed,
  getSelectedEvents,
  passiveGrab,
  passiveUngrab,
  queryPointer,
  selectEvents,
  setFocus,
} from '../../../server/xinput/requests.js';
import type { Reader } from '../../reader.js';
import { atLeast, type Extension, exactly } from '../../request.js';
import { writeDevice } from './devices.js';
import { writeHeld, writePosition, XI_EVENT_CODECS } from './events.js';
import { VERSION_1_REQUESTS, XI_VERSION } from './version-1.js';

/** A mask of events, `words` long. No event that this server sends has a code above 31. */
function readMask(r: Reader, words: number): number {
  return r
    .bytes(4 * words)
    .subarray(0, 4)
    .reduce((mask, byte, index) => mask | (byte << (8 * index)), 0);
}

const wholePart = (r: Reader): number => r.i32() >> 16;

export const XINPUT: Extension = {
  name: XI_NAME,
  opcode: 131,
  firstEvent: 66,
  firstError: 129,
  errors: ['Device', 'Event', 'Mode', 'DeviceBusy', 'Class'],
  events: XI_EVENT_CODECS,
  requests: [
    ...VERSION_1_REQUESTS,
    exactly(40, 'XIQueryPointer', 12, (c, r, w) => {
      const view = queryPointer(c, r.u32(), r.u16());
      writeHeld(writePosition(w.reply(r.data).u32(view.root).u32(view.child), view).u8(true).pad(1), view);
    }),
    exactly(41, 'XIWarpPointer', 36, (c, r) => {
      const fields = [
        r.u32(),
        r.u32(),
        wholePart(r),
        wholePart(r),
        r.u16(),
        r.u16(),
        wholePart(r),
        wholePart(r),
      ] as const;
      checkDevice(r.u16(), POINTER_ID);
      warpPointer(c, ...fields);
    }),
    exactly(42, 'XIChangeCursor', 16, (c, r) => changeCursor(c, r.u32(), r.u32(), r.u16())),
    atLeast(43, 'XIChangeHierarchy', 8, (_c, r) => {
      if (r.u8() > 0) throw new XError('Alloc', 0, 'there is one pointer and one keyboard');
    }),
    exactly(44, 'XISetClientPointer', 12, (c, r) => deviceOf(c.server, r.skip(4).u16())),
    exactly(45, 'XIGetClientPointer', 8, (_c, r, w) => w.reply(r.data).u8(true).pad(1).u16(POINTER_ID)),
    atLeast(46, 'XISelectEvents', 12, (c, r) => {
      const [window, length] = [r.u32(), r.u16()];
      r.skip(2);
      const masks = Array.from({ length }, () => ({ device: r.u16(), mask: readMask(r, r.u16()) }));
      r.endsAfter(0);
      selectEvents(c, window, masks);
    }),
    exactly(47, 'XIQueryVersion', 8, (_c, r, w) => {
      const [major, minor] = [r.u16(), r.u16()];
      if (major < XI_VERSION[0]) throw new XError('Value', major);
      w.reply(r.data).u16s(major === XI_VERSION[0] && minor < XI_VERSION[1] ? [major, minor] : XI_VERSION);
    }),
    exactly(48, 'XIQueryDevice', 8, (c, r, w) => {
      const ids = devicesNamed(c, r.u16());
      w.reply(r.data).u16(ids.length).padTo(32);
      for (const id of ids) writeDevice(w, c.server, id);
    }),
    atLeast(49, 'XISetFocus', 16, (c, r) => setFocus(c, r.u32(), r.u32(), r.u16())),
    atLeast(50, 'XIGetFocus', 8, (c, r, w) => {
      checkDevice(r.u16(), KEYBOARD_ID);
      w.reply(r.data).u32(getInputFocus(c).focus);
    }),
    atLeast(51, 'XIGrabDevice', 24, (c, r, w) => {
      const [window, time, cursor, device, mode, pairedMode, ownerEvents] = [...r.u32s(3), r.u16(), ...r.bytes(4)];
      const mask = readMask(r, r.u16());
      r.endsAfter(0);
      const status = activeGrab(c, device, time, { window, cursor, mode, pairedMode, ownerEvents, mask });
      w.reply(r.data).u8(status);
    }),
    exactly(52, 'XIUngrabDevice', 12, (c, r) => activeUngrab(c, r.u32(), r.u16())),
    atLeast(53, 'XIAllowEvents', 12, (c, r) => allowDeviceEvents(c, r.u32(), r.u16(), r.u8())),
    atLeast(54, 'XIPassiveGrabDevice', 32, (c, r, w) => {
      const [, window, cursor, detail, device, count, words] = [...r.u32s(4), ...r.u16s(3)];
      const [type, mode, pairedMode, ownerEvents] = r.bytes(6);
      const fields = { window, cursor, mode, pairedMode, ownerEvents, mask: readMask(r, words) };
      const refused = passiveGrab(c, device, type, detail, fields, [...r.endsAfter(4 * count).u32s()]);
      w.reply(r.data).u16(refused.length).padTo(32);
      for (const { modifiers, status } of refused) w.u32(modifiers).u8(status).pad(3);
    }),
    atLeast(55, 'XIPassiveUngrabDevice', 20, (c, r) => {
      const [window, detail, device, count, type] = [r.u32(), r.u32(), r.u16(), r.u16(), r.u8()];
      passiveUngrab(c, window, detail, device, type, [
        ...r
          .skip(3)
          .endsAfter(4 * count)
          .u32s(),
      ]);
    }),
    // The devices have no properties, and take none.
    exactly(56, 'XIListProperties', 8, (c, r, w) => {
      deviceOf(c.server, r.u16());
      w.reply(r.data);
    }),
    atLeast(57, 'XIChangeProperty', 20, (c, r) => {
      deviceOf(c.server, r.u16());
      throw new XError('Access', 0, 'devices take no properties');
    }),
    exactly(58, 'XIDeleteProperty', 12, (c, r) => {
      deviceOf(c.server, r.u16());
      c.server.atoms.check(r.skip(2).u32());
    }),
    exactly(59, 'XIGetProperty', 24, (c, r, w) => {
      deviceOf(c.server, r.u16());
      c.server.atoms.check(r.skip(2).u32());
      w.reply(r.data);
    }),
    exactly(60, 'XIGetSelectedEvents', 8, (c, r, w) => {
      const masks = getSelectedEvents(c, r.u32());
      w.reply(r.data).u16(masks.length).padTo(32);
      for (const { device, mask } of masks)
        w.u16(device)
          .u16(1)
          .bytes([0, 8, 16, 24].map((shift) => mask >>> shift));
    }),
  ],
};
