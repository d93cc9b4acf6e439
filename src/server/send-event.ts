import type { Client } from './client.js';
import { checkFlag, type Flag, XError } from './errors.js';
import type { XEvent } from './events.js';
import { ALL_EVENTS } from './windows/attributes.js';
import { Window } from './windows/window.js';

const POINTER_WINDOW = 0;
const INPUT_FOCUS = 1;

/** Where the event starts, and the window past which it may not propagate. */
function route({ server }: Client, destination: number): { start?: Window; limit?: Window } {
  const { input, root, resources } = server;
  if (destination === POINTER_WINDOW) return { start: input.pointerWindow };
  if (destination !== INPUT_FOCUS) return { start: resources.get(Window, destination) };
  const focus = input.focus === 'PointerRoot' ? root : input.focus;
  if (!(focus instanceof Window)) return {};
  return { start: input.pointerWindow.isInferiorOf(focus) ? input.pointerWindow : focus, limit: focus };
}

/** The event's own fields are the sender's business, and reach the receivers as they are. */
export function sendEvent(
  client: Client,
  propagate: Flag,
  destination: number,
  eventMask: number,
  event: XEvent,
): void {
  if (eventMask & ~ALL_EVENTS) throw new XError('Value', eventMask);
  const { start, limit } = route(client, destination);
  if (!start) return;
  const propagates = checkFlag(propagate);
  const sent = event.sent ? event : { ...event, sent: true };
  if (eventMask === 0) {
    client.server.ownerOf(start.id)?.send(sent);
    return;
  }
  let mask = eventMask;
  for (let window: Window | undefined = start; window; window = window.parent) {
    if (window.deliver(mask, sent) || !propagates || window === limit) return;
    mask &= ~window.doNotPropagate;
  }
}
