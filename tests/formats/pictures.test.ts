import { describe, expect, test } from 'vitest';
import { parseXbm } from '../../src/formats/xbm.js';
import { chooseXpmColor, parseXpm } from '../../src/formats/xpm.js';
import { fixture } from './font-samples.js';

describe('XBM', () => {
  const ARROW = fixture('arrow.xbm').toString();

  test.each([
    ['as saved', ARROW],
    ['with a value a line', ARROW.replaceAll(', ', ',\r\n')],
    ['on few lines', ARROW.replace(/,\s+/g, ',').replace('{\n', '{')],
    ['with comments among the values', ARROW.replace('0xff,', '0XFF /* 0x12, } */, // 0x34\n')],
    ['with a trailing comma and no end', ARROW.replace('};', ',')],
    ['with a dotted name', ARROW.replaceAll('arrow_', 'my-arrow.v2_')],
  ])('reads a bitmap %s', (_, text) => {
    expect(parseXbm(text, 'a')).toEqual({
      width: 10,
      height: 3,
      hotX: 9,
      hotY: 1,
      bits: Uint8Array.of(0, 1, 255, 3, 0, 1),
    });
  });

  test("X10's shorts lose their padding byte", () => {
    expect(parseXbm(fixture('x10.xbm').toString(), 'a')).toEqual({
      width: 18,
      height: 2,
      bits: Uint8Array.of(1, 128, 2, 255, 0, 1),
    });
  });

  test.each([
    ['#define arrow_width 10', '', 'a.xbm:1: this is not an XBM bitmap'],
    ['width 10', 'width 99999', 'the width and height must be from 1 to 32767'],
    ['height 3', 'height 4', 'a.xbm:8: a bitmap of 10 by 4 needs 8 values, but there are 6'],
    ['height 3', 'height 2', 'a.xbm:8: a bitmap of 10 by 2 needs 4 values, but there are more'],
    ['0xff', '0xfg', 'a.xbm:7: expected a number, not "0xfg"'],
    ['0xff', '0x1ff', 'a.xbm:7: 511 does not fit in 8 bits'],
  ])('names the fault when %j becomes %j', (good, bad, message) => {
    expect(() => parseXbm(ARROW.replace(good, bad), 'a.xbm')).toThrow(message);
  });
});

describe('XPM', () => {
  const FLAG = fixture('flag.xpm').toString();

  test('reads wide keys, symbols, names with spaces and None', () => {
    const { colors, ...rest } = parseXpm(FLAG, 'a');
    expect(rest).toEqual({ width: 3, height: 2, hotX: 1, hotY: 0, pixels: Uint32Array.of(0, 1, 2, 2, 2, 1) });
    expect(colors[1].symbol).toBe('sky');
    expect(colors.map((color) => chooseXpmColor(color, 24))).toEqual([undefined, 'light blue', '#ff0000']);
    expect(colors.map((color) => chooseXpmColor(color, 1))).toEqual([undefined, 'white', 'black']);
  });

  test('reads more than 256 colours', () => {
    const keys = Array.from({ length: 300 }, (_, i) => String(i).padStart(3, '0'));
    const strings = ['300 1 300 3', ...keys.map((key) => `${key}\tc #${key}`), keys.join('')];
    const { pixels, colors } = parseXpm(`{${strings.map((text) => `"${text}"`).join(',')}}`, 'a');
    expect(colors[pixels[299]]).toEqual({ color: '#299' });
  });

  test.each([
    ['"3 2 3 2 1 0"', '"3 2"', 'a.xpm:4: the first string must give the width'],
    ['"3 2 3', '"3 9 3', 'a.xpm:10: the first string promises 9 rows, but there are 2'],
    ['"3 2 3', '"30000 30000 3', 'a picture may have 67108864 pixels at most'],
    ['"  ../*"', '"  xx/*"', 'a.xpm:8: no colour has the key "xx"'],
    ['"  ../*"', '"  .."', 'a.xpm:8: this row needs 6 characters, but has 4'],
    ['c None', 'None', 'a.xpm:5: expected a key and a colour'],
  ])('names the fault when %j becomes %j', (good, bad, message) => {
    expect(() => parseXpm(FLAG.replace(good, bad), 'a.xpm')).toThrow(message);
  });
});
