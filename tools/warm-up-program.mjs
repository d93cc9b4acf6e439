// An X program for the build to take a shot of. It makes the requests with which most programs start, so that their
// code is in the precompiled script's cache.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect } from 'node:net';

const words = (values) => Buffer.from(Uint32Array.from(values).buffer);
const pair = (low, high) => low | (high << 16);
const padded = (text) => Buffer.from(text.padEnd(4 * Math.ceil(text.length / 4), '\0'), 'latin1');

const socket = connect(`/tmp/.X11-unix/X${process.env.DISPLAY.slice(1)}`);
const cookie = readFileSync(process.env.XAUTHORITY).subarray(-16);
socket.write(Buffer.concat([words([pair(0x6c, 11), pair(0, 18), 16]), padded('MIT-MAGIC-COOKIE-1'), cookie]));
const [setup] = await once(socket, 'data');
const screen = 40 + 4 * Math.ceil(setup.readUInt16LE(24) / 4) + 8 * setup[29];
const [root, colormap] = [setup.readUInt32LE(screen), setup.readUInt32LE(screen + 4)];
const ids = Array.from({ length: 50 }, (_, index) => setup.readUInt32LE(12) + 1 + index);
const [top, gc, maskGc, font, cursorFont, cursor, mask, ...buttons] = ids;

function send(opcode, data, fields = [], text = '') {
  const body = Buffer.concat([words(fields), padded(text)]);
  socket.write(Buffer.concat([words([pair(opcode | (data << 8), 1 + body.length / 4)]), body]));
}

const opcodes = {};
for (const name of ['BIG-REQUESTS', 'XKEYBOARD', 'RENDER', 'SHAPE']) {
  send(98, 0, [name.length], name);
  opcodes[name] = (await once(socket, 'data'))[0][9];
}

const PATTERN = '-*-*-bold-r-*--13-*-iso8859-*';
const [ORIGIN, SIZE] = [pair(0, 0), pair(16, 8)];
const START = {
  BigReqEnable: [opcodes['BIG-REQUESTS'], 0],
  XkbUseExtension: [opcodes.XKEYBOARD, 0, [1]],
  RenderQueryVersion: [opcodes.RENDER, 0, [0, 11]],
  RenderQueryPictFormats: [opcodes.RENDER, 1],
  GetProperty: [20, 0, [root, 23, 31, 0, 1000]],
  InternAtom: [16, 0, [12], 'WM_PROTOCOLS'],
  ListFonts: [49, 0, [pair(1, PATTERN.length)], PATTERN],
  ListFontsWithInfo: [50, 0, [pair(1, PATTERN.length)], PATTERN],
  OpenFont: [45, 0, [font, 5], 'fixed'],
  QueryFont: [47, 0, [font]],
  OpenCursorFont: [45, 0, [cursorFont, 6], 'cursor'],
  CreateGlyphCursor: [94, 0, [cursor, cursorFont, cursorFont, pair(60, 61), 0, 0, 0]],
  AllocNamedColor: [85, 0, [colormap, 5], 'wheat'],
  AllocColor: [84, 0, [colormap, 0, 0]],
  CreateGC: [55, 0, [gc, root, 0x4004, 0x808080, font]],
  ChangeGC: [56, 0, [gc, 0x8, 0xffffff]],
  CreatePixmap: [53, 1, [mask, root, SIZE]],
  CreateMaskGC: [55, 0, [maskGc, mask, 0x4, 1]],
  PutImage: [72, 2, [mask, maskGc, SIZE, ORIGIN, 1 << 8, ...Array(8).fill(0)]],
  PolyFillArc: [71, 0, [mask, maskGc, ORIGIN, SIZE, pair(0, 360 * 64)]],
  FreeGC: [60, 0, [maskGc]],
  CreateWindow: [1, 0, [top, root, ORIGIN, pair(400, 300), pair(1, 1), 0, 0x802, 0xffffff, 0x428000]],
  ChangeWindowAttributes: [2, 0, [top, 0x4000, cursor]],
  ChangeProperty: [18, 0, [top, 39, 31, 8, 4], 'warm'],
};
const FINISH = {
  FreePixmap: [54, 0, [mask]],
  MapSubwindows: [9, 0, [top]],
  MapWindow: [8, 0, [top]],
  ConfigureWindow: [12, 0, [top, 0x4, 420]],
  GetWindowAttributes: [3, 0, [top]],
  GetGeometry: [14, 0, [top]],
  ClearArea: [61, 0, [top, ORIGIN, SIZE]],
  PolyFillRectangle: [70, 0, [top, gc, pair(9, 200), SIZE]],
  PolySegment: [66, 0, [top, gc, pair(9, 220), pair(90, 230)]],
  PolyText8: [74, 0, [top, gc, pair(9, 250)], '\x04\0warm'],
  ImageText8: [76, 2, [top, gc, pair(9, 270)], 'up'],
  CopyArea: [62, 0, [top, top, gc, pair(9, 200), pair(50, 200), SIZE]],
  GetInputFocus: [43, 0],
};

for (const request of Object.values(START)) send(...request);
for (const [index, button] of buttons.entries()) {
  send(1, 0, [button, top, pair(20 * (index % 8), 12 * (index >> 3)), SIZE, pair(1, 1), 0, 0x802, 0xdddddd, 0x8000]);
  send(opcodes.SHAPE, 2, [0, button, ORIGIN, mask]);
}
for (const request of Object.values(FINISH)) send(...request);
socket.resume();
