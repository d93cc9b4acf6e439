// The discs of round caps and round joins.
import type { Pen } from '../spans.js';
import { CapStyle, JoinStyle, LineStyle } from '../styles.js';
import { crossing, type Side } from './convex.js';
import type { Target } from './coverage.js';
import { in32Bits } from './overflow.js';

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

/**
 * Xvfb draws whole discs when caps and joins are both round, for round joins between other caps than Butt,
 * and on solid lines of width 1 or 2. Otherwise it draws only the part that the lines leave bare.
 */
function cutsDiscs({ width, lineStyle, capStyle, joinStyle }: Pen): boolean {
  if (lineStyle === LineStyle.Solid && width <= 2) return false;
  return capStyle === (joinStyle === JoinStyle.Round ? CapStyle.Butt : CapStyle.Round);
}

/** A pixel whose r² − d² is smaller than this share of r² is on the edge, but for rounding. */
const TIE = 2 ** -44;

/**
 * r² − d² for a pixel on the edge of a disc, where only rounding is left of it. Xvfb's ties do not follow the distance
 * itself, but a running sum that starts above the disc and goes down the edge, pixel by pixel.
 */
function slackAtTie(x: number, y: number, radius: number, pixelX: number, pixelY: number, outward: number): number {
  const offsetX = x - Math.floor(x);
  const offsetY = y - Math.ceil(y);
  let column = 0;
  let height = Math.floor(radius - offsetY + 1);
  let slack = radius * radius - (height + offsetY) * (height + offsetY) - offsetX * offsetX;
  const step = (way: number): void => {
    slack += way * (2 * offsetX - way - 2 * column);
    column += way;
  };
  if (outward > 0 || offsetX < 0.5) step(outward);
  for (const last = Math.ceil(y) - pixelY; height > last; height--) {
    // The sum keeps just outside the edge while the disc widens, and just inside it afterwards.
    if (height + offsetY >= -0.5) while (slack > 0) step(outward);
    if (height + offsetY < 0.5) while (slack < 0 && outward * column > 0) step(-outward);
    slack += 2 * height + (2 * offsetY - 1);
  }
  for (const goal = pixelX - Math.floor(x); column !== goal; ) step(Math.sign(goal - column));
  return slack;
}

/**
 * Relative coordinates can add up to this row, which wraps round to 0. A cut disc that passes it has no lower half on
 * Xvfb. Its middle row goes on instead, for as far as the centre is past.
 */
const WRAPPING_ROW = 65536;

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

  /**
   * A pixel on the edge belongs to the disc if the inside lies to its right. A dash's cap often passes through a pixel's
   * centre, which a square root would blur, so the pixel nearest each edge is tested by its distance.
   */
  fill(x: number, y: number, radius: number): void {
    // With a pixel for its centre, a disc's distances are exact.
    const tie = Number.isInteger(x) && Number.isInteger(y) ? 0 : radius * radius * TIE;
    const wraps = this.cuts.length > 0 && y + radius > WRAPPING_ROW;
    const end = Math.min(Math.floor(y + (wraps ? Math.max(0, y - WRAPPING_ROW) : radius)) + 1, this.bottom);
    for (let row = Math.max(Math.ceil(y - radius), this.top); row < end; row++) {
      const drop = wraps ? Math.min(0, row - y) : row - y;
      const room = radius * radius - drop * drop;
      const reach = Math.sqrt(Math.max(0, room));
      const [left, right] = [Math.round(x - reach), Math.round(x + reach)];
      let leftSlack = room - (left - x) * (left - x);
      let rightSlack = room - (right - x) * (right - x);
      if (Math.abs(leftSlack) < tie) leftSlack = slackAtTie(x, y, radius, left, row, -1);
      if (Math.abs(rightSlack) < tie) rightSlack = slackAtTie(x, y, radius, right, row, 1);
      const hasLeft = leftSlack >= 0;
      const hasRight = rightSlack > 0 || (room === 0 && right === x && row < y);
      const [from, to] = [hasLeft ? left : left + 1, hasRight ? right + 1 : right];
      // Where the upper half slips between two pixels, Xvfb still paints the left one, if that is the nearer.
      if (from >= to && row <= Math.round(y) && x - Math.floor(x) < 0.5)
        this.row(row, Math.floor(x), Math.floor(x) + 1);
      else this.row(row, from, to);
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
  disc.fill(x, y, radius);
  target.endPart?.();
}
