import type { Stop } from '../../raster/composite/color-ramp.js';
import { type GradientShape, GradientSource } from '../../raster/composite/gradients.js';
import { type Color16, FIXED_ONE, IDENTITY, SolidSource, type Transform } from '../../raster/composite/source.js';
import type { Region } from '../../raster/region.js';
import type { Coordinates } from '../../raster/spans.js';
import type { Client } from '../client.js';
import { NONE } from '../constants.js';
import { Drawable } from '../drawable.js';
import { Pixmap } from '../drawing/pixmap.js';
import { regionOfBitmap, regionOfRectangles } from '../drawing/rectangles.js';
import { checkEnum, XError } from '../errors.js';
import type { Server } from '../server.js';
import { Window } from '../windows/window.js';
import { getPixelFormat } from './formats.js';
import { DrawablePicture, FillPicture, getPicture, Picture } from './picture.js';

export interface PictureValues {
  readonly repeat?: number;
  readonly alphaMap?: number;
  readonly alphaXOrigin?: number;
  readonly alphaYOrigin?: number;
  readonly clipXOrigin?: number;
  readonly clipYOrigin?: number;
  readonly clipMask?: number;
  readonly graphicsExposures?: number;
  readonly subwindowMode?: number;
  readonly polyEdge?: number;
  readonly polyMode?: number;
  readonly dither?: number;
  readonly componentAlpha?: number;
}

const MAX_KERNEL_WEIGHTS = 128 * 128;

/** The filters, and for an alias the place of the one that it stands for. */
const FILTERS: readonly { readonly name: string; readonly aliasOf?: number }[] = [
  { name: 'nearest' },
  { name: 'bilinear' },
  { name: 'convolution' },
  { name: 'fast', aliasOf: 0 },
  { name: 'good', aliasOf: 1 },
  { name: 'best', aliasOf: 1 },
];

/** Frees a window's pictures when it is destroyed. */
class WindowPictures {
  private readonly byWindow = new WeakMap<Drawable, Set<number>>();

  constructor(server: Server) {
    server.windowDestroyed.on((window) => {
      for (const id of this.byWindow.get(window) ?? []) server.resources.free(id);
    });
  }

  of(window: Window): Set<number> {
    const ids = this.byWindow.get(window) ?? new Set();
    this.byWindow.set(window, ids);
    return ids;
  }
}

function alphaMapOf(client: Client, id: number): DrawablePicture {
  const picture = getPicture(client, id);
  if (picture instanceof DrawablePicture && picture.drawable instanceof Pixmap) return picture;
  throw new XError('Match', id, 'an alpha map must be a picture of a pixmap');
}

function clipMaskOf(client: Client, id: number): Region {
  const { surface } = client.server.resources.get(Pixmap, id);
  if (surface.depth !== 1) throw new XError('Match', id, "the clip mask's depth is not 1");
  return regionOfBitmap(surface);
}

/** After an error, the values before the bad one stay changed. */
function setValues(client: Client, picture: Picture, values: PictureValues): void {
  const { repeat, alphaMap, clipMask, subwindowMode, polyEdge, componentAlpha } = values;
  picture.changed();
  if (repeat !== undefined) picture.repeat = checkEnum(repeat, 3);
  if (alphaMap !== undefined) picture.alphaMap = alphaMap === NONE ? undefined : alphaMapOf(client, alphaMap);
  for (const name of ['alphaXOrigin', 'alphaYOrigin', 'clipXOrigin', 'clipYOrigin'] as const)
    picture[name] = values[name] ?? picture[name];
  if (clipMask !== undefined && !(picture instanceof DrawablePicture))
    throw new XError('Drawable', picture.id, 'the picture has no drawable');
  if (clipMask !== undefined) picture.clipMask = clipMask === NONE ? undefined : clipMaskOf(client, clipMask);
  checkEnum(values.graphicsExposures ?? 0, 1);
  if (subwindowMode !== undefined) picture.subwindowMode = checkEnum(subwindowMode, 1);
  if (polyEdge !== undefined) picture.hasSharpEdges = checkEnum(polyEdge, 1) === 0;
  checkEnum(values.polyMode ?? 0, 1);
  if (componentAlpha !== undefined) picture.componentAlpha = checkEnum(componentAlpha, 1) === 1;
}

