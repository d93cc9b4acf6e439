import { EventMask, type EventOf, NONE, type PropertyValue, type XEvent } from '../client/index.js';
import type { Application } from './application.js';
import type { Core } from './core.js';

/** The names of atoms stand for them throughout. */
export interface SelectionOwner {
  /** The selection as `target`, such as `STRING` or `TARGETS`, or nothing if it cannot be given so. */
  convert(target: string, selection: string): PropertyValue | undefined;
  /** Somebody else has taken the selection. */
  lost?(selection: string): void;
}

/** Gets nothing if there is no owner, or the owner refuses. */
export type SelectionReceiver = (value: PropertyValue | undefined) => void;

interface Ownership {
  readonly widget: Core;
  readonly owner: SelectionOwner;
  readonly time: number;
}

interface Transfer {
  readonly widget: Core;
  readonly selection: number;
  readonly target: number;
  readonly property: number;
  readonly receive: SelectionReceiver;
}

/** An application's side of the ICCCM's selections, as owner and as requestor. */
export class Selections {
  private readonly owned = new Map<string, Ownership>();
  private transfers: readonly Transfer[] = [];

  constructor(private readonly app: Application) {}

  /** Takes a selection for a realized widget. Returns whether the server agreed. */
  own(widget: Core, selection: string, owner: SelectionOwner, time = this.app.display.clock.timestamp): boolean {
    const { display } = this.app;
    if (!widget.window) return false;
    const atom = display.atom(selection);
    display.setSelectionOwner(atom, widget.window, time);
    if (display.getSelectionOwner(atom) !== widget.window) return false;
    const earlier = this.owned.get(selection);
    this.owned.set(selection, { widget, owner, time });
    if (earlier && earlier.widget !== widget) earlier.owner.lost?.(selection);
    return true;
  }

  disown(widget: Core, selection: string): void {
    const { display } = this.app;
    const ownership = this.owned.get(selection);
    if (ownership?.widget !== widget) return;
    this.owned.delete(selection);
    display.setSelectionOwner(display.atom(selection), NONE, ownership.time);
  }

  /** Asks for a selection. An owner in this application answers at once, and any other through events. */
  request(widget: Core, selection: string, target: string, receive: SelectionReceiver): void {
    const { display } = this.app;
    const atom = display.atom(selection);
    const local = this.owned.get(selection);
    if (local && display.getSelectionOwner(atom) === local.widget.window) {
      receive(convert(local, selection, target));
      return;
    }
    let property = 0;
    for (let n = 0; !property || this.transfers.some((other) => other.property === property); n++) {
      property = display.atom(`_XT_SELECTION_${n}`);
    }
    const transfer = { widget, selection: atom, target: display.atom(target), property, receive };
    this.transfers = [...this.transfers, transfer];
    display.convertSelection(widget.window, atom, transfer.target, property);
  }

  /** @internal */
  forget(widget: Core): void {
    for (const [selection, ownership] of this.owned) if (ownership.widget === widget) this.owned.delete(selection);
    this.transfers = this.transfers.filter((transfer) => transfer.widget !== widget);
  }

  /** Returns whether the event was one of ours. @internal */
  handle(event: XEvent): boolean {
    if (event.type === 'SelectionNotify') return this.receive(event);
    if (event.type !== 'SelectionClear' && event.type !== 'SelectionRequest') return false;
    const { display } = this.app;
    const selection = display.atomName(event.selection);
    const ownership = this.owned.get(selection);
    if (ownership?.widget.window !== event.window) return false;
    if (event.type === 'SelectionRequest') this.answer(event, ownership, selection);
    else if (display.getSelectionOwner(event.selection) !== event.window) {
      this.owned.delete(selection);
      ownership.owner.lost?.(selection);
    }
    return true;
  }

  private answer(request: EventOf<'SelectionRequest'>, ownership: Ownership, name: string): void {
    const { display } = this.app;
    const { requestor, selection, target, time } = request;
    if (!display.isWindow(requestor)) return;
    const store = (wanted: number, property: number): boolean => {
      const value = convert(ownership, name, display.atomName(wanted));
      if (value) display.setProperty(requestor, property, value);
      return value !== undefined;
    };
    const property = request.property || target;
    const isInTime = time === 0 || time >= ownership.time;
    const stored =
      isInTime && (target === display.atom('MULTIPLE') ? this.storeEach(request, store) : store(target, property));
    display.sendEvent(requestor, {
      type: 'SelectionNotify',
      window: requestor,
      time,
      selection,
      target,
      property: stored ? property : NONE,
    });
  }

  /** The requestor's property lists pairs of a target and a property. Those that fail are struck out. */
  private storeEach(
    { requestor, property }: EventOf<'SelectionRequest'>,
    store: (target: number, property: number) => boolean,
  ): boolean {
    const { display } = this.app;
    const list = property ? display.getProperty(requestor, property) : undefined;
    if (list?.format !== 32) return false;
    const pairs = Array.from(list.data);
    for (let i = 0; i + 1 < pairs.length; i += 2) {
      const isValid = display.isAtom(pairs[i]) && display.isAtom(pairs[i + 1]);
      if (!isValid || !store(pairs[i], pairs[i + 1])) pairs[i + 1] = NONE;
    }
    display.setProperty(requestor, property, { ...list, data: pairs });
    return true;
  }

  private receive(event: EventOf<'SelectionNotify'>): boolean {
    const transfer = this.transfers.find(
      ({ widget, selection, target }) =>
        widget.window === event.window && selection === event.selection && target === event.target,
    );
    if (!transfer) return false;
    const finish = (value: PropertyValue | undefined): void => {
      this.transfers = this.transfers.filter((other) => other !== transfer);
      transfer.receive(value);
    };
    const { display } = this.app;
    const value = event.property ? display.getProperty(event.window, event.property) : undefined;
    if (value?.type === 'INCR') this.receiveInPieces(transfer.widget, event.property, finish);
    if (value) display.deleteProperty(event.window, event.property);
    if (value?.type !== 'INCR') finish(value);
    return true;
  }

  /** A large value comes as one property after another, and an empty one ends it. */
  private receiveInPieces(widget: Core, property: number, finish: SelectionReceiver): void {
    const pieces: number[][] = [];
    const stop = widget.addEventHandler(EventMask.PropertyChange, (event) => {
      if (event.type !== 'PropertyNotify' || event.atom !== property || event.state !== 0) return;
      const piece = widget.display.getProperty(widget.window, property);
      if (!piece) return;
      widget.display.deleteProperty(widget.window, property);
      pieces.push(Array.from(piece.data));
      if (piece.data.length > 0) return;
      stop();
      finish({ ...piece, data: pieces.flat() });
    });
  }
}

function convert({ owner, time }: Ownership, selection: string, target: string): PropertyValue | undefined {
  return target === 'TIMESTAMP' ? { type: 'INTEGER', format: 32, data: [time] } : owner.convert(target, selection);
}
