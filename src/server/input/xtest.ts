import type { Client } from '../client.js';
import { NONE } from '../constants.js';
import { checkFlag, XError } from '../errors.js';
import { Window } from '../windows/window.js';
import { BUTTON_COUNT } from './buttons.js';
import { Cursor } from './cursor.js';
import { EventCode } from './device.js';
import { checkKeycode } from './keymap.js';

const CURRENT_CURSOR = 1;

export function compareCursor(client: Client, windowId: number, cursorId: number): boolean {
  const { input, resources } = client.server;
  const window = resources.get(Window, windowId);
  // A root without a cursor has the server's own.
  const hasCursor = window.cursor !== undefined || !window.parent;
  if (cursorId === NONE) return !hasCursor;
  if (cursorId === CURRENT_CURSOR) return hasCursor && window.cursor === input.chosenCursor;
  return window.cursor === resources.get(Cursor, cursorId);
}

/** Returns the event code without its SendEvent bit. */
export function checkFakeType(type: number): number {
  const kind = type & 0x7f;
  if (kind < EventCode.KeyPress || kind > EventCode.MotionNotify) throw new XError('Value', type);
  return kind;
}

/** For motion, `detail` says whether `x` and `y` are relative. */
export function fakeInput(client: Client, type: number, detail: number, rootId: number, x: number, y: number): void {
  const { input, resources, root } = client.server;
  const kind = checkFakeType(type);
  if (kind === EventCode.MotionNotify) {
    if (rootId !== NONE && resources.get(Window, rootId) !== root) throw new XError('Value', rootId);
    if (!checkFlag(detail)) input.movePointer(x, y);
    else if (x !== 0 || y !== 0) input.movePointerBy(x, y);
  } else if (kind >= EventCode.ButtonPress) {
    if (detail < 1 || detail > BUTTON_COUNT) throw new XError('Value', detail);
    if (kind === EventCode.ButtonPress) input.pressButton(detail);
    else input.releaseButton(detail);
  } else {
    checkKeycode(detail);
    if (kind === EventCode.KeyPress) input.pressKey(detail);
    else input.releaseKey(detail);
  }
}
