// The three-dimensional look that all XawPlus classes share.

import type { Point, Rect } from '../../support/geometry.js';
import { dimensionType, pixelType, resource, type XtObject } from '../../xt/index.js';

export const GREY_BACKGROUND = { background: 'grey75' };

export const RELIEF_COLORS = {
  highlightColor: resource(pixelType, 'Background', 'grey90', 'The colour of lit edges.'),
  shadowColor: resource(pixelType, 'Background', 'grey40', 'The colour of unlit edges.'),
};

export const RELIEF_RESOURCES = {
  ...RELIEF_COLORS,
  buttonBorderWidth: resource(dimensionType, 'Width', 2, 'The width of the lit and unlit edges.'),
};

export type Relief = 'flat' | 'raised' | 'sunken';

type Lit = XtObject & { readonly highlightColor: number; readonly shadowColor: number };

/** Draws edges inside `box`. The two colours do not meet: the diagonal between them keeps the background. */
export function drawRelief(widget: Lit, { x, y, width, height }: Rect, thickness: number, relief: Relief): void {
  const { display, highlightColor, shadowColor, windowed } = widget;
  const { background } = windowed;
  const [upper, lower] = {
    flat: [background, background],
    raised: [highlightColor, shadowColor],
    sunken: [shadowColor, highlightColor],
  }[relief];
  const rings = Array.from({ length: Math.max(0, Math.min(thickness, width >> 1, height >> 1)) }, (_, ring) => ({
    left: x + ring,
    top: y + ring,
    across: width - 2 * ring - 1,
    down: height - 2 * ring - 1,
  }));
  const upperSides = rings.flatMap(({ left, top, across, down }) => [
    { x: left, y: top, width: across, height: 1 },
    { x: left, y: top, width: 1, height: down },
  ]);
  const lowerSides = rings.flatMap(({ left, top, across, down }) => [
    { x: left + 1, y: top + down, width: across, height: 1 },
    { x: left + across, y: top + 1, width: 1, height: down },
  ]);
  display.fillRectangles(windowed.window, widget.gc({ foreground: upper }), upperSides);
  display.fillRectangles(windowed.window, widget.gc({ foreground: lower }), lowerSides);
}

/** Insensitive text looks cut into the surface: lit one pixel down and right, and unlit in its own place. */
export function drawEngraved(widget: Lit, font: number, draw: (gc: number, offset: Point) => void): void {
  draw(widget.gc({ foreground: widget.highlightColor, font }), { x: 1, y: 1 });
  draw(widget.gc({ foreground: widget.shadowColor, font }), { x: 0, y: 0 });
}
