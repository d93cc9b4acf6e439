import { expect, test } from 'vitest';
import { start, startDrawing } from './program.js';

test('each draw area has its own colour, width, mode and font', () => {
  const { sx, show } = start();
  const [first, second] = [sx.MakeDrawArea(30, 30), sx.MakeDrawArea(50, 20)];
  const label = sx.MakeLabel('no area');
  sx.SetWidgetPos(second, sx.PLACE_RIGHT, first);
  sx.SetWidgetPos(label, sx.PLACE_UNDER, first);
  show();
  sx.SetDrawArea(first);
  sx.SetColor(sx.RED);
  sx.SetLineWidth(5);
  sx.SetDrawMode(sx.GXnoop);
  sx.SetWidgetFont(first, sx.GetFont('9x15'));
  sx.SetDrawArea(second);
  sx.SetDrawArea(label);
  expect(sx.GetDrawAreaSize()).toEqual({ width: 50, height: 20 });
  sx.DrawLine(0, 5, 20, 5);
  expect([...sx.GetImage(3, 4, 1, 3)]).toEqual([sx.WHITE, sx.BLACK, sx.WHITE]);
  expect([first, second].map((area) => sx.FontHeight(sx.GetWidgetFont(area)))).toEqual([15, 13]);
  sx.SetDrawArea(first);
  sx.DrawLine(0, 5, 20, 5);
  expect(sx.GetPixel(3, 5)).toBe(sx.WHITE);
  sx.SetDrawMode(sx.GXcopy);
  sx.DrawLine(0, 5, 20, 5);
  expect([sx.GetPixel(3, 3), sx.GetFgColor(first)]).toEqual([sx.RED, sx.RED]);
});

test('drawing before ShowDisplay has no effect', () => {
  const { sx, show } = start();
  sx.SetDrawArea(sx.MakeDrawArea(9, 9));
  sx.DrawFilledBox(0, 0, 9, 9);
  show();
  expect(sx.GetPixel(4, 4)).toBe(sx.WHITE);
});

test('pixels, lines, polylines and polygons start at the top left', () => {
  const { sx, sketch } = startDrawing();
  sx.DrawPixel(0, 0);
  sx.DrawLine(2, 0, 4, 0);
  sx.DrawPolyline(
    [
      { x: 0, y: 2 },
      { x: 0, y: 3 },
      { x: 2, y: 3 },
      { x: 9, y: 9 },
    ],
    3,
  );
  sx.DrawFilledPolygon(
    [
      { x: 4, y: 2 },
      { x: 7, y: 2 },
      { x: 4, y: 5 },
    ],
    3,
  );
  expect(sketch(7, 5)).toEqual(['#.###..', '.......', '#...###', '###.##.', '....#..']);
  expect(() => sx.DrawPolyline([{ x: 0, y: 0 }], 2)).toThrow('2 points are to be drawn, but the list has 1');
});

test('a box reaches its far corner, and a filled one stops short of it', () => {
  const { sx, sketch } = startDrawing();
  sx.DrawBox(0, 0, 2, 2);
  sx.DrawFilledBox(4, 0, 2, 2);
  expect(sketch(7, 3)).toEqual(['###.##.', '#.#.##.', '###....']);
});

test.each(['DrawBox', 'DrawFilledBox', 'DrawArc', 'DrawFilledArc'])('%s takes negative sizes', (call) => {
  const [upright, flipped] = [
    [5, 8, 20, 12],
    [25, 20, -20, -12],
  ].map((box) => {
    const { sx, sketch } = startDrawing();
    sx[call](...box, 30, 200);
    return sketch(30, 30);
  });
  expect(upright.join('')).toContain('#');
  expect(flipped).toEqual(upright);
});

test('an arc starts at one angle and goes on for the other, in degrees', () => {
  const { sx } = startDrawing();
  sx.DrawFilledArc(0, 0, 40, 40, 90, 90);
  expect(
    [
      [12, 12],
      [28, 12],
      [12, 28],
    ].map(([x, y]) => sx.GetPixel(x, y)),
  ).toEqual([sx.BLACK, sx.WHITE, sx.WHITE]);
});

