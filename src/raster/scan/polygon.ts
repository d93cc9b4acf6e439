import type { Coordinates, SpanSink } from '../spans.js';
import { FillRule } from '../styles.js';

// An edge is these numbers in `edges`. It crosses the rows TOP ≤ y < BOTTOM.
const TOP = 0;
const BOTTOM = 1;
const TOP_X = 2;
const RUN = 3;
const DIRECTION = 4;
/** The next edge that starts on the same row, or -1. */
const NEXT = 5;
const EDGE_SIZE = 6;

/**
 * What Xvfb fills of a polygon that is declared convex, whether it is or not: the two ways round from the first highest
 * corner to the lowest row. If either turns upwards before it gets there, nothing.
 */
export function convexOutline(points: Coordinates): number[] {
  const { length } = points;
  let top = 0;
  let bottom = points[1];
  for (let i = 2; i < length; i += 2) {
    if (points[i + 1] < points[top + 1]) top = i;
    bottom = Math.max(bottom, points[i + 1]);
  }
  const descend = (step: number): number | undefined => {
    let at = top;
    for (let next = (at + step) % length; points[at + 1] < bottom; next = (at + step) % length) {
      if (points[next + 1] < points[at + 1]) return undefined;
      at = next;
    }
    return at;
  };
  const [first, last] = [descend(length - 2), descend(2)];
  if (length === 0 || first === undefined || last === undefined) return [];
  const outline = [points[first], points[first + 1]];
  let at = first;
  do {
    at = (at + 2) % length;
    outline.push(points[at], points[at + 1]);
  } while (at !== last);
  return outline;
}

/** Fills polygons: a pixel is inside when its centre is, or lies on a left or top edge. Keeps its working arrays. */
export class PolygonFiller {
  private edges = new Int32Array(0);
  private active = new Int32Array(0);
  private crossings = new Int32Array(0);
  private firstEdgeOfRow = new Int32Array(0);

  fill(sink: SpanSink, points: Coordinates, fillRule: number): void {
    let top = sink.bottom;
    let bottom = sink.top;
    for (let i = 1; i < points.length; i += 2) {
      top = Math.min(top, points[i]);
      bottom = Math.max(bottom, points[i]);
    }
    top = Math.max(top, sink.top);
    bottom = Math.min(bottom, sink.bottom);
    if (top >= bottom) return;
    this.listEdges(points, top, bottom);

    const { edges, active, crossings, firstEdgeOfRow } = this;
    const insideBits = fillRule === FillRule.EvenOdd ? 1 : -1;
    let count = 0;
    for (let y = top; y < bottom; y++) {
      for (let edge = firstEdgeOfRow[y - top]; edge >= 0; edge = edges[edge + NEXT]) active[count++] = edge;
      count = this.sortCrossings(y, count);
      let winding = 0;
      let left = 0;
      for (let i = 0; i < count; i++) {
        if ((winding & insideBits) === 0) left = crossings[i];
        winding += edges[active[i] + DIRECTION];
        if ((winding & insideBits) === 0) sink.span(y, left, crossings[i]);
      }
    }
  }

  private listEdges(points: Coordinates, top: number, bottom: number): void {
    const corners = points.length >> 1;
    if (this.active.length < corners) {
      this.edges = new Int32Array(corners * EDGE_SIZE);
      this.active = new Int32Array(corners);
      this.crossings = new Int32Array(corners);
    }
    if (this.firstEdgeOfRow.length < bottom - top) this.firstEdgeOfRow = new Int32Array(2 * (bottom - top));
    const { edges, firstEdgeOfRow } = this;
    firstEdgeOfRow.fill(-1, 0, bottom - top);
    for (let to = 0, from = corners * 2 - 2, edge = 0; to < corners * 2; from = to, to += 2) {
      const upper = points[from + 1] < points[to + 1] ? from : to;
      const lower = from + to - upper;
      const firstRow = Math.max(points[upper + 1], top);
      if (firstRow >= Math.min(points[lower + 1], bottom)) continue;
      edges[edge + TOP] = points[upper + 1];
      edges[edge + BOTTOM] = points[lower + 1];
      edges[edge + TOP_X] = points[upper];
      edges[edge + RUN] = points[lower] - points[upper];
      edges[edge + DIRECTION] = upper === from ? 1 : -1;
      edges[edge + NEXT] = firstEdgeOfRow[firstRow - top];
      firstEdgeOfRow[firstRow - top] = edge;
      edge += EDGE_SIZE;
    }
  }

  /** Drops the edges that have ended and orders the rest, by insertion since few change places. Returns their count. */
  private sortCrossings(y: number, count: number): number {
    const { edges, active, crossings } = this;
    let kept = 0;
    for (let i = 0; i < count; i++) {
      const edge = active[i];
      const top = edges[edge + TOP];
      const bottom = edges[edge + BOTTOM];
      if (bottom <= y) continue;
      const x = edges[edge + TOP_X] + (Math.ceil(((y - top) * edges[edge + RUN]) / (bottom - top)) | 0);
      let place = kept++;
      for (; place > 0 && crossings[place - 1] > x; place--) {
        crossings[place] = crossings[place - 1];
        active[place] = active[place - 1];
      }
      crossings[place] = x;
      active[place] = edge;
    }
    return kept;
  }
}
