import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { colorAt, mounted, picture } from '../../support/widgets.js';

/** The canvas is 200 pixels square in the panner, and the slider 20 by 40. */
function panner(values = {}) {
  const reports = [];
  const { screen } = mounted(
    {
      class: 'Box',
      children: [
        {
          class: 'Panner',
          name: 'p',
          ...{
            canvasWidth: 400,
            canvasHeight: 400,
            defaultScale: 50,
            sliderWidth: 40,
            sliderHeight: 80,
            sliderX: 100,
            sliderY: 100,
          },
          reportCallback: (_panner, report) => reports.push(report),
          ...values,
        },
      ],
    },
    { resources: '*allowShellResize: true', folder: fileURLToPath(new URL('../../../golden/xaw', import.meta.url)) },
  );
  const widget = screen.widget('p', 'Panner');
  const at = (x, y) => ({ widget: 'p', x, y });
  return { screen, reports, widget, at, slider: () => [widget.sliderX, widget.sliderY] };
}

test('is defaultScale percent of the canvas, with internalSpace around it', () => {
  expect(panner().widget).toMatchObject({
    width: 208,
    height: 208,
    allowOff: false,
    rubberBand: false,
    shadowThickness: 2,
  });
  expect(panner({ defaultScale: undefined, internalSpace: 1 }).widget.width).toBe(34);
});

test('follows a new canvas size only with resize', () => {
  const widths = [true, false].map((resize) => {
    const { widget } = panner({ resize });
    widget.set({ canvasWidth: 200 });
    return widget.width;
  });
  expect(widths).toEqual([108, 208]);
});

test('draws the slider, its shadow and the canvas in their colours', () => {
  const { screen, widget } = panner({
    foreground: 'red',
    shadowColor: 'blue',
    shadowThickness: 3,
    backgroundStipple: './mark.xbm',
  });
  widget.set({ sliderX: 0, sliderY: 0 });
  expect([colorAt(screen, 'p', 10, 10), colorAt(screen, 'p', 26, 20)]).toEqual(['#ff0000', '#0000ff']);
  const canvas = Array.from({ length: 12 }, (_, x) => colorAt(screen, 'p', 100 + x, 104));
  expect(new Set(canvas)).toEqual(new Set(['#0000ff', '#ffffff']));
});

test('reports the slider and the canvas at each step of a drag', () => {
  const { screen, reports, at } = panner();
  screen.press(at(60, 60));
  screen.move(at(70, 60));
  screen.move(at(70, 80));
  screen.release();
  const sizes = { sliderWidth: 40, sliderHeight: 80, canvasWidth: 400, canvasHeight: 400 };
  expect(reports).toEqual([
    { sliderX: 120, sliderY: 100, ...sizes },
    { sliderX: 120, sliderY: 140, ...sizes },
  ]);
});

test('with rubberBand only an outline moves, lineWidth wide, until the release', () => {
  const { screen, reports, at, slider } = panner({ rubberBand: true, lineWidth: 3 });
  screen.press(at(60, 60));
  screen.move(at(110, 110));
  expect([reports.length, slider()]).toEqual([0, [100, 100]]);
  expect([102, 103, 105, 106].map((x) => colorAt(screen, 'p', x, 120))).toEqual([
    '#ffffff',
    '#000000',
    '#000000',
    '#ffffff',
  ]);
  screen.release();
  expect([reports.length, slider()]).toEqual([1, [200, 200]]);
});

test.each([false, true])('button 2 aborts a drag and restores the slider (rubberBand %s)', (rubberBand) => {
  const { screen, widget, at, slider } = panner({ rubberBand });
  widget.set({ shadowThickness: 3 });
  const before = picture(screen);
  screen.press(at(60, 60));
  screen.move(at(110, 110));
  screen.click({ button: 2 });
  screen.move(at(150, 150));
  screen.release();
  expect(slider()).toEqual([100, 100]);
  expect(picture(screen) === before).toBe(true);
});

test('the slider stops at the edges, unless allowOff', () => {
  const ends = [false, true].map((allowOff) => {
    const { screen, at, slider } = panner({ allowOff });
    screen.press(at(60, 60));
    screen.release(at(0, 207));
    return slider();
  });
  expect(ends).toEqual([
    [0, 319],
    [-19, 393],
  ]);
});

test.each([
  ['space', 140, 180],
  ['Delete', 60, 20],
  ['BackSpace', 60, 20],
  ['Left', 80, 100],
  ['Right', 120, 100],
  ['Up', 100, 60],
  ['Down', 100, 140],
  ['Home', 0, 0],
])('%s pages to %i, %i and reports it', (key, x, y) => {
  const { screen, reports, slider } = panner();
  screen.move('p');
  screen.key(key);
  expect([slider(), reports.length]).toEqual([[x, y], 1]);
});

test.each([
  [
    ['.5c', '1.0p'],
    [200, 80],
  ],
  [
    ['+.1c', '-.25c'],
    [140, 0],
  ],
  [
    ['+5', '10'],
    [110, 20],
  ],
])('page(%j) counts pages, canvases and pixels, from the slider if signed', (amounts, place) => {
  const { widget, slider } = panner();
  widget.callAction('page', amounts);
  expect(slider()).toEqual(place);
});

test('set(rubberband, …) takes on, off and toggle, and KP_Enter toggles', () => {
  const { screen, widget } = panner();
  const states = ['on', 'on', 'toggle', 'toggle', 'off'].map((value) => {
    widget.callAction('set', ['rubberband', value]);
    return widget.rubberBand;
  });
  screen.move('p');
  screen.key('KP_Enter');
  expect([...states, widget.rubberBand]).toEqual([true, true, false, true, false, true]);
});

test('scrolls a Porthole, and follows it', () => {
  const { screen } = mounted({
    class: 'Box',
    children: [
      { class: 'Panner', name: 'p', width: 108, height: 108, resize: false },
      {
        class: 'Porthole',
        name: 'hole',
        width: 50,
        height: 50,
        children: [{ class: 'Simple', name: 'big', width: 200, height: 200 }],
      },
    ],
  });
  const [widget, hole, big] = ['p', 'hole', 'big'].map((name) => screen.widget(name));
  hole.addCallback('reportCallback', (_hole, report) => widget.set(report));
  widget.addCallback('reportCallback', (_panner, { sliderX, sliderY }) => big.set({ x: -sliderX, y: -sliderY }));
  big.set({ x: -500 });
  expect([big.x, widget.sliderWidth, widget.canvasWidth]).toEqual([-150, 50, 200]);
  widget.callAction('page', ['0', '1p']);
  expect([big.x, big.y]).toEqual([0, -50]);
});
