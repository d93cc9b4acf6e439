import type { Client } from '../server/client.js';
import { ID_MASK } from '../server/client.js';
import type { Clock } from '../server/clock.js';
import { closeClient } from '../server/close-down.js';
import type { Visual } from '../server/color/screen-format.js';
import type { XEvent } from '../server/events.js';
import type { Server } from '../server/server.js';
import { InputError } from '../support/input-error.js';
import { Signal } from '../support/signal.js';
import { KeyLookup } from './keys/index.js';

/** A connection to a server in the same process: its ids, its queue of events and what it knows of the screen. */
export class Connection {
  readonly keys: KeyLookup;
  readonly clock: Clock;
  readonly root: number;
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  readonly blackPixel: number;
  readonly whitePixel: number;
  readonly defaultColormap: number;
  readonly visuals: readonly Visual[];
  readonly rootVisual: Visual;
  /** Fires when `close` is called, while requests can still be made. */
  readonly closing = new Signal();
  /** @internal */
  protected readonly client: Client;
  private readonly parts = new Map<unknown, unknown>();
  private isClosing = false;
  private queue: XEvent[] = [];
  private head = 0;
  private lastId = 0;

  constructor(server: Server) {
    this.client = server.connect({ deliver: (event) => this.enqueue(event), killed: () => {} });
    this.keys = new KeyLookup(this.client);
    this.clock = server.clock;
    this.root = server.root.id;
    this.width = server.root.width;
    this.height = server.root.height;
    this.depth = server.root.depth;
    this.blackPixel = server.format.blackPixel;
    this.whitePixel = server.format.whitePixel;
    this.defaultColormap = server.colormaps.default.id;
    this.visuals = server.format.visuals;
    this.rootVisual = server.format.rootVisual;
  }

  get closed(): boolean {
    return this.client.closed;
  }

  close(): void {
    if (this.closed || this.isClosing) return;
    this.isClosing = true;
    this.closing.emit();
    closeClient(this.client);
  }

  /** This connection's one instance of some shared state, made on first use. */
  part<T>(kind: new (connection: this) => T): T {
    if (!this.parts.has(kind)) this.parts.set(kind, new kind(this));
    return this.parts.get(kind) as T;
  }

  /** Whether an id is one that this connection gave out. */
  owns(id: number): boolean {
    return (id & ~ID_MASK) === this.client.idBase;
  }

  /** Makes any request of client/requests.ts that has no method of its own. @internal */
  send<Fields extends unknown[], Reply>(
    request: (client: Client, ...fields: Fields) => Reply,
    ...fields: Fields
  ): Reply {
    return request(this.client, ...fields);
  }

  newId(): number {
    for (let tries = 0; tries < ID_MASK; tries++) {
      this.lastId = (this.lastId % ID_MASK) + 1;
      const id = this.client.idBase | this.lastId;
      if (!this.client.server.resources.has(id)) return id;
    }
    throw new InputError('the connection has used up its resource ids');
  }

  /** How many events wait. */
  get pending(): number {
    return this.queue.length - this.head;
  }

  peekEvent(): XEvent | undefined {
    return this.closed ? undefined : this.queue[this.head];
  }

  nextEvent(): XEvent | undefined {
    const event = this.peekEvent();
    if (!event) return undefined;
    if (++this.head === this.queue.length) [this.queue, this.head] = [[], 0];
    if (event.type === 'MappingNotify') this.keys.refresh();
    return event;
  }

  /** Removes the waiting events that `unwanted` picks, apart from the first `skip`. */
  dropEvents(skip: number, unwanted: (event: XEvent) => boolean): void {
    for (const event of this.queue.splice(this.head + skip)) if (!unwanted(event)) this.queue.push(event);
  }

  private enqueue(event: XEvent): void {
    this.queue.push(event);
  }
}
