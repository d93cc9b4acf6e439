import { expect, it } from 'vitest';
import { Image, openScreen } from '../../../src/index.js';
import { Scale } from '../../../src/kits/xaw/scale.js';
import { Project } from '../../support/project.js';
import { pixelAt } from '../../support/scenes.js';

/** Four by two, with the top left and bottom right pixels set. */
const bitmap = () => ({ width: 4, height: 2, depth: 1, pixels: Uint32Array.of(1, 0, 0, 0, 0, 0, 0, 1) });

function scale(values = {}, options = {}) {
  const screen = openScreen({ width: 200, height: 200, resources: '*allowShellResize: true', ...options });
  const widget = screen.mount({ class: Scale, name: 'scale', image: bitmap(), ...values });
  const rows = () => {
    const image = screen.capture({ crop: 'scale' });
    return Array.from({ length: image.height }, (_, y) =>
      Array.from({ length: image.width }, (_, x) => (pixelAt(image, x, y) === 'ffffffff' ? '.' : '#')).join(''),
    );
  };
  return { screen, widget, rows };
}

it('has the documented defaults', () => {
  expect(scale({ image: null }).widget).toMatchObject({
    ...{
      aspectRatio: 1,
      autoscale: true,
      bufferSize: 1024,
      foreground: 0,
      gravity: 'forget',
      image: null,
      exponent: -3,
    },
    ...{
      internalWidth: 2,
      internalHeight: 2,
      pasteBuffer: false,
      precision: Math.fround(0.001),
      proportional: true,
      resize: true,
      scaleX: 1,
      scaleY: 1,
    },
  });
});

it.each([1, 1024])('enlarges a bitmap inside its margins, with a buffer of %i', (bufferSize) => {
  const { rows } = scale({ scaleX: 2, internalWidth: 1, internalHeight: 0, bufferSize });
  expect(rows()).toEqual(['.##.......', '.##.......', '.......##.', '.......##.']);
});

it.each([
  [{}, 10, 10],
  [{ proportional: false }, 10.25, 10],
  [{ aspectRatio: 0.5 }, 10.25, 5.125],
  [{ proportional: false, precision: 1 }, 10, 10],
  [{ proportional: false, exponent: -1 }, 10.2, 10],
  [{ precision: 3 }, 9, 9],
  [{ autoscale: false }, 1, 1],
])('fits a resized window with %j', (values, scaleX, scaleY) => {
  const { screen, widget } = scale(values);
  screen.resize({ width: 45, height: 24 });
  expect(widget).toMatchObject({ scaleX, scaleY });
});

it('floors given factors to the precision, and refuses those that are not positive', () => {
  expect(scale({ scaleX: 2.99, scaleY: 1.6, precision: 0.5, proportional: false }).widget).toMatchObject({
    scaleX: 2.5,
    scaleY: 1.5,
  });
  for (const name of ['scaleX', 'scaleY', 'precision', 'aspectRatio'])
    expect(() => scale({ [name]: 0 })).toThrow('above 0');
});

it.each([
  ['forget', 20, 8, 9],
  ['NorthWestGravity', 20, 2, 2],
  ['southEast', 20, 14, 16],
  ['north', 20, 8, 2],
  ['northWest', 4, 0, 1],
  ['east', 3, -1, 0],
])('places the image by gravity %s in a window of %i', (gravity, size, x, y) => {
  expect(scale({ gravity, width: size, height: size, autoscale: false }).widget.imageRect).toEqual({
    x,
    y,
    width: 4,
    height: 2,
  });
});

it('keeps its factors for a new image by resizing, or else only if the image fits', () => {
  const larger = { width: 8, height: 4, depth: 1, pixels: new Uint32Array(32) };
  const [free, fixed] = [true, false].map((resize) => scale({ scaleX: 4, resize }).widget);
  for (const widget of [free, fixed]) widget.set({ image: larger });
  expect(free).toMatchObject({ width: 36, scaleX: 4 });
  expect(fixed).toMatchObject({ width: 20, scaleX: 2 });
  fixed.set({ image: bitmap() });
  expect(fixed.scaleX).toBe(2);
});

it('keeps a copy of the image', () => {
  const image = bitmap();
  const { widget } = scale({ image });
  image.pixels.fill(0);
  expect(widget.image).toEqual(bitmap());
});

it.each([
  ['a.xbm', '#define a_width 2\n#define a_height 1\nstatic char a_bits[] = { 0x01 };', '0000ffff'],
  ['a.xpm', '/* XPM */\nstatic char *a[] = {"2 1 2 1", "r c red", ". c None", "r."};', 'ff0000ff'],
  ['a.png', new Image(2, 1, Uint8Array.of(255, 0, 0, 255, 0, 0, 0, 0)).toPng(), 'ff0000ff'],
])('shows %s, using the foreground for a bitmap alone', (image, contents, ink) => {
  const { screen } = scale(
    { image, scaleX: 3, foreground: 'blue', background: 'green' },
    { folder: new Project({ [image]: contents }).root },
  );
  const picture = screen.capture({ crop: 'scale' });
  expect([pixelAt(picture, 4, 4), pixelAt(picture, 5, 4)]).toEqual([ink, '00ff00ff']);
});

it('highlights and calls back when selected, and pastes into another application', () => {
  let calls = 0;
  const { screen, widget, rows } = scale({ callback: () => calls++ });
  const app = screen.openApplication({ kit: screen.app.kit });
  const shell = app.create(app.kit.ApplicationShell, 'other', undefined, { x: 100 });
  const other = shell.add(Scale, 'copy', { width: 20, height: 20 });
  shell.realize();
  screen.click('scale');
  expect([calls, widget.pasteBuffer, rows()[0]]).toEqual([1, true, '########']);
  screen.click({ widget: 'copy', button: 2 });
  expect(other.image).toEqual(bitmap());
  screen.click('copy');
  expect([widget.pasteBuffer, other.pasteBuffer, rows()[0]]).toEqual([false, true, '........']);
  expect(() => widget.set({ pasteBuffer: true })).toThrow('can only be read');
});
