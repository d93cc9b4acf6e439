import { InputError } from '../support/input-error.js';

/** The bytes 1, `f`, `c`, `p`, read with the lowest first. */
export const PCF_MAGIC = 0x70636601;

export const PcfType = {
  properties: 1,
  accelerators: 2,
  metrics: 4,
  bitmaps: 8,
  inkMetrics: 16,
  encodings: 32,
  bdfAccelerators: 256,
} as const;

/** Bits of the word that starts each table. */
export const PcfFormat = {
  padBits: 3,
  highByteFirst: 4,
  highBitFirst: 8,
  compressedMetrics: 0x100,
  withInkBounds: 0x100,
} as const;

/** A PCF file's table of contents. */
export class PcfTables {
  private readonly offsets = new Map<number, number>();

  constructor(
    private readonly bytes: Uint8Array,
    private readonly file: string,
  ) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    if (bytes.length < 8 || view.getUint32(0, true) !== PCF_MAGIC)
      throw new InputError('this is not a PCF font', { file });
    const end = 8 + 16 * view.getUint32(4, true);
    if (end > bytes.length) throw new InputError('the table of contents is cut off', { file });
    for (let at = 8; at < end; at += 16) this.offsets.set(view.getUint32(at, true), view.getUint32(at + 12, true));
  }

  has(type: number): boolean {
    return this.offsets.has(type);
  }

  /** Declared sizes are ignored: bdftopcf overstates that of the last table. */
  get(type: number): PcfTable {
    const offset = this.offsets.get(type);
    if (offset === undefined) throw tableFault(type, 'is missing', this.file);
    return new PcfTable(this.bytes.subarray(offset), type, this.file);
  }
}

/** One table, in its own byte order. Reading past the end of the file is an input error. */
export class PcfTable {
  readonly format: number;
  private readonly view: DataView;
  private readonly lowByteFirst: boolean;

  constructor(
    readonly bytes: Uint8Array,
    private readonly type: number,
    private readonly file: string,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.format = this.need(4).getUint32(0, true);
    this.lowByteFirst = !(this.format & PcfFormat.highByteFirst);
  }

  need(size: number): DataView {
    if (size > this.bytes.length) throw this.fault('is cut off');
    return this.view;
  }

  fault(cause: string): InputError {
    return tableFault(this.type, cause, this.file);
  }

  u8(at: number): number {
    return this.need(at + 1).getUint8(at);
  }

  u16(at: number): number {
    return this.need(at + 2).getUint16(at, this.lowByteFirst);
  }

  i16(at: number): number {
    return this.need(at + 2).getInt16(at, this.lowByteFirst);
  }

  u32(at: number): number {
    return this.need(at + 4).getUint32(at, this.lowByteFirst);
  }
}

function tableFault(type: number, cause: string, file: string): InputError {
  const name = Object.entries(PcfType).find(([, value]) => value === type)?.[0];
  return new InputError(`the font's ${name} table ${cause}`, { file });
}
