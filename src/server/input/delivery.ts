import type { Client } from '../client.js';
import { EventMask, NONE } from '../constants.js';
import type { Window } from '../windows/window.js';
import { EventCode, type Grab, type Occurrence, type Receipt } from './device.js';
import type { Input } from './input.js';
import { childToward, isWithin } from './lineage.js';

const BUTTON_BITS = 0x1f00;
const MOTION_HINT = 1;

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

export function report(input: Input, receipt: Receipt, occurrence: Occurrence): void {
  const { client, window, eventMask, deviceMask } = receipt;
  if (deviceMask !== undefined) {
    input.extension?.report(client, window, occurrence);
    return;
  }
  const hinted = occurrence.type === 'MotionNotify' && (eventMask & EventMask.PointerMotionHint) !== 0;
  if (hinted && input.hintWindow === window) return;
  client.send({
    type: occurrence.type,
    detail: hinted ? MOTION_HINT : occurrence.detail,
    time: occurrence.time >>> 0,
    root: input.server.root.id,
    window: window.id,
    child: childToward(window, occurrence.source)?.id ?? NONE,
    rootX: occurrence.x,
    rootY: occurrence.y,
    x: occurrence.x - window.originX,
    y: occurrence.y - window.originY,
    state: stateFor(input, client, occurrence),
    sameScreen: true,
  });
}

/** Who selected the occurrence on `window`: through the input extension first, and through the core protocol. */
function listeners(input: Input, window: Window, occurrence: Occurrence): Receipt[][] {
  const mask = selectingMask(input, occurrence);
  const core = window.allEventMasks & mask ? [...window.eventMasks].filter(([, selected]) => selected & mask) : [];
  return [
    input.extension?.listeners(window, occurrence) ?? [],
    core.map(([client, eventMask]) => ({ client, window, eventMask })),
    // A press that a closing client's grab held back must not begin a new grab for it.
  ].map((kind) => kind.filter(({ client }) => !client.closed));
}

/** Reports to the first kind of listeners that has any, or that has the `only` client. */
function reportTo(input: Input, kinds: Receipt[][], occurrence: Occurrence, only?: Client): Receipt | undefined {
  for (const kind of kinds) {
    const receipts = only ? kind.filter(({ client }) => client === only) : kind;
    if (receipts.length === 0) continue;
    for (const receipt of receipts) report(input, receipt, occurrence);
    const [first] = receipts;
    if (occurrence.type === 'MotionNotify' && first.deviceMask === undefined) input.hintWindow = first.window;
    return first;
  }
  return undefined;
}

/** Offers the occurrence to its source and then to the ancestors, up to `last`. */
export function propagate(input: Input, occurrence: Occurrence, only?: Client, last?: Window): Receipt | undefined {
  const mask = selectingMask(input, occurrence);
  for (let window: Window | undefined = occurrence.source; window; window = window.parent) {
    const kinds = listeners(input, window, occurrence);
    if (kinds.some((kind) => kind.length > 0)) return reportTo(input, kinds, occurrence, only);
    if (window === last || window.doNotPropagate & mask) break;
  }
  return undefined;
}

/** Sends a key event where the focus directs it. */
export function deliverFocused(input: Input, occurrence: Occurrence, only?: Client): Receipt | undefined {
  const { focus } = input;
  if (focus === 'None') return undefined;
  if (focus === 'PointerRoot') return propagate(input, occurrence, only);
  if (isWithin(occurrence.source, focus)) {
    const receipt = propagate(input, occurrence, only, focus);
    if (receipt || only) return receipt;
  }
  return reportTo(input, listeners(input, focus, occurrence), { ...occurrence, source: focus }, only);
}

/** Returns whether the grabbing client was told. */
export function deliverGrabbed(input: Input, grab: Grab, occurrence: Occurrence): boolean {
  const asUsual = input.grabs.deviceOf(occurrence) === input.grabs.keyboard ? deliverFocused : propagate;
  if (grab.ownerEvents && asUsual(input, occurrence, grab.client)) return true;
  const isSelected =
    (grab.deviceMask ?? 0) & (1 << EventCode[occurrence.type]) || grab.eventMask & selectingMask(input, occurrence);
  return isSelected !== 0 && reportTo(input, [[grab]], occurrence) !== undefined;
}
