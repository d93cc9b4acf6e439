import { Coverage, type Target } from './coverage.js';

/** No dash is so long, so rows this far out of sight tell whether a colour goes on beyond the visible ones. */
const LOOKOUT = 512;

/**
 * One colour of a DoubleDash path whose parts are merged. Each part takes its pixels from the other colour, except that
 * Xvfb overlooks a part which meets the other colour's rows only in their first or last: both colours paint there.
 */
export class DashLayer implements Target {
  readonly left = -(2 ** 20);
  readonly right = 2 ** 20;
  readonly top: number;
  readonly bottom: number;
  private readonly coverage: Coverage;
  private other: DashLayer = this;
  private firstRow = Number.POSITIVE_INFINITY;
  private lastRow = Number.NEGATIVE_INFINITY;
  /** y, x1, x2 for each span of the part in hand. */
  private readonly part: number[] = [];

  private constructor(target: Target) {
    this.coverage = new Coverage(target);
    this.top = target.top - LOOKOUT;
    this.bottom = target.bottom + LOOKOUT;
  }

  static pair(even: Target, odd: Target): [DashLayer, DashLayer] {
    const pair: [DashLayer, DashLayer] = [new DashLayer(even), new DashLayer(odd)];
    pair[0].other = pair[1];
    pair[1].other = pair[0];
    return pair;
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
    const takesPixels = other.firstRow < last && first < other.lastRow;
    for (let i = 0; i < part.length; i += 3) {
      this.coverage.span(part[i], part[i + 1], part[i + 2]);
      if (takesPixels) other.coverage.erase(part[i], part[i + 1], part[i + 2]);
    }
    this.firstRow = Math.min(this.firstRow, first);
    this.lastRow = Math.max(this.lastRow, last);
    part.length = 0;
  }

  flush(): void {
    this.endPart();
    this.coverage.flush();
  }
}
