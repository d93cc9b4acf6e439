// Caps and joins of wide lines.
import type { Pen } from '../spans.js';
import { CapStyle, JoinStyle, LineStyle } from '../styles.js';
import { type Corner, corner, crossing, fillConvex } from './convex.js';
import type { Canvas } from './coverage.js';

/** The square end of a wide line. */
export interface Face {
  /** The end point. */
  readonly x: number;
  readonly y: number;
  /** Points into the line. */
  readonly dx: number;
  readonly dy: number;
  /** From the end point to the corner on the left hand of one who faces into the line. */
  readonly cornerX: number;
  readonly cornerY: number;
  /** Half the width times the length of (dx, dy): the level of the line's long sides. */
  readonly level: number;
}

/** 1 / sin²(11° / 2): the protocol bevels a miter that is sharper than 11°. */
const MITER_LIMIT_SQUARED = 108.856472512142;

/** Xvfb cuts a bevel's direction to whole numbers, the greater of which is this. */
const BEVEL_SCALE = 65536;

/** A line across a disc, which keeps the part behind a face. It acts from the row of its `y` down. */
type Cut = Corner;

/** The cut along a face with direction (dx, dy), at x·dx + y·dy = level. */
export function cutBehind(dx: number, dy: number, level: number, topY: number): Cut {
  return corner(topY, -dy, dx, level);
}

/**
 * Xvfb draws whole discs when caps and joins are both round, for round joins between other caps than Butt,
 * and on solid lines of width 1 or 2. Otherwise it draws only the part that the lines leave bare.
 */
function cutsDiscs({ width, lineStyle, capStyle, joinStyle }: Pen): boolean {
  if (lineStyle === LineStyle.Solid && width <= 2) return false;
  return capStyle === (joinStyle === JoinStyle.Round ? CapStyle.Butt : CapStyle.Round);
}

/** Fills a disc as wide as the pen, centred at (centreX, centreY) from the pixel (x, y). */
export function fillDisc(
  canvas: Canvas,
  pen: Pen,
  x: number,
  y: number,
  centreX: number,
  centreY: number,
  cuts: readonly Cut[],
): void {
  const radius = pen.width / 2;
  if (x + centreX + radius < canvas.left || x + centreX - radius > canvas.right) return;
  const activeCuts = cutsDiscs(pen) ? cuts : [];
  let first = Math.ceil(centreY - radius);
  let end = Math.ceil(centreY + radius);
  let firstKept = Number.POSITIVE_INFINITY;
  for (const cut of activeCuts) {
    if (cut.dy === 0 && cut.dx < 0) end = Math.min(end, Math.ceil(cut.y));
    else if (cut.dy === 0 || cut.dx > 0 || (cut.dx === 0 && cut.dy > 0))
      firstKept = Math.min(firstKept, Math.ceil(cut.y));
  }
  if (firstKept !== Number.POSITIVE_INFINITY) first = Math.max(first, firstKept);
  end = Math.min(end, canvas.bottom - y);
  for (let row = Math.max(first, canvas.top - y); row < end; row++) {
    const reach = Math.sqrt(Math.max(0, radius * radius - (row - centreY) * (row - centreY)));
    let from = Math.ceil(centreX - reach);
    let to = reach === 0 ? Math.floor(centreX) + 1 : Math.ceil(centreX + reach);
    for (const cut of activeCuts) {
      if (cut.dy === 0 || row < cut.y) continue;
      if (cut.dy > 0) to = Math.min(to, crossing(cut, row));
      else from = Math.max(from, crossing(cut, row));
    }
    if (from < to) canvas.span((y + row) | 0, (x + from) | 0, (x + to) | 0);
  }
}

export function roundCap(canvas: Canvas, pen: Pen, face: Face): void {
  const topY = face.dx < 0 ? -face.cornerY : face.cornerY;
  fillDisc(canvas, pen, face.x, face.y, 0, 0, [cutBehind(face.dx, face.dy, 0, topY)]);
}

