import type { Coordinates, SpanSink } from '../spans.js';
import { ArcMode } from '../styles.js';
import { type Arc, readArcs } from './arc.js';
import { cosine, FULL_TURN, HALF_TURN, QUARTER_TURN, sine, withinTurn } from './trigonometry.js';

/** Xvfb rounds the direction of a straight side to whole numbers, the greater of which is this. */
const SLOPE_SCALE = 32768;

/**
 * The pixels to the left of a directed line, as one faces along it on the screen: those with x·dy − y·dx above `level`,
 * counted from the corner of the arc's box. Pixels on the line belong to the side on their right, or else below them.
 */
class HalfPlane {
  from = 0;
  to = 0;

  constructor(
    private readonly dx: number,
    private readonly dy: number,
    private readonly level: number,
  ) {}

  /** Sets `from` and `to` to the part of a span that lies in the half plane. */
  cut(y: number, from: number, to: number): void {
    const { dx, dy, level } = this;
    this.from = from;
    this.to = to;
    if (dy === 0) {
      if (dx < 0 ? -y * dx < level : -y * dx <= level) this.to = from;
      return;
    }
    const crossing = Math.ceil((level + y * dx) / dy);
    if (dy > 0) this.from = Math.max(from, crossing);
    else this.to = Math.min(to, crossing);
  }
}

function scaled(part: number, other: number): number {
  const size = Math.floor((Math.abs(part) * SLOPE_SCALE) / Math.max(Math.abs(part), Math.abs(other)) + 0.5);
  return part < 0 ? -size : size;
}

/** The side of the radius at `angle` towards greater angles (turn 1) or smaller ones (turn -1). */
function besideRadius({ width, height }: Arc, angle: number, turn: number): HalfPlane {
  const x = cosine(angle) * width * turn;
  const y = -sine(angle) * height * turn;
  const dx = scaled(x, y);
  const dy = scaled(y, x);
  return new HalfPlane(dx, dy, (width * dy - height * dx) / 2);
}

function beyondChord({ width, height }: Arc, from: number, to: number): HalfPlane {
  const x1 = (cosine(from) * width) / 2;
  const y1 = (-sine(from) * height) / 2;
  const x2 = (cosine(to) * width) / 2;
  const y2 = (-sine(to) * height) / 2;
  const isExact = from % QUARTER_TURN === 0 && to % QUARTER_TURN === 0;
  const dx = isExact ? 2 * (x1 - x2) : scaled(x1 - x2, y1 - y2);
  const dy = isExact ? 2 * (y1 - y2) : scaled(y1 - y2, x1 - x2);
  return new HalfPlane(dx, dy, ((x1 + x2 + width) * dy - (y1 + y2 + height) * dx) / 2);
}

/** Fills the pixels whose centres lie in the ellipse, and in both half planes or, with `isUnion`, in either. */
function fillEllipse(sink: SpanSink, arc: Arc, first?: HalfPlane, second?: HalfPlane, isUnion = false): void {
  const { x, y, width, height } = arc;
  const end = Math.min(height, sink.bottom - y);
  for (let row = Math.max(0, sink.top - y); row < end; row++) {
    const reach = (width * Math.sqrt(row * (height - row))) / height;
    const from = Math.ceil(width / 2 - reach);
    // The topmost point, when it is a pixel's centre, has the inside below it.
    const to = row === 0 ? (width >> 1) + 1 : Math.ceil(width / 2 + reach);
    if (!first) {
      if (from < to) sink.span(y + row, x + from, x + to);
      continue;
    }
    first.cut(row, from, to);
    if (second && isUnion) {
      second.cut(row, from, to);
      if (second.from < second.to) {
        if (first.from < first.to && first.from <= second.to && second.from <= first.to) {
          first.from = Math.min(first.from, second.from);
          first.to = Math.max(first.to, second.to);
        } else {
          sink.span(y + row, x + second.from, x + second.to);
        }
      }
    } else if (second) {
      second.cut(row, first.from, first.to);
      first.from = second.from;
      first.to = second.to;
    }
    if (first.from < first.to) sink.span(y + row, x + first.from, x + first.to);
  }
}

/** PolyFillArc. */
export function fillArcs(sink: SpanSink, arcs: Coordinates, arcMode: number): void {
  for (const arc of readArcs(arcs)) {
    if (arc.width === 0 || arc.height === 0 || arc.sweep === 0) continue;
    if (arc.x >= sink.right || arc.x + arc.width < sink.left) continue;
    const sweep = Math.abs(arc.sweep);
    if (sweep >= FULL_TURN) {
      fillEllipse(sink, arc);
      continue;
    }
    const from = withinTurn(arc.start + Math.min(0, arc.sweep));
    const to = withinTurn(from + sweep);
    if (arcMode === ArcMode.Chord) fillEllipse(sink, arc, beyondChord(arc, from, to));
    else fillEllipse(sink, arc, besideRadius(arc, from, 1), besideRadius(arc, to, -1), sweep > HALF_TURN);
  }
}
