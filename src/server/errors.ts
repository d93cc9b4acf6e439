/** The core protocol's errors. A code is the position in this list plus one. */
export const CORE_ERRORS = [
  'Request',
  'Value',
  'Window',
  'Pixmap',
  'Atom',
  'Cursor',
  'Font',
  'Match',
  'Drawable',
  'Access',
  'Alloc',
  'Colormap',
  'GContext',
  'IDChoice',
  'Name',
  'Length',
  'Implementation',
] as const;

/** An extension's errors are spelled with its name first, as in `RENDER:Picture`. */
export type ErrorKind = (typeof CORE_ERRORS)[number] | `${string}:${string}`;

/** A request that the server refuses. In-process clients catch it, and the wire sends it as an error packet. */
export class XError extends Error {
  override readonly name: string = 'XError';

  constructor(
    readonly kind: ErrorKind,
    /** The offending id, atom or value. */
    readonly value: number = 0,
    cause?: string,
  ) {
    super(`Bad${kind.slice(kind.indexOf(':') + 1)}: ${cause ?? `0x${(value >>> 0).toString(16)}`}`);
  }
}

/** Returns `value` when it is one of an enumeration that counts from 0 to `last`. */
export function checkEnum(value: number, last: number): number {
  if (value < 0 || value > last) throw new XError('Value', value);
  return value;
}

/** Runs region arithmetic, and turns its refusal of too many rectangles into BadAlloc. */
export function orBadAlloc<T>(compute: () => T): T {
  try {
    return compute();
  } catch (error) {
    throw error instanceof RangeError ? new XError('Alloc', 0, error.message) : error;
  }
}

/** A BOOL, which is a number when it comes from the wire. */
export type Flag = boolean | number;

export function checkFlag(value: Flag): boolean {
  return checkEnum(Number(value), 1) === 1;
}
