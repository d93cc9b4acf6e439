import { cubeRoot } from './trigonometry.js';

/** Roots this close to a half pixel are taken to be on it, where the protocol's rule for ties applies. */
function snap(x: number): number {
  const half = Math.round(2 * x) / 2;
  return Math.abs(x - half) < 1e-9 ? half : x;
}

/**
 * The band that a line of some width sweeps when it is carried round an ellipse at right angles to it. All is given
 * for the upper right quarter, from the centre, with y upwards. A place on the ellipse is named by `lift`, the sine of
 * its angle.
 *
 * Where the ellipse bends more tightly than the line is wide, the inner edge runs backwards, and can leave the quarter.
 */
export class Ring {
  /** The semi-axes, and half the line's width. */
  readonly a: number;
  readonly b: number;
  readonly reach: number;
  /** The lift at which the inner edge turns back, or the end of the quarter that is nearest to doing so. */
  readonly cusp: number;
  private readonly outerRoots = new Map<number, number>();
  private readonly innerRoots = new Map<number, number>();

  constructor(
    readonly width: number,
    readonly height: number,
    readonly lineWidth: number,
  ) {
    const a = width / 2;
    const b = height / 2;
    this.a = a;
    this.b = b;
    this.reach = lineWidth / 2;
    const product = this.reach * a * b;
    const square = a === b ? 0 : (cubeRoot(product * product) - b * b) / (a * a - b * b);
    this.cusp = Math.sqrt(Math.max(0, Math.min(1, square)));
  }

  /** The point on the outer (side 1) or inner (side -1) edge. */
  edgeX(lift: number, side: number): number {
    return Math.sqrt(1 - lift * lift) * (this.a + (side * this.reach * this.b) / this.speed(lift));
  }

  edgeY(lift: number, side: number): number {
    return lift * (this.b + (side * this.reach * this.a) / this.speed(lift));
  }

  /** Where the outer edge crosses height y ≥ 0. */
  outerX(y: number): number {
    const radius = this.b + this.reach;
    if (y >= radius) return 0;
    if (this.a === this.b) return Math.sqrt(radius * radius - y * y);
    // Xvfb loses the row on which a tall ellipse's inner edge just comes to a point, all but the hole's tip.
    if (this.lineWidth * this.height === this.width * this.width && y === this.b - this.reach) return 1e-9;
    let x = this.outerRoots.get(y);
    if (x === undefined) {
      x = this.solve(y, 1, 0, 1);
      this.outerRoots.set(y, x);
    }
    return x;
  }

  /** Where the rising part of the inner edge crosses height y ≥ 0, or 0 if it does not. */
  innerX(y: number): number {
    // Xvfb rounds a circle's overshoot on this row down to whole pixels.
    if (y === 0 && this.reach > this.a)
      return this.a === this.b ? -((this.lineWidth - this.width) >> 1) : this.a - this.reach;
    const radius = this.b - this.reach;
    if (this.a === this.b) return y < radius ? Math.sqrt(radius * radius - y * y) : 0;
    let x = this.innerRoots.get(y);
    if (x === undefined) {
      const [from, to] = this.a < this.b ? [0, this.cusp] : [this.cusp, 1];
      x = from < to && y <= this.edgeY(to, -1) ? this.solve(y, -1, from, to) : 0;
      this.innerRoots.set(y, x);
    }
    return x;
  }

  /** Whether an inner edge at x has crossed the vertical axis far enough to gain a pixel. */
  passesAxis(x: number): boolean {
    return this.width & 1 ? x <= -0.5 : x < 0;
  }

  /** The x at which an edge reaches height y, between two lifts over which it rises from `low` to `high`. */
  solve(y: number, side: number, low: number, high: number): number {
    let below = low;
    let above = high;
    if (this.edgeY(above, side) <= y) return snap(this.edgeX(above, side));
    if (this.edgeY(below, side) >= y) return snap(this.edgeX(below, side));
    const { a, b } = this;
    const pull = side * this.reach * a;
    let lift = (below + above) / 2;
    for (let round = 0; round < 64; round++) {
      const speed = this.speed(lift);
      const miss = lift * (b + pull / speed) - y;
      if (miss < 0) below = lift;
      else above = lift;
      const newton = lift - miss / (b + (pull * b * b) / (speed * speed * speed));
      if (Math.abs(newton - lift) < 1e-15) break;
      lift = (newton - below) * (newton - above) < 0 ? newton : (below + above) / 2;
    }
    return snap(this.edgeX(lift, side));
  }

  /** How fast the point on the ellipse moves with its angle. */
  private speed(lift: number): number {
    const { a, b } = this;
    return Math.sqrt(b * b + (a * a - b * b) * lift * lift);
  }
}
