import type { Glyph } from '../raster/glyph.js';
import { InputError } from '../support/input-error.js';
import { type FontProperty, MAX_FONT_PROPERTIES } from './font.js';
import { clearRowPadding } from './glyphs.js';

const MAX_GLYPH_SIDE = 4096;
const MAX_GLYPH_BYTES = 64 * 2 ** 20;
const MAX_METRIC = 0x7fff - MAX_GLYPH_SIDE;

/** What a BDF file says, with nothing derived. */
export interface BdfFile {
  readonly name: string;
  /** Points, then dots an inch across and down. */
  readonly size: readonly number[];
  readonly box: { readonly ascent: number; readonly descent: number };
  readonly properties: readonly FontProperty[];
  /** By code. Glyphs without one are left out. */
  readonly glyphs: ReadonlyMap<number, Glyph>;
  /** The glyphs named `x` and `0` to `9`, by which a font is measured. */
  readonly xAndDigits: ReadonlyMap<string, Glyph>;
}

export function readBdf(text: string, file: string): BdfFile {
  return new BdfReader(text, file).readFont();
}

class BdfReader {
  private readonly lines: string[];
  private line = 0;
  /** The current line's first word, and what follows it. */
  private keyword = '';
  private rest = '';
  private glyphBytes = 0;

  constructor(
    text: string,
    private readonly file: string,
  ) {
    this.lines = text.trimEnd().split(/\r\n?|\n/);
  }

  readFont(): BdfFile {
    if (this.next('STARTFONT') !== 'STARTFONT') throw this.fault('this is not a BDF font, which starts with STARTFONT');
    let name: string | undefined;
    let size: number[] | undefined;
    let box: number[] | undefined;
    let advance: number | undefined;
    let properties: FontProperty[] = [];
    while (this.next('CHARS') !== 'CHARS') {
      if (this.keyword === 'FONT') name = this.rest;
      else if (this.keyword === 'SIZE') size = this.numbers(3, /^\d+(\.\d*)?$/);
      else if (this.keyword === 'FONTBOUNDINGBOX') box = this.metrics(4);
      else if (this.keyword === 'DWIDTH') [advance] = this.metrics(1);
      else if (this.keyword === 'STARTPROPERTIES') properties = this.readProperties();
    }
    if (!name || !size || !box) throw this.fault('FONT, SIZE and FONTBOUNDINGBOX must come before CHARS');
    const glyphs = new Map<number, Glyph>();
    const xAndDigits = new Map<string, Glyph>();
    while (this.next('ENDFONT') !== 'ENDFONT') {
      if (this.keyword !== 'STARTCHAR') throw this.unexpected('STARTCHAR or ENDFONT');
      const glyphName = this.rest;
      const { code, glyph } = this.readGlyph(advance);
      if (code >= 0 && code <= 0xffff) glyphs.set(code, glyph);
      if (code >= 0 && /^[x\d]$/.test(glyphName)) xAndDigits.set(glyphName, glyph);
    }
    if (glyphs.size === 0) throw this.fault('the font has no glyph with a code from 0 to 65535');
    return { name, size, box: { ascent: box[1] + box[3], descent: 0 - box[3] }, properties, glyphs, xAndDigits };
  }

  private readProperties(): FontProperty[] {
    const properties: FontProperty[] = [];
    while (this.next('ENDPROPERTIES') !== 'ENDPROPERTIES') {
      if (this.keyword === 'CHARS') throw this.unexpected('ENDPROPERTIES');
      if (properties.length === MAX_FONT_PROPERTIES)
        throw this.fault(`a font may have ${MAX_FONT_PROPERTIES} properties at most`);
      properties.push({ name: this.keyword, value: this.propertyValue() });
    }
    return properties;
  }

  private propertyValue(): string | number {
    if (/^[-+]?\d+$/.test(this.rest)) return Number(this.rest) | 0;
    if (!this.rest.startsWith('"')) return this.rest;
    const end = this.rest.lastIndexOf('"');
    if (end === 0) throw this.fault('the closing quote is missing');
    return this.rest.slice(1, end).replaceAll('""', '"');
  }

