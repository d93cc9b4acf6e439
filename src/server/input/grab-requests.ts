import type { Client } from '../client.js';
import { EventMask, GrabMode, GrabStatus, NONE, StateMask } from '../constants.js';
import { checkEnum, checkFlag, type Flag, XError } from '../errors.js';
import { Window } from '../windows/window.js';
import { canConfine } from './confinement.js';
import { Cursor } from './cursor.js';
import type { Device, Grab } from './device.js';
import { checkKeycode } from './keymap.js';
import { ANY_DETAIL } from './passive-grabs.js';
import { isTimely } from './timestamps.js';

export const AllowMode = {
  AsyncPointer: 0,
  SyncPointer: 1,
  ReplayPointer: 2,
  AsyncKeyboard: 3,
  SyncKeyboard: 4,
  ReplayKeyboard: 5,
  AsyncBoth: 6,
  SyncBoth: 7,
} as const;

/** From ButtonPress to KeymapState. */
const POINTER_EVENTS = 0x7ffc;
const KEY_EVENTS = EventMask.KeyPress | EventMask.KeyRelease;

function freezes(mode: number): boolean {
  return checkEnum(mode, GrabMode.Async) === GrabMode.Sync;
}

function checkPointerEvents(eventMask: number): void {
  if (eventMask & ~POINTER_EVENTS) throw new XError('Value', eventMask);
}

function checkModifiers(modifiers: number): void {
  if (modifiers !== StateMask.AnyModifier && modifiers & ~0xff) throw new XError('Value', modifiers);
}

function optionalWindow(client: Client, id: number): Window | undefined {
  return id === NONE ? undefined : client.server.resources.get(Window, id);
}

function optionalCursor(client: Client, id: number): Cursor | undefined {
  return id === NONE ? undefined : client.server.resources.get(Cursor, id);
}

/** Returns a GrabStatus. */
export function grabPointer(
  client: Client,
  ownerEvents: Flag,
  window: number,
  eventMask: number,
  pointerMode: number,
  keyboardMode: number,
  confineTo: number,
  cursor: number,
  time: number,
): number {
  checkPointerEvents(eventMask);
  const grab: Grab = {
    client,
    eventMask,
    confineTo: optionalWindow(client, confineTo),
    freezesKeyboard: freezes(keyboardMode),
    freezesPointer: freezes(pointerMode),
    ownerEvents: checkFlag(ownerEvents),
    window: client.server.resources.get(Window, window),
    cursor: optionalCursor(client, cursor),
  };
  return grabDevice(client.server.input.grabs.pointer, grab, time);
}

/** Returns a GrabStatus. */
export function grabKeyboard(
  client: Client,
  ownerEvents: Flag,
  window: number,
  time: number,
  pointerMode: number,
  keyboardMode: number,
): number {
  const grab: Grab = {
    client,
    eventMask: KEY_EVENTS,
    freezesKeyboard: freezes(keyboardMode),
    freezesPointer: freezes(pointerMode),
    ownerEvents: checkFlag(ownerEvents),
    window: client.server.resources.get(Window, window),
  };
  return grabDevice(client.server.input.grabs.keyboard, grab, time);
}

function grabDevice(device: Device, grab: Grab, time: number): number {
  const { clock, input } = grab.client.server;
  if (device.grab && device.grab.client !== grab.client) return GrabStatus.AlreadyGrabbed;
  if (!grab.window.viewable || (grab.confineTo && !canConfine(grab.confineTo))) return GrabStatus.NotViewable;
  if (!isTimely(clock, time, device.grabTime)) return GrabStatus.InvalidTime;
  if (device.heldByOther && input.grabs.other(device).grab?.client !== grab.client) return GrabStatus.Frozen;
  input.grabs.activate(device, grab, clock.momentOf(time));
  input.flow();
  return GrabStatus.Success;
}

function mayChange(client: Client, device: Device, time: number): boolean {
  return device.grab?.client === client && isTimely(client.server.clock, time, device.grabTime);
}

export function ungrabPointer(client: Client, time: number): void {
  const { grabs } = client.server.input;
  if (mayChange(client, grabs.pointer, time)) grabs.release(grabs.pointer);
}

export function ungrabKeyboard(client: Client, time: number): void {
  const { grabs } = client.server.input;
  if (mayChange(client, grabs.keyboard, time)) grabs.release(grabs.keyboard);
}

