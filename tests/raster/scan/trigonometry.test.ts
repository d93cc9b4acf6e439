import { expect, it } from 'vitest';
import {
  arcsineDegrees,
  cosine,
  cubeRoot,
  degreesOf,
  HALF_TURN,
  sine,
  sineOfDegrees,
} from '../../../src/raster/scan/trigonometry.js';
import { Random } from '../../../tools/support/random.js';

it("agrees with the engine's functions to the last few bits", () => {
  const random = new Random('trigonometry');
  for (let round = 0; round < 1000; round++) {
    const angle = random.int(-50000, 50000);
    const [x, y, share] = [random.int(-999, 999) / 7, random.int(-999, 999) / 7, random.int(1, 1000) / 1000];
    expect(sine(angle)).toBeCloseTo(Math.sin((angle * Math.PI) / HALF_TURN), 14);
    expect(cosine(angle)).toBeCloseTo(Math.cos((angle * Math.PI) / HALF_TURN), 14);
    expect(degreesOf(y, x)).toBeCloseTo((Math.atan2(y, x) * 180) / Math.PI, 12);
    expect(arcsineDegrees(share)).toBeCloseTo((Math.asin(share) * 180) / Math.PI, 12);
    expect(cubeRoot(Math.abs(x * share))).toBeCloseTo(Math.cbrt(Math.abs(x * share)), 13);
  }
});

it('is exact on the axes, and rounds as C does beside a half', () => {
  expect([0, 1, 2, 3].map((quarter) => sine((quarter * HALF_TURN) / 2))).toEqual([0, 1, 0, -1]);
  expect(sineOfDegrees(30)).toBe(0.49999999999999994);
  expect(cosine(60 * 64)).toBe(0.5000000000000001);
});
