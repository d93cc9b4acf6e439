// Random pens, paths and arcs for the families of lines and arcs.
import { CapStyle, JoinStyle, LineStyle, RasterOp } from '../../src/raster/styles.js';
import type { Size } from '../../src/support/geometry.js';
import type { Random } from '../support/random.js';
import { RandomSketch } from './drawing-parts.js';
import type { Family } from './family.js';
import type { Canvas } from './sketch.js';

export const QUARTER = 90 * 64;
export const FULL = 360 * 64;

/** Directions of whole length, whose edges pass exactly through pixel centres. */
const EXACT_DIRECTIONS = [
  [1, 0],
  [1, 1],
  [2, 1],
  [3, 4],
  [5, 12],
  [8, 15],
  [7, 24],
];

export function clampCoordinate(value: number): number {
  return Math.max(-32768, Math.min(32767, Math.round(value)));
}

export function lineWidth(random: Random): number {
  return random.int(1, random.pick([3, 8, 20]));
}

/** A sketch with one canvas and one GC to draw on it. */
export class StrokeSketch extends RandomSketch {
  readonly target: Canvas;
  readonly pen: number;
  private hasDiscs = false;

  constructor(random: Random, depth: number) {
    super(random, depth);
    this.target = this.canvas();
    this.pen = this.coloredGc(this.target);
  }

  /** Sets a width, with any cap and join. */
  setPen(width: number, isDashed: boolean): void {
    const { random, pen } = this;
    const lineStyle = isDashed ? random.int(LineStyle.OnOffDash, LineStyle.DoubleDash) : LineStyle.Solid;
    const capStyle = random.int(CapStyle.NotLast, CapStyle.Projecting);
    const joinStyle = random.int(0, 2);
    this.changeGc(pen, { lineWidth: width, lineStyle, capStyle, joinStyle });
    this.hasDiscs = width > 0 && (capStyle === CapStyle.Round || joinStyle === JoinStyle.Round);
    if (!isDashed) return;
    const dashes = random.list(1, 5, () => random.int(1, random.pick([4, 12, 12, 25, 255])));
    this.add(58, 0, 'lww', [pen, random.int(0, random.pick([0, 30, 65535])), dashes.length, ...dashes]);
  }

  /** Points near the canvas, with repeats, reversals and exact directions among them. */
  path(low: number, high: number): number[][] {
    const { random } = this;
    const reach = random.pick([3, 10, 30, 60]);
    const points = [this.point(this.target)];
    for (let count = random.int(low, high) - 1; count > 0; count--) {
      const [x, y] = points[points.length - 1];
      if (random.chance(0.12)) {
        points.push(random.pick(points.slice(-2)));
      } else if (random.chance(0.35)) {
        const scale = random.int(1, 6);
        const [a, b] = random.pick(EXACT_DIRECTIONS).map((part) => part * scale * random.pick([1, -1]));
        points.push(random.chance(0.5) ? [x + a, y + b] : [x + b, y + a]);
      } else {
        points.push([x + random.int(-reach, reach), y + random.int(-reach, reach)]);
      }
    }
    return points;
  }

  polyLine(points: number[][]): void {
    const steps = points.map((point, i) => (i ? point.map((v, axis) => v - points[i - 1][axis]) : point));
    // A step too long for its 16 bits sends the path out to row 65,536, where Xvfb's discs are erratic.
    const strays = this.hasDiscs && steps.flat().some((value) => value !== clampCoordinate(value));
    const isRelative = this.random.chance(0.3) && !strays;
    const sent = isRelative ? steps : points;
    this.add(65, Number(isRelative), 'll', [this.target.id, this.pen, ...sent.flat()], 'ww');
  }

  polySegment(segments: number[][]): void {
    this.add(66, 0, 'll', [this.target.id, this.pen, ...segments.flat()], 'wwww');
  }

  polyRectangle(rectangles: number[][]): void {
    this.add(67, 0, 'll', [this.target.id, this.pen, ...rectangles.flat()], 'wwww');
  }

  polyArc(arcs: number[][]): void {
    this.add(68, 0, 'll', [this.target.id, this.pen, ...arcs.flat()], 'wwwwww');
  }

  polyFillArc(arcs: number[][]): void {
    this.changeGc(this.pen, { arcMode: this.random.int(0, 1) });
    this.add(71, 0, 'll', [this.target.id, this.pen, ...arcs.flat()], 'wwwwww');
  }

  /** Any angle, and often a round one or one just beside an axis. */
  angle(): number {
    const { random } = this;
    return random.pick([
      random.int(-FULL, FULL),
      random.int(-32768, 32767),
      random.int(-360, 360) * 64,
      random.int(-24, 24) * 15 * 64,
      random.int(-8, 8) * 45 * 64,
      random.int(-4, 4) * QUARTER + random.int(-99, 99),
    ]);
  }

  /** From 0 up. */
  diameter(): number {
    return this.random.int(0, this.random.pick([6, 20, 50, 70]));
  }

  /** A circle now and then. */
  ellipseSize(): Size {
    const width = this.diameter();
    return { width, height: this.random.chance(0.3) ? width : this.diameter() };
  }

  arc({ width, height }: Size = this.ellipseSize()): number[] {
    const { random } = this;
    const [x, y] = this.point(this.target);
    const sweep = random.chance(0.2) ? random.pick([FULL, -FULL]) : this.angle();
    return [x - (width >> 1), y - (height >> 1), width, height, this.angle(), sweep];
  }
}

/** A family whose cases draw once, under XOR or any other op, fill and clip now and then. */
export function strokeFamily(name: string, about: string, draw: (sketch: StrokeSketch) => void, needed = 1): Family {
  return {
    name,
    about,
    needed,
    slice: 25,
    generate(random, depth) {
      const sketch = new StrokeSketch(random, depth);
      if (random.chance(0.3)) sketch.changeGc(sketch.pen, { function: RasterOp.Xor });
      sketch.vary(sketch.pen, sketch.target, 0.2);
      draw(sketch);
      sketch.picture(sketch.target);
      return sketch.steps;
    },
  };
}
