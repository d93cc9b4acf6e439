// XFIXES cursors: their names, their images, and word of each change of the one that shows.

import type { Point } from '../../../support/geometry.js';
import { internAtom } from '../../atoms.js';
import type { Client } from '../../client.js';
import { NONE } from '../../constants.js';
import { XError } from '../../errors.js';
import { Cursor, type CursorImage } from '../../input/cursor.js';
import type { Server } from '../../server.js';
import { Window } from '../../windows/window.js';

const DISPLAY_CURSOR_MASK = 1;
const DEFAULT_CURSOR_SERIAL = 1;

interface Identity {
  readonly serial: number;
  /** The atom of its name, or None. */
  atom: number;
}

export interface ShownCursor extends Point, Identity, Omit<CursorImage, 'rgba'> {
  /** Premultiplied. */
  readonly argb: Uint32Array;
}

class CursorRegister {
  readonly watchers = new Map<Client, Set<Window>>();
  /** How often each client has hidden the cursor. */
  readonly hidings = new WeakMap<Client, number>();
  /** The cursor that watchers know to be showing. */
  reported: Cursor | undefined;
  private readonly identities = new WeakMap<Cursor, Identity>();
  private lastSerial = DEFAULT_CURSOR_SERIAL;

  constructor(private readonly server: Server) {
    server.clientClosed.on((client) => this.watchers.delete(client));
    server.betweenRequests.on(() => this.watchers.size > 0 && this.reportChange());
  }

  identify(cursor: Cursor | undefined): Identity {
    if (!cursor) return { serial: DEFAULT_CURSOR_SERIAL, atom: NONE };
    const identity = this.identities.get(cursor) ?? { serial: ++this.lastSerial, atom: NONE };
    this.identities.set(cursor, identity);
    return identity;
  }

  /** From now on the two count as one cursor. */
  equate(copy: Cursor, original: Cursor): void {
    this.identities.set(copy, this.identify(original));
  }

  private reportChange(): void {
    const { input, clock } = this.server;
    if (input.chosenCursor === this.reported) return;
    this.reported = input.chosenCursor;
    const fields = { ...this.identify(this.reported), time: clock.timestamp };
    for (const [client, windows] of this.watchers) {
      for (const window of windows) {
        if (window.destroyed) windows.delete(window);
        else
          client.send({ type: 'Extension', extension: 'XFIXES', name: 'CursorNotify', window: window.id, ...fields });
      }
    }
  }
}

export function selectCursorInput(client: Client, windowId: number, mask: number): void {
  const window = client.server.resources.get(Window, windowId);
  if (mask & ~DISPLAY_CURSOR_MASK) throw new XError('Value', mask);
  const register = client.server.part(CursorRegister);
  if (register.watchers.size === 0) register.reported = client.server.input.chosenCursor;
  const windows = register.watchers.get(client) ?? new Set();
  register.watchers.set(client, windows);
  if (mask) windows.add(window);
  else windows.delete(window);
}

export function getCursorImage({ server }: Client): ShownCursor {
  const { rgba, ...frame } = server.input.cursor;
  const argb = new Uint32Array(rgba.length / 4).map((_, index) => {
    const [red, green, blue, alpha] = rgba.subarray(4 * index, 4 * index + 4);
    const scale = (level: number): number => Math.round((level * alpha) / 255);
    return (alpha << 24) | (scale(red) << 16) | (scale(green) << 8) | scale(blue);
  });
  return {
    ...server.input.pointer,
    ...frame,
    ...server.part(CursorRegister).identify(server.input.chosenCursor),
    argb,
  };
}

export function setCursorName(client: Client, cursorId: number, name: string): void {
  const cursor = client.server.resources.get(Cursor, cursorId);
  client.server.part(CursorRegister).identify(cursor).atom = internAtom(client, false, name);
}

/** The atom of its name, or None. */
export function getCursorName({ server }: Client, cursorId: number): number {
  return server.part(CursorRegister).identify(server.resources.get(Cursor, cursorId)).atom;
}

/** Gives the source's look and name to each id and window whose cursor is picked. */
function replaceCursors(server: Server, source: Cursor, isPicked: (cursor: Cursor) => boolean): void {
  const { image, foreground, background } = source;
  for (const window of server.root.subtree()) if (window.cursor && isPicked(window.cursor)) window.cursor = source;
  for (const old of [...server.clients.values()].flatMap((client) => server.resources.ownedBy(client))) {
    if (!(old instanceof Cursor) || old === source || !isPicked(old)) continue;
    const copy = server.resources.add(new Cursor(old.id, image, foreground, background, old.release));
    server.part(CursorRegister).equate(copy, source);
  }
}

export function changeCursor({ server }: Client, sourceId: number, targetId: number): void {
  const source = server.resources.get(Cursor, sourceId);
  const target = server.resources.get(Cursor, targetId);
  replaceCursors(server, source, (cursor) => cursor === target);
}

export function changeCursorByName({ server }: Client, sourceId: number, name: string): void {
  const source = server.resources.get(Cursor, sourceId);
  const atom = server.atoms.find(name);
  if (atom) replaceCursors(server, source, (cursor) => server.part(CursorRegister).identify(cursor).atom === atom);
}

/** The server never draws the cursor, so hiding and showing it only have to pair up. */
export function setCursorHidden(client: Client, windowId: number, hidden: boolean): void {
  client.server.resources.get(Window, windowId);
  const { hidings } = client.server.part(CursorRegister);
  const count = (hidings.get(client) ?? 0) + (hidden ? 1 : -1);
  if (count < 0) throw new XError('Match', 0, 'the client has not hidden the cursor');
  hidings.set(client, count);
}
