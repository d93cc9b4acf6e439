// Rules of the real Xaw3dxft that its manual does not give.
import { expect, test } from 'vitest';
import { BLACK, colorAt, geometry, mounted, WHITE } from '../../support/widgets.js';

const MARK = 'golden/xaw/mark.xbm';
const screenOf = (spec, options = {}) => mounted(spec, { kit: 'xaw3d', ...options }).screen;

function menuOf(children, options) {
  return screenOf(
    { class: 'MenuButton', name: 'b', popups: [{ class: 'SimpleMenu', name: 'menu', children }] },
    options,
  );
}

const entries = (count) => Array.from({ length: count }, (_, index) => ({ class: 'SmeBSB', name: `e${index}` }));

test("a left bitmap that is taller than the text decides a button's height", () => {
  const screen = screenOf({ class: 'Toggle', name: 't', height: 26, font: '5x7', leftBitmap: `./${MARK}` });
  expect(screen.widget('t').height).toBe(14);
});

test('a List in a Paned takes the height of its rows', () => {
  const screen = screenOf({ class: 'Paned', children: [{ class: 'List', name: 'w1', height: 115 }] });
  expect(geometry(screen, 'w1')).toBe('22x19+0+0');
});

test('a List that needed a scrollbar keeps its height when its Viewport widens', () => {
  const children = [{ class: 'List', name: 'l', list: Array(12).fill('gamma ray') }];
  const screen = screenOf({ class: 'Viewport', allowVert: true, children });
  screen.resize({ width: 386, height: 43 });
  expect(screen.widget('l').height).toBe(184);
});

test("a squeezed Viewport's frame takes what the bar leaves", () => {
  const children = [{ class: 'Simple', width: 50, height: 200 }];
  const screen = screenOf({ class: 'Viewport', allowVert: true, width: 20, height: 100, children });
  expect(geometry(screen, 'threeD')).toBe('4x100+16+0');
});

test('a window that is thinner than its shadow is exposed without the lower half', () => {
  const colors = { beNiceToColormap: false, topShadowPixel: 'red', bottomShadowPixel: 'blue' };
  const screen = screenOf({
    class: 'Form',
    children: [{ class: 'ThreeD', name: 't', width: 1, height: 1, ...colors }],
  });
  expect(colorAt(screen, 't', 0, 0)).toBe('#ff0000');
});

test("a Panner's outline keeps its width when lineWidth is set", () => {
  const screen = screenOf({ class: 'Panner', name: 'p', canvasWidth: 500, canvasHeight: 500 });
  screen.set('p', { lineWidth: 3 });
  expect([3, 4, 5].map((x) => colorAt(screen, 'p', x, 20))).toEqual([WHITE, BLACK, WHITE]);
});

test("a StripChart's divisions run into the shadow after a new scale", () => {
  const screen = screenOf({ class: 'StripChart', name: 's', highlight: 'red' });
  screen.set('s', { minScale: 4 });
  expect([118, 119].map((x) => colorAt(screen, 's', x, 31) === '#ff0000')).toEqual([true, false]);
});

test('a new vertSpace reaches an entry too late for its menu', () => {
  const screen = menuOf(entries(1));
  screen.set('e0', { vertSpace: 48 });
  screen.press('b');
  expect([screen.widget('e0').height, screen.widget('menu').height]).toEqual([23, 24]);
});

test('a tall menu draws an entry under its arrow, and outgrows the screen at its next layout', () => {
  const screen = menuOf([{ class: 'SmeLine', lineWidth: 17 }, ...entries(14)]);
  screen.press('b');
  const column = Array.from({ length: 9 }, (_, y) => colorAt(screen, 'menu', 6, 223 + y));
  expect([screen.widget('menu').height, column.includes(BLACK)]).toEqual([240, true]);
  screen.release();
  screen.set('e0', { leftMargin: 11 });
  expect(screen.widget('menu').height).toBe(301);
});

const TEXT = { class: 'AsciiText', name: 't', string: 'a\nb\nc\ndd' };

test.each([
  [109, 4],
  [90, 0],
])('a click on the last line of a text %i high shows it from %i', (height, top) => {
  const screen = screenOf({ ...TEXT, height });
  screen.click({ widget: 't', x: 50, y: 54 });
  expect(screen.widget('t').displayPosition).toBe(top);
});

test('a drag below a text with rows to spare ends in its first line', () => {
  const screen = screenOf({ ...TEXT, string: 'first\nb', height: 109 });
  screen.press({ widget: 't', x: 4, y: 8 });
  screen.move({ widget: 't', x: 17, y: 130 });
  expect(screen.widget('t').selection).toEqual({ from: 0, to: 2 });
});

test('a caret on the row above a horizontal bar scrolls the text', () => {
  const screen = screenOf({ ...TEXT, height: 74, scrollHorizontal: 'always' });
  screen.press({ widget: 't', x: 4, y: 50 });
  expect(screen.widget('t').displayPosition).toBe(2);
});

test('a key that leaves the caret where it is does not scroll to it', () => {
  const screen = screenOf({ ...TEXT, height: 35, displayPosition: 4 });
  screen.move('t');
  screen.key('ctrl+a');
  expect(screen.widget('t').displayPosition).toBe(4);
});

test("a text's scrollbar stays inside it, and is full if no row fits", () => {
  const spec = { ...TEXT, height: 20, font: '10x20', scrollVertical: 'always' };
  const bar = screenOf(spec, { resources: '*Scrollbar.borderWidth: 3' }).widget('vScrollbar');
  expect([bar.x, bar.y, bar.shown]).toEqual([0, 0, 1]);
});

test('a resize brings the scrollbars that a text needs before it has a window', () => {
  const screen = screenOf({ class: 'Simple', width: 9, height: 9 });
  const shell = screen.app.create(screen.app.classNamed('TransientShell'), 'later', screen.app.shells[0]);
  const values = { string: TEXT.string, height: 99, scrollVertical: 'whenNeeded' };
  const text = screen.app.create(screen.app.classNamed('AsciiText'), 't', shell, values);
  text.set({ height: 30 });
  expect([text.window, text.view.verticalBar?.name]).toEqual([0, 'vScrollbar']);
});

test('a drag extends the selection though the press did not begin one', () => {
  const screen = screenOf({ ...TEXT, string: 'first', translations: '#override\n<ButtonPress>: no-op()' });
  screen.click({ widget: 't', x: 17, y: 8 });
  expect(screen.widget('t').selection).toEqual({ from: 0, to: 2 });
});

test('a kill in the middle of a drag leaves the highlight, and one after it does not', () => {
  const screen = screenOf({ ...TEXT, string: 'first second', editType: 'edit' });
  const text = screen.widget('t');
  screen.press({ widget: 't', x: 5, y: 8 });
  screen.move({ widget: 't', x: 17, y: 8 });
  screen.key('ctrl+d');
  expect(text.selection).toEqual({ from: 0, to: 2 });
  screen.release();
  screen.key('ctrl+d');
  expect(text.selection).toEqual({ from: 2, to: 2 });
});
