import { describe, expect, it } from 'vitest';
import { fillArcs } from '../../../src/raster/scan/fill-arc.js';
import { strokeArcs, strokePolyline, strokeRectangles, strokeSegments } from '../../../src/raster/scan/stroke.js';
import type { LineSink, Pen, Slope } from '../../../src/raster/spans.js';
import { CapStyle, JoinStyle, LineStyle, RasterOp } from '../../../src/raster/styles.js';
import type { Rect } from '../../../src/support/geometry.js';
import { Random } from '../../../tools/support/random.js';

/** Counts how often each pixel of a view is painted, and how many spans it is sent. */
class Tally implements LineSink {
  readonly originX = 0;
  readonly originY = 0;
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly counts: Uint8Array;
  spans = 0;

  constructor({ x, y, width, height }: Rect) {
    [this.left, this.top, this.right, this.bottom] = [x, y, x + width, y + height];
    this.counts = new Uint8Array(width * height);
  }

  at(x: number, y: number): number {
    return this.counts[(y - this.top) * (this.right - this.left) + x - this.left];
  }

  span(y: number, x1: number, x2: number): void {
    this.spans++;
    if (!Number.isInteger(y + x1 + x2)) throw new Error(`The span ${x1}..${x2} on row ${y} is not whole`);
    if (y < this.top || y >= this.bottom) return;
    const row = (y - this.top) * (this.right - this.left) - this.left;
    for (let x = Math.max(x1, this.left); x < Math.min(x2, this.right); x++) this.counts[row + x]++;
  }

  box(x1: number, y1: number, x2: number, y2: number): void {
    for (let y = Math.max(y1, this.top); y < Math.min(y2, this.bottom); y++) this.span(y, x1, x2);
  }

  points(coordinates: Int32Array, count: number, dx = 0, dy = 0): void {
    for (let i = 0; i < 2 * count; i += 2)
      this.span(coordinates[i + 1] + dy, coordinates[i] + dx, coordinates[i] + dx + 1);
  }

  walk(startX: number, startY: number, count: number, slope: Slope): void {
    for (let step = 0; step < count; step++) {
      const sideSteps = Math.floor((slope.error + step * slope.gain) / slope.whole) + 1;
      const x = startX + step * slope.stepX + sideSteps * slope.sideX;
      this.span(startY + step * slope.stepY + sideSteps * slope.sideY, x, x + 1);
    }
  }
}

type Style = Omit<Pen, 'even' | 'odd' | 'plainClip'>;
type Draw = (pen: Pen, numbers: number[]) => void;

const PLAIN: Style = {
  width: 0,
  lineStyle: LineStyle.Solid,
  capStyle: CapStyle.Butt,
  joinStyle: JoinStyle.Miter,
  dashes: Uint8Array.of(4, 4),
  dashOffset: 0,
  rasterOp: RasterOp.Copy,
};
const VIEW = { x: 0, y: 0, width: 64, height: 64 };

function tally(draw: Draw, style: Style, numbers: number[], view: Rect): Tally {
  const sink = new Tally(view);
  draw(
    { ...style, even: sink, odd: style.lineStyle === LineStyle.DoubleDash ? sink : undefined, plainClip: undefined },
    numbers,
  );
  return sink;
}

function randomStyle(random: Random): Style {
  return {
    width: random.pick([0, random.int(1, 14)]),
    lineStyle: random.int(0, 2),
    capStyle: random.int(0, 3),
    joinStyle: random.int(0, 2),
    dashes: Uint8Array.of(random.int(1, 12), random.int(1, 12)),
    dashOffset: random.int(0, 30),
    rasterOp: random.pick([RasterOp.Copy, RasterOp.Xor]),
  };
}

const fillChords: Draw = (pen, arcs) => fillArcs(pen.even, arcs, 0);
const fillSlices: Draw = (pen, arcs) => fillArcs(pen.even, arcs, 1);

/** An item's numbers: x and y place it, s is a size and a an angle. */
const SHAPES = [
  { name: 'polylines', draw: strokePolyline, item: 'xy' },
  { name: 'segments', draw: strokeSegments, item: 'xyxy' },
  { name: 'rectangles', draw: strokeRectangles, item: 'xyss' },
  { name: 'arcs', draw: strokeArcs, item: 'xyssaa' },
  { name: 'chords', draw: fillChords, item: 'xyssaa' },
  { name: 'pie slices', draw: fillSlices, item: 'xyssaa' },
];

