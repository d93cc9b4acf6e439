import type { Coordinates } from '../../raster/spans.js';
import type { Surface } from '../../raster/surface.js';
import type { Client } from '../client.js';
import { NONE } from '../constants.js';
import { checkEnum, XError } from '../errors.js';
import { OpenFont } from '../fonts/open-font.js';
import { GC_COMPONENTS, type GcComponent, GraphicsContext, getDrawable } from './graphics-context.js';
import { Pixmap } from './pixmap.js';
import { checkOrdering, regionOfBitmap, regionOfRectangles } from './rectangles.js';

/** Pixmaps and fonts are ids. */
export type GcValues = { readonly [Name in Exclude<GcComponent, 'graphicsExposures'>]?: number } & {
  readonly graphicsExposures?: boolean | number;
};

const LAST_CHOICE = {
  function: 15,
  lineStyle: 2,
  capStyle: 3,
  joinStyle: 2,
  fillStyle: 3,
  fillRule: 1,
  subwindowMode: 1,
  arcMode: 1,
} as const;

function pixelsOf(client: Client, pixmapId: number, depth: number): Surface {
  const pixmap = client.server.resources.get(Pixmap, pixmapId);
  if (pixmap.depth !== depth) throw new XError('Match', pixmapId, `the pixmap's depth is not ${depth}`);
  return pixmap.surface;
}

function setComponent(client: Client, gc: GraphicsContext, name: GcComponent, value: number): void {
  switch (name) {
    case 'planeMask':
    case 'foreground':
    case 'background':
      gc[name] = value >>> 0;
      break;
    case 'lineWidth':
    case 'dashOffset':
      gc[name] = value & 0xffff;
      break;
    case 'tileStippleXOrigin':
    case 'tileStippleYOrigin':
    case 'clipXOrigin':
    case 'clipYOrigin':
      gc[name] = (value << 16) >> 16;
      break;
    case 'tile':
      gc.tile = pixelsOf(client, value, gc.depth);
      break;
    case 'stipple':
      gc.stipple = pixelsOf(client, value, 1);
      break;
    case 'font':
      gc.font = client.server.resources.get(OpenFont, value).font;
      break;
    case 'graphicsExposures':
      gc.graphicsExposures = checkEnum(value, 1) === 1;
      break;
    case 'clipMask':
      gc.clipMask = value === NONE ? undefined : regionOfBitmap(pixelsOf(client, value, 1));
      break;
    case 'dashes':
      if ((value & 0xff) === 0) throw new XError('Value', 0, 'a dash has no length');
      gc.dashes = Uint8Array.of(value, value);
      break;
    default:
      gc[name] = checkEnum(value, LAST_CHOICE[name]);
  }
}

/** After an error, the components before the bad one stay changed. */
function setComponents(client: Client, gc: GraphicsContext, values: GcValues): void {
  // X.Org looks at every id before it changes anything.
  const { resources } = client.server;
  if (values.tile !== undefined) resources.get(Pixmap, values.tile);
  if (values.stipple !== undefined) resources.get(Pixmap, values.stipple);
  if (values.font !== undefined) resources.get(OpenFont, values.font);
  if (values.clipMask) resources.get(Pixmap, values.clipMask);
  gc.changed();
  for (const name of GC_COMPONENTS) {
    const value = values[name];
    if (value !== undefined) setComponent(client, gc, name, Number(value));
  }
}

export function createGC(client: Client, id: number, drawableId: number, values: GcValues): void {
  const { resources } = client.server;
  resources.checkNewId(client, id);
  const gc = new GraphicsContext(id, getDrawable(client, drawableId).depth);
  gc.tile = values.foreground ?? 0;
  setComponents(client, gc, values);
  resources.add(gc);
}

export function changeGC(client: Client, id: number, values: GcValues): void {
  setComponents(client, client.server.resources.get(GraphicsContext, id), values);
}

export function copyGC(client: Client, sourceId: number, targetId: number, valueMask: number): void {
  const source = client.server.resources.get(GraphicsContext, sourceId);
  const target = client.server.resources.get(GraphicsContext, targetId);
  if (source.depth !== target.depth) throw new XError('Match', targetId, 'the GCs differ in depth');
  if (valueMask >>> GC_COMPONENTS.length) throw new XError('Value', valueMask);
  GC_COMPONENTS.forEach((name, bit) => {
    if ((valueMask >> bit) & 1) Object.assign(target, { [name]: source[name] });
  });
  target.changed();
}

export function setDashes(client: Client, id: number, dashOffset: number, dashes: ArrayLike<number>): void {
  if (dashes.length === 0) throw new XError('Value', 0, 'the list of dashes is empty');
  const gc = client.server.resources.get(GraphicsContext, id);
  const even = new Uint8Array(dashes.length << (dashes.length & 1)).map((_, i) => dashes[i % dashes.length]);
  if (even.includes(0)) throw new XError('Value', 0, 'a dash has no length');
  gc.dashes = even;
  gc.dashOffset = dashOffset & 0xffff;
  gc.changed();
}

export function setClipRectangles(
  client: Client,
  id: number,
  clipXOrigin: number,
  clipYOrigin: number,
  rectangles: Coordinates,
  ordering = 0,
): void {
  checkEnum(ordering, 3);
  const gc = client.server.resources.get(GraphicsContext, id);
  checkOrdering(rectangles, ordering);
  gc.clipMask = regionOfRectangles(rectangles);
  gc.clipXOrigin = clipXOrigin;
  gc.clipYOrigin = clipYOrigin;
  gc.changed();
}

export function freeGC(client: Client, id: number): void {
  client.server.resources.get(GraphicsContext, id);
  client.server.resources.free(id);
}
