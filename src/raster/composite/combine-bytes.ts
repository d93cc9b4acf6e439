// The operators on rows of narrow colours.
import { add, EVERY_BYTE, multiply, nearestByte, over, scale } from './bytes.js';
import { Operator, SHARES, Share } from './operators.js';

/** `source IN mask`, in place, by the mask's alpha. */
export function maskBytes(source: Int32Array, mask: Int32Array, count: number): void {
  for (let i = 0; i < count; i++) {
    const alpha = mask[i] >>> 24;
    if (alpha !== 0xff) source[i] = alpha === 0 ? 0 : scale(source[i], alpha);
  }
}

/** `source IN mask` under component alpha. The mask's row is left holding the source's alpha for each channel. */
export function maskByteChannels(source: Int32Array, mask: Int32Array, count: number): void {
  for (let i = 0; i < count; i++) {
    const alpha = source[i] >>> 24;
    source[i] = multiply(source[i], mask[i]);
    mask[i] = scale(mask[i], alpha);
  }
}

/** `target = source OP target`. `alphas` is the source's alpha for each channel, under component alpha. */
export function combineBytes(
  op: number,
  source: Int32Array,
  alphas: Int32Array | undefined,
  target: Int32Array,
  count: number,
): void {
  if (op === Operator.Over && !alphas) overRow(source, target, count);
  else if (op === Operator.Add) for (let i = 0; i < count; i++) target[i] = add(source[i], target[i]);
  else if (op < Operator.Multiply) shareRow(op, source, alphas, target, count);
  else
    for (let i = 0; i < count; i++)
      target[i] = blend(op, source[i], alphas ? alphas[i] : alphaEverywhere(source[i]), target[i]);
}

function alphaEverywhere(color: number): number {
  return Math.imul(color >>> 24, EVERY_BYTE);
}

function overRow(source: Int32Array, target: Int32Array, count: number): void {
  for (let i = 0; i < count; i++) {
    const color = source[i];
    if (color !== 0) target[i] = color >>> 24 === 0xff ? color : over(color, target[i]);
  }
}

/** A share as bytes, from the other operand's alphas. */
function factors(share: number, alphas: number): number {
  if (share <= Share.All) return share === Share.All ? -1 : 0;
  return share === Share.Inside ? alphas : ~alphas;
}

/** Each of the two products is rounded before they are added. */
function shareRow(
  op: number,
  source: Int32Array,
  alphas: Int32Array | undefined,
  target: Int32Array,
  count: number,
): void {
  const sourceShare = SHARES[op][0];
  const targetShare = SHARES[op][1];
  for (let i = 0; i < count; i++) {
    const kept = alphas
      ? multiply(target[i], factors(targetShare, alphas[i]))
      : scale(target[i], factors(targetShare, source[i]) >>> 24);
    target[i] = add(scale(source[i], factors(sourceShare, target[i]) >>> 24), kept);
  }
}

/** A blend is the sum of its operands less an overlap, rounded once. Multiply alone rounds its three products. */
function blend(op: number, source: number, alphas: number, target: number): number {
  const targetAlpha = target >>> 24;
  if (op === Operator.Multiply)
    return add(multiply(source, target), add(scale(source, 0xff - targetAlpha), multiply(target, ~alphas)));
  let color = over(source & (0xff << 24), target & (0xff << 24));
  for (let shift = 0; shift < 24; shift += 8) {
    const s = (source >> shift) & 0xff;
    const t = (target >> shift) & 0xff;
    const sum = 0xff * (s + t) - overlap(op, s, (alphas >> shift) & 0xff, t, targetAlpha);
    // Only a colour brighter than its alpha leaves the range, and Xvfb shows both ends as full.
    color |= (sum < 0 || sum > 0xff * 0xff ? 0xff : nearestByte(sum)) << shift;
  }
  return color;
}

/** What PDF's blend function takes from `s + t`, in 255ths of a byte. */
function overlap(op: number, s: number, sourceAlpha: number, t: number, targetAlpha: number): number {
  const sourceInside = s * targetAlpha;
  const targetInside = t * sourceAlpha;
  if (op === Operator.Screen) return s * t;
  if (op === Operator.Exclusion) return 2 * s * t;
  if (op === Operator.Darken) return Math.max(sourceInside, targetInside);
  if (op === Operator.Lighten) return Math.min(sourceInside, targetInside);
  if (op === Operator.Difference) return 2 * Math.min(sourceInside, targetInside);
  const contrast = sourceInside + targetInside - 2 * s * t;
  const isDark = op === Operator.Overlay ? 2 * t < targetAlpha : 2 * s < sourceAlpha;
  return isDark ? contrast : sourceAlpha * targetAlpha - contrast;
}
