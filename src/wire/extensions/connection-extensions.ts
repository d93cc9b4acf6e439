import { type Client, ID_MASK } from '../../server/client.js';
import { MAX_REQUEST_UNITS } from '../inbox.js';
import { type Extension, exactly } from '../request.js';

const BIG_REQUESTS: Extension = {
  name: 'BIG-REQUESTS',
  opcode: 133,
  requests: [
    exactly(0, 'Enable', 4, (_, _r, w, session) => {
      session.enableBigRequests();
      w.reply().u32(MAX_REQUEST_UNITS);
    }),
  ],
};

const XC_MISC: Extension = {
  name: 'XC-MISC',
  opcode: 136,
  requests: [
    exactly(0, 'GetVersion', 8, (_, _r, w) => w.reply().u16(1).u16(1)),
    exactly(1, 'GetXIDRange', 4, (c, _r, w) => w.reply().u32s(longestFreeRange(c))),
    exactly(2, 'GetXIDList', 8, (c, r, w) => {
      const ids = freeIds(c, r.u32());
      w.reply().u32(ids.length).padTo(32).u32s(ids);
    }),
  ],
};

export const CONNECTION_EXTENSIONS: readonly Extension[] = [BIG_REQUESTS, XC_MISC];

function longestFreeRange(client: Client): [start: number, count: number] {
  const used = client.server.resources.ownedBy(client).map(({ id }) => id);
  let longest: [number, number] = [0, 0];
  let start = client.idBase;
  for (const id of [...used.sort((a, b) => a - b), client.idBase + ID_MASK + 1]) {
    if (id - start > longest[1]) longest = [start, id - start];
    start = id + 1;
  }
  return longest;
}

function freeIds(client: Client, count: number): number[] {
  const ids: number[] = [];
  for (let id = client.idBase; id <= client.idBase + ID_MASK && ids.length < count; id++) {
    if (!client.server.resources.has(id)) ids.push(id);
  }
  return ids;
}
