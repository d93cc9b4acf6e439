import { type Display, PolygonShape } from '../client/index.js';

/** Fills a box with `gcBack`, and draws the X logo with `gcFore` in the largest square of even size at its centre. */
export function XmuDrawLogo(
  dpy: Display,
  drawable: number,
  gcFore: number,
  gcBack: number,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  dpy.fillRectangle(drawable, gcBack, x, y, width, height);
  const size = Math.min(width, height) & ~1;
  const [left, top] = [x + ((width - size) >> 1), y + ((height - size) >> 1)];
  /** A band from the top or the middle of the square downwards: the two ends of each of its level edges. */
  const band = (gc: number, y1: number, [a, b]: number[], y2: number, [c, d]: number[]): void => {
    const points = [left + a, top + y1, left + b, top + y1, left + c, top + y2, left + d, top + y2];
    dpy.fillPolygon(drawable, gc, points, PolygonShape.Convex);
  };
  const thin = Math.max(1, Math.floor(size / 11));
  const gap = (thin + 3) >> 2;
  const rising = 2 * thin + gap;
  const [middle, thick, kept] = [size / 2, size >> 2, rising >> 1];
  // The rising stroke is drawn wide, and each half loses one side of it. The gap then cuts the falling stroke in two.
  band(gcFore, 0, [size, size - rising], size, [0, rising]);
  band(gcBack, middle, [middle, middle + rising - kept], size, [rising, kept]);
  band(gcBack, 0, [size - rising, size - kept], middle, [middle, middle - rising + kept]);
  band(gcFore, 0, [0, thick], size, [size, size - thick]);
  band(gcBack, 0, [size - thin, size - thin - gap], size, [thin, thin + gap]);
}
