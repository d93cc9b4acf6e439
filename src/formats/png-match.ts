import { countRepeatedRows, type Pixels, pixelWords } from './pixels.js';
import { asBuffer, COLOR_TYPE, FILTER } from './png-chunks.js';
import type { PngFile } from './png-file.js';

/** Smaller buffers may share their memory with others. */
const LARGE_BYTES = 2 ** 20;

type RowTest = (samples: Uint8Array, y: number) => boolean;

/**
 * Checks every pixel of a PNG against an image, a row at a time and without building the picture.
 * True is certain. False also covers the rarer kinds of PNG, so the caller then decodes it and compares.
 */
export function surelyShows(png: PngFile, image: Pixels): boolean {
  if (png.width !== image.width || png.height !== image.height || png.interlaced || png.bitDepth > 8) return false;
  const rowMatches = png.colorType === COLOR_TYPE.indexed ? indexedTest(png, image) : trueColorTest(png, image);
  if (!rowMatches) return false;

  const bytes = png.scanlines();
  const isShown = rowsMatch(png, bytes, image, rowMatches);
  if (bytes.length >= LARGE_BYTES) free(bytes);
  return isShown;
}

/** Hands memory back now, by sending it to a closed port. Fresh pages for each golden cost more than checking it. */
function free({ buffer }: Uint8Array): void {
  const { port1 } = new MessageChannel();
  port1.close();
  port1.postMessage(undefined, [buffer as ArrayBuffer]);
}

function rowsMatch(png: PngFile, bytes: Uint8Array, image: Pixels, rowMatches: RowTest): boolean {
  const stride = bytes.length / png.height;
  const zeros = new Uint8Array(stride - 1);
  const rgba = asBuffer(image.data);
  let above: Uint8Array = zeros;
  for (let y = 0; y < png.height; y++) {
    const filter = bytes[y * stride];
    const row = bytes.subarray(y * stride + 1, (y + 1) * stride);
    if (y > 0 && (filter === FILTER.up || filter === FILTER.paeth) && Buffer.compare(row, zeros) === 0) {
      if (countRepeatedRows(rgba, y * image.width * 4, 1, image.width * 4) === 0) return false;
    } else {
      if (!unfilter(filter, row, above, Math.ceil(png.bitsPerPixel / 8)) || !rowMatches(row, y)) return false;
      above = row;
    }
  }
  return true;
}

function indexedTest(png: PngFile, { width, data }: Pixels): RowTest {
  const colors = png.chunk('PLTE') ?? new Uint8Array(0);
  const alphas = png.chunk('tRNS');
  const rgba = new Uint8Array(Math.floor(colors.length / 3) * 4);
  for (let i = 0; i < rgba.length; i++) rgba[i] = i % 4 < 3 ? colors[i - (i >> 2)] : (alphas?.[i >> 2] ?? 255);
  const palette = pixelWords(rgba);
  const words = pixelWords(data);
  return (samples, y) => indicesMatch(samples, png.bitDepth, palette, words, y * width, width);
}

function indicesMatch(
  samples: Uint8Array,
  bits: number,
  palette: Int32Array,
  words: Int32Array,
  from: number,
  width: number,
): boolean {
  const mask = (1 << bits) - 1;
  for (let x = 0, bit = 0; x < width; x++, bit += bits) {
    if (palette[(samples[bit >> 3] >> (8 - bits - (bit & 7))) & mask] !== words[from + x]) return false;
  }
  return true;
}

function trueColorTest(png: PngFile, { width, data }: Pixels): RowTest | undefined {
  if (png.bitDepth !== 8 || png.chunk('tRNS')) return undefined;
  const stride = width * 4;
  if (png.colorType === COLOR_TYPE.rgb) return (samples, y) => rgbMatches(samples, data, y * stride);
  if (png.colorType !== COLOR_TYPE.rgba) return undefined;
  return (samples, y) => Buffer.compare(samples, data.subarray(y * stride, (y + 1) * stride)) === 0;
}

function rgbMatches(samples: Uint8Array, data: Uint8Array, from: number): boolean {
  let differs = 0;
  for (let i = 0, at = from; i < samples.length; i += 3, at += 4) {
    differs |= (samples[i] ^ data[at]) | (samples[i + 1] ^ data[at + 1]);
    differs |= (samples[i + 2] ^ data[at + 2]) | (255 ^ data[at + 3]);
  }
  return differs === 0;
}

/** Undoes a row's filter in place. `step` is the distance in bytes to the pixel on the left. */
function unfilter(filter: number, row: Uint8Array, above: Uint8Array, step: number): boolean {
  const { length } = row;
  if (filter === FILTER.sub) {
    for (let i = step; i < length; i++) row[i] += row[i - step];
  } else if (filter === FILTER.up) {
    for (let i = 0; i < length; i++) row[i] += above[i];
  } else if (filter === FILTER.average) {
    for (let i = 0; i < length; i++) row[i] += ((i < step ? 0 : row[i - step]) + above[i]) >> 1;
  } else if (filter === FILTER.paeth) {
    for (let i = 0; i < step; i++) row[i] += above[i];
    for (let i = step; i < length; i++) row[i] += paeth(row[i - step], above[i], above[i - step]);
  }
  return filter <= FILTER.paeth;
}

function paeth(left: number, up: number, corner: number): number {
  if (left === corner) return up;
  const toLeft = Math.abs(up - corner);
  const toUp = Math.abs(left - corner);
  const toCorner = Math.abs(left + up - 2 * corner);
  if (toLeft <= toUp && toLeft <= toCorner) return left;
  return toUp <= toCorner ? up : corner;
}
