// Sends a case to one server and records what comes back.

import { FontCache } from '../../src/server/fonts/font-cache.js';
import { DEFAULT_SERVER_OPTIONS, Server } from '../../src/server/server.js';
import { Switchboard } from '../../src/wire/switchboard.js';
import { ConnectionError, XClient } from '../support/x-client.js';
import { DISCONNECT, type Family, ROOT, SCREEN, type Step } from './family.js';
import { type Picture, pictureOfReply } from './picture.js';

export interface Outcome {
  readonly root: number;
  readonly pictures: Picture[];
  /** Each client's replies, errors and events. */
  readonly packets: Buffer[][];
  /** A connection ended before the case did. */
  readonly lostClient?: boolean;
}

/** Where the timestamp lies in the core events that have one, by their code. */
const TIME_OFFSETS: Record<number, number> = { 2: 4, 3: 4, 4: 4, 5: 4, 6: 4, 7: 4, 8: 4, 28: 12, 29: 4, 30: 4, 31: 4 };

/** Request, Match, Access, Alloc, Name, Length and Implementation carry no value. */
const ERRORS_WITHOUT_VALUE = [1, 8, 10, 11, 15, 16, 17];

const fontCache = new FontCache();

function blankVolatile(packet: Buffer): void {
  const isError = packet[0] === 0;
  const offset = isError && ERRORS_WITHOUT_VALUE.includes(packet[1]) ? 4 : TIME_OFFSETS[packet[0]];
  if (offset) packet.writeUInt32LE(0, offset);
}

export async function play(target: string | Server, family: Family, steps: readonly Step[]): Promise<Outcome> {
  const clients: XClient[] = [];
  const count = Math.max(0, ...steps.map((step) => step.client ?? 0)) + 1;
  while (clients.length < count) clients.push(await XClient.connect(target));
  if (clients.some(({ setup }, i) => setup.idBase !== (i + 1) << 21))
    throw new ConnectionError('the server has another client');
  const { root } = clients[0].setup;
  const outcome: Outcome = { root, pictures: [], packets: clients.map(() => []) };
  const sent = clients.map(() => new Map<number, Step>());

  const collect = async (index: number): Promise<void> => {
    for (const packet of await clients[index].sync()) {
      const cause = sent[index].get(packet.readUInt16LE(2));
      blankVolatile(packet);
      if (packet[0] === 1 && cause?.picture)
        outcome.pictures.push(pictureOfReply(packet, cause.values[3], cause.values[4]));
      else if (family.normalize?.(packet, cause) !== false) outcome.packets[index].push(packet);
    }
  };

  // A round trip at each change of client makes the order of requests the same on both servers.
  let current = 0;
  for (const step of steps) {
    const index = step.client ?? 0;
    if (index !== current) await collect(current);
    current = index;
    if (step.opcode === DISCONNECT) {
      await collect(index);
      await clients[index].close();
    } else {
      clients[index].send({ ...step, values: step.values.map((value) => (value === ROOT ? root : value)) });
      sent[index].set(clients[index].sequence & 0xffff, step);
      if (step.rests) await collect(index);
    }
  }
  await collect(current);
  for (let index = 0; index < count; index++) if (index !== current) await collect(index);
  const lostClient = clients.some((client) => client.closed);
  if (typeof target === 'string') for (const client of clients) await client.close();
  return { ...outcome, lostClient };
}

/** Plays a case on a new xstill server. An exception inside the server is printed, and shows as BadImplementation. */
export function playOnXstill(family: Family, depth: number, steps: readonly Step[]): Promise<Outcome> {
  // Both kinds of screen get their share of cases.
  const accelerated = steps.length % 2 === 0;
  const server = new Server({
    ...DEFAULT_SERVER_OPTIONS,
    ...SCREEN,
    depth,
    fontPath: family.fontPath,
    fontCache,
    accelerated,
  });
  server.part(Switchboard).faulted.on((error, name) => console.error(`${name} threw`, error));
  return play(server, family, steps);
}
