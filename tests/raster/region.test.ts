import { describe, expect, it } from 'vitest';
import { Region } from '../../src/raster/region.js';
import { fillRegion } from '../../src/raster/region-paint.js';
import { Surface } from '../../src/raster/surface.js';
import { Random } from '../../tools/support/random.js';

const SIDE = 24;

function randomRects(random) {
  return random.list(0, 6, () => ({
    x: random.int(0, 14),
    y: random.int(0, 14),
    width: random.int(0, 9),
    height: random.int(0, 9),
  }));
}

function bitmapOf(isSet) {
  return new Surface(
    SIDE,
    SIDE,
    1,
    new Uint32Array(SIDE * SIDE).map((_, i) => Number(isSet(i % SIDE, Math.floor(i / SIDE)))),
  );
}

const covers = (rects) => (px, py) =>
  rects.some(({ x, y, width, height }) => px >= x && px < x + width && py >= y && py < y + height);

describe('Region', () => {
  it.each([
    ['union', (a, b) => a || b],
    ['intersect', (a, b) => a && b],
    ['subtract', (a, b) => a && !b],
  ])('%s agrees with a bitmap, in the one canonical form', (operation, logic) => {
    const random = new Random(operation);
    for (let round = 0; round < 200; round++) {
      const [a, b] = [randomRects(random), randomRects(random)];
      const expected = bitmapOf((x, y) => logic(covers(a)(x, y), covers(b)(x, y)));
      const region = Region.fromRects(a)[operation](Region.fromRects(b));
      const painted = new Surface(SIDE, SIDE, 1);
      fillRegion(painted, region, 1);
      expect(painted.pixels.join('')).toBe(expected.pixels.join(''));
      expect(bitmapOf((x, y) => region.contains(x, y)).pixels.join('')).toBe(expected.pixels.join(''));
      expect(region.boxes).toEqual(Region.fromBitmap(expected).boxes);
    }
  });

  it('lists bands from top to bottom, and merges those that are alike', () => {
    const ring = Region.rect(0, 0, 6, 6)
      .subtract(Region.rect(2, 2, 2, 1))
      .subtract(Region.rect(2, 3, 2, 1))
      .translate(10, -1);
    expect(ring.rects()).toEqual([
      { x: 10, y: -1, width: 6, height: 2 },
      { x: 10, y: 1, width: 2, height: 2 },
      { x: 14, y: 1, width: 2, height: 2 },
      { x: 10, y: 3, width: 6, height: 2 },
    ]);
    expect(ring.extents).toEqual({ x: 10, y: -1, width: 6, height: 6 });
  });
});