describe.each(SHAPES)('$name', ({ name, draw, item }) => {
  function randomShape(random: Random): { kinds: string[]; numbers: number[] } {
    const kinds = [...item.repeat(random.int(2, 4))];
    const pick = (kind: string) => (kind === 'a' ? random.int(-25000, 25000) : random.int(kind === 's' ? 0 : -10, 55));
    return { kinds, numbers: kinds.map(pick) };
  }

  it('move unchanged', () => {
    const random = new Random(name, 'moved');
    let painted = 0;
    for (let round = 0; round < 200; round++) {
      const style = randomStyle(random);
      // As on Xvfb, the round caps of dashes are placed by sums from the drawable's origin, whose rounding can show.
      if (draw !== strokeArcs && style.lineStyle === LineStyle.OnOffDash && style.capStyle === CapStyle.Round) continue;
      const { kinds, numbers } = randomShape(random);
      const by = { x: random.int(-30000, 30000), y: random.int(-30000, 30000), s: 0, a: 0 };
      const here = tally(draw, style, numbers, VIEW);
      const moved = numbers.map((value, i) => value + by[kinds[i]]);
      const there = tally(draw, style, moved, { ...VIEW, x: by.x, y: by.y });
      expect(Buffer.compare(here.counts, there.counts), JSON.stringify({ style, numbers, by })).toBe(0);
      if (here.counts.some(Boolean)) painted++;
    }
    expect(painted).toBeGreaterThan(150);
  });

  it('show the same pixels in a smaller view', () => {
    const random = new Random(name, 'clipped');
    for (let round = 0; round < 200; round++) {
      const style = randomStyle(random);
      const { numbers } = randomShape(random);
      const view = { x: random.int(0, 44), y: random.int(0, 44), width: 20, height: 20 };
      const whole = tally(draw, style, numbers, VIEW);
      const part = tally(draw, style, numbers, view);
      const expected = part.counts.map((_, i) => whole.at(view.x + (i % 20), view.y + Math.floor(i / 20)));
      expect(Buffer.compare(part.counts, expected), JSON.stringify({ style, numbers, view })).toBe(0);
    }
  });

  it('survive the extremes of every number', () => {
    const random = new Random(name, 'extreme');
    for (let round = 0; round < 12; round++) {
      const style = {
        ...randomStyle(random),
        width: random.pick([0, 1, 2000, 65535]),
        dashes: Uint8Array.of(200, 255),
      };
      const extreme = (kind: string) => random.pick(kind === 's' ? [0, 1, 65535] : [-32768, 0, 1, 32767]);
      expect(() => tally(draw, style, [...item.repeat(2)].map(extreme), VIEW)).not.toThrow();
    }
  });
});

describe('a huge shape sends spans only for the rows in view', () => {
  const round = { capStyle: CapStyle.Round, joinStyle: JoinStyle.Round };
  it.each([
    ['a thin line', strokeSegments, {}, [-32768, -32768, 32767, 32767]],
    ['a wide path', strokePolyline, { ...round, width: 65535 }, [-30000, 0, 10, 10, 20, 30000]],
    ['a filled circle', fillSlices, {}, [-32768, -32768, 65535, 65535, 0, 23040]],
    ['a wide arc', strokeArcs, { ...round, width: 65535 }, [-20000, -10000, 40000, 20000, 100, 20000]],
  ])('%s', (_, draw, style, numbers) => {
    const sink = tally(draw, { ...PLAIN, ...style }, numbers, VIEW);
    expect(sink.at(30, 30)).toBeGreaterThan(0);
    expect(sink.spans).toBeLessThanOrEqual(16 * VIEW.height);
  });
});

it('paints each pixel of a wide path once under XOR, however it crosses itself', () => {
  const random = new Random('once');
  for (let round = 0; round < 100; round++) {
    const style = {
      ...randomStyle(random),
      width: random.int(2, 14),
      lineStyle: LineStyle.Solid,
      rasterOp: RasterOp.Xor,
    };
    const points = random.list(10, 10, () => random.int(0, 63));
    expect(Math.max(...tally(strokePolyline, style, points, VIEW).counts)).toBe(1);
  }
});
