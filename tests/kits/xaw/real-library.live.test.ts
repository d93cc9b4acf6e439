import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openScreen } from '../../../src/index.js';
import { compareImages } from '../../../src/snapshot/compare.js';
import { readText } from '../../../src/support/text.js';
import { parseTranslations } from '../../../src/xt/translations/parse.js';
import { compareProgram } from '../../../tools/programs/compare.js';
import { testGeneratedScenes } from '../../support/generated-scenes.js';

const APP_DEFAULTS = '/etc/X11/app-defaults';

testGeneratedScenes('xaw', 80);

test("xcalc's widget tree with Debian's resource file matches the real xcalc", async () => {
  const { real } = await compareProgram({ argv: ['xcalc'] });
  const screen = openScreen({
    application: { name: 'xcalc', class: 'XCalc' },
    resourceFiles: [`${APP_DEFAULTS}/XCalc`],
  });
  const flag = (name) => ({
    class: 'Label',
    name,
    borderWidth: 0,
    mappedWhenManaged: name === 'DEG' || name === 'DEC',
  });
  const flags = ['INV', 'DEG', 'RAD', 'GRAD', 'P', 'HEX', 'DEC', 'OCT'].map(flag);
  const display = {
    class: 'Form',
    name: 'screen',
    children: [flag('M'), { class: 'Toggle', name: 'LCD', borderWidth: 0, justify: 'right' }, ...flags],
  };
  const buttons = Array.from({ length: 55 }, (_, index) => ({ class: 'Command', name: `button${index + 1}` }));
  screen.mount({
    class: 'Form',
    name: 'ti',
    children: [{ class: 'Form', name: 'bevel', children: [display] }, ...buttons],
  });
  screen.set('LCD', { label: '0' });
  expect(compareImages(real, screen.capture({ area: 'screen' })).pixels).toBe(0);
});

test("the translation tables in Debian's resource files parse", () => {
  const text = readdirSync(APP_DEFAULTS).map((file) => readText(`${APP_DEFAULTS}/${file}`).replaceAll('\\\n', ''));
  const tables = [...text.join('\n').matchAll(/^[^!\n:]*(?:translations|accelerators):(.*)/gim)];
  const readEscapes = (value) => value.replace(/\\(.)/g, (_, next) => (next === 'n' ? '\n' : next));
  const productions = tables.flatMap(([, value]) => parseTranslations(readEscapes(value)).productions);
  expect(productions.length).toBeGreaterThan(500);
});
