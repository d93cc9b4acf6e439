import { type Pixels, pixelWords, repeatsRowAbove } from './pixels.js';
import { COLOR_TYPE, FILTER } from './png-chunks.js';

/** A PNG's rows before compression: each is a filter byte and then its samples. */
export interface Scanlines {
  readonly colorType: number;
  readonly bitDepth: number;
  readonly bytes: Uint8Array;
  /** Red, green, blue and alpha of each index. */
  readonly palette?: Uint8Array;
}

/** The rows as palette indices when there are 256 colours or fewer, or else as RGB or RGBA. */
export function toScanlines(image: Pixels): Scanlines {
  const words = pixelWords(image.data);
  const { width, height } = image;
  const freshRows: number[] = [];
  for (let y = 0; y < height; y++) if (!repeatsRowAbove(image, y)) freshRows.push(y);

  const colors = new Map<number, number>();
  const indices = new Uint8Array(freshRows.length * width);
  if (!freshRows.every((y, row) => indexRow(words, y * width, width, colors, indices, row * width))) {
    return trueColorScanlines(image, freshRows);
  }
  const bitDepth = [1, 2, 4].find((bits) => colors.size <= 1 << bits) ?? 8;
  const stride = 1 + Math.ceil((width * bitDepth) / 8);
  const bytes = repeatedRows(stride, height);
  freshRows.forEach((y, row) => {
    bytes[y * stride] = FILTER.none;
    packRow(indices, row * width, width, bitDepth, bytes, y * stride + 1);
  });
  const palette = new Uint8Array(Int32Array.from(colors.keys()).buffer);
  return { colorType: COLOR_TYPE.indexed, bitDepth, bytes, palette };
}

/** Rows that each say "as above", which deflate shrinks to almost nothing. */
function repeatedRows(stride: number, height: number): Uint8Array {
  const bytes = new Uint8Array(stride * height);
  for (let y = 0; y < height; y++) bytes[y * stride] = FILTER.up;
  return bytes;
}

/** Numbers colours in the order met. False when there are too many for a palette. */
function indexRow(
  words: Int32Array,
  from: number,
  width: number,
  colors: Map<number, number>,
  indices: Uint8Array,
  to: number,
): boolean {
  // Text alternates between two colours, so remembering two spares nearly every look-up.
  let color = 0;
  let index = -1;
  let otherColor = 0;
  let otherIndex = -1;
  for (let x = 0; x < width; x++) {
    const word = words[from + x];
    if (word !== color || index < 0) {
      const found = word === otherColor && otherIndex >= 0 ? otherIndex : (colors.get(word) ?? colors.size);
      if (found === 256) return false;
      if (found === colors.size) colors.set(word, found);
      otherColor = color;
      otherIndex = index;
      color = word;
      index = found;
    }
    indices[to + x] = index;
  }
  return true;
}

function packRow(indices: Uint8Array, from: number, width: number, bits: number, bytes: Uint8Array, to: number): void {
  for (let x = 0, bit = 0; x < width; x++, bit += bits) {
    bytes[to + (bit >> 3)] |= indices[from + x] << (8 - bits - (bit & 7));
  }
}

function trueColorScanlines({ width, height, data }: Pixels, freshRows: readonly number[]): Scanlines {
  const channels = isOpaque(data) ? 3 : 4;
  const stride = 1 + width * channels;
  const bytes = repeatedRows(stride, height);
  for (const y of freshRows) {
    let to = y * stride;
    bytes[to++] = FILTER.sub;
    for (let x = 0, from = y * width * 4; x < width; x++, from += 4) {
      for (let c = 0; c < channels; c++) bytes[to++] = data[from + c] - (x > 0 ? data[from + c - 4] : 0);
    }
  }
  return { colorType: channels === 3 ? COLOR_TYPE.rgb : COLOR_TYPE.rgba, bitDepth: 8, bytes };
}

function isOpaque(data: Uint8Array): boolean {
  for (let i = 3; i < data.length; i += 4) if (data[i] !== 255) return false;
  return true;
}
