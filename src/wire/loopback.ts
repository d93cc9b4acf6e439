import type { Server } from '../server/server.js';
import type { Session } from './session.js';
import { Switchboard } from './switchboard.js';

/** A connection with no socket, for tools and tests. It starts, like any other, with the client's greeting. */
export class Loopback {
  private readonly switchboard: Switchboard;
  private readonly session: Session;
  private received: Uint8Array[] = [];

  constructor(server: Server) {
    this.switchboard = server.part(Switchboard);
    this.session = this.switchboard.open({ write: (bytes) => this.received.push(bytes), backlog: 0, close: () => {} });
  }

  get closed(): boolean {
    return this.session.closed;
  }

  /** Handles all the requests that can be handled before it returns. */
  write(bytes: Uint8Array): void {
    this.session.receive(bytes);
    this.switchboard.drain();
  }

  /** Everything that the server has sent since the last call. */
  read(): Buffer {
    this.switchboard.drain();
    const bytes = Buffer.concat(this.received);
    this.received = [];
    return bytes;
  }

  close(): void {
    this.session.close();
    this.switchboard.drain();
  }
}
