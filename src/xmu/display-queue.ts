import type { Display } from '../client/index.js';
import { type CloseHook, XmuAddCloseDisplayHook, XmuRemoveCloseDisplayHook } from './close-hooks.js';

export interface XmuDisplayQueueEntry {
  readonly display: Display;
  readonly closehook: CloseHook;
  data: unknown;
}

/** A set of displays. An array takes the place of C's linked list. */
export interface XmuDisplayQueue {
  readonly entries: XmuDisplayQueueEntry[];
  /** Called when one of the displays is closed. */
  readonly closefunc: ((queue: XmuDisplayQueue, entry: XmuDisplayQueueEntry) => unknown) | null;
  /** Called when the last one is. */
  readonly freefunc: ((queue: XmuDisplayQueue) => unknown) | null;
  data: unknown;
}

export function XmuDQCreate(
  closefunc: XmuDisplayQueue['closefunc'],
  freefunc: XmuDisplayQueue['freefunc'],
  data: unknown = null,
): XmuDisplayQueue {
  return { entries: [], closefunc, freefunc, data };
}

/** Returns `null` for a display that is closed. One that is in the queue already gets a second entry. */
export function XmuDQAddDisplay(q: XmuDisplayQueue, dpy: Display, data: unknown = null): XmuDisplayQueueEntry | null {
  const closehook = XmuAddCloseDisplayHook(dpy, leave, q);
  if (!closehook) return null;
  const entry = { display: dpy, closehook, data };
  q.entries.push(entry);
  return entry;
}

function leave(dpy: Display, q: XmuDisplayQueue): void {
  const entry = XmuDQLookupDisplay(q, dpy);
  if (!entry) return;
  q.closefunc?.(q, entry);
  if (q.entries.includes(entry)) XmuDQRemoveDisplay(q, dpy);
  if (q.entries.length === 0) q.freefunc?.(q);
}

export function XmuDQLookupDisplay(q: XmuDisplayQueue, dpy: Display): XmuDisplayQueueEntry | null {
  return q.entries.find(({ display }) => display === dpy) ?? null;
}

export function XmuDQNDisplays(q: XmuDisplayQueue): number {
  return q.entries.length;
}

/** Calls neither of the queue's functions. */
export function XmuDQRemoveDisplay(q: XmuDisplayQueue, dpy: Display): boolean {
  const entry = XmuDQLookupDisplay(q, dpy);
  if (!entry) return false;
  q.entries.splice(q.entries.indexOf(entry), 1);
  XmuRemoveCloseDisplayHook(dpy, entry.closehook);
  return true;
}

/** Empties the queue, with a call of `closefunc` for each display if `docallbacks`. The displays stay open. */
export function XmuDQDestroy(q: XmuDisplayQueue, docallbacks: boolean): boolean {
  for (const entry of [...q.entries]) {
    if (docallbacks) q.closefunc?.(q, entry);
    XmuDQRemoveDisplay(q, entry.display);
  }
  return true;
}
