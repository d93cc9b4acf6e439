import type { Point } from '../../support/geometry.js';
import type { Ring } from './ring.js';
import { cosineOfDegrees, cubeRoot, sineOfDegrees } from './trigonometry.js';

/** The line's width laid across the ellipse at one angle of the upper right quarter, with y upwards. */
export class Spoke {
  readonly centre: Point;
  readonly inner: Point;
  readonly outer: Point;
  readonly lift: number;
  private readonly slope: number;
  private readonly intercept: number;

  constructor({ a, b, reach }: Ring, angle: number) {
    this.lift = sineOfDegrees(angle / 64);
    const y = this.lift * b;
    const x = a === b && angle === 45 * 64 ? y : cosineOfDegrees(angle / 64) * a;
    const length = Math.sqrt(x * x * (b * b * (b * b)) + y * y * (a * a * (a * a)));
    const acrossX = (x * (b * b * reach)) / length;
    const acrossY = (y * (a * a * reach)) / length;
    this.centre = { x, y };
    this.inner = { x: x - acrossX, y: y - acrossY };
    this.outer = { x: x + acrossX, y: y + acrossY };
    this.slope = (this.inner.x - this.outer.x) / (this.inner.y - this.outer.y);
    this.intercept = this.inner.x - this.inner.y * this.slope;
  }

  get isLevel(): boolean {
    return this.inner.y === this.outer.y;
  }

  crosses(y: number): boolean {
    return !this.isLevel && this.inner.y <= y && y <= this.outer.y;
  }

  xAt(y: number): number {
    return this.slope * y + this.intercept;
  }
}

/** The part of a ring between two spokes of one quarter. */
export class Sector {
  readonly bottom: number;
  readonly top: number;
  /** The result of `measure`. */
  from = 0;
  to = 0;
  isToAxis = false;
  hasTail = false;
  private readonly innerBottom: number;
  private readonly innerTop: number;

  constructor(
    private readonly ring: Ring,
    private readonly low: Spoke,
    private readonly high: Spoke,
  ) {
    const heights = [low.inner.y, high.inner.y];
    if (low.lift < ring.cusp && ring.cusp < high.lift) heights.push(ring.edgeY(ring.cusp, -1));
    this.innerBottom = Math.min(...heights);
    this.innerTop = Math.max(...heights);
    this.bottom = this.innerBottom;
    this.top = high.outer.y;
  }

  /** Finds the stretch from ≤ x < to that the sector has at height y. */
  measure(y: number): void {
    const { ring, low, high } = this;
    this.isToAxis = false;
    if (y < this.innerBottom || y > this.innerTop) {
      this.from = this.border(y, high, low, 1);
    } else if (y < 0) {
      this.from = this.tail(y);
    } else {
      this.from = ring.innerX(y);
      const hasTail = ring.width & 1 ? this.from <= -0.5 : this.from < 0;
      this.isToAxis = this.from <= 0;
      this.hasTail = hasTail;
      if (
        hasTail &&
        y < low.outer.y &&
        ring.a < ring.b &&
        y >= ring.b - ring.reach &&
        (low.lift > ring.cusp || y < low.inner.y)
      ) {
        this.from = ring.solve(y, -1, 1, ring.cusp);
      }
      if (y === 0 && high.crosses(0) && high.xAt(0) > 0) {
        this.isToAxis = false;
        this.from = Math.min(high.xAt(0), ring.a - ring.reach);
      }
    }
    this.to = low.outer.y <= y ? ring.outerX(y) : this.border(y, low, high, -1);
  }

  private tail(y: number): number {
    const { ring, low, high } = this;
    const { a, b, reach, cusp } = ring;
    let x: number;
    if (a === b) return -Math.sqrt((a - reach) * (a - reach) - y * y);
    if (a < b) x = ring.solve(y, -1, 1, cusp);
    else if (high.lift > cusp && y <= high.inner.y) x = ring.solve(y, -1, cusp, 1);
    else x = ring.solve(y, -1, cusp, 0);
    if (high.crosses(y)) x = Math.min(x, high.xAt(y));
    if (low.crosses(y)) x = Math.min(x, low.xAt(y));
    return x;
  }

  /** The left (way 1) or right (way -1) limit at a height where no edge of the ring gives it. */
  private border(y: number, near: Spoke, far: Spoke, way: number): number {
    const { a, reach } = this.ring;
    let x = this.envelope(y, way);
    if (x === undefined) {
      if (near.crosses(y)) x = near.xAt(y);
      else x = far.isLevel ? a - reach : far.xAt(y);
    }
    if (!far.crosses(y)) return x;
    return way > 0 ? Math.min(x, far.xAt(y)) : Math.max(x, far.xAt(y));
  }

  /** Where neighbouring spokes cross each other at height y, if that is within the sector and bounds it this way. */
  private envelope(y: number, way: number): number | undefined {
    const { a, b } = this.ring;
    if (a === b) return undefined;
    const focus = b * b - a * a;
    const cube = (b * b * b * b * y) / focus;
    const touch = Math.sign(cube) * cubeRoot(Math.abs(cube));
    if (touch < this.low.centre.y || touch > this.high.centre.y) return undefined;
    const bend = touch * touch * touch * focus - b * b * y * (3 * touch * touch - 2 * b * b);
    if (way * bend <= 0) return undefined;
    return ((b * b * y - touch * focus) * Math.sqrt(b * b - touch * touch)) / (a * b * touch);
  }
}
