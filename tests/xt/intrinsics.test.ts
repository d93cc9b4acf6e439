import { describe, expect, test } from 'vitest';
import { decodeTextProperty, textProperty } from '../../src/client/index.js';
import { Box, Label } from '../../src/kits/xaw/index.js';
import { ApplicationShell, applyRequest, Composite, EventMask, subclass } from '../../src/xt/index.js';
import { geometry, mounted } from '../support/widgets.js';

describe('geometry', () => {
  class Narrow extends subclass(Composite, { name: 'Narrow', defaults: { width: 100, height: 100 } }) {
    manageGeometry(child, request) {
      if (request.x !== undefined) return 'no';
      if (request.width > 40) return { ...request, width: 40 };
      if (!request.queryOnly) applyRequest(child, request);
      return 'yes';
    }
  }
  const narrow = () => mounted({ class: Narrow, children: [{ class: 'Label', name: 'a' }] }).screen;

  test('a request is granted, refused or met with a compromise', () => {
    const a = narrow().widget('a');
    const answers = [{ width: 30 }, { x: 5 }, { width: 90 }, { width: 20, queryOnly: true }].map((request) =>
      a.requestGeometry(request),
    );
    expect([answers, a.width]).toEqual([['yes', 'no', { width: 40 }, 'yes'], 30]);
  });

  test('set takes the compromise, and the window follows', () => {
    const screen = narrow();
    screen.set('a', { width: 90 });
    expect(screen.locate('a').width).toBe(42);
  });

  test.each([
    [true, 56],
    [false, 14],
  ])('with allowShellResize %s a shell becomes %i wide', (allowed, width) => {
    const { screen, root } = mounted({ class: 'Label', name: 'a' }, { resources: `*allowShellResize: ${allowed}` });
    root.set({ label: 'far too long' });
    screen.set('a', { label: 'longer..' });
    expect([screen.widget('xstill').width, root.width]).toEqual([width, width]);
  });

  test('a geometry string may count from the far edges', () => {
    const { screen } = mounted({ class: 'Label' }, { resources: 'xstill.geometry: 100x50-10-0' });
    expect(geometry(screen, 'xstill')).toBe('100x50+208+188');
  });

  test('a widget without a size is named', () => {
    expect(() => mounted({ class: 'Box', children: [{ class: 'Core', name: 'c' }] })).toThrow('Core "c" would be 0x0');
  });

  test('unmanaging closes the gap, and managing opens it again', () => {
    const children = ['a', 'b'].map((name) => ({ class: 'Label', name }));
    const { screen } = mounted({ class: 'Box', children });
    screen.widget('a').unmanage();
    expect(screen.widget('b').y).toBe(4);
    screen.widget('a').manage();
    expect(screen.widget('b').y).toBe(27);
  });
});

describe('popups', () => {
  function cascade() {
    const pressed = [];
    const button = (name) => ({ class: 'Command', name, callback: () => pressed.push(name) });
    const shell = (name, x) => ({ class: 'TransientShell', name: `${name}Shell`, x, y: 100, children: [button(name)] });
    const { screen } = mounted({ ...button('main'), popups: [shell('first', 0), shell('second', 100)] });
    const reachable = () => {
      for (const name of ['main', 'first', 'second']) screen.click(name);
      return pressed.splice(0);
    };
    return { screen, reachable };
  }

  test.each([
    ['none', 'none', ['main', 'first', 'second']],
    ['exclusive', 'nonexclusive', ['first', 'second']],
    ['nonexclusive', 'exclusive', ['second']],
  ])('grabs %s then %s leave %j', (first, second, names) => {
    const { screen, reachable } = cascade();
    screen.widget('firstShell').popup(first);
    screen.widget('secondShell').popup(second);
    expect(reachable()).toEqual(names);
  });

  test('popping down ends the grab', () => {
    const { screen, reachable } = cascade();
    screen.widget('firstShell').popup('exclusive');
    screen.popdown('firstShell');
    for (const name of ['firstShell', 'secondShell']) screen.popup(name);
    expect(reachable()).toHaveLength(3);
  });

  test('a transient shell tells the window manager its title and owner', () => {
    const { screen } = cascade();
    screen.popup('firstShell');
    const shell = screen.widget('firstShell');
    shell.set({ title: 'Größe' });
    expect(decodeTextProperty(shell.display.getProperty(shell.window, 'WM_NAME'))).toBe('Größe');
    expect(shell.display.getProperty(shell.window, 'WM_TRANSIENT_FOR').data).toEqual([screen.widget('xstill').window]);
  });
});

