import { Surface } from '../../raster/surface.js';
import type { Size } from '../../support/geometry.js';
import type { Client } from '../client.js';
import { Drawable } from '../drawable.js';
import { checkEnum, XError } from '../errors.js';
import { getDrawable } from './graphics-context.js';
import { Pixmap } from './pixmap.js';

const MAX_PIXMAP_SIDE = 32767;
const CURSOR_SHAPE = 0;

export function createPixmap(
  client: Client,
  id: number,
  drawableId: number,
  depth: number,
  width: number,
  height: number,
): void {
  const { resources, format } = client.server;
  resources.checkNewId(client, id);
  resources.get(Drawable, drawableId);
  if (width <= 0 || height <= 0) throw new XError('Value', 0, 'a pixmap has no width or no height');
  if (width > MAX_PIXMAP_SIDE || height > MAX_PIXMAP_SIDE) {
    throw new XError('Alloc', 0, `a pixmap may be ${MAX_PIXMAP_SIDE} pixels a side at most`);
  }
  if (!format.depths.includes(depth)) throw new XError('Value', depth);
  resources.add(new Pixmap(id, chargedSurface(client, width, height, depth), client));
}

/** A new surface that counts against the client's memory until its `pixels.byteLength` is refunded. */
export function chargedSurface(client: Client, width: number, height: number, depth: number): Surface {
  const bytes = width * height * 4;
  client.charge(bytes);
  try {
    return new Surface(width, height, depth);
  } catch {
    client.refund(bytes);
    throw new XError('Alloc', 0, 'the machine is out of memory');
  }
}

export function freePixmap(client: Client, id: number): void {
  client.server.resources.get(Pixmap, id);
  client.server.resources.free(id);
}

/** `shape` is 0 for a cursor, 1 for a tile and 2 for a stipple. */
export function queryBestSize(client: Client, shape: number, drawableId: number, width: number, height: number): Size {
  const { resources, framebuffer } = client.server;
  if (checkEnum(shape, 2) === CURSOR_SHAPE) {
    resources.get(Drawable, drawableId);
    return { width: Math.min(width, framebuffer.width), height: Math.min(height, framebuffer.height) };
  }
  getDrawable(client, drawableId);
  // As Xvfb answers: a narrow pattern is best at a power of two.
  return { width: width > 1 && width < 32 ? 1 << (32 - Math.clz32(width - 1)) : width, height };
}
