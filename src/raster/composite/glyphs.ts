// Rows of antialiased glyphs.
import { Region } from '../region.js';
import type { Compositor } from './compositor.js';
import { Operator, plainest } from './operators.js';
import type { PixelFormat } from './pixel-format.js';
import { type Layer, PLAIN_SAMPLING } from './sampling.js';
import { addingLoop, type BoxLoop, coverageLoop, keptBits } from './shortcuts.js';
import { type Operand, SolidSource } from './source.js';
import { SurfaceSource } from './surface-source.js';

/** A glyph's picture, and where its corner lies on the target's surface. */
export interface PlacedGlyph {
  readonly x: number;
  readonly y: number;
  readonly picture: SurfaceSource;
}

/** What is painted through the glyphs, and where. */
export interface GlyphPaint {
  readonly op: number;
  readonly source: Operand;
  readonly target: Layer;
  readonly clip: Region;
}

const WHITE: Operand = {
  source: new SolidSource([0xffff, 0xffff, 0xffff, 0xffff]),
  dx: 0,
  dy: 0,
  componentAlpha: false,
};

/** A picture with both colour and alpha masks each channel on its own. */
function masksChannels({ hasAlpha, hasColor }: PixelFormat): boolean {
  return hasAlpha && hasColor;
}

function asMask(source: SurfaceSource, x: number, y: number): Operand {
  return { source, dx: -x, dy: -y, componentAlpha: masksChannels(source.layer.format) };
}

function boxOf({ surface }: Layer, x: number, y: number): Region {
  return Region.rect(x, y, surface.width, surface.height);
}

function boundsOf(glyphs: readonly PlacedGlyph[]): Region {
  let left = glyphs[0].x;
  let top = glyphs[0].y;
  let right = left;
  let bottom = top;
  for (const { x, y, picture } of glyphs) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + picture.layer.surface.width);
    bottom = Math.max(bottom, y + picture.layer.surface.height);
  }
  return Region.rect(left, top, right - left, bottom - top);
}

/** Runs a loop over all of a glyph whose corner is at (x, y), unless the clip cuts it. */
function stamp(
  loop: BoxLoop,
  { surface }: Layer,
  x: number,
  y: number,
  target: Layer,
  clip: Region,
  color: number,
): boolean {
  const { width, height } = surface;
  if (!clip.holdsBox(x, y, x + width, y + height)) return false;
  loop(target.surface, y * target.surface.width + x, width, height, surface, 0, color, keptBits(target));
  return true;
}

/** Each glyph is a mask of its own. Xvfb takes the operator as it is here. */
export function paintEachGlyph(compositor: Compositor, paint: GlyphPaint, glyphs: readonly PlacedGlyph[]): void {
  const { op, source, target, clip } = paint;
  if (op >= Operator.Hue && clip.boxes.length > 4) {
    // The blue that these modes carry down from row to row starts afresh in each of the clip's own boxes.
    for (const { x, y, width, height } of clip.rects())
      paintEachGlyph(compositor, { ...paint, clip: Region.rect(x, y, width, height) }, glyphs);
    return;
  }
  const color = op === Operator.Over && !source.source.isWide ? source.source.solid : undefined;
  for (const { x, y, picture } of glyphs) {
    const { layer } = picture;
    const loop = coverageLoop(layer.format, masksChannels(layer.format), target);
    if (color !== undefined && loop && stamp(loop, layer, x, y, target, clip, color)) continue;
    compositor.composite(op, source, asMask(picture, x, y), target, boxOf(layer, x, y).intersect(clip));
  }
}

/** The glyphs add up to one mask of the given format. */
export function paintGlyphSum(
  compositor: Compositor,
  { op, source, target, clip }: GlyphPaint,
  glyphs: readonly PlacedGlyph[],
  format: PixelFormat,
): void {
  const region = boundsOf(glyphs).intersect(clip);
  if (region.isEmpty) return;
  const { left, top, right, bottom } = region;
  const sum = { surface: compositor.blankMask(right - left, bottom - top, format.depth), format, alphaMap: undefined };
  const bounds = boxOf(sum, 0, 0);
  const loop = addingLoop(format);
  for (const { x, y, picture } of glyphs) {
    const { layer } = picture;
    const isAlike = layer.format === format;
    if (isAlike && loop && stamp(loop, layer, x - left, y - top, sum, bounds, 0)) continue;
    const glyph = asMask(picture, x - left, y - top);
    const box = boxOf(layer, x - left, y - top).intersect(bounds);
    if (isAlike) compositor.composite(Operator.Add, glyph, undefined, sum, box);
    else compositor.composite(Operator.Add, WHITE, glyph, sum, box);
  }
  compositor.composite(plainest(op), source, asMask(new SurfaceSource(sum, PLAIN_SAMPLING), left, top), target, region);
}
