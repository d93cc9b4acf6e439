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
class Side {
  readonly isUpright: boolean;
  private readonly topX: number;
  private readonly topY: number;
  private readonly height: number;
  private readonly whole: number;
  private readonly fraction: number;
  private readonly driftY: number;
  private readonly startsAfresh: boolean;

  constructor(line: Line, startY: number) {
    const top = line[1] <= line[3] ? 0 : 2;
    const run = line[2 - top] - line[top];
    this.isUpright = run === 0;
    this.topX = line[top];
    this.topY = line[top + 1];
    this.height = line[3 - top] - this.topY;
    this.whole = (run / this.height) | 0;
    this.fraction = run % this.height;
    this.startsAfresh = startY === this.topY || this.drift(startY - this.topY) === 0;
    this.driftY = this.startsAfresh ? startY : this.topY;
  }

  at(y: number): number {
    const drift = this.startsAfresh && y === this.driftY ? 0 : this.drift(y - this.driftY);
    return (this.topX + Math.imul(y - this.topY, this.whole) + drift) | 0;
  }

  private drift(distance: number): number {
    const { fraction } = this;
    return floorQuotient(distance, fraction, fraction > 0 ? -1 : 0, this.height);
  }
}

/** Counts the samples that trapezoids cover in a mask of depth 1, 4 or 8 whose corner lies at (left, top). */
export class Coverage {
  private readonly rows: SampleAxis;
  private readonly columns: SampleAxis;
  private readonly bias: number;
  /** How a row's coverage changes from each pixel to the next, summed over its lines of samples. */
  private readonly changes: number[];

  /** `origin` is the corner of the mask that X.Org would make, on which the sides' rounding and overflow depend. */
  constructor(
    private readonly mask: Surface,
    private readonly left: number,
    private readonly top: number,
    private readonly origin: Point,
  ) {
    const { depth } = mask;
    const side = 1 << (depth >> 1);
    this.rows = new SampleAxis(depth === 1 ? 1 : side - 1);
    this.columns = new SampleAxis(depth === 1 ? 1 : side + 1);
    // A sample that lies just on a side is inside the left one of two shapes, or with one sample the right one.
    this.bias = depth === 1 ? this.columns.first - 1 : this.columns.first;
    this.changes = new Array(mask.width + 1).fill(0);
  }

  /** The sums saturate. */
  add(trapezoid: Trapezoid): void {
    const { rows, mask, origin, top } = this;
    const start = rows.indexAt(Math.max(trapezoid.top, origin.y * FIXED_ONE));
    const end = Math.min(rows.indexAt(trapezoid.bottom), (top + mask.height) * rows.count);
    const leftSide = new Side(trapezoid.left, rows.positionOf(start));
    const rightSide = new Side(trapezoid.right, rows.positionOf(start));
    const isBox = leftSide.isUpright && rightSide.isUpright;
    const originX = origin.x * FIXED_ONE;
    const shift = (origin.x - this.left) * FIXED_ONE;
    const limit = mask.width * FIXED_ONE - 1;
    for (let index = Math.max(start, top * rows.count); index < end; ) {
      const row = Math.floor(index / rows.count);
      const lines = (Math.min((row + 1) * rows.count, end) - index) | 0;
      // In a box, one line of samples stands for all in its row.
      const weight = isBox ? lines : 1;
      let first = mask.width;
      let last = -1;
      for (let line = 0, y = rows.positionOf(index); line < lines; line += weight, y += rows.step) {
        const from = Math.max(((leftSide.at(y) - originX) | 0) + shift, 0);
        const to = Math.min(((rightSide.at(y) - originX) | 0) + shift, limit);
        if (from >= to) continue;
        this.mark(from | 0, weight);
        this.mark(to | 0, -weight);
        first = Math.min(first, from >> 16);
        last = Math.max(last, to >> 16);
      }
      if (first <= last) this.sumRow(((row - top) * mask.width) | 0, first, last);
      index += lines;
    }
  }

  private mark(x: number, weight: number): void {
    const { changes, columns } = this;
    const before = (((x & 0xffff) + this.bias) / columns.step) | 0;
    changes[x >> 16] += Math.imul(weight, columns.count - before);
    changes[(x >> 16) + 1] += Math.imul(weight, before);
  }

  private sumRow(start: number, first: number, last: number): void {
    const { changes } = this;
    const { pixels } = this.mask;
    const full = this.rows.count * this.columns.count;
    for (let x = first, coverage = 0; x <= last; x++) {
      coverage += changes[x];
      changes[x] = 0;
      pixels[start + x] = Math.min((pixels[start + x] + coverage) | 0, full);
    }
    changes[last + 1] = 0;
  }
}
