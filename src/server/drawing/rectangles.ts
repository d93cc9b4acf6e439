// Regions as requests give them: bitmaps, or lists of x, y, width, height.
import { Region } from '../../raster/region.js';
import type { Coordinates } from '../../raster/spans.js';
import type { Surface } from '../../raster/surface.js';
import type { Rect } from '../../support/geometry.js';
import { orBadAlloc, XError } from '../errors.js';

const Ordering = { Unsorted: 0, YSorted: 1, YXSorted: 2, YXBanded: 3 } as const;

/** Throws BadMatch unless the rectangles come in the order that the client claims. */
export function checkOrdering(rectangles: Coordinates, ordering: number): void {
  if (ordering === Ordering.Unsorted) return;
  const isBanded = ordering === Ordering.YXBanded;
  for (let i = 4; i < rectangles.length; i += 4) {
    const right = rectangles[i] - rectangles[i - 4];
    const down = rectangles[i + 1] - rectangles[i - 3];
    const width = rectangles[i - 2] & 0xffff;
    const height = rectangles[i - 1] & 0xffff;
    let follows: boolean;
    if (down !== 0) follows = down >= (isBanded ? height : 0);
    else if (isBanded) follows = right >= width && (rectangles[i + 3] & 0xffff) === height;
    else follows = right >= 0 || ordering === Ordering.YSorted;
    if (!follows) throw new XError('Match', 0, 'the rectangles are not in the stated order');
  }
}

/** Their union, cut off where 16-bit coordinates end. */
export function regionOfRectangles(rectangles: Coordinates): Region {
  const rects: Rect[] = [];
  for (let i = 0; i < rectangles.length; i += 4) {
    const x = rectangles[i];
    const y = rectangles[i + 1];
    const width = Math.min(rectangles[i + 2] & 0xffff, 0x7fff - x);
    rects.push({ x, y, width, height: Math.min(rectangles[i + 3] & 0xffff, 0x7fff - y) });
  }
  return orBadAlloc(() => Region.fromRects(rects));
}

/** The set pixels of a bitmap. */
export function regionOfBitmap(bitmap: Surface): Region {
  return orBadAlloc(() => Region.fromBitmap(bitmap));
}
