// Caps and joins of wide lines.
import type { Pen } from '../spans.js';
import { JoinStyle } from '../styles.js';
import { type Corner, corner, crossing, fillConvex } from './convex.js';
import type { Target } from './coverage.js';
import { cutBehind, fillDisc } from './disc.js';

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

export function roundCap(target: Target, pen: Pen, face: Face): void {
  const topY = face.dx < 0 ? -face.cornerY : face.cornerY;
  fillDisc(target, pen, face.x, face.y, [cutBehind(face.x, face.y, face.dx, face.dy, 0, topY)]);
}

/**
 * The projecting cap at the start of a closed path whose last dash is a gap. Xvfb gets the half square right only on
 * a line that runs rightwards; the other shapes here are the ones that it draws instead.
 */
export function closingCap(target: Target, { width }: Pen, { x, y, dx, dy, cornerX, cornerY, level }: Face): void {
  const half = width >> 1;
  if (dy === 0) {
    target.box(x - half, y - half, x + 1, y - half + width);
    return;
  }
  if (dx === 0) {
    target.box(x - half, dy > 0 ? y - half : y, x - half + width, dy > 0 ? y + dy : y - dy + half);
    return;
  }
  // Slanted: the rows start at the far side's upper corner, and the face slides along to start there too.
  const way = Math.sign(dx);
  const farY = way * cornerY - cornerX;
  const top = Math.ceil(farY);
  const faceTop = Math.ceil(way * cornerY);
  const faceEnd = Math.ceil(-way * cornerY);
  // Nothing is drawn when those rows start below the face.
  if (top > faceEnd) return;
  const slide = dx > 0 || top > faceTop ? top - faceTop : 0;
  const face = { dx: -dy, dy: dx, level: 0 };
  const far = { dx: -dy, dy: dx, level: (way * cornerX + cornerY) * dx + farY * dy };
  const flank = { dx, dy, level: -level };
  const farEnd = dx > 0 ? Math.ceil(-cornerY - cornerX) : faceEnd + slide;
  const end = Math.min(faceEnd + slide, Math.max(farEnd, faceEnd), target.bottom - y);
  for (let row = Math.max(top, target.top - y); row < end; row++) {
    const near = crossing(row - slide < faceTop ? flank : face, row - slide);
    const back = crossing(row < farEnd ? far : flank, row);
    if (dx > 0 ? back < near : near < back) target.span(y + row, x + Math.min(near, back), x + Math.max(near, back));
  }
}

/** Fills the notch between the face where one line starts and the face where the line before it ends. */
export function join(target: Target, pen: Pen, next: Face, previous: Face, isMerged: boolean): void {
  const { x, y } = next;
  const turn = previous.dx * next.dy - next.dx * previous.dy;
  if (pen.width === 1 && !isMerged) {
    // Xvfb adds the one pixel of the joint, unless a line that leaves it rightwards or straight down has drawn it.
    if (coversEndPoint(next) || coversEndPoint(previous)) return;
    if (turn === 0 && pen.joinStyle !== JoinStyle.Round) return;
    if (pen.joinStyle !== JoinStyle.Miter) {
      target.span(y, x, x + 1);
      return;
    }
  }
  if (pen.joinStyle === JoinStyle.Round) {
    const side = turn >= 0 ? -1 : 1;
    fillDisc(target, pen, x, y, [
      cutBehind(x, y, next.dx, next.dy, 0, Math.min(0, side * next.cornerY)),
      cutBehind(x, y, previous.dx, previous.dy, 0, Math.min(0, -side * previous.cornerY)),
    ]);
  } else if (turn !== 0) {
    fillConvex(target, x, y, turn > 0 ? notch(pen, previous, reversed(next)) : notch(pen, reversed(previous), next));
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
