import type { Client } from '../client.js';
import { EventMask, GrabMode, GrabStatus, NONE, StateMask } from '../constants.js';
import { checkEnum, checkFlag, type Flag, XError } from '../errors.js';
import { Window } from '../windows/window.js';
import { canConfine } from './confinement.js';
import { Cursor } from './cursor.js';
import type { Device, Grab } from './device.js';
import { checkKeycode } from './keymap.js';
import { ANY_DETAIL } from './passive-grabs.js';
import { type Allowance, allow } from './thawing.js';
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

/** By AllowMode. */
const ALLOWANCES: readonly Allowance[] = [
  'async',
  'sync',
  'replay',
  'async',
  'sync',
  'replay',
  'asyncBoth',
  'syncBoth',
];

/** From ButtonPress to KeymapState. */
const POINTER_EVENTS = 0x7ffc;
const KEY_EVENTS = EventMask.KeyPress | EventMask.KeyRelease;

export function freezes(mode: number): boolean {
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

export function optionalCursor(client: Client, id: number): Cursor | undefined {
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

/** Returns a GrabStatus. */
export function grabDevice(device: Device, grab: Grab, time: number): number {
  const { clock, input } = grab.client.server;
  const held = device.grab;
  const isSameKind = (held?.deviceMask === undefined) === (grab.deviceMask === undefined);
  if (held && (held.client !== grab.client || !isSameKind)) return GrabStatus.AlreadyGrabbed;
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
  const isCore = grabs.keyboard.grab?.deviceMask === undefined;
  if (isCore && mayChange(client, grabs.keyboard, time)) grabs.release(grabs.keyboard);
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
  const { grabs } = client.server.input;
  const device = checkEnum(mode, AllowMode.SyncBoth) <= AllowMode.ReplayPointer ? grabs.pointer : grabs.keyboard;
  allow(client, device, ALLOWANCES[mode], time);
}
