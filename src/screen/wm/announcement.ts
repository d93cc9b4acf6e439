import type { Client } from '../../server/client.js';
import { CURRENT_TIME, WindowClass } from '../../server/constants.js';
import { setSelectionOwner } from '../../server/selections.js';
import { createWindow } from '../../server/windows/lifetime.js';
import { Window } from '../../server/windows/window.js';
import type { Hints } from './hints.js';
import { STATES } from './managed-window.js';

const SUPPORTED = [
  '_NET_SUPPORTED',
  '_NET_SUPPORTING_WM_CHECK',
  '_NET_CLIENT_LIST',
  '_NET_CLIENT_LIST_STACKING',
  '_NET_ACTIVE_WINDOW',
  '_NET_CLOSE_WINDOW',
  '_NET_NUMBER_OF_DESKTOPS',
  '_NET_CURRENT_DESKTOP',
  '_NET_DESKTOP_GEOMETRY',
  '_NET_DESKTOP_VIEWPORT',
  '_NET_WORKAREA',
  '_NET_WM_DESKTOP',
  '_NET_FRAME_EXTENTS',
  '_NET_REQUEST_FRAME_EXTENTS',
  '_NET_WM_WINDOW_TYPE',
  '_NET_WM_WINDOW_TYPE_DIALOG',
  '_NET_WM_STATE',
  ...Object.values(STATES),
];

/** Lets programs see that a window manager runs, what it supports, and that it has one desktop. */
export function announce(client: Client, hints: Hints): void {
  const { root, resources } = client.server;
  const id = client.idBase + 1;
  createWindow(client, 0, id, root.id, -1, -1, 1, 1, 0, WindowClass.InputOnly, 0, { overrideRedirect: true });
  const check = resources.get(Window, id);
  setSelectionOwner(client, id, hints.atom('WM_S0'), CURRENT_TIME);
  for (const window of [check, root]) hints.write(window, '_NET_SUPPORTING_WM_CHECK', 'WINDOW', [id]);
  hints.write(check, '_NET_WM_NAME', 'UTF8_STRING', 'xstill');
  hints.write(
    root,
    '_NET_SUPPORTED',
    'ATOM',
    SUPPORTED.map((name) => hints.atom(name)),
  );
  hints.write(root, '_NET_NUMBER_OF_DESKTOPS', 'CARDINAL', [1]);
  hints.write(root, '_NET_CURRENT_DESKTOP', 'CARDINAL', [0]);
  hints.write(root, '_NET_DESKTOP_GEOMETRY', 'CARDINAL', [root.width, root.height]);
  hints.write(root, '_NET_DESKTOP_VIEWPORT', 'CARDINAL', [0, 0]);
  hints.write(root, '_NET_WORKAREA', 'CARDINAL', [0, 0, root.width, root.height]);
}
