import { VisualClass } from '../constants.js';
import { type ErrorKind, XError } from '../errors.js';
import type { Resource } from '../resources.js';
import { type CellBlock, CellTable } from './cell-table.js';
import { lowestBit, splitBits, subsetsOf } from './planes.js';
import { isDynamic, type Rgb, roundColor, roundIntensity, type Triple, toRgb } from './rgb.js';
import type { Visual } from './screen-format.js';

const MAX_FREED_PIXELS = 2 ** 22;

/** A pixel that the colormap lacks, or one that the client may not touch. */
type Fault = 'Value' | 'Access';

export interface AllocatedColor extends Rgb {
  readonly pixel: number;
}

/** The cells of one colormap. Clients are known by their index, and the server's is 0. */
export class Colormap implements Resource {
  static readonly missing: ErrorKind = 'Colormap';

  /** One table, or one for each primary. */
  readonly tables: readonly CellTable[];
  /** Set in every pixel of a visual with alpha, so that its colours are opaque. */
  private readonly opaqueBits: number;
  /** The bits that a valid pixel may have. */
  private readonly pixelBits: number;
  /** The client that made it with AllocAll, and so cannot free single cells. */
  private holderOfAll: number | undefined;

  constructor(
    readonly id: number,
    readonly visual: Visual,
    private readonly onRelease?: (colormap: Colormap) => void,
  ) {
    const masks = [visual.redMask, visual.greenMask, visual.blueMask];
    this.tables =
      visual.class >= VisualClass.TrueColor
        ? masks.map((mask, primary) => new CellTable(mask, [primary]))
        : [new CellTable(visual.entries - 1, [0, 1, 2])];
    this.opaqueBits = visual.depth === 32 ? 0xff000000 : 0;
    this.pixelBits = this.tables.reduce((bits, table) => bits | table.mask, this.opaqueBits);
    if (!isDynamic(visual)) for (const table of this.tables) fillRamps(table, visual, masks);
  }

  release(): void {
    this.onRelease?.(this);
  }

  isValid(pixel: number): boolean {
    return (pixel & ~this.pixelBits) === 0;
  }

  /** Ignores bits that no valid pixel has. */
  query(pixel: number): Rgb {
    const intensity = (primary: number): number => {
      const table = this.tableOf(primary);
      return table.values[3 * table.cellOf(pixel) + primary];
    };
    return toRgb([intensity(0), intensity(1), intensity(2)]);
  }

  tableOf(primary: number): CellTable {
    return this.tables[primary % this.tables.length];
  }

  /** Where it can, it uses the pixel that the colour has in `model`, so that switching maps changes less. */
  allocShared(client: number, wanted: Rgb, model?: Colormap): AllocatedColor {
    const color = roundColor(this.visual, wanted);
    const canChange = isDynamic(this.visual);
    const start = canChange && model?.visual === this.visual ? Math.max(0, model.tables[0].findExact(color)) : 0;
    const cells = this.tables.map((table) => (canChange ? table.findShared(color, start) : table.nearest(color)));
    let pixel = this.opaqueBits;
    for (const [i, table] of this.tables.entries()) {
      if (cells[i] < 0) throw new XError('Alloc', 0, 'the colormap is full');
      // As on Xvfb, a free cell keeps the colour even if a later table turns out to be full.
      if (canChange) table.store(cells[i], color);
      pixel |= cells[i] << table.shift;
    }
    for (const [i, table] of this.tables.entries()) table.holdShared(client, cells[i]);
    return { pixel: pixel >>> 0, ...this.query(pixel) };
  }

  allocAll(client: number): void {
    for (const table of this.tables) table.holdBlock(client, { bases: [0], mask: table.size - 1 });
    this.holderOfAll = client;
  }

  allocCells(
    client: number,
    count: number,
    planes: number,
    contiguous: boolean,
  ): { pixels: number[]; masks: number[] } {
    const blocks = this.findBlocks(count, [planes, planes, planes], contiguous);
    for (const [i, table] of this.tables.entries()) table.holdBlock(client, blocks[i]);
    const bits = blocks.map((block) => splitBits(block.mask));
    return {
      pixels: this.basePixels(blocks),
      masks: bits[0].map((_, plane) => this.join(bits.map((of) => of[plane]))),
    };
  }

