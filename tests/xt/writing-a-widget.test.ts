import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { describe, expect, test, vi } from 'vitest';
import { openScreen } from 'xstill';
import { Pegboard } from '../../examples/widget/pegboard.js';
import { Window } from '../../examples/widget/window.js';
import { PACKAGE_ROOT, Project } from '../support/project.js';
import { pixelAt } from '../support/scenes.js';

const GUIDE = readFileSync(join(PACKAGE_ROOT, 'docs/writing-a-widget.md'), 'utf8');
const MODULES = ['window', 'points', 'pegboard'];
const example = (file) => readFileSync(join(PACKAGE_ROOT, 'examples/widget', file), 'utf8');

test.for([...MODULES.map((name) => `${name}.ts`), 'pegboard.test.ts', 'pegboard.yaml'])(
  'the guide lists %s',
  (file) => {
    const listing = GUIDE.split(`(../examples/widget/${file}):\n\n`)[1].match(/^```\w+\n(.*?)```/s)[1];
    expect(listing).toBe(example(file));
  },
);

describe('Window', () => {
  test('starts with the default foreground and font', () => {
    const window = openScreen().mount({ class: Window });
    expect([window.drawingColor1, window.drawingColor2, window.font.name]).toEqual([0, 0, 'fixed']);
  });

  test('takes both colours from the class Color, and its font from resources', () => {
    const window = openScreen({ resources: '*Window.Color: red\n*font: 9x15' }).mount({ class: Window });
    expect([window.drawingColor1, window.drawingColor2, window.font.name]).toEqual([0xff0000, 0xff0000, '9x15']);
  });

  test('has its owner draw the exposed area, and again in a new colour', () => {
    const screen = openScreen();
    const exposeCallback = (w, area) =>
      w.display.fillRectangles(w.window, w.gc({ foreground: w.drawingColor1 }), area.rects());
    screen.mount({ class: Window, name: 'window', drawingColor1: 'red', exposeCallback });
    expect(pixelAt(screen.capture(), 99, 99)).toBe('ff0000ff');
    screen.set('window', { drawingColor1: 'blue' });
    expect(pixelAt(screen.capture(), 99, 99)).toBe('0000ffff');
  });

  test('passes on key presses and button presses', () => {
    const screen = openScreen();
    const callback = vi.fn();
    screen.mount({ class: Window, name: 'window', callback });
    screen.click({ widget: 'window', button: 3 });
    screen.key('a');
    expect(callback.mock.calls.map(([, event]) => event.type)).toEqual(['ButtonPress', 'KeyPress']);
  });
});

test('Pegboard draws each shape, and Escape clears it', () => {
  const screen = openScreen();
  screen.mount({ class: Pegboard, name: 'board', pegs: [[20, 20]] });
  const cornerAndCentre = () => [16, 21].map((at) => pixelAt(screen.capture(), at, at));
  expect(cornerAndCentre()).toEqual(['ffffffff', '000000ff']);
  screen.set('board', { pegShape: 'rectangle' });
  expect(cornerAndCentre()).toEqual(['000000ff', '000000ff']);
  screen.move('board');
  screen.key('Escape');
  expect(cornerAndCentre()).toEqual(['ffffffff', 'ffffffff']);
});

test('the command loads the class from a scene, and checks its values', () => {
  const scene = example('pegboard.yaml');
  const withLine = (line) => scene.replace('  drawingColor1: firebrick', `  ${line}`);
  const project = new Project({
    ...Object.fromEntries(
      MODULES.map((name) => [`${name}.js`, transformSync(example(`${name}.ts`), { loader: 'ts' }).code]),
    ),
    'package.json': '{ "type": "module" }',
    'pegboard.yaml': scene,
    'name.yaml': withLine('pegShap: oval'),
    'points.yaml': scene.replace('50,30', '50;30'),
  }).linkPackages();
  expect(project.xstill('render', 'pegboard.yaml', '--out', 'out').status).toBe(0);
  const image = project.image('out/pegboard.png');
  expect([pixelAt(image, 21, 21), pixelAt(image, 71, 76)]).toEqual(['b22222ff', 'b22222ff']);

  project.write('pegboard.yaml', withLine('pegShape: ovel'));
  const { status, stderr } = project.xstill('render', 'pegboard.yaml', 'name.yaml', 'points.yaml', '--out', 'out');
  expect(status).toBe(2);
  expect(stderr).toContain(GUIDE.match(/```text\n(.*)/)[1]);
  expect(stderr).toMatch(/name\.yaml:5:.*has no resource "pegShap"; did you mean "pegShape"/);
  expect(stderr).toMatch(/points\.yaml:7:.*pegs of "board": expected a point such as 10,20, not "50;30"/);
});

test('the built declarations accept good widgets and mounts, and refuse bad ones', () => {
  const mounting = (spec) => `import { openScreen } from 'xstill';
import { Pegboard } from './pegboard.js';
import { Window } from './window.js';
const screen = openScreen({ classes: { Pegboard } });
${spec}\n`;
  const bad = {
    'resource.ts': "screen.mount({ class: 'Label', lable: 'x' });",
    'value.ts': "screen.mount({ class: 'Label', width: 'wide' });",
    'class.ts': "screen.mount({ class: 'Lable' });",
    'child.ts': "screen.mount({ class: 'Box', children: [{ class: 'Label', fromVert: 'a' }] });",
    'own-resource.ts': "screen.mount({ class: Pegboard, peg: '1,1' });",
    'own-value.ts': "screen.mount({ class: 'Pegboard', pegShape: 'star' });",
  };
  const good = `${GUIDE.match(/```ts\n(screen\.mount.*?)```/s)[1]}
const form = screen.mount({ class: 'Form', children: [
  { class: 'Command', name: 'ok', label: 'OK', callback: (button) => button.set({ label: 'Done' }) },
  { class: 'Pegboard', fromVert: 'ok', pegShape: 'rectangle', pegs: [[1, 2]] },
] });
export const distance: number = form.get('defaultDistance');`;
  const { compilerOptions } = JSON.parse(example('tsconfig.json'));
  const project = new Project({
    ...Object.fromEntries(MODULES.map((name) => [`${name}.ts`, example(`${name}.ts`)])),
    ...Object.fromEntries(Object.entries(bad).map(([file, spec]) => [file, mounting(spec)])),
    'good.ts': mounting(good),
    'xmu.ts': "export { XmuDrawLogo } from 'xstill/xmu';",
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({
      compilerOptions: { ...compilerOptions, noEmit: true, typeRoots: [join(PACKAGE_ROOT, 'node_modules/@types')] },
    }),
  }).linkPackages();
  const { stdout } = project.node([join(PACKAGE_ROOT, 'node_modules/typescript/bin/tsc'), '--pretty', 'false']);
  expect(stdout).toContain("'lable' does not exist");
  const faults = new Set(stdout.match(/^\S+\(\d+(?=,\d+\): error)/gm));
  expect([...faults].sort(), stdout).toEqual(
    Object.keys(bad)
      .map((file) => `${file}(5`)
      .sort(),
  );
});
