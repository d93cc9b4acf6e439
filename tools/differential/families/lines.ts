import type { Family } from '../family.js';
import { clampCoordinate, lineWidth, type StrokeSketch, strokeFamily } from '../stroke-parts.js';

function lines(sketch: StrokeSketch, width: number, isDashed: boolean): void {
  const { random } = sketch;
  sketch.setPen(width, isDashed);
  if (random.chance(0.35)) {
    sketch.polySegment(random.list(1, 4, () => sketch.path(2, 2).flat()));
    return;
  }
  const points = sketch.path(1, 6);
  sketch.polyLine(random.chance(0.25) ? [...points, points[0]] : points);
}

function rectangles(sketch: StrokeSketch): void {
  const { random } = sketch;
  sketch.setPen(random.chance(0.4) ? 0 : lineWidth(random), random.chance(0.4));
  sketch.polyRectangle(random.list(1, 3, () => sketch.rectangle(sketch.target)));
}

function farLines(sketch: StrokeSketch, width: number, isDashed: boolean): void {
  const { random, target } = sketch;
  const far = (): number =>
    random.pick([random.int(-32768, 32767), random.int(-3000, 3000), random.pick([-32768, 32767]), random.int(0, 40)]);
  const [x, y] = [far(), far()];
  const [nearX, nearY] = sketch.point(target);
  const beyond = random.pick([0, random.float(), 1]);
  const other = [nearX + (nearX - x) * beyond, nearY + (nearY - y) * beyond].map(clampCoordinate);
  sketch.setPen(width, isDashed);
  const kind = random.int(0, 3);
  if (kind === 0) sketch.polySegment([[x, y, ...other]]);
  else if (kind === 1) sketch.polyRectangle([[x, y, Math.abs(nearX - x), random.pick([Math.abs(nearY - y), 65535])]]);
  else sketch.polyLine([[x, y], other, ...sketch.random.list(0, 2, () => sketch.point(target, 0.3))]);
}

export const families: Family[] = [
  strokeFamily('lines-thin', 'Lines and segments of width 0', (sketch) => lines(sketch, 0, false)),
  strokeFamily('lines-thin-dashed', 'The same with both kinds of dash', (sketch) => lines(sketch, 0, true)),
  strokeFamily('lines-wide', 'Every cap and join', (sketch) => lines(sketch, lineWidth(sketch.random), false)),
  strokeFamily('lines-wide-dashed', 'The same with dashes', (sketch) => lines(sketch, lineWidth(sketch.random), true)),
  strokeFamily('lines-rectangles', 'Rectangle outlines, thin, wide and dashed', rectangles),
  strokeFamily('lines-far-thin', 'Thin lines and rectangles from anywhere in the 16-bit range', (sketch) =>
    farLines(sketch, 0, sketch.random.chance(0.4)),
  ),
  strokeFamily('lines-far-wide', 'The same, wide', (sketch) => farLines(sketch, lineWidth(sketch.random), false)),
  strokeFamily('lines-far-dashed', 'The same, wide and dashed', (sketch) =>
    farLines(sketch, lineWidth(sketch.random), true),
  ),
];
