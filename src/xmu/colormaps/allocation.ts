import { type Visual, VisualClass } from '../../client/index.js';
import {
  fieldMaxima,
  hasFields,
  type Triple,
  triple,
  XA_RGB_BEST_MAP,
  XA_RGB_BLUE_MAP,
  XA_RGB_DEFAULT_MAP,
  XA_RGB_GRAY_MAP,
  XA_RGB_GREEN_MAP,
  XA_RGB_RED_MAP,
} from './description.js';

/** The cells of a shared colormap that the default map leaves to others. */
const SPARED_CELLS = 125;

/** The highest level of each primary that suits a visual and a property, or `null` if the visual is too poor. */
export function XmuGetColormapAllocation(
  vinfo: Visual,
  property: number,
): { red_max: number; green_max: number; blue_max: number } | null {
  const maxima = vinfo.entries > 2 ? allocate(vinfo, property) : undefined;
  return maxima ? { red_max: maxima[0], green_max: maxima[1], blue_max: maxima[2] } : null;
}

function allocate(visual: Visual, property: number): Triple | undefined {
  if (property === XA_RGB_DEFAULT_MAP) return modest(visual);
  if (property === XA_RGB_BEST_MAP) return hasFields(visual) ? fieldMaxima(visual) : richest(visual.entries);
  if (property === XA_RGB_GRAY_MAP) return greys(visual.entries);
  const primary = [XA_RGB_RED_MAP, XA_RGB_GREEN_MAP, XA_RGB_BLUE_MAP].indexOf(property);
  return primary < 0 ? undefined : triple((part) => (part === primary ? visual.entries - 1 : 0));
}

function modest(visual: Visual): Triple | undefined {
  const { entries } = visual;
  if (visual.class === VisualClass.TrueColor) return fieldMaxima(visual);
  if (visual.class === VisualClass.DirectColor) return entries < 10 ? undefined : triple(() => (entries >> 1) - 1);
  if (entries < 2 * SPARED_CELLS) return undefined;
  if (visual.class === VisualClass.GrayScale)
    return entries > 65000 ? greys(4096) : entries > 4000 ? greys(512) : greys(12);
  if (visual.class !== VisualClass.PseudoColor) return undefined;
  return triple(() => (entries > 65000 ? 27 : entries > 4000 ? 12 : cubeRoot(entries - SPARED_CELLS) - 1));
}

/** Spare bits go to green and then to red. Where the size is no power of two, green takes what a cube leaves. */
function richest(entries: number): Triple {
  const bits = 31 - Math.clz32(entries);
  if (entries === 2 ** bits) {
    const each = Math.floor(bits / 3);
    return [2 ** (each + Number(bits % 3 === 2)) - 1, 2 ** (each + Number(bits % 3 > 0)) - 1, 2 ** each - 1];
  }
  const side = cubeRoot(entries);
  return [side - 1, Math.floor(entries / side ** 2) - 1, side - 1];
}

/** The levels of grey, shared out by the primaries' brightness. */
function greys(levels: number): Triple {
  const [red, blue] = [30, 11].map((percent) => Math.floor((levels * percent) / 100));
  return [red, levels - 1 - red - blue, blue];
}

function cubeRoot(number: number): number {
  let root = 1;
  while ((root + 1) ** 3 <= number) root++;
  return root;
}
