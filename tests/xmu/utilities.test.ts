import { describe, expect, test, vi } from 'vitest';
import { decodeTextProperty } from '../../src/client/index.js';
import { xaw } from '../../src/kits/xaw/index.js';
import * as xmu from '../../src/xmu/index.js';
import { Constraint, RectObject } from '../../src/xt/index.js';
import { open } from './support.js';

describe('atoms', () => {
  test('each XA_ call interns its own name', () => {
    const { display } = open();
    const calls = Object.entries(xmu).filter(([name, call]) => name.startsWith('XA_') && typeof call === 'function');
    expect(calls).toHaveLength(23);
    for (const [name, call] of calls) expect(`XA_${xmu.XmuGetAtomName(display, call(display))}`).toBe(name);
    expect(xmu.XmuGetAtomName(display, 99999)).toBeNull();
  });

  test('one AtomPtr serves several displays', () => {
    const [first, second] = [open().display, open().display];
    const pointer = xmu.XmuMakeAtom('MINE');
    const [, mine] = xmu.XmuInternStrings(second, ['OTHER', 'MINE'], 2);
    expect(xmu.XmuNameOfAtom(pointer)).toBe('MINE');
    expect([xmu.XmuInternAtom(first, pointer), xmu.XmuInternAtom(second, pointer)]).toEqual([mine - 1, mine]);
  });
});

describe('errors', () => {
  const report = (handler, request, kind) => {
    const write = vi.fn();
    const status = handler(open().display, { request, error: new xmu.XError(kind, 0x123) }, { write });
    return [status, write.mock.calls.join('')];
  };

  test("the default message is Xlib's, and only BadImplementation is no reason to exit", () => {
    expect(report(xmu.XmuPrintDefaultErrorMessage, 'QueryTree', 'Window')).toEqual([
      1,
      `X Error of failed request:  BadWindow (invalid Window parameter)
  Failed request:  X_QueryTree
  Resource id in failed request:  0x123\n`,
    ]);
    expect(report(xmu.XmuPrintDefaultErrorMessage, 'Bell', 'Implementation')[0]).toBe(0);
  });

  test('the simple handler passes over questions about what has gone', () => {
    expect(report(xmu.XmuSimpleErrorHandler, 'QueryTree', 'Window')).toEqual([0, '']);
    expect(report(xmu.XmuSimpleErrorHandler, 'GetWindowAttributes', 'Window')).toEqual([0, '']);
    expect(report(xmu.XmuSimpleErrorHandler, 'GetGeometry', 'Drawable')).toEqual([0, '']);
    expect(report(xmu.XmuSimpleErrorHandler, 'MapWindow', 'Window')).toEqual([1, expect.stringContaining('BadWindow')]);
  });
});

describe('windows', () => {
  const child = (display, parent) => display.createWindow(parent, { x: 0, y: 0, width: 9, height: 9, borderWidth: 0 });

  test('a window has a screen', () => {
    const { display } = open();
    expect([display.root, 12345].map((id) => xmu.XmuScreenOfWindow(display, id))).toEqual([display, null]);
  });

  test('the client window is the one with WM_STATE, at or below the given one', () => {
    const { display } = open();
    const frame = child(display, display.root);
    const client = child(display, child(display, frame));
    expect(xmu.XmuClientWindow(display, frame)).toBe(frame);
    display.setNumbersProperty(client, 'WM_STATE', 'WM_STATE', [1, 0]);
    expect([frame, client].map((id) => xmu.XmuClientWindow(display, id))).toEqual([client, client]);
  });

  test("map hints become the user's", () => {
    const { display } = open();
    const window = child(display, display.root);
    const stored = () => display.getProperty(window, 'WM_NORMAL_HINTS').data;
    expect(xmu.XmuUpdateMapHints(display, window, null)).toBe(false);
    const hints = { flags: xmu.PPosition | xmu.PSize | 16, min_width: 7, max_aspect: { x: 4, y: 3 } };
    expect(xmu.XmuUpdateMapHints(display, window, hints)).toBe(true);
    expect(hints.flags).toBe(xmu.USPosition | xmu.USSize | 16);
    expect(stored().join('')).toBe('1900007000000043000');
    display.setNumbersProperty(window, 'WM_NORMAL_HINTS', 'WM_SIZE_HINTS', [xmu.PSize, 0, 0, 50]);
    expect(xmu.XmuUpdateMapHints(display, window, null)).toBe(true);
    expect(stored()).toEqual([3, 0, 0, 50]);
  });
});

test('cursor names give their place in the cursor font', () => {
  expect(['X_CURSOR', 'left_ptr', 'xterm', 'XC_xterm'].map(xmu.XmuCursorNameToIndex)).toEqual([0, 68, 152, -1]);
});

test('the standard selection targets', () => {
  const { screen, display } = open({ application: { name: 'demo', class: 'Demo' }, resources: '*title: Sample' });
  const label = screen.mount({ class: 'Label' });
  const convert = (target) => xmu.XmuConvertStandardSelection(label, 42, 'PRIMARY', target);
  expect(['CLASS', 'NAME', 'HOSTNAME', 'USER', 'OWNER_OS'].map(convert).map(decodeTextProperty)).toEqual([
    'demo\0Demo\0',
    'Sample',
    xmu.XmuGetHostname(),
    'xstill',
    'BSD',
  ]);
  expect(['TIMESTAMP', 'CLIENT_WINDOW', 'IP_ADDRESS'].map(convert)).toEqual([
    { type: 'INTEGER', format: 32, data: [42] },
    { type: 'WINDOW', format: 32, data: [label.parent.window] },
    { type: 'NET_ADDRESS', format: 8, data: [127, 0, 0, 1] },
  ]);
  expect(
    convert('TARGETS')
      .data.map((atom) => display.atomName(atom))
      .join(' '),
  ).toBe('TIMESTAMP HOSTNAME IP_ADDRESS USER CLASS NAME CLIENT_WINDOW OWNER_OS');
  expect(['STRING', 'DECNET_ADDRESS', 'toString'].map(convert)).toEqual([null, null, null]);
});

