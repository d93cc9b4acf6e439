import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { startDrawing } from './program.js';

const folder = mkdtempSync(join(tmpdir(), 'xstill-libsx-'));
mkdirSync(join(folder, 'sub'));
for (const file of ['alpha.txt', 'beta.c', '.dot.txt', 'sub/inner.txt']) writeFileSync(join(folder, file), '');
afterAll(() => rmSync(folder, { recursive: true }));

test.each([
  ['GetYesNo', 'Yes', 1],
  ['GetYesNo', 'No', 0],
  ['GetOkay', 'Okay', 1],
  ['GetTriState', 'Yes', 1],
  ['GetTriState', 'No', 0],
  ['GetTriState', 'Cancel', -1],
  ['GetString', 'Okay', 'start'],
  ['GetString', 'Cancel', null],
  ['GetLongString', 'Okay', 'start'],
  ['GetLongString', 'Cancel', null],
  ['GetText', 'Okay', 'start'],
  ['GetText', 'Cancel', null],
])('%s answers %s with %s, and leaves', async (call, text, expected) => {
  const { sx, screen, pixels } = startDrawing({}, 300);
  const before = pixels();
  const answer = sx[call]('Well?', 'start', 200, 80);
  expect(pixels()).not.toBe(before);
  screen.click({ text });
  expect([await answer, pixels() === before, sx.GetDrawAreaSize().width]).toEqual([expected, true, 300]);
});

test('GetString can be edited, and Return accepts', async () => {
  const { sx, screen } = startDrawing();
  const answer = sx.GetString('Name?', 'Ad');
  screen.move('value');
  screen.type('a\n');
  expect(await answer).toBe('Ada');
});

test('the prompts take their words and colours from the variables', async () => {
  const { sx, screen } = startDrawing();
  sx.SX_Dialog[sx.MAIN_DIAL] = 'Oui';
  sx.BUTTONBG = sx.YELLOW;
  const answer = sx.GetYesNo('Alors?');
  expect(sx.GetBgColor(screen.widget('Oui'))).toBe(sx.YELLOW);
  screen.click('Oui');
  expect([await answer, sx.SX_Dialog.length]).toEqual([1, sx.NUM_DIAL]);
});

test('GetFile filters, hides, enters folders and answers with a path', async () => {
  const { sx, screen } = startDrawing({ folder });
  const listed = () => screen.widget('list').get('list').join(' ');
  sx.SetFreqFilter('*.t*t');
  const answer = sx.GetFile('Pick', '.', null, null);
  expect(listed()).toBe('../ .dot.txt alpha.txt sub/');
  screen.click(screen.widget('FileRequestor.form').children.find((child) => child.label === '.'));
  expect(listed()).toBe('../ alpha.txt sub/');
  screen.click({ text: 'sub/', count: 2 });
  screen.click({ text: 'inner.txt' });
  screen.click({ text: 'Ok' });
  expect(await answer).toBe(join(folder, 'sub/inner.txt'));
  expect(await sx.GetFile('Pick', 'no/such/folder')).toBe(null);
});

test("a double click goes to GetFile's callback, and the prompt stays", async () => {
  const { sx, screen, calls, logger } = startDrawing();
  const answer = sx.GetFile('Pick', folder, logger('file'), 5);
  screen.click({ text: 'beta.c', count: 2 });
  screen.click({ text: 'Cancel' });
  expect([calls, await answer]).toEqual([[['file', `${folder}/`, join(folder, 'beta.c'), 5]], null]);
});

test.each([
  ['skyblue', 0, '#87CEEB'],
  ['135,206,235', 1, 'SkyBlue'],
  ['#87ceec', 1, '#87CEEC'],
  ['#87ceec', 2, 'SkyBlue'],
])('SelectColor gives %s in form %i as %s', async (initial, output, expected) => {
  const { sx, screen } = startDrawing();
  const answer = sx.SelectColor(initial, output);
  screen.click({ text: 'Accept' });
  expect(await answer).toBe(expected);
});

test('SelectColor changes models, takes a colour from its list, and calls back', async () => {
  const { sx, screen, calls } = startDrawing({ depth: 8 });
  const answer = sx.SelectColor(
    'red',
    1,
    'Try',
    (_, { r, h, m, data }) => calls.push([r, h, m, data].map(Math.round)),
    4,
  );
  const buttons = screen.widget('ColorSelector.form').children.filter((child) => child.className === 'Command');
  screen.click({ widget: buttons[0], count: 2 });
  screen.click(buttons.at(-1));
  screen.click({ text: 'Linen' });
  screen.click({ text: 'Best match' });
  expect(screen.widget('list').get('list')[1]).toMatch(/Linen +100.00 %/);
  screen.click({ text: 'Accept' });
  expect([buttons[0].label, calls, await answer]).toEqual(['CMYK', [[255, 0, 100, 4]], 'Linen']);
});

test('GrabPixel reads the colour under the next click', async () => {
  const { sx, screen, area } = startDrawing();
  sx.SetColor(sx.GetNamedColor('#102030'));
  sx.DrawPixel(3, 3);
  const answer = sx.GrabPixel('%r,%g,%b');
  screen.click({ widget: area, x: 3, y: 3 });
  expect(await answer).toBe('16,32,48');
});
