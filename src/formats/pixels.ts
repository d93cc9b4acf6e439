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

/** Whether the `length` bytes at `at` are the same as those a row above, as in most rows of a user interface. */
export function repeatsRowAbove(bytes: Buffer, at: number, stride: number, length = stride): boolean {
  return bytes.compare(bytes, at - stride, at - stride + length, at, at + length) === 0;
}

/** The pixels at the top left of a larger, transparent picture. */
export function padPixels(source: Pixels, { width, height }: Size): Pixels {
  if (source.width === width && source.height === height) return source;
  const data = new Uint8Array(width * height * 4);
  const stride = source.width * 4;
  for (let y = 0; y < source.height; y++) data.set(source.data.subarray(y * stride, (y + 1) * stride), y * width * 4);
  return { width, height, data };
}
