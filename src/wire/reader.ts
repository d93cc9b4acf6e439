import { XError } from '../server/errors.js';

export type ValueType = 'u8' | 'i8' | 'u16' | 'i16' | 'u32' | 'i32';

/** The fields of a value list, in the order of their mask bits. */
export type ValueList<T> = { readonly [Field in keyof T]-?: ValueType };

/** `length` rounded up to the protocol's unit of four bytes. */
export function padded(length: number): number {
  return length + (-length & 3);
}

/**
 * Reads one request's fields in order. Reading past its end is BadLength.
 * Lists are views of the input buffer, valid until the request returns: copy what must last.
 */
export class Reader {
  /** The request's second byte: a small field of a core request, or an extension's minor opcode. */
  data = 0;
  private buffer: Buffer = Buffer.alloc(0);
  private view: DataView = new DataView(this.buffer.buffer);
  private at = 0;
  private limit = 0;

  constructor(readonly littleEndian: boolean) {}

  /** `buffer` must start at a multiple of four in its memory, for the sake of the typed views. */
  open(buffer: Buffer, start: number, end: number, data: number): this {
    if (buffer !== this.buffer) {
      this.buffer = buffer;
      this.view = new DataView(buffer.buffer, buffer.byteOffset, buffer.length);
    }
    this.at = start;
    this.limit = end;
    this.data = data;
    return this;
  }

  /** A reader of other bytes in the same byte order. */
  over(buffer: Buffer): Reader {
    return new Reader(this.littleEndian).open(buffer, 0, buffer.length, 0);
  }

  /** Bytes not yet read. */
  get remaining(): number {
    return this.limit - this.at;
  }

  u8(): number {
    return this.view.getUint8(this.take(1));
  }

  i8(): number {
    return this.view.getInt8(this.take(1));
  }

  u16(): number {
    return this.view.getUint16(this.take(2), this.littleEndian);
  }

  i16(): number {
    return this.view.getInt16(this.take(2), this.littleEndian);
  }

  u32(): number {
    return this.view.getUint32(this.take(4), this.littleEndian);
  }

  i32(): number {
    return this.view.getInt32(this.take(4), this.littleEndian);
  }

  skip(count: number): this {
    this.take(count);
    return this;
  }

  /** Skips to the next multiple of four. */
  align(): this {
    return this.skip(-this.at & 3);
  }

  /** BadLength unless the request ends, padding aside, exactly `count` bytes from here. */
  endsAfter(count: number): this {
    if (padded(this.at + count) !== this.limit) throw new XError('Length');
    return this;
  }

  bytes(count = this.remaining): Uint8Array {
    return new Uint8Array(this.buffer.buffer, this.buffer.byteOffset + this.take(count), count);
  }

  /** Latin-1. */
  string(length: number): string {
    return this.buffer.toString('latin1', this.take(length), this.at);
  }

  /** A string that must end the request. */
  lastString(length: number): string {
    return this.endsAfter(length).string(length);
  }

  u16s(count = this.remaining >> 1): Uint16Array {
    return new Uint16Array(this.buffer.buffer, this.takeNative(count, 2), count);
  }

  i16s(count = this.remaining >> 1): Int16Array {
    return new Int16Array(this.buffer.buffer, this.takeNative(count, 2), count);
  }

  u32s(count = this.remaining >> 2): Uint32Array {
    return new Uint32Array(this.buffer.buffer, this.takeNative(count, 4), count);
  }

  i32s(count = this.remaining >> 2): Int32Array {
    return new Int32Array(this.buffer.buffer, this.takeNative(count, 4), count);
  }

  /** How many items of `size` bytes fill the rest of the request. BadLength if they do not fill it. */
  count(size: number): number {
    if (this.remaining % size) throw new XError('Length');
    return this.remaining / size;
  }

  /** Items of `size` bytes up to the end of the request. */
  list<T>(size: number, item: () => T): T[] {
    return Array.from({ length: this.count(size) }, item);
  }

  /** A value list that ends the request. A mask bit past the last field is BadValue. */
  values<T>(mask: number, fields: ValueList<T>): T {
    let count = 0;
    for (let bits = mask; bits; bits &= bits - 1) count++;
    this.endsAfter(4 * count);
    const values: Record<string, number> = {};
    let bits = mask;
    for (const field in fields) {
      if (bits === 0) break;
      if (bits & 1) values[field] = narrow(this.u32(), fields[field]);
      bits >>>= 1;
    }
    if (bits) throw new XError('Value', mask);
    return values as T;
  }

  private take(count: number): number {
    const start = this.at;
    if (count < 0 || count > this.limit - start) throw new XError('Length');
    this.at = start + count;
    return start;
  }

  /** Takes aligned items and leaves them in little-endian order, which typed arrays have wherever we run. */
  private takeNative(count: number, size: 2 | 4): number {
    const start = this.take(count * size);
    if (!this.littleEndian) this.buffer.subarray(start, this.at)[size === 2 ? 'swap16' : 'swap32']();
    return this.buffer.byteOffset + start;
  }
}

function narrow(value: number, type: ValueType): number {
  switch (type) {
    case 'u8':
      return value & 0xff;
    case 'i8':
      return (value << 24) >> 24;
    case 'u16':
      return value & 0xffff;
    case 'i16':
      return (value << 16) >> 16;
    case 'i32':
      return value | 0;
    case 'u32':
      return value;
  }
}
