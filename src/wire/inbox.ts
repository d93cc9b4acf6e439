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

  add(received: Uint8Array): void {
    const dropped = Math.min(this.unwanted, received.length);
    this.unwanted -= dropped;
    const bytes = dropped ? received.subarray(dropped) : received;
    if (this.start === this.end || this.end + bytes.length > this.buffer.length) this.makeRoom(bytes.length);
    this.buffer.set(bytes, this.end);
    this.end += bytes.length;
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
