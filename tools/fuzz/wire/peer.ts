import type { Server } from '../../../src/server/server.js';
import { Loopback } from '../../../src/wire/loopback.js';
import { Writer } from '../../../src/wire/writer.js';
import { encode } from './draft.js';

const GENERIC_EVENT = 35;
const GET_INPUT_FOCUS = { major: 43, data: 0, cells: [] };
const ENABLE_BIG_REQUESTS = { major: 133, data: 0, cells: [] };
const USE_XKB = { major: 135, data: 0, cells: [[1, 0]] };

export type Answer = 'done' | 'unanswered' | { readonly code: number; readonly value: number };

/** A client that sends anything, and checks that what comes back is whole packets in order. */
export class Peer {
  readonly line: Loopback;
  readonly idBase: number;
  lastOutput: Buffer = Buffer.alloc(0);
  private sequence = 0;
  private ids = 0;

  constructor(
    server: Server,
    readonly littleEndian: boolean,
  ) {
    this.line = new Loopback(server);
    this.line.write(
      new Writer(littleEndian)
        .u8(littleEndian ? 0x6c : 0x42)
        .pad(1)
        .u16(11)
        .pad(8)
        .take(),
    );
    const setup = this.line.read();
    if (setup.length === 0) throw new Error('the server does not answer a new client');
    this.idBase = viewOf(setup).getUint32(12, littleEndian);
    for (const draft of [ENABLE_BIG_REQUESTS, USE_XKB]) this.send(encode(draft, littleEndian));
  }

  newId(): number {
    return this.idBase + ++this.ids;
  }

  /** Sends one request, and after it one that is sure of a reply. */
  send(request: Uint8Array): Answer {
    const { line, littleEndian } = this;
    line.write(Buffer.concat([request, encode(GET_INPUT_FOCUS, littleEndian)]));
    this.sequence += 2;
    const bytes = line.read();
    this.lastOutput = bytes;
    const view = viewOf(bytes);
    let answer: Answer = 'done';
    let isAnswered = false;
    let at = 0;
    while (at + 32 <= bytes.length) {
      const kind = bytes[at];
      const behind = (this.sequence - view.getUint16(at + 2, littleEndian)) & 0xffff;
      if (kind <= 1 && behind > 1) throw new Error(`a reply or an error is ${behind} requests behind`);
      if (kind === 0) answer = { code: bytes[at + 1], value: view.getUint32(at + 4, littleEndian) };
      isAnswered ||= kind === 1 && behind === 0;
      at += 32 + (kind === 1 || kind === GENERIC_EVENT ? 4 * view.getUint32(at + 4, littleEndian) : 0);
    }
    if (at !== bytes.length) throw new Error('the output is not whole packets');
    return isAnswered ? answer : 'unanswered';
  }
}

function viewOf(bytes: Buffer): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
