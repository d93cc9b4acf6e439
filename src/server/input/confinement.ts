import { intersectRects, type Point, type Rect } from '../../support/geometry.js';
import type { Window } from '../windows/window.js';
import { pathUp } from './lineage.js';

export function clampTo({ x, y, width, height }: Rect, point: Point): Point {
  return { x: Math.min(Math.max(point.x, x), x + width - 1), y: Math.min(Math.max(point.y, y), y + height - 1) };
}

/** The box around as much of the window and its border as its ancestors leave. */
function reach(window: Window): Rect | undefined {
  let box: Rect | undefined = window.outerRegion().extents;
  for (const { originX, originY, width, height } of pathUp(window.parent)) {
    box &&= intersectRects(box, { x: originX, y: originY, width, height });
  }
  return box;
}

export function canConfine(window: Window): boolean {
  return window.viewable && reach(window) !== undefined;
}

/** The place nearest to `point` where a pointer confined to `window` may be. */
export function confine(window: Window, point: Point): Point {
  const box = reach(window);
  if (!box) return point;
  const boxed = clampTo(box, point);
  if (!window.boundingShape) return boxed;
  const distance = ({ x, y }: Point): number => (x - boxed.x) ** 2 + (y - boxed.y) ** 2;
  const places = window
    .outerRegion()
    .rects()
    .flatMap((rect) => intersectRects(rect, box) ?? [])
    .map((rect) => clampTo(rect, boxed));
  return places.reduce((best, place) => (distance(place) < distance(best) ? place : best), places[0] ?? boxed);
}
