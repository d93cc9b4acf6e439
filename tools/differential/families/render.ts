import { rowBytes } from '../../../src/raster/image-bytes.js';
import { bitsPerPixel } from '../drawing-parts.js';
import type { Family } from '../family.js';
import { ONE, type PictureOf, RENDER, type RenderSketch, renderFamily } from '../render-parts.js';

const GLYPH_SET_CHANGE = 255;

function anyMask(sketch: RenderSketch, chance: number): number {
  if (!sketch.random.chance(chance)) return 0;
  const mask = sketch.source();
  if (sketch.random.chance(0.4)) sketch.change(mask, { componentAlpha: 1 });
  return mask;
}

/** The operator, source, target and mask format that start a request for shapes or glyphs. */
function paint(sketch: RenderSketch, target: PictureOf): number[] {
  const { random } = sketch;
  const maskFormat = random.chance(0.3)
    ? 0
    : sketch.format(random.pick(['8 a8', '8 a8', '8 a8', '1 a1', '32 a8r8g8b8', '16 a4r4g4b4'])).id;
  return [sketch.operator(), sketch.source(), target.id, maskFormat];
}

function offset({ random }: RenderSketch): number[] {
  return [random.int(-5, 10), random.int(-5, 10)];
}

function compositeFromAfar(sketch: RenderSketch, source: number, target: PictureOf): void {
  const { random } = sketch;
  sketch.composite(sketch.operator(), source, anyMask(sketch, 0.3), target, () =>
    random.pick([0, 0, random.int(-32768, 32767), random.int(-32768, -32760), random.int(32720, 32767)]),
  );
}

function glyphSet(sketch: RenderSketch): number {
  const { random } = sketch;
  const id = sketch.newId();
  const format = sketch.format(random.pick(['8 a8', '8 a8', '1 a1', '32 a8r8g8b8']));
  sketch.keep(RENDER, 17, 'll', [id, format.id]);
  const infos = random.list(5, 5, () => [
    random.int(0, 12),
    random.int(0, 12),
    random.int(-2, 3),
    random.int(-2, 10),
    random.int(-2, 9),
    random.pick([0, 0, 2]),
  ]);
  const bytes = infos.reduce((sum, [width, height]) => sum + rowBytes(width, bitsPerPixel(format.depth)) * height, 0);
  const data = [...random.bytes(bytes)].map((byte) => random.pick([0, 255, byte, byte]));
  sketch.keep(RENDER, 20, `lllllll${'wwwwww'.repeat(5)}`, [id, 5, 0, 1, 2, 3, 4, ...infos.flat(), ...data]);
  return id;
}

function gradient(sketch: RenderSketch, { canvas }: PictureOf): number {
  const { random } = sketch;
  const id = sketch.newId();
  const offsets = random
    .list(1, 5, () => random.pick([0, ONE, ONE / 2, random.int(0, ONE), random.int(0, ONE)]))
    .sort((a, b) => a - b);
  const start = sketch.fixedPoint(canvas);
  const end = sketch.fixedPoint(canvas).map((value, axis) => (random.chance(0.25) ? start[axis] : value));
  const [minor, shape] = random.pick<[number, number[]]>([
    [34, [...start, ...end]],
    [34, [...start, ...end]],
    [35, [...start, ...end, random.pick([0, sketch.fixed(0, 10)]), sketch.fixed(0, 40)]],
    [36, [...start, sketch.fixed(-400, 400)]],
  ]);
  const head = [id, ...shape, offsets.length, ...offsets];
  sketch.keep(RENDER, minor, 'l'.repeat(head.length), [...head, ...offsets.flatMap(() => sketch.color())], 'w');
  sketch.change(id, { repeat: random.int(0, 3) });
  return id;
}

/** Changes one setting of a picture that may have been used before. */
function alter(sketch: RenderSketch, picture: number): void {
  const { random } = sketch;
  const move = (): number => ONE * random.int(-6, 6);
  random.pick([
    () => sketch.change(picture, { repeat: random.int(0, 3) }),
    () => sketch.change(picture, { componentAlpha: random.int(0, 1) }),
    () => sketch.transform(picture),
    () => sketch.add(RENDER, 28, 'llllllllll', [picture, ONE, 0, move(), 0, ONE, move(), 0, 0, ONE]),
    () => sketch.add(RENDER, 28, 'llllllllll', [picture, ONE, 0, 0, 0, ONE, 0, 0, 0, ONE]),
    () => sketch.filter(picture, random.pick(['nearest', 'bilinear'])),
    () => sketch.add(RENDER, 6, 'lww', [picture, 0, 0, ...sketch.rectangle({ width: 20, height: 20 })], 'wwww'),
    () => sketch.add(RENDER, 26, 'bxxxlwwww', [1, picture, ...sketch.color(), 0, 0, 9, 9], 'wwww'),
  ])();
}

