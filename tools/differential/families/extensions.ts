import type { Random } from '../../support/random.js';
import { latin1 } from '../../support/x-client.js';
import { type Family, ROOT, type Step } from '../family.js';
import { SHAPE, WindowSketch } from '../window-parts.js';

const SYNC = 134;
const XFIXES = 138;
const RANDR = 140;
const DOUBLE_BUFFER = 145;
const BAD_ID = 0x1234567;

/** Ids that requests create, use and destroy in no particular order. */
function idPool(s: WindowSketch, count: number): () => number {
  const ids = Array.from({ length: count }, () => s.newId());
  return () => s.random.pick(ids);
}

function xfixes(random: Random, depth: number): Step[] {
  const s = new WindowSketch(random, depth);
  s.keep(XFIXES, 0, 'll', [4, 0]);
  for (const selection of [1, 2]) s.keep(22, 0, 'lll', [0, selection, 0]);
  const region = idPool(s, 4);
  const box = (): number[] => s.rectangle({ width: 50, height: 50 });
  const boxes = (): number[] => random.list(0, 5, box).flat();
  const small = (): number => random.int(0, 6);
  const bitmap = s.noise(9, 6, 1).id;
  const gc = s.gc({ id: ROOT, width: 1, height: 1, depth }, { foreground: random.bits() });
  const font = s.font('cursor');
  const cursors = [68, 152].map((glyph) => {
    const id = s.newId();
    s.keep(94, 0, 'lllwwwwwwww', [id, font, font, glyph, glyph + 1, 0xffff, 0, 0, 0, 0x8000, 0xffff]);
    return id;
  });
  for (let count = 0; count < 4; count++) s.add(XFIXES, 5, 'l', [region(), ...boxes()], 'wwww');
  const neverEmpty = s.newId();
  s.keep(XFIXES, 5, 'l', [neverEmpty, 3, 4, 5, 6, ...boxes()], 'wwww');
  const changeRegion = (): void => {
    const target = region();
    random.pick([
      () => s.add(XFIXES, random.pick([5, 11]), 'l', [target, ...boxes()], 'wwww'),
      () => s.add(XFIXES, 6, 'll', [target, random.pick([bitmap, bitmap, s.tiles[0]])]),
      () => s.add(XFIXES, 7, 'llbxxx', [target, s.anyWindow(), random.int(0, 2)]),
      () => s.add(XFIXES, 8, 'll', [target, gc]),
      () => s.add(XFIXES, 10, 'l', [target]),
      () => s.add(XFIXES, 12, 'll', [region(), target]),
      // X.Org makes a rectangle of no size from the extents of an empty region.
      () => s.add(XFIXES, 18, 'll', [neverEmpty, target]),
      () => s.add(XFIXES, random.int(13, 15), 'lll', [region(), region(), target]),
      () => s.add(XFIXES, 16, 'lwwwwl', [region(), small(), -small(), random.int(1, 60), random.int(1, 60), target]),
      () => s.add(XFIXES, 17, 'lww', [target, small(), -small()]),
      () => s.add(XFIXES, 28, 'llwwww', [region(), target, small(), small(), small(), small()]),
    ])();
    s.add(XFIXES, 19, 'l', [target]);
  };
  const clipAndFill = (): void => {
    s.add(XFIXES, 20, 'llww', [gc, random.pick([0, region(), region()]), small(), small()]);
    s.add(70, 0, 'llwwww', [s.anyWindow(), gc, 0, 0, 99, 99]);
  };
  const reshape = (): void => {
    const [window, kind] = [s.anyWindow(0), random.int(0, 3)];
    s.add(XFIXES, 21, 'lbxxxwwl', [window, kind, small(), small(), random.pick([0, region(), region()])]);
    s.add(SHAPE, 8, 'lbxxx', [window, kind]);
  };
  const nameCursor = (): void => {
    const name = random.pick(['ARC', 'POINT']);
    s.add(XFIXES, random.pick([23, 23, 27]), 'lwxx', [random.pick(cursors), name.length, ...latin1(name)]);
    s.add(XFIXES, 24, 'l', [random.pick(cursors)]);
  };
  return s.perform([
    [14, changeRegion],
    [3, clipAndFill],
    [3, reshape],
    [3, () => s.add(XFIXES, 2, 'lll', [s.anyWindow(0.3), random.int(1, 2), random.pick([0, 1, 7, 7, 8])])],
    [3, () => s.add(22, 0, 'lll', [random.pick([0, s.anyWindow(), s.anyWindow()]), random.int(1, 2), 0])],
    [2, () => s.destroy()],
    [2, nameCursor],
    [1, () => s.add(XFIXES, random.int(29, 30), 'l', [ROOT])],
  ]);
}

