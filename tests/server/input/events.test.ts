import { expect, test } from 'vitest';
import { closeClient } from '../../../src/server/close-down.js';
import { EventMask, GrabMode, GrabStatus, NotifyDetail, RevertTo, StateMask } from '../../../src/server/constants.js';
import { getInputFocus, setInputFocus } from '../../../src/server/input/focus.js';
import {
  AllowMode,
  allowEvents,
  grabButton,
  grabKey,
  grabKeyboard,
  grabPointer,
  ungrabKey,
  ungrabPointer,
} from '../../../src/server/input/grab-requests.js';
import { getMotionEvents } from '../../../src/server/input/pointer-requests.js';
import { unmapWindow } from '../../../src/server/windows/mapping.js';
import { User } from './user.js';

const { Async, Sync } = GrabMode;
const BUTTONS = EventMask.ButtonPress | EventMask.ButtonRelease;

test('the pointer starts in the last pixel and the focus as PointerRoot', () => {
  const { input } = new User();
  expect([input.pointer, input.focus]).toEqual([{ x: 1023, y: 767 }, 'PointerRoot']);
});

test('a move between cousins leaves upwards and enters downwards', () => {
  const user = new User();
  const values = { eventMask: EventMask.EnterWindow | EventMask.LeaveWindow };
  const [left, right] = [user.window(0, 0, 50, values), user.window(100, 0, 50, values)];
  const [inLeft, inRight] = [user.window(0, 0, 9, values, left), user.window(0, 0, 9, values, right)];
  user.input.movePointer(1, 1);
  user.take();
  user.input.movePointer(101, 1);
  expect(user.take('window', 'child', 'detail')).toEqual([
    ['LeaveNotify', inLeft, 0, NotifyDetail.Nonlinear],
    ['LeaveNotify', left, inLeft, NotifyDetail.NonlinearVirtual],
    ['EnterNotify', right, inRight, NotifyDetail.NonlinearVirtual],
    ['EnterNotify', inRight, 0, NotifyDetail.Nonlinear],
  ]);
});

test("another client's selection stops an owner-events grab from looking further up", () => {
  const user = new User();
  const outer = user.window(0, 0, 50, { eventMask: EventMask.PointerMotion });
  const elsewhere = user.window(100, 0, 50);
  new User(user.server).window(0, 0, 9, { eventMask: EventMask.PointerMotion }, outer);
  grabPointer(user.client, true, elsewhere, EventMask.PointerMotion, Async, Async, 0, 0, 0);
  user.input.movePointer(1, 1);
  expect(user.take('window')).toEqual([['MotionNotify', elsewhere]]);
});

test('two clients that select KeyPress on a window each get just that', () => {
  const first = new User();
  const users = [first, new User(first.server)].map((user) => user.select(first.server.root.id, EventMask.KeyPress));
  first.input.pressKey(38);
  expect(users.map((user) => user.take())).toEqual([[['KeyPress']], [['KeyPress']]]);
});

test('a double click that waits on a frozen pointer is replayed whole', () => {
  const manager = new User();
  const program = new User(manager.server);
  const window = program.window(0, 0, 50, { eventMask: BUTTONS });
  grabButton(manager.client, false, window, BUTTONS, Sync, Async, 0, 0, 1, StateMask.AnyModifier);
  const { input } = manager;
  input.movePointer(5, 5);
  for (let click = 0; click < 2; click++) {
    input.pressButton(1);
    input.releaseButton(1);
  }
  for (let click = 0; click < 2; click++) {
    expect([manager.take(), program.take()]).toEqual([[['ButtonPress']], []]);
    allowEvents(manager.client, AllowMode.ReplayPointer, 0);
    expect(program.take()).toEqual([['ButtonPress'], ['ButtonRelease']]);
  }
});

test("unmapping a grab's window or closing its client lets the waiting events go", () => {
  for (const end of [(user, window) => unmapWindow(user.client, window), (user) => closeClient(user.client)]) {
    const grabber = new User();
    const other = new User(grabber.server).select(grabber.server.root.id, EventMask.KeyPress);
    const window = grabber.window(0, 0, 50);
    grabKeyboard(grabber.client, false, window, 0, Sync, Sync);
    grabber.input.pressKey(38);
    expect(other.take()).toEqual([]);
    end(grabber, window);
    expect(other.take()).toEqual([['KeyPress']]);
  }
});

