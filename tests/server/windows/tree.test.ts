import { describe, expect, onTestFinished, test } from 'vitest';
import type { Region } from '../../../src/raster/region.js';
import { fillRegion } from '../../../src/raster/region-paint.js';
import { closeClient } from '../../../src/server/close-down.js';
import { EventMask, StackMode } from '../../../src/server/constants.js';
import { shapeRectangles } from '../../../src/server/extensions/shape.js';
import { changeWindowAttributes } from '../../../src/server/windows/attributes.js';
import { configureWindow } from '../../../src/server/windows/configure.js';
import { destroyWindow } from '../../../src/server/windows/lifetime.js';
import { mapSubwindows, mapWindow, unmapWindow } from '../../../src/server/windows/mapping.js';
import { reparentWindow } from '../../../src/server/windows/reparenting.js';
import { Window } from '../../../src/server/windows/window.js';
import { Random } from '../../../tools/support/random.js';
import { Desk, smallServer } from './desk.js';

/** The screen as a painter would make it from scratch, back to front, for windows of solid colours. */
function paintedAfresh(root: Window): Uint32Array {
  const pixels = new Uint32Array(root.width * root.height);
  const fill = (region: Region, pixel: unknown) => {
    for (const { x, y, width, height } of region.rects()) {
      for (let row = y; row < y + height; row++)
        pixels.fill(Number(pixel), row * root.width + x, row * root.width + x + width);
    }
  };
  const paint = (window: Window, room: Region) => {
    const inside = room.intersect(window.innerRegion());
    fill(room.intersect(window.outerRegion()), window.border);
    fill(inside, window.background);
    for (const child of window.children) if (child.mapped) paint(child, inside);
  };
  paint(root, root.innerRegion());
  return pixels;
}

describe('after any changes, the screen is what painting it afresh gives', () => {
  test.each([
    ['a few windows', 8, 0],
    ['a crowd', 70, 0],
    ['windows with backing store', 8, 0.4],
  ])('%s', (name, count, retained) => {
    for (let seed = 0; seed < 10; seed++) {
      const random = new Random(name, seed);
      const desk = new Desk();
      const { client, server } = desk;
      const windows: Window[] = [];
      const anyParent = () => (windows.length === 0 || random.chance(0.6) ? server.root : random.pick(windows));
      const box = () => [random.int(-10, 100), random.int(-10, 70), random.int(1, 50), random.int(1, 50)];
      while (windows.length < count) {
        const colours = { backgroundPixel: random.int(1, 0xffffff), borderPixel: random.int(1, 0xffffff) };
        const others = { winGravity: random.int(0, 10), backingStore: Number(random.chance(retained)) };
        windows.push(desk.show(anyParent(), [...box(), random.int(0, 3)], { ...colours, ...others }));
      }
      for (let step = 0; step < 25; step++) {
        const window = random.pick(windows);
        const { id } = window;
        const [x, y, width, height] = box();
        const parent = anyParent();
        random.pick([
          () => configureWindow(client, id, { x, y }),
          () => configureWindow(client, id, { x, y, width, height, borderWidth: random.int(0, 3) }),
          () => configureWindow(client, id, { stackMode: random.int(0, 4) }),
          () => (window.mapped ? unmapWindow : mapWindow)(client, id),
          () => parent === window || parent.isInferiorOf(window) || reparentWindow(client, id, parent.id, x, y),
          () => shapeRectangles(client, 0, random.int(0, 1), 0, id, -20, -20, [...box(), ...box()]),
          () => changeWindowAttributes(client, id, { backingStore: Number(random.chance(retained)) }),
        ])();
        const expected = paintedAfresh(server.root);
        const wrong = server.framebuffer.pixels.findIndex((pixel, at) => pixel !== expected[at]);
        expect(wrong, `seed ${seed}, step ${step}`).toBe(-1);
      }
    }
  });
});