function sync(random: Random, depth: number): Step[] {
  const s = new WindowSketch(random, depth);
  const [counter, alarm, fence] = [idPool(s, 2), idPool(s, 2), idPool(s, 2)];
  const lasting = s.newId();
  s.keep(SYNC, 2, 'lll', [lasting, 0, 0]);
  const signed = (number: number): number[] => [number < 0 ? -1 : 0, number];
  const small = (): number[] => signed(random.int(-5, 5));
  const value = (): number[] => (random.chance(0.05) ? [0x7fffffff, -1] : small());
  // What a refused ChangeAlarm has changed is up to the server, and Xvfb does not survive every refused Await.
  const validTrigger = (test: number): number[] => [lasting, random.int(0, 1), ...small(), test];
  const setAlarm = (): void => {
    const [test, isNew] = [random.int(0, 3), random.chance(0.5)];
    const trigger = isNew && random.chance(0.6) ? [counter(), random.int(0, 1), ...value(), test] : validTrigger(test);
    const delta = signed(random.int(0, 3) * (test & 1 ? -1 : 1));
    s.add(SYNC, isNew ? 8 : 9, 'llllllllll', [alarm(), 0b111111, ...trigger, ...delta, random.pick([1, 1, 0])]);
  };
  // The first condition always holds, so that the client is never left waiting.
  const wait = (): void => {
    const others = random.list(0, 2, () => [...validTrigger(random.int(0, 3)), ...small()]);
    s.add(SYNC, 7, 'lllllll', [lasting, 1, 0, 0, 2, ...small(), ...others.flat()], 'lllllll');
  };
  for (let count = 0; count < 3; count++) s.add(SYNC, 2, 'lll', [counter(), ...value()]);
  return s.perform(
    [
      [10, () => s.add(SYNC, random.int(2, 4), 'lll', [counter(), ...value()])],
      [3, () => s.add(SYNC, random.pick([5, 5, 5, 6]), 'l', [counter()])],
      [5, () => s.add(SYNC, random.int(3, 4), 'lll', [lasting, ...small()])],
      [6, setAlarm],
      [4, () => s.add(SYNC, random.pick([10, 10, 10, 11]), 'l', [alarm()])],
      [3, wait],
      [1, () => s.add(SYNC, 12, 'll', [random.pick([0, BAD_ID, counter()]), random.int(-3, 3)])],
      [1, () => s.add(SYNC, 13, 'l', [random.pick([0, BAD_ID, counter()])])],
      [2, () => s.add(SYNC, 14, 'llbxxx', [ROOT, fence(), random.int(0, 1)])],
      [4, () => s.add(SYNC, random.int(15, 18), 'l', [fence()])],
    ],
    0,
  );
}

