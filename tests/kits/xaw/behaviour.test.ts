// What pictures cannot show: callbacks, timing and the convenience routines.
import { describe, expect, test } from 'vitest';
import { BLACK, colorAt, geometry, mounted, WHITE } from '../../support/widgets.js';

describe('Label', () => {
  test('warns of a character that its font lacks', () => {
    const { screen } = mounted({ class: 'Label', name: 'l', label: 'a→b' });
    expect(screen.warnings).toEqual(['l: the font "fixed" has no "→" (U+2192); use an iso10646-1 font']);
  });

  test('draws Unicode with an ISO 10646 font', () => {
    const font = '-misc-fixed-medium-r-normal--13-120-75-75-c-70-iso10646-1';
    const { screen, root } = mounted({ class: 'Label', name: 'l', label: '█Ω', font });
    expect([screen.warnings, root.width, colorAt(screen, 'l', 6, 8)]).toEqual([[], 22, BLACK]);
  });
});

describe('decorations', () => {
  const spec = { class: 'Simple', name: 's', width: 30, height: 20 };

  test('a display list counts from either edge, and in shares', () => {
    const { screen } = mounted({ ...spec, displayList: 'fg red; fill-rect 1/3,+2,-5,-10' });
    const reds = [
      [10, 2],
      [24, 9],
      [9, 2],
      [25, 9],
      [24, 10],
    ].map(([x, y]) => colorAt(screen, 's', x, y) === '#ff0000');
    expect(reds).toEqual([true, true, false, false, false]);
  });

  test('a gradient runs in bands towards its end', () => {
    const { screen } = mounted({
      ...spec,
      backgroundPixmap: 'gradient:horizontal?dimension=10&steps=2&start=black&end=red',
    });
    expect([4, 5, 10].map((x) => colorAt(screen, 's', x, 0))).toEqual([BLACK, '#7f0000', BLACK]);
  });

  test.each([
    [{ displayList: 'lnes 1,2,3,4' }, 'did you mean "lines"?'],
    [{ displayList: 'line 1,2,3' }, 'line: it takes 4 coordinates'],
    [{ displayList: 'line 1,2,3,x' }, 'expected a coordinate'],
    [{ backgroundPixmap: 'gradient:round' }, 'vertical or horizontal'],
  ])('%j is refused', (values, message) => {
    expect(() => mounted({ ...spec, ...values })).toThrow(message);
  });
});

test('translations can keep and set resources, on conditions', () => {
  const translations = `<Btn1Down>: get-values(1, $old, label) declare(true, $held, 1) set-values(mine, label, down)
    <Btn1Up>: set-values("$held & ~(faked | 0)", label, $old) call-proc("$held ^ 1", nothing)`;
  const { screen, root } = mounted({ class: 'Label', name: 'l', translations });
  screen.press('l');
  expect(root.label).toBe('down');
  screen.release();
  expect([root.label, screen.warnings]).toEqual(['l', []]);
});

test('a Command calls back only for a release inside it', () => {
  let calls = 0;
  const { screen } = mounted({ class: 'Command', name: 'ok', callback: () => calls++ });
  screen.click('ok');
  screen.press('ok');
  screen.release({ x: 200, y: 200 });
  expect(calls).toBe(1);
});

test('a Repeater speeds up on the virtual clock, and stops at the release', () => {
  const log = [];
  const { screen } = mounted({
    class: 'Repeater',
    name: 'r',
    decay: 15,
    callback: () => log.push(screen.time),
    startCallback: () => log.push('start'),
    stopCallback: () => log.push('stop'),
  });
  screen.press('r');
  screen.wait(330);
  screen.release();
  screen.wait(60_000);
  expect(log).toEqual(['start', 0, 200, 250, 285, 305, 315, 325, 'stop']);
});

test('a tip shows after the pointer has rested, and goes at a click', () => {
  const { screen } = mounted({ class: 'Command', name: 'ok', tip: 'Go on' });
  screen.move('ok');
  screen.wait(499);
  expect(screen.widget('tip').poppedUp).toBe(false);
  screen.wait(1);
  expect(screen.layout().windows.at(-1).text).toBe('Go on');
  screen.click('ok');
  expect(screen.widget('tip').poppedUp).toBe(false);
});

