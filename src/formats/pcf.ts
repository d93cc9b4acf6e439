import type { Glyph, GlyphMetrics } from '../raster/glyph.js';
import { Font, type FontInfo, type FontProperty, type GlyphSource, MAX_FONT_PROPERTIES } from './font.js';
import { clearRowPadding } from './glyphs.js';
import { PcfFormat, type PcfTable, PcfTables, PcfType } from './pcf-tables.js';

const NO_GLYPH = 0xffff;

/** Reads a Portable Compiled Format font. All of it is checked now, but glyphs stay in `bytes` until they are drawn. */
export function parsePcf(bytes: Uint8Array, file: string): Font {
  const tables = new PcfTables(bytes, file);
  const properties = readProperties(tables.get(PcfType.properties));
  const metrics = new MetricsTable(tables.get(PcfType.metrics));
  const ink = tables.has(PcfType.inkMetrics) ? new MetricsTable(tables.get(PcfType.inkMetrics)) : metrics;
  if (ink.count !== metrics.count) throw ink.table.fault(`has ${ink.count} glyphs, not ${metrics.count}`);
  const bitmaps = new BitmapTable(tables.get(PcfType.bitmaps), metrics);
  const { range, indexOf } = readEncodings(tables.get(PcfType.encodings), metrics.count);
  const summary = readSummary(
    tables.get(tables.has(PcfType.bdfAccelerators) ? PcfType.bdfAccelerators : PcfType.accelerators),
  );
  const name = properties.find((property) => property.name === 'FONT')?.value;
  return new Font(
    typeof name === 'string' ? name : file,
    { ...summary, ...range, properties },
    { indexOf, metrics: (index) => ink.at(index), glyph: (index) => bitmaps.glyph(index) },
  );
}

function readProperties(table: PcfTable): FontProperty[] {
  const count = table.u32(4);
  if (count > MAX_FONT_PROPERTIES) throw table.fault(`may have ${MAX_FONT_PROPERTIES} entries at most`);
  const sizeAt = 8 + ((9 * count + 3) & ~3);
  const size = table.u32(sizeAt);
  table.need(sizeAt + 4 + size);
  const strings = Buffer.from(table.bytes.subarray(sizeAt + 4, sizeAt + 4 + size)).toString('latin1');
  const text = (at: number): string => {
    const end = strings.indexOf('\0', at);
    if (end < 0) throw table.fault('points outside its strings');
    return strings.slice(at, end);
  };
  return Array.from({ length: count }, (_, i) => {
    const value = table.u32(13 + 9 * i);
    return { name: text(table.u32(8 + 9 * i)), value: table.u8(12 + 9 * i) ? text(value) : value | 0 };
  });
}

function readSummary(
  table: PcfTable,
): Pick<FontInfo, 'ascent' | 'descent' | 'minBounds' | 'maxBounds' | 'drawDirection'> {
  const bounds = table.format & PcfFormat.withInkBounds ? 48 : 24;
  return {
    drawDirection: table.u8(10) ? 1 : 0,
    ascent: (table.u32(12) << 16) >> 16,
    descent: (table.u32(16) << 16) >> 16,
    minBounds: readFullMetrics(table, bounds),
    maxBounds: readFullMetrics(table, bounds + 12),
  };
}

function readFullMetrics(table: PcfTable, at: number): GlyphMetrics {
  return {
    leftBearing: table.i16(at),
    rightBearing: table.i16(at + 2),
    width: table.i16(at + 4),
    ascent: table.i16(at + 6),
    descent: table.i16(at + 8),
    attributes: table.u16(at + 10),
  };
}

interface Encodings extends Pick<GlyphSource, 'indexOf'> {
  readonly range: Pick<
    FontInfo,
    'firstColumn' | 'lastColumn' | 'firstRow' | 'lastRow' | 'defaultChar' | 'allCharsExist'
  >;
}

