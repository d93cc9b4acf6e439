import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { start } from './program.js';

function inRow(sx, widgets) {
  for (const [index, widget] of widgets.entries())
    if (index > 0) sx.SetWidgetPos(widget, sx.PLACE_RIGHT, widgets[index - 1]);
  return widgets;
}

test('a button calls back with itself and its data, unless it is inactive', () => {
  const { sx, screen, show, calls } = start();
  const button = sx.MakeButton('Go', (...args) => calls.push(args), 7);
  show();
  screen.click(button);
  sx.SetWidgetState(button, sx.FALSE);
  screen.click(button);
  expect([calls.length, calls[0][0] === button, calls[0][1], sx.GetWidgetState(button)]).toEqual([1, true, 7, 0]);
});

test('a toggle stays set, and calls back at each change only', () => {
  const { sx, screen, show, calls } = start();
  const toggle = sx.MakeToggle(
    'Bold',
    sx.TRUE,
    null,
    (widget, data) => calls.push(`${data} ${sx.GetToggleState(widget)}`),
    'd',
  );
  show();
  screen.click(toggle);
  screen.click(toggle);
  sx.SetToggleState(toggle, sx.TRUE);
  sx.SetToggleState(toggle, sx.FALSE);
  sx.SetToggleState(toggle, sx.FALSE);
  expect(calls).toEqual(['d 0', 'd 1', 'd 0']);
});

test('in a radio group the toggle that goes off is called first, and all may be off', () => {
  const { sx, screen, show, calls } = start();
  const report = (widget, name) => calls.push(`${name}${sx.GetToggleState(widget)}`);
  const a = sx.MakeToggle('A', sx.TRUE, null, report, 'a');
  const [, b, c] = inRow(sx, [
    a,
    sx.MakeToggle('B', sx.FALSE, a, report, 'b'),
    sx.MakeToggle('C', sx.FALSE, a, report, 'c'),
  ]);
  show();
  screen.click(c);
  sx.SetToggleState(b, sx.TRUE);
  sx.SetToggleState(c, sx.FALSE);
  screen.click(b);
  sx.SetToggleState(a, sx.TRUE);
  sx.SetToggleState(a, sx.FALSE);
  expect(calls.join(' ')).toBe('a0 c1 c0 b1 b0 a1 a0');
});

test('a menu lists its items downwards, and calls back the one that is chosen', () => {
  const { sx, screen, show, calls, logger } = start();
  const menu = sx.MakeMenu('File');
  const [open, quit] = ['Open', 'Quit'].map((name) => sx.MakeMenuItem(menu, name, logger(name), name.length));
  show();
  screen.press(menu);
  expect(screen.locate(quit).y).toBe(screen.locate(open).y + screen.locate(open).height);
  screen.release(quit);
  screen.click(menu);
  screen.click(open);
  screen.click(menu);
  screen.key('Escape');
  expect(calls).toEqual([
    ['Quit', 4],
    ['Open', 4],
  ]);
  expect(screen.widget('menu').poppedUp).toBe(false);
  expect(() => sx.MakeMenuItem(open, 'x')).toThrow('MakeMenuItem needs a MenuButton, not a SmeBSB');
});

test('a check mark stands left of the text; the menu has one background, and each item its colour and font', () => {
  const { sx, screen, show, seen } = start();
  const menu = sx.MakeMenu('View');
  const [grid, ruler] = ['Grid', 'Ruler'].map((name) => sx.MakeMenuItem(menu, name));
  show();
  sx.SetMenuItemChecked(grid, sx.TRUE);
  sx.SetFgColor(grid, sx.RED);
  sx.SetBgColor(ruler, sx.YELLOW);
  sx.SetWidgetFont(ruler, sx.GetFont('10x20'));
  screen.press(menu);
  expect([sx.GetMenuItemChecked(grid), sx.GetMenuItemChecked(ruler), seen(grid, 5, 14)]).toEqual([1, 0, 'ff0000']);
  expect([sx.GetBgColor(grid), sx.GetFgColor(ruler)]).toEqual([sx.YELLOW, sx.BLACK]);
  expect([grid, ruler].map((item) => sx.TextWidth(sx.GetWidgetFont(item), 'ab'))).toEqual([14, 20]);
  sx.SetMenuItemChecked(grid, sx.FALSE);
  expect([sx.GetMenuItemChecked(grid), seen(grid, 5, 14)]).toEqual([0, 'ffff00']);
});

test('widgets show bitmaps, pixmaps, labels and borders', () => {
  const { sx, show, seen } = start();
  const [toggle, label, button] = inRow(sx, [sx.MakeToggle(null, 0), sx.MakeLabel('x'), sx.MakeButton(' ')]);
  sx.SetWidgetBitmap(toggle, Array(8).fill(0xff), 8, 8);
  sx.SetWidgetPixmap(button, ['30 20 1 1', 'o c LimeGreen', ...Array(20).fill('o'.repeat(30)), null]);
  sx.SetLabel(label, 'abc');
  sx.SetWidgetSize(label, 0, 40);
  show();
  sx.SetFgColor(toggle, sx.BLUE);
  sx.SetBorderColor(label, sx.RED);
  expect([seen(toggle, 7, 5), seen(label, -1, 0), seen(button, 15, 10)]).toEqual(['0000ff', 'ff0000', '32cd32']);
  expect([label, button].map(sx.GetWidgetSize)).toEqual([
    { width: 29, height: 40 },
    { width: 30, height: 20 },
  ]);
  expect(() => sx.SetWidgetBitmap(toggle, [1], 8, 8)).toThrow('8x8 takes 8 values, not 1');
});

