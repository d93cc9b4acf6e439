import type { Font } from '../../formats/font.js';
import type { GlyphMetrics } from '../../raster/glyph.js';
import type { Client } from '../../server/client.js';
import { XError } from '../../server/errors.js';
import {
  characterMetrics,
  closeFont,
  getFontPath,
  listFonts,
  listFontsWithInfo,
  openFont,
  queryFont,
  queryTextExtents,
  setFontPath,
} from '../../server/fonts/requests.js';
import type { Reader } from '../reader.js';
import { atLeast, exactly, type RequestCodec } from '../request.js';
import type { Writer } from '../writer.js';

/** The size of a reply up to its properties, which is all of the one that ends ListFontsWithInfo. */
const FONT_INFO_BYTES = 60;

function writeMetrics(w: Writer, metrics: GlyphMetrics): Writer {
  const { leftBearing, rightBearing, width, ascent, descent, attributes } = metrics;
  return w.u16(leftBearing).u16(rightBearing).u16(width).u16(ascent).u16(descent).u16(attributes);
}

/** What the replies to QueryFont and ListFontsWithInfo share. `count` is of characters, or of replies still to come. */
function writeFontInfo({ server: { atoms } }: Client, w: Writer, font: Font, count: number): void {
  writeMetrics(w, font.minBounds).pad(4);
  writeMetrics(w, font.maxBounds).pad(4);
  w.u16(font.firstColumn).u16(font.lastColumn).u16(font.defaultChar).u16(font.properties.length);
  w.u8(font.drawDirection).u8(font.firstRow).u8(font.lastRow).u8(font.allCharsExist);
  w.u16(font.ascent).u16(font.descent).u32(count);
  for (const { name, value } of font.properties) {
    w.u32(atoms.intern(name)).u32(typeof value === 'string' ? atoms.intern(value) : value);
  }
}

/** Two-byte characters have their row first in either byte order. The header says whether the last is padding. */
function readCharacters(r: Reader): Uint16Array {
  const bytes = r.bytes();
  const count = bytes.length / 2 - (r.data ? 1 : 0);
  if (count < 0) throw new XError('Length');
  return Uint16Array.from({ length: count }, (_, i) => (bytes[2 * i] << 8) | bytes[2 * i + 1]);
}

function readPath(r: Reader): string[] {
  const count = r.u16();
  r.skip(2);
  const elements = Array.from({ length: count }, () => r.string(r.u8()));
  if (r.remaining >= 4) throw new XError('Length');
  return elements;
}

export const FONT_REQUESTS: readonly RequestCodec[] = [
  atLeast(45, 'OpenFont', 12, (c, r) => {
    const id = r.u32();
    const length = r.u16();
    openFont(c, id, r.skip(2).lastString(length));
  }),
  exactly(46, 'CloseFont', 8, (c, r) => closeFont(c, r.u32())),
  exactly(47, 'QueryFont', 8, (c, r, w) => {
    const font = queryFont(c, r.u32());
    const characters = characterMetrics(font);
    writeFontInfo(c, w.reply(), font, characters.length);
    for (const metrics of characters) writeMetrics(w, metrics);
  }),
  atLeast(48, 'QueryTextExtents', 8, (c, r, w) => {
    const { font, extents } = queryTextExtents(c, r.u32(), readCharacters(r));
    w.reply(font.drawDirection).u16(font.ascent).u16(font.descent).u16(extents.ascent).u16(extents.descent);
    w.u32(extents.width).u32(extents.left).u32(extents.right);
  }),
  atLeast(49, 'ListFonts', 8, (c, r, w) => {
    const names = listFonts(c, r.u16(), r.lastString(r.u16()));
    w.reply().u16(names.length).padTo(32).strings(names);
  }),
  atLeast(50, 'ListFontsWithInfo', 8, (c, r, w) => {
    const found = listFontsWithInfo(c, r.u16(), r.lastString(r.u16()));
    for (const [i, { name, font }] of found.entries()) {
      writeFontInfo(c, w.reply(name.length), font, found.length - 1 - i);
      w.string(name);
    }
    w.reply().padTo(FONT_INFO_BYTES);
  }),
  atLeast(51, 'SetFontPath', 8, (c, r) => setFontPath(c, readPath(r))),
  exactly(52, 'GetFontPath', 4, (c, _, w) => {
    const elements = getFontPath(c);
    w.reply().u16(elements.length).padTo(32).strings(elements);
  }),
];
