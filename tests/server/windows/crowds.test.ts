import { expect, test } from 'vitest';
import { Region } from '../../../src/raster/region.js';
import { configureWindow } from '../../../src/server/windows/configure.js';
import { mapSubwindows } from '../../../src/server/windows/mapping.js';
import { Unclaimed } from '../../../src/server/windows/unclaimed.js';
import { Random } from '../../../tools/support/random.js';
import { Desk, smallServer } from './desk.js';

test.each([1, 2, 3])('unclaimed pixels agree with the arithmetic of regions (seed %i)', (seed) => {
  const random = new Random(seed);
  const shape = (side: number) =>
    Region.fromRects(
      Array.from({ length: random.int(1, 3) }, () => ({
        x: random.int(-40, 140),
        y: random.int(-10, 60),
        width: random.int(1, side),
        height: random.int(1, side / 4),
      })),
    );
  // One area ends exactly at the end of a word.
  let left = seed === 1 ? Region.rect(3, 0, 128, 50) : shape(200).union(shape(200));
  const unclaimed = new Unclaimed(left);
  for (let count = 0; count < 60; count++) {
    const outline = shape(72);
    if (count % 3 === 0) unclaimed.remove(outline);
    else expect(unclaimed.claim(outline).boxes).toEqual(left.intersect(outline).boxes);
    left = left.subtract(outline);
    expect(unclaimed.rest.boxes).toEqual(left.boxes);
  }
});

test('each window of a crowd shows, and is clipped, where no higher one lies', () => {
  const random = new Random(4);
  const desk = new Desk(smallServer(200, 150));
  const box = desk.show(desk.server.root, [5, 5, 190, 140], { backgroundPixel: 0xffff });
  const children = Array.from({ length: 400 }, (_, index) => {
    const place = [random.int(-10, 190), random.int(-10, 140), random.int(1, 20), random.int(1, 12)];
    return desk.create(box, place, { backgroundPixel: index + 1 });
  });
  mapSubwindows(desk.client, box.id);
  for (const width of [190, 120, 195]) {
    configureWindow(desk.client, box.id, { width });
    let left = box.innerRegion();
    for (const child of children.toReversed()) {
      const share = left.intersect(child.outerRegion());
      expect(child.clip(false).boxes).toEqual(share.boxes);
      for (const { x, y } of share.rects()) expect(desk.pixel(x, y)).toBe(children.indexOf(child) + 1);
      left = left.subtract(share);
    }
    expect(box.clip(false).boxes).toEqual(left.boxes);
  }
});