function doubleBuffer(random: Random, depth: number): Step[] {
  const s = new WindowSketch(random, depth);
  const buffer = idPool(s, 3);
  const window = (): number => s.anyWindow(0);
  const action = (): number => random.pick([1, 1, 2, 2, 3, 3, 4]);
  const swap = (): void => {
    const swaps = random.list(1, 2, () => [window(), action()]);
    s.add(DOUBLE_BUFFER, 3, 'l', [swaps.length, ...swaps.flat()], 'lbxxx');
    // What was obscured is undefined after Untouched, so look at the rest and clear the buffer.
    for (const [id, chosen] of swaps) if (chosen === 2) s.add(DOUBLE_BUFFER, 3, 'llbxxx', [1, id, 1]);
  };
  // A new buffer's pixels are undefined where the window has no background.
  s.looks = () => ({ backgroundPixmap: random.pick(s.tiles), ...s.some(0.5, { backgroundPixel: random.bits() }) });
  return s.perform(
    [
      [5, () => s.add(DOUBLE_BUFFER, 1, 'llbxxx', [window(), buffer(), action()])],
      [1, () => s.add(DOUBLE_BUFFER, 2, 'l', [buffer()])],
      [8, swap],
      [4, () => s.draw(buffer())],
      [2, () => s.add(DOUBLE_BUFFER, 7, 'l', [buffer()])],
      [1, () => s.add(14, 0, 'l', [buffer()])],
      [2, () => s.configure(0.6, ['x', 'y', 'width', 'height'])],
    ],
    random.int(1, 3),
  );
}

function randr(random: Random, depth: number): Step[] {
  const s = new WindowSketch(random, depth);
  s.keep(RANDR, 0, 'll', [1, 3]);
  const id = (valid: number): number => (random.chance(0.1) ? BAD_ID : valid);
  return s.perform(
    [
      [4, () => s.add(RANDR, random.pick([5, 8, 25, 31]), 'l', [id(ROOT)])],
      [1, () => s.add(RANDR, 4, 'lwxx', [id(ROOT), random.int(0, 15)])],
      [1, () => s.add(RANDR, 9, 'll', [id(0x3c), 0])],
      [1, () => s.add(RANDR, 15, 'lllllbbxx', [id(0x3c), id(31), 0, 0, 9, 0, 0])],
      [1, () => s.add(RANDR, 20, 'll', [id(0x3b), 0])],
      [3, () => s.add(RANDR, random.pick([22, 27, 28]), 'l', [id(0x3b)])],
    ],
    0,
  );
}

/** Where timestamps lie: in events by their code, and in RANDR's replies by its request. */
const EVENT_TIMES: Record<number, number[]> = { 83: [24], 84: [24], 87: [16, 20] };
const RANDR_TIMES: Record<number, number[]> = { 5: [12, 16], 8: [8, 12], 9: [8], 20: [8], 25: [8, 12], 28: [8] };

function normalize(packet: Buffer, cause: Step | undefined): undefined {
  const isReply = packet[0] === 1;
  const times = isReply && cause?.opcode === RANDR ? RANDR_TIMES[cause.data] : EVENT_TIMES[packet[0]];
  for (const at of times ?? []) packet.writeUInt32LE(0, at);
  // DOUBLE-BUFFER's BadValue carries whatever id was last looked up.
  if (packet[0] === 0 && packet[1] === 2 && cause?.opcode === DOUBLE_BUFFER) packet.writeUInt32LE(0, 4);
  // An empty region has no place, but X.Org reports whatever its last one was.
  if (isReply && cause?.opcode === XFIXES && cause.data === 19 && packet.length === 32) packet.fill(0, 8);
}

export const families: Family[] = [
  { name: 'xfixes', about: 'XFIXES regions, selection events and cursor names', generate: xfixes },
  { name: 'sync', about: 'SYNC counters, alarms and fences', generate: sync },
  // At depth 8 Xvfb numbers these two extensions' opcodes and ids otherwise.
  { name: 'double-buffer', about: 'DOUBLE-BUFFER names, swaps and resizes', generate: doubleBuffer, depths: [24] },
  { name: 'randr', about: 'What RANDR reports', generate: randr, depths: [24] },
].map((family) => ({ slice: 10, normalize, ...family }));
