import { expect, test } from 'vitest';
import { xaw } from '../../src/kits/xaw/index.js';
import { Editor } from '../../src/screen/editres/editor.js';
import { ProgramWidget } from '../../src/screen/editres/program-widget.js';
import { Command, PacketWriter } from '../../src/xmu/editres/protocol.js';
import { _XEditResCheckMessages } from '../../src/xmu/index.js';
import { Application, ApplicationShell } from '../../src/xt/index.js';
import { open } from './support.js';

function editorOf(app) {
  const editor = new Editor(app.display.another(), async () => {
    while (app.handlePending() || editor.app.handlePending());
  });
  return editor;
}

async function edited(options = {}) {
  const { screen, app } = open(options);
  const form = screen.mount({
    class: 'Form',
    children: [
      { class: 'Label', name: 'title' },
      { class: 'Command', name: 'ok', fromVert: 'title', background: 'wheat' },
    ],
    popups: [{ class: 'SimpleMenu', name: 'menu', children: [{ class: 'SmeBSB', name: 'quit' }] }],
  });
  const editor = editorOf(app);
  const shell = form.parent.window;
  const tree = await editor.tree(shell);
  return { screen, editor, shell, tree, paths: Object.fromEntries(tree.map(({ name, path }) => [name, path])) };
}

test('the tree has each widget with its class, ancestry and window', async () => {
  const { screen, tree, paths } = await edited();
  expect(tree.map(({ name, className }) => `${name} ${className}`).join()).toBe(
    'xstill Xstill,form Form,title Label,ok Command,menu SimpleMenu,quit SmeBSB',
  );
  expect(paths.quit.slice(0, -1)).toEqual(paths.menu);
  expect(tree.slice(3).map(({ window }) => window)).toEqual([screen.widget('ok').window, 0, 2]);
});

test('geometry is on the screen, for widgets that show and still exist', async () => {
  const { screen, editor, shell, paths } = await edited();
  screen.widget('title').destroy();
  screen.handlePending();
  const { x, y } = screen.locate('ok');
  const { width, height } = screen.widget('ok');
  const geometry = async (path) => {
    const reply = await editor.ask(shell, Command.GetGeometry, new PacketWriter().u16(1).path(path));
    expect([reply.u16(), reply.path()]).toEqual([1, path]);
    return reply.u8() ? reply.string() : [reply.u8(), ...Array.from({ length: 5 }, () => reply.i16())];
  };
  expect(await geometry(paths.ok)).toEqual([1, x, y, width, height, 1]);
  expect(await geometry(paths.quit)).toEqual([0, 0, 0, 0, 0, 0]);
  for (const path of [paths.title, [99]]) expect(await geometry(path)).toBe('the widget no longer exists');
});

test('resources are listed, read and set', async () => {
  const { screen, editor, shell, paths } = await edited();
  expect(await editor.resourceNames(shell, paths.ok)).toEqual(expect.arrayContaining(['label', 'fromVert']));
  expect(await editor.setValue(shell, paths.ok, 'label', 'Déjà')).toEqual([]);
  expect(screen.widget('ok').label).toBe('Déjà');
  expect(await editor.setValue(shell, paths.ok, 'width', 'wide')).toEqual([expect.stringContaining('a whole number')]);
  const values = [];
  for (const name of ['label', 'background', 'fromVert', 'sensitive', 'bitmap', 'callback', 'lable']) {
    const reply = await editor.ask(shell, Command.GetValues, new PacketWriter().string(name).u16(1).path(paths.ok));
    values.push(...reply.list(() => reply.string()));
  }
  expect(values).toEqual([
    'Déjà',
    'wheat',
    'title',
    'true',
    'None',
    '(Callback)',
    expect.stringContaining('no resource'),
  ]);
});

test('the child at a point is the innermost', async () => {
  const { screen, editor, shell, paths } = await edited();
  const at = async ({ x, y }) =>
    (await editor.ask(shell, Command.FindChild, new PacketWriter().path(paths.xstill).u16(x).u16(y))).path();
  expect([await at(screen.locate('ok')), await at({ x: -5, y: 0 })]).toEqual([paths.ok, paths.xstill]);
});

test('a command that is unknown or cut short is refused', async () => {
  const { editor, shell } = await edited();
  await expect(editor.ask(shell, 9, new PacketWriter())).rejects.toThrow('no command 9');
  await expect(editor.ask(shell, Command.GetGeometry, new PacketWriter().u16(500))).rejects.toThrow('not well formed');
});

test('another version of the protocol is told ours', async () => {
  const { screen, editor, shell } = await edited();
  const { display, selections, shells } = editor.app;
  const data = [0, display.atom('MINE'), 7, 4, 0];
  display.sendEvent(shell, {
    type: 'ClientMessage',
    window: shell,
    messageType: display.atom('Editres'),
    format: 32,
    data,
  });
  screen.handlePending();
  const reply = new Promise((resolve) => selections.request(shells[0], 'MINE', 'EditresClientVal', resolve));
  screen.handlePending();
  editor.app.handlePending();
  expect([...(await reply).data]).toEqual([7, 2, 0, 0, 0, 1, 5]);
});

test('editresBlock forbids setting, or everything', async () => {
  const { editor, shell, paths } = await edited({ resources: '*editresBlock: setValues' });
  await expect(editor.setValue(shell, paths.ok, 'label', 'x')).rejects.toThrow('editresBlock');
  await expect(edited({ resources: '*editresBlock: all' })).rejects.toThrow('editresBlock');
});

test('a bare application answers once its shell has the handler', async () => {
  const app = new Application(open().display.another(), { kit: xaw });
  const shell = app.create(ApplicationShell, 'bare', undefined, { width: 5, height: 5 });
  shell.realize();
  const editor = editorOf(app);
  await expect(editor.tree(shell.window)).rejects.toThrow('does not answer');
  shell.addEventHandler(0, (event) => _XEditResCheckMessages(shell, event), { nonMaskable: true });
  expect(await editor.tree(shell.window)).toMatchObject([{ name: 'bare' }]);
});

test("a program's widget answers to its name and to paths", () => {
  const ok = ['top', 'dialog', 'box', 'ok'].reduce((parent, name) => new ProgramWidget({ name }, parent), undefined);
  const names = ['ok', '*ok', 'box.ok', 'top*ok', 'top.dialog*ok', 'dialog.ok', 'box', 'ok.', 'box*dialog*ok'];
  expect(names.filter((name) => ok.isCalled(name))).toEqual(names.slice(0, 5));
});