test('a StripChart takes a reading at each interval, and scrolls when it is full', () => {
  let readings = 0;
  const getValue = (_chart, sample) => {
    sample.value = ++readings === 10 ? 0.5 : 0;
  };
  const { screen } = mounted({ class: 'StripChart', name: 's', width: 10, height: 10, update: 2, getValue });
  screen.wait(20_000);
  expect([readings, colorAt(screen, 's', 9, 5), colorAt(screen, 's', 9, 4)]).toEqual([10, BLACK, WHITE]);
  screen.wait(2000);
  expect([colorAt(screen, 's', 4, 5), colorAt(screen, 's', 9, 5)]).toEqual([BLACK, WHITE]);
});

test('a Scrollbar reports pixels for buttons 1 and 3, and a fraction for button 2', () => {
  const log = [];
  const record = (_bar, value) => log.push(value);
  const { screen, root } = mounted({
    class: 'Scrollbar',
    name: 's',
    length: 100,
    scrollProc: record,
    jumpProc: record,
  });
  for (const button of [1, 3, 2]) screen.click({ widget: 's', x: 5, y: 25, button });
  expect(log).toEqual([25, -25, 0.25]);
  root.setThumb(-1, 2);
  expect([root.topOfThumb, root.shown]).toEqual([0.25, 1]);
});

describe('List', () => {
  const spec = { class: 'List', name: 'l', list: ['a', 'b', 'c'], defaultColumns: 1, forceColumns: true };

  test('warns when it has no height, as in libXaw', () => {
    const { screen, root } = mounted({ ...spec, forceColumns: false });
    expect([root.height, screen.warnings.length]).toEqual([4, 1]);
  });

  test('calls back with the item, and can put it in the cut buffer', () => {
    const chosen = [];
    const { screen, root } = mounted({ ...spec, pasteBuffer: true, callback: (_list, item) => chosen.push(item) });
    screen.click({ widget: 'l', x: 4, y: 20 });
    const { display } = screen.app;
    expect([chosen, root.current]).toEqual([[{ string: 'b', index: 1 }], { string: 'b', index: 1 }]);
    expect([...display.getProperty(display.root, 'CUT_BUFFER0').data]).toEqual([98]);
  });

  test('change takes new items, drops the highlight and asks for room', () => {
    const { screen, root } = mounted(spec, { resources: '*allowShellResize: on' });
    root.highlight(2);
    expect(root.current.string).toBe('c');
    root.change(['longer']);
    expect([root.current, geometry(screen, 'l')]).toEqual([null, '46x19+0+0']);
  });
});

test('a Viewport scrolls to a place, and reports it', () => {
  const reports = [];
  const { screen, root } = mounted({
    class: 'Viewport',
    ...{ width: 100, height: 100, allowVert: true, allowHoriz: true },
    reportCallback: (_view, { sliderX, sliderY }) => reports.push([sliderX, sliderY]),
    children: [{ class: 'Simple', name: 'page', width: 400, height: 400 }],
  });
  root.setCoordinates(30, 1000);
  root.setLocation(0.5, -1);
  expect(reports.slice(-2)).toEqual([
    [30, 315],
    [200, 315],
  ]);
  expect(screen.widget('horizontal').topOfThumb).toBe(0.5);
});

test('a Dialog puts added buttons in a row', () => {
  const { screen, root } = mounted({ class: 'Dialog', label: 'Sure?' }, { resources: '*allowShellResize: on' });
  const pressed = [];
  for (const name of ['yes', 'no']) root.addButton(name, (button) => pressed.push(button.name));
  screen.click('no');
  expect([pressed, geometry(screen, 'no'), root.valueString]).toEqual([['no'], '20x17+36+25', null]);
});

test('a Form holds its layout between doLayout(false) and doLayout(true)', () => {
  const children = [
    { class: 'Label', name: 'a' },
    { class: 'Label', name: 'b', fromHoriz: 'a' },
  ];
  const { screen, root } = mounted({ class: 'Form', children });
  const b = screen.widget('b');
  root.doLayout(false);
  b.setValues({ horizDistance: 0 });
  expect(b.x).toBe(24);
  root.doLayout(true);
  expect(b.x).toBe(20);
});

test('a Tree gives the children of a destroyed node to its parent, and refuses a loop', () => {
  const { screen } = mounted({
    class: 'Tree',
    children: [
      { class: 'Label', name: 'a' },
      { class: 'Label', name: 'b', treeParent: 'a' },
      { class: 'Label', name: 'c', treeParent: 'b' },
    ],
  });
  const [a, b, c] = ['a', 'b', 'c'].map((name) => screen.widget(name));
  expect(() => a.setValues({ treeParent: 'c' })).toThrow('a node cannot hang from itself');
  const { x } = b;
  b.destroy();
  expect([c.resourceValue('treeParent') === a, c.x]).toEqual([true, x]);
});
