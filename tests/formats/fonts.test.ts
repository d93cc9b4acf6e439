import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { parseBdf } from '../../src/formats/bdf.js';
import { parseFontFile } from '../../src/formats/font-file.js';
import { parseFontsAlias, parseFontsDir } from '../../src/formats/font-index.js';
import { writePcf } from '../../tools/pack-fonts/write-pcf.js';
import { drawn, fixture, observable } from './font-samples.js';

const BDF = fixture('tiny.bdf').toString();
const tiny = parseBdf(BDF, 'tiny.bdf');

describe('BDF', () => {
  test('gives glyphs, bounds and properties, and drops unencoded glyphs', () => {
    expect(drawn(tiny.glyph(65))).toEqual(['..#..', '.#.#.', '#####']);
    expect(drawn(tiny.glyph(95))).toEqual(['#........#', '##########']);
    expect(tiny).toMatchObject({ ascent: 8, descent: 2, firstColumn: 32, lastColumn: 95, allCharsExist: false });
    expect(tiny.maxBounds).toMatchObject({ width: 9, rightBearing: 9, ascent: 3, descent: 2 });
    expect(tiny.property('NOTICE')).toBe('say "hi"');
    expect(tiny.property('POINT_SIZE')).toBe(100);
  });

  test('a missing character shows and measures as the default one', () => {
    expect(tiny.has(66)).toBe(false);
    expect(tiny.shown(66)).toBe(tiny.glyph(65));
    expect(tiny.textExtents([95, 32, 0x1234])).toEqual({ width: 19, left: -1, right: 18, ascent: 3, descent: 2 });
  });

  test.each([
    ['blank lines', Buffer.from(BDF.replaceAll('\n', '\n\n'))],
    ['CRLF and trailing spaces', Buffer.from(BDF.replaceAll('\n', ' \r\n'))],
    ['a byte-order mark', Buffer.from(`\uFEFF${BDF}`)],
    ['UTF-16', Buffer.from(`\uFEFF${BDF}`, 'utf16le')],
    ['an unquoted property', Buffer.from(BDF.replace('"Tiny"', 'Tiny'))],
    ['lower-case, overlong rows', Buffer.from(BDF.replace('F8\n', 'ff00\n'))],
    ['no final newline', Buffer.from(BDF.trimEnd())],
    ['gzip', gzipSync(BDF)],
  ])('reads the same with %s', (_, bytes) => {
    expect(observable(parseFontFile(bytes, 'tiny.bdf'))).toEqual(observable(tiny));
  });

  test.each([
    ['STARTFONT 2.1', 'hello', 'a.bdf:1: this is not a BDF font'],
    ['BBX 5 3 0 0', 'BBX 5 three 0 0', 'a.bdf:25: BBX needs 4 whole numbers'],
    ['BBX 5 3 0 0', 'BBX 5000 3 0 0', "a.bdf:25: a glyph's width and height must be from 0 to 4096"],
    ['50\nF8', '50', 'a.bdf:29: BBX promises 3 rows, but the bitmap has 2'],
    ['F8', 'G8', 'a.bdf:29: expected a row of hex digits or ENDCHAR, not "G8"'],
    ['ENDFONT', '', 'the file ends before ENDFONT'],
  ])('names the fault when %j becomes %j', (good, bad, message) => {
    expect(() => parseBdf(BDF.replace(good, bad), 'a.bdf')).toThrow(message);
  });
});

describe('PCF', () => {
  test.each(['tiny-msb.pcf', 'tiny-lsb.pcf', 'tiny-mixed.pcf'])('%s from bdftopcf equals its source', (name) => {
    expect(observable(parseFontFile(fixture(name), name))).toEqual(observable(tiny));
  });

  test('the last table may be shorter than declared', () => {
    const bytes = fixture('tiny-msb.pcf');
    bytes.writeUInt32LE(1000, 16 * bytes.readUInt32LE(4));
    expect(observable(parseFontFile(gzipSync(bytes), 'a.pcf.gz'))).toEqual(observable(tiny));
  });

  test("the packer's files read back whole", () => {
    expect(observable(parseFontFile(writePcf(tiny), 'a.pcf'))).toEqual(observable(tiny));
  });

  test('names the fault in a damaged file', () => {
    const bytes = fixture('tiny-msb.pcf');
    expect(() => parseFontFile(bytes.subarray(0, 200), 'a.pcf')).toThrow(
      "a.pcf: the font's properties table is cut off",
    );
    expect(() => parseFontFile(Buffer.from(BDF), 'a.pcf')).toThrow('a.pcf: this is not a PCF font');
    expect(() => parseFontFile(gzipSync(bytes).subarray(0, 50), 'a.pcf.gz')).toThrow('a.pcf.gz: cannot unpack');
    expect(() => parseFontFile(gzipSync(Buffer.alloc(2 ** 26 + 1), { level: 1 }), 'a.pcf.gz')).toThrow(
      'more than 64 MiB',
    );
  });
});

describe('fonts.dir and fonts.alias', () => {
  test('names keep their spaces and lose their case', () => {
    expect(parseFontsDir('1\r\nA.pcf  -My Font-1\r\n\r\n', 'd')).toEqual([{ name: '-my font-1', target: 'A.pcf' }]);
    expect(parseFontsAlias('! a comment\n"A b" c\\ d\n', 'a')).toEqual([{ name: 'a b', target: 'c d' }]);
  });

  test('a bad line is named', () => {
    expect(() => parseFontsDir('a.pcf a\n', 'd')).toThrow('d:1: the first line must be the number of fonts');
    expect(() => parseFontsAlias('a b\nmy font x\n', 'a')).toThrow('a:2: expected an alias and a font name');
  });
});
