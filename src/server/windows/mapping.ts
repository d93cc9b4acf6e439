import type { Rect } from '../../support/geometry.js';
import type { Client } from '../client.js';
import { EventMask } from '../constants.js';
import { Rearrangement } from './rearrangement.js';
import { Window } from './window.js';

/** Sends a MapRequest in place of mapping the window, if another client manages its parent. */
function isRedirected(client: Client, window: Window, parent: Window): boolean {
  const manager = window.overrideRedirect ? undefined : parent.redirector(EventMask.SubstructureRedirect, client);
  manager?.send({ type: 'MapRequest', window: parent.id, subject: window.id });
  return manager !== undefined;
}

/** Returns the windows that have become viewable. */
function markMapped(window: Window, parent: Window): Window[] {
  window.mapped = true;
  parent.stack.update(window);
  const { id, overrideRedirect } = window;
  window.announce({ type: 'MapNotify', window: id, subject: id, overrideRedirect });
  if (!parent.viewable) return [];
  const revealed = window.subtree((child) => child.mapped);
  for (const inferior of revealed) {
    inferior.viewable = true;
    window.server.layers.assign(inferior);
    inferior.forgetClips();
  }
  return revealed;
}

/** Unmaps a window inside a Rearrangement that the caller finishes. */
export function markUnmapped(window: Window, fromConfigure: boolean): void {
  window.announce({ type: 'UnmapNotify', window: window.id, subject: window.id, fromConfigure });
  window.mapped = false;
  window.parent?.stack.update(window);
  if (!window.viewable) return;
  for (const inferior of window.subtree((child) => child.viewable)) {
    inferior.viewable = false;
    window.server.layers.assign(inferior);
    inferior.visibility = undefined;
    inferior.forgetClips();
    window.server.input.windowUnviewable(inferior);
  }
}

/** The boxes on the screen that these siblings can change, or one around them all. */
function boxesOf(parent: Window, windows: readonly Window[]): Rect[] {
  return windows.length > 1 ? [parent.outerRect] : windows.map((window) => window.outerRect);
}

function mapSiblings(client: Client, parent: Window, windows: readonly Window[]): void {
  const change = new Rearrangement(parent, windows, boxesOf(parent, windows));
  const revealed = windows.flatMap((window) =>
    isRedirected(client, window, parent) ? [] : markMapped(window, parent),
  );
  if (revealed.length === 0) return;
  change.finish(revealed);
  parent.server.input.restructured();
}

function unmapSiblings(parent: Window, windows: readonly Window[]): void {
  const change = new Rearrangement(parent, windows, boxesOf(parent, windows));
  for (const window of windows) markUnmapped(window, false);
  if (!parent.viewable) return;
  change.finish();
  parent.server.input.restructured();
}

export function map(client: Client, window: Window): void {
  if (window.parent && !window.mapped) mapSiblings(client, window.parent, [window]);
}

export function unmap(window: Window): void {
  if (window.parent && window.mapped) unmapSiblings(window.parent, [window]);
}

export function mapWindow(client: Client, windowId: number): void {
  map(client, client.server.resources.get(Window, windowId));
}

export function mapSubwindows(client: Client, windowId: number): void {
  const parent = client.server.resources.get(Window, windowId);
  mapSiblings(client, parent, parent.children.filter((child) => !child.mapped).reverse());
}

export function unmapWindow(client: Client, windowId: number): void {
  unmap(client.server.resources.get(Window, windowId));
}

export function unmapSubwindows(client: Client, windowId: number): void {
  const parent = client.server.resources.get(Window, windowId);
  unmapSiblings(
    parent,
    parent.children.filter((child) => child.mapped),
  );
}
