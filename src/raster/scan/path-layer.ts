import type { Coordinates, Pen } from '../spans.js';
import { Coverage, type Target } from './coverage.js';

/** No dash is so long, so rows this far out of sight tell whether a colour goes on beyond the visible ones. */
const DASH_LOOKOUT = 512;
const EVERYWHERE = 2 ** 20;

/** Wider paths are followed only near the visible rows, or their cost would be that of their area. */
const MAX_FOLLOWED_WIDTH = 512;

/** Whether a path, with the longest miter, may leave the rows that 16 bits can count. */
function mayWrap({ width }: Pen, points: Coordinates): boolean {
  for (let i = 1; i < points.length; i += 2) if (Math.abs(points[i]) + 6 * width > 32767) return true;
  return false;
}

/**
 * One colour of a wide path whose parts are merged. Xvfb tracks the range of rows of each part and each colour,
 * in 16 bits, with two effects:
 * - A part takes its pixels from the other colour, unless it meets that colour's range only in its first or last row.
 * - A part that runs past row ±32,767 does not widen the range at that end, and rows outside the range are lost.
 */
export class PathLayer implements Target {
  readonly left = -EVERYWHERE;
  readonly right = EVERYWHERE;
  readonly top: number;
  readonly bottom: number;
  private readonly coverage: Coverage;
  private other: PathLayer | undefined;
  private firstRow = EVERYWHERE;
  private lastRow = -EVERYWHERE;
  private partCount = 0;
  /** y, x1, x2 for each span of the part in hand. */
  private readonly part: number[] = [];

  private constructor(target: Target, lookout: number) {
    this.coverage = new Coverage(target);
    this.top = target.top - lookout;
    this.bottom = target.bottom + lookout;
  }

  /** The layer for even dashes and, under DoubleDash, the one for odd dashes. */
  static forPath(pen: Pen, points: Coordinates): PathLayer[] {
    const nearby = pen.odd ? DASH_LOOKOUT : 0;
    const lookout = pen.width <= MAX_FOLLOWED_WIDTH && mayWrap(pen, points) ? EVERYWHERE : nearby;
    const even = new PathLayer(pen.even, lookout);
    if (!pen.odd) return [even];
    even.other = new PathLayer(pen.odd, lookout);
    even.other.other = even;
    return [even, even.other];
  }

  span(y: number, x1: number, x2: number): void {
    this.part.push(y, x1, x2);
  }

  box(x1: number, y1: number, x2: number, y2: number): void {
    for (let y = Math.max(y1, this.top); y < Math.min(y2, this.bottom); y++) this.span(y, x1, x2);
  }

  endPart(): void {
    const { part, other } = this;
    if (part.length === 0) return;
    const first = (part[0] << 16) >> 16;
    const last = (part[part.length - 3] << 16) >> 16;
    const rival = other && other.firstRow < last && first < other.lastRow ? other.coverage : undefined;
    for (let i = 0; i < part.length; i += 3) {
      this.coverage.span(part[i], part[i + 1], part[i + 2]);
      rival?.erase(part[i], part[i + 1], part[i + 2]);
    }
    this.firstRow = Math.min(this.firstRow, first);
    this.lastRow = Math.max(this.lastRow, last);
    this.partCount++;
    part.length = 0;
  }

  flush(): void {
    this.endPart();
    if (this.partCount > 1) this.coverage.flush(this.firstRow, this.lastRow);
    else this.coverage.flush();
  }
}
