// Caps and joins of wide arcs. Unlike those of lines they are polygons with fractional corners, round ones included.
import type { Point } from '../../support/geometry.js';
import { CapStyle, JoinStyle } from '../styles.js';
import type { ArcFace } from './arc-body.js';
import type { Target } from './coverage.js';
import { arcsineDegrees, cosineOfDegrees, degreesOf, sineOfDegrees } from './trigonometry.js';

/** Coordinates closer than this count as equal. */
export const CLOSE = 1e-6;

/** Past this width an end costs no more than its visible rows, and may differ from Xvfb's where it grazes a pixel. */
const MAX_TRACED_WIDTH = 1024;

/** One flank of a convex polygon, followed down from its top corner. */
class Flank {
  x = 0;
  slope = 0;
  private steps = 0;

  constructor(
    private readonly corners: readonly Point[],
    private readonly shift: Point,
    private next: number,
    private readonly way: number,
  ) {}

  /** Moves on to the side that crosses a row. False when there is none. */
  reach(row: number): boolean {
    const { corners, shift } = this;
    while (corners[this.next].y + shift.y - row < CLOSE) {
      if (++this.steps > corners.length) return false;
      const from = corners[this.next];
      this.next = (this.next + this.way + corners.length) % corners.length;
      const to = corners[this.next];
      this.slope = (to.x - from.x) / (to.y - from.y);
      this.x = from.x + shift.x + this.slope * Math.max(0, row - (from.y + shift.y));
    }
    return true;
  }
}

/** Fills a convex polygon, counted from the centre of a face's ellipse, as far as it is within `radius` of the face. */
function fillPolygon(target: Target, { arc, centre }: ArcFace, corners: readonly Point[], radius?: number): void {
  if (corners.length < 3) return;
  const shift = { x: arc.width / 2, y: arc.height / 2 };
  let top = 0;
  for (let i = 1; i < corners.length; i++) if (corners[i].y < corners[top].y) top = i;
  const one = new Flank(corners, shift, top, 1);
  const other = new Flank(corners, shift, top, -1);
  const end = target.bottom - arc.y;
  let row = Math.ceil(corners[top].y + shift.y);
  // The flanks are running sums, so a clip must not change where they start.
  if (row < target.top - arc.y - 2 * MAX_TRACED_WIDTH) row = target.top - arc.y;
  for (; row < end && one.reach(row) && other.reach(row); row++) {
    let from = Math.min(one.x, other.x);
    let to = Math.max(one.x, other.x);
    if (radius !== undefined) {
      const rise = row - shift.y - centre.y;
      const reach = Math.sqrt(Math.max(0, radius * radius - rise * rise));
      from = Math.max(from, shift.x + centre.x - reach);
      to = Math.min(to, shift.x + centre.x + reach);
    }
    if (from < to) target.span((arc.y + row) | 0, (arc.x + Math.ceil(from)) | 0, (arc.x + Math.ceil(to)) | 0);
    one.x += one.slope;
    other.x += other.slope;
  }
}

/** A slice of a disc that is too large to trace: a coarse fan around it, cut to the circle. */
function fillFan(target: Target, face: ArcFace, from: Point, degrees: number, width: number): void {
  const { centre } = face;
  const start = degreesOf(from.y - centre.y, from.x - centre.x);
  const rim = [0, 1, 2].map((step) => ({
    x: centre.x + width * cosineOfDegrees(start - (degrees * step) / 2),
    y: centre.y + width * sineOfDegrees(start - (degrees * step) / 2),
  }));
  fillPolygon(target, face, [centre, ...rim], width / 2);
}

/** Corners about a pixel apart on a circle, from a point on it counterclockwise through some degrees. */
function roundCorners(centre: Point, from: Point, degrees: number, width: number): Point[] {
  const radius = width / 2;
  const start = degreesOf(from.y - centre.y, from.x - centre.x);
  const sides = Math.trunc(Math.abs(degrees / arcsineDegrees(1 / Math.max(1, radius)))) + 1;
  return Array.from({ length: sides + 1 }, (_, corner) => {
    const angle = start - (degrees * corner) / sides;
    return { x: centre.x + radius * cosineOfDegrees(angle), y: centre.y + radius * sineOfDegrees(angle) };
  });
}

