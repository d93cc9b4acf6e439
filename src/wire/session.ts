import type { Client } from '../server/client.js';
import { closeClient } from '../server/close-down.js';
import { type ErrorKind, XError } from '../server/errors.js';
import type { XEvent } from '../server/events.js';
import { Inbox, MAX_REQUEST_UNITS } from './inbox.js';
import { FIRST_EXTENSION_OPCODE, type Protocol } from './protocol.js';
import { Reader } from './reader.js';
import { type Greeting, greetingSize, takeGreeting, writeAcceptance, writeRefusal } from './setup.js';
import type { Switchboard } from './switchboard.js';
import { ReplyWriter, Writer } from './writer.js';

/** With this much output unread, a client's requests wait. */
const STALLED_BYTES = 16 * 2 ** 20;
/** With this much in events unread, it loses its connection. */
const ABANDONED_BYTES = 64 * 2 ** 20;
const REQUESTS_BETWEEN_CLOCK_CHECKS = 8;

/** What carries a session's bytes. */
export interface Transport {
  write(bytes: Uint8Array): void;
  /** Bytes written that have not left this process. Call `Switchboard.wake` when it falls. */
  readonly backlog: number;
  /** The reason to refuse a client, if there is one. */
  refusal?(greeting: Greeting): string | undefined;
  /** The session has had its turn. */
  turnEnded?(): void;
  close(): void;
}

/** One client's conversation in one byte order: bytes in, requests to the server, bytes out. */
export class Session {
  client: Client | undefined;
  closed = false;
  /** The number of requests begun. */
  sequence = 0;
  /** Goes on through another client's GrabServer, as XTEST's GrabControl asks. */
  impervious = false;
  readonly protocol: Protocol;

  private readonly inbox = new Inbox();
  private littleEndian = true;
  private reader = new Reader(true);
  private replies = new ReplyWriter(true);
  private output = new Writer(true);
  private bigRequests = false;
  private currentMajor = 0;
  private suspensions = 0;
  private inputEnded = false;
  private unreadEventBytes = 0;

  constructor(
    private readonly switchboard: Switchboard,
    private readonly transport: Transport,
  ) {
    this.protocol = switchboard.protocol;
  }

  /** Bytes received and not yet handled. */
  get pendingInput(): number {
    return this.inbox.length;
  }

  get hasOutput(): boolean {
    return this.output.length > 0;
  }

  get hasWholeRequest(): boolean {
    const size = this.client ? this.requestSize() : greetingSize(this.inbox, this.littleEndian);
    return size <= this.inbox.length || size > 4 * MAX_REQUEST_UNITS;
  }

  /** Whether a turn would get anything done. */
  get isRunnable(): boolean {
    if (this.closed) return false;
    if (this.unreadEventBytes > ABANDONED_BYTES || (this.inputEnded && this.suspensions > 0)) return true;
    return !this.isHeld() && (this.inputEnded || this.hasWholeRequest);
  }

  receive(bytes: Uint8Array): void {
    this.room(bytes.length).set(bytes);
    this.filled(bytes.length);
  }

  /** Where a transport that can may read to, with no copy. It then calls `filled`. */
  room(count: number): Uint8Array {
    return this.inbox.room(count);
  }

  filled(count: number): void {
    if (this.closed || count === 0) return;
    const { inbox } = this;
    if (!this.client && inbox.length === 0) this.chooseByteOrder(inbox.buffer[inbox.start]);
    inbox.filled(count);
  }

  /** The client has hung up. What it sent before is still handled. */
  endInput(): void {
    this.inputEnded = true;
  }

  /** Handles requests until none is left, something holds the client up, or `performance.now()` passes `deadline`. */
  run(deadline: number): void {
    for (let count = 1; !this.closed && !this.isHeld() && this.hasWholeRequest; count++) {
      if (this.client) this.handleRequest(this.client);
      else this.handleGreeting();
      if (count % REQUESTS_BETWEEN_CLOCK_CHECKS === 0 && performance.now() > deadline) return;
    }
    const isSpent = this.inputEnded && (this.suspensions > 0 || !this.isHeld());
    if (isSpent || this.unreadEventBytes > ABANDONED_BYTES) this.close();
  }

  flush(): void {
    if (this.hasOutput) this.transport.write(this.output.take());
    this.unreadEventBytes = Math.min(this.unreadEventBytes, this.transport.backlog);
    this.transport.turnEnded?.();
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    this.flush();
    this.transport.close();
    this.switchboard.forget(this);
    const { client } = this;
    // KillClient has closed it already, in the middle of a request.
    if (!client || client.closed) return;
    this.switchboard.guard('closing a connection', () => closeClient(client));
    this.switchboard.letServerAct();
  }

