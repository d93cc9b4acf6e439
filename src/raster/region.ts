import type { Rect } from '../support/geometry.js';
import type { Surface } from './surface.js';

/** Crossing strips make quadratically many boxes. Past this many, an operation throws RangeError. */
const MAX_BOXES = 1 << 20;

// A set operation as a truth table: bit (inA + 2 × inB) says whether such a pixel is in the result.
const UNION = 0b1110;
const INTERSECTION = 0b1000;
const DIFFERENCE = 0b0010;

const FAR = 0x3fffffff;

/** Collects bands from top to bottom, and merges each into the one above when they have the same spans. */
class BandList {
  private readonly boxes: number[] = [];
  private previousStart = 0;
  private start = 0;

  add(x1: number, y1: number, x2: number, y2: number): void {
    this.boxes.push(x1, y1, x2, y2);
  }

  endBand(): void {
    const { boxes, previousStart, start } = this;
    const length = boxes.length - start;
    if (length === 0) return;
    let same = start - previousStart === length && boxes[previousStart + 3] === boxes[start + 1];
    for (let i = 0; same && i < length; i += 2) same = boxes[previousStart + i] === boxes[start + i];
    if (same) {
      for (let i = previousStart + 3; i < start; i += 4) boxes[i] = boxes[start + 3];
      boxes.length = start;
      return;
    }
    if (boxes.length > MAX_BOXES * 4) throw new RangeError(`a region may have ${MAX_BOXES} rectangles at most`);
    this.previousStart = start;
    this.start = boxes.length;
  }

  finish(): readonly number[] {
    return this.boxes;
  }
}

function bandEnd(boxes: readonly number[], start: number): number {
  let end = start;
  while (end < boxes.length && boxes[end + 1] === boxes[start + 1]) end += 4;
  return end;
}

function combine(a: readonly number[], b: readonly number[], table: number): readonly number[] {
  const result = new BandList();
  let aStart = 0;
  let bStart = 0;
  let aEnd = bandEnd(a, 0);
  let bEnd = bandEnd(b, 0);
  let y = -FAR;
  while (aStart < a.length || bStart < b.length) {
    const aTop = aStart < a.length ? a[aStart + 1] : FAR;
    const bTop = bStart < b.length ? b[bStart + 1] : FAR;
    y = Math.max(y, Math.min(aTop, bTop));
    const bottom = Math.min(aTop <= y ? a[aStart + 3] : aTop, bTop <= y ? b[bStart + 3] : bTop);
    // Even indices of a band are its x edges, alternately entering and leaving.
    let i = aTop <= y ? aStart : aEnd;
    let j = bTop <= y ? bStart : bEnd;
    let state = 0;
    let left = 0;
    while (i < aEnd || j < bEnd) {
      const x = Math.min(i < aEnd ? a[i] : FAR, j < bEnd ? b[j] : FAR);
      const wasInside = (table >> state) & 1;
      if (i < aEnd && a[i] === x) {
        state ^= 1;
        i += 2;
      }
      if (j < bEnd && b[j] === x) {
        state ^= 2;
        j += 2;
      }
      const inside = (table >> state) & 1;
      if (inside > wasInside) left = x;
      else if (inside < wasInside) result.add(left, y, x, bottom);
    }
    result.endBand();
    y = bottom;
    if (aStart < a.length && a[aStart + 3] === y) {
      aStart = aEnd;
      aEnd = bandEnd(a, aStart);
    }
    if (bStart < b.length && b[bStart + 3] === y) {
      bStart = bEnd;
      bEnd = bandEnd(b, bStart);
    }
  }
  return result.finish();
}

/** An immutable set of pixels, in X's canonical form: bands from top to bottom, each with spans from left to right. */
export class Region {
  static readonly EMPTY: Region = new Region([]);

  readonly left: number = 0;
  readonly top: number = 0;
  /** Exclusive, as is `bottom`. */
  readonly right: number = 0;
  readonly bottom: number = 0;

  /** `boxes` holds x1, y1, x2, y2 for each rectangle, with x2 and y2 exclusive. */
  private constructor(readonly boxes: readonly number[]) {
    if (boxes.length === 0) return;
    this.left = boxes[0];
    this.top = boxes[1];
    this.right = boxes[2];
    this.bottom = boxes[boxes.length - 1];
    for (let i = 4; i < boxes.length; i += 4) {
      if (boxes[i] < this.left) this.left = boxes[i];
      if (boxes[i + 2] > this.right) this.right = boxes[i + 2];
    }
  }

  static rect(x: number, y: number, width: number, height: number): Region {
    return width > 0 && height > 0 ? new Region([x | 0, y | 0, (x + width) | 0, (y + height) | 0]) : Region.EMPTY;
  }

