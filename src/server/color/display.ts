import { countRepeatedRows } from '../../formats/pixels.js';
import type { Surface } from '../../raster/surface.js';
import type { Rect } from '../../support/geometry.js';
import type { Colormap } from './colormap.js';

/** Pixels of a surface, seen through a colormap, as opaque red, green, blue and alpha bytes. */
export function surfaceToRgba(surface: Surface, { x, y, width, height }: Rect, colormap: Colormap): Uint8Array {
  const { buffer, byteOffset, length } = surface.pixels;
  const source = new Int32Array(buffer, byteOffset, length);
  const bytes = Buffer.from(buffer, byteOffset, 4 * length);
  // Every word is written below, so the memory need not be cleared.
  const words = new Int32Array(Buffer.allocUnsafeSlow(4 * width * height).buffer);
  const colors = new RgbaWords(colormap);
  for (let row = 0; row < height; ) {
    const from = (y + row) * surface.width + x;
    const to = row * width;
    convertRow(source, from, words, to, width, colors);
    const alike =
      1 + countRepeatedRows(bytes, 4 * (from + surface.width), height - row - 1, 4 * surface.width, 4 * width);
    for (let done = 1; done < alike; done *= 2) {
      words.copyWithin(to + done * width, to, to + Math.min(done, alike - done) * width);
    }
    row += alike;
  }
  return new Uint8Array(words.buffer);
}

class RgbaWords {
  // Built from bytes, so that the words suit the machine's byte order.
  private readonly bytes = Uint8Array.of(0, 0, 0, 0xff);
  private readonly word = new Int32Array(this.bytes.buffer);

  constructor(private readonly colormap: Colormap) {}

  of(pixel: number): number {
    for (let primary = 0; primary < 3; primary++) {
      const table = this.colormap.tableOf(primary);
      this.bytes[primary] = table.values[3 * table.cellOf(pixel) + primary] >> 8;
    }
    return this.word[0];
  }
}

/** Screens are mostly runs of one pixel, and text alternates between two, so the last two are remembered. */
function convertRow(
  source: Int32Array,
  from: number,
  target: Int32Array,
  to: number,
  width: number,
  colors: RgbaWords,
): void {
  let last = source[from];
  let lastWord = colors.of(last);
  let older = last;
  let olderWord = lastWord;
  for (let x = 0; x < width; x++) {
    const pixel = source[from + x];
    if (pixel !== last) {
      const word = pixel === older ? olderWord : colors.of(pixel);
      older = last;
      olderWord = lastWord;
      last = pixel;
      lastWord = word;
    }
    target[to + x] = lastWord;
  }
}
