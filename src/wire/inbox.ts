/** The longest request, in units of four bytes, once BIG-REQUESTS is on. */
export const MAX_REQUEST_UNITS = 2 ** 22 - 1;

const SMALL_CAPACITY = 2 ** 14;
const KEPT_CAPACITY = 2 ** 21;

/** Bytes received and not yet handled. Requests stay aligned in `buffer`, so that lists need no copy. */
export class Inbox {
  buffer: Buffer = Buffer.allocUnsafeSlow(SMALL_CAPACITY);
  start = 0;
  private end = 0;
  /** Bytes still to come that belong to a refused request. */
  private unwanted = 0;

  get length(): number {
    return this.end - this.start;
  }

  /** Room for at least `count` more bytes. It stays in place until the next call. */
  room(count: number): Uint8Array {
    if (this.start === this.end || this.end + count > this.buffer.length) this.makeRoom(count);
    return this.buffer.subarray(this.end);
  }

  /** That many bytes have been written to the room. */
  filled(count: number): void {
    const dropped = Math.min(this.unwanted, count);
    if (dropped > 0) this.buffer.copyWithin(this.end, this.end + dropped, this.end + count);
    this.unwanted -= dropped;
    this.end += count - dropped;
  }

  /** `count` may reach past what has arrived. */
  consume(count: number): void {
    const present = Math.min(count, this.length);
    this.start += present;
    this.unwanted = count - present;
  }

  u16(offset: number, littleEndian: boolean): number {
    const first = this.buffer[this.start + offset];
    const second = this.buffer[this.start + offset + 1];
    return littleEndian ? first | (second << 8) : (first << 8) | second;
  }

  u32(offset: number, littleEndian: boolean): number {
    return littleEndian ? this.buffer.readUInt32LE(this.start + offset) : this.buffer.readUInt32BE(this.start + offset);
  }

  private makeRoom(count: number): void {
    const { buffer, start, end, length } = this;
    const wanted = Math.max(SMALL_CAPACITY, 2 * (length + count));
    if (wanted > buffer.length || (length === 0 && buffer.length > Math.max(wanted, KEPT_CAPACITY))) {
      this.buffer = Buffer.allocUnsafeSlow(Math.ceil(1.5 * wanted));
    }
    if (length > 0) buffer.copy(this.buffer, 0, start, end);
    this.start = 0;
    this.end = length;
  }
}
