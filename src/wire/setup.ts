import { type Client, ID_MASK } from '../server/client.js';
import { MOTION_BUFFER_SIZE } from '../server/input/input.js';
import type { Server } from '../server/server.js';
import { hasBackingStore } from '../server/windows/layers.js';
import type { Inbox } from './inbox.js';
import { padded } from './reader.js';
import type { Writer } from './writer.js';

const VENDOR = 'xstill';
const RELEASE = 1;
const HEADER_BYTES = 12;

/** What a client opens the connection with. */
export interface Greeting {
  readonly majorVersion: number;
  readonly minorVersion: number;
  readonly authName: string;
  readonly authData: Uint8Array;
}

/** The greeting's size, as far as the bytes so far tell. */
export function greetingSize(inbox: Inbox, littleEndian: boolean): number {
  if (inbox.length < HEADER_BYTES) return HEADER_BYTES;
  return HEADER_BYTES + padded(inbox.u16(6, littleEndian)) + padded(inbox.u16(8, littleEndian));
}

export function takeGreeting(inbox: Inbox, littleEndian: boolean): Greeting {
  const [majorVersion, minorVersion, nameLength, dataLength] = [2, 4, 6, 8].map((at) => inbox.u16(at, littleEndian));
  const name = inbox.start + HEADER_BYTES;
  const data = name + padded(nameLength);
  const authName = inbox.buffer.toString('latin1', name, name + nameLength);
  const authData = inbox.buffer.subarray(data, data + dataLength);
  inbox.consume(greetingSize(inbox, littleEndian));
  return { majorVersion, minorVersion, authName, authData };
}

export function writeRefusal(w: Writer, reason: string): void {
  w.u8(0).u8(reason.length).u16(11).u16(0);
  w.u16(padded(reason.length) / 4);
  w.string(reason).align();
}

export function writeAcceptance(w: Writer, { server, idBase }: Client): void {
  const { pixmapFormats } = server.format;
  w.u8(1).pad(1).u16(11).u16(0).pad(2);
  w.u32s([RELEASE, idBase, ID_MASK, MOTION_BUFFER_SIZE]).u16(VENDOR.length).u16(0xffff);
  // One screen; images and bitmaps have their low end first, in units of 32 bits; keycodes run from 8 to 255.
  w.bytes([1, pixmapFormats.length, 0, 0, 32, 32, 8, 255]).pad(4);
  w.string(VENDOR).align();
  for (const { depth, bitsPerPixel, scanlinePad } of pixmapFormats) w.bytes([depth, bitsPerPixel, scanlinePad]).pad(5);
  writeScreen(w, server);
  w.setU16(6, (w.length - 8) / 4);
}

function writeScreen(w: Writer, server: Server): void {
  const { root, format, colormaps } = server;
  w.u32s([root.id, colormaps.default.id, format.whitePixel, format.blackPixel, root.allEventMasks]);
  w.u16s([root.width, root.height, server.millimetres(root.width), server.millimetres(root.height), 1, 1]);
  w.u32(format.rootVisual.id).bytes([Number(hasBackingStore(server)), 0, root.depth, format.depths.length]);
  for (const depth of format.depths) {
    const visuals = format.visuals.filter((visual) => visual.depth === depth);
    w.u8(depth).pad(1).u16(visuals.length).pad(4);
    for (const visual of visuals) {
      w.u32(visual.id).u8(visual.class).u8(visual.bitsPerRgb).u16(visual.entries);
      w.u32s([visual.redMask, visual.greenMask, visual.blueMask]).pad(4);
    }
  }
}
