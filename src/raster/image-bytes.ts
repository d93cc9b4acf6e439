// Images as requests carry them: rows padded to 32 bits, with the lowest byte and the lowest bit first.
import { depthMask, Surface } from './surface.js';

export function rowBytes(width: number, bitsPerPixel: number): number {
  return Math.ceil((width * bitsPerPixel) / 32) * 4;
}

/** Reads whole pixels of 1, 8, 16 or 32 bits. */
export function unpackPixels(
  data: Uint8Array,
  width: number,
  height: number,
  depth: number,
  bitsPerPixel: number,
): Surface {
  if (bitsPerPixel === 1) return unpackPlanes(data, width, height, 1, 0);
  const image = new Surface(width, height, depth);
  const { pixels } = image;
  const view = new DataView(data.buffer, data.byteOffset, data.byteLength);
  const mask = depthMask(depth);
  const stride = rowBytes(width, bitsPerPixel);
  for (let y = 0; y < height; y++) {
    const from = y * stride;
    const to = y * width;
    if (bitsPerPixel === 32) for (let x = 0; x < width; x++) pixels[to + x] = view.getInt32(from + x * 4, true) & mask;
    else if (bitsPerPixel === 16)
      for (let x = 0; x < width; x++) pixels[to + x] = view.getUint16(from + x * 2, true) & mask;
    else for (let x = 0; x < width; x++) pixels[to + x] = data[from + x] & mask;
  }
  return image;
}

/** Pixels of 32 bits where they lie, with whatever bits they have above their depth; if they are aligned. */
export function viewPixels(data: Uint8Array, width: number, height: number): Surface | undefined {
  if (data.byteOffset % 4 !== 0) return undefined;
  return new Surface(width, height, 32, new Uint32Array(data.buffer, data.byteOffset, width * height));
}

/** Reads one bitmap a plane, the highest first. Each row starts with `leftPad` unused bits. */
export function unpackPlanes(data: Uint8Array, width: number, height: number, depth: number, leftPad: number): Surface {
  const image = new Surface(width, height, depth);
  const { pixels } = image;
  const stride = rowBytes(width + leftPad, 1);
  for (let plane = depth - 1, row = 0; plane >= 0; plane--) {
    for (let y = 0; y < height; y++, row += stride) {
      for (let x = 0, bit = leftPad; x < width; x++, bit++) {
        pixels[y * width + x] |= ((data[row + (bit >> 3)] >> (bit & 7)) & 1) << plane;
      }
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
