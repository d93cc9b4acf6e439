import { InputError } from '../support/input-error.js';
import { deflate, type Stretch } from './deflate.js';
import type { Layout } from './layout.js';
import type { Pixels } from './pixels.js';
import { type Chunk, FILTER, joinChunks } from './png-chunks.js';
import { layoutChunk } from './png-layout.js';
import { toScanlines } from './png-scanlines.js';

/** Breaking the stream has a cost, which a shorter band of repeated rows, or a small picture, does not repay. */
const BAND_BYTES = 16384;
const SMALL_PICTURE_BYTES = 5 * BAND_BYTES;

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
    { type: 'IDAT', data: deflate(stretchesOf(bytes, height)) },
  ]);
}

function paletteChunks(palette: Uint8Array): Chunk[] {
  const colors = { type: 'PLTE', data: palette.filter((_, i) => i % 4 !== 3) };
  const alphas = palette.filter((_, i) => i % 4 === 3);
  const translucent = alphas.findLastIndex((alpha) => alpha !== 255) + 1;
  return translucent > 0 ? [colors, { type: 'tRNS', data: alphas.subarray(0, translucent) }] : [colors];
}

/** Cuts out the tall bands of repeated rows, which are most of most screens, so that deflate need not read them. */
function stretchesOf(bytes: Uint8Array, height: number): Stretch[] {
  if (bytes.length < SMALL_PICTURE_BYTES) return [{ bytes, times: 1 }];
  const stride = bytes.length / height;
  const bandRows = Math.ceil(BAND_BYTES / stride);
  const rows = (from: number, to: number): Uint8Array => bytes.subarray(from * stride, to * stride);
  const stretches: Stretch[] = [];
  let band: Uint8Array | undefined;
  let done = 0;
  for (let y = 0; y < height; y++) {
    const top = y;
    while (y < height && bytes[y * stride] === FILTER.up) y++;
    const times = Math.floor((y - top) / bandRows);
    if (times === 0) continue;
    band ??= rows(top, top + bandRows);
    stretches.push({ bytes: rows(done, top), times: 1 }, { bytes: band, times });
    done = top + times * bandRows;
  }
  return done < height ? [...stretches, { bytes: rows(done, height), times: 1 }] : stretches;
}
