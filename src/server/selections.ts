import { Signal } from '../support/signal.js';
import type { Client } from './client.js';
import { NONE } from './constants.js';
import { XError } from './errors.js';
import type { Server } from './server.js';
import { Window } from './windows/window.js';

export interface Selection {
  readonly atom: number;
  owner: { readonly window: Window; readonly client: Client } | undefined;
  /** The moment of the last SetSelectionOwner. */
  changed: number;
}

/** Numbered as XFIXES reports them. */
const Cause = { SetOwner: 0, WindowDestroyed: 1, ClientClosed: 2 } as const;

export class Selections {
  readonly byAtom = new Map<number, Selection>();
  readonly ownerChanged = new Signal<[Selection, cause: number]>();

  constructor(server: Server) {
    server.windowDestroyed.on((window) => this.disown(Cause.WindowDestroyed, (owner) => owner.window === window));
    server.clientClosed.on((client) => this.disown(Cause.ClientClosed, (owner) => owner.client === client));
  }

  private disown(cause: number, isGone: (owner: NonNullable<Selection['owner']>) => boolean): void {
    for (const selection of this.byAtom.values()) {
      if (!selection.owner || !isGone(selection.owner)) continue;
      selection.owner = undefined;
      this.ownerChanged.emit(selection, cause);
    }
  }
}

export function setSelectionOwner(client: Client, ownerId: number, atom: number, time: number): void {
  const { server } = client;
  const moment = server.clock.momentOf(time);
  if (moment > server.clock.now) return;
  const window = ownerId === NONE ? undefined : server.resources.get(Window, ownerId);
  const selections = server.part(Selections);
  const old = selections.byAtom.get(server.atoms.check(atom));
  if (old && moment < old.changed) return;
  if (old?.owner && (!window || old.owner.client !== client)) {
    old.owner.client.send({ type: 'SelectionClear', window: old.owner.window.id, time: moment >>> 0, selection: atom });
  }
  const selection = { atom, owner: window && { window, client }, changed: moment };
  selections.byAtom.set(atom, selection);
  selections.ownerChanged.emit(selection, Cause.SetOwner);
}

export function getSelectionOwner(client: Client, atom: number): number {
  const { server } = client;
  return server.part(Selections).byAtom.get(server.atoms.check(atom))?.owner?.window.id ?? NONE;
}

export function convertSelection(
  client: Client,
  requestor: number,
  selection: number,
  target: number,
  property: number,
  time: number,
): void {
  const { server } = client;
  server.resources.get(Window, requestor);
  const names = property === NONE ? [selection, target] : [selection, target, property];
  // X.Org names the property, whichever atom is bad.
  if (names.some((atom) => server.atoms.name(atom) === undefined)) throw new XError('Atom', property, 'no such atom');
  const owner = server.part(Selections).byAtom.get(selection)?.owner;
  if (owner) {
    owner.client.send({
      type: 'SelectionRequest',
      window: owner.window.id,
      requestor,
      selection,
      target,
      property,
      time,
    });
  } else {
    client.send({ type: 'SelectionNotify', window: requestor, selection, target, property: NONE, time });
  }
}