  /** The union of rectangles in any order. */
  static fromRects(rects: readonly Rect[]): Region {
    const unite = (start: number, end: number): Region => {
      if (end - start === 1)
        return Region.rect(rects[start].x, rects[start].y, rects[start].width, rects[start].height);
      const middle = (start + end) >> 1;
      return unite(start, middle).union(unite(middle, end));
    };
    return rects.length === 0 ? Region.EMPTY : unite(0, rects.length);
  }

  /** The pixels that are not 0. */
  static fromBitmap({ width, height, pixels }: Surface): Region {
    const result = new BandList();
    for (let y = 0; y < height; y++) {
      const row = y * width;
      for (let x = 0; x < width; x++) {
        if (pixels[row + x] === 0) continue;
        const left = x;
        while (x < width && pixels[row + x] !== 0) x++;
        result.add(left, y, x, y + 1);
      }
      result.endBand();
    }
    return new Region(result.finish());
  }

  /** `findEdges` adds, for one row, each x at which the pixels begin or end, from left to right. */
  static fromRows(top: number, bottom: number, findEdges: (y: number, edges: number[]) => void): Region {
    const result = new BandList();
    const edges: number[] = [];
    for (let y = top; y < bottom; y++) {
      findEdges(y, edges);
      if (edges.length === 0) continue;
      for (let i = 0; i < edges.length; i += 2) result.add(edges[i], y, edges[i + 1], y + 1);
      result.endBand();
      edges.length = 0;
    }
    return new Region(result.finish());
  }

  get isEmpty(): boolean {
    return this.boxes.length === 0;
  }

  get isRect(): boolean {
    return this.boxes.length === 4;
  }

  get extents(): Rect {
    return { x: this.left, y: this.top, width: this.right - this.left, height: this.bottom - this.top };
  }

  union(other: Region): Region {
    if (other.isEmpty || this.covers(other)) return this;
    if (this.isEmpty || other.covers(this)) return other;
    return new Region(combine(this.boxes, other.boxes, UNION));
  }

  intersect(other: Region): Region {
    if (!this.mayTouch(other)) return Region.EMPTY;
    if (other.covers(this)) return this;
    if (this.covers(other)) return other;
    if (this.isRect && other.isRect) {
      const { max, min } = Math;
      const { left, top, right, bottom } = other;
      return new Region([max(this.left, left), max(this.top, top), min(this.right, right), min(this.bottom, bottom)]);
    }
    return new Region(combine(this.boxes, other.boxes, INTERSECTION));
  }

  subtract(other: Region): Region {
    if (!this.mayTouch(other)) return this;
    if (other.covers(this)) return Region.EMPTY;
    return new Region(combine(this.boxes, other.boxes, DIFFERENCE));
  }

  translate(dx: number, dy: number): Region {
    if (this.isEmpty || (dx === 0 && dy === 0)) return this;
    return new Region(this.boxes.map((edge, i) => (edge + (i & 1 ? dy : dx)) | 0));
  }

  equals(other: Region): boolean {
    return this.boxes.length === other.boxes.length && this.boxes.every((edge, i) => edge === other.boxes[i]);
  }

  contains(x: number, y: number): boolean {
    const { boxes } = this;
    for (let i = this.firstBoxBelow(y); i < boxes.length && boxes[i + 1] <= y && boxes[i] <= x; i += 4) {
      if (x < boxes[i + 2]) return true;
    }
    return false;
  }

  /** Whether one of the region's boxes holds all of the given one. */
  holdsBox(x1: number, y1: number, x2: number, y2: number): boolean {
    const { boxes } = this;
    for (let i = this.firstBoxBelow(y1); i < boxes.length && boxes[i + 1] <= y1 && boxes[i] <= x1; i += 4) {
      if (x2 <= boxes[i + 2] && y2 <= boxes[i + 3]) return true;
    }
    return false;
  }

  /** The index in `boxes` of the first box that reaches row `y` or lies below it. */
  firstBoxBelow(y: number): number {
    const { boxes } = this;
    let low = 0;
    let high = boxes.length >> 2;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (boxes[middle * 4 + 3] > y) high = middle;
      else low = middle + 1;
    }
    return low * 4;
  }

  rects(): Rect[] {
    const { boxes } = this;
    const rects: Rect[] = [];
    for (let i = 0; i < boxes.length; i += 4) {
      rects.push({ x: boxes[i], y: boxes[i + 1], width: boxes[i + 2] - boxes[i], height: boxes[i + 3] - boxes[i + 1] });
    }
    return rects;
  }

  private mayTouch(other: Region): boolean {
    if (this.isEmpty || other.isEmpty) return false;
    return this.left < other.right && other.left < this.right && this.top < other.bottom && other.top < this.bottom;
  }

  /** A quick test that knows only rectangles: false proves nothing. */
  private covers({ left, top, right, bottom }: Region): boolean {
    return this.isRect && this.left <= left && this.top <= top && this.right >= right && this.bottom >= bottom;
  }
}