function isOutOfSight(target: Target, { arc, centre }: ArcFace, margin: number): boolean {
  const x = arc.x + arc.width / 2 + centre.x;
  const y = arc.y + arc.height / 2 + centre.y;
  return x + margin < target.left || x - margin > target.right || y + margin < target.top || y - margin > target.bottom;
}

export function fillArcCap(target: Target, face: ArcFace, capStyle: number, width: number): void {
  if (isOutOfSight(target, face, width + 1)) return;
  const { centre, left, right } = face;
  if (capStyle === CapStyle.Projecting) {
    fillPolygon(target, face, [
      left,
      right,
      { x: right.x - (centre.y - right.y), y: right.y + (centre.x - right.x) },
      { x: left.x - (left.y - centre.y), y: left.y + (left.x - centre.x) },
    ]);
  } else {
    const turn = degreesOf(right.y - centre.y, right.x - centre.x) - degreesOf(left.y - centre.y, left.x - centre.x);
    if (width > MAX_TRACED_WIDTH) fillFan(target, face, right, 180, width);
    else fillPolygon(target, face, roundCorners(centre, right, turn < 0 ? turn + 360 : turn, width));
  }
}

/** The counterclockwise turn from one point to another, as seen from a third: above -180° and up to 180°. */
function turnBetween(centre: Point, from: Point, to: Point): number {
  const turn = degreesOf(centre.y - to.y, to.x - centre.x) - degreesOf(centre.y - from.y, from.x - centre.x);
  if (turn <= -180) return turn + 360;
  return turn > 180 ? turn - 360 : turn;
}

/** Fills the notch between the end of one arc and the start of the next. */
export function fillArcJoin(target: Target, end: ArcFace, start: ArcFace, joinStyle: number, width: number): void {
  if (isOutOfSight(target, start, 6 * width)) return;
  const shiftX = start.arc.x + start.arc.width / 2 - (end.arc.x + end.arc.width / 2);
  const shiftY = start.arc.y + start.arc.height / 2 - (end.arc.y + end.arc.height / 2);
  const endRight = { x: end.right.x - shiftX, y: end.right.y - shiftY };
  const endLeft = { x: end.left.x - shiftX, y: end.left.y - shiftY };
  if (start.right.x === endLeft.x && start.right.y === endLeft.y) return;
  const { centre } = start;
  const [from, to] = turnBetween(centre, start.right, endLeft) >= 0 ? [start.right, endLeft] : [endRight, start.left];
  const turn = turnBetween(centre, from, to);
  if (joinStyle === JoinStyle.Round && width > MAX_TRACED_WIDTH) {
    fillFan(target, start, from, turn, width);
  } else if (joinStyle === JoinStyle.Round) {
    // Xvfb leaves out the last three corners, so a round join falls short of the next arc.
    fillPolygon(target, start, [to, centre, from, ...roundCorners(centre, from, turn, width)].slice(0, -3));
  } else if (joinStyle === JoinStyle.Miter && turn < 169) {
    fillPolygon(target, start, [from, centre, to, miterTip(centre, from, to)]);
  } else {
    fillPolygon(target, start, [from, centre, to]);
  }
}

function squaredDistance(a: Point, b: Point): number {
  return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
}

function miterTip(centre: Point, a: Point, b: Point): Point {
  const halfBevelSquared = squaredDistance(a, b) / 4;
  const toBevel = Math.sqrt(squaredDistance(a, centre) - halfBevelSquared);
  const beyond = halfBevelSquared / toBevel;
  const x = (a.x + b.x) / 2;
  const y = (a.y + b.y) / 2;
  return { x: x + (beyond * (x - centre.x)) / toBevel, y: y + (beyond * (y - centre.y)) / toBevel };
}
