import type { Glyph, GlyphMetrics } from '../raster/glyph.js';
import { isBlank, NO_METRICS } from './font.js';

/** Clears the bits right of the last column, which font files may fill with anything. */
export function clearRowPadding(bits: Uint8Array, columns: number): Uint8Array {
  const rowBytes = (columns + 7) >> 3;
  if (columns & 7) for (let at = rowBytes - 1; at < bits.length; at += rowBytes) bits[at] &= 0xff00 >> (columns & 7);
  return bits;
}

/** Whether the glyph sets the pixel `x` right of its origin and `y` below its baseline. */
export function hasInk(glyph: Glyph, x: number, y: number): boolean {
  const { leftBearing, rightBearing, ascent, descent, bits } = glyph;
  if (x < leftBearing || x >= rightBearing || y < -ascent || y >= descent) return false;
  const column = x - leftBearing;
  return (bits[(y + ascent) * ((rightBearing - leftBearing + 7) >> 3) + (column >> 3)] & (0x80 >> (column & 7))) !== 0;
}

/** The metrics of the smallest box around the set pixels. */
export function inkMetrics(glyph: Glyph): GlyphMetrics {
  const { width, attributes } = glyph;
  let [left, right, top, bottom] = [glyph.rightBearing, glyph.leftBearing, glyph.descent, -glyph.ascent];
  for (let y = -glyph.ascent; y < glyph.descent; y++) {
    for (let x = glyph.leftBearing; x < glyph.rightBearing; x++) {
      if (!hasInk(glyph, x, y)) continue;
      left = Math.min(left, x);
      right = Math.max(right, x + 1);
      top = Math.min(top, y);
      bottom = y + 1;
    }
  }
  if (left >= right)
    return { ...NO_METRICS, leftBearing: glyph.leftBearing, rightBearing: glyph.leftBearing, width, attributes };
  return { leftBearing: left, rightBearing: right, width, ascent: 0 - top, descent: bottom, attributes };
}

/** The least and the greatest of each measure. */
export function boundsOf(all: readonly GlyphMetrics[]): { minBounds: GlyphMetrics; maxBounds: GlyphMetrics } {
  const [first = NO_METRICS, ...rest] = all.filter((metrics) => !isBlank(metrics));
  const fold = (pick: (a: number, b: number) => number, attributes: number): GlyphMetrics => {
    const of = (key: keyof GlyphMetrics): number =>
      rest.reduce((value, metrics) => pick(value, metrics[key]), first[key]);
    return {
      leftBearing: of('leftBearing'),
      rightBearing: of('rightBearing'),
      width: of('width'),
      ascent: of('ascent'),
      descent: of('descent'),
      attributes,
    };
  };
  return {
    minBounds: fold(
      Math.min,
      all.reduce((bits, metrics) => bits & metrics.attributes, 0xffff),
    ),
    maxBounds: fold(
      Math.max,
      all.reduce((bits, metrics) => bits | metrics.attributes, 0),
    ),
  };
}

export function sameMetrics(a: GlyphMetrics, b: GlyphMetrics): boolean {
  return (
    a.leftBearing === b.leftBearing &&
    a.rightBearing === b.rightBearing &&
    a.width === b.width &&
    a.ascent === b.ascent &&
    a.descent === b.descent &&
    a.attributes === b.attributes
  );
}
