import { describe, expect, test } from 'vitest';
import type { XEvent } from '../../src/server/events.js';
import { DEFAULT_SERVER_OPTIONS, Server } from '../../src/server/server.js';
import { Loopback } from '../../src/wire/loopback.js';
import { CORE_REQUESTS, Protocol } from '../../src/wire/protocol.js';
import { Reader } from '../../src/wire/reader.js';
import { exactly } from '../../src/wire/request.js';
import { Switchboard } from '../../src/wire/switchboard.js';
import { Writer } from '../../src/wire/writer.js';
import { type Cell, encode } from '../../tools/fuzz/wire/draft.js';

const [BAD_REQUEST, BAD_VALUE, BAD_ALLOC, BAD_LENGTH, BAD_IMPLEMENTATION] = [1, 2, 11, 16, 17];
const newServer = () => new Server({ ...DEFAULT_SERVER_OPTIONS, width: 64, height: 48 });

function connect(server: Server, littleEndian = true) {
  const line = new Loopback(server);
  const numberAt = (bytes: Buffer, at: number, size: number) =>
    bytes[littleEndian ? 'readUIntLE' : 'readUIntBE'](at, size);
  line.write(
    new Writer(littleEndian)
      .u8(littleEndian ? 0x6c : 0x42)
      .pad(1)
      .u16(11)
      .pad(8)
      .take(),
  );
  const setup = line.read();
  const bytesOf = (major: number, data: number, ...cells: Cell[]) => encode({ major, data, cells }, littleEndian);
  const send = (bytes: Uint8Array) => {
    line.write(bytes);
    return line.read();
  };
  const ask = (major: number, data: number, ...cells: Cell[]) => send(bytesOf(major, data, ...cells));
  return { line, setup, idBase: setup[0] ? numberAt(setup, 12, 4) : 0, numberAt, bytesOf, send, ask };
}

test('all 120 core requests have a codec', () => {
  const opcodes = CORE_REQUESTS.map(({ opcode }) => opcode).sort((a, b) => a - b);
  expect(opcodes).toEqual([...Array.from({ length: 119 }, (_, index) => index + 1), 127]);
});

describe.each([true, false])('with littleEndian %s', (littleEndian) => {
  test('a request that arrives a byte at a time gets its reply', () => {
    const { setup, bytesOf, send, numberAt } = connect(newServer(), littleEndian);
    expect(setup.length).toBe(8 + 4 * numberAt(setup, 6, 2));
    const reply = Buffer.concat([...bytesOf(17, 0, [39])].map((byte) => send(Uint8Array.of(byte))));
    expect([reply[0], numberAt(reply, 2, 2), numberAt(reply, 4, 4), numberAt(reply, 8, 2)]).toEqual([1, 1, 2, 7]);
    expect(reply.toString('latin1', 32)).toBe('WM_NAME\0');
  });

  test('each core request is BadLength when a word short, and when a word long unless it has a list', () => {
    const { ask, numberAt } = connect(newServer(), littleEndian);
    let sequence = 0;
    for (const { opcode, name, size, hasList } of CORE_REQUESTS) {
      for (const cells of [size / 4 - 2, hasList ? -1 : size / 4].filter((count) => count >= 0)) {
        const error = ask(opcode, 0, ...Array.from({ length: cells }, () => [0]));
        expect([name, error[0], error[1], numberAt(error, 2, 2), error[10]]).toEqual([
          name,
          0,
          BAD_LENGTH,
          ++sequence,
          opcode,
        ]);
      }
    }
  });

  test('a value list must fit its mask before the request acts', () => {
    const server = newServer();
    const { ask } = connect(server, littleEndian);
    expect(ask(2, 0, [server.root.id], [0x800], [4], [0])[1]).toBe(BAD_LENGTH);
    expect(ask(2, 0, [server.root.id], [0x8000], [0])[1]).toBe(BAD_VALUE);
    expect(server.root.allEventMasks).toBe(0);
  });

  test('a length of 0 is BadLength until BIG-REQUESTS is on, and an overlong request is skipped', () => {
    const { ask, send, numberAt } = connect(newServer(), littleEndian);
    const focus = { major: 43, data: 0, cells: [] };
    expect(send(encode(focus, littleEndian, false, 0))[1]).toBe(BAD_LENGTH);
    const most = numberAt(ask(133, 0), 8, 4);
    expect(send(encode(focus, littleEndian, true))[0]).toBe(1);
    expect(send(encode(focus, littleEndian, true, most + 1))[1]).toBe(BAD_LENGTH);
    expect(send(new Uint8Array(4 * (most + 1) - 8))).toHaveLength(0);
    expect(numberAt(ask(43, 0), 2, 2)).toBe(5);
  });

  test('SendEvent crosses byte orders field by field', () => {
    const server = newServer();
    const [sender, receiver] = [connect(server, littleEndian), connect(server, !littleEndian)];
    receiver.ask(2, 0, [server.root.id], [0x800], [1 << 17]);
    const configureNotify = [[22, 0, 0, 0], [1], [2], [3], [-4, 5], [6, 7], [8, 0], [0]];
    expect(sender.ask(25, 0, [server.root.id], [1 << 17], ...configureNotify)).toHaveLength(0);
    const event = receiver.line.read();
    expect(event[0]).toBe(22 | 0x80);
    expect([4, 8, 12].map((at) => receiver.numberAt(event, at, 4))).toEqual([1, 2, 3]);
    expect([2, 16, 18, 20, 22, 24].map((at) => receiver.numberAt(event, at, 2))).toEqual([1, 0xfffc, 5, 6, 7, 8]);
  });
});

