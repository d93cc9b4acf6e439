import { RandomSketch } from '../drawing-parts.js';
import type { Family } from '../family.js';
import type { Canvas } from '../sketch.js';

type Draw = (sketch: RandomSketch, canvas: Canvas, gc: number) => void;

const XOR = 6;

function relative(points: number[][]): number[][] {
  return points.map((point, i) => (i === 0 ? point : point.map((value, axis) => value - points[i - 1][axis])));
}

const points: Draw = (sketch, canvas, gc) => {
  const mode = sketch.random.int(0, 1);
  const list = sketch.random.list(0, 60, () => sketch.point(canvas, 0.02));
  sketch.add(64, mode, 'll', [canvas.id, gc, ...(mode ? relative(list) : list).flat()], 'ww');
};

const rectangles: Draw = (sketch, canvas, gc) => {
  sketch.add(
    70,
    0,
    'll',
    [canvas.id, gc, ...sketch.random.list(0, 6, () => sketch.rectangle(canvas, 0.05)).flat()],
    'wwww',
  );
};

/** Any triangle is convex, and so are the corners of a box cut off. */
function convexCorners(sketch: RandomSketch, canvas: Canvas, far: number): number[][] {
  const { random } = sketch;
  if (random.chance(0.5)) return random.list(3, 3, () => sketch.point(canvas, far));
  const [x, y, width, height] = sketch.rectangle(canvas);
  const [across, down] = [width, height].map((size) => () => random.int(0, size >> 1));
  const corners = [
    [x, y + down()],
    [x + across(), y],
    [x + width - across(), y],
    [x + width, y + down()],
    [x + width, y + height - down()],
    [x + width - across(), y + height],
    [x + across(), y + height],
    [x, y + height - down()],
  ];
  const start = random.int(0, 7);
  const turned = [...corners.slice(start), ...corners.slice(0, start)];
  return random.chance(0.5) ? turned : turned.reverse();
}

const polygons: Draw = (sketch, canvas, gc) => {
  const { random } = sketch;
  const isConvex = random.chance(0.3);
  const far = random.chance(0.1) ? 0.2 : 0;
  const corners = isConvex
    ? convexCorners(sketch, canvas, far)
    : random.list(0, random.pick([5, 12]), () => sketch.point(canvas, far));
  const mode = random.int(0, 1);
  sketch.changeGc(gc, { fillRule: random.int(0, 1) });
  const shape = random.int(0, 2);
  sketch.add(69, 0, 'llbbxx', [canvas.id, gc, shape, mode, ...(mode ? relative(corners) : corners).flat()], 'ww');
};

const anyShape: Draw = (sketch, canvas, gc) =>
  sketch.random.pick([points, rectangles, rectangles, polygons])(sketch, canvas, gc);

const sometimesXor: Draw = (sketch, _, gc) => {
  if (sketch.random.chance(0.4)) sketch.changeGc(gc, { function: XOR });
};

function family(name: string, about: string, prepare: Draw, draw: Draw): Family {
  return {
    name,
    about,
    generate(random, depth) {
      const sketch = new RandomSketch(random, depth);
      const canvas = sketch.canvas();
      const gc = sketch.coloredGc(canvas);
      for (let count = random.int(1, 3); count > 0; count--) {
        prepare(sketch, canvas, gc);
        draw(sketch, canvas, gc);
      }
      sketch.picture(canvas);
      return sketch.steps;
    },
  };
}

const subwindows: Family = {
  name: 'subwindows',
  about: 'Both subwindow modes and ClearArea, among children and siblings',
  generate(random, depth) {
    const sketch = new RandomSketch(random, depth);
    const window = sketch.crowdedWindow();
    const gc = sketch.coloredGc(window);
    sketch.keep(2, 0, 'lll', [window.id, 1 << 11, 1 << 15]);
    if (random.chance(0.3)) sketch.add(2, 0, 'lll', [window.id, 1, random.pick([0, 1, sketch.pattern(depth).id])]);
    for (let count = random.int(1, 4); count > 0; count--) {
      sketch.changeGc(gc, { subwindowMode: random.int(0, 1) });
      sketch.vary(gc, window, 0.25);
      anyShape(sketch, window, gc);
      if (random.chance(0.4)) sketch.add(61, random.int(0, 1), 'lwwww', [window.id, ...sketch.rectangle(window, 0.05)]);
    }
    sketch.picture();
    return sketch.steps;
  },
};

export const families: Family[] = [
  family('points', 'PolyPoint in both coordinate modes', (sketch, canvas, gc) => sketch.vary(gc, canvas, 0.3), points),
  family('filled-rectangles', 'PolyFillRectangle, also empty and huge', sometimesXor, rectangles),
  family('polygons', 'FillPoly: both rules, both modes, any shape whether true or not', sometimesXor, polygons),
  family(
    'raster-ops',
    'The 16 functions and plane masks',
    (sketch, canvas, gc) => {
      sketch.scramble(canvas);
      sketch.varyOp(gc);
    },
    anyShape,
  ),
  family(
    'fill-styles',
    'Tiles and stipples with origins, under any function',
    (sketch, canvas, gc) => {
      sketch.varyFill(gc, canvas);
      if (sketch.random.chance(0.5)) sketch.varyOp(gc);
    },
    anyShape,
  ),
  family(
    'clips',
    'Clip rectangles and masks with origins',
    (sketch, canvas, gc) => {
      sketch.vary(gc, canvas, 0.3);
      sketch.varyClip(gc, canvas);
    },
    anyShape,
  ),
  subwindows,
];
