import { expect, onTestFinished, test } from 'vitest';
import { openScreen } from '../../src/index.js';
import { walkLayout } from '../../src/snapshot/layout/walk.js';
import { Project } from '../support/project.js';
import { playYaml } from '../support/scenes.js';
import { picture } from '../support/widgets.js';

function open() {
  const screen = openScreen({ width: 800, height: 600 });
  onTestFinished(() => screen.close());
  return screen;
}

const nodes = (layout) => walkLayout(layout).map(({ node }) => node);
const nodeNamed = (layout, name) => nodes(layout).find((node) => node.name === name);

test('a scene drives xcalc by widget names', async () => {
  const { snapshots } = await playYaml(`
run: [xcalc]
steps:
  - click: button37
  - click: ti.button40
  - click: { widget: "xcalc*button44", x: 2, y: 2 }
  - click: button55
  - set: { widget: button1, label: inv, background: gold }
  - snapshot: { name: whole, callouts: [LCD], mask: [LCD] }
  - snapshot: { name: display, crop: LCD }
`);
  const [whole, display] = snapshots.map(({ image }) => image);
  const labels = ['button37', 'button40', 'button44', 'button55'].map((name) => nodeNamed(whole.layout, name).text);
  expect(labels).toEqual(['7', '*', '6', '=']);
  expect(nodeNamed(whole.layout, 'LCD')).toMatchObject({ class: 'Toggle', text: '42', width: display.width });
  expect(nodeNamed(whole.layout, 'button1')).toMatchObject({ class: 'Command', text: 'inv' });
});

test.for([
  ['click: buton23', /scene\.yaml:4.*no widget is named "buton23".*"button23"/],
  ['set: { widget: button1, label: [a] }', /expected text, not a list/],
  ['set: { widget: shellext, x: 1 }', /"shellext" has no window, so its resources cannot be set/],
  ['click: shellext', /"shellext" has no window/],
])('%s is an error', async ([step, message]) => {
  await expect(playYaml(`\nrun: [xcalc]\nsteps:\n  - ${step}\n`)).rejects.toThrow(message);
});

/** Starts xcalc until its libXmu does, or does not, recognize its own widgets' ids. That depends on its addresses. */
async function xcalcThat(recognizesIds) {
  for (let tries = 0; tries < 40; tries++) {
    const screen = open();
    await screen.launch(['xcalc']);
    await screen.askWidgets();
    if (screen.locator.programWidgets.find('LCD').entry.path[0] < 2 ** 31 === recognizesIds) return screen;
    await screen.close();
  }
  throw new Error('this test needs a system that randomizes addresses');
}

test('set draws the same whichever way it reaches the program, and Editres also reports mistakes', async () => {
  const screens = [await xcalcThat(true), await xcalcThat(false)];
  for (const screen of screens) {
    screen.set('button1', { label: 'a é', background: 'gold', sensitive: true });
    await screen.settled();
    expect(nodeNamed(screen.layout(), 'button1').text).toBe('a é');
  }
  expect(picture(screens[0]) === picture(screens[1])).toBe(true);

  const [screen] = screens;
  screen.set('button1', { lable: 'x' });
  await expect(screen.settled()).rejects.toThrow('Command "button1" has no resource "lable"; did you mean "label"?');
  screen.set('button1', { background: 'glod' });
  await expect(screen.settled()).rejects.toThrow('background of "button1": the program refuses "glod"');
});

test('a program is asked only on demand, and asking changes no pixel', async () => {
  const screen = open();
  await screen.launch(['xcalc']);
  const before = picture(screen);
  expect(() => screen.locate('button23')).toThrow('await screen.askWidgets()');
  await screen.askWidgets();
  expect(picture(screen) === before).toBe(true);
  expect(nodeNamed(screen.layout(), 'button23')).toMatchObject(screen.locate('button23'));
  expect(() => screen.widget('button23')).toThrow('belongs to a real program');

  await screen.launch(['xlogo']);
  expect(nodes(screen.layout()).map((node) => node.class)).toContain('Logo');
});

test('a program that does not answer keeps its titles, and a name is an error', async () => {
  const screen = open();
  await screen.launch(['xev']);
  await screen.askWidgets();
  expect(screen.layout().windows).toMatchObject([{ name: 'Event Tester', class: 'Window' }]);
  screen.click('ok');
  await expect(screen.settled()).rejects.toThrow('no program tells the names of its widgets');
});

test('nor does a program that is stopped, or that refuses, hold anything up', async () => {
  const screen = open();
  await screen.launch(['xlogo', '-xrm', '*editresBlock: all']);
  const stopped = await screen.launch(['xcalc']);
  process.kill(stopped.pid, 'SIGSTOP');
  await screen.askWidgets();
  process.kill(stopped.pid, 'SIGCONT');
  expect(screen.layout().windows.map((window) => window.class)).toEqual(['Window', 'Window']);
});

test('xstill tree names the widgets of a program', () => {
  const { stdout, status } = new Project().xstill('tree', '--', 'xcalc');
  expect(status).toBe(0);
  expect(stdout).toMatch(/button23.*Command/);
});

test('the real editres shows the tree of a mounted application', async () => {
  const screen = open();
  screen.mount({
    class: 'ApplicationShell',
    geometry: '+600+500',
    children: [
      {
        class: 'Box',
        name: 'row',
        children: [
          { class: 'Label', name: 'question', label: 'Save?' },
          { class: 'Command', name: 'confirm', label: 'Yes' },
        ],
      },
    ],
  });
  await screen.launch(['editres']);
  screen.press('commands');
  await screen.settled();
  expect(nodeNamed(screen.layout(), 'quit')).toMatchObject({ class: 'SmeBSB', text: 'Quit' });
  screen.release('sendTree');
  screen.click('question');
  await screen.settled();
  const tree = nodes(screen.layout()).find((node) => node.class === 'Tree');
  expect(tree.children.map(({ text }) => text).sort()).toEqual(['confirm', 'question', 'row', 'xstill']);
});
