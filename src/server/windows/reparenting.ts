import type { Client } from '../client.js';
import { EventMask } from '../constants.js';
import { checkEnum, XError } from '../errors.js';
import type { Server } from '../server.js';
import { checkLevel } from './lifetime.js';
import { map, unmap } from './mapping.js';
import { Window } from './window.js';

const SaveSetMode = { Insert: 0, Delete: 1 } as const;

/** What becomes of a saved window. The core protocol asks for neither; XFIXES can. */
export interface Rescue {
  readonly toRoot: boolean;
  readonly unmap: boolean;
}

function reparent(client: Client, window: Window, parent: Window, x: number, y: number): void {
  const wasMapped = window.mapped;
  unmap(window);
  const { id, overrideRedirect } = window;
  const event = { type: 'ReparentNotify', window: id, subject: id, parent: parent.id, x, y, overrideRedirect } as const;
  window.announce(event);
  parent.deliver(EventMask.SubstructureNotify, { ...event, window: parent.id });
  window.parent?.stack.remove(window);
  window.parent = parent;
  parent.stack.insert(window, parent.stack.top);
  window.place({ ...window.geometry, x, y });
  if (wasMapped) map(client, window);
}

export function reparentWindow(client: Client, windowId: number, parentId: number, x: number, y: number): void {
  const window = client.server.resources.get(Window, windowId);
  const parent = client.server.resources.get(Window, parentId);
  if (window.background === 'parent' && parent.depth !== window.depth) {
    throw new XError('Match', 0, "a ParentRelative background needs the parent's depth");
  }
  if (parent.isInputOnly && !window.isInputOnly) {
    throw new XError('Match', 0, 'an InputOnly window has only InputOnly children');
  }
  if (parent === window || parent.isInferiorOf(window))
    throw new XError('Match', 0, 'a window cannot be inside itself');
  const deepest = window.subtree().reduce((level, inferior) => Math.max(level, inferior.level), 0);
  checkLevel(parent.level + 1 + deepest - window.level);
  reparent(client, window, parent, x, y);
}

/** For each client, the windows of others that must outlive the windows that it has put them in. */
export class SaveSets {
  private readonly sets = new Map<Client, Map<Window, Rescue>>();

  constructor(private readonly server: Server) {
    server.windowDestroyed.on((window) => {
      for (const set of this.sets.values()) set.delete(window);
    });
  }

  change(client: Client, mode: number, windowId: number, rescue: () => Rescue): void {
    const window = this.server.resources.get(Window, windowId);
    if (client.ownsId(windowId)) throw new XError('Match', 0, "a save-set holds other clients' windows");
    checkEnum(mode, SaveSetMode.Delete);
    const how = rescue();
    const set = this.sets.get(client) ?? new Map<Window, Rescue>();
    this.sets.set(client, set);
    if (mode === SaveSetMode.Delete) set.delete(window);
    else if (!set.has(window)) set.set(window, how);
  }

  /** Takes the client's saved windows out of its own, leaving them where they are on the screen. */
  rescue(client: Client): void {
    for (const [window, how] of this.sets.get(client) ?? []) {
      let parent = how.toRoot ? this.server.root : window.parent;
      while (parent && client.ownsId(parent.id)) parent = parent.parent;
      if (!parent || !window.parent) continue;
      if (parent !== window.parent) {
        if (how.unmap) unmap(window);
        const { x, y } = window.outerRect;
        reparent(client, window, parent, x - parent.originX, y - parent.originY);
        // X.Org maps it a second time if it is still not viewable.
        window.mapped &&= window.viewable;
        parent.stack.update(window);
      }
      if (!how.unmap) map(client, window);
    }
    this.sets.delete(client);
  }
}

export function changeSaveSet(client: Client, mode: number, windowId: number): void {
  client.server.part(SaveSets).change(client, mode, windowId, () => ({ toRoot: false, unmap: false }));
}
