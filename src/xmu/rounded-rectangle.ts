import type { Display } from '../client/index.js';
import type { Rect, Size } from '../support/geometry.js';

const QUARTER = 90 * 64;

/** XmuFillRoundedRectangle. `corner` is the size of one corner; a corner that does not fit is square. */
export function fillRoundedRectangle(display: Display, drawable: number, gc: number, box: Rect, corner: Size): void {
  const { x, y, width, height } = box;
  const across = 2 * corner.width > width ? 0 : corner.width;
  const down = 2 * corner.height > height ? 0 : corner.height;
  const [right, bottom] = [x + width - 2 * across - 1, y + height - 2 * down - 1];
  const quarter = (left: number, top: number, start: number): number[] => [
    left,
    top,
    2 * across,
    2 * down,
    start * QUARTER,
    -QUARTER,
  ];
  display.fillArcs(drawable, gc, [
    ...quarter(x, y, 2),
    ...quarter(right, y, 1),
    ...quarter(right, bottom, 0),
    ...quarter(x, bottom, 3),
  ]);
  const side = { y: y + down, width: across, height: height - 2 * down };
  display.fillRectangles(drawable, gc, [
    { x: x + across, y, width: width - 2 * across, height },
    { ...side, x },
    { ...side, x: x + width - across },
  ]);
}
