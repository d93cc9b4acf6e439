// Arcs of width 0.
import { Region } from '../region.js';
import type { Pen, SpanSink } from '../spans.js';
import { type Arc, counterclockwise, isWhole } from './arc.js';
import { showsOverlap } from './coverage.js';
import { DashCursor } from './dashes.js';
import { type Stretch, startStep, stretches } from './thin-arc-ends.js';
import { quarterEllipse } from './thin-ellipse.js';
import { QUARTER_TURN } from './trigonometry.js';

/** Xvfb walks any circle, but draws an ellipse larger than 800 pixels as a wide one of width 1. */
export function isWalkable({ width, height }: Arc): boolean {
  return width === height || (width <= 800 && height <= 800);
}

function arcStretches(arc: Arc, quarter: Int32Array): Stretch[] {
  // A line two pixels tall has no walk to speak of. Xvfb draws the pixel of each half that the arc touches.
  if (arc.width === 0 && arc.height === 1) {
    const mask = stretches(arc, quarter).reduce((all, stretch) => all | stretch.mask, 0);
    return [
      { from: -1, mask: mask | (mask << 1) },
      { from: 0, mask: 0 },
    ];
  }
  return stretches(arc, quarter);
}

/**
 * Writes the pixels of one quadrant, in the order of the walk, and returns the new end of `out`. Only steps before
 * `stop` count. A pixel on an axis belongs to the quadrant that starts there.
 */
function placeQuadrant(
  out: Int32Array,
  offset: number,
  arc: Arc,
  quarter: Int32Array,
  parts: readonly Stretch[],
  quadrant: number,
  stop: number,
): number {
  const { width, height } = arc;
  const isOdd = (quadrant & 1) === 1;
  const isRight = quadrant === 0 || quadrant === 3;
  const x = arc.x + (isRight ? width >> 1 : (width + 1) >> 1);
  const y = quadrant < 2 ? arc.y : arc.y + height;
  const xWay = isRight ? 1 : -1;
  const yWay = quadrant < 2 ? 1 : -1;
  const end = Math.min(stop, (quarter.length >> 1) - (isOdd && (height & 1) === 0 ? 1 : 0));
  let at = offset;
  for (let i = 0; i < parts.length; i++) {
    const { from, mask } = parts[i];
    const to = i + 1 < parts.length ? Math.min(parts[i + 1].from, end) : end;
    if (((mask >> quadrant) & 1) === 0 || from >= to) continue;
    if (from < 0 && isOdd && (width & 1) === 0) {
      out[at++] = x;
      out[at++] = y;
    }
    for (let slot = 2 * Math.max(from, 0); slot < 2 * to; slot += 2) {
      out[at++] = x + xWay * quarter[slot];
      out[at++] = y + yWay * quarter[slot + 1];
    }
  }
  return at;
}

function isOutside(sink: SpanSink, { x, y, width, height }: Arc): boolean {
  return x > sink.right || y > sink.bottom || x + width + 1 < sink.left || y + height + 1 < sink.top;
}

/**
 * On its shortcut for unclipped whole circles of even size, Xvfb mirrors one eighth of the circle. When the last step
 * of that eighth crosses the diagonal, it paints the pixel beyond the diagonal twice.
 */
function repeatDiagonals(pen: Pen, { x, y, width, height }: Arc, quarter: Int32Array): void {
  if (width !== height || width & 1 || !pen.plainClip) return;
  if (!Region.rect(x, y, width + 1, height + 1).subtract(pen.plainClip).isEmpty) return;
  const radius = width >> 1;
  let slot = 0;
  while (quarter[slot] + quarter[slot + 1] < radius) slot += 2;
  const across = quarter[slot];
  const down = quarter[slot + 1];
  if (across + down === radius) return;
  const [left, right, top, bottom] = [x + radius - across, x + radius + across, y + down, y + height - down];
  pen.even.points(Int32Array.of(left, top, right, top, left, bottom, right, bottom), 4);
}

