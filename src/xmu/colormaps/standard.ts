import { CloseDownMode, type Display, NONE, type Visual, VisualClass } from '../../client/index.js';
import { createColormap, freeColormap, killClient, setCloseDownMode } from '../../client/requests.js';
import { XmuGetColormapAllocation } from './allocation.js';
import { XmuCreateColormap } from './cells.js';
import {
  fieldMaxima,
  findVisual,
  hasFields,
  lowestBit,
  masksOf,
  ReleaseByFreeingColormap,
  storeMaps,
  sum,
  type Triple,
  triple,
  unlessRefused,
  XA_RGB_BEST_MAP,
  XA_RGB_BLUE_MAP,
  XA_RGB_DEFAULT_MAP,
  XA_RGB_GRAY_MAP,
  XA_RGB_GREEN_MAP,
  XA_RGB_RED_MAP,
  XGetRGBColormaps,
  type XStandardColormap,
} from './description.js';

const PRIMARY_MAPS = [XA_RGB_RED_MAP, XA_RGB_GREEN_MAP, XA_RGB_BLUE_MAP];
const MIXED_MAPS = [XA_RGB_DEFAULT_MAP, XA_RGB_BEST_MAP, XA_RGB_GRAY_MAP];
const EVERY_MAP = [XA_RGB_DEFAULT_MAP, XA_RGB_GRAY_MAP, ...PRIMARY_MAPS, XA_RGB_BEST_MAP];

/** The classes of visual in their order of precedence, with the maps that each can hold. */
const MAPS_OF_CLASS: ReadonlyMap<number, readonly number[]> = new Map([
  [VisualClass.DirectColor, EVERY_MAP],
  [VisualClass.PseudoColor, EVERY_MAP],
  [VisualClass.TrueColor, [XA_RGB_BEST_MAP]],
  [VisualClass.GrayScale, [XA_RGB_DEFAULT_MAP, XA_RGB_GRAY_MAP]],
  [VisualClass.StaticColor, [XA_RGB_BEST_MAP]],
  [VisualClass.StaticGray, [XA_RGB_GRAY_MAP]],
]);

/** Makes one map, in the default colormap if `cmap` is that, and otherwise in a new one. It sets no property. */
export function XmuStandardColormap(
  dpy: Display,
  screen: number,
  visualid: number,
  depth: number,
  property: number,
  cmap: number | null,
  redMax: number,
  greenMax: number,
  blueMax: number,
): XStandardColormap | null {
  const visual = findVisual(dpy, screen, visualid, depth);
  const maxima: Triple = [redMax, greenMax, blueMax];
  if (!visual || !canHold(visual, property, maxima)) return null;
  const isShared = cmap === dpy.defaultColormap;
  const colormap = isShared ? cmap : dpy.newId();
  if (!isShared) dpy.send(createColormap, 0, colormap, dpy.root, visualid);
  const multipliers = multipliersFor(visual, property, maxima);
  const map = {
    colormap,
    red_max: redMax,
    red_mult: multipliers[0],
    green_max: greenMax,
    green_mult: multipliers[1],
    blue_max: blueMax,
    blue_mult: multipliers[2],
    base_pixel: 0,
    visualid,
    killid: ReleaseByFreeingColormap,
  };
  if (!XmuCreateColormap(dpy, map)) {
    if (!isShared) dpy.send(freeColormap, colormap);
    return null;
  }
  // Cells of the default colormap go with their client, which any of its resources can name.
  return isShared ? { ...map, killid: dpy.createPixmap(1, 1, depth).id } : map;
}

function canHold(visual: Visual, property: number, maxima: Triple): boolean {
  const needed = MIXED_MAPS.includes(property) ? maxima : [maxima[PRIMARY_MAPS.indexOf(property)]];
  if (!needed.every((max) => max > 0) || !maxima.every((max) => Number.isInteger(max) && max >= 0)) return false;
  if (hasFields(visual)) return maxima.every((max, part) => max <= fieldMaxima(visual)[part]);
  const colors = property === XA_RGB_GRAY_MAP ? sum(maxima) + 1 : maxima.reduce((all, max) => all * (max + 1), 1);
  return colors <= visual.entries;
}