describe('close hooks', () => {
  test('run once, with the display still open', () => {
    const { app, display } = open();
    const calls = [];
    xmu.XmuAddCloseDisplayHook(display, (dpy, arg) => calls.push([dpy === display, dpy.closed, arg]), 'arg');
    app.close();
    display.close();
    expect(calls).toEqual([[true, false, 'arg']]);
    expect(xmu.XmuAddCloseDisplayHook(display, () => {}, null)).toBeNull();
  });

  test('are found and removed by handle, or else by function and argument', () => {
    const { display } = open();
    const hook = vi.fn();
    const [first, second, third] = ['a', 'b', 'b'].map((arg) => xmu.XmuAddCloseDisplayHook(display, hook, arg));
    expect(['b', 'c'].map((arg) => xmu.XmuLookupCloseDisplayHook(display, null, hook, arg))).toEqual([true, false]);
    expect(xmu.XmuRemoveCloseDisplayHook(display, first, hook, 'b')).toBe(true);
    expect(xmu.XmuRemoveCloseDisplayHook(display, first, hook, 'b')).toBe(false);
    expect(xmu.XmuRemoveCloseDisplayHook(display, null, hook, 'b')).toBe(true);
    expect([second, third].map((handle) => xmu.XmuLookupCloseDisplayHook(display, handle))).toEqual([false, true]);
    display.close();
    expect(hook).toHaveBeenCalledOnce();
  });
});

describe('a display queue', () => {
  function queueOfTwo() {
    const log = [];
    const queue = xmu.XmuDQCreate(
      (_, entry) => log.push(entry.data),
      (emptied) => log.push(emptied.data),
      'freed',
    );
    const displays = [open().display, open().display];
    const entries = displays.map((display, index) => xmu.XmuDQAddDisplay(queue, display, `closed ${index}`));
    return { log, queue, displays, entries };
  }

  test('reports each display that closes, and then the last', () => {
    const { log, queue, displays, entries } = queueOfTwo();
    displays[0].close();
    expect(displays.map((display) => xmu.XmuDQLookupDisplay(queue, display))).toEqual([null, entries[1]]);
    displays[1].close();
    expect(log).toEqual(['closed 0', 'closed 1', 'freed']);
  });

  test('takes a display twice, and removes one without calls', () => {
    const { log, queue, displays } = queueOfTwo();
    xmu.XmuDQAddDisplay(queue, displays[1], null);
    expect(xmu.XmuDQNDisplays(queue)).toBe(3);
    expect([0, 0].map((index) => xmu.XmuDQRemoveDisplay(queue, displays[index]))).toEqual([true, false]);
    displays[0].close();
    expect(log).toEqual([]);
  });

  test.for([true, false])('is destroyed with docallbacks %s', (docallbacks) => {
    const { log, queue, displays } = queueOfTwo();
    expect(xmu.XmuDQDestroy(queue, docallbacks)).toBe(true);
    expect(displays[0].closed).toBe(false);
    displays[0].close();
    expect(log).toEqual(docallbacks ? ['closed 0', 'closed 1'] : []);
  });
});

test('initializers run the first time for each application', () => {
  const { XmuAddInitializer, XmuCallInitializers } = xmu.XmuCreateInitializers();
  const log = [];
  const [a, b] = ['a', 'b'].map((name) => open({ application: { name } }).app);
  for (const data of [1, 2]) XmuAddInitializer((app, given) => log.push(app.name + given), data);
  for (const app of [a, a, b]) XmuCallInitializers(app);
  expect(log).toEqual(['a1', 'a2', 'b1', 'b2']);
});

test('widget nodes form a tree, and say where each resource comes from', () => {
  const classes = { box: xaw.Box, constraint: Constraint, core: xaw.Core, myForm: xaw.Form, rect: RectObject };
  const nodes = Object.entries(classes).map(([label, widget_class]) => ({ label, widget_class }));
  const [box, constraint, core, form, rect] = nodes;
  xmu.XmuWnInitializeNodes(nodes, nodes.length);
  expect(nodes.map((node) => node.superclass?.label)).toEqual(['core', 'core', 'rect', 'constraint', undefined]);
  expect([core.children, box.siblings, constraint.siblings].map((node) => node?.label)).toEqual([
    'box',
    'constraint',
    undefined,
  ]);
  expect(['MYFORM', 'Form', 'Label'].map((name) => xmu.XmuWnNameToNode(nodes, 5, name)?.label)).toEqual([
    'myForm',
    'myForm',
    undefined,
  ]);

  xmu.XmuWnFetchResources(form, null, core);
  const ownerOf = (name) => form.resourcewn[form.resources.findIndex((resource) => resource.name === name)].label;
  expect(['width', 'background', 'defaultDistance'].map(ownerOf)).toEqual(['core', 'core', 'myForm']);
  const added = xaw.Form.info.resources.size - Constraint.info.resources.size;
  expect([form, rect].map((owner) => xmu.XmuWnCountOwnedResources(form, owner, false))).toEqual([added, 0]);
  expect(xmu.XmuWnCountOwnedResources(form, form, true)).toBe(xaw.Form.info.constraints.size);
});
