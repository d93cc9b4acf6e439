import { expect, test } from 'vitest';
import { libsx } from '../../src/libsx/index.js';
import { openScreen } from '../../src/screen/screen.js';
import { pixelAt, playYaml } from '../support/scenes.js';

const area = (calls, more = '') =>
  `root:\n  class: DrawArea\n  name: area\n  width: 40\n  height: 40\n  draw:\n${calls.map((call) => `    - ${call}\n`).join('')}${more}`;

async function picture(yaml) {
  return (await playYaml(yaml)).snapshots[0].image;
}

test('a draw list draws what the calls of libsx draw', async () => {
  const calls = [
    ['SetColor', 0xff8000],
    ['SetLineWidth', 3],
    ['DrawLine', 0, 0, 39, 30],
    ['DrawBox', 30, 30, -9, -9],
    ['SetLineStyle', 1],
    ['DrawArc', 2, 2, 30, 20, 0, 270],
    [
      'DrawPolyline',
      [
        { x: 1, y: 38 },
        { x: 20, y: 3 },
        { x: 9, y: 9 },
      ],
      2,
    ],
    ['SetDrawMode', 127],
    ['DrawFilledArc', 9, 9, 20, 20, 10, 300],
    [
      'DrawFilledPolygon',
      [
        { x: 0, y: 0 },
        { x: 30, y: 4 },
        { x: 3, y: 20 },
      ],
      3,
    ],
    ['SetDrawMode', 3],
    ['DrawText', 'Hi', 20, 38],
    ['DrawPixel', 39, 0],
    ['DrawImage', [1, 0xff00], 36, 3, 2, 1],
    ['DrawBitmap', [5, 2], 0, 30, 3, 2],
    ['DrawFilledBox', 5, 33, 4, 4],
    ['ScrollDrawArea', 2, -3, 5, 5, 30, 30],
  ];
  const screen = openScreen();
  const sx = libsx(screen);
  const widget = sx.MakeDrawArea(40, 40);
  sx.MainLoop();
  for (const [name, ...args] of calls) sx[name](...args);
  const drawn = await picture(area(calls.map((call) => JSON.stringify(call))));
  const shown = screen.capture();
  const [ours, theirs] = [
    [drawn, 1],
    [shown, widget.toScreen(0, 0).x],
  ].map(([image, edge]) =>
    Array.from({ length: 1600 }, (_, at) => pixelAt(image, edge + (at % 40), edge + Math.floor(at / 40))),
  );
  expect(ours).toContain('ff8000ff');
  expect(ours).toEqual(theirs);
});

test.each([
  ['SetColor: RED', 'DrawLine: [0, 0, 9, 9]'],
  ['[SetColor, red]', '[DrawLine, 0, 0, 9, 9]'],
  ['SetColor("#ff0000")', 'DrawLine(0, 0, 9, 9);'],
  ['SetFgColor: { GetNamedColor: red }', 'DrawLine: { x1: 0, y1: 0, x2: 9, y2: 9 }'],
  ['SetColor RED', 'DrawPolyline: [[0, 0], [9, 9]]'],
  ['SetColor: [RED]', 'DrawPolyline: [0, 0, 9, 9]'],
  ['SetColor: 0xff0000', 'DrawPolyline: [[{ x: 0, y: 0 }, { x: 9, y: 9 }], 2]'],
])('%s and %s draw a red line', async (...calls) => {
  const image = await picture(area(['ClearDrawArea', ...calls]));
  expect([pixelAt(image, 5, 5), pixelAt(image, 5, 6)]).toEqual(['ff0000ff', 'ffffffff']);
});

test.each([
  '[DrawPixel: [4, 4]]',
  '{ DrawPixel: [4, 4] }',
  '{ widget: area, calls: [[DrawPixel, 4, 4]] }',
  '{ widget: area, DrawPixel: [4, 4] }',
  'DrawPixel(4, 4)',
])('the step "draw: %s" goes on with the pen, and survives a resize', async (step) => {
  const steps = `steps:\n  - draw: ${step}\n  - snapshot: drawn\n  - resize: { width: 60, height: 60 }\n  - snapshot: resized`;
  const { snapshots } = await playYaml(area(['SetDrawMode: SANE_XOR', 'SetColor: [0, 0, 129]'], steps));
  expect(snapshots.map(({ image }) => pixelAt(image, 5, 5))).toEqual(['000080ff', '000080ff']);
});

test.each(['xaw3d', 'xawplus', 'motif'])('kit %s has a DrawArea, whose list a set step replaces', async (kit) => {
  const steps = `kit: ${kit}\nsteps:\n  - set: { widget: area, draw: [SetBgColor: blue, ClearDisplay] }`;
  expect(pixelAt(await picture(area(['DrawFilledBox: [0, 0, 40, 40]'], steps)), 9, 9)).toBe('0000ffff');
});

test.each([
  ['DrawLien: [0, 0, 9, 9]', 'unknown drawing call "DrawLien"; did you mean "DrawLine"?'],
  ['DrawLine: [0, 0, 9]', 'DrawLine takes 4 (x1, y1, x2, y2), but has 3'],
  ['DrawPixel: [0, x]', 'y of DrawPixel must be a whole number, not "x"'],
  ['SetColor: reed', 'unknown colour "reed"'],
  ['SetFont: nofont', 'no font matches "nofont"'],
  ['SetDrawMode: GXxorr', 'did you mean "GXxor"?'],
  ['DrawPolyline: [1, 2, 3]', 'needs an x and a y'],
  ['DrawBitmap: [[1], 0, 0, 8, 2]', '8x2 takes 2 values, not 1'],
])('%s is an error that names its line', async (call, message) => {
  for (const [yaml, line] of [
    [area(['ClearDrawArea', call]), 8],
    [area(['ClearDrawArea'], `steps:\n  - draw:\n    - ClearDrawArea\n    - ${call}`), 11],
  ]) {
    const error = await picture(yaml).catch((thrown) => thrown);
    expect([error.place.line, error.reason]).toEqual([line, expect.stringContaining(message)]);
  }
});

test('a draw step must find one DrawArea', async () => {
  const scene = (children, step) =>
    playYaml(`root: { class: Box, name: box, children: [${children}] }\nsteps: [draw: ${step}]`);
  await expect(scene('{ class: Label }', '[]')).rejects.toThrow('scene.yaml:2:9: the scene has no DrawArea');
  await expect(scene('{ class: DrawArea }, { class: DrawArea }', '[]')).rejects.toThrow('say which DrawArea');
  await expect(scene('{ class: Label }', '{ widget: box, calls: [] }')).rejects.toThrow(
    '"box" is a Box, not a DrawArea',
  );
});
