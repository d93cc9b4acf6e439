// The end of a connection, and the requests that act on connections as a whole.

import type { Client } from './client.js';
import { CloseDownMode } from './constants.js';
import { checkEnum, XError } from './errors.js';
import { destroy } from './windows/lifetime.js';
import { SaveSets } from './windows/reparenting.js';
import { Window } from './windows/window.js';

const ALL_TEMPORARY = 0;

export function grabServer(client: Client): void {
  client.server.grabbedBy ??= client;
}

export function ungrabServer(client: Client): void {
  if (client.server.grabbedBy !== client) return;
  client.server.grabbedBy = undefined;
  client.server.ungrabbed.emit();
}

export function setCloseDownMode(client: Client, mode: number): void {
  client.closeDownMode = checkEnum(mode, CloseDownMode.RetainTemporary);
}

function freeResources(client: Client): void {
  const { server } = client;
  server.part(SaveSets).rescue(client);
  for (const resource of server.resources.ownedBy(client).sort((a, b) => a.id - b.id)) {
    if (resource instanceof Window) destroy(resource);
    else server.resources.free(resource.id);
  }
  server.colormaps.freeCellsOf(client);
  server.clients.delete(client.index);
}

/** Ends a connection. Its resources go too, unless its close-down mode retains them. */
export function closeClient(client: Client): void {
  if (client.closed) return;
  client.closed = true;
  ungrabServer(client);
  // As in X.Org, a retained window keeps its creator's event mask.
  for (const window of client.server.root.subtree()) if (!client.ownsId(window.id)) window.select(client, 0);
  client.server.clientClosed.emit(client);
  if (client.closeDownMode === CloseDownMode.Destroy) freeResources(client);
}

export function killClient(client: Client, resourceId: number): void {
  const { server } = client;
  if (resourceId === ALL_TEMPORARY) {
    for (const other of [...server.clients.values()].sort((a, b) => a.index - b.index)) {
      if (other.closed && other.closeDownMode === CloseDownMode.RetainTemporary) freeResources(other);
    }
    return;
  }
  const victim = server.resources.has(resourceId) ? server.ownerOf(resourceId) : undefined;
  if (!victim) throw new XError('Value', resourceId);
  if (victim.closed) {
    freeResources(victim);
  } else {
    closeClient(victim);
    victim.link.killed();
  }
}
