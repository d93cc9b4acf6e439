// Atoms, properties and selections, and the other requests by which clients deal with each other.

import { getAtomName, internAtom } from '../../server/atoms.js';
import { grabServer, killClient, setCloseDownMode, ungrabServer } from '../../server/close-down.js';
import { PropertyMode } from '../../server/constants.js';
import { checkEnum } from '../../server/errors.js';
import { changeHosts, listHosts, setAccessControl } from '../../server/hosts.js';
import {
  changeProperty,
  checkFormat,
  deleteProperty,
  getProperty,
  listProperties,
  rotateProperties,
} from '../../server/properties.js';
import { forceScreenSaver, getScreenSaver, setScreenSaver } from '../../server/screen-saver.js';
import { convertSelection, getSelectionOwner, setSelectionOwner } from '../../server/selections.js';
import { sendEvent } from '../../server/send-event.js';
import { atLeast, exactly, type RequestCodec } from '../request.js';

/** Turns items between the server's byte order and a big-endian client's. */
function inOtherOrder(data: Uint8Array, format: number): Uint8Array {
  if (format === 16) return Buffer.from(data).swap16();
  return format === 32 ? Buffer.from(data).swap32() : data;
}

export const PROPERTY_REQUESTS: readonly RequestCodec[] = [
  atLeast(16, 'InternAtom', 8, (c, r, w) => {
    const length = r.u16();
    const atom = internAtom(c, r.data, r.skip(2).lastString(length));
    w.reply().u32(atom);
  }),
  exactly(17, 'GetAtomName', 8, (c, r, w) => {
    const name = getAtomName(c, r.u32());
    w.reply().u16(name.length).padTo(32).string(name);
  }),
  atLeast(18, 'ChangeProperty', 24, (c, r) => {
    const [window, atom, type, format] = [r.u32(), r.u32(), r.u32(), r.u8()];
    // A bad mode or format outranks a bad length.
    checkEnum(r.data, PropertyMode.Append);
    checkFormat(format);
    const size = (r.skip(3).u32() * format) / 8;
    const data = r.endsAfter(size).bytes(size);
    changeProperty(c, r.data, window, atom, type, format, r.littleEndian ? data : inOtherOrder(data, format));
  }),
  exactly(19, 'DeleteProperty', 12, (c, r) => deleteProperty(c, r.u32(), r.u32())),
  exactly(20, 'GetProperty', 24, (c, r, w) => {
    const { format, type, bytesAfter, data } = getProperty(c, r.data, r.u32(), r.u32(), r.u32(), r.u32(), r.u32());
    const count = format && (data.length * 8) / format;
    w.reply(format).u32(type).u32(bytesAfter).u32(count).padTo(32);
    w.bytes(r.littleEndian ? data : inOtherOrder(data, format));
  }),
  exactly(21, 'ListProperties', 8, (c, r, w) => {
    const atoms = listProperties(c, r.u32());
    w.reply().u16(atoms.length).padTo(32).u32s(atoms);
  }),
  atLeast(114, 'RotateProperties', 12, (c, r) => {
    const [window, count, delta] = [r.u32(), r.u16(), r.i16()];
    rotateProperties(c, window, delta, [...r.endsAfter(4 * count).u32s()]);
  }),
  exactly(22, 'SetSelectionOwner', 16, (c, r) => setSelectionOwner(c, r.u32(), r.u32(), r.u32())),
  exactly(23, 'GetSelectionOwner', 8, (c, r, w) => {
    const owner = getSelectionOwner(c, r.u32());
    w.reply().u32(owner);
  }),
  exactly(24, 'ConvertSelection', 24, (c, r) => convertSelection(c, r.u32(), r.u32(), r.u32(), r.u32(), r.u32())),
  exactly(25, 'SendEvent', 44, (c, r, _, session) =>
    sendEvent(c, r.data, r.u32(), r.u32(), session.protocol.events.read(r)),
  ),
  exactly(36, 'GrabServer', 4, grabServer),
  exactly(37, 'UngrabServer', 4, ungrabServer),
  exactly(107, 'SetScreenSaver', 12, (c, r) => setScreenSaver(c, r.i16(), r.i16(), r.u8(), r.u8())),
  exactly(108, 'GetScreenSaver', 4, (c, _, w) => {
    const { timeout, interval, preferBlanking, allowExposures } = getScreenSaver(c);
    w.reply().u16(timeout).u16(interval).u8(preferBlanking).u8(allowExposures);
  }),
  exactly(115, 'ForceScreenSaver', 4, (c, r) => forceScreenSaver(c, r.data)),
  atLeast(109, 'ChangeHosts', 8, (c, r) => changeHosts(c, r.data, r.u8(), r.lastString(r.skip(1).u16()))),
  exactly(110, 'ListHosts', 4, (c, _, w) => {
    const { enabled, hosts } = listHosts(c);
    w.reply(Number(enabled)).u16(hosts.length).padTo(32);
    for (const { family, address } of hosts) w.u8(family).pad(1).u16(address.length).string(address).align();
  }),
  exactly(111, 'SetAccessControl', 4, (c, r) => setAccessControl(c, r.data)),
  exactly(112, 'SetCloseDownMode', 4, (c, r) => setCloseDownMode(c, r.data)),
  exactly(113, 'KillClient', 8, (c, r) => killClient(c, r.u32())),
];
