import { expect, test } from 'vitest';
import { closeClient } from '../../../src/server/close-down.js';
import * as x from '../../../src/server/color/requests.js';
import { EventMask } from '../../../src/server/constants.js';
import { DEFAULT_SERVER_OPTIONS, Server } from '../../../src/server/server.js';

const DEFAULT_MAP = 0x20;

function open(depth) {
  const server = new Server({ ...DEFAULT_SERVER_OPTIONS, width: 4, height: 2, depth });
  const events = [];
  const connect = () => server.connect({ deliver: (event) => events.push(event), killed() {} });
  return { server, events, connect, client: connect() };
}

// The pixels are Xvfb's, except at depth 1, which it does not offer.
test.each([
  [24, 'Light Blue', 0xadd8e6, [0xad, 0xd8, 0xe6]],
  [8, 'LIGHTBLUE', 73, [0xad, 0xd8, 0xe6]],
  [8, 'red', 49, [255, 0, 0]],
  [1, 'light blue', 1, [255, 255, 255]],
  [1, 'navy', 0, [0, 0, 0]],
])('at depth %i, %s is pixel %i and is captured as it shows', (depth, name, pixel, rgb) => {
  const { server, client } = open(depth);
  expect(x.allocNamedColor(client, DEFAULT_MAP, name).pixel).toBe(pixel);
  server.framebuffer.pixels[6] = pixel;
  expect([...server.colormaps.toRgba({ x: 1, y: 1, width: 2, height: 1 })]).toEqual([0, 0, 0, 255, ...rgb, 255]);
});

test('a shared cell is free again once its last holder has gone', () => {
  const { client, connect } = open(8);
  const other = connect();
  const [first, second] = [client, other].map((each) => x.allocColor(each, DEFAULT_MAP, 0x1234, 0, 0));
  expect(first).toEqual({ pixel: 73, red: 0x1212, green: 0, blue: 0 });
  expect(second).toEqual(first);
  x.freeColors(client, DEFAULT_MAP, 0, [73]);
  expect(() => x.freeColors(client, DEFAULT_MAP, 0, [73])).toThrow('BadAccess');
  expect(() => x.allocColorCells(client, 0, DEFAULT_MAP, 183, 0)).toThrow('BadAlloc');
  closeClient(other);
  expect(x.allocColorCells(client, 0, DEFAULT_MAP, 183, 0).pixels[0]).toBe(73);
  expect(() => x.allocColor(client, DEFAULT_MAP, 0x1234, 0, 0)).toThrow('the colormap is full');
});

test('cells from AllocColorPlanes share their primaries', () => {
  const { client } = open(8);
  expect(x.allocColorPlanes(client, 1, DEFAULT_MAP, 1, 1, 1, 0)).toEqual({
    pixels: [76],
    redMask: 1,
    greenMask: 2,
    blueMask: 0,
  });
  x.storeNamedColor(client, 7, DEFAULT_MAP, 77, 'white');
  const colors = x.queryColors(client, DEFAULT_MAP, [76, 77, 78, 79]);
  expect(colors.map(({ red, green, blue }) => [red & 1, green & 1, blue & 1].join(''))).toEqual([
    '011',
    '111',
    '001',
    '101',
  ]);
});

test('a capture goes through the installed colormap, until that is freed', () => {
  const { server, client, events } = open(24);
  const id = client.idBase + 1;
  const corner = () => [...server.colormaps.toRgba({ x: 0, y: 0, width: 1, height: 1 })];
  server.root.select(client, EventMask.ColormapChange);
  x.createColormap(client, 1, id, server.root.id, 0x22);
  x.storeNamedColor(client, 7, id, 0, 'orange');
  x.installColormap(client, id);
  expect(corner()).toEqual([255, 165, 0, 255]);
  x.freeColormap(client, id);
  expect(corner()).toEqual([0, 0, 0, 255]);
  expect(events.map(({ type, state }) => `${type} ${state}`)).toEqual(['ColormapNotify 0', 'ColormapNotify 1']);
});

test('a TrueColor map has nothing to write', () => {
  const { server, client } = open(24);
  expect(() => x.allocColorCells(client, 0, DEFAULT_MAP, 1, 0)).toThrow('BadAlloc');
  expect(() => x.storeNamedColor(client, 7, DEFAULT_MAP, 0, 'red')).toThrow('BadAccess');
  expect(() => x.createColormap(client, 1, client.idBase + 1, server.root.id, 0x21)).toThrow('BadMatch');
  expect(() => x.queryColors(client, DEFAULT_MAP, [1 << 24])).toThrow('BadValue');
  expect(() => x.lookupColor(client, DEFAULT_MAP, 'red=ff0000\nred1')).toThrow('BadName');
});

test('other depths are refused', () => {
  expect(() => open(16)).toThrow("a screen's depth is 24, 8 or 1, not 16");
});