  enableBigRequests(): void {
    this.bigRequests = true;
  }

  /** Holds back the client's further requests until the returned function is called. */
  suspend(): () => void {
    let isSuspended = true;
    this.suspensions++;
    return () => {
      if (isSuspended) this.suspensions--;
      isSuspended = false;
      this.switchboard.wake();
    };
  }

  /** Holds the client back for a span of the server's clock, then runs `action` as the end of the current request. */
  sleep(milliseconds: number, action: () => void): void {
    const resume = this.suspend();
    const { data: minor } = this.reader;
    const major = this.currentMajor;
    this.switchboard.after(milliseconds, () => {
      try {
        if (!this.closed) action();
      } catch (error) {
        this.fail(error, major, minor);
      }
      resume();
    });
  }

  private isHeld(): boolean {
    const { grabbedBy } = this.switchboard.server;
    if (this.suspensions > 0 || (grabbedBy !== undefined && grabbedBy !== this.client && !this.impervious)) return true;
    return this.output.length + this.transport.backlog > STALLED_BYTES;
  }

  private chooseByteOrder(mark: number): void {
    if (mark === 0x6c) return;
    if (mark !== 0x42) this.close();
    this.littleEndian = false;
    this.reader = new Reader(false);
    this.replies = new ReplyWriter(false);
    this.output = new Writer(false);
  }

  private handleGreeting(): void {
    const greeting = takeGreeting(this.inbox, this.littleEndian);
    const isEleven = greeting.majorVersion === 11 && greeting.minorVersion === 0;
    let refusal = isEleven ? this.transport.refusal?.(greeting) : 'Protocol version mismatch';
    if (refusal === undefined) {
      try {
        this.client = this.switchboard.server.connect({
          deliver: (event) => this.deliver(event),
          killed: () => this.close(),
        });
        writeAcceptance(this.output, this.client);
        return;
      } catch (error) {
        if (!(error instanceof XError)) throw error;
        refusal = 'Maximum number of clients reached';
      }
    }
    writeRefusal(this.output, refusal);
    this.close();
  }

  private deliver(event: XEvent): void {
    if (this.closed || this.unreadEventBytes > ABANDONED_BYTES) return;
    const before = this.output.length;
    this.protocol.events.write(this.output, event, this.sequence);
    this.unreadEventBytes += this.output.length - before;
    this.switchboard.wake();
  }

  /** The bytes that the next request takes up, as far as those so far tell. */
  private requestSize(): number {
    const { inbox, littleEndian } = this;
    if (inbox.length < 4) return 4;
    const units = inbox.u16(2, littleEndian);
    if (units > 0) return 4 * units;
    if (!this.bigRequests) return 4;
    return inbox.length < 8 ? 8 : Math.max(8, 4 * inbox.u32(4, littleEndian));
  }

  private handleRequest(client: Client): void {
    const { inbox, replies } = this;
    const { buffer, start } = inbox;
    const major = buffer[start];
    const data = buffer[start + 1];
    const total = this.requestSize();
    let size = total;
    if (inbox.u16(2, this.littleEndian) === 0) {
      const isValid = this.bigRequests && total <= 4 * MAX_REQUEST_UNITS && inbox.u32(4, this.littleEndian) >= 2;
      size = isValid ? total - 4 : 0;
    }
    inbox.consume(total);
    replies.sequence = ++this.sequence;
    this.currentMajor = major;
    try {
      const codec = this.protocol.request(major, data);
      if (!codec) throw new XError('Request');
      if (codec.hasList ? size < codec.size : size !== codec.size) throw new XError('Length');
      codec.handle(client, this.reader.open(buffer, start + total - size + 4, start + total, data), replies, this);
      if (replies.length > 0) replies.moveTo(this.output);
    } catch (error) {
      replies.clear();
      this.fail(error, major, data);
    }
    this.switchboard.letServerAct();
  }

  private fail(error: unknown, major: number, data: number): void {
    let kind: ErrorKind = 'Implementation';
    if (error instanceof XError) kind = error.kind;
    else if (error instanceof RangeError && error.message.includes('allocation failed')) kind = 'Alloc';
    else this.switchboard.faulted.emit(error, this.protocol.request(major, data)?.name ?? `request ${major}`);
    const { output } = this;
    output.u8(0).u8(this.protocol.errorCode(kind)).u16(this.sequence);
    output.u32(error instanceof XError ? error.value : 0);
    output.u16(major < FIRST_EXTENSION_OPCODE ? 0 : data);
    output.u8(major).pad(21);
  }
}
