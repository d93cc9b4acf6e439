import type { Pen } from '../spans.js';
import { Coverage, type Target } from './coverage.js';
import { EVERYWHERE } from './far-paths.js';

/** No dash is so long, so rows this far out of sight tell whether a colour goes on beyond the visible ones. */
const DASH_LOOKOUT = 512;

/**
 * One colour of a wide path whose parts are merged. Xvfb tracks the range of rows of each part and each colour,
 * with two effects:
 * - A part takes its pixels from the other colour, unless it meets that colour's range only in its first or last row.
 * - A part whose rows wrap round does not widen the range at that end, and rows outside the range are lost.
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
  static forPen(pen: Pen): PathLayer[] {
    const lookout = pen.odd ? DASH_LOOKOUT : 0;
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
    const first = part[0];
    const last = part[part.length - 3];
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
