import { FontPath } from '../../../src/server/fonts/font-path.js';
import type { Random } from '../../support/random.js';
import { latin1 } from '../../support/x-client.js';
import { SYSTEM_FONT_PATH } from '../../support/xvfb.js';
import { type Family, ROOT, type Step } from '../family.js';
import { Sketch } from '../sketch.js';

const QUERY_FONT = 47;
const LIST_FONTS_WITH_INFO = 50;
const CHANGE_GC = 56;
const [MISC, DPI_75] = SYSTEM_FONT_PATH.map((folder) => `${folder}:unscaled`);
const PATHS = [[MISC, DPI_75], [MISC, DPI_75], [MISC, DPI_75, 'built-ins'], [DPI_75, MISC], [MISC], [DPI_75]];
/** The bundled names, most of the time: the rest include fonts that are slow to load. */
const NAMES = new FontPath().list('*', 0xffff).filter((name) => !/jisx0208|ksc|gb2312|kanji|hanzi|k14/.test(name));
const ODD_PATTERNS = [
  '',
  '*',
  '?',
  '-',
  '*-',
  '*-*',
  '?x?',
  '*x1?*',
  'no such font',
  'fixed ',
  'cursor',
  'variable',
  'a14',
  '*sans-1*',
];

function pattern(random: Random): string {
  if (random.chance(0.1)) return random.pick(ODD_PATTERNS);
  const blur = random.pick([0, 0.2, 0.6, 0.9]);
  let text = random.pick(NAMES).replace(/(?<=-)[^-]*/g, (field) => (random.chance(blur) ? '*' : field));
  if (random.chance(0.2)) text = text.replace(/(-\*)+/g, '-*');
  for (let edits = random.pick([0, 0, 1, 2]); edits > 0; edits--) {
    const at = random.int(0, text.length - 1);
    const [put, cut] = random.pick<[string, number]>([
      ['?', 1],
      ['*', random.int(0, 30)],
      [String(random.int(1, 9)), 1],
    ]);
    text = text.slice(0, at) + put + text.slice(at + cut);
  }
  return random.chance(0.2) ? text.toUpperCase() : text;
}

/** A full name of `fixed` with any sizes, which Xvfb lists as if it could scale it. */
function sizedPattern(random: Random): string {
  const [pixels, points, across, down, width] = [
    [10, 13, 14, 20],
    [100, 120, 140],
    [75, 100],
    [75, 96, 100],
    [60, 70],
  ].map((sizes) => random.pick(['*', '*', 0, ...sizes]));
  return `-misc-fixed-medium-r-semicondensed--${pixels}-${points}-${across}-${down}-c-${width}-iso8859-1`;
}

function counted(text: string): number[] {
  return [text.length, ...latin1(text)];
}

function setPath(path: readonly string[]): Parameters<Sketch['add']> {
  return [51, 0, 'wxx', [path.length, ...path.flatMap(counted)]];
}

function generate(random: Random): Step[] {
  const sketch = new Sketch();
  const path = random.pick(PATHS);
  sketch.keep(...setPath(path));
  const gc = sketch.gc({ id: ROOT, width: 0, height: 0, depth: 0 });
  const ids = [gc];
  const fontable = (): number =>
    random.chance(0.05) ? 9 : random.chance(0.5) ? ids[ids.length - 1] : random.pick(ids);
  const open = (): void => {
    const id = random.chance(0.05) ? fontable() : sketch.newId();
    sketch.add(45, 0, 'lwxx', [id, ...counted(pattern(random))]);
    ids.push(id);
  };
  const measure = (): void => {
    const rows = random.pick([[0], [0], [0, 1, 0x20, 0x25, 0xff]]);
    const characters = random.list(0, 12, () => [random.pick(rows), random.int(0, 255)]);
    sketch.add(48, characters.length & 1, 'l', [fontable(), ...characters.flat()], 'bb');
  };
  open();
  for (let count = random.int(2, 8); count > 0; count--) {
    random.pick([
      open,
      measure,
      measure,
      () => sketch.add(46, 0, 'l', [fontable()]),
      () => sketch.add(QUERY_FONT, 0, 'l', [fontable()]),
      () => sketch.add(49, 0, 'ww', [random.pick([0, 1, 7, 0xffff, 0xffff]), ...counted(pattern(random))]),
      () => sketch.add(49, 0, 'ww', [0xffff, ...counted(sizedPattern(random))]),
      // Xvfb's built-in `fixed` is an older edition, with one property fewer.
      () =>
        path.includes('built-ins') ||
        sketch.add(LIST_FONTS_WITH_INFO, 0, 'ww', [random.int(0, 3), ...counted(pattern(random))]),
      () => sketch.add(CHANGE_GC, 0, 'lll', [gc, 1 << 14, fontable()]),
      () => {
        sketch.add(...setPath([...path, random.pick(['', '/no/such/folder', '/usr', MISC])]));
        sketch.add(52, 0);
      },
    ])();
  }
  return sketch.steps;
}

/** Atoms are numbered as they are first used, so properties are compared by name in a test of their own. */
function normalize(packet: Buffer, cause: Step | undefined): undefined {
  // Xvfb leaves an older error's value in those of ChangeGC.
  if (packet[0] === 0 && cause?.opcode === CHANGE_GC) packet.fill(0, 4, 8);
  if (packet[0] !== 1 || (cause?.opcode !== QUERY_FONT && cause?.opcode !== LIST_FONTS_WITH_INFO)) return;
  packet.fill(0, 60, 60 + 8 * packet.readUInt16LE(46));
  // How many replies are to come is only a hint.
  if (cause.opcode === LIST_FONTS_WITH_INFO) packet.fill(0, 56, 60);
}

export const families: Family[] = [
  {
    name: 'fonts',
    about: 'Opening, listing and measuring fonts by names, aliases and patterns, on several font paths',
    fontPath: SYSTEM_FONT_PATH,
    slice: 25,
    generate,
    normalize,
  },
];
