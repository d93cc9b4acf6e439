import { InputError } from '../support/input-error.js';
import { loadPackage } from '../support/load-package.js';
import { Image } from './image.js';
import type { Layout } from './layout.js';
import { asBuffer, type Chunk, COLOR_TYPE, damagedPng, joinChunks, splitChunks } from './png-chunks.js';
import { isLayoutChunk, readLayout } from './png-layout.js';

export const MAX_IMAGE_PIXELS = 2 ** 27;

const CHANNELS: Readonly<Record<number, number>> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
const BIT_DEPTHS = [1, 2, 4, 8, 16];

/** The seven passes of an interlaced PNG: first column, first row, and the steps between columns and rows. */
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
] as const;

/** A PNG file whose chunks and header are sound. Its pixels are decoded only when asked for. */
export class PngFile {
  readonly width: number;
  readonly height: number;
  readonly bitDepth: number;
  readonly colorType: number;
  readonly interlaced: boolean;
  private readonly chunks: readonly Chunk[];

  constructor(
    bytes: Uint8Array,
    private readonly file?: string,
  ) {
    this.chunks = splitChunks(bytes, file);
    const [first] = this.chunks;
    if (first?.type !== 'IHDR' || first.data.length !== 13) throw damagedPng('it has no header', file);
    const header = asBuffer(first.data);
    this.width = header.readUInt32BE(0);
    this.height = header.readUInt32BE(4);
    this.bitDepth = header[8];
    this.colorType = header[9];
    this.interlaced = header[12] !== 0;
    const isKnown = this.colorType in CHANNELS && BIT_DEPTHS.includes(this.bitDepth) && header[12] <= 1;
    if (!isKnown || header[10] || header[11] || this.width * this.height === 0) {
      throw damagedPng('its header is invalid', file);
    }
    if (this.colorType === COLOR_TYPE.indexed && !this.chunk('PLTE')) throw damagedPng('it has no palette', file);
    if (this.width * this.height > MAX_IMAGE_PIXELS) {
      throw new InputError(`${this.width}x${this.height} is over the limit of ${MAX_IMAGE_PIXELS} pixels`, { file });
    }
  }

  get isWrittenByXstill(): boolean {
    return this.chunks.some(isLayoutChunk);
  }

  get bitsPerPixel(): number {
    return CHANNELS[this.colorType] * this.bitDepth;
  }

  layout(): Layout | undefined {
    return readLayout(this.chunks);
  }

  chunk(type: string): Uint8Array | undefined {
    return this.chunks.find((chunk) => chunk.type === type)?.data;
  }

  /** The filtered rows. The header says how long they are, which bounds what a small file can inflate to. */
  scanlines(): Uint8Array {
    const { inflateSync } = loadPackage<typeof import('node:zlib')>('node:zlib');
    const size = this.scanlinesSize();
    const stream = Buffer.concat(this.chunks.filter(({ type }) => type === 'IDAT').map(({ data }) => data));
    let bytes: Uint8Array;
    try {
      bytes = inflateSync(stream, { maxOutputLength: size, chunkSize: Math.max(64, size + 1) });
    } catch {
      throw damagedPng('its pixel data does not decompress to its size', this.file);
    }
    if (bytes.length < size) throw damagedPng('its pixel data ends early', this.file);
    return bytes;
  }

  decode(): Image {
    // pngjs neither bounds the data nor notices that it is short.
    this.scanlines();
    const { PNG } = loadPackage<typeof import('pngjs')>('pngjs');
    const needed = ['IHDR', 'tRNS', 'IDAT', ...(this.colorType === COLOR_TYPE.indexed ? ['PLTE'] : [])];
    const plain = joinChunks(this.chunks.filter(({ type }) => needed.includes(type)));
    try {
      const { data } = PNG.sync.read(plain, { checkCRC: false });
      return new Image(
        this.width,
        this.height,
        new Uint8Array(data.buffer, data.byteOffset, data.length),
        this.layout(),
      );
    } catch (error) {
      throw damagedPng((error as Error).message, this.file);
    }
  }

  private scanlinesSize(): number {
    let size = 0;
    for (const [x, y, stepX, stepY] of this.interlaced ? ADAM7 : [[0, 0, 1, 1]]) {
      const columns = Math.ceil((this.width - x) / stepX);
      const rows = Math.ceil((this.height - y) / stepY);
      if (columns > 0 && rows > 0) size += rows * (1 + Math.ceil((columns * this.bitsPerPixel) / 8));
    }
    return size;
  }
}

/** Reads any valid PNG as 8-bit RGBA, with its layout if xstill wrote it. `file` names it in errors. */
export function decodePng(bytes: Uint8Array, file?: string): Image {
  return new PngFile(bytes, file).decode();
}
