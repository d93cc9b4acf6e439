// The body of a wide arc, without caps or joins.
import type { Point } from '../../support/geometry.js';
import { type Arc, counterclockwise, isWhole } from './arc.js';
import type { Target } from './coverage.js';
import type { Ring } from './ring.js';
import { Sector, Spoke } from './sector.js';
import { cosineOfDegrees, FULL_TURN, HALF_TURN, QUARTER_TURN, sineOfDegrees } from './trigonometry.js';

/** The square end of a wide arc, from the centre of its ellipse. Left and right are as seen facing out of it. */
export interface ArcFace {
  readonly arc: Arc;
  readonly centre: Point;
  readonly left: Point;
  readonly right: Point;
}

// Sets of quadrants, which count counterclockwise from the upper right.
const UPPER = 0b0011;
const LOWER = 0b1100;
const LEFT = 0b0110;
const RIGHT = 0b1001;

/** Whether the ring's inner edge touches its top at a pixel's centre, which then has the hole below it. */
function holeStartsAt({ width, height, lineWidth }: Ring, y: number): boolean {
  return (
    ((width | lineWidth) & 1) === 0 && y === (height - lineWidth) / 2 && y > 0 && height * lineWidth <= width * width
  );
}

/** The ring's topmost point has the inside below it, so it is drawn when it is a pixel's centre. */
function fillSummit(target: Target, arc: Arc, { width, lineWidth }: Ring): void {
  const x = arc.x + (width >> 1);
  if (((width | lineWidth) & 1) === 0) target.span(arc.y - (lineWidth >> 1), x, x + 1);
}

/** A whole ring, each pixel once. */
export function fillRing(target: Target, arc: Arc, ring: Ring): void {
  const centreX = (arc.width & 1) / 2;
  const x = arc.x + (arc.width >> 1);
  const above = (ring.lineWidth - 1) >> 1;
  const end = Math.min(arc.y + arc.height + above + 1, target.bottom);
  fillSummit(target, arc, ring);
  for (let row = Math.max(arc.y - above, target.top); row < end; row++) {
    const y = arc.y + ring.b - row;
    const outer = ring.outerX(Math.abs(y));
    const inner = ring.innerX(Math.abs(y));
    const left = (x + Math.ceil(centreX - outer)) | 0;
    const right = (x + Math.ceil(centreX + outer)) | 0;
    const hasHole = holeStartsAt(ring, y);
    if (inner > 0 || hasHole) {
      target.span(row, left, (x + Math.ceil(centreX - inner)) | 0);
      target.span(row, (x + Math.ceil(centreX + inner) + Number(hasHole)) | 0, right);
    } else {
      target.span(row, left, right);
    }
  }
}

/** Paints a sector at height y, in the left and right quadrants of one half. */
function fillSectorRow(target: Target, arc: Arc, ring: Ring, sector: Sector, mask: number, y: number): void {
  const isUpper = (mask & UPPER) !== 0;
  const row = (arc.y + ring.b + (isUpper ? -y : y)) | 0;
  const axis = arc.x + (arc.width >> 1);
  const centre = (arc.width & 1) / 2;
  const inner = sector.leftX(y);
  const outer = sector.rightX(y);
  let rightFrom = Math.ceil(centre + inner);
  let leftTo = Math.ceil(centre - inner);
  if (sector.reachesAxis(y)) {
    // Xvfb gives the pixel beside the axis to the right quadrant even when an odd width puts it on the left.
    rightFrom = isUpper && holeStartsAt(ring, y) ? 1 : Math.min(rightFrom, 0);
    leftTo = ring.passesAxis(ring.innerX(y)) ? Math.max(leftTo, 0) : 0;
  }
  const rightTo = Math.ceil(centre + outer);
  const leftFrom = Math.ceil(centre - outer);
  if (mask & RIGHT && rightFrom < rightTo) target.span(row, (axis + rightFrom) | 0, (axis + rightTo) | 0);
  if (mask & LEFT && leftFrom < leftTo) target.span(row, (axis + leftFrom) | 0, (axis + leftTo) | 0);
}

/** Paints a sector, mirrored into the quadrants of a mask. */
function fillSector(target: Target, arc: Arc, ring: Ring, sector: Sector, mask: number): void {
  const centreY = arc.y + ring.b;
  const offset = (arc.height & 1) / 2;
  const lowest = Math.ceil(sector.bottom - offset) + offset;
  const highest = Math.min(Math.floor(sector.top - offset) + offset, ring.b + ((ring.lineWidth - 1) >> 1));
  for (const half of [UPPER, LOWER]) {
    if ((mask & half) === 0) continue;
    // A sector that stands on the centre's row has the outside below it there.
    const first = lowest === 0 && half === UPPER ? 1 : lowest;
    const from = Math.max(first, half === UPPER ? centreY - target.bottom + 1 : target.top - centreY);
    const to = Math.min(highest, half === UPPER ? centreY - target.top : target.bottom - 1 - centreY);
    for (let y = from; y <= to; y++) fillSectorRow(target, arc, ring, sector, mask & half, y);
  }
}

