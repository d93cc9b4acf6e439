import { expect, test } from 'vitest';
import { Grip, Scrollbar } from '../../../src/kits/xaw3d/index.js';
import { colorAt, geometry, mounted } from '../../support/widgets.js';

const KIT = { kit: 'xaw3d' };

test('a button sinks while it is held, and calls back', () => {
  let calls = 0;
  const spec = { class: 'Command', name: 'ok', background: 'gray50', beNiceToColormap: false, callback: () => calls++ };
  const { screen } = mounted(spec, KIT);
  const edges = () => [colorAt(screen, 'ok', 9, 0), colorAt(screen, 'ok', 9, 16)];
  const [light, dark] = edges();
  expect(light > '#7f7f7f' && dark < '#7f7f7f').toBe(true);
  screen.press('ok');
  expect(edges()).toEqual([dark, light]);
  screen.release();
  expect([edges(), calls]).toEqual([[light, dark], 1]);
});

test('a List takes the height of its rows at once, and keeps a width that it is given', () => {
  const list = { class: 'List', name: 'l', list: ['a', 'bb', 'c'] };
  expect(geometry(mounted(list, KIT).screen, 'l')).toBe('40x34+0+0');
  expect(geometry(mounted({ ...list, width: 50 }, KIT).screen, 'l')).toBe('50x34+0+0');
});

test("a Viewport frames its opening, and its scrollbars are the kit's", () => {
  const children = [{ class: 'Simple', width: 200, height: 200 }];
  const { screen } = mounted(
    { class: 'Viewport', width: 100, height: 80, allowVert: true, allowHoriz: true, children },
    KIT,
  );
  const parts = ['threeD', 'clip', 'vertical'].map((name) => geometry(screen, name));
  expect(parts).toEqual(['84x64+16+16', '80x60+18+18', '14x64+0+16']);
  expect(screen.widget('vertical')).toBeInstanceOf(Scrollbar);
});

test("a Paned's grips are the kit's", () => {
  const { screen } = mounted({ class: 'Paned', children: [{ class: 'Label' }, { class: 'Label' }] }, KIT);
  expect(screen.widget('grip')).toBeInstanceOf(Grip);
});

test("a Form's rounding adds up over resizes, where Athena's does not", () => {
  const places = ['xaw', 'xaw3d'].map((kit) => {
    const { screen } = mounted({ class: 'Form', children: [{ class: 'Label', name: 'a' }] }, { kit });
    for (const width of [41, 24]) screen.resize({ width, height: 27 });
    return screen.widget('a').x;
  });
  expect(places).toEqual([4, 3]);
});

test('a menu that is taller than the screen scrolls under the pointer', () => {
  const chosen = [];
  const callback = ({ name }) => chosen.push(name);
  const children = Array.from({ length: 14 }, (_, index) => ({ class: 'SmeBSB', name: `e${index}`, callback }));
  const { screen } = mounted(
    { class: 'MenuButton', name: 'b', popups: [{ class: 'SimpleMenu', name: 'menu', children }] },
    KIT,
  );
  screen.press('b');
  expect(screen.widget('menu').height).toBe(240);
  for (const x of [10, 11, 12]) screen.move({ x, y: 236 });
  screen.release('e13');
  expect(chosen).toEqual(['e13']);
});
