// Images as requests carry them: rows padded to 32 bits, with the lowest byte and the lowest bit first.
import type { Rect } from '../support/geometry.js';
import { depthMask, Surface } from './surface.js';

export function rowBytes(width: number, bitsPerPixel: number): number {
  return Math.ceil((width * bitsPerPixel) / 32) * 4;
}

/** Reads a part of an image of whole pixels, each of 1, 8, 16 or 32 bits. `stride` is the bytes of a row. */
export function unpackPixels(
  data: Uint8Array,
  stride: number,
  part: Rect,
  depth: number,
  bitsPerPixel: number,
): Surface {
  if (bitsPerPixel === 1) return unpackPlanes(data, stride, part, 1);
  const { width, height } = part;
  const image = new Surface(width, height, depth);
  const { pixels } = image;
  const view = new DataView(data.buffer, data.byteOffset, data.byteLength);
  const mask = depthMask(depth);
  for (let y = 0; y < height; y++) {
    const from = (part.y + y) * stride + (part.x * bitsPerPixel) / 8;
    const to = y * width;
    if (bitsPerPixel === 32) for (let x = 0; x < width; x++) pixels[to + x] = view.getInt32(from + x * 4, true) & mask;
    else if (bitsPerPixel === 16)
      for (let x = 0; x < width; x++) pixels[to + x] = view.getUint16(from + x * 2, true) & mask;
    else for (let x = 0; x < width; x++) pixels[to + x] = data[from + x] & mask;
  }
  return image;
}

/** Reads a part of an image that has one bitmap a plane, the highest first. */
export function unpackPlanes(data: Uint8Array, stride: number, part: Rect, depth: number): Surface {
  const { width, height } = part;
  const image = new Surface(width, height, depth);
  const { pixels } = image;
  for (let plane = 0; plane < depth; plane++) {
    const start = (depth - 1 - plane) * (data.length / depth) + part.y * stride;
    for (let y = 0, row = start; y < height; y++, row += stride) {
      for (let x = 0, bit = part.x; x < width; x++, bit++)
        pixels[y * width + x] |= ((data[row + (bit >> 3)] >> (bit & 7)) & 1) << plane;
    }
  }
  return image;
}

/** Planes outside the mask read as 0. */
export function packPixels(image: Surface, bitsPerPixel: number, planeMask: number): Uint8Array {
  const { pixels, width, height } = image;
  const stride = rowBytes(width, bitsPerPixel);
  if (bitsPerPixel === 1 && planeMask & 1) return packPlanes(image, 1);
  const data = new Uint8Array(stride * height);
  const view = new DataView(data.buffer);
  for (let y = 0; y < height && bitsPerPixel > 1; y++) {
    const from = y * width;
    const to = y * stride;
    if (bitsPerPixel === 32)
      for (let x = 0; x < width; x++) view.setInt32(to + x * 4, pixels[from + x] & planeMask, true);
    else if (bitsPerPixel === 16)
      for (let x = 0; x < width; x++) view.setUint16(to + x * 2, pixels[from + x] & planeMask, true);
    else for (let x = 0; x < width; x++) data[to + x] = pixels[from + x] & planeMask;
  }
  return data;
}

/** One bitmap for each plane in the mask, the highest first. */
export function packPlanes({ pixels, width, height, depth }: Surface, planeMask: number): Uint8Array {
  const planes = Array.from({ length: depth }, (_, i) => depth - 1 - i).filter((plane) => (planeMask >> plane) & 1);
  const stride = rowBytes(width, 1);
  const data = new Uint8Array(stride * height * planes.length);
  let row = 0;
  for (const plane of planes) {
    for (let y = 0; y < height; y++, row += stride) {
      for (let x = 0; x < width; x++) data[row + (x >> 3)] |= ((pixels[y * width + x] >> plane) & 1) << (x & 7);
    }
  }
  return data;
}
