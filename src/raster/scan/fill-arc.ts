import type { Coordinates, SpanSink } from '../spans.js';
import { ArcMode } from '../styles.js';
import { type Arc, readArcs } from './arc.js';
import { crossing, type Side } from './convex.js';
import { cosine, FULL_TURN, HALF_TURN, QUARTER_TURN, sine, withinTurn } from './trigonometry.js';

/** Xvfb rounds the direction of a straight side to whole numbers, the greater of which is this. */
const SLOPE_SCALE = 32768;

/**
 * The pixels on the left hand of one who walks along a side, counted from the ellipse's centre rounded down.
 * Pixels on the side belong to the half on their right, or else below them.
 */
class HalfPlane implements Side {
  from = 0;
  to = 0;

  constructor(
    readonly dx: number,
    readonly dy: number,
    readonly level: number,
  ) {}

  /** Sets `from` and `to` to the part of a span that lies in the half plane. */
  cut(row: number, from: number, to: number): void {
    const { dx, dy, level } = this;
    this.from = dy > 0 ? Math.max(from, crossing(this, row)) : from;
    this.to = dy < 0 ? Math.min(to, crossing(this, row)) : to;
    if (dy === 0 && (dx < 0 ? -row * dx < level : -row * dx <= level)) this.to = from;
  }
}

/** The part of an ellipse that lies in both half planes or, with `isUnion`, in either. */
interface Slice {
  readonly first: HalfPlane;
  readonly second: HalfPlane;
  readonly isUnion: boolean;
  readonly endRow: number;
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
  return new HalfPlane(dx, dy, ((width & 1) * dy - (height & 1) * dx) / 2);
}

/**
 * On Xvfb a radius that is level only by rounding cuts nothing from its half of the ellipse, upper or lower, so the
 * slice grows to that half's end. If the slice lies in both halves, the centre's row then goes with the upper one.
 */
function pie(arc: Arc, from: number, sweep: number): Slice | undefined {
  const to = from + sweep;
  const widened = (angle: number, round: (halves: number) => number): number =>
    besideRadius(arc, withinTurn(angle), 1).dy === 0 ? round(angle / HALF_TURN) * HALF_TURN : angle;
  const start = widened(from, Math.floor);
  const end = widened(to, Math.ceil);
  if (end - start >= FULL_TURN) return undefined;
  const isUnion = end - start > HALF_TURN;
  const side = (angle: number, asked: number, turn: number): HalfPlane =>
    besideRadius(isUnion && angle !== asked ? { ...arc, height: arc.height | 1 } : arc, withinTurn(angle), turn);
  return {
    first: side(start, from, 1),
    second: side(end, to, -1),
    isUnion,
    // Xvfb ends a wedge that points up before the centre's row, even when an odd height puts that row inside it.
    endRow: from > 0 && to < HALF_TURN ? 0 : arc.height,
  };
}

function chord({ width, height }: Arc, from: number, sweep: number): Slice {
  const to = withinTurn(from + sweep);
  const x1 = (cosine(from) * width) / 2;
  const y1 = (-sine(from) * height) / 2;
  const x2 = (cosine(to) * width) / 2;
  const y2 = (-sine(to) * height) / 2;
  const isExact = from % QUARTER_TURN === 0 && to % QUARTER_TURN === 0;
  const dx = isExact ? 2 * (x1 - x2) : scaled(x1 - x2, y1 - y2);
  const dy = isExact ? 2 * (y1 - y2) : scaled(y1 - y2, x1 - x2);
  const centreX = (width & 1) / 2;
  const centreY = (height & 1) / 2;
  // The rounded line goes through the chord's middle or, when it is upright or level, through its first end.
  const isSlanted = dx !== 0 && dy !== 0;
  const throughX = isSlanted ? (x1 + centreX + (x2 + centreX)) / 2 : x1 + centreX;
  const throughY = isSlanted ? (y1 + centreY + (y2 + centreY)) / 2 : y1 + centreY;
  const side = new HalfPlane(dx, dy, throughX * dy - throughY * dx);
  return { first: side, second: side, isUnion: false, endRow: height };
}

function fillSliceRow(sink: SpanSink, slice: Slice, x: number, y: number, row: number, from: number, to: number): void {
  const { first, second } = slice;
  first.cut(row, from, to);
  if (!slice.isUnion) {
    second.cut(row, first.from, first.to);
  } else {
    second.cut(row, from, to);
    if (first.from < first.to && second.from < second.to && first.from <= second.to && second.from <= first.to) {
      second.from = Math.min(first.from, second.from);
      second.to = Math.max(first.to, second.to);
    } else if (first.from < first.to) {
      sink.span(y + row, (x + first.from) | 0, (x + first.to) | 0);
    }
  }
  if (second.from < second.to) sink.span(y + row, (x + second.from) | 0, (x + second.to) | 0);
}

/** Fills the pixels whose centres lie in the ellipse, or in a slice of it. */
function fillEllipse(sink: SpanSink, arc: Arc, slice: Slice | undefined): void {
  const { width, height } = arc;
  const above = height >> 1;
  const x = arc.x + (width >> 1);
  const y = arc.y + above;
  const centreX = (width & 1) / 2;
  const end = Math.min(height - above, sink.bottom - y, slice ? slice.endRow : height);
  for (let row = Math.max(0 - above, sink.top - y); row < end; row++) {
    const reach = (width * Math.sqrt((above + row) * (height - above - row))) / height;
    const from = Math.ceil(centreX - reach) | 0;
    // The topmost point, when it is a pixel's centre, has the inside below it.
    const to = reach === 0 ? 1 : Math.ceil(centreX + reach) | 0;
    if (slice) fillSliceRow(sink, slice, x, y, row, from, to);
    else if (from < to) sink.span(y + row, x + from, x + to);
  }
}

/** PolyFillArc. */
export function fillArcs(sink: SpanSink, arcs: Coordinates, arcMode: number): void {
  const cut = arcMode === ArcMode.Chord ? chord : pie;
  for (const arc of readArcs(arcs)) {
    if (arc.width === 0 || arc.height === 0 || arc.sweep === 0) continue;
    if (arc.x >= sink.right || arc.x + arc.width < sink.left) continue;
    const sweep = Math.abs(arc.sweep);
    const from = withinTurn(arc.start + Math.min(0, arc.sweep));
    fillEllipse(sink, arc, sweep < FULL_TURN ? cut(arc, from, sweep) : undefined);
  }
}
