import type { Client } from '../../client.js';
import { NONE } from '../../constants.js';
import { XError } from '../../errors.js';
import { type Selection, Selections } from '../../selections.js';
import type { Server } from '../../server.js';
import { Window } from '../../windows/window.js';

/** A bit for each cause of a change of owner. */
const ALL_CAUSES = 0b111;
const MAX_INTERESTS = 4096;

interface Interest {
  readonly client: Client;
  readonly window: Window;
  readonly selection: number;
  mask: number;
}

class SelectionInterests {
  all: Interest[] = [];

  constructor(private readonly server: Server) {
    server.part(Selections).ownerChanged.on((selection, cause) => this.report(selection, cause));
    server.windowDestroyed.on((window) => this.drop((interest) => interest.window === window));
    server.clientClosed.on((client) => this.drop((interest) => interest.client === client));
  }

  drop(isGone: (interest: Interest) => boolean): void {
    if (this.all.some(isGone)) this.all = this.all.filter((interest) => !isGone(interest));
  }

  private report({ atom, owner, changed }: Selection, cause: number): void {
    const fields = {
      cause,
      owner: owner?.window.id ?? NONE,
      selection: atom,
      time: this.server.clock.timestamp,
      selectionTime: changed >>> 0,
    };
    for (const { client, window, selection, mask } of this.all) {
      if (selection !== atom || !(mask & (1 << cause)) || window.destroyed) continue;
      client.send({ type: 'Extension', extension: 'XFIXES', name: 'SelectionNotify', window: window.id, ...fields });
    }
  }
}

export function selectSelectionInput(client: Client, windowId: number, selection: number, mask: number): void {
  const window = client.server.resources.get(Window, windowId);
  if (mask & ~ALL_CAUSES) throw new XError('Value', mask);
  const interests = client.server.part(SelectionInterests);
  const isSame = (other: Interest): boolean =>
    other.client === client && other.window === window && other.selection === selection;
  const old = interests.all.find(isSame);
  if (mask === 0) interests.drop(isSame);
  else if (old) old.mask = mask;
  else if (interests.all.length < MAX_INTERESTS) interests.all.push({ client, window, selection, mask });
  else throw new XError('Alloc', 0, `clients may track ${MAX_INTERESTS} selections at most`);
}
