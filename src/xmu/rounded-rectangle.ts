import type { Display } from '../client/index.js';
import { copyGC } from '../client/requests.js';

const QUARTER = 90 * 64;
const PIE_SLICE = 1;
const ARC_MODE_BIT = 1 << 22;

/** A corner that takes more than half of a side is square. */
function fitting(corner: number, side: number): number {
  return 2 * corner > side ? 0 : corner;
}

/** A clockwise arc, with angles in quarter turns. */
function arc(x: number, y: number, width: number, height: number, start: number, extent = 1): number[] {
  return [x, y, width, height, start * QUARTER, -extent * QUARTER];
}

/** Draws the outline with the context's line attributes. `ew` and `eh` are the size of one corner. */
export function XmuDrawRoundedRectangle(
  dpy: Display,
  draw: number,
  gc: number,
  x: number,
  y: number,
  w: number,
  h: number,
  ew: number,
  eh: number,
): void {
  const [across, down] = [fitting(ew, w), fitting(eh, h)];
  const [wide, high] = [2 * across, 2 * down];
  const [right, bottom] = [x + w - wide, y + h - high];
  // The sides are flat arcs, so that the server joins all eight into one path.
  dpy.drawArcs(draw, gc, [
    ...arc(x, y, wide, high, 2),
    ...arc(x + across, y, w - wide, 0, 2, 2),
    ...arc(right, y, wide, high, 1),
    ...arc(x + w, y + down, 0, h - high, 1, 2),
    ...arc(right, bottom, wide, high, 0),
    ...arc(x + across, y + h, w - wide, 0, 0, 2),
    ...arc(x, bottom, wide, high, 3),
    ...arc(x, y + down, 0, h - high, 3, 2),
  ]);
}

/** Fills it with the context's fill settings, whatever its arc mode. `ew` and `eh` are the size of one corner. */
export function XmuFillRoundedRectangle(
  dpy: Display,
  draw: number,
  gc: number,
  x: number,
  y: number,
  w: number,
  h: number,
  ew: number,
  eh: number,
): void {
  const [across, down] = [fitting(ew, w), fitting(eh, h)];
  const [wide, high] = [2 * across, 2 * down];
  const [right, bottom] = [x + w - wide - 1, y + h - high - 1];
  const saved = dpy.createGc(draw);
  dpy.send(copyGC, gc, saved, ARC_MODE_BIT);
  dpy.changeGc(gc, { arcMode: PIE_SLICE });
  dpy.fillArcs(draw, gc, [
    ...arc(x, y, wide, high, 2),
    ...arc(right, y, wide, high, 1),
    ...arc(right, bottom, wide, high, 0),
    ...arc(x, bottom, wide, high, 3),
  ]);
  dpy.send(copyGC, saved, gc, ARC_MODE_BIT);
  dpy.freeGc(saved);
  const side = { y: y + down, width: across, height: h - high };
  dpy.fillRectangles(draw, gc, [
    { x: x + across, y, width: w - wide, height: h },
    { ...side, x },
    { ...side, x: x + w - across },
  ]);
}
