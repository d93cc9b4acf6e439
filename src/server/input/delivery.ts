import type { Client } from '../client.js';
import { EventMask, NONE } from '../constants.js';
import type { Window } from '../windows/window.js';
import type { Grab, Occurrence } from './device.js';
import type { Input } from './input.js';
import { childToward, isWithin } from './lineage.js';

const BUTTON_BITS = 0x1f00;
const MOTION_HINT = 1;

/** Who took an event, for the grab that a button press begins. */
export interface Receipt {
  readonly client: Client;
  readonly window: Window;
  readonly eventMask: number;
}

/** The bits of an event mask, any of which selects the occurrence. */
function selectingMask(input: Input, { type }: Occurrence): number {
  if (type !== 'MotionNotify') return EventMask[type];
  // The state's five button bits lie where the ButtonNMotion masks do.
  const anyButton = input.buttons.anyDown ? EventMask.ButtonMotion : 0;
  return EventMask.PointerMotion | (input.buttons.state & BUTTON_BITS) | anyButton;
}

function stateFor({ grabs, keyboard }: Input, client: Client, occurrence: Occurrence): number {
  const inPassiveGrab = grabs.deviceOf(occurrence) === grabs.keyboard && grabs.keyboard.trigger !== undefined;
  // Clients of the keyboard extension get its grab state then, which has no buttons.
  return inPassiveGrab && keyboard.observer?.serves(client) ? keyboard.state.modifiers : occurrence.state;
}

export function report(
  input: Input,
  { client, window, eventMask }: Receipt,
  occurrence: Occurrence,
  source = input.pointerWindow,
): void {
  const hinted = occurrence.type === 'MotionNotify' && (eventMask & EventMask.PointerMotionHint) !== 0;
  if (hinted && input.hintWindow === window) return;
  client.send({
    type: occurrence.type,
    detail: hinted ? MOTION_HINT : occurrence.detail,
    time: occurrence.time >>> 0,
    root: input.server.root.id,
    window: window.id,
    child: childToward(window, source)?.id ?? NONE,
    rootX: occurrence.x,
    rootY: occurrence.y,
    x: occurrence.x - window.originX,
    y: occurrence.y - window.originY,
    state: stateFor(input, client, occurrence),
    sameScreen: true,
  });
}

/** Reports to the clients that selected the occurrence on `window`: all of them, or `only` that one. */
function reportOn(
  input: Input,
  window: Window,
  occurrence: Occurrence,
  only?: Client,
  source?: Window,
): Receipt | undefined {
  const mask = selectingMask(input, occurrence);
  let receipt: Receipt | undefined;
  for (const [client, eventMask] of window.eventMasks) {
    if (!(eventMask & mask) || (only && client !== only)) continue;
    receipt = { client, window, eventMask };
    report(input, receipt, occurrence, source);
  }
  if (receipt && occurrence.type === 'MotionNotify') input.hintWindow = window;
  return receipt;
}

/** Offers the occurrence to `source` and then to its ancestors, up to `last`. */
export function propagate(
  input: Input,
  occurrence: Occurrence,
  source: Window,
  last?: Window,
  only?: Client,
): Receipt | undefined {
  const mask = selectingMask(input, occurrence);
  for (let window: Window | undefined = source; window; window = window.parent) {
    if (window.allEventMasks & mask) return reportOn(input, window, occurrence, only);
    if (window === last || window.doNotPropagate & mask) break;
  }
  return undefined;
}

/** Sends a key event where the focus directs it. */
export function deliverFocused(input: Input, occurrence: Occurrence, only?: Client): Receipt | undefined {
  const { focus, pointerWindow } = input;
  if (focus === 'None') return undefined;
  if (focus === 'PointerRoot') return propagate(input, occurrence, pointerWindow, undefined, only);
  if (isWithin(pointerWindow, focus)) {
    const receipt = propagate(input, occurrence, pointerWindow, focus, only);
    if (receipt || only) return receipt;
  }
  return reportOn(input, focus, occurrence, only, focus);
}

/** Returns whether the grabbing client was told. */
export function deliverGrabbed(input: Input, grab: Grab, occurrence: Occurrence): boolean {
  if (grab.ownerEvents) {
    const receipt = occurrence.type.startsWith('Key')
      ? deliverFocused(input, occurrence, grab.client)
      : propagate(input, occurrence, input.pointerWindow, undefined, grab.client);
    if (receipt) return true;
  }
  if (!(grab.eventMask & selectingMask(input, occurrence))) return false;
  report(input, grab, occurrence);
  if (occurrence.type === 'MotionNotify') input.hintWindow = grab.window;
  return true;
}
