import { loadPackage } from '../support/load-package.js';

// Node's own zlib gives different bytes on different versions and processors. This is fflate at a pinned version,
// with every setting fixed.
const SETTINGS = { level: 3, mem: 2 } as const;

const ZLIB_HEADER = [0x78, 0x5e];
/** A last block with nothing in it. */
const END_OF_STREAM = [0x03, 0x00];
const ADLER_MODULUS = 65521;
/** The most bytes whose sums still fit in 32 bits. */
const ADLER_BATCH = 5552;

/** A stretch of the data: `bytes`, so many times over. */
export interface Stretch {
  readonly bytes: Uint8Array;
  readonly times: number;
}

/** A zlib stream that is the same everywhere. What repeats is compressed once, and its blocks are repeated. */
export function deflate(stretches: readonly Stretch[]): Uint8Array {
  const fflate = loadPackage<typeof import('fflate')>('fflate');
  if (stretches.length === 1 && stretches[0].times === 1) return fflate.zlibSync(stretches[0].bytes, SETTINGS);
  const compressed = new Map<Uint8Array, { blocks: Uint8Array[]; sums: Sums }>();
  const parts: Uint8Array[] = [Uint8Array.from(ZLIB_HEADER)];
  let low = 1;
  let high = 0;
  for (const { bytes, times } of stretches) {
    let piece = compressed.get(bytes);
    if (!piece) {
      const blocks: Uint8Array[] = [];
      const stream = new fflate.Deflate(SETTINGS, (block) => blocks.push(block));
      stream.push(bytes);
      stream.flush(true);
      piece = { blocks, sums: adlerSums(bytes) };
      compressed.set(bytes, piece);
    }
    for (let time = 0; time < times; time++) {
      parts.push(...piece.blocks);
      high = (high + piece.sums.high + low * bytes.length) % ADLER_MODULUS;
      low = (low + piece.sums.low) % ADLER_MODULUS;
    }
  }
  return Buffer.concat([...parts, Uint8Array.of(...END_OF_STREAM, high >> 8, high, low >> 8, low)]);
}

interface Sums {
  readonly low: number;
  readonly high: number;
}

/** The two sums of Adler-32, both from zero, so that those of stretches can be combined. */
function adlerSums(bytes: Uint8Array): Sums {
  let low = 0;
  let high = 0;
  for (let at = 0; at < bytes.length; ) {
    for (const end = Math.min(at + ADLER_BATCH, bytes.length); at < end; at++) {
      low = (low + bytes[at]) | 0;
      high = (high + low) | 0;
    }
    low = (low >>> 0) % ADLER_MODULUS;
    high = (high >>> 0) % ADLER_MODULUS;
  }
  return { low, high };
}
