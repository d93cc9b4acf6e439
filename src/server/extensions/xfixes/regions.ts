// XFIXES regions: sets of pixels that the server keeps for a client.

import { Region } from '../../../raster/region.js';
import type { Client } from '../../client.js';
import { NONE, ShapeKind } from '../../constants.js';
import { GraphicsContext } from '../../drawing/graphics-context.js';
import { Pixmap } from '../../drawing/pixmap.js';
import { regionOfRectangles } from '../../drawing/rectangles.js';
import { checkEnum, type ErrorKind, orBadAlloc, XError } from '../../errors.js';
import { DrawablePicture, Picture } from '../../render/picture.js';
import type { Resource } from '../../resources.js';
import { Window } from '../../windows/window.js';
import { effectiveShape, regionBytes, setShape } from '../shape.js';

class NamedRegion implements Resource {
  static readonly missing: ErrorKind = 'XFIXES:Region';
  region = Region.EMPTY;

  constructor(
    readonly id: number,
    private readonly payer: Client,
  ) {}

  set(region: Region): void {
    this.payer.charge(regionBytes(region));
    this.release();
    this.region = region;
  }

  release(): void {
    this.payer.refund(regionBytes(this.region));
  }
}

export function getRegion(client: Client, id: number): Region {
  return client.server.resources.get(NamedRegion, id).region;
}

export function getOptionalRegion(client: Client, id: number): Region | undefined {
  return id === NONE ? undefined : getRegion(client, id);
}

/** `make` runs once the id has been checked. */
export function createRegion(client: Client, id: number, make: () => Region): void {
  client.server.resources.checkNewId(client, id);
  const named = new NamedRegion(id, client);
  named.set(orBadAlloc(make));
  client.server.resources.add(named);
}

export function setRegion(client: Client, id: number, region: Region): void {
  client.server.resources.get(NamedRegion, id).set(region);
}

export function destroyRegion(client: Client, id: number): void {
  client.server.resources.free(client.server.resources.get(NamedRegion, id).id);
}

export function regionOfBitmap(client: Client, pixmapId: number): Region {
  const { depth, surface } = client.server.resources.get(Pixmap, pixmapId);
  if (depth !== 1) throw new XError('Match', 0, 'a region is made from a pixmap of depth 1');
  return Region.fromBitmap(surface);
}

export function regionOfWindow(client: Client, windowId: number, kind: number): Region {
  return effectiveShape(client.server.resources.get(Window, windowId), checkEnum(kind, ShapeKind.Clip));
}

function clipOf({ clipMask }: { clipMask: Region | undefined }): Region {
  if (!clipMask) throw new XError('Match', 0, 'there is no clip to copy');
  return clipMask;
}

export function regionOfGc(client: Client, gcId: number): Region {
  return clipOf(client.server.resources.get(GraphicsContext, gcId));
}

export function regionOfPicture(client: Client, pictureId: number): Region {
  const picture = client.server.resources.get(Picture, pictureId);
  if (!(picture instanceof DrawablePicture)) throw new XError('RENDER:Picture', pictureId);
  return clipOf(picture);
}

/** Each rectangle grown by the margins: left, right, top and bottom. */
export function expanded(region: Region, [left, right, top, bottom]: readonly number[]): Region {
  const grown = region
    .rects()
    .flatMap(({ x, y, width, height }) => [x - left, y - top, width + left + right, height + top + bottom]);
  return regionOfRectangles(grown);
}

export function setGcClipRegion(client: Client, gcId: number, regionId: number, x: number, y: number): void {
  const gc = client.server.resources.get(GraphicsContext, gcId);
  gc.clipMask = getOptionalRegion(client, regionId);
  gc.clipXOrigin = x;
  gc.clipYOrigin = y;
  gc.changed();
}

export function setWindowShapeRegion(
  client: Client,
  windowId: number,
  kind: number,
  x: number,
  y: number,
  regionId: number,
): void {
  const window = client.server.resources.get(Window, windowId);
  const region = getOptionalRegion(client, regionId);
  setShape(window, checkEnum(kind, ShapeKind.Input), region?.translate(x, y));
}
