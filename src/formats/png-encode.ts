import { InputError } from '../support/input-error.js';
import { deflate } from './deflate.js';
import type { Layout } from './layout.js';
import type { Pixels } from './pixels.js';
import { type Chunk, joinChunks } from './png-chunks.js';
import { layoutChunk } from './png-layout.js';
import { toScanlines } from './png-scanlines.js';

/** A PNG file whose bytes depend on the pixels and the layout alone. */
export function encodePng(image: Pixels & { readonly layout?: Layout }): Uint8Array {
  const { width, height, data } = image;
  if (!(width > 0 && height > 0) || data.length !== width * height * 4) {
    throw new InputError(`cannot make a ${width}x${height} PNG from ${data.length} bytes of RGBA`);
  }
  const { colorType, bitDepth, bytes, palette } = toScanlines(image);
  const header = Buffer.alloc(13);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  header.set([bitDepth, colorType], 8);
  return joinChunks([
    { type: 'IHDR', data: header },
    ...(palette ? paletteChunks(palette) : []),
    layoutChunk(image.layout),
    { type: 'IDAT', data: deflate(bytes) },
  ]);
}

function paletteChunks(palette: Uint8Array): Chunk[] {
  const colors = { type: 'PLTE', data: palette.filter((_, i) => i % 4 !== 3) };
  const alphas = palette.filter((_, i) => i % 4 === 3);
  const translucent = alphas.findLastIndex((alpha) => alpha !== 255) + 1;
  return translucent > 0 ? [colors, { type: 'tRNS', data: alphas.subarray(0, translucent) }] : [colors];
}
