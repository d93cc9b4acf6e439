import { Compositor } from '../../raster/composite/compositor.js';
import { type PlacedGlyph, paintEachGlyph, paintGlyphSum } from '../../raster/composite/glyphs.js';
import type { Client } from '../client.js';
import { checkOperator } from './compositing.js';
import { getMaskFormat } from './formats.js';
import { GlyphSet } from './glyph-sets.js';
import { getPicture, getTarget } from './picture.js';
import type { ShapePaint } from './polygons.js';

/** Glyphs after a move of the pen, or a change of glyph set. */
export type GlyphItem =
  { readonly dx: number; readonly dy: number; readonly glyphs: ArrayLike<number> } | { readonly glyphSet: number };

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
    for (let i = 0; i < item.glyphs.length; i++) {
      const glyph = glyphs.get(item.glyphs[i]);
      if (!glyph) continue;
      const { width, height, picture } = glyph;
      if (width > 0 && height > 0) placed.push({ x: x - glyph.x, y: y - glyph.y, picture });
      x += glyph.advanceX;
      y += glyph.advanceY;
    }
  }
  return placed;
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
  const glyphPaint = { op: paint.op, source, target: layer, clip };
  if (maskFormat) paintGlyphSum(compositor, glyphPaint, glyphs, maskFormat);
  else paintEachGlyph(compositor, glyphPaint, glyphs);
}
