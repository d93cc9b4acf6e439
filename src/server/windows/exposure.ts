// What the server draws by itself: backgrounds and borders. Regions are in screen coordinates.

import { Region } from '../../raster/region.js';
import { fillRegion, tileRegion } from '../../raster/region-paint.js';
import type { Surface } from '../../raster/surface.js';
import { EventMask } from '../constants.js';
import { visibleOuter, visibleOwn } from './clipping.js';
import type { Fill, Window } from './window.js';

/** X.Org exposes a region of more rectangles than this as one box around them all. */
const MAX_EXPOSED_RECTS = 25;

/** The window whose background shows in this one, and whose origin anchors both its tiles. */
function backgroundSource(window: Window): Window {
  let source = window;
  while (source.background === 'parent' && source.parent) source = source.parent;
  return source;
}

/** Its border's tile is anchored to an ancestor, and so does not move with it. */
export function hasAnchoredBorder(window: Window): boolean {
  return window.background === 'parent' && typeof window.border !== 'number';
}

function paint(window: Window, region: Region, fill: Fill, anchor: Window): void {
  if (region.isEmpty) return;
  if (typeof fill === 'number') fillRegion(window.surface, region, fill);
  else tileRegion(window.surface, region, fill, anchor.originX, anchor.originY);
}

/** The caller has clipped `region`. */
export function paintBackground(window: Window, region: Region): void {
  const source = backgroundSource(window);
  if (typeof source.background !== 'string') paint(window, region, source.background, source);
}

/** Fills a surface that stands for the whole window, as a back buffer does. */
export function paintBackgroundOn(surface: Surface, window: Window): void {
  const { background, originX, originY } = backgroundSource(window);
  const all = Region.rect(0, 0, surface.width, surface.height);
  if (typeof background === 'number') fillRegion(surface, all, background);
  else if (typeof background === 'object') {
    tileRegion(surface, all, background, originX - window.originX, originY - window.originY);
  }
}

/** Paints what shows of the border, or the given part of that. */
export function paintBorder(window: Window, outer: Region = visibleOuter(window)): void {
  if (!window.hasBorder || outer.isEmpty) return;
  paint(window, outer.subtract(window.innerRegion()), window.border, backgroundSource(window));
}

export function sendExposures(window: Window, region: Region): void {
  if (!(window.allEventMasks & EventMask.Exposure)) return;
  const rects = region.rects();
  rects.forEach(({ x, y, width, height }, index) => {
    window.deliver(EventMask.Exposure, {
      type: 'Expose',
      window: window.id,
      x: x - window.originX,
      y: y - window.originY,
      width,
      height,
      count: rects.length - 1 - index,
    });
  });
}

/** Paints the background in a part of the window that has lost its contents, and asks clients to draw it again. */
export function expose(window: Window, region: Region): void {
  if (region.isEmpty) return;
  if (window.allEventMasks & EventMask.Exposure && region.boxes.length > 4 * MAX_EXPOSED_RECTS) {
    const { x, y, width, height } = region.extents;
    const box = Region.rect(x, y, width, height);
    paintBackground(window, box.intersect(visibleOwn(window)));
    sendExposures(window, box);
  } else {
    paintBackground(window, region);
    sendExposures(window, region);
  }
}
