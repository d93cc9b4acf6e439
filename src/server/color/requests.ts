import type { Client } from '../client.js';
import { checkEnum, XError } from '../errors.js';
import { Window } from '../windows/window.js';
import { type AllocatedColor, Colormap } from './colormap.js';
import { isDynamic, type Rgb, roundColor, toRgb } from './rgb.js';

export interface ColorItem extends Rgb {
  readonly pixel: number;
  /** Which primaries to store: 1 is red, 2 green and 4 blue. */
  readonly flags: number;
}

export interface NamedColor {
  readonly exact: Rgb;
  /** What the colormap's visual makes of it. */
  readonly visual: Rgb;
}

function getColormap(client: Client, id: number): Colormap {
  return client.server.resources.get(Colormap, id);
}

function namedColor(client: Client, name: string): Rgb {
  const color = client.server.colormaps.names.find(name);
  if (!color) throw new XError('Name', 0, `no colour is named "${name}"`);
  return color;
}

export function createColormap(client: Client, alloc: number, id: number, window: number, visualId: number): void {
  const { resources, format, colormaps } = client.server;
  checkEnum(alloc, 1);
  resources.checkNewId(client, id);
  resources.get(Window, window);
  const visual = format.visual(visualId);
  if (!visual) throw new XError('Match', visualId, 'the screen has no such visual');
  if (alloc && !isDynamic(visual)) throw new XError('Match', visualId, 'this visual has no writable cells');
  const colormap = colormaps.create(client, id, visual);
  if (alloc) colormap.allocAll(client.index);
}

export function freeColormap(client: Client, id: number): void {
  if (getColormap(client, id) !== client.server.colormaps.default) client.server.resources.free(id);
}

export function copyColormapAndFree(client: Client, id: number, sourceId: number): void {
  client.server.resources.checkNewId(client, id);
  const source = getColormap(client, sourceId);
  source.moveTo(client.server.colormaps.create(client, id, source.visual), client.index);
}

export function installColormap(client: Client, id: number): void {
  client.server.colormaps.install(getColormap(client, id));
}

export function uninstallColormap(client: Client, id: number): void {
  client.server.colormaps.uninstall(getColormap(client, id));
}

export function listInstalledColormaps(client: Client, window: number): number[] {
  client.server.resources.get(Window, window);
  return [client.server.colormaps.installed.id];
}

export function allocColor(client: Client, id: number, red: number, green: number, blue: number): AllocatedColor {
  return getColormap(client, id).allocShared(client.index, { red, green, blue }, client.server.colormaps.default);
}

export function allocNamedColor(client: Client, id: number, name: string): NamedColor & { readonly pixel: number } {
  const colormap = getColormap(client, id);
  const exact = namedColor(client, name);
  const { pixel, ...visual } = colormap.allocShared(client.index, exact, client.server.colormaps.default);
  return { pixel, exact, visual };
}

export function allocColorCells(
  client: Client,
  contiguous: number,
  id: number,
  colors: number,
  planes: number,
): { pixels: number[]; masks: number[] } {
  const colormap = getColormap(client, id);
  if (colors === 0) throw new XError('Value', colors);
  return colormap.allocCells(client.index, colors, planes, checkEnum(contiguous, 1) === 1);
}

export function allocColorPlanes(
  client: Client,
  contiguous: number,
  id: number,
  colors: number,
  reds: number,
  greens: number,
  blues: number,
): { pixels: number[]; redMask: number; greenMask: number; blueMask: number } {
  const colormap = getColormap(client, id);
  if (colors === 0) throw new XError('Value', colors);
  const { pixels, masks } = colormap.allocPlanes(
    client.index,
    colors,
    [reds, greens, blues],
    checkEnum(contiguous, 1) === 1,
  );
  return { pixels, redMask: masks[0], greenMask: masks[1], blueMask: masks[2] };
}

export function freeColors(client: Client, id: number, planeMask: number, pixels: readonly number[]): void {
  getColormap(client, id).free(client.index, pixels, planeMask);
}

/** Stores every item that it can, and then reports the last that it could not. */
export function storeColors(client: Client, id: number, items: readonly ColorItem[]): void {
  const colormap = getColormap(client, id);
  if (!isDynamic(colormap.visual)) throw new XError('Access', id, 'this colormap has no writable cells');
  const faults = items.map((item) => colormap.store(item.pixel, item, item.flags));
  const last = faults.findLastIndex((fault) => fault !== undefined);
  const kind = faults[last];
  if (kind) throw new XError(kind, items[last].pixel);
}

export function storeNamedColor(client: Client, flags: number, id: number, pixel: number, name: string): void {
  getColormap(client, id);
  storeColors(client, id, [{ pixel, flags, ...namedColor(client, name) }]);
}

export function queryColors(client: Client, id: number, pixels: readonly number[]): Rgb[] {
  const colormap = getColormap(client, id);
  const invalid = pixels.findLast((pixel) => !colormap.isValid(pixel));
  if (invalid !== undefined) throw new XError('Value', invalid);
  return pixels.map((pixel) => colormap.query(pixel));
}

export function lookupColor(client: Client, id: number, name: string): NamedColor {
  const colormap = getColormap(client, id);
  const exact = namedColor(client, name);
  return { exact, visual: toRgb(roundColor(colormap.visual, exact)) };
}
