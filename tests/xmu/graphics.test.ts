import { describe, expect, test } from 'vitest';
import * as xmu from '../../src/xmu/index.js';
import { Project } from '../support/project.js';
import { BLACK, colorAt, WHITE } from '../support/widgets.js';
import { DOT_XBM, open, rows } from './support.js';

function drawn(width, height, values, draw) {
  const { display } = open();
  const sheet = display.createPixmap(width, height);
  draw(display, sheet.id, display.createGc(sheet.id, { foreground: 1, ...values }));
  return rows(display, sheet);
}

describe('rounded rectangles', () => {
  const outline = (values, ...box) =>
    drawn(12, 9, values, (...target) => xmu.XmuDrawRoundedRectangle(...target, ...box));
  const filled = (values, ...box) =>
    drawn(12, 9, values, (...target) => xmu.XmuFillRoundedRectangle(...target, ...box));

  test('an outline has its corners inside ew by eh', () => {
    const picture = outline({}, 0, 0, 11, 8, 3, 3);
    expect([picture[0], picture[4], picture[8]]).toEqual(['001111111100', '100000000001', '001111111100']);
  });

  test("an outline has the context's line attributes", () => {
    expect(outline({ lineWidth: 3 }, 1, 1, 9, 6, 2, 2)[4]).toBe('111000000111');
  });

  test('a corner larger than half a side is square', () => {
    expect(filled({}, 0, 0, 12, 9, 7, 5)).toEqual(Array(9).fill('1'.repeat(12)));
  });

  test("a fill ignores the context's arc mode, and leaves it as it was", () => {
    expect(filled({ arcMode: 0 }, 0, 0, 12, 9, 4, 4)).toEqual(filled({ arcMode: 1 }, 0, 0, 12, 9, 4, 4));
    expect(filled({}, 0, 0, 12, 9, 4, 4)[0]).toMatch(/^0+1+0+$/);
    const chordAfter = (width) =>
      drawn(12, 9, { arcMode: 0 }, (display, sheet, gc) => {
        if (width) xmu.XmuFillRoundedRectangle(display, sheet, gc, 50, 50, width, 9, 2, 2);
        display.fillArcs(sheet, gc, [0, 0, 12, 9, 0, 90 * 64]);
      });
    expect(chordAfter(9)).toEqual(chordAfter(0));
  });
});

test('the logo is centred in its box, and the rest of the box has the background', () => {
  const picture = drawn(28, 20, {}, (display, sheet, gc) =>
    xmu.XmuDrawLogo(display, sheet, gc, display.createGc(sheet, { foreground: 2 }), 1, 0, 26, 20),
  );
  expect(picture.every((row) => /^0222[12]{20}2220$/.test(row))).toBe(true);
  expect(picture[0]).toBe('0222111112222222222222212220');
});

test('a stipple is shared, and lasts until its last release', () => {
  const { display } = open();
  const stipple = xmu.XmuCreateStippledPixmap(display, 7, 3, 8);
  expect([stipple.depth, ...rows(display, stipple)]).toEqual([8, '37', '73']);
  expect(xmu.XmuCreateStippledPixmap(display, 7, 3, 8)).toBe(stipple);
  expect(xmu.XmuCreateStippledPixmap(display, 3, 7, 8)).not.toBe(stipple);
  xmu.XmuReleaseStippledPixmap(display, stipple);
  expect(rows(display, stipple)).toHaveLength(2);
  xmu.XmuReleaseStippledPixmap(display, stipple);
  expect(() => rows(display, stipple)).toThrow(xmu.XError);
});

describe('bitmaps', () => {
  const DOT = { status: xmu.BitmapSuccess, width: 3, height: 2, data: Uint8Array.of(2, 5), x_hot: 1, y_hot: 0 };

  test('are read from text and from files, with the statuses of XReadBitmapFile', () => {
    const project = new Project({ dot: DOT_XBM, bad: 'no' });
    expect(xmu.XmuReadBitmapData(DOT_XBM)).toEqual(DOT);
    expect(xmu.XmuReadBitmapData(DOT_XBM.replace(/.*hot.*\n/g, ''))).toMatchObject({ x_hot: -1, y_hot: -1 });
    expect(xmu.XmuReadBitmapDataFromFile(project.path('dot'))).toEqual(DOT);
    expect(xmu.XmuReadBitmapDataFromFile(project.path('none')).status).toBe(xmu.BitmapOpenFailed);
    expect(xmu.XmuReadBitmapDataFromFile(project.path('bad'))).toEqual({
      status: xmu.BitmapFileInvalid,
      message: expect.stringContaining('bad:1'),
    });
  });

  test('are located by an absolute name or on bitmapFilePath, and can be coloured', () => {
    const project = new Project({ 'icons/dot': DOT_XBM });
    const { display } = open({ resources: `*BitmapFilePath: /nowhere:${project.path('icons')}` });
    const found = xmu.XmuLocateBitmapFile(display, 'dot');
    expect(found).toMatchObject({ srcname: project.path('icons/dot'), width: 3, height: 2, xhot: 1, yhot: 0 });
    expect(rows(display, found.pixmap)).toEqual(['010', '101']);
    expect(xmu.XmuLocateBitmapFile(open().display, found.srcname).width).toBe(3);
    expect(xmu.XmuLocateBitmapFile(display, 'absent')).toBeNull();

    const pixmap = xmu.XmuCreatePixmapFromBitmap(display, display.root, found.pixmap, 3, 2, 24, 8, 4);
    expect([pixmap.depth, ...rows(display, pixmap)]).toEqual([24, '484', '848']);
  });
});

test.for([
  [xmu.XmuShapeRectangle, [WHITE, WHITE, WHITE]],
  [xmu.XmuShapeRoundedRectangle, [BLACK, WHITE, WHITE]],
  [xmu.XmuShapeOval, [BLACK, BLACK, WHITE]],
  [xmu.XmuShapeEllipse, [BLACK, BLACK, BLACK]],
])('a widget is reshaped to %s, and stays where it is', ([style, colors]) => {
  const { screen } = open();
  const child = { class: 'Core', name: 'shaped', x: 5, y: 5, width: 100, height: 40, borderWidth: 0 };
  screen.mount({ class: 'Composite', width: 110, height: 50, background: 'black', children: [child] });
  const widget = screen.widget('shaped');
  expect(xmu.XmuReshapeWidget(widget, style, 6, 6)).toBe(true);
  expect([1, 5, 16].map((x) => colorAt(screen, 'shaped', x, x === 1 ? 1 : 3))).toEqual(colors);
  expect([widget.x, widget.y]).toEqual([5, 5]);
  expect(xmu.XmuReshapeWidget(widget, 'star')).toBe(false);
});
