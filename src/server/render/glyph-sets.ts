import { IndexedFormat } from '../../raster/composite/indexed-format.js';
import type { PixelFormat } from '../../raster/composite/pixel-format.js';
import { PLAIN_SAMPLING } from '../../raster/composite/sampling.js';
import { SurfaceSource } from '../../raster/composite/surface-source.js';
import { rowBytes, unpackPixels } from '../../raster/image-bytes.js';
import type { Client } from '../client.js';
import { bitsPerPixel } from '../drawing/images.js';
import { type ErrorKind, XError } from '../errors.js';
import type { Resource } from '../resources.js';
import { getPixelFormat } from './formats.js';

export interface GlyphInfo {
  readonly width: number;
  readonly height: number;
  /** Where the pen lies in the picture. */
  readonly x: number;
  readonly y: number;
  readonly advanceX: number;
  readonly advanceY: number;
}

export interface RenderGlyph extends GlyphInfo {
  readonly picture: SurfaceSource;
}

/** About what a glyph takes beside its pixels. */
const GLYPH_BYTES = 400;

function bytesOf({ width, height }: GlyphInfo): number {
  return GLYPH_BYTES + 4 * width * height;
}

/** The glyphs that one or more ids name. Their memory counts against the client that made the set. */
class GlyphStore {
  readonly glyphs = new Map<number, RenderGlyph>();
  names = 0;

  constructor(
    readonly format: PixelFormat,
    readonly payer: Client,
  ) {}

  remove(id: number): boolean {
    const glyph = this.glyphs.get(id);
    if (glyph) this.payer.refund(bytesOf(glyph));
    return this.glyphs.delete(id);
  }
}

export class GlyphSet implements Resource {
  static readonly missing: ErrorKind = 'RENDER:GlyphSet';

  constructor(
    readonly id: number,
    readonly store: GlyphStore,
  ) {
    store.names++;
  }

  release(): void {
    if (--this.store.names === 0) for (const id of this.store.glyphs.keys()) this.store.remove(id);
  }
}

export function createGlyphSet(client: Client, id: number, formatId: number): void {
  client.server.resources.checkNewId(client, id);
  const format = getPixelFormat(client, formatId);
  if (format.depth === 24 || format instanceof IndexedFormat)
    throw new XError('Match', formatId, 'glyphs cannot be indexed or 24 bits deep');
  client.server.resources.add(new GlyphSet(id, new GlyphStore(format, client)));
}

export function referenceGlyphSet(client: Client, id: number, existingId: number): void {
  const { resources } = client.server;
  resources.checkNewId(client, id);
  resources.add(new GlyphSet(id, resources.get(GlyphSet, existingId).store));
}

export function freeGlyphSet(client: Client, id: number): void {
  client.server.resources.free(client.server.resources.get(GlyphSet, id).id);
}

/** `data` is the glyphs' pictures one after another, each as a ZPixmap. */
export function addGlyphs(
  client: Client,
  setId: number,
  ids: readonly number[],
  infos: readonly GlyphInfo[],
  data: Uint8Array,
): void {
  const { store } = client.server.resources.get(GlyphSet, setId);
  const { format } = store;
  const pixelBits = bitsPerPixel(client, format.depth);
  const sizes = infos.map(({ width, height }) => rowBytes(width, pixelBits) * height);
  if (sizes.reduce((sum, size) => sum + size, 0) !== data.length)
    throw new XError('Length', 0, 'the glyphs and their pictures differ in size');
  store.payer.charge(infos.reduce((sum, info) => sum + bytesOf(info), 0));
  let start = 0;
  for (const [i, info] of infos.entries()) {
    const surface = unpackPixels(
      data.subarray(start),
      rowBytes(info.width, pixelBits),
      { ...info, x: 0, y: 0 },
      format.depth,
      pixelBits,
    );
    const { x, y, advanceX, advanceY, width, height } = info;
    const picture = new SurfaceSource({ surface, format, alphaMap: undefined }, PLAIN_SAMPLING);
    store.remove(ids[i]);
    store.glyphs.set(ids[i], { x, y, advanceX, advanceY, width, height, picture });
    start += sizes[i];
  }
}

export function freeGlyphs(client: Client, setId: number, ids: Iterable<number>): void {
  const { store } = client.server.resources.get(GlyphSet, setId);
  for (const id of ids) if (!store.remove(id)) throw new XError('RENDER:Glyph', id);
}
