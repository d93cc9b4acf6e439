import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { FontCache } from '../../../src/server/fonts/font-cache.js';
import { compareNames } from '../../../src/server/fonts/font-names.js';
import { FontPath } from '../../../src/server/fonts/font-path.js';
import { getFontPath, listFonts, openFont, setFontPath } from '../../../src/server/fonts/requests.js';
import { Server } from '../../../src/server/server.js';
import { drawn, fixture } from '../../formats/font-samples.js';

function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), 'xstill-fonts-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(folder, name), contents);
  return folder;
}

const TINY = { 'fonts.dir': '2\ntiny.bdf tiny\nother.ttf outline\n', 'tiny.bdf': fixture('tiny.bdf') };

// The answers are Xvfb's.
test.each([
  ['FIXED', '-Misc-Fixed-Medium-R-SemiCondensed--13-120-75-75-C-60-ISO8859-1'],
  ['var*', '-Adobe-Helvetica-Bold-R-Normal--12-120-75-75-P-70-ISO8859-1'],
  ['*-times-medium-r-*', '-Adobe-Times-Medium-R-Normal--8-80-75-75-P-44-ISO8859-1'],
  ['6x1**', undefined],
  [`${'*-'.repeat(120)}x`, undefined],
])('the bundled fonts answer %s', (pattern, name) => {
  expect(new FontPath().open(pattern)?.name).toBe(name);
});

test('a bundled glyph has its picture and its ink metrics', () => {
  const fixed = new FontPath().defaultFont;
  expect(fixed.metrics(0x2b)).toEqual({
    leftBearing: 0,
    rightBearing: 5,
    width: 6,
    ascent: 7,
    descent: -2,
    attributes: 0,
  });
  expect(drawn(fixed.glyph(0x2b))).toEqual(['..#..', '..#..', '#####', '..#..', '..#..']);
});

test('numbers in names sort by size', () => {
  expect(['10x20', 'a', '6x13bold', '6x9', '6x13', '-b'].sort(compareNames)).toEqual([
    '-b',
    '6x9',
    '6x13',
    '6x13bold',
    '10x20',
    'a',
  ]);
});

test('a folder replaces the bundled fonts, but for fixed and cursor', () => {
  const aliases = 'small TINY\nlost nowhere\nloop loop\n';
  const fonts = new FontPath([`${folderWith({ ...TINY, 'fonts.alias': aliases })}:unscaled`]);
  expect(fonts.list('*', 99).filter((name) => !name.startsWith('-'))).toEqual([
    'small',
    'tiny',
    '6x13',
    'cursor',
    'fixed',
  ]);
  expect(fonts.open('small')).toBe(fonts.open('t?ny'));
  expect(['fixed', 'cursor', '9x15', 'loop'].map((name) => fonts.open(name) !== undefined)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test('a miss is reported, with the cause when a file is damaged', () => {
  const fonts = new FontPath([folderWith({ ...TINY, 'tiny.bdf': 'STARTFONT 2.1\n' })]);
  const misses = [];
  fonts.missed.on((pattern, cause) => misses.push([pattern, cause?.reason]));
  fonts.open('Nothing');
  fonts.open('tiny');
  expect(misses).toEqual([
    ['Nothing', undefined],
    ['tiny', 'the file ends before CHARS'],
  ]);
});

test('a folder without an index says what to do', () => {
  expect(() => new FontPath([folderWith({})])).toThrow('has no fonts.dir; run mkfontdir');
  expect(() => new FontPath(['/no/such/folder'])).toThrow('/no/such/folder: no such font folder');
});

test('servers with one cache share fonts', () => {
  const cache = new FontCache();
  expect(new FontPath(undefined, cache).open('9x15')).toBe(new FontPath(undefined, cache).open('9x15'));
});

test('SetFontPath is all or nothing, rereads its folders, and resets when empty', () => {
  const client = new Server().connect({ deliver() {}, killed() {} });
  const first = getFontPath(client);
  const folder = folderWith(TINY);
  expect(() => setFontPath(client, [folder, '/no/such/folder'])).toThrow('BadValue');
  expect(getFontPath(client)).toEqual(first);
  setFontPath(client, [folder]);
  expect(() => openFont(client, client.idBase + 1, 'fixed')).toThrow('BadName');
  expect(client.server.fonts.defaultFont.ascent).toBe(11);
  writeFileSync(join(folder, 'fonts.alias'), 'added tiny\n');
  setFontPath(client, [folder]);
  expect(listFonts(client, 9, '*')).toEqual(['added', 'tiny']);
  setFontPath(client, []);
  expect(getFontPath(client)).toEqual(first);
});