  private readGlyph(fontAdvance: number | undefined): { code: number; glyph: Glyph } {
    let code: number | undefined;
    let width = fontAdvance;
    let box: number[] | undefined;
    let attributes = 0;
    while (this.next('ENDCHAR') !== 'BITMAP' && this.keyword !== 'ENDCHAR') {
      if (this.keyword === 'ENCODING') code = this.readCode();
      else if (this.keyword === 'DWIDTH') [width] = this.metrics(1);
      else if (this.keyword === 'BBX') box = this.readBox();
      else if (this.keyword === 'ATTRIBUTES') attributes = Number.parseInt(this.rest, 16) & 0xffff;
      else if (this.keyword === 'STARTCHAR') throw this.unexpected('BITMAP');
    }
    if (code === undefined || width === undefined || !box)
      throw this.fault('a glyph needs ENCODING, DWIDTH and BBX before its BITMAP');
    const [columns, rows, left, bottom] = box;
    const bits = this.readBitmap(columns, rows);
    const glyph = {
      leftBearing: left,
      rightBearing: left + columns,
      width,
      ascent: rows + bottom,
      descent: 0 - bottom,
      attributes,
      bits,
    };
    return { code, glyph };
  }

  /** `ENCODING -1 200` gives a code outside the standard encoding. */
  private readCode(): number {
    const [code] = this.numbers(1);
    return code === -1 && /\s/.test(this.rest) ? this.numbers(2)[1] : code;
  }

  private readBox(): number[] {
    const box = this.metrics(4);
    const [columns, rows] = box;
    if (Math.min(columns, rows) < 0 || Math.max(columns, rows) > MAX_GLYPH_SIDE) {
      throw this.fault(`a glyph's width and height must be from 0 to ${MAX_GLYPH_SIDE}`);
    }
    this.glyphBytes += ((columns + 7) >> 3) * rows;
    if (this.glyphBytes > MAX_GLYPH_BYTES) throw this.fault("a font's glyphs may take 64 MiB at most");
    return box;
  }

  private readBitmap(columns: number, rows: number): Uint8Array {
    const rowBytes = (columns + 7) >> 3;
    const bits = new Uint8Array(rowBytes * rows);
    let row = 0;
    for (; this.keyword !== 'ENDCHAR' && this.next('ENDCHAR') !== 'ENDCHAR'; row++) {
      if (this.rest || !/^[\da-f]+$/i.test(this.keyword)) throw this.unexpected('a row of hex digits or ENDCHAR');
      const digits = this.keyword.padEnd(2 * rowBytes, '0');
      for (let i = 0; i < rowBytes && row < rows; i++)
        bits[row * rowBytes + i] = Number.parseInt(digits.slice(2 * i, 2 * i + 2), 16);
    }
    if (row !== rows && bits.length > 0) throw this.fault(`BBX promises ${rows} rows, but the bitmap has ${row}`);
    return clearRowPadding(bits, columns);
  }

  /** Moves to the next line that says something, and returns its keyword. */
  private next(awaited: string): string {
    while (this.line < this.lines.length) {
      const text = this.lines[this.line++].trim();
      const gap = text.search(/\s/);
      this.keyword = gap < 0 ? text : text.slice(0, gap);
      this.rest = gap < 0 ? '' : text.slice(gap).trimStart();
      if (this.keyword && this.keyword !== 'COMMENT') return this.keyword;
    }
    throw this.fault(`the file ends before ${awaited}`);
  }

  private numbers(count: number, form = /^[-+]?\d+$/): number[] {
    const words = this.rest.split(/\s+/, count);
    if (words.length < count || !words.every((word) => form.test(word))) {
      throw this.fault(`${this.keyword} needs ${count === 1 ? 'a whole number' : `${count} whole numbers`}`);
    }
    return words.map(Number);
  }

  private metrics(count: number): number[] {
    const values = this.numbers(count);
    if (values.some((value) => Math.abs(value) > MAX_METRIC))
      throw this.fault(`${this.keyword} takes numbers from -${MAX_METRIC} to ${MAX_METRIC}`);
    return values;
  }

  private unexpected(wanted: string): InputError {
    return this.fault(`expected ${wanted}, not "${this.lines[this.line - 1].trim().slice(0, 40)}"`);
  }

  private fault(cause: string): InputError {
    return new InputError(cause, { file: this.file, line: this.line });
  }
}