test('every core event survives decoding, the other byte order, and decoding again', () => {
  const { events } = new Protocol();
  const decode = (bytes: Uint8Array, littleEndian: boolean) => {
    const buffer = Buffer.from(Uint8Array.from(bytes).buffer);
    const { original: _, ...event } = events.read(new Reader(littleEndian).open(buffer, 0, 32, 0)) as XEvent & {
      original: unknown;
    };
    return event as XEvent;
  };
  const types = new Set();
  for (let code = 2; code <= 34; code++) {
    const event = decode(
      Uint8Array.from({ length: 32 }, (_, at) => [code, 16][at] ?? 0x81 + 3 * at),
      true,
    );
    const writer = new Writer(false);
    events.write(writer, event, 0);
    expect(decode(writer.take(), false)).toEqual(event);
    types.add(event.type);
  }
  expect(types.size).toBe(33);
});

test('GrabServer holds the other clients until its holder lets go or leaves', () => {
  const server = newServer();
  const [holder, other] = [connect(server), connect(server)];
  for (const release of [() => holder.ask(37, 0), () => holder.line.close()]) {
    holder.ask(36, 0);
    expect(other.ask(43, 0)).toHaveLength(0);
    release();
    expect(other.line.read()).toHaveLength(32);
  }
});

test("an XTEST delay holds its client for that much of the server's clock", () => {
  const server = newServer();
  const { ask, line } = connect(server);
  ask(132, 2, [6, 0, 0, 0], [500], [0], [0], [0], [7, 9], [0], [0]);
  server.clock.advance(499);
  expect(ask(43, 0)).toHaveLength(0);
  server.clock.advance(1);
  expect(line.read()).toHaveLength(32);
  expect(server.input.pointer).toEqual({ x: 7, y: 9 });
});

test('a bug of ours is BadImplementation, with no half-written reply', () => {
  const server = newServer();
  const switchboard = server.part(Switchboard);
  const requests = [
    exactly(0, 'Bug', 4, (_c, _r, w) => w.reply().u32(JSON.parse('{'))),
    exactly(1, 'Greed', 4, () => {
      throw new RangeError('Array buffer allocation failed');
    }),
  ];
  switchboard.protocol = new Protocol([{ name: 'FAULTY', opcode: 200, requests }]);
  const faults: string[] = [];
  switchboard.faulted.on((_, during) => faults.push(during));
  const { ask } = connect(server);
  const answers = [0, 1, 2].map((minor) => ask(200, minor));
  expect(answers.map((error) => [error.length, error[1], error[8], error[10]])).toEqual([
    [32, BAD_IMPLEMENTATION, 0, 200],
    [32, BAD_ALLOC, 1, 200],
    [32, BAD_REQUEST, 2, 200],
  ]);
  expect(faults).toEqual(['Bug']);
});

test('XC-MISC offers only ids that are free', () => {
  const server = newServer();
  const { ask, idBase, numberAt } = connect(server);
  ask(55, 0, [idBase + 1], [server.root.id], [0]);
  expect([8, 12].map((at) => numberAt(ask(136, 1), at, 4))).toEqual([idBase + 2, 2 ** 21 - 2]);
  expect([32, 36].map((at) => numberAt(ask(136, 2, [2]), at, 4))).toEqual([idBase, idBase + 2]);
});

test('a wrong version, a wrong first byte and one client too many are turned away', () => {
  const server = newServer();
  const greet = (...bytes: number[]) => {
    const line = new Loopback(server);
    line.write(Uint8Array.from({ length: 12 }, (_, at) => bytes[at] ?? 0));
    return [line.closed, line.read().toString('latin1', 8).replace(/\0/g, '')];
  };
  expect(greet(0x6c, 0, 10)).toEqual([true, 'Protocol version mismatch']);
  expect(greet(0x47)).toEqual([true, '']);
  for (let i = 0; i < 255; i++) connect(server);
  expect(greet(0x6c, 0, 11)).toEqual([true, 'Maximum number of clients reached']);
});

test('a client that does not read is held up, and is dropped once its events pile up', () => {
  const server = newServer();
  const switchboard = server.part(Switchboard);
  const transport = { backlog: 0, write: (bytes: Uint8Array) => (transport.backlog += bytes.length), close: () => {} };
  const stalled = switchboard.open(transport);
  const other = connect(server);
  stalled.receive(Uint8Array.of(0x6c, 0, 11, 0, 0, 0, 0, 0, 0, 0, 0, 0));
  for (let i = 0; i < 3000; i++) stalled.receive(other.bytesOf(73, 2, [server.root.id], [0, 0], [64, 48], [-1]));
  expect(other.ask(43, 0)).toHaveLength(32);
  expect(stalled.sequence).toBe(Math.ceil(2 ** 24 / (32 + 64 * 48 * 4)));
  for (let i = 0; i <= 2 ** 21; i++) stalled.client?.send({ type: 'DestroyNotify', window: 1, subject: 1 });
  expect(other.ask(43, 0)).toHaveLength(32);
  expect(stalled.closed).toBe(true);
});
