import { Writer } from '../../../src/wire/writer.js';
import type { Random } from '../../support/random.js';

/** Four bytes of a request, as one, two or four fields. */
export type Cell = readonly number[];

/** A request in no byte order yet. */
export interface Draft {
  readonly major: number;
  readonly data: number;
  readonly cells: readonly Cell[];
}

const EDGES = [0x7f, 0x80, 0xff, 0x100, 0x7fff, 0x8000, 0xffff, 0x10000, 0x7fffffff, 0x80000000, -2, -1];
const USUAL = [0, 0, 0, 0, 1, 1, 1, 2, 3, 4, 8, 16, 24, 32];
const WORDS = [
  'fixed',
  'cursor',
  '*',
  '-*-*-*-?-*',
  'red',
  'Light Blue',
  '#fff',
  'WM_NAME',
  'SHAPE',
  'nearest',
  'bilinear',
  'convolution',
];

export function randomField(random: Random): number {
  const kind = random.float();
  if (kind < 0.55) return random.pick(USUAL);
  if (kind < 0.9) return random.int(-20, 140);
  return kind < 0.96 ? random.pick(EDGES) : random.bits();
}

export function randomCell(random: Random): Cell {
  if (random.chance(0.25)) return [0];
  return Array.from({ length: random.pick([1, 2, 2, 4]) }, () => randomField(random));
}

/** `units` overrides the length that the header gives. */
export function encode({ major, data, cells }: Draft, littleEndian: boolean, big = false, units?: number): Uint8Array {
  const writer = new Writer(littleEndian).u8(major).u8(data);
  if (big) writer.u16(0).u32(units ?? cells.length + 2);
  else writer.u16(units ?? cells.length + 1);
  for (const cell of cells) {
    if (cell.length === 1) writer.u32s(cell);
    else if (cell.length === 2) writer.u16s(cell);
    else writer.bytes(cell);
  }
  return writer.take();
}

/** What a cell reads as when it is taken for one field. */
export function wordOf(cell: Cell, littleEndian: boolean): number {
  const size = 2 ** (32 / cell.length);
  return (littleEndian ? cell.toReversed() : cell).reduce((word, field) => word * size + ((field >>> 0) % size), 0);
}

export function withCell(draft: Draft, index: number, cell: Cell): Draft {
  return index < draft.cells.length ? { ...draft, cells: draft.cells.with(index, cell) } : draft;
}

/** One small change. Those that lengthen the request also raise a count or set a mask bit, as a list needs. */
export function mutate(draft: Draft, fixedCells: number, random: Random, anyId: () => number): Draft {
  const { cells } = draft;
  const index = random.int(0, Math.max(0, cells.length - 1));
  const changeField = (at: number, change: (field: number) => number): Draft => {
    const cell = cells[at] ?? [0];
    const field = random.int(0, cell.length - 1);
    return withCell(draft, at, cell.with(field, change(cell[field])));
  };
  const extended = (base: Draft, count: number): Draft => ({
    ...base,
    cells: [...base.cells, ...random.list(count, count, () => randomCell(random))],
  });
  const lateField = Math.max(0, fixedCells - random.pick([1, 1, 1, 2, 3, 4]));
  switch (random.int(0, 10)) {
    case 0:
      return draft.major < 128 ? { ...draft, data: randomField(random) & 0xff } : withCell(draft, index, [0]);
    case 1:
      return withCell(draft, index, randomCell(random));
    case 2:
      return withCell(draft, index, [anyId()]);
    case 3:
      return extended(draft, random.pick([1, 2, 3, 6, 10, 30]));
    case 4:
      return extended(
        changeField(lateField, (mask) => mask | (1 << random.int(0, 22))),
        1,
      );
    case 5:
      return extended(
        changeField(lateField, (count) => count + random.pick([1, 2, 4])),
        random.int(1, 3),
      );
    case 6:
      return withWord({ ...draft, cells: cells.slice(0, fixedCells) }, lateField, random.pick(WORDS), random);
    default:
      return changeField(index, () => randomField(random));
  }
}

function withWord(draft: Draft, lengthAt: number, word: string, random: Random): Draft {
  const bytes = Buffer.alloc(4 * Math.ceil(word.length / 4));
  bytes.write(word);
  const tail = Array.from({ length: bytes.length / 4 }, (_, i) => [...bytes.subarray(4 * i, 4 * i + 4)]);
  const { cells } = withCell(
    draft,
    lengthAt,
    random.pick([
      [word.length, 0],
      [100, word.length],
    ]),
  );
  return { ...draft, cells: [...cells, ...tail] };
}
