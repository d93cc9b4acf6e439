import type { Size } from '../support/geometry.js';

/** Red, green, blue and alpha bytes, row by row. */
export interface Pixels extends Size {
  readonly data: Uint8Array;
}

/** Pixels as one number each, in the machine's byte order: good for comparing and copying, not for arithmetic. */
export function pixelWords(data: Uint8Array): Int32Array {
  const aligned = data.byteOffset % 4 === 0 ? data : new Uint8Array(data);
  return new Int32Array(aligned.buffer, aligned.byteOffset, aligned.length >> 2);
}

/**
 * How many rows from the one at `at`, up to `most`, are the same as the row above in their first `length` bytes.
 * That is most rows of a user interface, so they are compared in ever taller bands.
 */
export function countRepeatedRows(bytes: Buffer, at: number, most: number, stride: number, length = stride): number {
  let count = 0;
  for (let band = 1; count < most; band = Math.min(band, most - count)) {
    const start = at + count * stride;
    const end = start + (band - 1) * stride + length;
    const isSame = bytes.compare(bytes, start - stride, end - stride, start, end) === 0;
    if (!isSame && band === 1) break;
    if (isSame) count += band;
    band = isSame && length === stride ? 2 * band : 1;
  }
  return count;
}

/** The pixels at the top left of a larger, transparent picture. */
export function padPixels(source: Pixels, { width, height }: Size): Pixels {
  if (source.width === width && source.height === height) return source;
  const data = new Uint8Array(width * height * 4);
  const stride = source.width * 4;
  for (let y = 0; y < source.height; y++) data.set(source.data.subarray(y * stride, (y + 1) * stride), y * width * 4);
  return { width, height, data };
}
