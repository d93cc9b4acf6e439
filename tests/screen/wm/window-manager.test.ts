import { expect, test } from 'vitest';
import { Hints } from '../../../src/screen/wm/hints.js';
import { startWindowManager } from '../../../src/screen/wm/window-manager.js';
import { EventMask } from '../../../src/server/constants.js';
import { sendEvent } from '../../../src/server/send-event.js';
import { changeWindowAttributes } from '../../../src/server/windows/attributes.js';
import { configureWindow } from '../../../src/server/windows/configure.js';
import { destroyWindow } from '../../../src/server/windows/lifetime.js';
import { mapWindow, unmapWindow } from '../../../src/server/windows/mapping.js';
import type { Window } from '../../../src/server/windows/window.js';
import { Desk } from '../../server/windows/desk.js';

function managedDesk() {
  const desk = new Desk();
  const { client, server } = desk;
  const { root } = server;
  const manager = startWindowManager(server);
  const hints = new Hints(client);
  const settle = () => server.betweenRequests.emit();
  const open = (place: number[], properties: Record<string, number[]> = {}) => {
    const window = desk.create(root, place, { eventMask: EventMask.ButtonPress });
    for (const [name, value] of Object.entries(properties)) hints.write(window, name, 'CARDINAL', value);
    mapWindow(client, window.id);
    settle();
    return window;
  };
  const ask = ({ id }: Window, name: string, ...data: number[]) => {
    const message = { type: 'ClientMessage', window: id, format: 32, messageType: hints.atom(name), data } as const;
    sendEvent(client, false, root.id, EventMask.SubstructureRedirect, message);
    settle();
  };
  const standing = () => ({
    focus: typeof server.input.focus === 'string' ? server.input.focus : server.input.focus.id,
    active: hints.read(root, '_NET_ACTIVE_WINDOW')[0],
    top: hints.read(root, '_NET_CLIENT_LIST_STACKING').at(-1),
  });
  return { desk, client, server, manager, hints, settle, open, ask, standing };
}

const inFront = ({ id }: Window) => ({ focus: id, active: id, top: id });

test('the focus goes to a new window, to one that is activated, and back when that goes', () => {
  const { client, server, hints, settle, open, ask, standing } = managedDesk();
  const [first, second, third] = [0, 1, 2].map(() => open([0, 0, 30, 30]));
  expect(standing()).toEqual(inFront(third));
  ask(first, '_NET_ACTIVE_WINDOW');
  expect(standing()).toEqual(inFront(first));
  unmapWindow(client, first.id);
  settle();
  expect(standing()).toEqual(inFront(third));
  expect(hints.read(first, 'WM_STATE')[0]).toBe(0);
  destroyWindow(client, third.id);
  settle();
  expect(hints.read(server.root, '_NET_CLIENT_LIST')).toEqual([second.id]);
});

test('a click activates a window and still reaches it', () => {
  const { desk, server, settle, open, standing } = managedDesk();
  const first = open([0, 0, 30, 30]);
  open([50, 0, 30, 30]);
  server.input.movePointer(5, 5);
  server.input.pressButton(1);
  settle();
  expect(standing()).toEqual(inFront(first));
  expect(desk.events.filter(({ type }) => type === 'ButtonPress')).toMatchObject([{ window: first.id, x: 5 }]);
});

test('a dialog is centred on its owner, stays above it and, if modal, keeps the focus', () => {
  const { hints, open, ask, standing } = managedDesk();
  const owner = open([20, 10, 80, 60]);
  const dialog = open([0, 0, 30, 20], {
    WM_TRANSIENT_FOR: [owner.id],
    _NET_WM_STATE: [hints.atom('_NET_WM_STATE_MODAL')],
  });
  expect(dialog.geometry).toMatchObject({ x: 45, y: 30 });
  ask(owner, '_NET_ACTIVE_WINDOW');
  expect(standing()).toEqual(inFront(dialog));
  expect(open([3, 4, 9, 9], { WM_TRANSIENT_FOR: [owner.id], WM_NORMAL_HINTS: [1] }).geometry).toMatchObject({
    x: 3,
    y: 4,
  });
});

test('a maximized window fills the screen, ignores requests to move, and goes back to where it was', () => {
  const { client, manager, hints, settle, open, ask } = managedDesk();
  const window = open([20, 10, 40, 30, 1]);
  ask(window, '_NET_WM_STATE', 2, ...['HORZ', 'VERT'].map((axis) => hints.atom(`_NET_WM_STATE_MAXIMIZED_${axis}`)));
  configureWindow(client, window.id, { x: 3, width: 9 });
  settle();
  expect(window.outerRect).toEqual({ x: 0, y: 0, width: 120, height: 90 });
  manager.maximize(window.id, false);
  expect(window.geometry).toEqual({ x: 20, y: 10, width: 40, height: 30, borderWidth: 1 });
  expect(hints.read(window, '_NET_WM_STATE')).toEqual([]);
});

test('an iconified window is hidden until its program maps it again', () => {
  const { client, hints, settle, open, ask, standing } = managedDesk();
  const [first, second] = [open([0, 0, 30, 30]), open([0, 0, 30, 30])];
  ask(second, 'WM_CHANGE_STATE', 3);
  expect([second.mapped, hints.read(second, 'WM_STATE')[0], standing().focus]).toEqual([false, 3, first.id]);
  mapWindow(client, second.id);
  settle();
  expect(standing()).toEqual(inFront(second));
});

test('closing asks a program that speaks WM_DELETE_WINDOW, and ends one that does not', () => {
  const { desk, hints, open, ask } = managedDesk();
  const polite = open([0, 0, 9, 9], { WM_PROTOCOLS: [hints.atom('WM_DELETE_WINDOW')] });
  ask(polite, '_NET_CLOSE_WINDOW');
  expect(desk.events.at(-1)).toMatchObject({
    window: polite.id,
    data: [hints.atom('WM_DELETE_WINDOW'), 1000, 0, 0, 0],
  });
  expect(desk.wasKilled).toBe(false);
  ask(open([0, 0, 9, 9]), '_NET_CLOSE_WINDOW');
  expect(desk.wasKilled).toBe(true);
});

test('windows that are their own dialogs, or that vanish before they are managed, do no harm', () => {
  const { desk, client, server, hints, settle, open, ask, standing } = managedDesk();
  const [a, b] = [open([0, 0, 9, 9]), open([0, 0, 9, 9])];
  hints.write(a, 'WM_TRANSIENT_FOR', 'WINDOW', [b.id]);
  hints.write(b, 'WM_TRANSIENT_FOR', 'WINDOW', [a.id]);
  destroyWindow(client, desk.show(server.root, [0, 0, 9, 9]).id);
  settle();
  ask(a, '_NET_ACTIVE_WINDOW');
  expect(standing().focus).toBe(a.id);
});

test('it does not start beside another window manager', () => {
  const { client, server } = new Desk();
  changeWindowAttributes(client, server.root.id, { eventMask: EventMask.SubstructureRedirect });
  expect(() => startWindowManager(server)).toThrow(/another one is running/);
});
