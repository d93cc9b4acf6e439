import { describe, expect, test } from 'vitest';
import { compareImages } from '../../src/snapshot/compare.js';
import { dotted, formOf, solid, widget } from './pictures.js';

const white = solid(100, 40);
const twoDots = dotted(white, [3, 2], [10, 7, [250, 255, 255, 255]]);
const pixelAt = (image, x, y) => [...image.data.subarray((y * image.width + x) * 4).subarray(0, 4)];

describe('exact comparison', () => {
  test('gives the count, the box and the largest difference', () => {
    const comparison = compareImages(white, twoDots);
    expect(comparison).toMatchObject({
      matches: false,
      pixels: 2,
      largest: 255,
      box: { x: 3, y: 2, width: 8, height: 6 },
    });
    expect(comparison.message).toBe(
      '2 pixels differ (0.05%) in the box 8x6+3+2; the largest colour difference is 255 of 255',
    );
    expect(pixelAt(comparison.diffImage(), 10, 7)).toEqual([255, 0, 0, 255]);
    expect(pixelAt(comparison.diffImage(), 0, 0)).toEqual([255, 255, 255, 255]);
  });

  test('tells gray75 from gray85, and one step of alpha', () => {
    expect(compareImages(solid(2, 2, [191, 191, 191, 255]), solid(2, 2, [217, 217, 217, 255])).pixels).toBe(4);
    expect(compareImages(white, dotted(white, [0, 0, [255, 255, 255, 254]]))).toMatchObject({
      matches: false,
      largest: 1,
    });
  });

  test('a wholly transparent pixel has no colour', () => {
    expect(compareImages(solid(1, 1, [9, 9, 9, 0]), solid(1, 1, [0, 0, 0, 0])).matches).toBe(true);
  });

  test('a size change is never forgiven, and its diff is padded', () => {
    const clear = [0, 0, 0, 0];
    const options = { maxRatio: 1, threshold: 1, mask: [{ x: 0, y: 0, width: 9, height: 9 }] };
    const comparison = compareImages(solid(4, 2, clear), solid(3, 5, clear), options);
    expect(comparison).toMatchObject({ matches: false, pixels: 2 + 9 });
    expect(comparison.message).toContain('the size changed from 4x2 to 3x5');
    expect(comparison.diffImage()).toMatchObject({ width: 4, height: 5 });
  });
});

describe('tolerances', () => {
  test.each([
    [{ maxPixels: 2 }, 'forgave 2 pixels within the tolerance of 2 pixels'],
    [{ maxRatio: 0.0005 }, 'forgave 2 pixels within the tolerance of 0.05%'],
    [
      { threshold: 0.1, mask: [{ x: -5, y: 0, width: 9, height: 3 }] },
      'forgave 1 pixel under a mask, 1 pixel within the threshold 0.1',
    ],
  ])('%j passes and says so', (options, message) => {
    expect(compareImages(white, twoDots, options)).toMatchObject({ matches: true, message });
  });

  test.each([
    { maxPixels: 1 },
    { maxRatio: 0.00049 },
    { maxPixels: 9, maxRatio: 0 },
    { threshold: 0.1 },
    { mask: [{ x: 3, y: 2, width: 7, height: 6 }] },
  ])('%j is not enough', (options) => {
    expect(compareImages(white, twoDots, options).matches).toBe(false);
  });

  test.each([{ maxPixels: -1 }, { maxRatio: 5 }, { threshold: Number.NaN }, { mask: 'ok' }, { mask: [{ x: 1 }] }])(
    '%j is refused',
    (options) => expect(() => compareImages(white, white, options as object)).toThrow(/must be/),
  );

  test('a widget is masked where it was and where it is', () => {
    const was = dotted(solid(100, 40, undefined, formOf(widget('clock', [0, 0, 5, 5]))), [1, 1]);
    const now = dotted(solid(100, 40, undefined, formOf(widget('clock', [50, 0, 5, 5]))), [51, 1]);
    expect(compareImages(was, now, { mask: ['form.clock'] }).message).toBe('forgave 2 pixels under a mask');
    expect(() => compareImages(was, now, { mask: ['clok'] })).toThrow('did you mean "clock"?');
  });
});

describe('explanations', () => {
  const ok = widget('ok', [4, 4, 20, 17], { text: 'OK', look: { background: 'white' } });
  const changes = (was, now, dot: [number, number] = [10, 10]) =>
    compareImages(solid(100, 40, undefined, was), dotted(solid(100, 40, undefined, now), dot)).changes;

  test.each([
    [{ x: 8, text: 'Okay' }, 'form.ok moved 4 px right; its label changed from OK to Okay'],
    [{ x: 3, y: 2, width: 30 }, 'form.ok moved 1 px left, 2 px up and grew from 20x17 to 30x17'],
    [
      { look: { background: 'light blue', font: 'fixed' } },
      'form.ok: its background changed from white to "light blue"',
    ],
    [{ text: 'a\nb' }, 'form.ok: its label changed from OK to "a\\nb"'],
    [{}, 'form.ok differs in 1 pixel'],
  ])('%j', (change, sentence) => {
    expect(changes(formOf(ok), formOf({ ...ok, ...change }))).toEqual([sentence]);
  });

  test('new and lost widgets are named without their children', () => {
    const box = widget('box', [0, 0, 50, 30], { class: 'Box', children: [widget('inner', [0, 0, 5, 5])] });
    expect(changes(formOf(ok), formOf(box))).toEqual(['form.box (Box) is new', 'form.ok (Command) is gone']);
  });

  test('children that move with their parent are not named', () => {
    const box = (x) => widget('box', [x, 0, 50, 30], { children: [widget('inner', [x + 2, 2, 20, 20])] });
    expect(changes(formOf(box(0)), formOf(box(3)))).toEqual(['form.box moved 3 px right']);
  });

  test('a golden without a layout still gets the widget named', () => {
    expect(changes(undefined, formOf(ok))).toEqual(['form.ok differs in 1 pixel']);
    expect(changes(undefined, formOf(ok), [90, 30])).toEqual(['form differs in 1 pixel']);
  });

  test('a long text is cut down to where it changed', () => {
    const withText = (word) => formOf({ ...ok, text: `${'a '.repeat(500)}${word}${' z'.repeat(500)}` });
    expect(changes(withText('old'), withText('new'))[0]).toMatch(/^.{30,50}"….{20}old.{37}…" to "….{20}new.{37}…"$/);
  });
});