describe('backing store', () => {
  function coverAndUncover(backingStore: number) {
    const desk = new Desk();
    const { root } = desk.server;
    const window = desk.show(root, [0, 0, 50, 50], { backgroundPixel: 1, backingStore, eventMask: EventMask.Exposure });
    const menu = desk.show(root, [10, 10, 20, 20], { backgroundPixel: 2 });
    fillRegion(window.surface, window.clip(false), 7);
    const covered = desk.pixel(15, 15);
    desk.events.length = 0;
    unmapWindow(desk.client, menu.id);
    return { covered, uncovered: desk.pixel(15, 15), exposures: desk.events.length };
  }

  test('keeps what is drawn under another window', () => {
    expect(coverAndUncover(2)).toEqual({ covered: 2, uncovered: 7, exposures: 0 });
    expect(coverAndUncover(0)).toEqual({ covered: 2, uncovered: 1, exposures: 1 });
  });

  test('is kept for 64 windows, and the others still show', () => {
    const desk = new Desk();
    for (let x = 0; x < 70; x++) desk.show(desk.server.root, [x, 0, 1, 1], { backgroundPixel: x + 1, backingStore: 2 });
    expect(desk.server.layers.windows.size).toBe(64);
    expect([desk.pixel(0, 0), desk.pixel(69, 0)]).toEqual([1, 70]);
    closeClient(desk.client);
    expect(desk.server.layers.windows.size).toBe(0);
  });
});

test('ten times the siblings take at most twelve times the looks at outlines', () => {
  const { outerRegion } = Window.prototype;
  onTestFinished(() => {
    Window.prototype.outerRegion = outerRegion;
  });
  const looks = (count: number) => {
    const desk = new Desk(smallServer(1000, 800));
    const box = desk.show(desk.server.root, [0, 0, 1000, 800], { backgroundPixel: 1 });
    const at = (index: number, shift: number) => ({ x: (index % 100) * 10 + shift, y: Math.floor(index / 100) * 8 });
    const children = Array.from({ length: count }, (_, i) => desk.create(box, [at(i, 0).x, at(i, 0).y, 6, 4, 1]));
    let calls = 0;
    Window.prototype.outerRegion = function () {
      calls++;
      return outerRegion.call(this);
    };
    mapSubwindows(desk.client, box.id);
    for (const [index, child] of children.entries()) {
      configureWindow(desk.client, child.id, at(index, 1));
      child.clip(false);
    }
    for (const child of children) destroyWindow(desk.client, child.id);
    return calls;
  };
  expect(looks(1000)).toBeLessThan(12 * looks(100));
});

test('a window keeps its place when others are stacked into the same gap again and again', () => {
  const desk = new Desk();
  const windows = Array.from({ length: 80 }, (_, i) =>
    desk.show(desk.server.root, [0, 0, 9, 9], { backgroundPixel: i }),
  );
  const [bottom, second, ...rest] = windows;
  for (const { id } of rest) configureWindow(desk.client, id, { sibling: second.id, stackMode: StackMode.Below });
  unmapWindow(desk.client, second.id);
  expect(desk.server.root.children.map(({ id }) => id)).toEqual([bottom, ...rest, second].map(({ id }) => id));
  expect(desk.pixel(0, 0)).toBe(79);
});

test('windows nest 4096 deep, and no deeper', () => {
  const desk = new Desk();
  const { client, server } = desk;
  const top = desk.create(server.root, [0, 0, 120, 90]);
  let innermost = top;
  while (innermost.level < 4096)
    innermost = desk.show(innermost, [0, 0, 120, 90], { backgroundPixel: innermost.level });
  mapWindow(client, top.id);
  configureWindow(client, top.id, { x: 5 });
  expect([desk.pixel(4, 0), desk.pixel(5, 0)]).toEqual([0, 4095]);
  expect(() => desk.create(innermost, [0, 0, 1, 1])).toThrow(/BadAlloc.*4096/);
  const other = desk.create(server.root, [0, 0, 1, 1]);
  expect(() => reparentWindow(client, top.id, other.id, 0, 0)).toThrow(/BadAlloc/);
  closeClient(client);
  expect(server.root.children).toEqual([]);
});

test('shapes that cross into too many rectangles are refused, and the window stays as it was', () => {
  const desk = new Desk();
  const window = desk.show(desk.server.root, [0, 0, 5000, 5000], { backgroundPixel: 9 });
  const strips = (strip: (at: number) => number[]) => Array.from({ length: 2100 }, (_, i) => strip(2 * i)).flat();
  const [columns, rows] = [strips((x) => [x, 0, 1, 5000]), strips((y) => [0, y, 5000, 1])];
  shapeRectangles(desk.client, 0, 0, 0, window.id, 0, 0, columns);
  expect(() => shapeRectangles(desk.client, 0, 1, 0, window.id, 0, 0, rows)).toThrow(/BadAlloc/);
  expect([window.clipShape, desk.pixel(0, 1), desk.pixel(1, 1)]).toEqual([undefined, 9, 0]);
});
