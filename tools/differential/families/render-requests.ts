import { type Family, ROOT } from '../family.js';
import { ONE, RENDER, RenderSketch } from '../render-parts.js';

const BAD_VALUE = 2;

const requests: Family = {
  name: 'render-requests',
  about: "RENDER's queries, resources and errors",
  generate(random, depth) {
    const sketch = new RenderSketch(random, depth);
    const [argb, alpha] = [sketch.format('32 a8r8g8b8'), sketch.format('8 a8')];
    const target = sketch.noisePicture(12, 8, argb);
    const window = sketch.windowPicture();
    const bitmap = sketch.noise(8, 8, 1).id;
    const [solid, glyphs, cursor, unused] = random.list(4, 4, () => sketch.newId());
    sketch.keep(RENDER, 0, 'll', [0, 11]);
    sketch.keep(RENDER, 33, 'lwwww', [solid, ...sketch.color()]);
    sketch.keep(RENDER, 17, 'll', [glyphs, alpha.id]);
    sketch.keep(RENDER, 20, 'lllwwwwwwl', [glyphs, 1, 7, 2, 1, 0, 0, 3, 0, 0x80ff]);
    sketch.keep(RENDER, 27, 'llww', [cursor, target.id, 1, 1]);
    const other = sketch.noisePicture(12, 8, alpha).id;

    // One fault a request, since a server may choose among several errors.
    let mayFail = false;
    const or = (good: number, ...bad: number[]): number => {
      if (!mayFail || random.chance(0.75)) return good;
      mayFail = false;
      return random.pick(bad);
    };
    const id = (good: number): number => or(good, 0, unused, bitmap, solid, glyphs, window.id);
    const format = (good: number): number => or(good, 1, unused, sketch.anyFormat().id);
    const op = (): number => or(3, 14, 0x1c, 0x2c, 0x3f, 255);
    const choice = (last: number): number => or(random.int(0, last), last + 1, 256);
    const values = (): number[] => {
      const makers = [
        () => choice(3),
        () => id(0),
        () => 0,
        () => 0,
        () => 1,
        () => 1,
        () => or(bitmap, 0, unused, target.canvas.id),
      ];
      makers.push(
        () => 1,
        () => choice(1),
        () => choice(1),
        () => choice(1),
        () => 0,
        () => choice(1),
      );
      const bits = [...makers.keys()].filter(() => random.chance(0.2));
      return [bits.reduce((mask, bit) => mask | (1 << bit), 0), ...bits.map((bit) => makers[bit]())];
    };
    const paint = (): number[] => [op(), or(solid, 0, unused), id(target.id), or(alpha.id, 0, 1)];
    const choices: (() => void)[] = [
      () => sketch.add(RENDER, 0, 'll', [random.pick([0, 0, 1]), random.int(6, 13)]),
      () => sketch.add(RENDER, 1),
      () => sketch.add(RENDER, 2, 'l', [format(sketch.anyFormat().id)]),
      () => sketch.add(RENDER, 4, 'lll', [id(sketch.newId()), id(target.canvas.id), format(argb.id), ...values()], 'l'),
      () => sketch.add(RENDER, 5, 'l', [id(other), ...values()], 'l'),
      () => sketch.add(RENDER, 6, 'lww', [id(target.id), 0, 0, 1, 1, 9, 9], 'wwww'),
      () => sketch.add(RENDER, 7, 'l', [or(window.id, 0, unused, bitmap)]),
      () =>
        sketch.add(RENDER, 8, 'bxxxlllwwwwwwww', [
          op(),
          or(solid, 0, unused),
          or(0, unused),
          id(target.id),
          0,
          0,
          0,
          0,
          0,
          0,
          5,
          5,
        ]),
      () =>
        sketch.add(RENDER, random.int(10, 13), 'bxxxlllww', [...paint(), 0, 0, ...new Array(or(0, 1)).fill(0)], 'l'),
      () => sketch.add(RENDER, 17, 'll', [id(sketch.newId()), format(alpha.id)]),
      () => sketch.add(RENDER, 18, 'll', [id(sketch.newId()), id(glyphs)]),
      () => sketch.add(RENDER, 19, 'l', [or(unused, 0, solid)]),
      () => sketch.add(RENDER, 20, 'lllwwwwwwl', [id(glyphs), or(1, 0, 2), 8, or(2, 9), 1, 0, 0, 3, 0, 0xff40]),
      () => sketch.add(RENDER, 22, 'll', [id(glyphs), random.int(7, 9)]),
      () => sketch.add(RENDER, 23, 'bxxxllllwwbxxxwwbbbb', [...paint(), id(glyphs), 0, 0, 4, 1, 2, 7, 8, 9, 7]),
      () => sketch.add(RENDER, 26, 'bxxxlwwww', [op(), id(target.id), ...sketch.color(), 2, 2, 3, 3], 'wwww'),
      () => sketch.add(RENDER, 27, 'llww', [id(sketch.newId()), or(target.id, 0, solid), or(1, 12, 13), or(1, 8, 9)]),
      () => sketch.add(RENDER, 28, 'l', [id(other), or(ONE, 0), 0, 0, 0, ONE, 0, 0, 0, ONE], 'l'),
      () => sketch.add(RENDER, 29, 'l', [id(ROOT)]),
      () =>
        sketch.filter(
          other,
          random.pick(['best', 'Nearest', 'blur', 'convolution']),
          random.pick([[], [ONE, ONE, ONE], [ONE, 2 * ONE, 0], [1, ONE, 0]]),
        ),
      () => sketch.add(RENDER, 31, 'l', [id(sketch.newId()), ...(or(1, 0) ? [id(cursor), 50] : [])], 'll'),
      () => sketch.add(RENDER, 32, 'lww', [id(other), 0, 0]),
      () => sketch.add(RENDER, 33, 'lwwww', [id(sketch.newId()), 0, 0, 0, 0]),
      () =>
        sketch.add(
          RENDER,
          34,
          'l',
          [id(sketch.newId()), 0, 0, ONE, ONE, or(2, 1, 3), or(5, -1, ONE), or(9, 2, ONE + 1), 0, 0, 0, 0],
          'l',
        ),
      () => sketch.add(RENDER, random.int(34, 36), 'l', [sketch.newId(), 0, 0, 0, 0, 0], 'l'),
      () => sketch.add(4, 0, 'l', [window.canvas.id]),
    ];
    for (let count = random.int(2, 8); count > 0; count--) {
      mayFail = true;
      random.pick(choices)();
    }
    sketch.picture(target.canvas);
    return sketch.steps;
  },
  normalize(packet) {
    // Xvfb leaves an earlier request's value in some of these.
    if (packet[0] === 0 && packet[1] === BAD_VALUE) packet.writeUInt32LE(0, 4);
    return true;
  },
};

export const families: Family[] = [requests];