/** The half square that a projecting cap adds behind a face. */
export function projectingCap(canvas: Canvas, { x, y, dx, dy, cornerX, cornerY, level }: Face): void {
  const backX = cornerX + cornerY;
  const backY = cornerY - cornerX;
  fillConvex(canvas, x, y, [
    corner(backY, dx, dy, level),
    corner(cornerY, -dy, dx, 0),
    corner(-cornerY, -dx, -dy, level),
    corner(-cornerY - cornerX, dy, -dx, -(backX * dx + backY * dy)),
  ]);
}

/** Fills the notch between the face where one line starts and the face where the line before it ends. */
export function join(canvas: Canvas, pen: Pen, next: Face, previous: Face, isMerged: boolean): void {
  const { x, y } = next;
  const turn = previous.dx * next.dy - next.dx * previous.dy;
  if (pen.width === 1 && !isMerged) {
    // Xvfb adds the one pixel of the joint, unless a line that leaves it rightwards or straight down has drawn it.
    if (coversEndPoint(next) || coversEndPoint(previous)) return;
    if (turn === 0 && pen.joinStyle !== JoinStyle.Round) return;
    if (pen.joinStyle !== JoinStyle.Miter) {
      canvas.span(y, x, x + 1);
      return;
    }
  }
  if (pen.joinStyle === JoinStyle.Round) {
    const side = turn >= 0 ? -1 : 1;
    fillDisc(canvas, pen, x, y, 0, 0, [
      cutBehind(next.dx, next.dy, 0, Math.min(0, side * next.cornerY)),
      cutBehind(previous.dx, previous.dy, 0, Math.min(0, -side * previous.cornerY)),
    ]);
  } else if (turn !== 0) {
    fillConvex(canvas, x, y, turn > 0 ? notch(pen, previous, reversed(next)) : notch(pen, reversed(previous), next));
  }
}

function coversEndPoint({ dx, dy }: Face): boolean {
  return dx > 0 || (dx === 0 && dy > 0);
}

/** The same face, seen from the other side. */
function reversed({ x, y, dx, dy, cornerX, cornerY, level }: Face): Face {
  return { x, y, dx: -dx, dy: -dy, cornerX: -cornerX, cornerY: -cornerY, level };
}

/** The miter or bevel between two faces whose corners are on the outside of the bend. */
function notch(pen: Pen, a: Face, b: Face): Corner[] {
  const cross = a.dx * b.dy - b.dx * a.dy;
  const side = a.cornerX * b.cornerY - a.cornerY * b.cornerX;
  const corners = [corner(a.cornerY, -a.dy, a.dx, 0), corner(0, b.dy, -b.dx, 0)];
  if (pen.joinStyle === JoinStyle.Miter) {
    const tipY = (b.dy * (a.cornerX * a.dy - a.cornerY * a.dx) - a.dy * (b.cornerX * b.dy - b.cornerY * b.dx)) / -cross;
    const tipX =
      b.dy !== 0 ? b.cornerX + ((tipY - b.cornerY) * b.dx) / b.dy : a.cornerX + ((tipY - a.cornerY) * a.dx) / a.dy;
    if ((tipX * tipX + tipY * tipY) * 4 <= MITER_LIMIT_SQUARED * pen.width * pen.width) {
      const way = side < 0 ? -1 : 1;
      corners.push(corner(b.cornerY, -way * b.dx, -way * b.dy, -way * b.level));
      corners.push(corner(tipY, -way * a.dx, -way * a.dy, -way * a.level));
      return corners;
    }
  }
  const acrossX = a.cornerX - b.cornerX;
  const acrossY = a.cornerY - b.cornerY;
  const size = Math.max(Math.abs(acrossX), Math.abs(acrossY));
  const dx = Math.trunc((acrossX * BEVEL_SCALE) / size);
  const dy = Math.trunc((acrossY * BEVEL_SCALE) / size);
  corners.push(corner(b.cornerY, dx, dy, ((b.cornerX + a.cornerX) * dy - (b.cornerY + a.cornerY) * dx) / 2));
  return corners;
}
