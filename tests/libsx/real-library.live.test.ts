import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { libsx } from '../../src/libsx/index.js';
import { openScreen } from '../../src/screen/screen.js';
import { ProgramJudge } from '../../tools/libsx/compare.js';
import { generateProgram } from '../../tools/libsx/generate.js';

const judge = new ProgramJudge();
const folder = mkdtempSync(join(tmpdir(), 'xstill-libsx-'));
afterAll(async () => {
  rmSync(folder, { recursive: true });
  await judge.close();
});

/** A program that shows a label and then goes on with `statements`. */
function program(statements) {
  const start = [['OpenDisplay', ['demo']], ['MakeLabel', 'x'], ['ShowDisplay'], ['GetStandardColors'], ['wait', 0]];
  return { screen: { width: 600, height: 760, depth: 24 }, statements: [...start, ...statements] };
}

const click = (x, y, button = 1) => [['move', x, y], ['press', button], ['release', button], ['snapshot']];
const type = (...keys) => keys.map((key) => ['key', ...key.split('+')]);
const replace = (...keys) => [...type('Control_L+a', 'Control_L+k', ...keys, 'Return'), ['snapshot']];

test('every function and number of libsx.h is here, and the docs name each function', () => {
  const header = readFileSync('/usr/include/libsx.h', 'latin1').replace(/\/\*.*?\*\//gs, '');
  const functions = [...header.matchAll(/^(?!typedef)[\w *]*?\b([A-Z]\w+) *\(/gm)].map(([, name]) => name);
  const numbers = [...header.matchAll(/^#define (\w+) +(\d\w*)/gm)].map(([, name, value]) => [name, Number(value)]);
  const docs = readFileSync(new URL('../../docs/libsx.md', import.meta.url), 'utf8');
  const sx = libsx(openScreen());
  expect([functions.length, numbers.length]).toEqual([121, 27]);
  expect(functions.filter((name) => typeof sx[name] !== 'function' || !docs.includes(`\`${name}\``))).toEqual([]);
  expect(sx).toMatchObject(Object.fromEntries(numbers));
});

/** Programs that reach rare paths. */
const RARE = Object.values({
  'an entry changes in an open menu': [200254, 200404, 210524, 210724],
  'entering and leaving do not choose the draw area': [200871, 1200281],
  "a text's scrollbars come and go": [200567, 200767, 210567, 210827, 211077, 1200177],
  'a kill beside a selection': [210607],
  'timeouts that fall due together': [220461, 222241],
}).flat();

test.each([...Array.from({ length: 30 }, (_, index) => index + 1), ...RARE])(
  'generated program %i runs as with the real libsx',
  async (seed) => {
    expect(await judge.judge(generateProgram(seed))).toEqual({ kind: 'same' });
  },
);

test('GetFile looks and answers as the real one does', async () => {
  mkdirSync(join(folder, 'sub'));
  for (let count = 10; count < 40; count++)
    writeFileSync(join(folder, `${count % 3 ? 'file' : '.dot'}${count}.${count % 2 ? 'c' : 'txt'}`), '');
  const statements = [
    ['GetFile', 'Pick', folder, { callback: 'file' }, 0],
    ['snapshot'],
    ...click(40, 118),
    ...click(40, 118),
    ...click(343, 436),
    ...click(324, 436),
    ...click(200, 62),
    ...replace('asterisk', 'period', 'c'),
    ...click(450, 436),
  ];
  expect(await judge.judge(program(statements), 'out/libsx/file')).toEqual({ kind: 'same' });
});

test('SelectColor looks and answers as the real one does', async () => {
  const statements = [
    ['SelectColor', 'skyblue', 2, null, null, 0],
    ['snapshot'],
    ...click(450, 36),
    ...click(150, 68, 2),
    ...click(40, 92),
    ...replace('5', '0'),
    ...click(450, 36),
    ...click(150, 137, 2),
    ...click(450, 36),
    ...click(100, 252),
    ...click(200, 92, 2),
    ...click(120, 730),
    ...click(190, 730),
  ];
  expect(await judge.judge(program(statements), 'out/libsx/color')).toEqual({ kind: 'same' });
});
