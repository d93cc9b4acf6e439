// Compositing of narrow colours. Every product is rounded to a byte before it is used, and sums saturate.
import { Operator, SHARES, Share } from './operators.js';

const EVEN_BYTES = 0x00ff00ff;
const ALL_BYTES = 0x01010101;
const HIGH_BITS = ALL_BYTES << 7;

/** x / 255, rounded. */
function over255(x: number): number {
  return (x + 0x80 + ((x + 0x80) >> 8)) >> 8;
}

/** Each byte of a colour times one byte, two at a time. */
export function scale(color: number, factor: number): number {
  const even = (Math.imul(color & EVEN_BYTES, factor) + 0x800080) | 0;
  const odd = (Math.imul((color >>> 8) & EVEN_BYTES, factor) + 0x800080) | 0;
  return (
    (((even + ((even >>> 8) & EVEN_BYTES)) >>> 8) & EVEN_BYTES) | ((odd + ((odd >>> 8) & EVEN_BYTES)) & ~EVEN_BYTES)
  );
}

function multiply(a: number, b: number): number {
  return (
    (over255((a >>> 24) * (b >>> 24)) << 24) |
    (over255(((a >> 16) & 0xff) * ((b >> 16) & 0xff)) << 16) |
    (over255(((a >> 8) & 0xff) * ((b >> 8) & 0xff)) << 8) |
    over255((a & 0xff) * (b & 0xff))
  );
}

/** Byte by byte, stopping at 255. */
export function add(a: number, b: number): number {
  const low = ((a & ~HIGH_BITS) + (b & ~HIGH_BITS)) | 0;
  const overflows = (((a & b) | ((a | b) & low)) & HIGH_BITS) >>> 7;
  return (low ^ ((a ^ b) & HIGH_BITS)) | Math.imul(overflows, 0xff);
}

/**
 * Applies a mask to the source, in place. With component alpha, the mask's row then holds the source's alpha for
 * each channel.
 */
export function maskBytes(source: Int32Array, mask: Int32Array, count: number, componentAlpha: boolean): void {
  for (let i = 0; i < count; i++) {
    const color = source[i];
    source[i] = componentAlpha ? multiply(color, mask[i]) : scale(color, mask[i] >>> 24);
    if (componentAlpha) mask[i] = scale(mask[i], color >>> 24);
  }
}

/** `alphas` is the source's alpha for each channel, under component alpha. */
export function combineBytes(
  op: number,
  source: Int32Array,
  alphas: Int32Array | undefined,
  target: Int32Array,
  count: number,
): void {
  if (op === Operator.Over && !alphas) {
    for (let i = 0; i < count; i++) {
      const color = source[i];
      if (color >>> 24 === 0xff) target[i] = color;
      else if (color !== 0) target[i] = add(color, scale(target[i], ~color >>> 24));
    }
  } else if (op === Operator.Add) {
    for (let i = 0; i < count; i++) target[i] = add(source[i], target[i]);
  } else {
    const combine = op >= Operator.Multiply ? blendPixel : sharePixel;
    for (let i = 0; i < count; i++) {
      target[i] = combine(op, source[i], alphas ? alphas[i] : Math.imul(source[i] >>> 24, ALL_BYTES), target[i]);
    }
  }
}

function shareOf(color: number, share: number, otherAlphas: number): number {
  if (share <= Share.All) return share === Share.All ? color : 0;
  return multiply(color, share === Share.Inside ? otherAlphas : ~otherAlphas);
}

function sharePixel(op: number, source: number, alphas: number, target: number): number {
  const shares = SHARES[op];
  return add(shareOf(source, shares[0], Math.imul(target >>> 24, ALL_BYTES)), shareOf(target, shares[1], alphas));
}

function blendPixel(op: number, source: number, alphas: number, target: number): number {
  if (op === Operator.Multiply) return add(sharePixel(Operator.Xor, source, alphas, target), multiply(source, target));
  const da = target >>> 24;
  let result = over255(255 * da + (255 - da) * (source >>> 24)) << 24;
  for (let shift = 0; shift < 24; shift += 8) {
    const s = (source >> shift) & 0xff;
    const sa = (alphas >> shift) & 0xff;
    const d = (target >> shift) & 0xff;
    const sum = (255 - sa) * d + (255 - da) * s + blend(op, s, sa, d, da);
    result |= over255(Math.min(sum >>> 0, 255 * 255)) << shift;
  }
  return result;
}

/** The blend function times both alphas, from premultiplied values. */
function blend(op: number, s: number, sa: number, d: number, da: number): number {
  switch (op) {
    case Operator.Screen:
      return s * da + d * sa - s * d;
    case Operator.Darken:
      return Math.min(s * da, d * sa);
    case Operator.Lighten:
      return Math.max(s * da, d * sa);
    case Operator.Difference:
      return Math.abs(s * da - d * sa);
    case Operator.Exclusion:
      return s * da + d * sa - 2 * s * d;
    default:
      return (op === Operator.Overlay ? 2 * d < da : 2 * s < sa) ? 2 * s * d : sa * da - 2 * (da - d) * (sa - s);
  }
}