test('lines can be dashed', () => {
  const { sx, sketch } = startDrawing();
  sx.SetLineStyle(sx.LineOnOffDash);
  sx.DrawLine(0, 0, 20, 0);
  expect(sketch(12, 1)).toEqual(['####....####']);
  expect(() => sx.SetLineStyle(7)).toThrow('7 is no line style');
});

test('text stands on its baseline, on a box of the background colour', () => {
  const { sx, area, screen } = startDrawing();
  sx.SetBgColor(area, sx.YELLOW);
  sx.SetFgColor(area, sx.RED);
  sx.DrawText('L', 10, 20);
  expect([19, 20, 22].map((y) => sx.GetPixel(11, y))).toEqual([sx.RED, sx.YELLOW, sx.WHITE]);
  sx.DrawText('☃', 0, 0);
  expect(screen.warnings.join()).toContain('☃');
});

test.each(['ClearDisplay', 'ClearDrawArea'])('%s clears to the background that was last set', (call) => {
  const { sx, area } = startDrawing();
  sx.SetBgColor(area, sx.BLUE);
  expect(sx.GetPixel(1, 1)).toBe(sx.WHITE);
  sx[call]();
  expect([sx.GetPixel(1, 1), sx.GetBgColor(area)]).toEqual([sx.BLUE, sx.BLUE]);
});

test('each GX mode combines the bits as X says', () => {
  const { sx } = startDrawing();
  const modes =
    'clear and andReverse copy andInverted noop xor or nor equiv invert orReverse copyInverted orInverted nand set';
  const tables = modes.split(' ').map((mode) => {
    sx.SetDrawMode(sx.GXcopy);
    sx.SetColor(0b0101);
    sx.DrawPixel(0, 0);
    sx.SetDrawMode(sx[`GX${mode}`]);
    sx.SetColor(0b0011);
    sx.DrawPixel(0, 0);
    return sx.GetPixel(0, 0) & 0b1111;
  });
  // With these operands the result spells the mode's own truth table.
  expect(tables).toEqual([...Array(16).keys()]);
  expect(() => sx.SetDrawMode(99)).toThrow('99 is no drawing mode');
});

test('SANE_XOR draws in the true colour on the background, and drawing again restores everything', () => {
  const { sx, sketch } = startDrawing();
  sx.SetColor(sx.GREEN);
  sx.DrawFilledBox(0, 0, 2, 1);
  sx.SetDrawMode(sx.SANE_XOR);
  sx.SetColor(sx.RED);
  sx.DrawLine(1, 0, 3, 0);
  expect(sx.GetPixel(3, 0)).toBe(sx.RED);
  sx.DrawLine(1, 0, 3, 0);
  expect([sketch(4, 1), sx.GetPixel(1, 0)]).toEqual([['##..'], sx.GREEN]);
  sx.SetDrawMode(sx.GXxor);
  sx.DrawPixel(3, 0);
  expect(sx.GetPixel(3, 0)).toBe(sx.WHITE ^ sx.RED);
});

test.each([8, 24])('an image comes back as it was drawn, with no padding, at depth %i', (depth) => {
  const { sx } = startDrawing({ depth });
  const image = [sx.RED, sx.GREEN, sx.BLUE, sx.YELLOW, sx.BLACK, sx.WHITE];
  sx.DrawImage(image, 5, 6, 3, 2);
  expect(sx.GetImage(5, 6, 3, 2)).toEqual((depth === 8 ? Uint8Array : Uint32Array).from(image));
  expect(sx.GetImage([], 5, 7, 2, 1)).toEqual([sx.YELLOW, sx.BLACK]);
  expect(() => sx.DrawImage(image, 0, 0, 3, 3)).toThrow('3x3 takes 9 values, not 6');
});

test('reading outside the area is a BadMatch', () => {
  const { sx } = startDrawing();
  expect(sx.GetImage(0, 0, 40, 40)).toHaveLength(1600);
  expect(() => sx.GetImage(0, 0, 41, 40)).toThrow('BadMatch');
  expect(() => sx.GetPixel(-1, 0)).toThrow('BadMatch');
});

