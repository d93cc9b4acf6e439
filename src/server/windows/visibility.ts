import type { Region } from '../../raster/region.js';
import { intersectRects } from '../../support/geometry.js';
import { EventMask } from '../constants.js';
import { visibleOuter } from './clipping.js';
import type { Window } from './window.js';

export const Visibility = { Unobscured: 0, PartiallyObscured: 1, FullyObscured: 2 } as const;

/** X.Org counts a rectangle of the shape that misses the window altogether as obscured. */
function hasStrayShape(window: Window, visible: Region): boolean {
  const box = window.outerRect;
  if (!window.boundingShape || visible.holdsBox(box.x, box.y, box.x + box.width, box.y + box.height)) return false;
  const rects = window.boundingShape.translate(window.originX, window.originY).rects();
  return rects.some((rect) => !intersectRects(rect, box));
}

/** Undefined for a window that does not show. */
export function visibilityOf(window: Window): number | undefined {
  if (!window.shows) return undefined;
  const visible = visibleOuter(window);
  if (visible.isEmpty) return Visibility.FullyObscured;
  if (!visible.equals(window.outerRegion())) return Visibility.PartiallyObscured;
  return hasStrayShape(window, visible) ? Visibility.PartiallyObscured : Visibility.Unobscured;
}

/** Parents come first, and higher siblings first. */
export function inTreeOrder(first: Window, second: Window): number {
  let a = first;
  let b = second;
  while (a.parent && a.level > b.level) a = a.parent;
  while (b.parent && b.level > a.level) b = b.parent;
  if (a === b) return first.level - second.level;
  while (a.parent && b.parent && a.parent !== b.parent) {
    a = a.parent;
    b = b.parent;
  }
  return b.rank - a.rank;
}

/** Sends VisibilityNotify for each of these windows whose state has changed. */
export function reportVisibility(candidates: readonly Window[]): void {
  const watched = candidates.filter((window) => window.allEventMasks & EventMask.VisibilityChange);
  for (const window of watched.sort(inTreeOrder)) {
    const state = visibilityOf(window);
    if (state === window.visibility) continue;
    window.visibility = state;
    if (state !== undefined) {
      window.deliver(EventMask.VisibilityChange, { type: 'VisibilityNotify', window: window.id, state });
    }
  }
}
