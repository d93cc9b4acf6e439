import type { Client } from '../client.js';
import type { Window } from '../windows/window.js';
import type { Cursor } from './cursor.js';

/** The ids that X.Org gives its core devices in extensions. */
export const POINTER_ID = 2;
export const KEYBOARD_ID = 3;

export function deviceName(id: number): string {
  return `Virtual core ${id === POINTER_ID ? 'pointer' : 'keyboard'}`;
}

/** The same in the core protocol, in XTEST and in the input extension. */
export const EventCode = { KeyPress: 2, KeyRelease: 3, ButtonPress: 4, ButtonRelease: 5, MotionNotify: 6 } as const;

/** What a device did, before it is known who hears of it. */
export interface DeviceAction {
  readonly type: keyof typeof EventCode;
  /** The keycode or button. */
  readonly detail: number;
  readonly x: number;
  readonly y: number;
  readonly time: number;
}

/** An action with the state of the buttons and modifiers just before it. */
export interface Occurrence extends DeviceAction {
  readonly state: number;
  /** The innermost window under the pointer. */
  readonly source: Window;
}

/** A client that listens on a window. */
export interface Receipt {
  readonly client: Client;
  readonly window: Window;
  readonly eventMask: number;
  /** It listens through the input extension, for the events whose codes are these bits. */
  readonly deviceMask?: number;
}

export interface Grab extends Receipt {
  readonly ownerEvents: boolean;
  readonly freezesPointer: boolean;
  readonly freezesKeyboard: boolean;
  readonly confineTo?: Window;
  readonly cursor?: Cursor;
}

/** `untilEvent` and `bothUntilEvent` flow until the grab reports a press or release, which freezes one device or both. */
type Flow = 'free' | 'untilEvent' | 'bothUntilEvent' | 'frozen';

/** The grab on the pointer or the keyboard, and whether its events flow. */
export class Device {
  grab: Grab | undefined;
  grabTime: number;
  /** The key or button whose press began the grab, when no request did. */
  trigger: number | undefined;
  /** As the device's own grab has set it. */
  flow: Flow = 'free';
  /** The reported event that froze the device, which AllowEvents can replay. */
  frozenAt: Occurrence | undefined;
  /** The grab on the other device has frozen this one. */
  heldByOther = false;

  constructor(now: number) {
    this.grabTime = now;
  }

  get frozen(): boolean {
    return this.flow === 'frozen' || this.heldByOther;
  }

  setFlow(flow: Flow, frozenAt?: Occurrence): void {
    this.flow = flow;
    this.frozenAt = frozenAt;
  }
}