export const families: Family[] = [
  renderFamily(
    'render-composite',
    'Composite: all operators and formats, masks, component alpha, repeats, clips',
    (sketch, target, random) => {
      const isPlain = random.chance(0.25);
      const plain = (): PictureOf =>
        random.chance(0.2) && !target.canvas.isWindow ? sketch.windowPicture() : sketch.noisePicture(30, 20);
      const [source, mask] = [isPlain ? plain().id : sketch.source(), anyMask(sketch, 0.6)];
      sketch.composite(sketch.operator(), source, mask, target);
    },
  ),
  renderFamily('render-fills', 'FillRectangles', (sketch, target, random) => {
    const rectangles = random.list(0, 4, () => sketch.rectangle(target.canvas));
    sketch.add(
      RENDER,
      26,
      'bxxxlwwww',
      [sketch.operator(), target.id, ...sketch.color(), ...rectangles.flat()],
      'wwww',
    );
  }),
  renderFamily(
    'render-glyphs',
    'CompositeGlyphs8, 16 and 32, with and without a mask format',
    (sketch, target, random) => {
      const size = random.int(0, 2);
      let layout = 'bxxxllllww';
      const values = [...paint(sketch, target), glyphSet(sketch), ...offset(sketch)];
      for (let item = 0, count = random.int(1, 3); item < count; item++) {
        if (random.chance(0.2)) {
          layout += 'bxxxwwl';
          values.push(GLYPH_SET_CHANGE, 0, 0, glyphSet(sketch));
        }
        const glyphs = random.list(0, 5, () => random.int(0, 5));
        layout += `bxxxww${'bwl'[size].repeat(glyphs.length)}${'x'.repeat(-(glyphs.length << size) & 3)}`;
        values.push(glyphs.length, ...(item === 0 ? sketch.point(target.canvas) : offset(sketch)), ...glyphs);
      }
      sketch.add(RENDER, 23 + size, layout, values);
    },
  ),
  renderFamily('render-trapezoids', 'Trapezoids and AddTraps, smooth and sharp', (sketch, target, random) => {
    const point = (): number[] => sketch.fixedPoint(target.canvas);
    const spans = (): number[] => {
      const [top, bottom] = [point(), point()].sort((a, b) => a[1] - b[1]);
      return [top, bottom].flatMap(([x, y]) => [x, x + sketch.fixed(-1, 20), y]);
    };
    const trapezoid = (): number[] => {
      const [left, right, top, lowLeft, lowRight, bottom] = spans();
      if (random.chance(0.4)) return [top, bottom, ...point(), ...point(), ...point(), ...point()];
      return [top, bottom, left, top, lowLeft, bottom, right, top, lowRight, bottom];
    };
    if (random.chance(0.8)) sketch.change(target.id, { polyEdge: random.int(0, 1) });
    sketch.add(
      RENDER,
      10,
      'bxxxlllww',
      [...paint(sketch, target), ...offset(sketch), ...random.list(0, 4, trapezoid).flat()],
      'llllllllll',
    );
    if (random.chance(0.3)) {
      const alpha = sketch.noisePicture(30, 20, sketch.format(random.pick(['8 a8', '1 a1'])));
      sketch.add(RENDER, 32, 'lww', [alpha.id, ...offset(sketch), ...random.list(1, 3, spans).flat()], 'llllll');
      sketch.picture(alpha.canvas);
    }
  }),
  renderFamily('render-triangles', 'Triangles, TriStrip and TriFan', (sketch, target, random) => {
    const minor = random.int(11, 13);
    const count = minor === 11 ? 3 * random.int(0, 3) : random.int(0, 6);
    const points = random.list(count, count, () => sketch.fixedPoint(target.canvas));
    if (random.chance(0.8)) sketch.change(target.id, { polyEdge: random.int(0, 1) });
    sketch.add(
      RENDER,
      minor,
      'bxxxlllww',
      [...paint(sketch, target), ...offset(sketch), ...points.flat()],
      minor === 11 ? 'llllll' : 'll',
    );
  }),
  renderFamily(
    'render-gradients',
    'Linear, radial and conical gradients, with repeats and transforms',
    (sketch, target, random) => {
      const source = gradient(sketch, target);
      if (random.chance(0.4)) sketch.transform(source);
      const mask = anyMask(sketch, 0.2);
      sketch.composite(sketch.operator(), source, mask, target);
    },
  ),
  renderFamily(
    'render-transforms',
    'Affine transforms with the nearest and bilinear filters',
    (sketch, target, random) => {
      const [source, mask] = [sketch.source(), anyMask(sketch, 0.3)];
      const changed = mask && random.chance(0.5) ? mask : source;
      sketch.transform(changed);
      sketch.filter(changed, random.pick(['nearest', 'bilinear', 'fast', 'good', 'best']));
      sketch.composite(sketch.operator(), source, mask, target);
    },
  ),
  renderFamily('render-projections', 'Projective transforms of pixmaps and gradients', (sketch, target, random) => {
    const source = random.chance(0.3) ? gradient(sketch, target) : sketch.source();
    sketch.transform(source, [
      random.int(-400, 1500),
      random.int(-400, 1500),
      random.pick([ONE, random.int(ONE, 2 * ONE)]),
    ]);
    sketch.filter(source, random.pick(['nearest', 'bilinear']));
    sketch.composite(sketch.operator(), source, 0, target);
  }),
  renderFamily('render-convolutions', 'Convolution filters', (sketch, target, random) => {
    const source = sketch.source();
    const [width, height] = [random.int(1, 4), random.int(1, 4)];
    const most = Math.floor((2 * ONE) / (width * height));
    const least = random.chance(0.3) ? -most : 0;
    sketch.filter(source, 'convolution', [
      width * ONE,
      height * ONE,
      ...random.list(width * height, width * height, () => random.int(least, most)),
    ]);
    if (random.chance(0.4)) sketch.transform(source);
    sketch.composite(sketch.operator(), source, 0, target);
  }),
  renderFamily('render-alpha-maps', 'Alpha maps on sources and targets', (sketch, target, random) => {
    const source = sketch.noisePicture(30, 20).id;
    const map = sketch.noisePicture(
      random.int(10, 40),
      random.int(10, 30),
      sketch.format(random.pick(['8 a8', '32 a8r8g8b8'])),
    );
    const [alphaXOrigin, alphaYOrigin] = offset(sketch);
    sketch.change(source, { repeat: random.int(0, 3) });
    sketch.change(random.chance(0.5) ? source : target.id, {
      alphaMap: map.id,
      alphaXOrigin,
      alphaYOrigin,
    });
    sketch.composite(sketch.operator(), source, 0, target);
    sketch.picture(map.canvas);
  }),
  renderFamily(
    'render-sequences',
    'Pictures that are changed between uses, as sources and masks of composites and shapes',
    (sketch, target, random) => {
      const plain = (): number => sketch.noisePicture(40, 30).id;
      const pictures = [sketch.source(), plain(), random.chance(0.5) ? gradient(sketch, target) : plain()];
      if (!target.canvas.isWindow && random.chance(0.2)) pictures.push(sketch.windowPicture().id);
      for (let count = random.int(2, 5); count > 0; count--) {
        const op = random.chance(0.4) ? random.pick([1, 3, 3, 12]) : sketch.operator();
        const source = random.pick(pictures);
        const mask = random.chance(0.5) ? random.pick(pictures) : 0;
        for (let changes = random.int(0, 2); changes > 0; changes--)
          alter(sketch, random.pick([source, mask || source]));
        if (random.chance(0.8)) sketch.composite(op, source, mask, target);
        else {
          const corners = random.list(3, 3, () => sketch.fixedPoint(target.canvas)).flat();
          const head = [op, source, target.id, sketch.format('8 a8').id, ...offset(sketch)];
          sketch.add(RENDER, 11, 'bxxxlllww', [...head, ...corners], 'llllll');
        }
      }
    },
  ),
  renderFamily('render-far', 'Sources and masks read up to the ends of 16 bits', (sketch, target) =>
    compositeFromAfar(sketch, sketch.source(), target),
  ),
  {
    ...renderFamily(
      'render-far-sampled',
      'The same with gradients, transforms and filters',
      (sketch, target, random) => {
        const source = random.chance(0.3) ? gradient(sketch, target) : sketch.source();
        if (random.chance(0.4)) sketch.transform(source);
        sketch.filter(source, random.pick(['nearest', 'bilinear']));
        compositeFromAfar(sketch, source, target);
      },
    ),
    // A known difference: see docs/fidelity.md.
    needed: 0.99,
  },
];
