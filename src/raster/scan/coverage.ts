import type { SpanSink } from '../spans.js';

export type Bounds = Pick<SpanSink, 'left' | 'top' | 'right' | 'bottom'>;

/** What the parts of a wide shape are drawn on: a sink, or the coverage that stands in for one. */
export interface Target extends Bounds, Pick<SpanSink, 'span' | 'box'> {
  /** Follows each convex part, whose spans come from the top down. */
  endPart?(): void;
}

/** Whether painting a pixel twice with this raster op differs from painting it once: whether it can invert. */
export function showsOverlap(rasterOp: number): boolean {
  return (rasterOp & 3) === 2 || rasterOp >> 2 === 2;
}

/** Gathers the visible pixels of overlapping parts, to paint each once. */
export class Coverage implements Target {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  /** For each row, the ascending x at which coverage starts and stops in turn. */
  private readonly rows = new Map<number, number[]>();

  constructor(
    private readonly target: Target,
    bounds: Bounds = target,
  ) {
    this.left = bounds.left;
    this.top = bounds.top;
    this.right = bounds.right;
    this.bottom = bounds.bottom;
  }

  span(y: number, x1: number, x2: number): void {
    const from = Math.max(x1, this.left);
    const to = Math.min(x2, this.right);
    if (from >= to || y < this.top || y >= this.bottom) return;
    const row = this.rows.get(y);
    if (row) setRun(row, from, to, 1);
    else this.rows.set(y, [from, to]);
  }

  erase(y: number, x1: number, x2: number): void {
    const row = this.rows.get(y);
    if (row) setRun(row, x1, x2, 0);
  }

  box(x1: number, y1: number, x2: number, y2: number): void {
    for (let y = Math.max(y1, this.top); y < Math.min(y2, this.bottom); y++) this.span(y, x1, x2);
  }

  /** Paints what has been gathered, on all rows or some, and starts afresh. */
  flush(firstRow = this.top, lastRow = this.bottom): void {
    for (const [y, row] of this.rows) {
      if (y < firstRow || y > lastRow) continue;
      for (let i = 0; i < row.length; i += 2) this.target.span(y, row[i], row[i + 1]);
    }
    this.rows.clear();
  }
}

/** Makes from ≤ x < to covered (1) or bare (0). */
function setRun(row: number[], from: number, to: number, state: number): void {
  let after = 0;
  for (let end = row.length; after < end; ) {
    const middle = (after + end) >> 1;
    if (row[middle] > to) end = middle;
    else after = middle + 1;
  }
  let before = after;
  while (before > 0 && row[before - 1] >= from) before--;
  const opens = (before & 1) !== state;
  const closes = (after & 1) !== state;
  if (opens && closes) row.splice(before, after - before, from, to);
  else if (opens || closes) row.splice(before, after - before, opens ? from : to);
  else if (after > before) row.splice(before, after - before);
}
