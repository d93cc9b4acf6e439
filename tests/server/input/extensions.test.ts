import { expect, test } from 'vitest';
import { EventMask } from '../../../src/server/constants.js';
import { pressChord, typeCharacter } from '../../../src/server/input/typing.js';
import { passiveGrab, selectEvents as selectDeviceEvents } from '../../../src/server/xinput/requests.js';
import { selectEvents, useExtension } from '../../../src/server/xkb/client-requests.js';
import { MapPart, XKB_EVENTS } from '../../../src/server/xkb/keyboard-extension.js';
import { latchLockState } from '../../../src/server/xkb/state-requests.js';
import { User } from './user.js';

const CORE_KEYBOARD = 0x100;

function keyboardUser(...selections) {
  const user = new User();
  useExtension(user.client, 1);
  const changes = selections.map(([name, details]) => ({
    type: XKB_EVENTS.indexOf(name),
    affect: details,
    values: details,
  }));
  selectEvents(user.client, CORE_KEYBOARD, changes);
  return user.select(user.server.root.id, EventMask.KeyPress);
}

test('a lent key is announced through the keyboard extension and the core protocol before it is pressed', () => {
  const user = keyboardUser(['MapNotify', MapPart.Keysyms]);
  typeCharacter(user.server, 'é');
  const [extension, core, press] = user.events;
  expect(extension).toMatchObject({ name: 'MapNotify', firstKeysyms: press.detail, countKeysyms: 1 });
  expect(core).toMatchObject({ type: 'MappingNotify', firstKeycode: press.detail, count: 1 });
});

test('a client of the keyboard extension that has not read the map is not told that it changed', () => {
  const user = keyboardUser();
  typeCharacter(user.server, 'é');
  expect(user.take()).toEqual([['KeyPress']]);
});

test('Caps Lock changes the state after its own event, and lights its indicator', () => {
  const user = keyboardUser(['StateNotify', 0x8], ['IndicatorStateNotify', 0x1]);
  pressChord(user.server, 'Caps_Lock');
  expect(user.events).toMatchObject([{ type: 'KeyPress', state: 0 }, { lockedModifiers: 2 }, { lights: 1 }]);
});

test('a latched modifier lasts for one key', () => {
  const user = keyboardUser();
  latchLockState(user.client, CORE_KEYBOARD, 0, 0, undefined, 1, 1, undefined);
  for (const key of 'ab') pressChord(user.server, key);
  expect(user.takeText()).toBe('Ab');
});

test('the keyboard extension refuses a client that has not asked to use it', () => {
  expect(() => selectEvents(new User().client, CORE_KEYBOARD, [])).toThrow('BadAccess');
});

test('a selection through the input extension takes the place of core selections on its window', () => {
  const user = new User();
  const window = user.window(0, 0, 50, { eventMask: EventMask.ButtonPress | EventMask.ButtonRelease });
  selectDeviceEvents(user.client, window, [{ device: 1, mask: 0x30 }]);
  user.input.movePointer(5, 6);
  user.input.pressButton(3);
  user.input.movePointer(80, 6);
  user.input.releaseButton(3);
  expect(user.take('name', 'x', 'buttons')).toEqual([
    ['Extension', 'ButtonPress', 5, []],
    ['Extension', 'ButtonRelease', 80, [3]],
  ]);
});

test('a passive grab through the input extension names the modifiers that another client holds', () => {
  const first = new User();
  const fields = { window: first.server.root.id, cursor: 0, mode: 1, pairedMode: 1, ownerEvents: 0, mask: 0x4 };
  expect(passiveGrab(first.client, 3, 1, 38, fields, [1])).toEqual([]);
  expect(passiveGrab(new User(first.server).client, 3, 1, 38, fields, [0, 1])).toEqual([{ modifiers: 1, status: 10 }]);
});