test('fonts are found by name', () => {
  const { sx } = start();
  const font = sx.GetFont('9x15');
  expect([sx.FontHeight(font), sx.TextWidth(font, 'four'), sx.GetFont('nope'), sx.GetWidgetFont(sx.GetForm())]).toEqual(
    [15, 36, null, null],
  );
  sx.FreeFont(font);
  expect(sx.FontHeight(sx.GetFont('9x15'))).toBe(15);
  expect(() => sx.FontHeight(null)).toThrow('FontHeight needs a font');
});

test('an entry takes the focus at a click, and calls back at Return', () => {
  const { sx, screen, show, calls, logger } = start();
  const [entry, other] = inRow(sx, [sx.MakeStringEntry('ab', 100, logger('entry'), 1), sx.MakeStringEntry(null, 100)]);
  show();
  sx.HILIGHT = sx.RED;
  screen.click(entry);
  screen.move(other);
  screen.type('c\n');
  sx.SetStringEntry(entry, 'x');
  screen.type('y');
  expect([calls, sx.GetStringEntry(entry), sx.GetFgColor(entry)]).toEqual([[['entry', 'abc', 1]], 'xy', sx.RED]);
  screen.click(other);
  expect([entry, other].map(sx.GetFgColor)).toEqual([sx.BLACK, sx.RED]);
});

test('a text widget shows a string or a file, and can be locked', () => {
  const { sx, screen, show } = start({ folder: fileURLToPath(new URL('.', import.meta.url)) });
  const text = sx.MakeTextWidget('program.ts', sx.EDIT_FILE, sx.NO_MODIFY, 200, 100);
  show();
  expect(sx.GetTextWidgetText(text)).toMatch(/^import/);
  sx.SetTextWidgetText(text, 'one two', sx.EDIT_STRING);
  screen.move(text);
  screen.type('x');
  sx.SetTextEditable(text, sx.CAN_MODIFY);
  sx.SetTextWidgetPosition(text, 3);
  screen.type(',');
  expect(sx.GetTextWidgetText(text)).toBe('one, two');
  sx.SetTextWidgetText(text, 'missing.txt', sx.EDIT_FILE);
  expect([sx.GetTextWidgetText(text), screen.warnings.join()]).toEqual(['', expect.stringContaining('missing.txt')]);
});

test.each(['MakeHorizScrollbar', 'MakeVertScrollbar'])('%s reports values from 0 to max', (make) => {
  const { sx, screen, show } = start();
  const values = [];
  const bar = sx[make](200, (_, value) => values.push(Math.round(value)));
  show();
  sx.SetScrollbar(bar, 50, 80, 20);
  sx.SetThumbBitmap(bar, [0xff], 8, 1);
  screen.click(bar);
  screen.click({ widget: bar, button: 3, count: 2 });
  sx.SetScrollbarDirection(-1);
  sx.SetScrollbarStep(bar, 0.05);
  screen.click(bar);
  screen.press({ widget: bar, x: 1, y: 1, button: 2 });
  screen.release({ x: 600, y: 600, button: 2 });
  expect(values).toEqual([40, 50, 60, 65, 0, 80]);
  expect(bar.get('thumb').width).toBe(8);
});

test('a list reports the item that is clicked', () => {
  const { sx, screen, show, calls, logger } = start();
  const list = sx.MakeScrollList(['one', 'two', null], 80, 80, logger('list'), 9);
  show();
  const current = [sx.GetCurrentListItem(list)];
  screen.click({ text: 'two' });
  current.push(sx.GetCurrentListItem(list));
  sx.ChangeScrollList(list, ['a', 'b', 'c']);
  current.push(sx.GetCurrentListItem(list));
  sx.SetCurrentListItem(list, 2);
  expect([...current, sx.GetCurrentListItem(list), calls]).toEqual([-1, 1, -1, 2, [['list', 'two', 1, 9]]]);
});

test('forms group widgets, and attached edges keep their distance', () => {
  const { sx, screen, show } = start();
  const top = sx.GetForm();
  const left = sx.MakeForm(sx.TOP_LEVEL_FORM);
  const inner = sx.MakeLabel('inner');
  const right = sx.MakeForm(sx.TOP_LEVEL_FORM, sx.PLACE_RIGHT, left, sx.NO_CARE, null);
  sx.MakeLabel('more');
  sx.SetForm(sx.TOP_LEVEL_FORM);
  const button = sx.MakeButton('OK');
  sx.SetWidgetPos(button, sx.PLACE_UNDER, left, sx.NO_CARE, null);
  for (const edge of [sx.LEFT_EDGE, sx.RIGHT_EDGE]) sx.AttachEdge(button, edge, sx.ATTACH_RIGHT);
  show();
  expect([inner.parent === left, button.parent === top, right.x, button.y]).toEqual([
    true,
    true,
    left.width + 10,
    left.height + 10,
  ]);
  const { x, width } = button;
  screen.resize({ width: top.width + 50, height: top.height });
  expect([button.x, button.width]).toEqual([x + 50, width]);
  expect(() => sx.SetWidgetPos(button, sx.PLACE_UNDER, null)).toThrow('SetWidgetPos needs a widget, not null');
  expect(() => sx.AttachEdge(button, 9, 0)).toThrow('AttachEdge takes an edge');
});

test.each(['press', 'click'])('a menu that a %s opened closes when a second button is let go above it', (open) => {
  const { sx, screen, show } = start();
  const menu = sx.MakeMenu('File');
  sx.MakeMenuItem(menu, 'Open');
  show();
  screen[open](menu);
  screen.press({ button: 2 });
  screen.release({ button: 2 });
  expect(screen.widget('menu').poppedUp).toBe(false);
});
