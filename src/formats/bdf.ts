import type { Glyph, GlyphMetrics } from '../raster/glyph.js';
import { type BdfFile, readBdf } from './bdf-syntax.js';
import { Font, type FontInfo, type FontProperty, NO_METRICS } from './font.js';
import { boundsOf, inkMetrics, sameMetrics } from './glyphs.js';

/** These become fields of the font, and are not listed among its properties. */
const SPECIAL_PROPERTIES = ['FONT_ASCENT', 'FONT_DESCENT', 'DEFAULT_CHAR'];
const POINTS_PER_INCH = 72.27;

/** Reads a font in Adobe's Bitmap Distribution Format, and works out what X.Org does from it. */
export function parseBdf(text: string, file: string): Font {
  const bdf = readBdf(text, file);
  const number = (name: string, otherwise: number): number => {
    const value = bdf.properties.findLast((property) => property.name === name)?.value;
    return typeof value === 'number' ? value : otherwise;
  };
  const ascent = (number('FONT_ASCENT', bdf.box.ascent) << 16) >> 16;
  const descent = (number('FONT_DESCENT', bdf.box.descent) << 16) >> 16;
  const glyphs = [...bdf.glyphs.values()];
  const indices = new Map([...bdf.glyphs.keys()].map((code, index) => [code, index]));
  const metrics = reportedMetrics(glyphs, ascent, descent);
  const info: FontInfo = {
    ascent,
    descent,
    ...boundsOf(metrics),
    ...rangeOf([...indices.keys()]),
    defaultChar: number('DEFAULT_CHAR', 0) & 0xffff,
    drawDirection: glyphs.filter(({ width }) => width < 0).length > glyphs.length / 2 ? 1 : 0,
    properties: completeProperties(bdf, boundsOf(metrics)),
  };
  return new Font(bdf.name, info, {
    indexOf: (code) => indices.get(code) ?? -1,
    metrics: (index) => metrics[index],
    glyph: (index) => glyphs[index],
  });
}

/** Where all glyphs fit one cell or have one box, X.Org reports the box around each one's ink instead. */
function reportedMetrics(glyphs: readonly Glyph[], ascent: number, descent: number): GlyphMetrics[] {
  const { minBounds: min, maxBounds: max } = boundsOf(glyphs);
  const fitsCell =
    min.width === max.width &&
    min.leftBearing >= 0 &&
    max.rightBearing <= max.width &&
    max.ascent <= ascent &&
    max.descent <= descent &&
    (max.ascent !== 0 || max.descent !== 0);
  if (!fitsCell) return glyphs.map(sameMetrics(min, max) ? inkMetrics : ({ bits, ...metrics }) => metrics);
  return glyphs
    .map(inkMetrics)
    .map((ink) =>
      ink.leftBearing < ink.rightBearing ? ink : { ...NO_METRICS, width: max.width, attributes: ink.attributes },
    );
}

function rangeOf(
  codes: readonly number[],
): Pick<FontInfo, 'firstRow' | 'lastRow' | 'firstColumn' | 'lastColumn' | 'allCharsExist'> {
  let [firstRow, lastRow, firstColumn, lastColumn] = [255, 0, 255, 0];
  for (const code of codes) {
    firstRow = Math.min(firstRow, code >> 8);
    lastRow = Math.max(lastRow, code >> 8);
    firstColumn = Math.min(firstColumn, code & 0xff);
    lastColumn = Math.max(lastColumn, code & 0xff);
  }
  const allCharsExist = codes.length === (lastRow - firstRow + 1) * (lastColumn - firstColumn + 1);
  return { firstRow, lastRow, firstColumn, lastColumn, allCharsExist };
}

/** Adds the standard properties that the file leaves out. */
function completeProperties(
  { name, size, properties, xAndDigits }: BdfFile,
  { minBounds, maxBounds }: Pick<FontInfo, 'minBounds' | 'maxBounds'>,
): FontProperty[] {
  const [points, resolutionX, resolutionY] = size;
  const x = xAndDigits.get('x');
  const digitWidths = [...'0123456789'].flatMap((digit) => xAndDigits.get(digit)?.width ?? []);
  const widths = digitWidths.length > 0 ? digitWidths : [minBounds.width, maxBounds.width];
  const defaults: Record<string, string | number | undefined> = {
    POINT_SIZE: Math.trunc(points * 10),
    FONT: name,
    WEIGHT: 10,
    RESOLUTION: resolutionX === resolutionY ? Math.trunc((resolutionX * 100) / POINTS_PER_INCH) : undefined,
    RESOLUTION_X: resolutionX,
    RESOLUTION_Y: resolutionY,
    X_HEIGHT: x ? x.ascent + (x.ascent > 0 ? 0 : x.descent) : minBounds.ascent,
    QUAD_WIDTH: Math.trunc(widths.reduce((sum, width) => sum + width) / widths.length),
  };
  const listed = properties.filter((property) => !SPECIAL_PROPERTIES.includes(property.name));
  for (const [key, value] of Object.entries(defaults)) {
    if (value !== undefined && !listed.some((property) => property.name === key)) listed.push({ name: key, value });
  }
  return listed;
}