  allocPlanes(client: number, count: number, planes: Triple, contiguous: boolean): { pixels: number[]; masks: Triple } {
    if (this.tables.length > 1) {
      const blocks = this.findBlocks(count, planes, contiguous);
      for (const [i, table] of this.tables.entries()) table.holdBlock(client, blocks[i]);
      const [red, green, blue] = blocks.map((block, i) => block.mask << this.tables[i].shift);
      return { pixels: this.basePixels(blocks), masks: [red, green, blue] };
    }
    const [block] = this.findBlocks(count, [planes[0] + planes[1] + planes[2]], contiguous);
    const bits = splitBits(block.mask);
    const take = (many: number): number => bits.splice(0, many).reduce((mask, bit) => mask | bit, 0);
    const masks: Triple = [take(planes[0]), take(planes[1]), take(planes[2])];
    this.tables[0].holdBlock(client, block, masks);
    return { pixels: [...block.bases], masks };
  }

  /** Frees all that it can. Of several faults it then reports the one that Xvfb does. */
  free(client: number, pixels: readonly number[], planeMask: number): void {
    if (this.holderOfAll !== undefined) throw new XError('Access', this.id);
    const faults = this.tables.map((table) => this.freeIn(table, client, pixels, planeMask & table.mask));
    if (!this.isValid(planeMask) && pixels.length > 0) throw new XError('Value', (pixels[0] | planeMask) >>> 0);
    const fault = faults.findLast((found) => found !== undefined);
    const invalid = pixels.findLast((pixel) => !this.isValid(pixel)) ?? 0;
    if (fault) throw new XError(fault, (invalid | (planeMask & this.tableOf(2).mask)) >>> 0);
  }

  freeAll(client: number): void {
    for (const table of this.tables) table.releaseAll(client);
  }

  /** Stores the primaries in `flags`, or says why it cannot. */
  store(pixel: number, color: Rgb, flags: number): Fault | undefined {
    if (!this.isValid(pixel)) return 'Value';
    const rounded = roundColor(this.visual, color);
    let fault: Fault | undefined;
    for (const table of this.tables) {
      if (table.isWritable(table.cellOf(pixel))) table.store(table.cellOf(pixel), rounded, flags);
      else fault = 'Access';
    }
    return fault;
  }

  /** Hands the client's cells to a new colormap of the same visual. */
  moveTo(target: Colormap, client: number): void {
    for (const [i, table] of this.tables.entries()) table.moveTo(target.tables[i], client);
    if (this.holderOfAll === client) [target.holderOfAll, this.holderOfAll] = [client, undefined];
  }

  private freeIn(table: CellTable, client: number, pixels: readonly number[], planes: number): Fault | undefined {
    const subsets = subsetsOf(planes);
    if (subsets.length * pixels.length > MAX_FREED_PIXELS)
      throw new XError('Alloc', 0, 'too many pixels to free at once');
    let fault: Fault | undefined;
    for (const bits of subsets) {
      for (const pixel of pixels) {
        if (!this.isValid(pixel)) fault = 'Value';
        else if (!table.release(client, table.cellOf(pixel | bits))) fault = 'Access';
      }
    }
    return fault;
  }

  private findBlocks(count: number, planes: readonly number[], contiguous: boolean): CellBlock[] {
    return this.tables.map((table, i) => {
      const block = isDynamic(this.visual) && table.findBlock(count, planes[i], contiguous);
      if (!block) throw new XError('Alloc', 0, 'the colormap has too few free writable cells');
      return block;
    });
  }

  private basePixels(blocks: readonly CellBlock[]): number[] {
    return blocks[0].bases.map((_, i) => this.join(blocks.map((block) => block.bases[i])));
  }

  /** The pixel made of one cell from each table. */
  private join(cells: readonly number[]): number {
    return cells.reduce((pixel, cell, i) => pixel | (cell << this.tables[i].shift), 0);
  }
}

/** Gives each primary of a fixed table even steps from dark to bright. */
function fillRamps(table: CellTable, visual: Visual, masks: readonly number[]): void {
  for (const primary of table.primaries) {
    const mask = (masks[primary] || table.mask) >> table.shift;
    const shift = lowestBit(mask);
    for (let cell = 0; cell < table.size; cell++) {
      const level = Math.floor((((cell & mask) >> shift) * 0xffff) / (mask >> shift));
      table.values[3 * cell + primary] = roundIntensity(visual, level);
    }
  }
}
