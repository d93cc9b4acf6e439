// The shapes of Xaw3d's shadows. They are polygons, so the server's fill rule decides the pixels where two meet.

import { Region } from '../../client/index.js';
import type { Rect } from '../../support/geometry.js';
import type { XtObject } from '../../xt/index.js';
import type { ShadowPaints } from './shadow-paints.js';

export function swapped({ top, bottom }: ShadowPaints): ShadowPaints {
  return { top: bottom, bottom: top };
}

function fill({ display, windowed }: XtObject, gc: number, points: readonly number[]): void {
  display.fillPolygon(windowed.window, gc, points);
}

function upperEdges({ x, y, width, height }: Rect, inset: number): number[] {
  const [right, bottom] = [x + width, y + height];
  return [x, bottom, x, y, right, y, right - inset, y + inset, x + inset, y + inset, x + inset, bottom - inset];
}

function lowerEdges({ x, y, width, height }: Rect, inset: number): number[] {
  const [right, bottom] = [x + width, y + height];
  return [
    x,
    bottom,
    right,
    bottom,
    right,
    y,
    right - inset,
    y + inset,
    right - inset,
    bottom - inset,
    x + inset,
    bottom - inset,
  ];
}

/** A mitred frame inside `box`, as around a button or a menu entry. */
export function drawFrame(
  widget: XtObject,
  box: Rect,
  thickness: number,
  { top, bottom }: ShadowPaints,
  exposed?: Region,
): void {
  if (thickness === 0) return;
  const { x, y, width, height } = box;
  // An edge that would begin outside the box never counts as exposed.
  const isDue = (across: number, down: number): boolean =>
    !exposed ||
    (down >= 0 && !exposed.intersect(Region.rect(x, y + down, width, thickness)).isEmpty) ||
    (across >= 0 && !exposed.intersect(Region.rect(x + across, y, thickness, height)).isEmpty);
  if (isDue(0, 0)) fill(widget, top, upperEdges(box, thickness));
  if (isDue(width - thickness, height - thickness)) fill(widget, bottom, lowerEdges(box, thickness));
}

/** The inner half of a ridge or a groove. Its upper edges run on to the far sides of `box`. */
export function drawInnerFrame(
  widget: XtObject,
  { x, y, width, height }: Rect,
  half: number,
  { top, bottom }: ShadowPaints,
): void {
  fill(widget, top, upperEdges({ x: x + half, y: y + half, width: width - half, height: height - half }, half));
  fill(
    widget,
    bottom,
    lowerEdges({ x: x + half, y: y + half, width: width - 2 * half, height: height - 2 * half }, half),
  );
}

/** The frame of a thumb, a menu or a text: two rings of polygons that meet halfway in. */
export function drawBevel(
  widget: XtObject,
  { x, y, width, height }: Rect,
  thickness: number,
  { top, bottom }: ShadowPaints,
): void {
  if (thickness === 0) return;
  const [right, low] = [x + width, y + height];
  const ring = (inset: number): Record<'upperRight' | 'upperLeft' | 'lowerLeft' | 'lowerRight', number[]> => ({
    upperRight: [right - inset, y + inset - 1],
    upperLeft: [x + inset, y + inset],
    lowerLeft: [x + inset - 1, low - inset],
    lowerRight: [right - inset, low - inset],
  });
  const [middle, inner] = [ring(Math.max(1, thickness >> 1)), ring(thickness)];
  const back = (corner: number[]): number[] => [...middle.upperRight, ...corner, ...middle.lowerLeft];
  fill(widget, top, [x, low, x, y, right, y, ...back(middle.upperLeft)]);
  if (thickness > 1)
    fill(widget, top, [...inner.lowerLeft, ...inner.upperLeft, ...inner.upperRight, ...back(middle.upperLeft)]);
  fill(widget, bottom, [x, low, right, low, right, y, ...back(middle.lowerRight)]);
  if (thickness > 1)
    fill(widget, bottom, [...inner.lowerLeft, ...inner.lowerRight, ...inner.upperRight, ...back(middle.lowerRight)]);
}
