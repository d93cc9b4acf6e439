// Composite and FillRectangles.
import { Compositor } from '../../raster/composite/compositor.js';
import { IndexedFormat } from '../../raster/composite/indexed-format.js';
import { forOpaqueSource, isOperator, Operator, plainest } from '../../raster/composite/operators.js';
import type { PixelFormat } from '../../raster/composite/pixel-format.js';
import { type Color16, narrowColor16, Repeat, SolidSource } from '../../raster/composite/source.js';
import { Region } from '../../raster/region.js';
import { fillRegion } from '../../raster/region-paint.js';
import type { Coordinates } from '../../raster/spans.js';
import type { Client } from '../client.js';
import { NONE } from '../constants.js';
import { XError } from '../errors.js';
import { DrawablePicture, getPicture, getTarget, type Picture } from './picture.js';

export function checkOperator(op: number): void {
  if (!isOperator(op)) throw new XError('Value', op);
}

/** X.Org goes by the format alone, even where a convolution fades the source or a window is off the screen. */
function countsAsOpaque(picture: Picture, x: number, y: number, width: number, height: number): boolean {
  if (!(picture instanceof DrawablePicture) || picture.format.hasAlpha || picture.alphaMap) return false;
  const { drawable, repeat, transform } = picture;
  return (
    repeat !== Repeat.None ||
    (!transform && x >= 0 && y >= 0 && x + width <= drawable.width && y + height <= drawable.height)
  );
}

export function composite(
  client: Client,
  op: number,
  sourceId: number,
  maskId: number,
  targetId: number,
  sourceX: number,
  sourceY: number,
  maskX: number,
  maskY: number,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  checkOperator(op);
  const target = getTarget(client, targetId);
  const left = target.drawable.originX + x;
  const top = target.drawable.originY + y;
  const picture = getPicture(client, sourceId);
  const source = picture.operand(sourceX - left, sourceY - top);
  const mask = maskId === NONE ? undefined : getPicture(client, maskId).operand(maskX - left, maskY - top);
  const isOpaque = !mask && countsAsOpaque(picture, sourceX, sourceY, width, height);
  client.server
    .part(Compositor)
    .composite(
      isOpaque ? forOpaqueSource(plainest(op)) : plainest(op),
      source,
      mask,
      target.layer,
      Region.rect(left, top, width, height).intersect(target.clip),
    );
}

function pixelOf(format: PixelFormat, color: Color16): number {
  if (format instanceof IndexedFormat) return format.pixelOf(narrowColor16(color));
  return format.channels.reduce((pixel, { shift, bits }, c) => pixel | ((color[c] >> (16 - bits)) << shift), 0);
}

export function fillRectangles(
  client: Client,
  op: number,
  targetId: number,
  color: Color16,
  rectangles: Coordinates,
): void {
  checkOperator(op);
  const { layer, clip, drawable } = getTarget(client, targetId);
  const replaces = op === Operator.Clear || op === Operator.Src || (op === Operator.Over && color[0] === 0xffff);
  const pixel =
    replaces && !layer.alphaMap ? pixelOf(layer.format, op === Operator.Clear ? [0, 0, 0, 0] : color) : undefined;
  const source = { source: new SolidSource(color), dx: 0, dy: 0, componentAlpha: false };
  for (let i = 0; i < rectangles.length; i += 4) {
    const left = drawable.originX + rectangles[i];
    const top = drawable.originY + rectangles[i + 1];
    const region = Region.rect(left, top, rectangles[i + 2] & 0xffff, rectangles[i + 3] & 0xffff).intersect(clip);
    if (pixel === undefined) client.server.part(Compositor).composite(plainest(op), source, undefined, layer, region);
    else fillRegion(layer.surface, region, pixel);
  }
}