test('a bitmap is drawn in the foreground and background', () => {
  const { sx, sketch } = startDrawing();
  sx.DrawFilledBox(0, 0, 5, 2);
  sx.DrawBitmap([0b001, 0b110], 1, 0, 3, 2);
  expect(sketch(5, 2)).toEqual(['##..#', '#.###']);
});

test.each([
  [1, 0, ['#####', '#...#', '###.#']],
  [-1, 0, ['#####', '#.#.#', '#.###']],
  [0, 1, ['#####', '#####', '#...#']],
  [0, -1, ['#####', '#...#', '##..#']],
  [1, 1, ['#####', '###.#', '#...#']],
  [-1, -1, ['#####', '#...#', '###.#']],
  [-9, 0, ['#####', '#...#', '#...#']],
])('ScrollDrawArea by %i, %i moves only the box, and clears what it uncovers', (dx, dy, expected) => {
  const { sx, sketch } = startDrawing();
  sx.DrawBitmap([0b11111, 0b10011, 0b11111], 0, 0, 5, 3);
  sx.ScrollDrawArea(dx, dy, 1, 1, 3, 2);
  expect(sketch(5, 3)).toEqual(expected);
});

test("an area's callbacks get its events and its data, with that area current", () => {
  const { sx, screen, show, calls, logger } = start();
  const widget = sx.MakeDrawArea(30, 20, logger('redisplay'), 'data');
  sx.SetWidgetPos(sx.MakeDrawArea(50, 50), sx.PLACE_UNDER, widget);
  for (const name of ['ButtonUp', 'Keypress', 'MouseMotion', 'Enter', 'Leave'])
    sx[`Set${name}CB`](widget, logger(name));
  sx.SetButtonDownCB(widget, (_, button) => calls.push(['down', button, sx.GetDrawAreaSize().width]));
  show();
  screen.click({ widget, x: 3, y: 4, button: 3 });
  screen.type('H');
  sx.SetMouseMotionCB(widget, null);
  screen.move({ widget, x: 5, y: 5 });
  screen.move({ widget, x: 5, y: 40 });
  expect(calls.map((call) => call.join(' '))).toEqual([
    'redisplay 30 20 data',
    'Enter 3 4 data',
    'MouseMotion 3 4 data',
    'down 3 30',
    'ButtonUp 3 3 4 data',
    'Keypress Shift_L 0 data',
    'Keypress H 0 data',
    'Keypress H 1 data',
    'Keypress Shift_L 1 data',
    'Leave 5 40 data',
  ]);
  screen.resize({ width: 120, height: 168 });
  expect(calls).toContainEqual(['redisplay', ...Object.values(sx.GetWidgetSize(widget)), 'data']);
  expect(sx.GetWidgetSize(widget).width).toBeGreaterThan(30);
});

test('entering and leaving an area leave the current one as it is', () => {
  const { sx, screen, show } = start();
  const [crossed, current] = [sx.MakeDrawArea(30, 20), sx.MakeDrawArea(50, 50)];
  sx.SetWidgetPos(current, sx.PLACE_UNDER, crossed);
  const widths = [];
  const noteWidth = () => widths.push(sx.GetDrawAreaSize().width);
  sx.SetEnterCB(crossed, noteWidth);
  sx.SetLeaveCB(crossed, noteWidth);
  show();
  sx.SetDrawArea(current);
  screen.move(crossed);
  sx.SetDrawArea(current);
  screen.move({ x: 300, y: 300 });
  expect(widths).toEqual([50, 50]);
});

test('backing store keeps a picture that another window covers', () => {
  const { sx, area } = startDrawing();
  expect(sx.TurnOnBackingStore(area)).toBe(1);
  sx.DrawPixel(3, 3);
  sx.MakeWindow('cover', sx.SAME_DISPLAY, sx.NONEXCLUSIVE_WINDOW);
  sx.MakeLabel('cover');
  sx.ShowDisplay();
  sx.CloseWindow();
  expect(sx.GetPixel(3, 3)).toBe(sx.BLACK);
});