export function strokeSolidThinArcs(pen: Pen, arcs: readonly Arc[]): void {
  const sink = pen.even;
  const whole: Stretch[] = [{ from: -1, mask: 15 }];
  let walked: Arc | undefined;
  let quarter: Int32Array = new Int32Array(0);
  let points = quarter;
  for (const arc of arcs) {
    if (isOutside(sink, arc) || arc.width + arc.height === 0) continue;
    if (walked?.width !== arc.width || walked.height !== arc.height) {
      walked = arc;
      quarter = quarterEllipse(arc.width, arc.height);
      if (points.length < 4 * quarter.length + 4) points = new Int32Array(4 * quarter.length + 4);
    }
    const fillsTurn = isWhole(arc) && arc.width > 0 && arc.height > 0;
    const parts = fillsTurn ? whole : arcStretches(arc, quarter);
    let end = 0;
    for (let quadrant = 0; quadrant < 4; quadrant++) {
      end = placeQuadrant(points, end, arc, quarter, parts, quadrant, quarter.length);
    }
    sink.points(points, end >> 1);
    if (fillsTurn && showsOverlap(pen.rasterOp)) repeatDiagonals(pen, arc, quarter);
  }
}

/** An arc's pixels from its start to its end, as x, y pairs. */
function pixelsInOrder(arc: Arc): Int32Array {
  const quarter = quarterEllipse(arc.width, arc.height);
  const parts = arcStretches(arc, quarter);
  const walk = new Int32Array(quarter.length + 2);
  const path = new Int32Array(4 * walk.length);
  let length = 0;
  /** Adds walk[from..to) counterclockwise, which is against the walk in the even quadrants. */
  const append = (quadrant: number, from: number, to: number): void => {
    for (let slot = from; slot < to; slot += 2) {
      const source = quadrant & 1 ? slot : from + to - 2 - slot;
      path[length++] = walk[source];
      path[length++] = walk[source + 1];
    }
  };
  const first = Math.floor(counterclockwise(arc).from / QUARTER_TURN);
  const step = startStep(arc, quarter);
  const split = 2 * step < quarter.length ? placeQuadrant(walk, 0, arc, quarter, parts, first, step) : 0;
  for (let turn = 0; turn <= 4; turn++) {
    const quadrant = (first + turn) & 3;
    const end = placeQuadrant(walk, 0, arc, quarter, parts, quadrant, quarter.length);
    const afterSplit = Math.min(split + 2, end);
    if (turn === 0) append(quadrant, first & 1 ? split : 0, first & 1 ? end : afterSplit);
    // Coming back to a start in an odd quadrant, Xvfb stops one pixel short.
    else if (turn === 4) append(quadrant, first & 1 ? 0 : afterSplit, first & 1 ? split - 2 : end);
    else append(quadrant, 0, end);
  }
  const pixels = path.subarray(0, length);
  if (arc.sweep < 0) new BigInt64Array(path.buffer, 0, length >> 1).reverse();
  return pixels;
}

function isSamePixel(a: Int32Array | undefined, b: Int32Array, slot: number): boolean {
  return a !== undefined && a[0] === b[slot] && a[1] === b[slot + 1];
}

/** Dashes count pixels, and carry on into an arc that starts on the pixel where the one before ended. */
export function strokeDashedThinArcs(pen: Pen, arcs: readonly Arc[]): void {
  const dashStart = new DashCursor(pen.dashes, pen.dashOffset);
  const dash = new DashCursor(pen.dashes, pen.dashOffset);
  let firstPixel: Int32Array | undefined;
  let lastPixel: Int32Array | undefined;
  for (const [index, arc] of arcs.entries()) {
    if (!isWalkable(arc) || arc.width + arc.height === 0) continue;
    const pixels = pixelsInOrder(arc);
    if (pixels.length === 0) continue;
    const isOpen = arc.sweep !== 0 && !isWhole(arc);
    let from = 0;
    let to = pixels.length;
    if (isSamePixel(lastPixel, pixels, 0)) from = 2;
    else dash.moveTo(dashStart);
    if (index === 0 && isOpen) firstPixel = pixels;
    else if (index === arcs.length - 1 && isSamePixel(firstPixel, pixels, to - 2) && to - 2 !== from) to -= 2;
    if (isOpen) lastPixel = pixels.subarray(-2);
    const even = new Int32Array(pixels.length);
    const odd = new Int32Array(pixels.length);
    let evenEnd = 0;
    let oddEnd = 0;
    for (let slot = from; slot < to; slot += 2) {
      const { isEven } = dash;
      const at = isEven ? evenEnd : oddEnd;
      (isEven ? even : odd)[at] = pixels[slot];
      (isEven ? even : odd)[at + 1] = pixels[slot + 1];
      if (isEven) evenEnd += 2;
      else oddEnd += 2;
      dash.advance(1);
    }
    pen.even.points(even, evenEnd >> 1);
    pen.odd?.points(odd, oddEnd >> 1);
  }
}
