import { CloseDownMode } from './constants.js';
import { XError } from './errors.js';
import type { XEvent } from './events.js';
import type { Server } from './server.js';

/** A resource id is the client's index above these bits. Index 0 is the server itself. */
export const ID_BITS = 21;
export const ID_MASK = (1 << ID_BITS) - 1;

const MAX_CLIENT_BYTES = 2 ** 30;

/** What carries a client's events away: a socket, or the queue of an in-process connection. */
export interface ClientLink {
  /** Must only queue the event: the server is in the middle of a request. */
  deliver(event: XEvent): void;
  /** The server has ended the connection, as KillClient does. */
  killed(): void;
}

/** The server's record of one connection. Every request is a function that takes it first. */
export class Client {
  readonly idBase: number;
  closeDownMode: number = CloseDownMode.Destroy;
  closed = false;
  private bytesHeld = 0;

  constructor(
    readonly server: Server,
    readonly index: number,
    readonly link: ClientLink,
  ) {
    this.idBase = index << ID_BITS;
  }

  ownsId(id: number): boolean {
    return id >>> ID_BITS === this.index;
  }

  send(event: XEvent): void {
    if (!this.closed) this.link.deliver(event);
  }

  /** Counts memory that the server holds for this client, and throws BadAlloc past the limit. */
  charge(bytes: number): void {
    if (this.bytesHeld + bytes > MAX_CLIENT_BYTES) throw new XError('Alloc', 0, 'a client may hold 1 GiB at most');
    this.bytesHeld += bytes;
  }

  refund(bytes: number): void {
    this.bytesHeld -= bytes;
  }
}
