/** The contents of a property or a selection. */
export interface PropertyValue {
  /** An atom's name. */
  readonly type: string;
  /** The bits in each item. */
  readonly format: 8 | 16 | 32;
  readonly data: ArrayLike<number>;
}

/** Text as Latin-1 if it fits, and otherwise as UTF-8. */
export function textProperty(
  text: string,
  type = /[\u0100-\uffff]/.test(text) ? 'UTF8_STRING' : 'STRING',
): PropertyValue {
  const data = type === 'UTF8_STRING' ? Buffer.from(text) : Buffer.from(text.replace(/[^\0-\xff]/gu, '?'), 'latin1');
  return { type, format: 8, data };
}

export function decodeTextProperty({ type, data }: PropertyValue): string {
  return Buffer.from(Uint8Array.from(data)).toString(type === 'UTF8_STRING' ? 'utf8' : 'latin1');
}

/** The server keeps items with their lowest byte first. */
export function packItems({ format, data }: PropertyValue): Uint8Array {
  const size = format / 8;
  const bytes = new Uint8Array(data.length * size);
  for (let at = 0; at < bytes.length; at++) bytes[at] = data[Math.floor(at / size)] >>> (8 * (at % size));
  return bytes;
}

export function unpackItems(format: number, bytes: Uint8Array): ArrayLike<number> {
  if (format === 8) return bytes;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const read = (_: unknown, i: number): number =>
    format === 16 ? view.getUint16(2 * i, true) : view.getUint32(4 * i, true);
  return Array.from({ length: bytes.length / (format / 8) }, read);
}
