import type { Target } from './coverage.js';

/** The line x·dy − y·dx = level, with whole dx and dy. */
export interface Side {
  readonly dx: number;
  readonly dy: number;
  readonly level: number;
}

/**
 * A corner of a convex polygon, and the side that leaves it. The corners decide only which rows a side bounds.
 * Its pixels come from the equation, so that parts which share a side fit without a gap.
 */
export interface Corner extends Side {
  readonly y: number;
}

export function corner(y: number, dx: number, dy: number, level: number): Corner {
  return { y, dx, dy, level };
}

/** The first pixel on or right of a side that is not horizontal. */
export function crossing({ dx, dy, level }: Side, row: number): number {
  return dy > 0 ? Math.ceil((Math.ceil(level) + row * dx) / dy) : Math.ceil((Math.ceil(-level) - row * dx) / -dy);
}

/** Fills a convex polygon whose corners, in either order, are counted from the pixel (x, y). */
export function fillConvex(target: Target, x: number, y: number, corners: readonly Corner[]): void {
  const count = corners.length;
  let top = 0;
  let bottom = 0;
  for (let i = 1; i < count; i++) {
    if (corners[i].y < corners[top].y) top = i;
    if (corners[i].y >= corners[bottom].y) bottom = i;
  }
  const end = Math.min(Math.ceil(corners[bottom].y), target.bottom - y);
  let row = Math.max(Math.ceil(corners[top].y), target.top - y);
  let ahead = top;
  let behind = (top + count - 1) % count;
  const isClockwise = corners[behind].dy * corners[ahead].dx <= corners[ahead].dy * corners[behind].dx;
  while (row < end) {
    while (Math.ceil(corners[(ahead + 1) % count].y) <= row) ahead = (ahead + 1) % count;
    while (Math.ceil(corners[behind].y) <= row) behind = (behind + count - 1) % count;
    const stop = Math.min(end, Math.ceil(corners[(ahead + 1) % count].y), Math.ceil(corners[behind].y));
    const left = corners[isClockwise ? behind : ahead];
    const right = corners[isClockwise ? ahead : behind];
    if (left.dy !== 0 && right.dy !== 0) fillBetween(target, x, y, left, right, row | 0, stop | 0);
    row = stop;
  }
  target.endPart?.();
}

function fillBetween(
  target: Target,
  x: number,
  y: number,
  left: Corner,
  right: Corner,
  from: number,
  to: number,
): void {
  if (left.dx === 0 && right.dx === 0) {
    const x1 = crossing(left, 0);
    const x2 = crossing(right, 0);
    if (x1 < x2) target.box(x + x1, y + from, x + x2, y + to);
    return;
  }
  for (let row = from; row < to; row++) {
    const x1 = Math.max(x + crossing(left, row), target.left);
    const x2 = Math.min(x + crossing(right, row), target.right);
    if (x1 < x2) target.span(y + row, x1 | 0, x2 | 0);
  }
}
