import { expect, test } from 'vitest';
import { VisualClass } from '../../src/client/index.js';
import { storeColors } from '../../src/client/requests.js';
import * as xmu from '../../src/xmu/index.js';
import { open } from './support.js';

const { XA_RGB_BEST_MAP: BEST, XA_RGB_DEFAULT_MAP: DEFAULT, XA_RGB_GRAY_MAP: GRAY, XA_RGB_RED_MAP: RED } = xmu;
const ALL = [25, 26, 27, 28, 29, 30];

function screenOf(depth) {
  const { display } = open({ depth });
  const visual = (kind) => display.visuals.find((each) => each.class === kind && each.depth === depth);
  const maps = (property) => xmu.XGetRGBColormaps(display, display.root, property);
  return { display, visual, maps, defined: () => ALL.filter((property) => maps(property).length > 0) };
}

test('allocations suit the property', () => {
  const visual = screenOf(8).visual(VisualClass.PseudoColor);
  const maxima = (property, entries = 256) =>
    Object.values(xmu.XmuGetColormapAllocation({ ...visual, entries }, property) ?? {}).join();
  expect([BEST, DEFAULT, GRAY, RED].map((property) => maxima(property))).toEqual([
    '7,7,3',
    '4,4,4',
    '76,151,28',
    '255,0,0',
  ]);
  expect([maxima(DEFAULT, 16), maxima(BEST, 2), maxima(1)]).toEqual(['', '', '']);
});

test.for([
  ['DirectColor', 24, ALL],
  ['PseudoColor', 8, ALL],
  ['TrueColor', 24, [BEST]],
  ['GrayScale', 8, [DEFAULT, GRAY]],
])('a %s visual gets its maps', ([kind, depth, expected]) => {
  const { display, visual, defined } = screenOf(depth);
  expect(xmu.XmuVisualStandardColormaps(display, 0, visual(VisualClass[kind]).id, depth, false, false)).toBe(true);
  expect(defined()).toEqual(expected);
});

test('a failure defines nothing', () => {
  const { display, visual, defined } = screenOf(8);
  for (const kind of [VisualClass.StaticColor, VisualClass.StaticGray, VisualClass.DirectColor]) {
    expect(xmu.XmuVisualStandardColormaps(display, 0, visual(kind).id, 8, true, true)).toBe(false);
  }
  expect(xmu.XmuVisualStandardColormaps(display, 0, visual(VisualClass.PseudoColor).id, 24, true, true)).toBe(false);
  expect(defined()).toEqual([]);
  const mono = screenOf(1).display;
  expect(xmu.XmuLookupStandardColormap(mono, 0, mono.rootVisual.id, 1, GRAY, true, true)).toBe(false);
});

test.for([
  [24, VisualClass.DirectColor],
  [8, VisualClass.PseudoColor],
])('at depth %i all maps come from the best visual, and are defined anew', ([depth, kind]) => {
  const { display, visual, maps } = screenOf(depth);
  xmu.XmuLookupStandardColormap(display, 0, visual(VisualClass.TrueColor).id, depth, BEST, false, false);
  const other = display.another();
  expect(xmu.XmuAllStandardColormaps(other)).toBe(true);
  other.close();
  expect(ALL.flatMap(maps).map(({ visualid }) => visualid)).toEqual(Array(6).fill(visual(kind).id));
  const [map] = maps(RED);
  expect(display.queryColor(map.red_max * map.red_mult, map.colormap)).toEqual({ red: 65535, green: 0, blue: 0 });
});

test('a map is replaced only on request, and lasts only if retained', () => {
  const { display, maps } = screenOf(8);
  const define = (replace, retain) => {
    const other = display.another();
    expect(xmu.XmuLookupStandardColormap(other, 0, display.rootVisual.id, 8, GRAY, replace, retain)).toBe(true);
    other.close();
    return () => display.queryColor(128, maps(GRAY)[0].colormap).red;
  };
  expect(define(false, false)).toThrow(xmu.XError);
  expect(define(false, true)).toThrow(xmu.XError);
  expect(define(true, true)()).toBe(0x8080);
  const [{ colormap }] = maps(GRAY);
  xmu.XmuDeleteStandardColormap(display, 0, GRAY);
  expect(maps(GRAY)).toEqual([]);
  expect(() => display.queryColor(0, colormap)).toThrow(xmu.XError);
});

test('the default map has an entry for each visual, and deleting it frees its cells', () => {
  const { display, visual, maps } = screenOf(8);
  const ids = [VisualClass.PseudoColor, VisualClass.GrayScale].map((kind) => visual(kind).id);
  for (const id of [...ids, ids[1]]) xmu.XmuLookupStandardColormap(display, 0, id, 8, DEFAULT, true, true);
  expect(maps(DEFAULT).map((map) => [map.visualid, map.colormap === display.defaultColormap])).toEqual([
    [ids[0], true],
    [ids[1], false],
  ]);
  const another = () => xmu.XmuStandardColormap(display, 0, ids[0], 8, DEFAULT, display.defaultColormap, 4, 4, 4);
  expect(another()).toBeNull();
  xmu.XmuDeleteStandardColormap(display, 0, DEFAULT);
  expect(another()).not.toBeNull();
});

test('cells are contiguous, and read-only except where the colour was there already', () => {
  const { display, defined } = screenOf(8);
  const map = xmu.XmuStandardColormap(display, 0, display.rootVisual.id, 8, DEFAULT, display.defaultColormap, 4, 4, 4);
  expect(defined()).toEqual([]);
  const pixel = map.base_pixel + 4 * map.red_mult + 2 * map.green_mult + map.blue_mult;
  expect(display.queryColor(pixel)).toEqual({ red: 0xffff, green: 0x7f7f, blue: 0x3f3f });
  const store = (cell) => () =>
    display.send(storeColors, map.colormap, [{ pixel: cell, red: 0, green: 0, blue: 0, flags: 7 }]);
  expect(store(map.base_pixel)).not.toThrow();
  expect(store(pixel)).toThrow('BadAccess');
});

test('a static colormap passes if it matches its description', () => {
  const { display } = screenOf(24);
  const map = xmu.XmuStandardColormap(display, 0, display.rootVisual.id, 24, BEST, null, 255, 255, 255);
  expect(map.colormap).not.toBe(display.defaultColormap);
  expect([map, { ...map, red_mult: 1 }].map((each) => xmu.XmuCreateColormap(display, each))).toEqual([true, false]);
});
