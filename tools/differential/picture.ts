// Pixel values as viewable pictures, with no loss and no colormap.
import { PNG } from 'pngjs';
import { rowBytes } from '../../src/raster/image-bytes.js';

export interface Picture {
  readonly width: number;
  readonly height: number;
  /** Alpha, red, green and blue, from the highest byte down. */
  readonly pixels: Uint32Array;
}

const OPAQUE = 0xff000000;

export function pictureOfReply(reply: Buffer, width: number, height: number): Picture {
  const depth = reply[1];
  const stride = rowBytes(width, { 1: 1, 4: 8, 24: 32 }[depth] ?? depth);
  const view = new DataView(reply.buffer, reply.byteOffset + 32);
  const pixels = new Uint32Array(width * height);
  for (let y = 0, row = 0, i = 0; y < height; y++, row += stride) {
    for (let x = 0; x < width; x++, i++) {
      if (depth > 16) pixels[i] = view.getInt32(row + x * 4, true) | (depth === 24 ? OPAQUE : 0);
      else if (depth === 16) pixels[i] = view.getUint16(row + x * 2, true) | OPAQUE;
      else if (depth === 8) pixels[i] = (view.getUint8(row + x) * 0x010101) | OPAQUE;
      else if (depth === 4) pixels[i] = ((view.getUint8(row + x) & 15) * 0x111111) | OPAQUE;
      else pixels[i] = -((view.getUint8(row + (x >> 3)) >> (x & 7)) & 1) | OPAQUE;
    }
  }
  return { width, height, pixels };
}

export function pictureToPng({ width, height, pixels }: Picture): Buffer {
  const png = new PNG({ width, height });
  for (const [i, pixel] of pixels.entries()) png.data.writeInt32BE((pixel << 8) | (pixel >>> 24), i * 4);
  return PNG.sync.write(png, { deflateStrategy: 0 });
}

export function pictureFromPng(bytes: Buffer): Picture {
  const { width, height, data } = PNG.sync.read(bytes);
  const pixels = new Uint32Array(width * height).map(
    (_, i) => (data.readUInt32BE(i * 4) >>> 8) | (data[i * 4 + 3] << 24),
  );
  return { width, height, pixels };
}
