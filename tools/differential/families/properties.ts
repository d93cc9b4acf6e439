import { EventMask } from '../../../src/server/constants.js';
import type { Random } from '../../support/random.js';
import { latin1 } from '../../support/x-client.js';
import { type Family, ROOT, type Step } from '../family.js';
import { WindowSketch } from '../window-parts.js';

const BAD_ID = 0x1234567;
const GET_PROPERTY = 20;
const SELECTIONS = [1, 2, 3];

/** Three clients, of which the last may leave. */
class SharedSketch extends WindowSketch {
  private clients = 3;

  asAnyone(actions: readonly (readonly [number, () => void])[]): Step[] {
    const leave = (): void => {
      if (this.client !== 2) return;
      this.disconnect();
      this.clients = 2;
    };
    const all = [
      ...actions,
      [1, leave] as const,
      [1, () => this.destroy()] as const,
      [1, () => this.create()] as const,
    ];
    return this.perform(
      all.map(([weight, action]) => [
        weight,
        () => {
          this.client = this.random.int(0, this.clients - 1);
          for (let count = this.random.int(1, 3); count > 0 && this.client < this.clients; count--) action();
        },
      ]),
      this.random.int(1, 4),
    );
  }

  /** Never the root, whose properties outlast the case. */
  someWindow(): number {
    return this.random.chance(0.05) ? this.random.pick([0, BAD_ID, this.tiles[0]]) : this.random.pick(this.windows);
  }

  atom(choices: readonly number[]): number {
    return this.random.pick(this.random.chance(0.05) ? [0, BAD_ID] : choices);
  }

  upTo(last: number): number {
    return this.random.chance(0.05) ? last + 1 : this.random.int(0, last);
  }
}

function properties(random: Random, depth: number): Step[] {
  const s = new SharedSketch(random, depth);
  s.events = EventMask.PropertyChange | EventMask.StructureNotify;
  const name = (): number => s.atom([9, 10, 11, 39]);
  const type = (): number => s.atom([31, 31, 31, 6]);
  const change = (): void => {
    const [format, count] = [random.pick([8, 8, 8, 8, 16, 32, 32, 7]), random.int(0, 9)];
    const data = random.bytes(count * (format >> 3) + (random.chance(0.03) ? 4 : 0));
    s.add(18, s.upTo(2), 'lllbxxxl', [s.someWindow(), name(), type(), format, count, ...data]);
  };
  const get = (): void => {
    const range = [random.pick([0, 0, 0, 1, 2, 9]), random.pick([0, 1, 2, 100, 0x3fffffff])];
    s.add(GET_PROPERTY, s.upTo(1), 'lllll', [s.someWindow(), name(), random.pick([0, type()]), ...range]);
  };
  const rotate = (): void => {
    const names = random.chance(0.7) ? [9, 10, 11, 39].filter(() => random.chance(0.6)) : random.list(0, 3, name);
    s.add(114, 0, 'lww', [s.someWindow(), names.length, random.int(-7, 7), ...names], 'l');
  };
  const intern = (): void => {
    const text = random.pick(['WM_NAME', 'wm_name', 'PRIMARY', 'WM_TRANSIENT_FOR', 'no such atom', 'STRING\0x']);
    s.add(16, random.pick([1, 1, 1, 2]), 'wxx', [text.length, ...latin1(text)]);
  };
  return s.asAnyone([
    [14, change],
    [8, get],
    [4, rotate],
    [2, () => s.add(19, 0, 'll', [s.someWindow(), name()])],
    [2, () => s.add(21, 0, 'l', [s.someWindow()])],
    [2, () => s.setAttributes(s.someWindow(), { eventMask: s.events })],
    [1, intern],
    [1, () => s.add(17, 0, 'l', [s.atom([random.int(1, 68)])])],
  ]);
}

