// Cuts a wide arc into dashes.
import type { Arc } from './arc.js';
import type { DashCursor } from './dashes.js';
import { cosineOfDegrees, FULL_TURN, HALF_TURN, QUARTER_TURN, sineOfDegrees, withinTurn } from './trigonometry.js';

/** A solid arc, or one dash of an arc. */
export interface Piece {
  readonly arc: Arc;
  readonly isEven: boolean;
}

/** Lengths along an ellipse, as Xvfb measures them for dashes: by chords of one degree. */
class ArcRuler {
  /** From 0° to each whole degree of a quarter. */
  private readonly lengths = new Float64Array(91);

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    let x = width / 2;
    let y = 0;
    for (let degree = 1; degree <= 90; degree++) {
      const nextX = (width / 2) * cosineOfDegrees(degree);
      const nextY = (height / 2) * sineOfDegrees(degree);
      this.lengths[degree] =
        this.lengths[degree - 1] + Math.sqrt((nextX - x) * (nextX - x) + (nextY - y) * (nextY - y));
      x = nextX;
      y = nextY;
    }
  }

  lengthTo(angle: number): number {
    const { lengths } = this;
    const quarters = Math.floor(angle / QUARTER_TURN);
    const rest = angle - quarters * QUARTER_TURN;
    const mirrored = quarters & 1 ? QUARTER_TURN - rest : rest;
    const degree = mirrored >> 6;
    const part = mirrored & 63;
    const length = lengths[degree] + (part > 0 ? ((lengths[degree + 1] - lengths[degree]) * part) / 64 : 0);
    let whole = 0;
    for (let i = 0; i < Math.abs(quarters); i++) whole += Math.sign(quarters) * lengths[90];
    return whole + (quarters & 1 ? lengths[90] - length : length);
  }

  /** The angle at a length from 0°, rounded towards the horizontal axis. */
  angleAt(length: number): number {
    const { lengths } = this;
    const quarter = lengths[90];
    if (quarter === 0) return length >= 0 ? 2 * FULL_TURN : -2 * FULL_TURN;
    let quarters = 0;
    let rest = length;
    for (; rest >= quarter; quarters++) rest -= quarter;
    for (; rest < 0; quarters--) rest += quarter;
    const mirrored = quarters & 1 ? quarter - rest : rest;
    let degree = 0;
    for (let step = 64; step > 0; step >>= 1) {
      if (degree + step < 90 && mirrored > lengths[degree + step]) degree += step;
    }
    const angle = Math.trunc(
      64 * degree + ((mirrored - lengths[degree]) / (lengths[degree + 1] - lengths[degree])) * 64,
    );
    return quarters * QUARTER_TURN + (quarters & 1 ? QUARTER_TURN - angle : angle);
  }
}

/** Half of a flat ellipse, from its left or top end to the other, is dashed in whole pixels as a line is. */
function cutStraight(arc: Arc, dash: DashCursor, isUpright: boolean): Piece[] {
  const pieces: Piece[] = [];
  const total = isUpright ? arc.height : arc.width;
  for (let done = 0; done < total; ) {
    const length = Math.min(dash.remaining, total - done);
    const part = isUpright ? { y: arc.y + done, height: length } : { x: arc.x + done, width: length };
    pieces.push({ arc: { ...arc, ...part }, isEven: dash.isEven });
    dash.advance(length);
    done += length;
  }
  return pieces;
}

export class ArcCutter {
  private ruler: ArcRuler | undefined;

  /** The dashes of an arc, gaps included, and none if it has no sweep. Moves the cursor to its end. */
  cut(arc: Arc, dash: DashCursor): Piece[] {
    if (arc.sweep === HALF_TURN) {
      if (arc.height === 0 && arc.start % FULL_TURN === HALF_TURN) return cutStraight(arc, dash, false);
      if (arc.width === 0 && arc.start % FULL_TURN === QUARTER_TURN) return cutStraight(arc, dash, true);
    }
    const { x, y, width, height } = arc;
    if (this.ruler?.width !== width || this.ruler.height !== height) this.ruler = new ArcRuler(width, height);
    const { ruler } = this;
    const pieces: Piece[] = [];
    const way = Math.sign(arc.sweep);
    let start = withinTurn(arc.start);
    const end = start + arc.sweep;
    // Each dash is measured afresh from the whole angle at which the one before ended.
    while (start !== end) {
      const before = ruler.lengthTo(start);
      let stop = ruler.angleAt(before + way * dash.remaining);
      let left = 0;
      if (way * stop > way * end) {
        stop = end;
        left = Math.max(0, Math.trunc(dash.remaining - way * (ruler.lengthTo(end) - before)));
      }
      if (way * stop <= way * start) stop = start + way;
      pieces.push({ arc: { x, y, width, height, start: withinTurn(start), sweep: stop - start }, isEven: dash.isEven });
      dash.advance(dash.remaining - left);
      start = stop;
    }
    return pieces;
  }
}
