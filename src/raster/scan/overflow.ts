// Xvfb places a dash's sides in 32 bits. A line longer than 46,340 pixels overflows them, and its sides jump.
import { type Corner, type Side, wholeLevel } from './convex.js';

const LIMIT = 2 ** 31;

/** What the crossing of a row is divided from, once it has wrapped. The lowest value acts as one past the highest. */
function wrappedSum({ dx, dy, level }: Side, row: number): number {
  const way = Math.sign(dy);
  const whole = wholeLevel(dy, level) * way;
  const held = Math.abs(whole) < LIMIT ? whole : Number(whole > 0) - LIMIT;
  return ((held + row * dx * way - 1) | 0) + 1;
}

function fits({ dx, level }: Side, row: number): boolean {
  return Math.abs(level) + Math.abs(row * dx) < LIMIT - 1;
}

/** A side as Xvfb sees it from some row on. */
export function in32Bits(side: Side, row: number): Side {
  const { dx, dy } = side;
  return fits(side, row) ? side : { dx, dy, level: wrappedSum(side, row) * Math.sign(dy) - row * dx };
}

/** A side that lands on the limit itself starts a pixel too far left. It catches up at once, or where it next steps left. */
function rowsAstray(side: Side, row: number): number {
  if (side.dy === 0 || wrappedSum(side, row) !== LIMIT) return 0;
  return side.dx * side.dy < 0 ? Math.ceil((LIMIT % Math.abs(side.dy)) / Math.abs(side.dx)) : 1;
}

/** The polygon that Xvfb fills instead of this one, if any side overflows. */
export function overflowed(corners: readonly Corner[]): Corner[] | undefined {
  if (corners.every((side, i) => fits(side, side.row) && fits(side, corners[(i + 1) % corners.length].row)))
    return undefined;
  return corners.flatMap((side, i) => {
    const { row } = side;
    const next = corners[(i + 1) % corners.length].row;
    const top = Math.min(row, next);
    const moved = in32Bits(side, top);
    const turn = Math.min(top + rowsAstray(side, top), Math.max(row, next));
    const short = { ...moved, level: moved.level - moved.dy };
    if (turn === top) return { ...moved, row };
    return [
      { ...(row === top ? short : moved), row },
      { ...(row === top ? moved : short), row: turn },
    ];
  });
}
