import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseBdf } from '../../src/formats/bdf.js';
import { parsePcf } from '../../src/formats/pcf.js';
import { parseXbm } from '../../src/formats/xbm.js';
import { readText } from '../../src/support/text.js';
import { fixture, observable } from './font-samples.js';

const BITMAPS = '/usr/include/X11/bitmaps';

test("every bitmap in Debian's xbitmaps loads with the bytes that it lists", () => {
  const files = readdirSync(BITMAPS).map((name) => join(BITMAPS, name));
  expect(files.length).toBeGreaterThan(60);
  for (const file of files.filter((name) => !name.endsWith('.xpm'))) {
    const listed = readFileSync(file, 'latin1')
      .split('{')[1]
      .match(/0x[\da-f]+/gi);
    expect([...parseXbm(readText(file), file).bits], file).toEqual(listed.map(Number));
  }
});

test('PCF reads the same in every layout that bdftopcf writes', () => {
  const source = fixture('tiny.bdf');
  const expected = observable(parseBdf(source.toString(), 'tiny.bdf'));
  for (const sizes of ['-p1 -u1', '-p2 -u1', '-p2 -u2', '-p4 -u1', '-p4 -u2', '-p4 -u4']) {
    for (const orders of ['-m -M', '-m -L', '-l -M', '-l -L']) {
      const flags = `${sizes} ${orders}`;
      expect(observable(parsePcf(execFileSync('bdftopcf', flags.split(' '), { input: source }), flags)), flags).toEqual(
        expected,
      );
    }
  }
});
