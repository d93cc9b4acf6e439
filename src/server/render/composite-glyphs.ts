import { Compositor } from '../../raster/composite/compositor.js';
import { Operator, plainest } from '../../raster/composite/operators.js';
import type { PixelFormat } from '../../raster/composite/pixel-format.js';
import { PLAIN_SAMPLING } from '../../raster/composite/sampling.js';
import { type Operand, SolidSource } from '../../raster/composite/source.js';
import { SurfaceSource } from '../../raster/composite/surface-source.js';
import { Region } from '../../raster/region.js';
import { Surface } from '../../raster/surface.js';
import { type Rect, uniteRects } from '../../support/geometry.js';
import type { Client } from '../client.js';
import { checkOperator } from './compositing.js';
import { getMaskFormat } from './formats.js';
import { GlyphSet } from './glyph-sets.js';
import { getPicture, getTarget } from './picture.js';
import type { ShapePaint } from './polygons.js';

/** Glyphs after a move of the pen, or a change of glyph set. */
export type GlyphItem =
  { readonly dx: number; readonly dy: number; readonly glyphs: Iterable<number> } | { readonly glyphSet: number };

interface PlacedGlyph extends Rect {
  readonly picture: SurfaceSource;
}

/** A picture with both colour and alpha masks each channel on its own. */
function asMask(source: SurfaceSource, x: number, y: number): Operand {
  const { hasAlpha, hasColor } = source.layer.format;
  return { source, dx: -x, dy: -y, componentAlpha: hasAlpha && hasColor };
}

/** Glyphs that the set lacks are skipped. */
function placeGlyphs(
  client: Client,
  first: GlyphSet,
  items: readonly GlyphItem[],
  startX: number,
  startY: number,
): PlacedGlyph[] {
  const placed: PlacedGlyph[] = [];
  let { glyphs } = first.store;
  let [x, y] = [startX, startY];
  for (const item of items) {
    if ('glyphSet' in item) {
      glyphs = client.server.resources.get(GlyphSet, item.glyphSet).store.glyphs;
      continue;
    }
    x += item.dx;
    y += item.dy;
    for (const id of item.glyphs) {
      const glyph = glyphs.get(id);
      if (!glyph) continue;
      const { width, height, picture } = glyph;
      if (width > 0 && height > 0) placed.push({ x: x - glyph.x, y: y - glyph.y, width, height, picture });
      x += glyph.advanceX;
      y += glyph.advanceY;
    }
  }
  return placed;
}

/** The sum of the glyphs over an area. */
function buildMask(compositor: Compositor, glyphs: readonly PlacedGlyph[], format: PixelFormat, area: Rect): Operand {
  const layer = { surface: new Surface(area.width, area.height, format.depth), format };
  const bounds = Region.rect(0, 0, area.width, area.height);
  const white = { source: new SolidSource([0xffff, 0xffff, 0xffff, 0xffff]), dx: 0, dy: 0, componentAlpha: false };
  for (const { x, y, width, height, picture } of glyphs) {
    const glyph = asMask(picture, x - area.x, y - area.y);
    const region = Region.rect(x - area.x, y - area.y, width, height).intersect(bounds);
    if (picture.layer.format === format) compositor.composite(Operator.Add, glyph, undefined, layer, region);
    else compositor.composite(Operator.Add, white, glyph, layer, region);
  }
  return asMask(new SurfaceSource(layer, PLAIN_SAMPLING), area.x, area.y);
}

/** CompositeGlyphs8, 16 and 32. With a mask format the glyphs add up to one mask; without, each is its own. */
export function compositeGlyphs(
  client: Client,
  paint: ShapePaint,
  glyphSet: number,
  items: readonly GlyphItem[],
): void {
  checkOperator(paint.op);
  const picture = getPicture(client, paint.source);
  const { layer, clip, drawable } = getTarget(client, paint.target);
  const maskFormat = getMaskFormat(client, paint.maskFormat);
  const { originX, originY } = drawable;
  const glyphs = placeGlyphs(client, client.server.resources.get(GlyphSet, glyphSet), items, originX, originY);
  const start = items.find((item) => 'glyphs' in item);
  if (!start || glyphs.length === 0) return;

  const compositor = client.server.part(Compositor);
  const source = picture.operand(paint.sourceX - start.dx - originX, paint.sourceY - start.dy - originY);
  const clipped = ({ x, y, width, height }: Rect): Region => Region.rect(x, y, width, height).intersect(clip);
  if (maskFormat) {
    const region = clipped(glyphs.reduce<Rect>(uniteRects, glyphs[0]));
    if (!region.isEmpty)
      compositor.composite(
        plainest(paint.op),
        source,
        buildMask(compositor, glyphs, maskFormat, region.extents),
        layer,
        region,
      );
  } else {
    // X.Org takes the operator as it is here.
    for (const glyph of glyphs)
      compositor.composite(paint.op, source, asMask(glyph.picture, glyph.x, glyph.y), layer, clipped(glyph));
  }
}
