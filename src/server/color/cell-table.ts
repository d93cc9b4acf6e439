import { lowestBit, planeMasks, subsetsOf } from './planes.js';
import type { Triple } from './rgb.js';

const FREE = 0;
const WRITABLE = -1;

/** Free cells: each base, joined with each subset of the mask. */
export interface CellBlock {
  readonly bases: readonly number[];
  readonly mask: number;
}

/**
 * A row of colour cells and who holds them. A PseudoColor map has one, whose cells hold all three primaries; a
 * DirectColor map has one for each primary. Clients are known by their index.
 */
export class CellTable {
  readonly size: number;
  /** Where a cell's number lies in a pixel. */
  readonly shift: number;
  /** Red, green and blue of each cell in turn. Only `primaries` count. */
  readonly values: Uint16Array;
  /** FREE, WRITABLE, or how many times a read-only cell is held. */
  private readonly uses: Float64Array;
  /** For each client, how many times it holds each cell. */
  private readonly holdings = new Map<number, Map<number, number>>();
  /** The red, green and blue planes of cells from AllocColorPlanes, which share each primary with their like. */
  private readonly planes = new Map<number, Triple>();

  constructor(
    readonly mask: number,
    /** 0 is red, 1 green and 2 blue. */
    readonly primaries: readonly number[],
  ) {
    this.shift = lowestBit(mask);
    this.size = (mask >> this.shift) + 1;
    this.values = new Uint16Array(3 * this.size);
    this.uses = new Float64Array(this.size);
  }

  cellOf(pixel: number): number {
    return (pixel & this.mask) >> this.shift;
  }

  isWritable(cell: number): boolean {
    return this.uses[cell] === WRITABLE;
  }

  /** The first cell among those nearest to the colour. */
  nearest(color: Triple): number {
    let best = 0;
    let least = Number.POSITIVE_INFINITY;
    for (let cell = 0; cell < this.size && least > 0; cell++) {
      const distance = this.distance(cell, color);
      if (distance < least) [best, least] = [cell, distance];
    }
    return best;
  }

  /** A read-only cell that has this colour, or -1. */
  findExact(color: Triple, start = 0): number {
    return this.search(start, (cell) => this.uses[cell] > 0 && this.distance(cell, color) === 0);
  }

  /** The same, or else a free cell. */
  findShared(color: Triple, start: number): number {
    const match = this.findExact(color, start);
    return match >= 0 ? match : this.search(start, (cell) => this.uses[cell] === FREE);
  }

  findBlock(count: number, planes: number, contiguous: boolean): CellBlock | undefined {
    const width = 32 - Math.clz32(this.size - 1);
    for (const mask of planeMasks(planes, width, contiguous)) {
      const offsets = subsetsOf(mask);
      const bases = subsetsOf((this.size - 1) & ~mask).filter((base) =>
        offsets.every((offset) => this.uses[base | offset] === FREE),
      );
      if (bases.length >= count) return { bases: bases.slice(0, count), mask };
    }
    return undefined;
  }

  holdShared(client: number, cell: number, times = 1): void {
    this.uses[cell] += times;
    this.record(client, cell, times);
  }

  holdBlock(client: number, { bases, mask }: CellBlock, planes?: Triple): void {
    for (const offset of subsetsOf(mask)) for (const base of bases) this.holdWritable(client, base | offset, planes);
  }

  /** Gives up one hold on the cell, and says whether the client had one. */
  release(client: number, cell: number): boolean {
    if (!this.holdings.get(client)?.get(cell)) return false;
    this.record(client, cell, -1);
    this.drop(cell, 1);
    return true;
  }

  releaseAll(client: number): void {
    for (const [cell, times] of this.holdings.get(client) ?? []) this.drop(cell, times);
    this.holdings.delete(client);
  }

  /** Hands the client's cells, with their colours, to an empty table of the same shape. */
  moveTo(target: CellTable, client: number): void {
    for (const [cell, times] of this.holdings.get(client) ?? []) {
      target.values.set(this.values.subarray(3 * cell, 3 * cell + 3), 3 * cell);
      if (this.isWritable(cell)) target.holdWritable(client, cell, this.planes.get(cell));
      else target.holdShared(client, cell, times);
    }
    this.releaseAll(client);
  }

  /** `flags` has a bit for each primary to store. */
  store(cell: number, color: Triple, flags = 7): void {
    const planes = this.planes.get(cell);
    for (const primary of this.primaries) {
      if (!(flags & (1 << primary))) continue;
      const others = planes ? (planes[0] | planes[1] | planes[2]) & ~planes[primary] : 0;
      for (const bits of subsetsOf(others)) {
        const peer = (cell & ~others) | bits;
        if (this.planes.get(peer) === planes) this.values[3 * peer + primary] = color[primary];
      }
    }
  }

  /** Goes once round the table from `start`. */
  private search(start: number, accepts: (cell: number) => boolean): number {
    for (let step = 0; step < this.size; step++) {
      const cell = (start + step) % this.size;
      if (accepts(cell)) return cell;
    }
    return -1;
  }

  private holdWritable(client: number, cell: number, planes: Triple | undefined): void {
    this.uses[cell] = WRITABLE;
    if (planes) this.planes.set(cell, planes);
    this.record(client, cell, 1);
  }

  private drop(cell: number, times: number): void {
    this.uses[cell] = Math.max(FREE, this.uses[cell] - times);
    this.planes.delete(cell);
  }

  private record(client: number, cell: number, change: number): void {
    const held = this.holdings.get(client) ?? new Map<number, number>();
    this.holdings.set(client, held);
    const times = (held.get(cell) ?? 0) + change;
    if (times) held.set(cell, times);
    else held.delete(cell);
  }

  private distance(cell: number, color: Triple): number {
    let sum = 0;
    for (const primary of this.primaries) sum += (this.values[3 * cell + primary] - color[primary]) ** 2;
    return sum;
  }
}
