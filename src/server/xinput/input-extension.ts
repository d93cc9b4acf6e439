import type { Point } from '../../support/geometry.js';
import type { Client } from '../client.js';
import { NONE } from '../constants.js';
import { XError } from '../errors.js';
import type { ExtensionEvent } from '../events.js';
import type { Passage } from '../input/crossing.js';
import {
  type Device,
  type DeviceAction,
  EventCode,
  KEYBOARD_ID,
  type Occurrence,
  POINTER_ID,
  type Receipt,
} from '../input/device.js';
import type { Input, InputObserver } from '../input/input.js';
import { childToward } from '../input/lineage.js';
import type { Server } from '../server.js';
import type { Window } from '../windows/window.js';

export const XI_NAME = 'XInputExtension';
/** A selection can name all devices or all master devices in place of one. Both devices here are masters. */
export const ALL_DEVICES = 0;
export const ALL_MASTERS = 1;

/** The position of a name is its event's code. */
export const XI_EVENTS = [
  ...['', 'DeviceChanged', 'KeyPress', 'KeyRelease', 'ButtonPress', 'ButtonRelease', 'Motion', 'Enter', 'Leave'],
  ...['FocusIn', 'FocusOut', 'HierarchyChanged', 'Property'],
  ...['RawKeyPress', 'RawKeyRelease', 'RawButtonPress', 'RawButtonRelease', 'RawMotion'],
];

const ENTER = XI_EVENTS.indexOf('Enter');
const FOCUS_IN = XI_EVENTS.indexOf('FocusIn');
const RAW_OFFSET = XI_EVENTS.indexOf('RawKeyPress') - EventCode.KeyPress;

/** Where the pointer is and what is held, as the extension's events and XIQueryPointer tell it. */
export interface PointerView {
  readonly root: number;
  readonly child: number;
  readonly rootX: number;
  readonly rootY: number;
  readonly x: number;
  readonly y: number;
  /** Base, latched, locked and effective. */
  readonly modifiers: readonly number[];
  readonly groups: readonly number[];
  readonly buttons: readonly number[];
}

export interface RawEvent extends ExtensionEvent {
  readonly device: number;
  readonly time: number;
  readonly detail: number;
  readonly axes: readonly number[];
}

export interface PointedEvent extends RawEvent, PointerView {
  readonly mode: number;
  readonly focus: boolean;
}

export function viewPointer(input: Input, window: Window, at: Point, child?: Window): PointerView {
  const { state } = input.keyboard;
  return {
    root: input.server.root.id,
    child: child?.id ?? NONE,
    rootX: at.x,
    rootY: at.y,
    x: at.x - window.originX,
    y: at.y - window.originY,
    modifiers: [state.baseModifiers, state.latchedModifiers, state.lockedModifiers, state.modifiers],
    groups: [state.baseGroup, state.latchedGroup, state.lockedGroup, state.group],
    buttons: input.buttons.held,
  };
}

export function deviceOf({ input }: Server, id: number): Device {
  if (id !== POINTER_ID && id !== KEYBOARD_ID) throw new XError('XInputExtension:Device', id);
  return id === POINTER_ID ? input.grabs.pointer : input.grabs.keyboard;
}

const idFor = (type: DeviceAction['type']): number =>
  EventCode[type] < EventCode.ButtonPress ? KEYBOARD_ID : POINTER_ID;

/** Version 2 of the X Input Extension: what its clients have selected, and the events that they get. */
export class InputExtension implements InputObserver {
  /** Each client's masks on a window, by the device that the selection named. */
  private readonly selections = new Map<Window, Map<Client, number[]>>();
  private readonly input: Input;

  constructor(private readonly server: Server) {
    this.input = server.input;
    this.input.extension = this;
    server.windowDestroyed.on((window) => this.selections.delete(window));
    server.clientClosed.on((client) => {
      for (const clients of this.selections.values()) clients.delete(client);
    });
  }

  /** The client's own array, for reading and changing. */
  masks(window: Window, client: Client): number[] {
    const clients = this.selections.get(window) ?? new Map<Client, number[]>();
    const masks = clients.get(client) ?? [0, 0, 0, 0];
    this.selections.set(window, clients.set(client, masks));
    return masks;
  }

  listeners(window: Window, { type }: Occurrence): Receipt[] {
    return this.selecting(window, idFor(type), EventCode[type]);
  }

  report(client: Client, window: Window, occurrence: Occurrence): void {
    const { type, detail, time, source } = occurrence;
    const view = viewPointer(this.input, window, occurrence, childToward(window, source));
    // The buttons are those of just before the event.
    const buttons = view.buttons.filter((button) => type !== 'ButtonPress' || button !== detail);
    if (type === 'ButtonRelease') buttons.push(detail);
    const axes = type === 'MotionNotify' ? [occurrence.x, occurrence.y] : [];
    const event = {
      ...this.event(EventCode[type], idFor(type), window, detail),
      ...view,
      buttons,
      axes,
      time: time >>> 0,
    };
    client.send(event);
  }

  crossed(passage: Passage, mode: number): void {
    const code = passage.entering ? ENTER : ENTER + 1;
    const { grab } = this.input.grabs.pointer;
    const grabbing = grab?.deviceMask === undefined ? undefined : grab.deviceMask & (1 << code) ? [grab] : [];
    const receipts = grabbing ?? this.selecting(passage.window, POINTER_ID, code);
    this.pass(receipts, code, POINTER_ID, passage, mode, this.input.hasFocus(passage.window));
  }

  focusPassed(passage: Passage, mode: number): void {
    const code = passage.entering ? FOCUS_IN : FOCUS_IN + 1;
    this.pass(this.selecting(passage.window, KEYBOARD_ID, code), code, KEYBOARD_ID, passage, mode, false);
  }

  actedRaw(type: DeviceAction['type'], detail: number, axes: readonly number[]): void {
    const { root } = this.server;
    const code = EventCode[type] + RAW_OFFSET;
    const event = { ...this.event(code, idFor(type), root, detail), window: NONE, axes };
    const { grab } = deviceOf(this.server, idFor(type));
    const clients = new Set(this.selecting(root, idFor(type), code).map(({ client }) => client));
    if (grab && (grab.deviceMask ?? 0) & (1 << code)) clients.add(grab.client);
    for (const client of clients) client.send(event);
  }

  private pass(
    receipts: Receipt[],
    code: number,
    device: number,
    passage: Passage,
    mode: number,
    focus: boolean,
  ): void {
    if (receipts.length === 0) return;
    const { window, detail } = passage;
    const view = viewPointer(this.input, window, this.input.pointer);
    const event: PointedEvent = { ...this.event(code, device, window, detail), ...view, mode, focus };
    for (const { client } of receipts) client.send(event);
  }

  private event(code: number, device: number, window: Window, detail: number): RawEvent {
    const time = this.server.clock.timestamp;
    return {
      type: 'Extension',
      extension: XI_NAME,
      name: XI_EVENTS[code],
      window: window.id,
      device,
      time,
      detail,
      axes: [],
    };
  }

  private selecting(window: Window, device: number, code: number): Receipt[] {
    return [...(this.selections.get(window) ?? [])]
      .map(([client, masks]) => ({
        client,
        window,
        eventMask: 0,
        deviceMask: masks[ALL_DEVICES] | masks[ALL_MASTERS] | masks[device],
      }))
      .filter(({ deviceMask }) => deviceMask & (1 << code));
  }
}
