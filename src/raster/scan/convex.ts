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
  /** The first row at or below the corner. */
  readonly row: number;
}

/** Rounding the level moves no pixel across the side, and whole numbers keep the object small. */
export function corner(y: number, dx: number, dy: number, level: number): Corner {
  return { row: Math.ceil(y) | 0, dx: dx | 0, dy: dy | 0, level: wholeLevel(dy, level) + 0 };
}

export function wholeLevel(dy: number, level: number): number {
  return dy > 0 ? Math.ceil(level) : Math.floor(level);
}

/** The first pixel on or right of a side that is not horizontal. */
export function crossing({ dx, dy, level }: Side, row: number): number {
  return Math.ceil((wholeLevel(dy, level) + row * dx) / dy);
}

/** Fills a convex polygon whose corners, in either order, are counted from the pixel (x, y). */
export function fillConvex(target: Target, x: number, y: number, corners: readonly Corner[]): void {
  const count = corners.length;
  let top = 0;
  let end = corners[0].row;
  for (let i = 1; i < count; i++) {
    if (corners[i].row < corners[top].row) top = i;
    end = Math.max(end, corners[i].row);
  }
  end = Math.min(end, target.bottom - y);
  let row = Math.max(corners[top].row, target.top - y);
  let ahead = top;
  let behind = (top + count - 1) % count;
  const isClockwise = corners[behind].dy * corners[ahead].dx <= corners[ahead].dy * corners[behind].dx;
  while (row < end) {
    while (corners[(ahead + 1) % count].row <= row) ahead = (ahead + 1) % count;
    while (corners[behind].row <= row) behind = (behind + count - 1) % count;
    const stop = Math.min(end, corners[(ahead + 1) % count].row, corners[behind].row);
    const left = corners[isClockwise ? behind : ahead];
    const right = corners[isClockwise ? ahead : behind];
    if (left.dy !== 0 && right.dy !== 0) fillBetween(target, x, y, left, right, row, stop);
    row = stop;
  }
  target.endPart?.();
}

function fillBetween(target: Target, x: number, y: number, left: Side, right: Side, from: number, to: number): void {
  if (left.dx === 0 && right.dx === 0) {
    const x1 = crossing(left, 0);
    const x2 = crossing(right, 0);
    if (x1 < x2) target.box(x + x1, y + from, x + x2, y + to);
    return;
  }
  let leftLevel = left.level + from * left.dx;
  let rightLevel = right.level + from * right.dx;
  for (let row = from; row < to; row++) {
    const x1 = (x + Math.ceil(leftLevel / left.dy)) | 0;
    const x2 = (x + Math.ceil(rightLevel / right.dy)) | 0;
    if (x1 < x2) target.span(y + row, x1, x2);
    leftLevel += left.dx;
    rightLevel += right.dx;
  }
}