test('a confined pointer stays confined when another client tries to grab it', () => {
  const user = new User();
  const window = user.window(10, 10, 20);
  grabPointer(user.client, false, window, 0, Async, Async, window, 0, 0);
  expect(user.input.pointer).toEqual({ x: 29, y: 29 });
  const rival = new User(user.server).client;
  expect(grabPointer(rival, false, window, 0, Async, Async, 0, 0, 0)).toBe(GrabStatus.AlreadyGrabbed);
  user.input.movePointer(0, 500);
  expect(user.input.pointer).toEqual({ x: 10, y: 29 });
});

test('grabs and focus changes count only between the last one and now', () => {
  const user = new User();
  const { client, server, input } = user;
  const window = user.window(0, 0, 9);
  const grabAt = (time) => grabPointer(client, false, window, 0, Async, Async, 0, 0, time);
  server.clock.advance(100);
  const { now } = server.clock;
  expect([now + 1, now - 10, now - 11].map(grabAt)).toEqual([GrabStatus.InvalidTime, 0, GrabStatus.InvalidTime]);
  for (const time of [now - 11, now + 1]) ungrabPointer(client, time);
  expect(input.grabs.pointer.grab).toBeDefined();
  ungrabPointer(client, now - 10);
  expect(input.grabs.pointer.grab).toBeUndefined();
  setInputFocus(client, RevertTo.Parent, window, now - 5);
  for (const time of [now - 6, now + 1]) setInputFocus(client, RevertTo.None, 0, time);
  expect(getInputFocus(client)).toEqual({ revertTo: RevertTo.Parent, focus: window });
});

test('PointerRoot to None tells the root once when the pointer is on it, and a grab from None tells nobody', () => {
  const user = new User();
  const root = user.server.root.id;
  user.select(root, EventMask.FocusChange);
  setInputFocus(user.client, RevertTo.None, 0, 0);
  grabKeyboard(user.client, false, root, 0, Async, Async);
  expect(user.take('detail')).toEqual([
    ['FocusOut', NotifyDetail.PointerRoot],
    ['FocusIn', NotifyDetail.None],
  ]);
});

test('ungrabbing one combination of a wildcard grab frees it, and only it, for another client', () => {
  const first = new User();
  const root = first.server.root.id;
  const second = new User(first.server).client;
  const grab = (client, modifiers, key) => () => grabKey(client, false, root, modifiers, key, Async, Async);
  grab(first.client, StateMask.AnyModifier, 0)();
  ungrabKey(first.client, 38, root, StateMask.Shift);
  expect(grab(second, StateMask.Shift, 38)).not.toThrow();
  expect(grab(second, 0, 38)).toThrow('BadAccess');
  expect(grab(second, StateMask.Shift, 39)).toThrow('BadAccess');
});

test('the motion history gives the moves inside a window between two times', () => {
  const user = new User();
  const window = user.window(10, 10, 20);
  const start = user.server.clock.now;
  for (const x of [11, 12, 50, 13, 14]) {
    user.server.clock.advance(1);
    user.input.movePointer(x, 15);
  }
  expect(getMotionEvents(user.client, window, start + 2, start + 4)).toEqual([
    { time: start + 2, x: 2, y: 5 },
    { time: start + 4, x: 3, y: 5 },
  ]);
  expect(getMotionEvents(user.client, window, start + 4, start + 2)).toEqual([]);
});

test('a button that the pointer lacks is refused by number', () => {
  expect(() => new User().input.pressButton(11)).toThrow('there is no button 11; the pointer has buttons 1 to 10');
});

test('the events that a closing client held back begin no grab for it', () => {
  const user = new User();
  const { client, server, input } = user.select(user.server.root.id, BUTTONS);
  grabKey(client, false, server.root.id, StateMask.AnyModifier, 0, Sync, Sync);
  input.pressKey(38);
  input.pressKey(39);
  input.pressButton(1);
  closeClient(client);
  expect([input.grabs.pointer.grab, input.grabs.keyboard.grab]).toEqual([undefined, undefined]);
});

test('a key that waits when its grab window is unmapped begins no grab on that window', () => {
  const user = new User();
  const window = user.window(0, 0, 9);
  setInputFocus(user.client, RevertTo.Parent, window, 0);
  grabKey(user.client, false, window, StateMask.AnyModifier, 0, Sync, Sync);
  user.input.pressKey(38);
  user.input.pressKey(39);
  unmapWindow(user.client, window);
  expect(user.input.grabs.keyboard.grab).toBeUndefined();
});
