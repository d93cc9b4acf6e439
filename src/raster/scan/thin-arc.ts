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

function isCongruent(a: Arc, b: Arc): boolean {
  return a.width === b.width && a.height === b.height && a.start === b.start && a.sweep === b.sweep;
}

export function strokeSolidThinArcs(pen: Pen, arcs: readonly Arc[]): void {
  let model: Arc | undefined;
  let quarter: Int32Array = new Int32Array(0);
  let points = quarter;
  let end = 0;
  for (const arc of arcs) {
    if (isOutside(pen.even, arc) || arc.width + arc.height === 0) continue;
    const fillsTurn = isWhole(arc) && arc.width > 0 && arc.height > 0;
    if (!model || !isCongruent(model, arc)) {
      if (model?.width !== arc.width || model.height !== arc.height) quarter = quarterEllipse(arc.width, arc.height);
      if (points.length < 4 * quarter.length + 4) points = new Int32Array(4 * quarter.length + 4);
      const parts = fillsTurn ? [{ from: -1, mask: 0b1111 }] : arcStretches(arc, quarter);
      end = 0;
      for (let quadrant = 0; quadrant < 4; quadrant++) {
        end = placeQuadrant(points, end, arc, quarter, parts, quadrant, quarter.length);
      }
      model = arc;
    }
    pen.even.points(points, end >> 1, arc.x - model.x, arc.y - model.y);
    if (fillsTurn && showsOverlap(pen.rasterOp)) repeatDiagonals(pen, arc, quarter);
  }
}

/** An arc's pixels as x, y pairs from its start to its end, in one run for each visit to a quadrant. */
function runsInOrder(arc: Arc): Int32Array[] {
  const quarter = quarterEllipse(arc.width, arc.height);
  const parts = arcStretches(arc, quarter);
  const walk = new Int32Array(quarter.length + 2);
  const first = Math.floor(counterclockwise(arc).from / QUARTER_TURN);
  const step = startStep(arc, quarter);
  const split = 2 * step < quarter.length ? placeQuadrant(walk, 0, arc, quarter, parts, first, step) : 0;
  const runs: Int32Array[] = [];
  for (let turn = 0; turn <= 4; turn++) {
    const quadrant = (first + turn) & 3;
    const isOdd = (quadrant & 1) === 1;
    const end = placeQuadrant(walk, 0, arc, quarter, parts, quadrant, quarter.length);
    let [from, to] = [0, end];
    if (turn === 0) [from, to] = isOdd ? [split, end] : [0, Math.min(split + 2, end)];
    // Coming back to a start in an odd quadrant, Xvfb stops one pixel short.
    if (turn === 4) [from, to] = isOdd ? [0, split - 2] : [split + 2, end];
    if (from >= to) continue;
    const run = walk.slice(from, to);
    // The walk goes counterclockwise in the odd quadrants.
    if (isOdd === arc.sweep < 0) new BigInt64Array(run.buffer).reverse();
    runs.push(run);
  }
  return arc.sweep < 0 ? runs.reverse() : runs;
}

function isSamePixel(a: Int32Array | undefined, b: Int32Array): boolean {
  return a !== undefined && a[0] === b[0] && a[1] === b[1];
}

/** Paints all even dashes before the odd ones, which shows where a flat arc doubles back. */
function paintDashes(pen: Pen, runs: readonly Int32Array[], dash: DashCursor): void {
  const odd: Int32Array[] = [];
  for (const run of runs) {
    for (let slot = 0; slot < run.length; ) {
      const count = Math.min(dash.remaining, (run.length - slot) >> 1);
      if (dash.isEven) pen.even.points(run.subarray(slot), count);
      else if (pen.odd) odd.push(run.subarray(slot, slot + 2 * count));
      dash.advance(count);
      slot += 2 * count;
    }
  }
  for (const pixels of odd) pen.odd?.points(pixels, pixels.length >> 1);
}

/** Dashes count pixels, and carry on into an arc that starts on the pixel where the one before ended. */
export function strokeDashedThinArcs(pen: Pen, arcs: readonly Arc[]): void {
  const dashStart = new DashCursor(pen.dashes, pen.dashOffset);
  const dash = new DashCursor(pen.dashes, pen.dashOffset);
  let firstPixel: Int32Array | undefined;
  let lastPixel: Int32Array | undefined;
  for (const [index, arc] of arcs.entries()) {
    const runs = isWalkable(arc) && arc.width + arc.height > 0 ? runsInOrder(arc) : [];
    if (runs.length === 0) continue;
    const last = runs.length - 1;
    const start = runs[0];
    const end = runs[last].subarray(-2);
    const isOpen = arc.sweep !== 0 && !isWhole(arc);
    if (isSamePixel(lastPixel, start)) runs[0] = start.subarray(2);
    else dash.moveTo(dashStart);
    // The last arc leaves out the pixel on which the first began.
    const closes = index === arcs.length - 1 && isSamePixel(firstPixel, end);
    if (closes && (last > 0 || runs[0].length > 2)) runs[last] = runs[last].subarray(0, -2);
    if (isOpen && index === 0) firstPixel = start;
    if (isOpen) lastPixel = end;
    paintDashes(pen, runs, dash);
  }
}
