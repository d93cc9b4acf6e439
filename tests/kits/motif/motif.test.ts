import { describe, expect, it } from 'vitest';
import { openScreen } from '../../../src/index.js';
import { Box } from '../../../src/kits/xaw/index.js';
import { subclass } from '../../../src/xt/index.js';
import { pixelAt } from '../../support/scenes.js';

/** One pixel of this panner is ten of the canvas. */
const PANNER = {
  class: 'ExmPanner',
  name: 'panner',
  width: 108,
  height: 108,
  canvasWidth: 1000,
  canvasHeight: 1000,
  sliderX: 300,
  sliderY: 400,
  sliderWidth: 200,
  sliderHeight: 100,
};

function panner(values = {}, resources = '') {
  const screen = openScreen({ kit: 'motif', width: 200, height: 200, resources });
  const reports = [];
  const widget = screen.mount({
    ...PANNER,
    reportCallback: (_, { sliderX, sliderY }) => reports.push([sliderX, sliderY]),
    ...values,
  });
  screen.move({ x: 40, y: 50 });
  return { screen, widget, reports, slider: () => [widget.sliderX, widget.sliderY] };
}

describe('ExmPanner', () => {
  it('has the documented defaults', () => {
    expect(openScreen({ kit: 'motif' }).mount({ class: 'ExmPanner' })).toMatchObject({
      ...{
        canvasWidth: 0,
        canvasHeight: 0,
        sliderX: 0,
        sliderY: 0,
        sliderWidth: 0,
        sliderHeight: 0,
        rubberBand: false,
      },
      ...{ simpleShape: 'simple_oval', marginWidth: 4, marginHeight: 4, borderWidth: 0, highlightThickness: 2 },
      ...{ shadowThickness: 2, highlightOnEnter: false, traversalOn: true, navigationType: 'sticky_tab_group' },
    });
  });

  it.each([1, 2])('pans while button %i drags, and reports when it comes up', (button) => {
    const { screen, reports, slider } = panner();
    screen.press({ x: 90, y: 90, button });
    expect(slider()).toEqual([300, 400]);
    screen.move({ x: 95, y: 83 });
    expect([slider(), reports]).toEqual([[350, 330], []]);
    screen.release({ button });
    screen.move({ x: 10, y: 10 });
    expect([slider(), reports]).toEqual([[350, 330], [[350, 330]]]);
  });

  it('pans only at the release with rubberBand, which space toggles', () => {
    const { screen, widget, slider } = panner();
    screen.key('space');
    screen.press();
    screen.move({ x: 199, y: 0 });
    expect([widget.rubberBand, slider()]).toEqual([true, [300, 400]]);
    screen.release();
    expect(slider()).toEqual([800, 0]);
  });

  it('goes back to the start on osfCancel', () => {
    const { screen, reports, slider } = panner({ sliderX: 304 });
    const before = screen.capture().toPng();
    screen.press();
    screen.move({ x: 60, y: 60 });
    screen.key('Escape');
    screen.release({ x: 70, y: 70 });
    expect([slider(), reports]).toEqual([[304, 400], []]);
    expect(screen.capture().toPng()).toEqual(before);
  });

  it.each([
    ['Left', 290, 400],
    ['Right', 310, 400],
    ['Up', 300, 390],
    ['Down', 300, 410],
    ['ctrl+Left', 100, 400],
    ['ctrl+Right', 500, 400],
    ['ctrl+Up', 300, 300],
    ['ctrl+Down', 300, 500],
    ['Prior', 300, 300],
    ['Next', 300, 500],
    ['ctrl+Prior', 300, 0],
    ['ctrl+Next', 300, 900],
    ['osfPageLeft', 100, 400],
    ['osfPageRight', 500, 400],
    ['ctrl+osfPageLeft', 0, 400],
    ['ctrl+osfPageRight', 800, 400],
    ['Home', 0, 0],
    ['End', 800, 900],
  ])('pages on %s', (key, x, y) => {
    const { screen, slider } = panner();
    screen.key(key);
    expect(slider()).toEqual([x, y]);
  });

  it('takes amounts and settings from its own translations', () => {
    const { screen, widget, slider } = panner({
      translations:
        '#override <Key>a: ExmPannerPage(-7,-2p) ExmPannerSet(rubberBand,On)\n<Key>b: ExmPannerSet(rubberband,Off)',
    });
    screen.key('a');
    expect([slider(), widget.rubberBand]).toEqual([[230, 200], true]);
    screen.key('b');
    expect(widget.rubberBand).toBe(false);
  });

  it('takes virtual bindings from the resources', () => {
    const { screen, slider } = panner({}, '*defaultVirtualBindings: osfPageLeft: Alt<Key>h\\nosfDown: <Key>j');
    for (const key of ['alt+h', 'j', 'h', 'Up']) screen.key(key);
    expect(slider()).toEqual([100, 410]);
  });

  it('ignores simpleShape', () => {
    const [oval, rectangle] = ['simple_oval', 'SHAPE_RECTANGLE'].map((simpleShape) =>
      panner({ simpleShape }).screen.capture(),
    );
    expect(Buffer.compare(oval.data, rectangle.data)).toBe(0);
  });

  it.each(['Viewport', 'Porthole'])('and a %s follow each other', (frameClass) => {
    const screen = openScreen({ kit: 'motif' });
    const frame = {
      class: frameClass,
      name: 'frame',
      width: 100,
      height: 50,
      children: [{ class: 'Simple', name: 'page', width: 500, height: 200 }],
    };
    if (frameClass === 'Viewport') Object.assign(frame, { allowHoriz: true, allowVert: true });
    screen.mount({ class: 'Box', children: [frame, { ...PANNER, scrollFrame: 'frame' }] });
    const [widget, page] = [screen.widget('panner'), screen.widget('page')];
    const view = screen.widget(frameClass === 'Viewport' ? 'clip' : 'frame');
    widget.set({ canvasWidth: 7, sliderHeight: 7 });
    expect(widget.report).toEqual({
      sliderX: 0,
      sliderY: 0,
      canvasWidth: 500,
      canvasHeight: 200,
      sliderWidth: view.width,
      sliderHeight: view.height,
    });
    screen.press({ widget: 'panner', x: 10, y: 10 });
    screen.move({ widget: 'panner', x: 30, y: 20 });
    expect([page.x, page.y]).toEqual([-100, -20]);
    screen.release();
    if (frameClass === 'Viewport') screen.widget('frame').setCoordinates(30, 40);
    else page.set({ x: -30, y: -40 });
    expect([widget.sliderX, widget.sliderY]).toEqual([30, 40]);
  });

  it('refuses to navigate what does not scroll', () => {
    const children = [
      { class: 'Label', name: 'label' },
      { ...PANNER, scrollFrame: 'label' },
    ];
    expect(() => openScreen({ kit: 'motif' }).mount({ class: 'Box', children })).toThrow('"label" does not scroll');
  });
});

