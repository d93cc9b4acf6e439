import { closeClient } from '../server/close-down.js';
import type { Server } from '../server/server.js';
import { configureWindow } from '../server/windows/configure.js';
import type { Window } from '../server/windows/window.js';
import type { Size } from '../support/geometry.js';
import { InputError } from '../support/input-error.js';
import { describeMissing, titledWindows } from './program/targets.js';

/** The window with this title, or else the first that a program or a mount opened. */
export function findTopLevel(server: Server, title: string | undefined): Window {
  return title === undefined ? firstTopLevel(server) : titled(server, title);
}

/** Asks as another client would, so that a window manager has its say. */
export function resizeFromOutside({ server, id }: Window, { width, height }: Size): void {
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
  if (!window) throw new InputError('there is no top-level window');
  return window;
}

function titled(server: Server, title: string): Window {
  const found = titledWindows(server).find((each) => each.title === title);
  if (!found) throw new InputError(describeMissing(server, { window: title }));
  return found.window;
}
