// A raw little-endian X client, for a socket or for a server in this process.
import { createConnection } from 'node:net';
import type { Server } from '../../src/server/server.js';
import { Loopback } from '../../src/wire/loopback.js';

/**
 * A request as plain data. A layout has a letter a field: `b` 8 bits, `w` 16, `l` 32, and `x` for a byte of padding.
 * Values left over after `layout` form a list whose items have the layout `item`.
 */
export interface Request {
  readonly opcode: number;
  /** The second byte: a small field, or an extension's minor opcode. */
  readonly data: number;
  readonly layout: string;
  readonly values: readonly number[];
  readonly item?: string;
}

export interface Setup {
  readonly idBase: number;
  readonly root: number;
  readonly colormap: number;
  readonly width: number;
  readonly height: number;
  readonly visual: number;
  readonly depth: number;
}

const GREETING = Buffer.from([0x6c, 0, 11, 0, 0, 0, 0, 0, 0, 0, 0, 0]);
const GET_INPUT_FOCUS: Request = { opcode: 43, data: 0, layout: '', values: [] };
const REPLY = 1;
const GENERIC_EVENT = 35;
const PATIENCE_MS = 20_000;

export function request(
  opcode: number,
  data: number,
  layout = '',
  values: readonly number[] = [],
  item?: string,
): Request {
  return { opcode, data, layout, values, item };
}

export function latin1(text: string): number[] {
  return [...Buffer.from(text, 'latin1')];
}

export function encodeRequest({ opcode, data, layout, values, item = 'b' }: Request): Buffer {
  const bytes = Buffer.alloc(8 + layout.length * 4 + values.length * (3 + item.length));
  let at = 4;
  let next = 0;
  const write = (fields: string): void => {
    for (const field of fields) {
      if (field === 'l') at = bytes.writeInt32LE(values[next++] | 0, at);
      else if (field === 'w') at = bytes.writeUInt16LE(values[next++] & 0xffff, at);
      else bytes[at++] = field === 'b' ? values[next++] : 0;
    }
  };
  write(layout);
  while (next < values.length) write(item);
  const units = Math.ceil(at / 4);
  bytes[0] = opcode;
  bytes[1] = data;
  bytes.writeUInt16LE(units, 2);
  return bytes.subarray(0, units * 4);
}

export class ConnectionError extends Error {}

interface Line {
  write(bytes: Buffer): void;
  end(): void;
  /** Fetches what has arrived, on a line that does not push it. */
  poll?(): void;
}

export class XClient {
  setup!: Setup;
  /** The number of requests sent. */
  sequence = 0;
  closed = false;
  private line!: Line;
  private unsent: Buffer[] = [GREETING];
  private unread: Buffer = Buffer.alloc(0);
  private packets: Buffer[] = [];
  private awaitedSequence: number | undefined;
  private wake = (): void => {};

  /** To a socket's path, or with no socket to one of our servers. */
  static async connect(target: string | Server): Promise<XClient> {
    const client = new XClient();
    client.line = typeof target === 'string' ? client.openSocket(target) : client.openLoopback(target);
    await client.until(() => client.setup !== undefined);
    if (!client.setup)
      throw new ConnectionError(`the server refused the connection: ${client.unread.toString('latin1', 8)}`);
    return client;
  }

  /** Queues a request until the next `sync`. */
  send(request: Request | Buffer): void {
    this.unsent.push(Buffer.isBuffer(request) ? request : encodeRequest(request));
    this.sequence++;
  }

  /** Waits until all requests are handled, and returns the replies, errors and events since the last call. */
  async sync(): Promise<Buffer[]> {
    this.send(GET_INPUT_FOCUS);
    this.awaitedSequence = this.sequence & 0xffff;
    await this.until(() => this.awaitedSequence === undefined);
    return this.packets.splice(0);
  }

  /** Sends one request and returns its reply. Other packets stay for the next `sync`. */
  async ask(request: Request): Promise<Buffer> {
    this.send(request);
    const sequence = this.sequence & 0xffff;
    const packets = await this.sync();
    const answer = packets.find((packet) => packet[0] <= REPLY && packet.readUInt16LE(2) === sequence);
    this.packets.unshift(...packets.filter((packet) => packet !== answer));
    if (answer?.[0] !== REPLY)
      throw new Error(`request ${request.opcode} got ${answer ? `error ${answer[1]}` : 'no reply'}`);
    return answer;
  }

  /** Returns once the server has let go of the client. */
  async close(): Promise<void> {
    if (!this.closed) this.line.end();
    await this.until(() => false);
  }

  private openSocket(path: string): Line {
    const socket = createConnection(path);
    socket.on('data', (bytes: Buffer) => this.receive(bytes));
    // An error is followed by `close`.
    socket.on('error', () => {});
    socket.on('close', () => {
      this.closed = true;
      this.wake();
    });
    return socket;
  }

  private openLoopback(server: Server): Line {
    const loopback = new Loopback(server);
    return {
      write: (bytes) => loopback.write(bytes),
      end: () => loopback.close(),
      poll: () => {
        this.receive(loopback.read());
        this.closed = loopback.closed;
      },
    };
  }

  private async until(isDone: () => boolean): Promise<void> {
    if (this.unsent.length > 0 && !this.closed) this.line.write(Buffer.concat(this.unsent));
    this.unsent = [];
    const deadline = performance.now() + PATIENCE_MS;
    for (this.line.poll?.(); !isDone() && !this.closed; this.line.poll?.()) {
      if (performance.now() > deadline) throw new ConnectionError('the server does not answer');
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, this.line.poll ? 5 : 1000);
        this.wake = () => {
          clearTimeout(timer);
          resolve();
        };
      });
    }
  }

  private receive(bytes: Buffer): void {
    this.unread = this.unread.length > 0 ? Buffer.concat([this.unread, bytes]) : bytes;
    if (!this.setup) this.readSetup();
    while (this.setup && this.unread.length >= 32) {
      const type = this.unread[0];
      const size = 32 + (type === REPLY || type === GENERIC_EVENT ? 4 * this.unread.readUInt32LE(4) : 0);
      if (this.unread.length < size) break;
      const packet = this.unread.subarray(0, size);
      this.unread = this.unread.subarray(size);
      if (type === REPLY && packet.readUInt16LE(2) === this.awaitedSequence) this.awaitedSequence = undefined;
      else this.packets.push(packet);
    }
    this.wake();
  }

  private readSetup(): void {
    const bytes = this.unread;
    if (bytes.length < 8 || bytes[0] !== 1 || bytes.length < 8 + 4 * bytes.readUInt16LE(6)) return;
    const screen = 40 + Math.ceil(bytes.readUInt16LE(24) / 4) * 4 + 8 * bytes[29];
    this.setup = {
      idBase: bytes.readUInt32LE(12),
      root: bytes.readUInt32LE(screen),
      colormap: bytes.readUInt32LE(screen + 4),
      width: bytes.readUInt16LE(screen + 20),
      height: bytes.readUInt16LE(screen + 22),
      visual: bytes.readUInt32LE(screen + 32),
      depth: bytes[screen + 38],
    };
    this.unread = bytes.subarray(8 + 4 * bytes.readUInt16LE(6));
  }
}
