import type { Client } from '../client.js';
import { EventMask, NONE, NotifyDetail, NotifyMode, POINTER_ROOT, RevertTo } from '../constants.js';
import { checkEnum, XError } from '../errors.js';
import { Window } from '../windows/window.js';
import { type Passage, passages } from './crossing.js';
import type { Input } from './input.js';
import { isWithin, pathUp } from './lineage.js';
import { isTimely } from './timestamps.js';

export type Focus = Window | 'None' | 'PointerRoot';

export function setInputFocus(client: Client, revertTo: number, focusId: number, time: number): void {
  const { input, resources, clock } = client.server;
  checkEnum(revertTo, RevertTo.Parent);
  const focus = focusId === NONE ? 'None' : focusId === POINTER_ROOT ? 'PointerRoot' : resources.get(Window, focusId);
  if (typeof focus !== 'string' && !focus.viewable) throw new XError('Match', focusId, 'the focus must be viewable');
  if (!isTimely(clock, time, input.focusTime)) return;
  moveFocus(input, focus);
  input.revertTo = revertTo;
  input.focusTime = clock.momentOf(time);
}

export function getInputFocus(client: Client): { revertTo: number; focus: number } {
  const { focus, revertTo } = client.server.input;
  return { revertTo, focus: focus === 'None' ? NONE : focus === 'PointerRoot' ? POINTER_ROOT : focus.id };
}

/** Takes the focus from a window that is no longer viewable. */
export function revertFocus(input: Input, window: Window): void {
  if (input.revertTo !== RevertTo.Parent) {
    moveFocus(input, input.revertTo === RevertTo.None ? 'None' : 'PointerRoot');
    return;
  }
  moveFocus(input, pathUp(window.parent).find((ancestor) => ancestor.viewable) ?? input.server.root);
  input.revertTo = RevertTo.None;
}

function moveFocus(input: Input, to: Focus): void {
  const mode = input.grabs.keyboard.grab ? NotifyMode.WhileGrabbed : NotifyMode.Normal;
  if (to !== input.focus) sendFocusEvents(input, input.focus, to, mode);
  input.focus = to;
}

/** Sends the FocusOut and FocusIn events for a change, real or as a grab makes it seem. */
export function sendFocusEvents(input: Input, from: Focus, to: Focus, mode: number): void {
  const way = focusPassages(input, from, to);
  for (const { entering, window, detail } of way) {
    window.deliver(EventMask.FocusChange, { type: entering ? 'FocusIn' : 'FocusOut', window: window.id, detail, mode });
    if (entering && window.allEventMasks & EventMask.KeymapState) {
      window.deliver(EventMask.KeymapState, input.keyboard.keymapNotify(window));
    }
  }
  if (from !== to) for (const passage of way) input.extension?.focusPassed(passage, mode);
}

function focusPassages(input: Input, from: Focus, to: Focus): Passage[] {
  const { root } = input.server;
  const pointer = input.enteredWindow;
  // Key events go to the windows between the focus and the pointer too, so those are told as well.
  const underPointer = (focus: Focus, entering: boolean): Passage[] => {
    if (focus === 'None' || (focus !== 'PointerRoot' && !pointer.isInferiorOf(focus))) return [];
    const path = pathUp(pointer, focus === 'PointerRoot' ? undefined : focus);
    return path.map((window) => ({ entering, window, detail: NotifyDetail.Pointer }));
  };
  const leaving = underPointer(from, false);
  const entering = underPointer(to, true).reverse();
  if (typeof from === 'string' || typeof to === 'string') {
    const climb = (focus: Focus, entering: boolean): Passage[] => {
      if (typeof focus === 'string') return [{ entering, window: root, detail: NotifyDetail[focus] }];
      return pathUp(focus).map((window) => ({
        entering,
        window,
        detail: window === focus ? NotifyDetail.Nonlinear : NotifyDetail.NonlinearVirtual,
      }));
    };
    // X.Org leaves the root out when the pointer is on it and neither focus is a window.
    if (typeof from === typeof to && pointer === root) leaving.length = 0;
    return [...leaving, ...climb(from, false), ...climb(to, true).reverse(), ...entering];
  }
  const between = passages(from, to);
  if (from.isInferiorOf(to)) {
    return isWithin(pointer, from) || from.isInferiorOf(pointer) ? between : [...between, ...entering];
  }
  if (to.isInferiorOf(from)) {
    return pointer.isInferiorOf(to) || to.isInferiorOf(pointer) ? between : [...leaving, ...between];
  }
  return [...leaving, ...between, ...entering];
}
