// Arithmetic on narrow colours. On Xvfb a product of two bytes is the byte nearest to a × b / 255, and sums stop at 255.

/** A byte times this is that byte in all four channels. */
export const EVERY_BYTE = 0x01010101;

const HIGH_BITS = EVERY_BYTE << 7;
/** 1 / 255 with 24 bits after the point, so a product's whole part is its top byte. The error never reaches a tie. */
const PER_255 = 0x010101;
const HALF = 1 << 23;
const TOP_BYTE = 0xff << 24;

/** The byte nearest to `value` / 255, for a value up to 255 × 255. */
export function nearestByte(value: number): number {
  return (Math.imul(value, PER_255) + HALF) >>> 24;
}

/** Each channel times one byte. */
export function scale(color: number, byte: number): number {
  const fraction = Math.imul(byte, PER_255);
  return (
    ((Math.imul(color >>> 24, fraction) + HALF) & TOP_BYTE) |
    (((Math.imul((color >> 16) & 0xff, fraction) + HALF) >>> 24) << 16) |
    (((Math.imul((color >> 8) & 0xff, fraction) + HALF) >>> 24) << 8) |
    ((Math.imul(color & 0xff, fraction) + HALF) >>> 24)
  );
}

/** Each channel times the same channel of the other. */
export function multiply(a: number, b: number): number {
  return (
    (nearestByte((a >>> 24) * (b >>> 24)) << 24) |
    (nearestByte(((a >> 16) & 0xff) * ((b >> 16) & 0xff)) << 16) |
    (nearestByte(((a >> 8) & 0xff) * ((b >> 8) & 0xff)) << 8) |
    nearestByte((a & 0xff) * (b & 0xff))
  );
}

export function add(a: number, b: number): number {
  const low = ((a & ~HIGH_BITS) + (b & ~HIGH_BITS)) | 0;
  const overflows = (((a & b) | ((a | b) & low)) & HIGH_BITS) >>> 7;
  return (low ^ ((a ^ b) & HIGH_BITS)) | Math.imul(overflows, 0xff);
}

export function over(source: number, target: number): number {
  return add(source, scale(target, ~source >>> 24));
}