describe('XmPrimitive', () => {
  function row(children, options = {}) {
    const screen = openScreen({ kit: 'motif', ...options });
    const box = screen.mount({ class: 'Box', orientation: 'horizontal', children });
    const lit = () =>
      box.children
        .filter((child) => child.highlighted)
        .map(({ name }) => name)
        .join();
    const press = (...keys) =>
      keys.map((key) => {
        screen.key(key);
        return lit();
      });
    return { screen, lit, press };
  }
  const simple = (name, values = {}) => ({ class: 'ExmSimple', name, ...values });

  it('highlights the widget with the focus while the focus is in the shell', () => {
    const { screen, lit } = row([simple('a', { highlightColor: 'red' }), simple('b')]);
    expect(lit()).toBe('');
    screen.move('b');
    expect([lit(), pixelAt(screen.capture({ crop: 'a' }), 1, 1)]).toEqual(['a', 'ff0000ff']);
    screen.move({ x: 900, y: 700 });
    expect([lit(), pixelAt(screen.capture({ crop: 'a' }), 1, 1)]).toEqual(['', 'ffffffff']);
  });

  it('moves within a tab group by arrows, and between groups by Tab', () => {
    const { screen, press } = row([
      simple('a'),
      simple('off', { traversalOn: false }),
      simple('b'),
      simple('grey', { sensitive: false }),
      PANNER,
    ]);
    screen.move('a');
    expect(press('Right', 'Down', 'Left', 'Home', 'Tab', 'Right', 'Tab', 'shift+Tab')).toEqual([
      'b',
      'a',
      'b',
      'a',
      'panner',
      'panner',
      'a',
      'panner',
    ]);
    screen.set('panner', { sensitive: false });
    expect(press('Up')).toEqual(['b']);
  });

  it('follows the pointer under that focus policy', () => {
    const { screen, lit } = row([simple('a'), simple('b', { highlightOnEnter: true })], {
      resources: '*keyboardFocusPolicy: pointer',
    });
    screen.move('b');
    expect(lit()).toBe('b');
    screen.move('a');
    expect(lit()).toBe('');
  });

  it('calls for help, and passes activation and cancellation to its manager', () => {
    const calls = [];
    class Manager extends subclass(Box, { name: 'Manager' }) {
      static actions = {
        ManagerParentActivate: () => calls.push('activate'),
        ManagerParentCancel: () => calls.push('cancel'),
      };
    }
    const screen = openScreen({ kit: 'motif' });
    screen.mount({ class: Manager, children: [simple('a', { helpCallback: () => calls.push('help') })] });
    screen.move('a');
    for (const key of ['F1', 'Return', 'KP_Enter', 'Escape']) screen.key(key);
    expect(calls).toEqual(['help', 'activate', 'activate', 'cancel']);
  });
});
