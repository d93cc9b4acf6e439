import type { Random } from '../support/random.js';

const EDGE_NUMBERS = [
  0,
  1,
  -1,
  7,
  8,
  127,
  128,
  255,
  256,
  4096,
  32767,
  32768,
  -32768,
  65535,
  65536,
  2 ** 31 - 1,
  2 ** 31,
  2 ** 32 - 1,
];
const PUNCTUATION = ' \t\n\r\0"\'\\,;:{}()[]<>*/#!-+.?';

/** Gets the bytes as Latin-1 text, which slices and joins easily, and a position in them. */
type Mutation = (text: string, at: number, random: Random, donor: string) => string;

const MUTATIONS: readonly Mutation[] = [
  (text, at, random) => splice(text, at, 1, String.fromCharCode(text.charCodeAt(at) ^ (1 << random.int(0, 7)))),
  (text, at, random) => splice(text, at, random.int(0, 1), String.fromCharCode(random.int(0, 255))),
  (text, at, random) => splice(text, at, random.int(0, 1), random.pick(PUNCTUATION)),
  (text, at, random) => splice(text, at, random.int(1, random.pick([2, 40])), ''),
  (text, at, random) => splice(text, at, 0, text.slice(at, at + random.int(1, 30)).repeat(random.pick([1, 1, 2, 50]))),
  (text, at) => text.slice(0, at),
  (text, at, random, donor) =>
    splice(text, at, random.int(0, 20), donor.slice(random.int(0, donor.length)).slice(0, 60)),
  (text, at, random) => text.slice(0, at) + text.slice(at).replace(/\d+/, String(random.pick([...EDGE_NUMBERS, 1e20]))),
  (text, at, random) => text.slice(0, at) + text.slice(at).replace(/\n.*/, (line) => line.repeat(random.int(0, 2))),
  (text, at, random) => {
    const size = random.pick([2, 4]);
    const field = Buffer.alloc(4);
    field.writeInt32LE(random.pick(EDGE_NUMBERS) | 0);
    const bytes = field.subarray(0, size);
    return splice(text, at - (at % size), size, (random.chance(0.5) ? bytes.reverse() : bytes).toString('latin1'));
  },
];

function splice(text: string, at: number, cut: number, put: string): string {
  return text.slice(0, at) + put + text.slice(at + cut);
}

/** One of the samples with a few random changes, of kinds that suit text and binary formats alike. */
export function mutate(random: Random, samples: readonly Uint8Array[]): Uint8Array {
  const anySample = (): string => Buffer.from(random.pick(samples)).toString('latin1');
  const donor = anySample();
  let text = anySample();
  for (let count = random.pick([1, 1, 1, 2, 3, 8]); count > 0; count--) {
    text = random.pick(MUTATIONS)(text, random.int(0, text.length), random, donor);
  }
  return new Uint8Array(Buffer.from(text, 'latin1'));
}
