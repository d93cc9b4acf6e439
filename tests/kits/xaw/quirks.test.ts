// Rules that libXaw 1.0.14 was seen to follow, with the figures that it gave.
import { describe, expect, test } from 'vitest';
import { BLACK, colorAt, geometry, mounted, picture, WHITE } from '../../support/widgets.js';

const RED = '#ff0000';
const ALL_RED = { resources: '*displayList: fg red;fill-rect 0,0,-0,-0' };
const cover = (x, y) => [
  { class: 'TransientShell', name: 'cover', x, y, children: [{ class: 'Simple', width: 20, height: 11 }] },
];

describe('over a display list', () => {
  test.each([
    { class: 'Label', label: 'abc' },
    { class: 'List', list: ['abc'], forceColumns: true, defaultColumns: 1 },
  ])('a $class draws its text again after an exposure beside it', (spec) => {
    const { screen } = mounted({ ...spec, width: 100, height: 100, popups: cover(75, 85) }, ALL_RED);
    const before = picture(screen);
    screen.popup('cover');
    screen.popdown('cover');
    expect(picture(screen) === before).toBe(true);
  });

  test('a button draws its text again with its highlight', () => {
    const { screen } = mounted({ class: 'Command', name: 'ok' }, ALL_RED);
    const before = picture(screen);
    screen.move('ok');
    expect(picture(screen) === before).toBe(true);
  });

  test('a text clears the cell of its caret, and after an exposure two characters there and below', () => {
    const spec = { class: 'AsciiText', name: 'text', string: '    \n    ', height: 100, popups: cover(70, 80) };
    const { screen } = mounted(spec, ALL_RED);
    screen.popup('cover');
    screen.popdown('cover');
    const colors = [4, 10, 16].map((x) => colorAt(screen, 'text', x, 20));
    expect([colorAt(screen, 'text', 4, 8), ...colors]).toEqual([WHITE, WHITE, WHITE, RED]);
  });

  test('a Panner that allows its slider off first clears a slider in its corner', () => {
    const sizes = { canvasWidth: 500, canvasHeight: 500, sliderWidth: 100, sliderHeight: 100 };
    const { screen } = mounted({ class: 'Panner', name: 'map', allowOff: true, ...sizes }, ALL_RED);
    expect([3, 2].map((at) => colorAt(screen, 'map', at, at))).toEqual([WHITE, RED]);
  });
});

test("a Panner's outline keeps its width until the shadow's colour changes", () => {
  const sizes = { canvasWidth: 500, canvasHeight: 500, sliderWidth: 200, sliderHeight: 200 };
  const { screen } = mounted({ class: 'Panner', name: 'map', shadowColor: 'red', ...sizes });
  screen.set('map', { lineWidth: 3 });
  expect(colorAt(screen, 'map', 3, 10)).toBe(WHITE);
  screen.set('map', { shadowColor: 'blue' });
  expect(colorAt(screen, 'map', 3, 10)).toBe('#0000ff');
});

test('a Toggle that starts set and insensitive greys its border with its reversed background', () => {
  const { screen } = mounted({
    class: 'Box',
    children: [{ class: 'Toggle', name: 'on', state: true, sensitive: false }],
  });
  expect([0, 1].map((x) => colorAt(screen, 'on', x, -1))).toEqual([BLACK, BLACK]);
});

describe('menus taller than their room', () => {
  test.each([
    [26, { rowHeight: 12 }, 13],
    [23, { rowHeight: 13, label: 'title' }, 11],
    [40, { rowHeight: 15 }, 10],
    [9, { rowHeight: 17, height: 106 }, 6],
  ])('%i entries with %o have %i in the first column', (count, values, expected) => {
    const children = Array.from({ length: count }, (_, index) => ({ class: 'SmeBSB', name: `e${index}` }));
    const popups = [{ class: 'SimpleMenu', name: 'menu', ...values, children }];
    const { screen } = mounted({ class: 'MenuButton', name: 'open', popups }, { height: 300 });
    screen.press('open');
    expect(children.filter(({ name }) => screen.widget(name).x === 0)).toHaveLength(expected);
  });
});

describe('layouts', () => {
  const inViewport = (child, values = {}) => mounted({ class: 'Viewport', ...values, children: [child] }).screen;

  test('a Dialog that was stretched stays so when it gets an icon', () => {
    const children = [
      { class: 'Label', name: 'l' },
      { class: 'Command', name: 'c' },
    ];
    const { screen } = mounted({ class: 'Dialog', name: 'ask', label: 'abc', children }, { folder: 'golden/xaw' });
    screen.resize({ width: 200, height: 150 });
    screen.set('ask', { icon: './mark.xbm' });
    expect([geometry(screen, 'icon'), screen.widget('c').y]).toEqual(['20x14+4+12', 190]);
  });

  test('a Viewport in a Paned fits a child that grew before realization', () => {
    const children = [{ class: 'Dialog', name: 'ask' }];
    const { screen } = mounted({
      class: 'Paned',
      children: [{ class: 'Viewport', allowHoriz: true, forceBars: true, children }],
    });
    expect([geometry(screen, 'ask'), geometry(screen, 'label')]).toEqual(['46x10+0+0', '38x5+4+2']);
  });

  test.each([{ allowHoriz: true }, { class: 'Porthole' }])(
    'a Paned with only a height gets its width from %o',
    (parent) => {
      const paned = { class: 'Paned', name: 'panes', height: 56, children: [{ class: 'Label', width: 159 }] };
      expect(geometry(inViewport(paned, { width: 155, ...parent }), 'panes')).toBe('155x56+0+0');
    },
  );

  test.each(['Box', 'Paned'])('a %s in a Viewport that cannot scroll keeps a child from growing', (parent) => {
    const child = { class: 'Label', name: 'w3', ...(parent === 'Paned' && { allowResize: true }) };
    const screen = inViewport({ class: parent, children: [child] });
    const before = geometry(screen, 'w3');
    screen.set('w3', parent === 'Box' ? { width: 40, height: 30 } : { height: 93 });
    expect(geometry(screen, 'w3')).toBe(before);
  });
});

describe('a text', () => {
  test('selects nothing for a drag that began outside it', () => {
    const { screen } = mounted({ class: 'Box', children: [{ class: 'AsciiText', name: 'text', string: 'abcdef' }] });
    screen.press({ x: 2, y: 2 });
    screen.move({ widget: 'text', x: 28, y: 8 });
    screen.release();
    expect(screen.widget('text', 'AsciiText').selection).toEqual({ from: 0, to: 0 });
  });

  test('shows no caret once it is too low for a row', () => {
    const { screen } = mounted({ class: 'AsciiText', name: 'text' });
    screen.resize({ width: 100, height: 16 });
    expect(colorAt(screen, 'text', 2, 2)).toBe(WHITE);
  });

  test('keeps through an edit the rows of a height that was refused', () => {
    const text = { class: 'AsciiText', name: 'text', string: 'one\ntwo', editType: 'edit', min: 40 };
    const { screen } = mounted({ class: 'Paned', children: [text] });
    screen.set('text', { background: 'gray60', height: 31 });
    screen.move('text');
    screen.type('x');
    expect(screen.widget('text').describe().text).toBe('xone\n');
  });
});
