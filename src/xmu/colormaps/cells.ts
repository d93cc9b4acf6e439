// Gives a colormap's cells the colours that a description asks for.

import { type Display, type Visual, VisualClass } from '../../client/index.js';
import { allocColor, allocColorCells, freeColors, storeColors } from '../../client/requests.js';
import {
  fieldMaxima,
  lowestBit,
  masksOf,
  maximaOf,
  multipliersOf,
  sum,
  type Triple,
  triple,
  unlessRefused,
  type XStandardColormap,
} from './description.js';

const FULL = 65535;
const ALL_PRIMARIES = 7;

/** Fills the colormap that `map` names, and sets `map.base_pixel`. A static one passes if it has those colours already. */
export function XmuCreateColormap(dpy: Display, map: XStandardColormap): boolean {
  const visual = dpy.visuals.find(({ id }) => id === map.visualid);
  if (!visual) return false;
  if (visual.class === VisualClass.TrueColor) return matchesFields(map, visual);
  if (visual.class === VisualClass.StaticColor || visual.class === VisualClass.StaticGray)
    return matchesCells(dpy, map, visual);
  return fillCells(dpy, map, visual);
}

function matchesFields(map: XStandardColormap, visual: Visual): boolean {
  map.base_pixel = 0;
  return masksOf(visual).every(
    (mask, part) => multipliersOf(map)[part] === lowestBit(mask) && maximaOf(map)[part] <= fieldMaxima(visual)[part],
  );
}

function matchesCells(dpy: Display, map: XStandardColormap, visual: Visual): boolean {
  const count = maximaOf(map).reduce((product, max) => product * (max + 1), 1);
  for (let pixel = 0; pixel < count; pixel++) {
    const color = colorAt(map, pixel);
    const wanted = visual.class === VisualClass.StaticGray ? triple(() => color[0]) : color;
    if (share(dpy, map, wanted) !== pixel) return false;
  }
  map.base_pixel = 0;
  return true;
}

/** Takes all the free cells, to find a run among them, and swaps the run's cells one by one for read-only ones. */
function fillCells(dpy: Display, map: XStandardColormap, visual: Visual): boolean {
  const maxima = maximaOf(map);
  const isGrey = multipliersOf(map).every((multiplier) => multiplier === 1);
  const isRamp = isGrey || maxima.filter(Boolean).length === 1;
  const isDirect = visual.class === VisualClass.DirectColor;
  const step = isDirect ? sum(masksOf(visual).map(lowestBit)) : 1;
  const count = 1 + (isDirect ? Math.max(...maxima) : sum(maxima.map((max, part) => max * multipliersOf(map)[part])));
  const held = new Set(takeFreeCells(dpy, map.colormap, count, visual.entries));
  const base = [...held].find((first) => Array.from({ length: count }).every((_, at) => held.has(first + at * step)));
  const filled: number[] = [];
  for (let at = 0; base !== undefined && at < count; at++) {
    const pixel = base + at * step;
    const color = isRamp
      ? triple((part) => (isGrey || maxima[part] ? level(at, sum(maxima)) : 0))
      : colorAt(map, at * step);
    held.delete(pixel);
    if (!settleCell(dpy, map, pixel, color)) break;
    filled.push(pixel);
  }
  const isWhole = base !== undefined && filled.length === count;
  unlessRefused(() => dpy.send(freeColors, map.colormap, 0, isWhole ? [...held] : [...held, ...filled]));
  if (isWhole) map.base_pixel = base;
  return isWhole;
}

/** As many as can be had, in rising order, or none if that is fewer than `least`. */
function takeFreeCells(dpy: Display, colormap: number, least: number, most: number): number[] {
  for (let count = most; count >= least; count--) {
    const cells = unlessRefused(() => dpy.send(allocColorCells, 1, colormap, count, 0));
    if (cells) return cells.pixels.sort((a, b) => a - b);
  }
  return [];
}

/** A colour that another cell has already, as black and white may, needs a writable cell to stay in the run. */
function settleCell(dpy: Display, map: XStandardColormap, pixel: number, color: Triple): boolean {
  const free = (cell: number): void => dpy.send(freeColors, map.colormap, 0, [cell]);
  free(pixel);
  const shared = share(dpy, map, color);
  if (shared === pixel) return true;
  if (shared !== undefined) free(shared);
  const own = unlessRefused(() => dpy.send(allocColorCells, 0, map.colormap, 1, 0))?.pixels[0];
  if (own !== pixel) {
    if (own !== undefined) free(own);
    return false;
  }
  const [red, green, blue] = color;
  dpy.send(storeColors, map.colormap, [{ pixel, red, green, blue, flags: ALL_PRIMARIES }]);
  return true;
}

function share(dpy: Display, map: XStandardColormap, color: Triple): number | undefined {
  return unlessRefused(() => dpy.send(allocColor, map.colormap, ...color))?.pixel;
}

/** The colour of the pixel that lies `offset` past the base. */
function colorAt(map: XStandardColormap, offset: number): Triple {
  return triple((part) => {
    const [max, multiplier] = [maximaOf(map)[part], multipliersOf(map)[part]];
    return multiplier ? level(Math.floor(offset / multiplier) % (max + 1), max) : 0;
  });
}

function level(step: number, max: number): number {
  return max ? Math.floor((step * FULL) / max) : 0;
}