function multipliersFor(visual: Visual, property: number, [red, green, blue]: Triple): Triple {
  if (property === XA_RGB_GRAY_MAP) return [1, 1, 1];
  if (hasFields(visual)) return triple((part) => lowestBit(masksOf(visual)[part]));
  return [red ? (green + 1) * (blue + 1) : 0, green ? blue + 1 : 0, blue ? 1 : 0];
}

/**
 * Defines a property for a visual, unless it is defined and `replace` is false. Only RGB_DEFAULT_MAP holds a map for
 * each visual. With `retain`, a new map outlasts the connection.
 */
export function XmuLookupStandardColormap(
  dpy: Display,
  screen: number,
  visualid: number,
  depth: number,
  property: number,
  replace: boolean,
  retain: boolean,
): boolean {
  const visual = findVisual(dpy, screen, visualid, depth);
  if (!visual) return false;
  if (visual.entries <= 2 || (property === XA_RGB_BEST_MAP && !hasFields(visual) && visual.entries <= 16)) return false;
  const present = XGetRGBColormaps(dpy, dpy.root, property);
  const others = present.filter((map) => property === XA_RGB_DEFAULT_MAP && map.visualid !== visualid);
  if (others.length < present.length && !replace) return true;
  const allocation = XmuGetColormapAllocation(visual, property);
  if (!allocation) return false;
  for (const map of present) if (!others.includes(map)) release(dpy, map);
  if (others.length < present.length) storeMaps(dpy, property, others);

  const owner = retain ? unlessRefused(() => dpy.another()) : dpy;
  if (!owner) return false;
  const cmap = property === XA_RGB_DEFAULT_MAP && visual === dpy.rootVisual ? dpy.defaultColormap : NONE;
  const { red_max, green_max, blue_max } = allocation;
  const map = XmuStandardColormap(owner, screen, visualid, depth, property, cmap, red_max, green_max, blue_max);
  if (map) storeMaps(dpy, property, [...others, map]);
  if (map && retain) owner.send(setCloseDownMode, CloseDownMode.RetainPermanent);
  if (retain) owner.close();
  return map !== null;
}

/** Defines every property that suits a visual's class. If one fails, none of the new ones stays. */
export function XmuVisualStandardColormaps(
  dpy: Display,
  screen: number,
  visualid: number,
  depth: number,
  replace: boolean,
  retain: boolean,
): boolean {
  const visual = findVisual(dpy, screen, visualid, depth);
  if (!visual) return false;
  const defined: number[] = [];
  for (const property of visual.entries > 2 ? (MAPS_OF_CLASS.get(visual.class) ?? []) : []) {
    if (!XmuLookupStandardColormap(dpy, screen, visualid, depth, property, replace, retain)) {
      for (const earlier of defined) XmuDeleteStandardColormap(dpy, screen, earlier);
      return false;
    }
    defined.push(property);
  }
  return true;
}

/** Defines anew, and retains, the maps of the deepest visual of the first class that can hold its maps. */
export function XmuAllStandardColormaps(dpy: Display): boolean {
  for (const [kind, properties] of MAPS_OF_CLASS) {
    const [deepest] = dpy.visuals.filter((visual) => visual.class === kind).sort((a, b) => b.depth - a.depth);
    if (!deepest || !properties.every((property) => XmuGetColormapAllocation(deepest, property))) continue;
    return XmuVisualStandardColormaps(dpy, 0, deepest.id, deepest.depth, true, true);
  }
  // A monochrome screen has no maps to define.
  return true;
}

/** Removes a property, and releases what its maps hold. */
export function XmuDeleteStandardColormap(dpy: Display, screen: number, property: number): void {
  if (screen !== 0) return;
  for (const map of XGetRGBColormaps(dpy, dpy.root, property)) release(dpy, map);
  storeMaps(dpy, property, []);
}

/** Cells that the caller itself holds in the default colormap stay, since releasing them would end its connection. */
function release(dpy: Display, { colormap, killid }: XStandardColormap): void {
  if (killid === ReleaseByFreeingColormap) unlessRefused(() => dpy.send(freeColormap, colormap));
  else if (killid !== NONE && !dpy.owns(killid)) unlessRefused(() => dpy.send(killClient, killid));
}