test('setSensitive reaches descendants, and keeps their own setting', () => {
  const { screen, root } = mounted({
    class: 'Box',
    children: [
      { class: 'Label', name: 'a' },
      { class: 'Label', name: 'b', sensitive: false },
    ],
  });
  const states = () => ['a', 'b'].map((name) => screen.widget(name).isSensitive);
  root.setSensitive(false);
  expect(states()).toEqual([false, false]);
  root.setSensitive(true);
  expect(states()).toEqual([true, false]);
});

test('keyboard focus sends keys and focus events to a descendant', () => {
  const log = [];
  const translations = '<Key>: log()\n<FocusIn>: log()\n<FocusOut>: log()';
  const { screen, root } = mounted({
    class: 'Box',
    children: ['a', 'b'].map((name) => ({ class: 'Label', name, translations })),
  });
  screen.app.addActions({ log: (widget, { type }) => log.push(`${widget.name} ${type}`) });
  root.setKeyboardFocus(screen.widget('b'));
  screen.move('a');
  screen.key('x');
  root.setKeyboardFocus(null);
  screen.key('x');
  expect(log).toEqual(['b FocusIn', 'b KeyPress', 'b FocusOut', 'a KeyPress']);
});

test('a widget that destroys itself lasts until its event is done, and children go first', () => {
  const log = [];
  const destroyCallback = ({ name }) => log.push(name);
  const callback = [(button) => button.parent.destroy(), () => log.push('second callback')];
  const inner = {
    class: 'Box',
    name: 'inner',
    destroyCallback,
    children: [{ class: 'Command', name: 'c', callback, destroyCallback }],
  };
  const { screen, root } = mounted({ class: 'Box', children: [inner] });
  screen.click('c');
  expect([log, root.children]).toEqual([['second callback', 'c', 'inner'], []]);
  expect(() => screen.widget('c')).toThrow('no widget');
});

test('names follow dots and asterisks, and the shallowest match wins', () => {
  const deep = { class: 'Box', name: 'box', children: [{ class: 'Label', name: 'ok', label: 'deep' }] };
  const { root } = mounted({ class: 'Box', children: [deep, { class: 'Label', name: 'ok', label: 'shallow' }] });
  expect(['*ok', 'box.ok', '*box*ok', 'box.box'].map((names) => root.find(names)?.label)).toEqual([
    'shallow',
    'deep',
    'deep',
    undefined,
  ]);
});

test('timers fire in order unless removed, and work procedures run until done', () => {
  const { screen } = mounted({ class: 'Label' });
  const log = [];
  const { app } = screen;
  for (const delay of [30, 10]) app.addTimeout(delay, () => log.push(screen.time));
  app.removeTimeout(app.addTimeout(20, () => log.push('removed')));
  screen.wait(100);
  app.addWorkProc(() => log.push('work') === 4);
  app.handlePending();
  expect(log).toEqual([10, 30, 'work', 'work']);
});

test('queued motion is compressed to its last event', () => {
  const { screen, root } = mounted({ class: 'Simple', name: 's', width: 50, height: 50 });
  const seen = [];
  root.addEventHandler(EventMask.PointerMotion, ({ x }) => seen.push(x));
  const motion = root.display.pointerEvent(root.window);
  for (const x of [1, 2, 3]) root.display.sendEvent(root.window, { ...motion, x });
  screen.app.handlePending();
  expect(seen).toEqual([3]);
});

test('a selection passes between applications, and its owner learns of its loss', () => {
  const { screen, root } = mounted({ class: 'Label' });
  const other = screen.openApplication({ name: 'other' });
  const shell = other.create(ApplicationShell, 'other', undefined);
  const reader = shell.add(Label, 'reader');
  shell.realize();
  const log = [];
  const convert = (target) => (target === 'STRING' ? textProperty('hello') : undefined);
  screen.app.selections.own(root, 'PRIMARY', { convert, lost: (name) => log.push(`lost ${name}`) });
  for (const target of ['STRING', 'PIXMAP']) {
    other.selections.request(reader, 'PRIMARY', target, (value) => log.push(value && decodeTextProperty(value)));
  }
  screen.wait(1);
  other.selections.own(reader, 'PRIMARY', { convert });
  screen.wait(1);
  expect(log).toEqual(['hello', undefined, 'lost PRIMARY']);
});

test('nesting has a limit', () => {
  let parent = mounted({ class: 'Box' }).root;
  const nest = () => {
    for (;;) parent = parent.app.create(Box, 'box', parent);
  };
  expect(nest).toThrow('nested 200 deep at most');
});
