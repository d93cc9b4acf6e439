import type { Client } from '../client.js';
import { NONE, RevertTo, StateMask } from '../constants.js';
import { CORE_ERRORS, checkFlag, XError } from '../errors.js';
import { type Grab, KEYBOARD_ID, POINTER_ID } from '../input/device.js';
import { setInputFocus } from '../input/focus.js';
import { freezes, grabDevice, optionalCursor } from '../input/grab-requests.js';
import { childToward } from '../input/lineage.js';
import type { PassiveGrabs } from '../input/passive-grabs.js';
import { renewHint } from '../input/pointer-requests.js';
import { type Allowance, allow } from '../input/thawing.js';
import { isTimely } from '../input/timestamps.js';
import { Window } from '../windows/window.js';
import {
  ALL_DEVICES,
  ALL_MASTERS,
  deviceOf,
  InputExtension,
  type PointerView,
  viewPointer,
} from './input-extension.js';

const HIERARCHY_CHANGED = 1 << 11;
/** Those of keys, buttons, motion and touches. */
const RAW_EVENTS = (0x1f << 13) | (0x7 << 22);
const ANY_MODIFIER = 2 ** 31;
const GrabType = { Button: 0, Keycode: 1, Enter: 2, FocusIn: 3, TouchBegin: 4 } as const;
const ALLOWANCES: readonly Allowance[] = ['async', 'sync', 'replay', 'asyncOther', 'asyncBoth', 'syncBoth'];
const BAD_ACCESS = CORE_ERRORS.indexOf('Access') + 1;

/** BadDevice unless `id` is that one device. */
export function checkDevice(id: number, wanted: number): void {
  if (id !== wanted) throw new XError('XInputExtension:Device', id);
}

/** The devices that an id names, which may be all of them. */
export function devicesNamed(client: Client, id: number): number[] {
  if (id === ALL_DEVICES || id === ALL_MASTERS) return [POINTER_ID, KEYBOARD_ID];
  deviceOf(client.server, id);
  return [id];
}

export function selectEvents(
  client: Client,
  windowId: number,
  wanted: readonly { device: number; mask: number }[],
): void {
  const { server } = client;
  if (wanted.length === 0) throw new XError('Value', 0, 'no masks were given');
  const window = server.resources.get(Window, windowId);
  for (const { device, mask } of wanted) {
    devicesNamed(client, device);
    if (mask & HIERARCHY_CHANGED && device !== ALL_DEVICES) throw new XError('Value', 11);
    if (mask & RAW_EVENTS && window !== server.root) throw new XError('Value', 13);
  }
  const masks = server.part(InputExtension).masks(window, client);
  for (const { device, mask } of wanted) masks[device] = mask;
}

export function getSelectedEvents(client: Client, windowId: number): { device: number; mask: number }[] {
  const { server } = client;
  const masks = server.part(InputExtension).masks(server.resources.get(Window, windowId), client);
  return masks.map((mask, device) => ({ device, mask })).filter(({ mask }) => mask !== 0);
}

export function queryPointer(client: Client, windowId: number, device: number): PointerView {
  const { input, resources } = client.server;
  checkDevice(device, POINTER_ID);
  const window = resources.get(Window, windowId);
  renewHint(client);
  return viewPointer(input, window, input.pointer, childToward(window, input.pointerWindow));
}

export function changeCursor(client: Client, windowId: number, cursor: number, device: number): void {
  checkDevice(device, POINTER_ID);
  client.server.resources.get(Window, windowId).cursor = optionalCursor(client, cursor);
}

export function setFocus(client: Client, focus: number, time: number, device: number): void {
  checkDevice(device, KEYBOARD_ID);
  setInputFocus(client, RevertTo.Parent, focus, time);
}

export interface GrabFields {
  readonly window: number;
  readonly cursor: number;
  readonly mode: number;
  readonly pairedMode: number;
  readonly ownerEvents: number;
  readonly mask: number;
}

function makeGrab(client: Client, device: number, fields: GrabFields): Grab {
  const { server } = client;
  const isPointer = device === POINTER_ID;
  // The extension must be there to report the grab's events.
  server.part(InputExtension);
  return {
    client,
    eventMask: 0,
    deviceMask: fields.mask,
    freezesKeyboard: freezes(isPointer ? fields.pairedMode : fields.mode),
    freezesPointer: freezes(isPointer ? fields.mode : fields.pairedMode),
    ownerEvents: checkFlag(fields.ownerEvents),
    window: server.resources.get(Window, fields.window),
    cursor: optionalCursor(client, isPointer ? fields.cursor : NONE),
  };
}

/** Returns a GrabStatus. */
export function activeGrab(client: Client, device: number, time: number, fields: GrabFields): number {
  return grabDevice(deviceOf(client.server, device), makeGrab(client, device, fields), time);
}

export function activeUngrab(client: Client, time: number, id: number): void {
  const { clock, input } = client.server;
  const device = deviceOf(client.server, id);
  const isOwn = device.grab?.client === client && device.grab.deviceMask !== undefined;
  if (isOwn && isTimely(clock, time, device.grabTime)) input.grabs.release(device);
}

export function allowDeviceEvents(client: Client, time: number, id: number, mode: number): void {
  const device = deviceOf(client.server, id);
  if (mode >= ALLOWANCES.length) throw new XError('Value', mode);
  allow(client, device, ALLOWANCES[mode], time);
}

/** The table that holds this type of grab, if it can ever activate on the device. */
function passiveTable(client: Client, device: number, type: number, detail: number): PassiveGrabs | undefined {
  const devices = devicesNamed(client, device);
  if (type > GrabType.TouchBegin) throw new XError('Value', type);
  if (type > GrabType.Keycode && detail !== 0) throw new XError('Value', detail);
  const { onButtons, onKeys } = client.server.input.grabs;
  if (detail > 0xff) return undefined;
  if (type === GrabType.Button && devices.includes(POINTER_ID)) return onButtons;
  return type === GrabType.Keycode && devices.includes(KEYBOARD_ID) ? onKeys : undefined;
}

const coreModifiers = (modifiers: number): number =>
  modifiers === ANY_MODIFIER ? StateMask.AnyModifier : modifiers & 0xff;

/** Returns the modifier states that could not be grabbed: all of them, for a grab on entering or on focus. */
export function passiveGrab(
  client: Client,
  device: number,
  type: number,
  detail: number,
  fields: GrabFields,
  states: readonly number[],
): { modifiers: number; status: number }[] {
  const table = passiveTable(client, device, type, detail);
  // No touch ever begins.
  if (type === GrabType.TouchBegin) return [];
  const grab = makeGrab(client, type === GrabType.Keycode ? KEYBOARD_ID : POINTER_ID, fields);
  const isRefused = (modifiers: number): boolean => {
    if (type > GrabType.Keycode || table?.isTaken(grab, detail, coreModifiers(modifiers))) return true;
    table?.add(grab, detail, coreModifiers(modifiers));
    return false;
  };
  return states.filter(isRefused).map((modifiers) => ({ modifiers, status: BAD_ACCESS }));
}

export function passiveUngrab(
  client: Client,
  windowId: number,
  detail: number,
  device: number,
  type: number,
  states: readonly number[],
): void {
  const table = passiveTable(client, device, type, detail);
  const window = client.server.resources.get(Window, windowId);
  for (const modifiers of states) table?.remove(client, window, detail, coreModifiers(modifiers));
}