function readEncodings(table: PcfTable, glyphCount: number): Encodings {
  const [firstColumn, lastColumn, firstRow, lastRow, defaultChar] = [4, 6, 8, 10, 12].map((at) => table.u16(at));
  if (firstColumn > lastColumn || firstRow > lastRow || lastColumn > 255 || lastRow > 255) {
    throw table.fault('has an impossible range of characters');
  }
  const columns = lastColumn - firstColumn + 1;
  const count = columns * (lastRow - firstRow + 1);
  table.need(14 + 2 * count);
  let present = 0;
  while (present < count && table.u16(14 + 2 * present) !== NO_GLYPH) present++;
  return {
    range: { firstColumn, lastColumn, firstRow, lastRow, defaultChar, allCharsExist: present === count },
    indexOf(code) {
      const index = table.u16(14 + 2 * (((code >> 8) - firstRow) * columns + (code & 0xff) - firstColumn));
      return index !== NO_GLYPH && index < glyphCount ? index : -1;
    },
  };
}

class MetricsTable {
  readonly count: number;
  private readonly isCompressed: boolean;

  constructor(readonly table: PcfTable) {
    this.isCompressed = (table.format & PcfFormat.compressedMetrics) !== 0;
    this.count = this.isCompressed ? table.u16(4) : table.u32(4);
    table.need(this.isCompressed ? 6 + 5 * this.count : 8 + 12 * this.count);
  }

  at(index: number): GlyphMetrics {
    if (!this.isCompressed) return readFullMetrics(this.table, 8 + 12 * index);
    const { bytes } = this.table;
    const at = 6 + 5 * index;
    return {
      leftBearing: bytes[at] - 128,
      rightBearing: bytes[at + 1] - 128,
      width: bytes[at + 2] - 128,
      ascent: bytes[at + 3] - 128,
      descent: bytes[at + 4] - 128,
      attributes: 0,
    };
  }
}

class BitmapTable {
  private readonly dataAt: number;
  /** Rows take a multiple of this many bytes. */
  private readonly pad: number;

  constructor(
    private readonly table: PcfTable,
    private readonly metrics: MetricsTable,
  ) {
    if (table.u32(4) !== metrics.count) throw table.fault(`has ${table.u32(4)} glyphs, not ${metrics.count}`);
    this.dataAt = 24 + 4 * metrics.count;
    this.pad = 1 << (table.format & PcfFormat.padBits);
    for (let index = 0; index < metrics.count; index++) {
      const { leftBearing, rightBearing, ascent, descent } = metrics.at(index);
      if (rightBearing < leftBearing || ascent + descent < 0)
        throw metrics.table.fault(`gives glyph ${index} a negative size`);
      table.need(this.dataAt + table.u32(8 + 4 * index) + this.stride(rightBearing - leftBearing) * (ascent + descent));
    }
  }

  glyph(index: number): Glyph {
    const { format, bytes } = this.table;
    const metrics = this.metrics.at(index);
    const columns = metrics.rightBearing - metrics.leftBearing;
    const rows = metrics.ascent + metrics.descent;
    const rowBytes = (columns + 7) >> 3;
    const stride = this.stride(columns);
    const start = this.table.u32(8 + 4 * index);
    const highBitFirst = (format & PcfFormat.highBitFirst) !== 0;
    const highByteFirst = (format & PcfFormat.highByteFirst) !== 0;
    // Where the two orders disagree, the bytes of each scan unit run backwards.
    const swap = highBitFirst === highByteFirst ? 0 : (1 << ((format >> 4) & 3)) - 1;
    const bits = new Uint8Array(rowBytes * rows);
    for (let row = 0; row < rows; row++) {
      for (let i = 0; i < rowBytes; i++) {
        const byte = bytes[this.dataAt + ((start + row * stride + i) ^ swap)];
        bits[row * rowBytes + i] = highBitFirst ? byte : reverseBits(byte);
      }
    }
    return { ...metrics, bits: clearRowPadding(bits, columns) };
  }

  private stride(columns: number): number {
    return Math.ceil(columns / (8 * this.pad)) * this.pad;
  }
}

function reverseBits(byte: number): number {
  let reversed = 0;
  for (let bit = 0; bit < 8; bit++) reversed |= ((byte >> bit) & 1) << (7 - bit);
  return reversed;
}
