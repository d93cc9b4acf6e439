import type { Server } from '../server/server.js';
import { Signal } from '../support/signal.js';
import { Protocol } from './protocol.js';
import { Session, type Transport } from './session.js';

/** How long one client may keep the others waiting. A request is never cut short. */
const TURN_MILLISECONDS = 10;

/** All the sessions of one server, taking turns. Get it with `server.part(Switchboard)`. */
export class Switchboard {
  /** Replace it before the first client connects to offer fewer extensions. */
  protocol = new Protocol();
  readonly sessions = new Set<Session>();
  /** A bug of ours, and what we were doing. The client got BadImplementation. */
  readonly faulted = new Signal<[error: unknown, during: string]>();
  /** Fires before each round of turns: the moment to move the clock. */
  readonly beforeRound = new Signal();
  readonly afterRound = new Signal();
  /** A client has begun to wait for this many milliseconds of the server's clock. */
  readonly sleepBegan = new Signal<[milliseconds: number]>();
  /** Grows with every round, so it stands still only while no bytes move. */
  traffic = 0;
  private isWaking = false;

  constructor(readonly server: Server) {
    server.ungrabbed.on(() => this.wake());
  }

  /** Whether any request can be handled or any output is unsent. */
  get hasWork(): boolean {
    for (const session of this.sessions) if (session.hasOutput || session.isRunnable) return true;
    return false;
  }

  open(transport: Transport): Session {
    const session = new Session(this, transport);
    this.sessions.add(session);
    return session;
  }

  forget(session: Session): void {
    this.sessions.delete(session);
    this.wake();
  }

  /** Gives each session one turn and sends its output. Work that is left gets another round soon. */
  round(): void {
    this.isWaking = true;
    this.traffic++;
    this.beforeRound.emit();
    this.letServerAct();
    for (const session of this.sessions) if (session.isRunnable) session.run(performance.now() + TURN_MILLISECONDS);
    for (const session of this.sessions) session.flush();
    this.isWaking = false;
    if (this.hasWork) this.wake();
    this.afterRound.emit();
  }

  /** Works until nothing is left to do. */
  drain(): void {
    while (this.hasWork) this.round();
  }

  /** Asks for a round once the event loop has seen to the sockets. */
  wake(): void {
    if (this.isWaking) return;
    this.isWaking = true;
    setImmediate(() => this.round());
  }

  after(milliseconds: number, action: () => void): void {
    this.server.clock.after(milliseconds, action);
    this.sleepBegan.emit(milliseconds);
  }

  /** The built-in window manager acts after each request, so that its moves do not depend on how bytes arrive. */
  letServerAct(): void {
    const { betweenRequests } = this.server;
    if (betweenRequests.hasListeners) this.guard('the window manager', () => betweenRequests.emit());
  }

  /** Runs server code outside any request, where a bug must not end the process either. */
  guard(during: string, action: () => void): void {
    try {
      action();
    } catch (error) {
      this.faulted.emit(error, during);
    }
  }
}
