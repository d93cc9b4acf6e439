import type { Row } from '../../xaw/text/rows.js';
import type { ClassicCutter } from './cutter.js';

/** How far past the end of the text an unused row begins. */
const FAR = 100;

interface Entry {
  start: number;
  y: number;
  width: number;
}

export interface RowMetrics {
  readonly cutter: ClassicCutter;
  readonly lineHeight: number;
  /** The y of the second unused row. */
  readonly floor: number;
}

/**
 * Xaw3d's rows, and one more for what lies below them. An edit cuts only the rows that it reaches, and a text without
 * wrapping leaves all but two of its unused rows at position 0 and y 0. Clicks and scrolling believe those too.
 */
export class RowTable {
  private entries: Entry[] = [{ start: 0, y: 0, width: 0 }];

  get count(): number {
    return this.entries.length - 1;
  }

  get rows(): Row[] {
    return this.entries.slice(1).map(({ start: end }, index) => ({ ...this.entries[index], end }));
  }

  at(index: number): Readonly<Entry> {
    return this.entries[index];
  }

  /** The row that a count from the top reaches, if it has a place in the text. */
  reached(index: number): Readonly<Entry> | undefined {
    return index === 0 || this.entries[index]?.start ? this.entries[index] : undefined;
  }

  /** The row that holds a position: the first for one above them, and `count` for one below. */
  indexOf(position: number): number {
    return this.firstWhere((next) => position < next.start);
  }

  /** The row at a height, or `count` below them all. A row's top line counts as the row's above it. */
  indexAt(y: number): number {
    return this.firstWhere((next) => y <= next.y);
  }

  private firstWhere(isBefore: (next: Entry) => boolean): number {
    const index = this.entries.findIndex((next, at) => at > 0 && isBefore(next));
    return index < 0 ? this.count : index - 1;
  }

  cut(count: number, first: { start: number; y: number }, metrics: RowMetrics): void {
    this.entries = Array.from({ length: count + 1 }, () => ({ start: 0, y: 0, width: 0 }));
    Object.assign(this.entries[0], first);
    this.recut(0, Number.POSITIVE_INFINITY, metrics);
  }

  /** Moves the rows after the one that holds a position. */
  move(position: number, growth: number): void {
    for (const entry of this.entries.slice(this.indexOf(position) + 1)) entry.start += growth;
  }

  /** Cuts rows anew from one, until a row past `settled` begins where it did. Returns where the changes end. */
  recut(first: number, settled: number, { cutter, lineHeight, floor }: RowMetrics): number {
    const { entries } = this;
    const { length } = cutter.text;
    for (let index = first; ; index++) {
      const [entry, next] = [entries[index], entries[index + 1]];
      const { end, width } = cutter.tableRowAt(entry.start);
      entry.width = width;
      if (!next) return entry.start;
      if (cutter.wrap === 'never' && end > length) {
        this.leaveUnused(index + 1, length + FAR, [entry.y + lineHeight, floor]);
        return length;
      }
      const start = Math.min(end, length + 1);
      if (start === next.start && start > settled) return start;
      Object.assign(next, { start, y: entry.y + lineHeight });
    }
  }

  private leaveUnused(first: number, start: number, heights: readonly number[]): void {
    for (const [index, entry] of this.entries.slice(first).entries()) {
      Object.assign(entry, { start: index < heights.length ? start : 0, y: heights[index] ?? 0, width: 0 });
    }
    this.entries[this.count].start = start;
  }
}
