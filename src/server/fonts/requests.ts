import { type Font, NO_METRICS, type TextExtents } from '../../formats/font.js';
import { sameMetrics } from '../../formats/glyphs.js';
import type { GlyphMetrics } from '../../raster/glyph.js';
import { InputError } from '../../support/input-error.js';
import type { Client } from '../client.js';
import { XError } from '../errors.js';
import type { NamedFont } from './font-path.js';
import { getFont, OpenFont } from './open-font.js';
import { SCALABLE_FIXED, scalableNames } from './scalable-names.js';

export function openFont(client: Client, id: number, name: string): void {
  const { resources, fonts } = client.server;
  resources.checkNewId(client, id);
  const font = name.toLowerCase() === SCALABLE_FIXED ? fonts.defaultFont : fonts.open(name);
  if (!font) throw new XError('Name', id, `no font matches "${name}"`);
  resources.add(new OpenFont(id, font));
}

export function closeFont(client: Client, id: number): void {
  client.server.resources.get(OpenFont, id);
  client.server.resources.free(id);
}

export function queryFont(client: Client, fontable: number): Font {
  return getFont(client, fontable);
}

/** QueryFont's list of every character in the font's rows and columns. It is empty when all measure the same. */
export function characterMetrics(font: Font): GlyphMetrics[] {
  const all: GlyphMetrics[] = [];
  if (sameMetrics({ ...font.minBounds, attributes: 0 }, { ...font.maxBounds, attributes: 0 })) return all;
  for (let row = font.firstRow; row <= font.lastRow; row++) {
    for (let column = font.firstColumn; column <= font.lastColumn; column++) {
      all.push(font.metrics((row << 8) | column) ?? NO_METRICS);
    }
  }
  return all;
}

export function queryTextExtents(
  client: Client,
  fontable: number,
  codes: ArrayLike<number>,
): { font: Font; extents: TextExtents } {
  const font = getFont(client, fontable);
  return { font, extents: font.textExtents(codes) };
}

export function listFonts(client: Client, max: number, pattern: string): string[] {
  return client.server.fonts.list(pattern, max, scalableNames(pattern.toLowerCase()));
}

export function listFontsWithInfo(client: Client, max: number, pattern: string): NamedFont[] {
  return client.server.fonts.listWithFonts(pattern, max);
}

export function setFontPath(client: Client, elements: readonly string[]): void {
  const { fonts } = client.server;
  for (const [position, element] of elements.entries()) {
    try {
      fonts.reread(element);
    } catch (error) {
      throw error instanceof InputError ? new XError('Value', position, error.message) : error;
    }
  }
  fonts.replace(elements);
}

export function getFontPath(client: Client): readonly string[] {
  return client.server.fonts.elements;
}
