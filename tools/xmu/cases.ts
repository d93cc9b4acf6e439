// Generated cases, as lines for probe.c.

import { keysymName, type Visual, VisualClass } from '../../src/client/index.js';
import { Random } from '../support/random.js';

export const FAMILIES = ['draw', 'text', 'allocation', 'colormaps', 'keys'] as const;
export type Family = (typeof FAMILIES)[number];

type Visuals = readonly Visual[];

const [BEST_MAP, DEFAULT_MAP, GRAY_MAP, RED_MAP] = [25, 27, 28, 30];
const line = (...words: (string | number | boolean)[]): string =>
  words.map((word) => (typeof word === 'boolean' ? Number(word) : word)).join(' ');

function drawing(random: Random): string {
  const box = [random.int(-10, 40), random.int(-10, 40), random.int(0, 110), random.int(0, 110)];
  const corner = [0, 1].map(() => random.int(0, random.pick([4, 20, 60])));
  const gc = [
    random.pick([3, 3, 6]),
    random.pick([0, 0, 1, 2, 3, 7]),
    random.pick([0, 0, 1, 2]),
    random.int(0, 3),
    random.int(0, 1),
  ];
  return line('draw', random.pick([0, 0, 1, 1, 2, 2, 3]), ...box, ...corner, ...gc);
}

const DESIGNATIONS = '(B (J )I -A -B -C -D -F -G -H -L -M $(A $(B $(C $)A $)B $)C'.split(' ');

function textPiece(random: Random, isSound: boolean): string {
  const bytes = (low: number, high: number, count: number): string =>
    String.fromCharCode(...random.list(count, count, () => random.int(low, high)));
  const sound = [
    () => bytes(0x20, 0x7e, 2 * random.int(1, 3)),
    () => bytes(0xa0, 0xff, 2 * random.int(1, 3)),
    () => random.pick(['\n', '\t']),
    () => `\x1b${random.pick(DESIGNATIONS)}`,
    () => {
      // Of one length, since the library mistakes a name for an earlier one that starts with it.
      const body = `${bytes(0x41, 0x5a, 4)}\x02${bytes(0, 0xff, random.int(0, 6))}`;
      return `\x1b%/${random.int(0, isSound ? 4 : 6)}\x80${String.fromCharCode(0x80 + body.length)}${body}`;
    },
  ];
  const doubtful = [
    () => `\x9b${random.pick(['1', '2', ''])}]`,
    () => bytes(0, 0xff, 1),
    () => random.pick([' ', '\x7f', '\xa0', '\xff', '\x01', '\x85']),
    () => `\x1b${random.list(0, 3, () => random.pick('$()-%/# ,')).join('')}${random.pick('ABCIJL01~')}`,
    () => `\x9b${bytes(0x30, 0x33, random.int(0, 2))}${bytes(0x20, 0x21, random.int(0, 1))}${random.pick(']]m')}`,
  ];
  return random.pick(isSound || random.chance(0.6) ? sound : doubtful)();
}

/** Compound Text as Latin-1: well formed, or with extensions, or damaged. */
export function compoundText(random: Random): string {
  const isSound = random.chance(0.3);
  const pieces = (depth: number): string =>
    random
      .list(0, 6, () => (depth > 0 && random.chance(0.15) ? directed(depth + 1) : textPiece(random, isSound)))
      .join('');
  const directed = (depth: number): string => `\x9b${random.int(1, 2)}]${pieces(depth)}\x9b]`;
  const version = random.chance(0.6) ? `\x1b#${random.pick(' !!!"')}${random.pick('001')}` : '';
  const text = version + (random.chance(0.3) ? directed(1) : pieces(0));
  if (isSound || random.chance(0.7)) return text;
  const at = random.int(0, text.length);
  return (
    text.slice(0, at) +
    random.pick(['', text.slice(at + 1), String.fromCharCode(random.int(0, 255)) + text.slice(at + 1)])
  );
}

function allocation(random: Random): string {
  const size = random.chance(0.5) ? 2 ** random.int(1, 16) : random.int(1, random.pick([20, 600, 70000]));
  const masks = random.pick([
    [7, 56, 192],
    [0xf800, 0x7e0, 0x1f],
    [0xff0000, 0xff00, 0xff],
  ]);
  return line('allocation', random.int(0, 5), size, ...masks, random.int(BEST_MAP - 1, RED_MAP));
}

/**
 * Each case acts on what the earlier ones left. What damages or kills the library is avoided: replacing one of several
 * default maps, deleting a default map that its own connection holds, and a map of one primary on a static visual.
 */
function colormapSteps(random: Random, visuals: Visuals): string[] {
  const { id, depth, class: kind } = random.pick(visuals);
  const isStatic = kind === VisualClass.StaticGray || kind === VisualClass.StaticColor;
  const property = isStatic ? random.pick([BEST_MAP, DEFAULT_MAP, GRAY_MAP]) : random.int(BEST_MAP, RED_MAP);
  const replace = random.chance(0.5);
  const clear = replace ? [line('delete', DEFAULT_MAP)] : [];
  const lonePrimary = random.chance(0.4) ? random.int(0, 2) : undefined;
  const level = (): number => random.pick([1, 2, 3, 4, 7, 7, 31, 255]);
  const maxima = [0, 1, 2].map((part) => ((lonePrimary ?? part) === part ? level() : 0));
  const steps = [
    [
      ...(property === DEFAULT_MAP ? clear : []),
      line('lookup', id, depth, property, replace, property === DEFAULT_MAP || random.chance(0.5)),
    ],
    [line('standard', id, depth, property, id === visuals[0].id && random.chance(0.2), ...maxima)],
    [line('standard', id, depth, property, false, ...maxima)],
    [...clear, line('visual', id, depth, replace, true)],
    [line('delete', property)],
    [line('colour', ...maxima.map((max) => max * 257))],
    [line('delete', DEFAULT_MAP), 'all'],
  ];
  return random.pick(steps);
}

/** ISO 8859-5 lacks this letter. The library gives a zero byte for it, and we give nothing. */
const GHE_WITH_UPTURN = [0x6ad, 0x6bd];

/** The case of each number has the named ones among the next 128 keysyms of the 8-bit character sets, or the function keys. */
function keys(index: number): string {
  const blocks = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 0xff];
  const first = (blocks[(index >> 1) % blocks.length] << 8) + (index % 2) * 128;
  const modifiers = [0, 4][Math.floor(index / (2 * blocks.length)) % 2];
  return line(
    'keys',
    modifiers,
    ...Array.from({ length: 128 }, (_, at) => first + at).filter(
      (keysym) => keysymName(keysym) && !GHE_WITH_UPTURN.includes(keysym),
    ),
  );
}

export function generate(family: Family, seed: number, count: number, visuals: Visuals): string[] {
  return Array.from({ length: count }, (_, index) => {
    const random = new Random('xmu', family, seed, index);
    if (family === 'draw') return drawing(random);
    if (family === 'text')
      return line('text', random.int(0, 127) & ~0x20, ...Buffer.from(compoundText(random), 'latin1'));
    if (family === 'keys') return keys(index);
    return family === 'allocation' ? allocation(random) : colormapSteps(random, visuals);
  }).flat();
}