/** An angle as its mirror image in the upper right quarter. */
function folded(angle: number): number {
  const half = angle % HALF_TURN;
  return half > QUARTER_TURN ? HALF_TURN - half : half;
}

/** A whole ellipse starts at 0°, whatever its angle says. */
function firstAngle(arc: Arc): number {
  return isWhole(arc) ? 0 : counterclockwise(arc).from;
}

export function curvedFace(arc: Arc, ring: Ring, end: 'start' | 'end'): ArcFace {
  const isLast = (end === 'end') === arc.sweep >= 0;
  const angle = (firstAngle(arc) + (isLast ? Math.abs(arc.sweep) : 0)) % FULL_TURN;
  const { centre, inner, outer } = new Spoke(ring, folded(angle));
  const xWay = angle < QUARTER_TURN || angle >= HALF_TURN + QUARTER_TURN ? 1 : -1;
  const yWay = angle < HALF_TURN ? -1 : 1;
  const place = ({ x, y }: Point): Point => ({ x: x * xWay, y: y * yWay });
  return { arc, centre: place(centre), left: place(isLast ? inner : outer), right: place(isLast ? outer : inner) };
}

/** Fills an arc of an ellipse that has both width and height. */
export function fillCurvedBody(target: Target, arc: Arc, ring: Ring): void {
  const from = firstAngle(arc);
  // No sweep from ±360° is, to Xvfb, the way from 0° to 360°.
  const to = arc.sweep === 0 && Math.abs(arc.start) === FULL_TURN ? FULL_TURN : from + Math.abs(arc.sweep);
  if (from === to) {
    const spoke = new Spoke(ring, folded(from));
    fillSector(target, arc, ring, new Sector(ring, spoke, spoke), 1 << Math.floor(from / QUARTER_TURN));
    return;
  }
  // Both ends cut all four quadrants, so that mirror images share a sector.
  const cuts = [...new Set([0, folded(from), folded(to), QUARTER_TURN])].sort((a, b) => a - b);
  for (let i = 1; i < cuts.length; i++) {
    const middle = (cuts[i - 1] + cuts[i]) / 2;
    let mask = 0;
    for (const [quadrant, angle] of [middle, HALF_TURN - middle, HALF_TURN + middle, FULL_TURN - middle].entries()) {
      if ((angle < from ? angle + FULL_TURN : angle) < to) mask |= 1 << quadrant;
    }
    if (mask === 0) continue;
    if (cuts[i] === QUARTER_TURN && mask & 1) fillSummit(target, arc, ring);
    fillSector(target, arc, ring, new Sector(ring, new Spoke(ring, cuts[i - 1]), new Spoke(ring, cuts[i])), mask);
  }
}

/** How far right of or below its centre an angle lies on an ellipse without height or width. */
function flatPlace({ width, height }: Arc, angle: number): number {
  return height > 0 ? (height / 2) * sineOfDegrees(-angle / 64) : (width / 2) * cosineOfDegrees(-angle / 64);
}

/** Xvfb turns both faces of a flat arc by where its end lies from its start, even if it has doubled back. */
export function flatFace(arc: Arc, lineWidth: number, end: 'start' | 'end'): ArcFace {
  const first = flatPlace(arc, arc.start);
  const last = flatPlace(arc, arc.start + arc.sweep);
  const along = end === 'end' ? last : first;
  const across = (last < first === (end === 'end') ? lineWidth : -lineWidth) / 2;
  const point = (offset: number): Point => (arc.height > 0 ? { x: -offset, y: along } : { x: along, y: offset });
  return { arc, centre: point(0), left: point(across), right: point(-across) };
}

/** Fills an arc of an ellipse without width or height: a bar over all that it passes. */
export function fillFlatBody(target: Target, arc: Arc, lineWidth: number): void {
  const from = arc.start + Math.min(0, arc.sweep);
  const to = from + Math.abs(arc.sweep);
  const places = [flatPlace(arc, from), flatPlace(arc, to)];
  for (let angle = Math.ceil(from / QUARTER_TURN) * QUARTER_TURN; angle < to; angle += QUARTER_TURN) {
    places.push(flatPlace(arc, angle));
  }
  const radius = (arc.width + arc.height) / 2;
  const first = Math.ceil(Math.min(...places) + radius);
  const last = Math.ceil(Math.max(...places) + radius);
  const near = 0 - (lineWidth >> 1);
  if (arc.height > 0) target.box(arc.x + near, arc.y + first, arc.x + near + lineWidth, arc.y + last);
  else target.box(arc.x + first, arc.y + near, arc.x + last, arc.y + near + lineWidth);
}
