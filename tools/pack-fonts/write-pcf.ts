import type { Font } from '../../src/formats/font.js';
import { hasInk } from '../../src/formats/glyphs.js';
import { PCF_MAGIC, PcfFormat, PcfType } from '../../src/formats/pcf-tables.js';
import type { GlyphMetrics } from '../../src/raster/glyph.js';

const FORMAT = PcfFormat.highByteFirst | PcfFormat.highBitFirst;

/** Every code that has a glyph, in order. */
export function codesOf(font: Font): number[] {
  return rangeOf(font).filter((code) => font.has(code));
}

/**
 * Writes the smallest PCF file that gives the same replies and pixels: glyphs are cut to their reported metrics, rows
 * are padded to single bytes, and the tables that no server reads are left out.
 */
export function writePcf(font: Font): Buffer {
  const codes = codesOf(font);
  const tables: [type: number, format: number, body: number[]][] = [
    [PcfType.properties, FORMAT, properties(font)],
    [PcfType.metrics, FORMAT | PcfFormat.compressedMetrics, metrics(font, codes)],
    [PcfType.bitmaps, FORMAT, bitmaps(font, codes)],
    [PcfType.encodings, FORMAT, encodings(font, codes)],
    [PcfType.bdfAccelerators, FORMAT, accelerators(font)],
  ];
  const bodies = tables.map(([, format, body]) => Buffer.from(padded([...lowFirst(format), ...body])));
  let offset = 8 + 16 * tables.length;
  const contents = tables.flatMap(([type, format], i) => {
    offset += bodies[i].length;
    return [type, format, bodies[i].length, offset - bodies[i].length];
  });
  return Buffer.concat([Buffer.from([PCF_MAGIC, tables.length, ...contents].flatMap(lowFirst)), ...bodies]);
}

function properties(font: Font): number[] {
  let strings = '';
  const intern = (text: string): number => {
    strings += `${text}\0`;
    return strings.length - text.length - 1;
  };
  const records = font.properties.flatMap(({ name, value }) => [
    ...u32(intern(name)),
    ...(typeof value === 'string' ? [1, ...u32(intern(value))] : [0, ...u32(value)]),
  ]);
  return [
    ...u32(font.properties.length),
    ...padded(records),
    ...u32(strings.length),
    ...Buffer.from(strings, 'latin1'),
  ];
}

function metrics(font: Font, codes: number[]): number[] {
  const bytes = codes.flatMap((code) => measures(font.metrics(code) as GlyphMetrics).map((value) => value + 128));
  if (bytes.some((byte) => byte < 0 || byte > 255)) throw new Error(`${font.name} is too large for compressed metrics`);
  return [...u16(codes.length), ...bytes];
}

function bitmaps(font: Font, codes: number[]): number[] {
  const data: number[] = [];
  const offsets = codes.flatMap((code) => {
    const offset = u32(data.length);
    const [glyph, box] = [font.glyph(code), font.metrics(code)];
    for (let y = -(box?.ascent ?? 0); glyph && box && y < box.descent; y++) {
      for (let x = box.leftBearing; x < box.rightBearing; x += 8) {
        let byte = 0;
        for (let bit = 0; bit < 8; bit++) if (hasInk(glyph, x + bit, y)) byte |= 0x80 >> bit;
        data.push(byte);
      }
    }
    return offset;
  });
  const sizeAtEachPadding = [1, 2, 4, 8].flatMap((pad) => u32(pad * data.length));
  return [...u32(codes.length), ...offsets, ...sizeAtEachPadding, ...data];
}

function encodings(font: Font, codes: number[]): number[] {
  const indices = new Map(codes.map((code, index) => [code, index]));
  const header = [font.firstColumn, font.lastColumn, font.firstRow, font.lastRow, font.defaultChar];
  return [...header, ...rangeOf(font).map((code) => indices.get(code) ?? 0xffff)].flatMap(u16);
}

/** The flags are hints for faster drawing, and all are left off. */
function accelerators(font: Font): number[] {
  const bounds = [font.minBounds, font.maxBounds].flatMap((box) => [...measures(box), box.attributes]);
  return [
    0,
    0,
    0,
    0,
    0,
    0,
    font.drawDirection,
    0,
    ...[font.ascent, font.descent, 0].flatMap(u32),
    ...bounds.flatMap(u16),
  ];
}

function rangeOf({ firstRow, lastRow, firstColumn, lastColumn }: Font): number[] {
  const codes: number[] = [];
  for (let row = firstRow; row <= lastRow; row++) {
    for (let column = firstColumn; column <= lastColumn; column++) codes.push((row << 8) | column);
  }
  return codes;
}

function measures({ leftBearing, rightBearing, width, ascent, descent }: GlyphMetrics): number[] {
  return [leftBearing, rightBearing, width, ascent, descent];
}

function padded(bytes: number[]): number[] {
  return [...bytes, ...new Array(-bytes.length & 3).fill(0)];
}

function u16(value: number): number[] {
  return [(value >> 8) & 0xff, value & 0xff];
}

function u32(value: number): number[] {
  return [...u16(value >> 16), ...u16(value)];
}

function lowFirst(value: number): number[] {
  return u32(value).reverse();
}
