import { EventMask, NONE, NotifyDetail } from '../constants.js';
import type { XEvent } from '../events.js';
import type { Window } from '../windows/window.js';
import type { Input } from './input.js';
import { commonAncestor, pathUp } from './lineage.js';

/** One window on the way between two others. `child` is the next window down on that way. */
export interface Passage {
  readonly entering: boolean;
  readonly window: Window;
  readonly detail: number;
  readonly child?: Window;
}

/** The windows left and entered between two, in the order and with the detail that crossing and focus events share. */
export function passages(from: Window, to: Window): Passage[] {
  const climb = (end: Window, top: Window | undefined, entering: boolean, linear: boolean): Passage[] =>
    pathUp(end, top).map((window, index, path) => {
      if (index === 0) return { entering, window, detail: linear ? NotifyDetail.Ancestor : NotifyDetail.Nonlinear };
      const detail = linear ? NotifyDetail.Virtual : NotifyDetail.NonlinearVirtual;
      return { entering, window, detail, child: path[index - 1] };
    });
  const detail = NotifyDetail.Inferior;
  if (from.isInferiorOf(to)) return [...climb(from, to, false, true), { entering: true, window: to, detail }];
  if (to.isInferiorOf(from))
    return [{ entering: false, window: from, detail }, ...climb(to, from, true, true).reverse()];
  const top = commonAncestor(from, to);
  return [...climb(from, top, false, false), ...climb(to, top, true, false).reverse()];
}

/** Sends the LeaveNotify and EnterNotify events for a move, real or as a grab makes it seem. */
export function cross(input: Input, from: Window, to: Window, mode: number): void {
  if (from === to) return;
  const way = passages(from, to);
  for (const passage of way) notify(input, passage, mode);
  for (const passage of way) input.extension?.crossed(passage, mode);
  input.enteredWindow = to;
}

function notify(input: Input, { entering, window, detail, child }: Passage, mode: number): void {
  if (window === input.hintWindow && detail !== NotifyDetail.Inferior) input.hintWindow = undefined;
  const { grab } = input.grabs.pointer;
  const send = (mask: number, event: XEvent): void => {
    if (grab) grab.client.send(event);
    else window.deliver(mask, event);
  };
  let selected = window.allEventMasks;
  if (grab) {
    selected = window === grab.window ? grab.eventMask : 0;
    if (grab.ownerEvents) selected |= window.eventMasks.get(grab.client) ?? 0;
  }
  const mask = entering ? EventMask.EnterWindow : EventMask.LeaveWindow;
  if (selected & mask) {
    const { pointer, server } = input;
    send(mask, {
      type: entering ? 'EnterNotify' : 'LeaveNotify',
      detail,
      time: server.clock.timestamp,
      root: server.root.id,
      window: window.id,
      child: child?.id ?? NONE,
      rootX: pointer.x,
      rootY: pointer.y,
      x: pointer.x - window.originX,
      y: pointer.y - window.originY,
      state: input.state,
      sameScreen: true,
      mode,
      focus: input.hasFocus(window),
    });
  }
  if (entering && selected & EventMask.KeymapState) send(EventMask.KeymapState, input.keyboard.keymapNotify(window));
}
