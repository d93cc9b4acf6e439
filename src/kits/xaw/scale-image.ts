import { type Display, Pixmap } from '../../client/index.js';
import type { Pixels } from '../../formats/pixels.js';
import { decodePng } from '../../formats/png-file.js';
import { readBytes } from '../../support/files.js';
import type { Size } from '../../support/geometry.js';
import type { ResourceType } from '../../xt/resource.js';
import { expected } from '../../xt/types/basic.js';

/** The pixel of a colour image where the background shows. No pixel of a screen has this value. */
export const CLEAR = 0xffffffff;

/** A widget's own copy of a picture, as pixel values, row by row. At depth 1 they are 1 and 0. */
export interface ScaleImage extends Size {
  readonly depth: number;
  readonly pixels: Uint32Array;
}

export function readPixmap(display: Display, { id, width, height, depth, mask }: Pixmap): ScaleImage {
  const area = { x: 0, y: 0, width, height };
  const shown = mask && display.getPixels(mask.id, area);
  const pixels = display.getPixels(id, area).map((pixel, at) => (shown?.[at] === 0 ? CLEAR : pixel));
  return { width, height, depth, pixels };
}

/** X has no partial transparency, so a pixel shows when it is at least half opaque. */
function fromRgba(display: Display, { width, height, data }: Pixels): ScaleImage {
  const allocated = new Map<number, number>();
  const pixels = new Uint32Array(width * height).map((_, at) => {
    const [red, green, blue, alpha] = data.subarray(4 * at, 4 * at + 4);
    if (alpha < 128) return CLEAR;
    const key = (red << 16) | (green << 8) | blue;
    const pixel = allocated.get(key) ?? display.allocColor({ red: red * 257, green: green * 257, blue: blue * 257 });
    allocated.set(key, pixel);
    return pixel;
  });
  return { width, height, depth: display.depth, pixels };
}

export const scaleImageType: ResourceType<ScaleImage | null, string | Pixmap | Pixels | ScaleImage | null> = {
  name: 'Image',
  form: 'text',
  convert(given, { display, app: { pictures } }) {
    if (given === null) return null;
    if (given instanceof Pixmap) return readPixmap(display, given);
    if (typeof given === 'string') {
      const name = given.trim();
      if (!/\.png$/i.test(name)) return readPixmap(display, pictures.bitmap(name));
      const file = pictures.locate(name);
      return fromRgba(display, decodePng(readBytes(file), file));
    }
    const picture = given as Partial<Pixels & ScaleImage> | undefined;
    const count = (picture?.width ?? 0) * (picture?.height ?? 0);
    if (count > 0 && picture?.data?.length === 4 * count) return fromRgba(display, picture as Pixels);
    if (count > 0 && picture?.pixels?.length === count)
      return { ...(picture as ScaleImage), pixels: picture.pixels.slice() };
    throw expected('an XBM, XPM or PNG file, or an image', given);
  },
};
