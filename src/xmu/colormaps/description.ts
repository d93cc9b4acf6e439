import { type Display, type Visual, VisualClass, XError } from '../../client/index.js';

export const XA_RGB_BEST_MAP = 25;
export const XA_RGB_BLUE_MAP = 26;
export const XA_RGB_DEFAULT_MAP = 27;
export const XA_RGB_GRAY_MAP = 28;
export const XA_RGB_GREEN_MAP = 29;
export const XA_RGB_RED_MAP = 30;

/** As `killid`: the map is released by freeing its colormap. */
export const ReleaseByFreeingColormap = 1;

/** In the order of the property. */
const FIELDS = [
  'colormap',
  'red_max',
  'red_mult',
  'green_max',
  'green_mult',
  'blue_max',
  'blue_mult',
  'base_pixel',
  'visualid',
  'killid',
] as const;

/** A colour's pixel is `base_pixel + red * red_mult + green * green_mult + blue * blue_mult`, each part up to its `max`. */
export type XStandardColormap = Record<(typeof FIELDS)[number], number>;

export type Triple = readonly [red: number, green: number, blue: number];

export const maximaOf = (map: XStandardColormap): Triple => [map.red_max, map.green_max, map.blue_max];
export const multipliersOf = (map: XStandardColormap): Triple => [map.red_mult, map.green_mult, map.blue_mult];
export const masksOf = (visual: Visual): Triple => [visual.redMask, visual.greenMask, visual.blueMask];
export const lowestBit = (mask: number): number => (mask & -mask) >>> 0;
export const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

export function triple(part: (index: number) => number): Triple {
  return [part(0), part(1), part(2)];
}

/** The highest level of each primary in a visual whose pixels are made of three fields. */
export function fieldMaxima(visual: Visual): Triple {
  return triple((part) => masksOf(visual)[part] / lowestBit(masksOf(visual)[part]) || 0);
}

export function hasFields(visual: Visual): boolean {
  return visual.class === VisualClass.TrueColor || visual.class === VisualClass.DirectColor;
}

export function findVisual(dpy: Display, screen: number, id: number, depth: number): Visual | undefined {
  return screen === 0 ? dpy.visuals.find((visual) => visual.id === id && visual.depth === depth) : undefined;
}

/** What a request returns, or nothing if the server refuses it. */
export function unlessRefused<Reply>(request: () => Reply): Reply | undefined {
  try {
    return request();
  } catch (error) {
    if (error instanceof XError) return undefined;
    throw error;
  }
}

/** The standard colormaps that a property of a window, usually the root, describes. */
export function XGetRGBColormaps(dpy: Display, w: number, property: number): XStandardColormap[] {
  const value = dpy.getProperty(w, property);
  const data = value?.type === 'RGB_COLOR_MAP' && value.format === 32 ? value.data : [];
  return Array.from({ length: Math.floor(data.length / FIELDS.length) }, (_, index) => {
    return Object.fromEntries(
      FIELDS.map((field, at) => [field, data[index * FIELDS.length + at]]),
    ) as XStandardColormap;
  });
}

export function storeMaps(dpy: Display, property: number, maps: readonly XStandardColormap[]): void {
  const data = maps.flatMap((map) => FIELDS.map((field) => map[field]));
  if (maps.length === 0) dpy.deleteProperty(dpy.root, property);
  else dpy.setProperty(dpy.root, property, { type: 'RGB_COLOR_MAP', format: 32, data });
}
