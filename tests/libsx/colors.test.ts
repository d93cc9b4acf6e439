import { expect, test } from 'vitest';
import { libsx } from '../../src/libsx/index.js';
import { openScreen } from '../../src/screen/screen.js';
import { startDrawing } from './program.js';

test.each([8, 24])('standard, named and RGB colours show at depth %i', (depth) => {
  const { sx, area, seen } = startDrawing({ depth });
  const colors = [
    sx.RED,
    sx.GREEN,
    sx.BLUE,
    sx.YELLOW,
    sx.BLACK,
    sx.WHITE,
    sx.GetNamedColor('peach puff'),
    sx.GetRGBColor(0, 128, 255),
  ];
  sx.DrawImage(colors, 0, 0, 8, 1);
  // As in the real library, GetRGBColor comes out one step darker.
  expect(colors.map((_, x) => seen(area, x, 0)).join(' ')).toBe(
    'ff0000 00ff00 0000ff ffff00 000000 ffffff ffdab9 007ffe',
  );
  expect(sx.GetNamedColor('no such colour')).toBe(-1);
  expect(() => sx.SetColor('red')).toThrow("SetColor needs a colour's number");
});

test('changing a private cell recolours what is drawn', () => {
  const { sx, area, seen } = startDrawing({ depth: 8 });
  const cell = sx.GetPrivateColor();
  sx.SetPrivateColor(cell, 17, 33, 49);
  sx.SetColor(cell);
  sx.DrawPixel(0, 0);
  expect(seen(area, 0, 0)).toBe('102030');
  sx.SetPrivateColor(cell, 0, 0, 129);
  expect(seen(area, 0, 0)).toBe('000080');
  sx.FreePrivateColor(cell);
  expect(() => sx.SetPrivateColor(cell, 0, 0, 0)).toThrow('no cell from GetPrivateColor');
});

test('a full colormap gives -1, and freed colours make room', () => {
  const { sx } = startDrawing({ depth: 8 });
  const cells = Array.from({ length: 256 }, () => sx.GetPrivateColor());
  expect([cells.at(-1), sx.GetRGBColor(1, 2, 3)]).toEqual([-1, -1]);
  sx.FreeStandardColors();
  sx.FreePrivateColor(cells[0]);
  expect(sx.GetRGBColor(1, 2, 3)).toBe(cells[0]);
});

test('a colormap of its own recolours the screen until it is freed', () => {
  const { sx, area, seen } = startDrawing({ depth: 8 });
  sx.DrawImage([64, 253, 2, sx.RED], 0, 0, 4, 1);
  expect(sx.GetAllColors()).toBe(sx.TRUE);
  const shown = [sx.GREY_SCALE_1, sx.GREY_SCALE_2, sx.RAINBOW_1, sx.RAINBOW_2].map((palette) => {
    sx.SetColorMap(palette);
    return `${seen(area, 0, 0)} ${seen(area, 1, 0)}`;
  });
  expect(shown).toEqual(['414141 ff0000', '3f3f3f fcfcfc', '3f40ff fcbbe5', '3fff40 fce5bb']);
  sx.SetMyColorMap(3, [0, 0, 17], [0, 0, 33], [0, 0, 49]);
  expect([seen(area, 2, 0), seen(area, 0, 0)]).toEqual(['102030', '3fff40']);
  expect(() => sx.SetMyColorMap(3, [0], [0], [0])).toThrow('all three parts');
  sx.FreeAllColors();
  expect(seen(area, 3, 0)).toBe('ff0000');
});

test('a deeper screen has no cells to take', () => {
  const { sx, screen } = startDrawing();
  expect([sx.GetPrivateColor(), sx.GetAllColors()]).toEqual([-1, sx.FALSE]);
  sx.SetColorMap(sx.RAINBOW_1);
  expect(screen.warnings).toEqual(['SetColorMap has no effect: it needs a screen of depth 8']);
});

test("a text's frame takes its cells before the text's own colour does", () => {
  const screen = openScreen({ depth: 8 });
  const sx = libsx(screen);
  sx.OpenDisplay(['demo', '-fg', 'navy']);
  const text = sx.MakeTextWidget('x', 0, 0, 98, 66);
  // The real library's pixel. It would be 73 if the text came first.
  expect(sx.GetFgColor(text)).toBe(75);
});
