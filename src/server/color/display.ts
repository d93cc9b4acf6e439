import type { Surface } from '../../raster/surface.js';
import type { Rect } from '../../support/geometry.js';
import type { Colormap } from './colormap.js';

/** Pixels of a surface, seen through a colormap, as opaque red, green, blue and alpha bytes. */
export function surfaceToRgba(surface: Surface, rect: Rect, colormap: Colormap): Uint8Array {
  const words = new Uint32Array(rect.width * rect.height);
  const source = new Int32Array(surface.pixels.buffer, surface.pixels.byteOffset, surface.pixels.length);
  // Built from bytes, so that the words suit the machine's byte order.
  const bytes = Uint8Array.of(0, 0, 0, 0xff);
  const word = new Int32Array(bytes.buffer);
  const { tables } = colormap;
  const lookUp = (pixel: number): number => {
    for (let i = 0; i < tables.length; i++) {
      const { primaries, values } = tables[i];
      const cell = tables[i].cellOf(pixel);
      for (let k = 0; k < primaries.length; k++) bytes[primaries[k]] = values[3 * cell + primaries[k]] >> 8;
    }
    return word[0];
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
