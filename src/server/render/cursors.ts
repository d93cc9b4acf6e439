import { PLAIN_SAMPLING } from '../../raster/composite/sampling.js';
import { SurfaceSource } from '../../raster/composite/surface-source.js';
import type { Client } from '../client.js';
import { XError } from '../errors.js';
import { Cursor } from '../input/cursor.js';
import { getTarget } from './picture.js';

export function createPictureCursor(client: Client, id: number, pictureId: number, hotX: number, hotY: number): void {
  const { resources } = client.server;
  resources.checkNewId(client, id);
  const { layer, drawable } = getTarget(client, pictureId);
  const { width, height, originX, originY } = drawable;
  if (hotX > width || hotY > height) throw new XError('Match', pictureId, 'the hot spot lies outside the picture');
  const bytes = 4 * width * height;
  client.charge(bytes);
  const source = new SurfaceSource(layer, PLAIN_SAMPLING);
  const row = new Int32Array(width);
  const rgba = new Uint8ClampedArray(bytes);
  for (let y = 0, at = 0; y < height; y++) {
    source.read(originX, originY + y, width, row);
    for (const color of row) {
      for (let shift = 16; shift >= 0; shift -= 8) rgba[at++] = (((color >> shift) & 0xff) * 255) / (color >>> 24);
      rgba[at++] = color >>> 24;
    }
  }
  const image = { width, height, hotX, hotY, rgba: new Uint8Array(rgba.buffer) };
  resources.add(new Cursor(id, image, undefined, undefined, () => client.refund(bytes)));
}

/** It always shows its first frame, so that a picture does not depend on the moment. */
class AnimatedCursor extends Cursor {}

export function createAnimCursor(client: Client, id: number, frameIds: readonly number[]): void {
  const { resources } = client.server;
  resources.checkNewId(client, id);
  const frames = frameIds.map((frame) => resources.get(Cursor, frame));
  if (frames.length === 0) throw new XError('Value', 0, 'an animated cursor needs a frame');
  if (frames.some((frame) => frame instanceof AnimatedCursor))
    throw new XError('Match', 0, 'a frame is itself animated');
  resources.add(new AnimatedCursor(id, frames[0].image));
}
