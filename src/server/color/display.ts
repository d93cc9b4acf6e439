import type { Surface } from '../../raster/surface.js';
import type { Rect } from '../../support/geometry.js';
import type { Colormap } from './colormap.js';

/** Pixels of a surface, seen through a colormap, as opaque red, green, blue and alpha bytes. */
export function surfaceToRgba(surface: Surface, rect: Rect, colormap: Colormap): Uint8Array {
  const words = new Uint32Array(rect.width * rect.height);
  const palettes = colormap.tables.map(({ size, primaries, values }) => {
    // Built from bytes, so that the words suit the machine's byte order.
    const bytes = new Uint8Array(4 * size);
    for (let cell = 0; cell < size; cell++) {
      for (const primary of primaries) bytes[4 * cell + primary] = values[3 * cell + primary] >> 8;
      bytes[4 * cell + 3] = 0xff;
    }
    return new Int32Array(bytes.buffer);
  });
  const source = new Int32Array(surface.pixels.buffer, surface.pixels.byteOffset, surface.pixels.length);
  const lookUp = (pixel: number): number => {
    let word = 0;
    for (let i = 0; i < palettes.length; i++) word |= palettes[i][colormap.tables[i].cellOf(pixel)];
    return word;
  };
  for (let row = 0; row < rect.height; row++) {
    convertRow(source, (rect.y + row) * surface.width + rect.x, words, row * rect.width, rect.width, lookUp);
  }
  return new Uint8Array(words.buffer);
}

/** Screens are mostly runs of one pixel, so each run is looked up once. */
function convertRow(
  source: Int32Array,
  from: number,
  target: Uint32Array,
  to: number,
  width: number,
  lookUp: (pixel: number) => number,
): void {
  let previous = source[from];
  let word = lookUp(previous);
  for (let x = 0; x < width; x++) {
    const pixel = source[from + x];
    if (pixel !== previous) {
      previous = pixel;
      word = lookUp(pixel);
    }
    target[to + x] = word;
  }
}