export function createPicture(
  client: Client,
  id: number,
  drawableId: number,
  formatId: number,
  values: PictureValues,
): void {
  const { server } = client;
  server.resources.checkNewId(client, id);
  const drawable = server.resources.get(Drawable, drawableId);
  const format = getPixelFormat(client, formatId);
  if (format.depth !== drawable.depth)
    throw new XError('Match', formatId, 'the format and the drawable differ in depth');
  const siblings = drawable instanceof Window ? server.part(WindowPictures).of(drawable) : undefined;
  const pixmap = drawable instanceof Pixmap ? drawable : undefined;
  const picture = new DrawablePicture(id, drawable, format, () => (pixmap ? pixmap.release() : siblings?.delete(id)));
  setValues(client, picture, values);
  server.resources.add(picture);
  siblings?.add(id);
  pixmap?.hold();
}

export function changePicture(client: Client, id: number, values: PictureValues): void {
  setValues(client, getPicture(client, id), values);
}

export function setPictureClipRectangles(
  client: Client,
  id: number,
  x: number,
  y: number,
  rectangles: Coordinates,
): void {
  setPictureClipRegion(client, id, x, y, regionOfRectangles(rectangles));
}

export function setPictureClipRegion(
  client: Client,
  id: number,
  x: number,
  y: number,
  region: Region | undefined,
): void {
  const picture = getPicture(client, id);
  if (!(picture instanceof DrawablePicture)) throw new XError('RENDER:Picture', id, 'the picture has no drawable');
  picture.clipMask = region;
  picture.clipXOrigin = x;
  picture.clipYOrigin = y;
}

export function freePicture(client: Client, id: number): void {
  client.server.resources.free(client.server.resources.get(Picture, id).id);
}

export function setPictureTransform(client: Client, id: number, transform: Transform): void {
  const picture = getPicture(client, id);
  picture.changed();
  picture.transform = transform.every((value, i) => value === IDENTITY[i]) ? undefined : transform;
}

export function queryFilters(client: Client, drawableId: number): typeof FILTERS {
  client.server.resources.get(Drawable, drawableId);
  return FILTERS;
}

export function setPictureFilter(client: Client, id: number, name: string, parameters: readonly number[]): void {
  const picture = getPicture(client, id);
  const known = FILTERS.find((filter) => filter.name === name.toLowerCase());
  if (!known) throw new XError('Name', 0, `there is no filter named ${name}`);
  const filter = known.aliasOf === undefined ? known.name : FILTERS[known.aliasOf].name;
  const isKernel = filter !== 'nearest' && filter !== 'bilinear';
  const [width, height] = parameters.map((value) => value / FIXED_ONE);
  const fitsKernel =
    Number.isInteger(width) && Number.isInteger(height) && parameters.length >= 2 + Math.max(width * height, 1);
  if (isKernel ? !fitsKernel : parameters.length > 0)
    throw new XError('Match', id, `the values do not fit the ${filter} filter`);
  if (isKernel && width * height > MAX_KERNEL_WEIGHTS)
    throw new XError('Alloc', 0, `a convolution may have ${MAX_KERNEL_WEIGHTS} weights at most`);
  picture.changed();
  picture.filter = isKernel ? parameters : filter;
}

export function createSolidFill(client: Client, id: number, color: Color16): void {
  client.server.resources.checkNewId(client, id);
  client.server.resources.add(
    new FillPicture(id, ({ transform, filter }) => new SolidSource(color, transform, typeof filter !== 'string')),
  );
}

/** CreateLinearGradient, CreateRadialGradient and CreateConicalGradient. */
export function createGradient(client: Client, id: number, shape: GradientShape, stops: readonly Stop[]): void {
  client.server.resources.checkNewId(client, id);
  if (
    stops.length === 0 ||
    stops.some(({ offset }, i) => offset < (stops[i - 1]?.offset ?? -1) || offset > FIXED_ONE)
  ) {
    throw new XError('Value', 0, 'a gradient needs stops that rise from 0 to 1');
  }
  client.server.resources.add(
    new FillPicture(id, ({ repeat, transform }) => new GradientSource(shape, stops, repeat, transform)),
  );
}
