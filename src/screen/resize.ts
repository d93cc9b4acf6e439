import { closeClient } from '../server/close-down.js';
import type { Server } from '../server/server.js';
import { configureWindow } from '../server/windows/configure.js';
import type { Window } from '../server/windows/window.js';
import type { Size } from '../support/geometry.js';
import { InputError } from '../support/input-error.js';
import { describeMissing, titledWindows } from './program/targets.js';

/** Asks as another client would, so that a window manager has its say. */
export function resizeTopLevel(server: Server, { width, height }: Size, title: string | undefined): void {
  const { id } = title === undefined ? firstTopLevel(server) : titled(server, title);
  const user = server.connect({ deliver: () => {}, killed: () => {} });
  try {
    configureWindow(user, id, { width, height });
  } finally {
    closeClient(user);
  }
}

/** Under a window manager the window with the title is the program's, and the root's child is only a frame. */
function firstTopLevel(server: Server): Window {
  const oldest = (windows: readonly Window[]): Window | undefined =>
    windows.filter((window) => window.shows && !window.overrideRedirect).sort((a, b) => a.id - b.id)[0];
  const window = oldest(titledWindows(server).map((each) => each.window)) ?? oldest(server.root.children);
  if (!window) throw new InputError('there is no top-level window to resize');
  return window;
}

function titled(server: Server, title: string): Window {
  const found = titledWindows(server).find((each) => each.title === title);
  if (!found) throw new InputError(describeMissing(server, { window: title }));
  return found.window;
}
