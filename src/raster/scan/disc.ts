// The discs of round caps and round joins.
import type { Pen } from '../spans.js';
import { CapStyle, JoinStyle, LineStyle } from '../styles.js';
import { crossing, in32Bits, type Side } from './convex.js';
import type { Target } from './coverage.js';

/** A line across a disc, counted from the pixel (x, y). It acts only from the row of its upper corner down. */
export interface Cut extends Side {
  readonly x: number;
  readonly y: number;
  readonly firstRow: number;
}

/** Keeps what lies behind a face that points along (dx, dy), stands at x·dx + y·dy = level and reaches up to topY. */
export function cutBehind(x: number, y: number, dx: number, dy: number, level: number, topY: number): Cut {
  return { x, y, ...in32Bits({ dx: -dy, dy: dx, level }, Math.ceil(topY)), firstRow: y + Math.ceil(topY) };
}

/** Past this width a disc is never walked, so that its cost is that of its visible rows. */
const MAX_WALKED_WIDTH = 512;

/**
 * Xvfb draws whole discs when caps and joins are both round, for round joins between other caps than Butt,
 * and on solid lines of width 1 or 2. Otherwise it draws only the part that the lines leave bare.
 */
function cutsDiscs({ width, lineStyle, capStyle, joinStyle }: Pen): boolean {
  if (lineStyle === LineStyle.Solid && width <= 2) return false;
  return capStyle === (joinStyle === JoinStyle.Round ? CapStyle.Butt : CapStyle.Round);
}

class Disc {
  private top: number;
  private bottom: number;

  constructor(
    private readonly target: Target,
    private readonly cuts: readonly Cut[],
  ) {
    this.top = target.top;
    this.bottom = target.bottom;
    // Above a cut's corner the disc is all kept or all dropped. Of two cuts that drop it, the higher one counts.
    let firstKept = Number.POSITIVE_INFINITY;
    for (const { dx, dy, firstRow } of cuts) {
      if (dy === 0 && dx < 0) this.bottom = Math.min(this.bottom, firstRow + 1);
      else if (dx > 0 || (dx === 0 && dy > 0)) firstKept = Math.min(firstKept, firstRow);
    }
    if (firstKept !== Number.POSITIVE_INFINITY) this.top = Math.max(this.top, firstKept);
  }

  /** Exact when the centre is a pixel's. */
  fillByRoots(x: number, y: number, radius: number): void {
    const end = Math.min(Math.ceil(y + radius), this.bottom);
    for (let row = Math.max(Math.ceil(y - radius), this.top); row < end; row++) {
      const reach = Math.sqrt(Math.max(0, radius * radius - (row - y) * (row - y)));
      this.row(row, Math.ceil(x - reach), reach === 0 ? Math.floor(x) + 1 : Math.ceil(x + reach));
    }
  }

  /**
   * A dash's cap often passes through a pixel's centre, such as the line's own start, and then rounding decides.
   * Xvfb's choice is that of running sums of r² − distance², carried down each side from the top.
   * On the way out it always counts the pixel left of the centre, if that is the nearest.
   */
  fillByWalk(x: number, y: number, radius: number): void {
    const column = Math.floor(x);
    const row = Math.ceil(y);
    const offsetX = x - column;
    const offsetY = y - row;
    const leftSlope = 2 * offsetX + 1;
    const rightSlope = 2 * offsetX - 1;
    const rowSlope = 2 * offsetY - 1;
    let rise = Math.floor(radius - offsetY + 1);
    let left = offsetX < 0.5 ? 0 : 1;
    let right = 0;
    let leftRoom = radius * radius - (rise + offsetY) * (rise + offsetY) - offsetX * offsetX;
    let rightRoom = leftRoom + rightSlope;
    if (left === 0) leftRoom -= leftSlope;
    for (const widest = offsetY < -0.5 ? 1 : 0; rise > widest; rise--) {
      leftRoom += 2 * rise + rowSlope;
      rightRoom += 2 * rise + rowSlope;
      while (leftRoom >= 0) leftRoom += 2 * --left - leftSlope;
      while (rightRoom > 0) rightRoom += rightSlope - 2 * ++right;
      this.row(row - rise + 1, column + left, column + right + 1);
    }
    // From here the sums are those of the outermost pixels inside, not of the first outside.
    leftRoom -= 2 * left - leftSlope;
    rightRoom -= rightSlope - 2 * right;
    for (const lowest = Math.floor(-offsetY - radius + 1); rise > lowest; rise--) {
      leftRoom += 2 * rise + rowSlope;
      rightRoom += 2 * rise + rowSlope;
      while (leftRoom < 0 && left <= 0) leftRoom -= 2 * ++left - leftSlope;
      while (rightRoom <= 0 && right >= 0) rightRoom -= rightSlope - 2 * --right;
      this.row(row - rise + 1, column + left, column + right + 1);
    }
  }

  private row(y: number, x1: number, x2: number): void {
    if (y < this.top || y >= this.bottom) return;
    let from = x1;
    let to = x2;
    for (const cut of this.cuts) {
      if (cut.dy === 0 || y < cut.firstRow) continue;
      if (cut.dy > 0) to = Math.min(to, cut.x + crossing(cut, y - cut.y));
      else from = Math.max(from, cut.x + crossing(cut, y - cut.y));
    }
    if (from < to) this.target.span(y | 0, from | 0, to | 0);
  }
}

/** Fills a disc as wide as the pen. */
export function fillDisc(target: Target, pen: Pen, x: number, y: number, cuts: readonly Cut[]): void {
  const radius = pen.width / 2;
  if (x + radius < target.left || x - radius > target.right + 1) return;
  if (y + radius < target.top || y - radius > target.bottom) return;
  const disc = new Disc(target, cutsDiscs(pen) ? cuts : []);
  if (pen.width > MAX_WALKED_WIDTH || (Number.isInteger(x) && Number.isInteger(y))) disc.fillByRoots(x, y, radius);
  else disc.fillByWalk(x, y, radius);
  target.endPart?.();
}
