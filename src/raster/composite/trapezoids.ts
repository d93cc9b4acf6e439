// Antialiased shapes as RENDER defines them: coverage is a count of sample points on a regular grid in each pixel.
import type { Point } from '../../support/geometry.js';
import type { Surface } from '../surface.js';
import { FIXED_ONE } from './source.js';

/** Two points on a side, in fixed point: x, y, x, y. */
export type Line = readonly [number, number, number, number];

export interface Trapezoid {
  readonly top: number;
  readonly bottom: number;
  readonly left: Line;
  readonly right: Line;
}

export type FixedPoint = readonly [number, number];

export function hasArea({ top, bottom, left, right }: Trapezoid): boolean {
  return bottom > top && left[1] !== left[3] && right[1] !== right[3];
}

/** Cuts a triangle in two at the height of its middle corner. */
export function splitTriangle(corners: readonly FixedPoint[]): Trapezoid[] {
  const [apex, a, b] = corners.toSorted((p, q) => p[1] - q[1] || p[0] - q[0]);
  const cross = BigInt(a[0] - apex[0]) * BigInt(b[1] - apex[1]) - BigInt(b[0] - apex[0]) * BigInt(a[1] - apex[1]);
  const [left, right] = cross < 0 ? [a, b] : [b, a];
  const upper: Trapezoid = { top: apex[1], bottom: a[1], left: [...apex, ...left], right: [...apex, ...right] };
  const base: Line = [...a, ...b];
  return [upper, { ...upper, top: a[1], bottom: b[1], ...(left === a ? { left: base } : { right: base }) }];
}

/** Evenly spaced samples along one side of a pixel. */
class SampleAxis {
  readonly step: number;
  readonly first: number;

  constructor(readonly count: number) {
    this.step = Math.floor(FIXED_ONE / count);
    this.first = (FIXED_ONE - (count - 1) * this.step) >> 1;
  }

  /** Samples are numbered on through the pixels. This is the first at or after a fixed-point position. */
  indexAt(position: number): number {
    const pixel = Math.floor(position / FIXED_ONE);
    return (
      pixel * this.count + Math.min(Math.ceil((position - pixel * FIXED_ONE - this.first) / this.step), this.count)
    );
  }

  positionOf(index: number): number {
    const pixel = Math.floor(index / this.count);
    return pixel * FIXED_ONE + this.first + (index - pixel * this.count) * this.step;
  }
}

/** ⌊(a × b + c) / divisor⌋, exact beyond the reach of a double. */
function floorQuotient(a: number, b: number, c: number, divisor: number): number {
  if (Math.abs(a * b) < 2 ** 52) return Math.floor((a * b + c) / divisor);
  const total = BigInt(a) * BigInt(b) + BigInt(c);
  return Number((total < 0 ? total - BigInt(divisor - 1) : total) / BigInt(divisor));
}

/**
 * A side's x at any y from `startY` on, rounded down to a fixed-point unit; strictly so if it leans right.
 * When the slope's fraction has not yet moved it at `startY`, Xvfb's pixels show the fraction counted from there.
 */
function sideOf([x1, y1, x2, y2]: Line, startY: number): (y: number) => number {
  const [topX, topY, run, height] = y1 <= y2 ? [x1, y1, x2 - x1, y2 - y1] : [x2, y2, x1 - x2, y1 - y2];
  const whole = Math.trunc(run / height);
  const fraction = run % height;
  const drift = (distance: number): number => floorQuotient(distance, fraction, fraction > 0 ? -1 : 0, height);
  if (startY !== topY && drift(startY - topY) !== 0) return (y) => topX + Math.imul(y - topY, whole) + drift(y - topY);
  return (y) => topX + Math.imul(y - topY, whole) + (y === startY ? 0 : drift(y - startY));
}

/**
 * Adds a trapezoid's coverage to a mask of depth 1, 4 or 8 whose corner lies at (left, top), saturating.
 * `origin` is the corner of the mask that X.Org would make, on which the sides' rounding and overflow depend.
 */
export function addCoverage(mask: Surface, left: number, top: number, trapezoid: Trapezoid, origin: Point): void {
  const { pixels, width, height, depth } = mask;
  const side = 1 << (depth >> 1);
  const rows = new SampleAxis(depth === 1 ? 1 : side - 1);
  const columns = new SampleAxis(depth === 1 ? 1 : side + 1);
  const full = rows.count * columns.count;
  // A sample that lies just on a side is inside the left one of two shapes, or with one sample the right one.
  const bias = depth === 1 ? columns.first - 1 : columns.first;

  const start = rows.indexAt(Math.max(trapezoid.top, origin.y * FIXED_ONE));
  const end = Math.min(rows.indexAt(trapezoid.bottom), (top + height) * rows.count);
  const leftSide = sideOf(trapezoid.left, rows.positionOf(start));
  const rightSide = sideOf(trapezoid.right, rows.positionOf(start));
  const inMask = (x: number): number => ((x - origin.x * FIXED_ONE) | 0) + (origin.x - left) * FIXED_ONE;
  // How a row's coverage changes from each pixel to the next, summed over its lines of samples.
  const changes = new Int32Array(width + 1);
  let first = width;
  let last = -1;
  const markSide = (x: number, sign: number): void => {
    const before = (((x & 0xffff) + bias) / columns.step) | 0;
    changes[x >> 16] += sign * (columns.count - before);
    changes[(x >> 16) + 1] += sign * before;
  };
  for (let index = Math.max(start, top * rows.count); index < end; index++) {
    const y = rows.positionOf(index);
    const from = Math.max(inMask(leftSide(y)), 0);
    const to = Math.min(inMask(rightSide(y)), width * FIXED_ONE - 1);
    if (from < to) {
      markSide(from, 1);
      markSide(to, -1);
      first = Math.min(first, from >> 16);
      last = Math.max(last, to >> 16);
    }
    if (first > last || (index + 1 < end && (index + 1) % rows.count !== 0)) continue;
    const row = (Math.floor(y / FIXED_ONE) - top) * width;
    for (let x = first, coverage = 0; x <= last; x++) {
      coverage += changes[x];
      pixels[row + x] = Math.min(pixels[row + x] + coverage, full);
    }
    changes.fill(0, first, last + 2);
    first = width;
    last = -1;
  }
}
