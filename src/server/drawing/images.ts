import { packPixels, packPlanes, rowBytes, unpackPixels, unpackPlanes } from '../../raster/image-bytes.js';
import { blit, colorPlane, cropSurface } from '../../raster/paint/blit.js';
import { Region } from '../../raster/region.js';
import { fillRegion } from '../../raster/region-paint.js';
import { depthMask, Surface } from '../../raster/surface.js';
import type { Client } from '../client.js';
import { ImageFormat, NONE } from '../constants.js';
import type { Drawable } from '../drawable.js';
import { checkEnum, XError } from '../errors.js';
import { visibleOuter } from '../windows/clipping.js';
import { Window } from '../windows/window.js';
import { beginDrawing, getDrawable } from './graphics-context.js';

const BITMAP_PAD = 32;

export interface ImageReply {
  readonly depth: number;
  readonly visual: number;
  readonly data: Uint8Array;
}

export function bitsPerPixel(client: Client, depth: number): number {
  return client.server.format.pixmapFormats.find((format) => format.depth === depth)?.bitsPerPixel ?? 32;
}

/** `data` has rows padded to 32 bits, with the lowest byte and the lowest bit first. */
export function putImage(
  client: Client,
  drawable: number,
  gc: number,
  depth: number,
  width: number,
  height: number,
  x: number,
  y: number,
  leftPad: number,
  format: number,
  data: Uint8Array,
): void {
  const drawing = beginDrawing(client, drawable, gc);
  const isZ = checkEnum(format, 2) === ImageFormat.ZPixmap;
  const isBitmap = format === ImageFormat.XYBitmap;
  if (depth !== (isBitmap ? 1 : drawing.gc.depth))
    throw new XError('Match', 0, `the image's depth of ${depth} does not fit`);
  if (leftPad >= (isZ ? 1 : BITMAP_PAD))
    throw new XError('Match', 0, `a left pad of ${leftPad} does not fit the format`);
  const pixelBits = bitsPerPixel(client, depth);
  const stride = isZ ? rowBytes(width, pixelBits) : rowBytes(width + leftPad, 1);
  const size = height * stride * (isZ ? 1 : depth);
  if (data.length !== size) throw new XError('Length', 0, `the image needs ${size} bytes, not ${data.length}`);

  const left = drawing.originX + x;
  const top = drawing.originY + y;
  const region = Region.rect(left, top, width, height).intersect(drawing.clip);
  if (region.isEmpty) return;
  if (isZ && pixelBits === 32 && data.byteOffset % 4 === 0) {
    // Such pixels are used where they lie, and the blit drops any bits above the depth.
    const view = new Surface(width, height, 32, new Uint32Array(data.buffer, data.byteOffset, width * height));
    blit(view, drawing.surface, region, left, top, drawing.mixer);
    return;
  }
  const part = region.translate(leftPad - left, -top).extents;
  const image = isZ ? unpackPixels(data, stride, part, depth, pixelBits) : unpackPlanes(data, stride, part, depth);
  if (isBitmap) {
    const planes = depthMask(drawing.gc.depth);
    colorPlane(image, 1, drawing.gc.foreground & planes, drawing.gc.background & planes);
  }
  blit(image, drawing.surface, region, region.left, region.top, drawing.mixer);
}

function isReadable(drawable: Drawable, x: number, y: number, width: number, height: number): boolean {
  const border = drawable instanceof Window ? drawable.borderWidth : 0;
  const fits = (start: number, length: number, origin: number, size: number, surfaceSize: number): boolean =>
    start >= Math.max(-border, -origin) && start + length <= Math.min(size + border, surfaceSize - origin);
  return (
    (!(drawable instanceof Window) || drawable.viewable) &&
    fits(x, width, drawable.originX, drawable.width, drawable.surface.width) &&
    fits(y, height, drawable.originY, drawable.height, drawable.surface.height)
  );
}

export function getImage(
  client: Client,
  drawableId: number,
  x: number,
  y: number,
  width: number,
  height: number,
  planeMask: number,
  format: number,
): ImageReply {
  if (format !== ImageFormat.XYPixmap && format !== ImageFormat.ZPixmap) throw new XError('Value', format);
  const drawable = getDrawable(client, drawableId);
  if (!isReadable(drawable, x, y, width, height))
    throw new XError('Match', drawableId, 'the area is not all inside the drawable and on the screen');
  if (drawable instanceof Window) client.server.layers.present(drawable);
  const { depth, surface } = drawable;
  const left = drawable.originX + x;
  const top = drawable.originY + y;
  const image = cropSurface(surface, left, top, width, height);
  if (drawable instanceof Window) {
    // What other windows cover reads as 0.
    fillRegion(image, Region.rect(left, top, width, height).subtract(visibleOuter(drawable)).translate(-left, -top), 0);
  }
  const planes = planeMask & depthMask(depth);
  const data =
    format === ImageFormat.ZPixmap ? packPixels(image, bitsPerPixel(client, depth), planes) : packPlanes(image, planes);
  return { depth, visual: drawable instanceof Window ? drawable.visual.id : NONE, data };
}
