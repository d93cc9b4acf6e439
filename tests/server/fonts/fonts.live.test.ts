import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { parseFontFile } from '../../../src/formats/font-file.js';
import { FontPath } from '../../../src/server/fonts/font-path.js';
import { DEFAULT_SERVER_OPTIONS, Server } from '../../../src/server/server.js';
import { listen } from '../../../src/wire/socket/listen.js';
import { codesOf } from '../../../tools/pack-fonts/write-pcf.js';
import { compileC } from '../../../tools/support/compile-c.js';
import { Random } from '../../../tools/support/random.js';
import { SYSTEM_FONT_PATH, startXvfb } from '../../../tools/support/xvfb.js';
import { observable } from '../../formats/font-samples.js';

const xvfb = await startXvfb();
afterAll(() => xvfb.stop());

async function startXstill(fontPath) {
  const listening = await listen(new Server({ ...DEFAULT_SERVER_OPTIONS, fontPath }));
  onTestFinished(() => listening.close());
  return listening.name;
}

/** The lines that a program prints on each display. */
function outputs(displays, [command, ...args], variables = {}) {
  return Promise.all(
    displays.map(async (DISPLAY) => {
      const env = { PATH: process.env.PATH, DISPLAY, ...variables };
      const { stdout } = await promisify(execFile)(command, args, { env, encoding: 'latin1', maxBuffer: 2 ** 26 });
      // xlsfonts prints the atom's number for a text property that it does not know.
      return stdout.replace(/^( +(?:_\w+|NOTE)) +\d+$/gm, '$1').split('\n');
    }),
  );
}

function randomBdf(random, name) {
  const [isMonospaced, hasOneBox, fitsCell] = [random.chance(0.7), random.chance(0.3), random.chance(0.6)];
  const box = () =>
    fitsCell
      ? [random.int(0, 6), random.int(0, 7), random.int(0, 2), random.int(-2, 1)]
      : [random.int(0, 8), random.int(0, 12), random.int(-2, 3), random.int(-4, 3)];
  const sharedBox = box();
  const codes = new Set(random.list(1, 6, () => random.pick([0x78, 0x30, 0x31, 0x32, 0x41, 0x42, 0x141])));
  const glyphs = [...codes].map((code) => {
    const [columns, rows, left, bottom] = hasOneBox ? sharedBox : box();
    const bitmap = random.list(rows, rows, () =>
      columns ? `${(random.bits() & random.bits() & 255 & -random.int(0, 1)).toString(16).padStart(2, '0')}\n` : '00\n',
    );
    const width = isMonospaced ? 8 : random.int(-3, 9) || 1;
    return `STARTCHAR ${code < 128 ? String.fromCharCode(code) : 'Lslash'}\nENCODING ${code}\nSWIDTH 0 0\nDWIDTH ${width} 0\nBBX ${columns} ${rows} ${left} ${bottom}\nBITMAP\n${bitmap.join('')}ENDCHAR\n`;
  });
  const extra = random.pick(['NOTE "a"', 'DEFAULT_CHAR 65', 'WEIGHT 3', 'RESOLUTION_X 90', 'X_HEIGHT 4']);
  const head = `STARTFONT 2.1\nFONT ${name}\nSIZE 10 ${random.pick([75, 100])} 100\nFONTBOUNDINGBOX 8 10 0 -2\n`;
  return `${head}STARTPROPERTIES 3\nFONT_ASCENT 8\nFONT_DESCENT 2\n${extra}\nENDPROPERTIES\nCHARS ${codes.size}\n${glyphs.join('')}ENDFONT\n`;
}

test("every one of Debian's fonts loads, and each bundled one agrees with it", () => {
  const bundled = new FontPath();
  const names = new Set(bundled.list('*', 0xffff));
  let compared = 0;
  for (const folder of SYSTEM_FONT_PATH) {
    for (const file of readdirSync(folder).filter((name) => name.endsWith('.pcf.gz'))) {
      const font = parseFontFile(readFileSync(join(folder, file)), file);
      const codes = codesOf(font);
      const sample = Array.from({ length: 12 }, (_, i) => codes[Math.floor(((i + 1) * (codes.length - 1)) / 12)]);
      const expected = observable(font, sample);
      const packed = names.has(font.name.toLowerCase()) ? bundled.open(font.name) : undefined;
      if (!packed || /JISX0208|KSC5601|GB2312/i.test(font.name)) continue;
      expect(observable(packed, sample), file).toEqual(expected);
      compared++;
    }
  }
  expect(compared).toBeGreaterThan(600);
});

test.each([
  ['the same font path', SYSTEM_FONT_PATH, ['-u']],
  ['the same font path', SYSTEM_FONT_PATH, ['-u', '-fn', '-*-*-*-*-*-*-*-*-*-*-*-*-*-*']],
  ['the same font path', SYSTEM_FONT_PATH, ['-ll', '*-75-75-*-iso8859-2', '*-12-*-iso8859-1', 'olglyph-10']],
  ['the bundled fonts', undefined, ['-lll', '-o', 'fixed', 'cursor', '*symbol*-120-*', '*times-bold-i*']],
])('with %s, xlsfonts prints what it does on Xvfb (%#)', async (_, fontPath, flags) => {
  const [theirs, ours] = await outputs([xvfb.display, await startXstill(fontPath)], ['xlsfonts', ...flags]);
  expect(theirs.length).toBeGreaterThan(500);
  expect(ours).toEqual(theirs);
});

test.each(['C', 'C.UTF-8'])("the bundled fonts give Xvfb's font sets in the %s locale", async (LC_ALL) => {
  const probe = compileC(fileURLToPath(new URL('fixtures/font-set.c', import.meta.url)), ['-lX11']);
  const patterns = [
    '-*-*-*-R-*-*-*-120-*-*-*-*,*',
    '-*-*-*-R-*-*-*-120-*-*-*-*-*-*,*',
    'fixed',
    '8x13',
    '*',
    '-misc-fixed-*-*-*-*-14-*',
    '-*-helvetica-medium-r-*-*-12-*,*',
    '-*-*-medium-r-normal--16-*',
    '-*-*-medium-r-normal--24-*',
  ];
  const [theirs, ours] = await outputs([xvfb.display, await startXstill(undefined)], [probe, ...patterns], { LC_ALL });
  expect(theirs.length).toBeGreaterThan(3 * patterns.length);
  expect(ours).toEqual(theirs);
});

test('random BDF fonts have the metrics and properties that Xvfb works out', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'xstill-bdf-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const names = Array.from({ length: 300 }, (_, i) => `random${i}`);
  for (const name of names) writeFileSync(join(folder, `${name}.bdf`), randomBdf(new Random(name), name));
  writeFileSync(join(folder, 'fonts.dir'), `${names.length}\n${names.map((name) => `${name}.bdf ${name}\n`).join('')}`);
  const real = await startXvfb({ fontPath: [folder] });
  onTestFinished(() => real.stop());
  const [theirs, ours] = await outputs(
    [real.display, await startXstill([folder])],
    ['xlsfonts', '-lll', '-fn', 'random*'],
  );
  expect(theirs.filter((line) => line.startsWith('name:'))).toHaveLength(names.length);
  expect(ours).toEqual(theirs);
});
