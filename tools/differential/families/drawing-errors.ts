import { normalizeEmptyCopy, RandomSketch } from '../drawing-parts.js';
import { type Family, ROOT } from '../family.js';

/** CreateGC, ChangeGC and PolyText. */
const SETS_GC_VALUES = [55, 56, 74, 75];
const BAD_PIXMAP = 4;
const BAD_FONT = 7;

/** Requests whose every field is wrong now and then. A last fill shows what they left in the GC. */
const errors: Family = {
  name: 'drawing-errors',
  about: 'Bad ids, values, matches and lengths in pixmap, GC and graphics requests',
  generate(random, depth) {
    const sketch = new RandomSketch(random, depth);
    const canvas = sketch.noise(24, 16, depth);
    const bitmap = sketch.noise(8, 8, 1);
    const tile = sketch.noise(5, 3, depth);
    const window = sketch.window(ROOT, { x: 2, y: 3, width: 24, height: 16 }, depth, random.bits());
    const [inputOnly, unmapped, unused] = [sketch.newId(), sketch.newId(), sketch.newId()];
    sketch.keep(1, 0, 'llwwwwwwll', [inputOnly, ROOT, 0, 0, 9, 9, 0, 2, 0, 0]);
    sketch.keep(8, 0, 'l', [inputOnly]);
    sketch.keep(1, 0, 'llwwwwwwll', [unmapped, ROOT, 0, 0, 9, 9, 0, 1, 0, 0]);
    const gcs = [sketch.coloredGc(canvas), sketch.coloredGc(canvas)];
    const font = sketch.font('9x15');
    const spare = [sketch.pixmap(2, 2, depth).id, sketch.gc(canvas)];
    const anyId = [0, unused, inputOnly, unmapped, window.id, bitmap.id, font, sketch.gc(bitmap), ...spare, 0x7654321];

    // The protocol lets a server choose among several errors, and xstill looks at a request's length first.
    let spoilsLength = false;
    const or = (good: number, ...bad: number[]): number =>
      spoilsLength || random.chance(0.85) ? good : random.pick(bad);
    const length = (good: number, ...bad: number[]): number => (spoilsLength ? random.pick(bad) : good);
    const id = (good: number): number => or(good, ...anyId);
    const choice = (last: number): number => or(random.int(0, last), last + 1, 255);
    const small = (count: number): number[] => random.list(count, count, () => random.int(0, 12));
    const drawable = (): number => id(random.pick([canvas.id, window.id]));
    const gc = (): number => id(random.pick(gcs));
    const target = (): number[] => [drawable(), gc()];
    const list = (size: number): number[] => small(size * random.int(0, 2) + length(0, 2));
    const gcValues = (): number[] => {
      const any = (): number => random.bits();
      const near = (): number => random.int(-5, 5);
      const makers = [
        ...[() => choice(15), any, any, any, () => 0, () => or(0, 3), () => choice(3), () => choice(2)],
        ...[() => choice(3), () => choice(1), () => id(tile.id), () => id(bitmap.id), near, near, () => id(font)],
        ...[
          () => choice(1),
          () => choice(1),
          near,
          near,
          () => id(bitmap.id),
          any,
          () => choice(3),
          () => choice(1),
          any,
        ],
      ];
      const bits = [...makers.keys()].filter((bit) => random.chance(bit < 23 || spoilsLength ? 0.15 : 0));
      return [
        bits.reduce((mask, bit) => mask | (1 << bit), 0),
        ...bits.map((bit) => makers[bit]()),
        ...small(length(0, 1)),
      ];
    };
    const requests: (() => void)[] = [
      () =>
        sketch.add(53, or(depth, 0, 1, 2, 15, 32), 'llww', [
          id(sketch.newId()),
          drawable(),
          or(3, 0, 32768),
          or(3, 0, 65535),
        ]),
      () => sketch.add(54, 0, 'l', [id(spare[0])]),
      () => sketch.add(55, 0, 'll', [id(sketch.newId()), drawable(), ...gcValues()], 'l'),
      () => sketch.add(56, 0, 'l', [gc(), ...gcValues()], 'l'),
      () => sketch.add(56, 0, 'l', [gc(), ...gcValues()], 'l'),
      () => sketch.add(57, 0, 'lll', [gc(), gc(), random.bits() >>> or(9, 0, 8)]),
      () => {
        const dashes = small(random.int(0, 5));
        sketch.add(58, 0, 'lww', [gc(), 0, length(dashes.length, 9), ...dashes]);
      },
      () => sketch.add(59, choice(3), 'lww', [gc(), 0, 0, ...list(4), ...list(4).map((value) => value & 3)], 'w'),
      () => sketch.add(60, 0, 'l', [id(spare[1])]),
      () => sketch.add(61, choice(1), 'lwwww', [id(window.id), ...small(4)]),
      () => sketch.add(62, 0, 'lllwwwwww', [drawable(), ...target(), ...small(6)]),
      () =>
        sketch.add(63, 0, 'lllwwwwwwl', [
          id(tile.id),
          ...target(),
          ...small(6),
          or(1, 0, 3, 128, 256, 1 << 24, 1 << 31),
        ]),
      () => sketch.add(random.int(64, 65), choice(1), 'll', [...target(), ...list(2)], 'w'),
      () => sketch.add(random.pick([66, 67, 70]), 0, 'll', [...target(), ...list(4)], 'w'),
      () => sketch.add(random.pick([68, 71]), 0, 'll', [...target(), ...list(6).map((value) => value + 40)], 'w'),
      () => sketch.add(69, 0, 'llbbxx', [...target(), choice(2), choice(1), ...small(6)], 'w'),
      () => {
        const format = choice(2);
        const fields = [1, 1, ...small(2), or(0, 1, 31, 32), or(format ? depth : 1, 1, 8, 32)];
        sketch.add(
          72,
          format,
          'llwwwwbbxx',
          [...target(), ...fields, ...small(or(format === 1 ? depth : 1, 0, 2))],
          'l',
        );
      },
      () => sketch.add(73, or(2, 0, 1, 3), 'lwwwwl', [drawable(), or(0, -1, 24), or(0, -1, 16), 8, 1, 0]),
      () => {
        const shift = [255, ...Buffer.from(id(font).toString(16).padStart(8, '0'), 'hex')];
        sketch.add(random.int(74, 75), 0, 'llww', [
          ...target(),
          2,
          12,
          2,
          0,
          0,
          65,
          0,
          0,
          ...shift.slice(0, or(5, 1)),
          or(1, 9),
          0,
          0,
          66,
        ]);
      },
      () => sketch.add(random.int(76, 77), length(2, 0, 5), 'llww', [...target(), 2, 12, 0, 65, 0, 66]),
      () => sketch.add(97, choice(2), 'lww', [drawable(), random.pick([random.int(0, 70), 65535]), random.int(0, 300)]),
    ];
    for (let count = random.int(3, 10); count > 0; count--) {
      spoilsLength = random.chance(0.1);
      random.pick(requests)();
    }
    for (const [i, each] of gcs.entries()) sketch.add(70, 0, 'llwwww', [canvas.id, each, 12 * i, 0, 8, 8]);
    sketch.picture(canvas);
    return sketch.steps;
  },
  normalize(packet, cause) {
    // Xvfb reports a bad id in a GC's values as 0. xstill reports the id, as the protocol asks.
    const isAboutValues = SETS_GC_VALUES.includes(cause?.opcode ?? 0);
    if (isAboutValues && packet[0] === 0 && [BAD_PIXMAP, BAD_FONT].includes(packet[1])) packet.writeUInt32LE(0, 4);
    return normalizeEmptyCopy(packet, cause);
  },
};

export const families: Family[] = [errors];
