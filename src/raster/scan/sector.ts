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
    // The ellipse's normal at (x, y) points along (b²x, a²y).
    const [normalX, normalY] = [b * b * x, a * a * y];
    const length = Math.sqrt(normalX * normalX + normalY * normalY);
    const acrossX = (reach * normalX) / length;
    const acrossY = (reach * normalY) / length;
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

/**
 * The part of a ring that is swept between two spokes of one quarter. At each height it is bounded by the ring's edges
 * where the sector has them, and else by its spokes.
 */
export class Sector {
  readonly bottom: number;
  readonly top: number;
  private readonly innerTop: number;

  constructor(
    private readonly ring: Ring,
    private readonly low: Spoke,
    private readonly high: Spoke,
  ) {
    const turnsBack = low.lift < ring.cusp && ring.cusp < high.lift;
    const turn = turnsBack ? ring.edgeY(ring.cusp, -1) : low.inner.y;
    this.bottom = Math.min(low.inner.y, high.inner.y, turn);
    this.innerTop = Math.max(low.inner.y, high.inner.y, turn);
    this.top = high.outer.y;
  }

  /** Whether the ring has no hole at this height, so that the sector reaches the vertical axis. */
  reachesAxis(y: number): boolean {
    return y >= 0 && y <= this.innerTop && !this.startsAtSpoke(y) && this.ring.innerX(y) <= 0;
  }

  leftX(y: number): number {
    const { ring, low, high } = this;
    if (y > this.innerTop) return this.spokeLimit(y, high, low, 1);
    if (y < 0) return this.belowAxis(y);
    if (this.startsAtSpoke(y)) return Math.min(high.xAt(0), ring.a - ring.reach);
    const x = ring.innerX(y);
    // Near the top of a tall ellipse the inner edge passes each height twice, and the sector may hold only one pass.
    const isTwice = ring.a < ring.b && y >= ring.b - ring.reach && ring.passesAxis(x);
    return isTwice && y < low.outer.y && (low.lift > ring.cusp || y < low.inner.y)
      ? ring.solve(y, -1, 1, ring.cusp)
      : x;
  }

  rightX(y: number): number {
    const { low, high } = this;
    return low.outer.y <= y ? this.ring.outerX(y) : this.spokeLimit(y, low, high, -1);
  }

  /** Whether the upper spoke reaches down across the horizontal axis, right of the centre. */
  private startsAtSpoke(y: number): boolean {
    return y === 0 && this.high.crosses(0) && this.high.xAt(0) > 0;
  }

  private belowAxis(y: number): number {
    const { ring, low, high } = this;
    const { a, b, reach, cusp } = ring;
    if (a === b) return -Math.sqrt((a - reach) * (a - reach) - y * y);
    let x: number;
    if (a < b) x = ring.solve(y, -1, 1, cusp);
    else x = ring.solve(y, -1, cusp, high.lift > cusp && y <= high.inner.y ? 1 : 0);
    if (high.crosses(y)) x = Math.min(x, high.xAt(y));
    return low.crosses(y) ? Math.min(x, low.xAt(y)) : x;
  }

  /** The least (way 1) or greatest (way -1) x at which the sector's spokes cross a height. */
  private spokeLimit(y: number, near: Spoke, far: Spoke, way: number): number {
    const x = this.evoluteX(y, way) ?? (near.crosses(y) || far.isLevel ? near : far).xAt(y);
    if (!far.crosses(y)) return x;
    return way > 0 ? Math.min(x, far.xAt(y)) : Math.max(x, far.xAt(y));
  }

  /**
   * Spokes touch the ellipse's evolute, x = (a² − b²)·cos³/a and y = (b² − a²)·sin³/b. It bounds them on the left
   * in a tall ellipse and on the right in a flat one.
   */
  private evoluteX(y: number, way: number): number | undefined {
    const { a, b } = this.ring;
    const excess = b * b - a * a;
    if (way * excess <= 0 || way * y <= 0) return undefined;
    const lift = cubeRoot((b * y) / excess);
    if (lift < this.low.lift || lift > this.high.lift) return undefined;
    const cosineSquared = 1 - lift * lift;
    return (-excess * cosineSquared * Math.sqrt(cosineSquared)) / a;
  }
}