export function changeActivePointerGrab(client: Client, cursorId: number, time: number, eventMask: number): void {
  checkPointerEvents(eventMask);
  const cursor = optionalCursor(client, cursorId);
  const { pointer } = client.server.input.grabs;
  if (pointer.grab && mayChange(client, pointer, time)) pointer.grab = { ...pointer.grab, cursor, eventMask };
}

export function grabButton(
  client: Client,
  ownerEvents: Flag,
  window: number,
  eventMask: number,
  pointerMode: number,
  keyboardMode: number,
  confineTo: number,
  cursor: number,
  button: number,
  modifiers: number,
): void {
  const modes = { freezesPointer: freezes(pointerMode), freezesKeyboard: freezes(keyboardMode) };
  checkModifiers(modifiers);
  const toOwner = checkFlag(ownerEvents);
  checkPointerEvents(eventMask);
  const grab: Grab = {
    ...modes,
    client,
    eventMask,
    ownerEvents: toOwner,
    window: client.server.resources.get(Window, window),
    confineTo: optionalWindow(client, confineTo),
    cursor: optionalCursor(client, cursor),
  };
  client.server.input.grabs.onButtons.add(grab, button, modifiers);
}

export function ungrabButton(client: Client, button: number, window: number, modifiers: number): void {
  const { input, resources } = client.server;
  checkModifiers(modifiers);
  input.grabs.onButtons.remove(client, resources.get(Window, window), button, modifiers);
}

export function grabKey(
  client: Client,
  ownerEvents: Flag,
  window: number,
  modifiers: number,
  key: number,
  pointerMode: number,
  keyboardMode: number,
): void {
  const { input, resources } = client.server;
  const modes = { freezesKeyboard: freezes(keyboardMode), freezesPointer: freezes(pointerMode) };
  checkModifiers(modifiers);
  const toOwner = checkFlag(ownerEvents);
  if (key !== ANY_DETAIL) checkKeycode(key);
  const grab = { ...modes, client, eventMask: KEY_EVENTS, ownerEvents: toOwner, window: resources.get(Window, window) };
  input.grabs.onKeys.add(grab, key, modifiers);
}

export function ungrabKey(client: Client, key: number, windowId: number, modifiers: number): void {
  const { input, resources } = client.server;
  const window = resources.get(Window, windowId);
  if (key !== ANY_DETAIL) checkKeycode(key);
  checkModifiers(modifiers);
  input.grabs.onKeys.remove(client, window, key, modifiers);
}

export function allowEvents(client: Client, mode: number, time: number): void {
  checkEnum(mode, AllowMode.SyncBoth);
  const { clock, input } = client.server;
  const { grabs } = input;
  const device = mode <= AllowMode.ReplayPointer ? grabs.pointer : grabs.keyboard;
  const other = grabs.other(device);
  const owns = device.grab?.client === client;
  const ownsOther = other.grab?.client === client;
  if (!(owns && device.flow === 'frozen') && !(ownsOther && device.heldByOther)) return;
  if (!isTimely(clock, time, Math.max(owns ? device.grabTime : 0, ownsOther ? other.grabTime : 0))) return;

  const thaw = (thawed: Device, flow: Device['flow']): void => {
    if (thawed.grab?.client === client) thawed.setFlow(flow);
    if (grabs.other(thawed).grab?.client === client) thawed.heldByOther = false;
  };
  if (mode === AllowMode.AsyncPointer || mode === AllowMode.AsyncKeyboard) {
    thaw(device, 'free');
  } else if (mode === AllowMode.SyncPointer || mode === AllowMode.SyncKeyboard) {
    if (owns) thaw(device, 'untilEvent');
  } else if (mode === AllowMode.ReplayPointer || mode === AllowMode.ReplayKeyboard) {
    if (!owns || !device.frozenAt) return;
    if (ownsOther) device.heldByOther = false;
    grabs.replay(device);
  } else if (ownsOther && other.flow === 'frozen') {
    // X.Org thaws both only when the pointer is frozen by a grab of its own.
    for (const each of [device, other]) thaw(each, mode === AllowMode.AsyncBoth ? 'free' : 'bothUntilEvent');
  }
  input.flow();
}