function messages(random: Random, depth: number): Step[] {
  const s = new SharedSketch(random, depth);
  for (const selection of SELECTIONS) s.keep(22, 0, 'lll', [0, selection, 0]);
  const masks = [EventMask.KeyPress, EventMask.KeyRelease, EventMask.ButtonRelease, EventMask.PropertyChange];
  const mask = (choices = masks): number => choices.reduce((all, bit) => (random.chance(0.35) ? all | bit : all), 0);
  // Now, long ago and far ahead.
  const time = (): number => random.pick([0, 0, 0, 0, 1, 0x7f000000]);
  const send = (): void => {
    const code = random.pick([random.int(2, 34), random.int(2, 34), 33, 64, 0, 1, 35, 40]) | random.pick([0, 0, 0x80]);
    const event = [code, code % 0x80 === 33 ? random.pick([8, 16, 32, 5]) : random.int(0, 255), ...random.bytes(30)];
    const destination = random.pick([0, 1, 1, s.someWindow(), s.someWindow()]);
    // X.Org hands an extension's event to the window's owner alone, whoever has selected the mask.
    const selected = code & 64 ? 0 : mask();
    s.add(25, s.upTo(1), 'll', [destination, random.chance(0.03) ? 1 << 25 : selected, ...event]);
  };
  const selection = (): number => s.atom(SELECTIONS);
  return s.asAnyone([
    [5, () => s.add(22, 0, 'lll', [random.pick([0, ROOT, s.someWindow(), s.someWindow()]), selection(), time()])],
    [3, () => s.add(23, 0, 'l', [selection()])],
    [3, () => s.add(24, 0, 'lllll', [s.someWindow(), selection(), s.atom([31]), s.atom([0, 9]), time()])],
    [8, send],
    [6, () => s.setAttributes(s.anyWindow(0.2), { eventMask: mask(), doNotPropagateMask: mask(masks.slice(0, 3)) })],
    [2, () => s.add(42, 0, 'll', [random.pick([0, 1, s.anyWindow(), s.anyWindow()]), 0])],
    [2, () => s.add(41, 0, 'llwwwwww', [0, s.anyWindow(), 0, 0, 0, 0, 1, 1])],
  ]);
}

function settings(random: Random, depth: number): Step[] {
  const s = new SharedSketch(random, depth);
  const addresses = [
    [0, 10, 1, 2, 3],
    [0, 10, 1, 2, 4],
    [6, 0xfd, ...Array<number>(15).fill(1)],
    [5, ...latin1('localuser\0nobody')],
  ];
  const bad = [
    [0, 1, 2],
    [6, 1, 2, 3, 4],
    [5, ...latin1('other\0x')],
    [5, ...latin1('localuser')],
    [1, 1, 2],
    [9, 1],
  ];
  const changeHosts = (mode: number, [family, ...address]: number[]): Parameters<typeof s.add> => [
    109,
    mode,
    'bxw',
    [family, address.length, ...address],
  ];
  s.keep(107, 0, 'wwbbxx', [0, -1, 2, 2]);
  // Xvfb is started with a default timeout of its own, so only the interval asks for the default.
  const seconds = (): number => random.pick([-2, 0, 500, 32767]);
  s.asAnyone([
    [3, () => s.add(107, 0, 'wwbbxx', [seconds(), seconds() || -1, s.upTo(2), s.upTo(2)])],
    [3, () => s.add(108, 0)],
    [1, () => s.add(115, random.pick([0, 2]))],
    [5, () => s.add(...changeHosts(s.upTo(1), random.pick(random.chance(0.7) ? addresses : bad)))],
    [1, () => s.add(111, random.pick([1, 2]))],
    [1, () => s.add(112, random.pick([0, 3]))],
    [1, () => s.add(113, 0, 'l', [random.pick([0, ROOT, BAD_ID, 0x2fffff])])],
    [1, () => s.add(37, 0)],
  ]);
  for (const address of addresses) s.keep(...changeHosts(1, address));
  return s.steps;
}

/** X.Org leaves whatever was in memory in the padding after a property's data. */
function normalize(packet: Buffer, cause: Step | undefined): undefined {
  if (packet[0] === 1 && cause?.opcode === GET_PROPERTY) packet.fill(0, 32 + (packet.readUInt32LE(16) * packet[1]) / 8);
}

export const families: Family[] = [
  { name: 'properties', about: 'Atoms and properties, valid and not', generate: properties, normalize },
  { name: 'messages', about: 'Selections and SendEvent', generate: messages },
  { name: 'settings', about: 'Screen saver, hosts and close-down modes', generate: settings },
].map((family) => ({ slice: 20, ...family }));
