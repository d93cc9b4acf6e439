import { countRepeatedRows, type Pixels, pixelWords } from './pixels.js';
import { asBuffer, COLOR_TYPE, FILTER } from './png-chunks.js';

/** A PNG's rows before compression: each is a filter byte and then its samples. Only repeated rows use `up`. */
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
  const freshRows = findFreshRows(image);

  const colors = new Map<number, number>();
  // Rows are padded with zeros to fill whole bytes at any depth.
  const pitch = Math.ceil(width / 8) * 8;
  const indices = new Uint8Array(freshRows.length * pitch);
  if (!freshRows.every((y, row) => indexRow(words, y * width, width, colors, indices, row * pitch))) {
    return trueColorScanlines(image, freshRows);
  }
  const bitDepth = [1, 2, 4].find((bits) => colors.size <= 1 << bits) ?? 8;
  const stride = 1 + Math.ceil((width * bitDepth) / 8);
  const bytes = repeatedRows(stride, height);
  freshRows.forEach((y, row) => {
    bytes[y * stride] = FILTER.none;
    packRow(indices, row * pitch, bitDepth, bytes, y * stride + 1, (y + 1) * stride);
  });
  const palette = new Uint8Array(Int32Array.from(colors.keys()).buffer);
  return { colorType: COLOR_TYPE.indexed, bitDepth, bytes, palette };
}

function findFreshRows({ width, height, data }: Pixels): number[] {
  const bytes = asBuffer(data);
  const rows: number[] = [];
  for (let y = 0; y < height; y += countRepeatedRows(bytes, y * width * 4, height - y, width * 4)) rows.push(y++);
  return rows;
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
  // Text alternates between two colours, so remembering the run before last spares nearly every look-up.
  let lastColor = 0;
  let lastIndex = -1;
  let olderColor = 0;
  let olderIndex = -1;
  const end = from + width;
  for (let i = from, at = to; i < end; ) {
    const color = words[i];
    const index = color === olderColor && olderIndex >= 0 ? olderIndex : (colors.get(color) ?? colors.size);
    if (index === 256) return false;
    if (index === colors.size) colors.set(color, index);
    do indices[at++] = index;
    while (++i < end && words[i] === color);
    olderColor = lastColor;
    olderIndex = lastIndex;
    lastColor = color;
    lastIndex = index;
  }
  return true;
}

/** Packs indices into `bytes[to]` up to `end`, leftmost in the highest bits. */
function packRow(indices: Uint8Array, from: number, bits: number, bytes: Uint8Array, to: number, end: number): void {
  if (bits === 8) {
    bytes.set(indices.subarray(from, from + end - to), to);
  } else if (bits === 4) {
    for (let i = from, at = to; at < end; i += 2) bytes[at++] = (indices[i] << 4) | indices[i + 1];
  } else if (bits === 2) {
    for (let i = from, at = to; at < end; i += 4) {
      bytes[at++] = (indices[i] << 6) | (indices[i + 1] << 4) | (indices[i + 2] << 2) | indices[i + 3];
    }
  } else {
    for (let i = from, at = to; at < end; i += 8) {
      const high = (indices[i] << 3) | (indices[i + 1] << 2) | (indices[i + 2] << 1) | indices[i + 3];
      const low = (indices[i + 4] << 3) | (indices[i + 5] << 2) | (indices[i + 6] << 1) | indices[i + 7];
      bytes[at++] = (high << 4) | low;
    }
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
