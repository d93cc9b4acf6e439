const FIRST_CAPACITY = 4096;
const KEPT_CAPACITY = 2 ** 20;

/** Replies, events and errors are at least this long. */
export const PACKET_BYTES = 32;

/** Appends fields in a client's byte order. Values wrap to their field's width. */
export class Writer {
  length = 0;
  /** Always zero past `length`, so that padding is only a step forward. */
  private buffer: Buffer = Buffer.alloc(FIRST_CAPACITY);
  private view: DataView = new DataView(this.buffer.buffer);

  constructor(readonly littleEndian: boolean) {}

  u8(value: number | boolean): this {
    const at = this.reserve(1);
    this.buffer[at] = Number(value);
    return this;
  }

  /** Signed values too. */
  u16(value: number): this {
    const at = this.reserve(2);
    this.view.setUint16(at, value, this.littleEndian);
    return this;
  }

  /** Signed values too. */
  u32(value: number): this {
    const at = this.reserve(4);
    this.view.setUint32(at, value, this.littleEndian);
    return this;
  }

  pad(count: number): this {
    this.reserve(count);
    return this;
  }

  /** Pads to the next multiple of four. */
  align(): this {
    return this.pad(-this.length & 3);
  }

  bytes(values: ArrayLike<number>): this {
    const at = this.reserve(values.length);
    this.buffer.set(values, at);
    return this;
  }

  u16s(values: ArrayLike<number>): this {
    for (let i = 0; i < values.length; i++) this.u16(values[i]);
    return this;
  }

  u32s(values: ArrayLike<number>): this {
    for (let i = 0; i < values.length; i++) this.u32(values[i]);
    return this;
  }

  /** Latin-1, with no length and no padding. */
  string(text: string): this {
    const at = this.reserve(text.length);
    this.buffer.write(text, at, 'latin1');
    return this;
  }

  /** The protocol's LISTofSTR: each string after a byte that gives its length. */
  strings(texts: readonly string[]): this {
    for (const text of texts) this.u8(Math.min(text.length, 255)).string(text.slice(0, 255));
    return this;
  }

  setU16(at: number, value: number): void {
    this.view.setUint16(at, value, this.littleEndian);
  }

  /** Pads the packet that began at `start`. If it `hasLength`, as replies do, fills that in. */
  endPacket(start: number, hasLength: boolean): void {
    this.pad(Math.max(0, start + PACKET_BYTES - this.length)).align();
    if (hasLength) this.view.setUint32(start + 4, (this.length - start - PACKET_BYTES) / 4, this.littleEndian);
  }

  /** Returns what was written, and starts afresh. */
  take(): Uint8Array {
    const written = this.buffer.subarray(0, this.length);
    const bytes = this.buffer.length > KEPT_CAPACITY ? written : Buffer.from(written);
    this.clear();
    return bytes;
  }

  moveTo(other: Writer): void {
    other.bytes(this.buffer.subarray(0, this.length));
    this.clear();
  }

  clear(): void {
    if (this.buffer.length > KEPT_CAPACITY) this.use(Buffer.alloc(FIRST_CAPACITY));
    else this.buffer.fill(0, 0, this.length);
    this.length = 0;
  }

  private reserve(count: number): number {
    const at = this.length;
    if (at + count > this.buffer.length) {
      const larger = Buffer.alloc(Math.max(at + count + PACKET_BYTES, 2 * this.buffer.length));
      this.buffer.copy(larger, 0, 0, at);
      this.use(larger);
    }
    this.length = at + count;
    return at;
  }

  private use(buffer: Buffer): void {
    this.buffer = buffer;
    this.view = new DataView(buffer.buffer);
  }
}

/** Collects one request's replies apart from the output, since its events go first and an error replaces them. */
export class ReplyWriter extends Writer {
  sequence = 0;
  private start = 0;

  /** Begins a reply: `data` is its second byte, and what follows starts at byte 8. Length and padding are added. */
  reply(data: number | boolean = 0): this {
    this.endReply();
    this.start = this.length;
    return this.u8(1).u8(data).u16(this.sequence).u32(0);
  }

  /** Pads up to this byte of the reply: `padTo(32)` comes before most lists. */
  padTo(offset: number): this {
    return this.pad(this.start + offset - this.length);
  }

  override moveTo(other: Writer): void {
    this.endReply();
    super.moveTo(other);
  }

  private endReply(): void {
    if (this.length > 0) this.endPacket(this.start, true);
  }
}
