// The operators on rows of wide colours. Xvfb's pixels are matched when every step is rounded to single precision.
import { blendWhole, CHANNEL_MODES, Rgb } from './blend-modes.js';
import { Operator, SHARES, Share } from './operators.js';

const f = Math.fround;

/** `source IN mask`, in place, by the mask's alpha. */
export function maskFloats(op: number, source: Float32Array, mask: Float32Array, count: number): void {
  for (let at = 0; at < count * 4; at += 4) {
    const alpha = mask[at];
    source[at] *= alpha;
    source[at + 1] *= alpha;
    source[at + 2] *= alpha;
    // Under the modes that take a colour whole, Xvfb's green is masked twice and its blue not at all.
    source[op >= Operator.Hue ? at + 2 : at + 3] *= alpha;
  }
}

/** Where the mask is all 0, the unmasked blue that shows is the last one sampled in its column, kept in `blues`. */
export function carryBlues(source: Float32Array, mask: Float32Array, count: number, blues: Float32Array): void {
  for (let i = 0, at = 0; i < count; i++, at += 4) {
    if (mask[at] !== 0 || mask[at + 1] !== 0 || mask[at + 2] !== 0 || mask[at + 3] !== 0) blues[i] = source[at + 3];
    source[at + 3] = blues[i];
  }
}

/** `source IN mask` under component alpha. The mask's row is left holding the source's alpha for each channel. */
export function maskFloatChannels(source: Float32Array, mask: Float32Array, count: number): void {
  for (let at = 0; at < count * 4; at += 4) {
    const alpha = source[at];
    for (let i = at; i < at + 4; i++) {
      source[i] *= mask[i];
      mask[i] *= alpha;
    }
  }
}

/** `target = source OP target`. `alphas` is the source's alpha for each channel, under component alpha. */
export function combineFloats(
  op: number,
  source: Float32Array,
  alphas: Float32Array | undefined,
  target: Float32Array,
  count: number,
): void {
  const sharing = op === Operator.Saturate ? Operator.Disjoint + Operator.OverReverse : op;
  if (op >= Operator.Multiply) blendRow(op, source, alphas, target, count);
  else if (alphas) shareChannels(sharing, source, alphas, target, count);
  else sharePixels(sharing, source, target, count);
}

/** Fa or Fb in the specification's table, from the alpha of the operand that it weighs and that of the other. */
function factor(kind: number, share: number, own: number, other: number): number {
  if (share <= Share.All) return share;
  if (kind === 0) return share === Share.Inside ? other : f(1 - other);
  // Disjoint operands avoid each other as far as there is room, and conjoint ones overlap as far.
  const room = kind === Operator.Disjoint ? f(1 - other) : other;
  // A gradient's alpha can stray just outside 0 to 1, so the quotient is held at both ends.
  const quotient = own === 0 ? 1 : f(room / own);
  const fitting = Math.min(Math.max(quotient, 0), 1);
  return share === (kind === Operator.Disjoint ? Share.Outside : Share.Inside) ? fitting : f(1 - fitting);
}

function sharePixels(op: number, source: Float32Array, target: Float32Array, count: number): void {
  const kind = op & 0x30;
  const sourceShare = SHARES[op & 0xf][0];
  const targetShare = SHARES[op & 0xf][1];
  for (let at = 0; at < count * 4; at += 4) {
    const sourceFactor = factor(kind, sourceShare, source[at], target[at]);
    const targetFactor = factor(kind, targetShare, target[at], source[at]);
    target[at] = f(source[at] * sourceFactor) + f(target[at] * targetFactor);
    target[at + 1] = f(source[at + 1] * sourceFactor) + f(target[at + 1] * targetFactor);
    target[at + 2] = f(source[at + 2] * sourceFactor) + f(target[at + 2] * targetFactor);
    target[at + 3] = f(source[at + 3] * sourceFactor) + f(target[at + 3] * targetFactor);
  }
}

function shareChannels(
  op: number,
  source: Float32Array,
  alphas: Float32Array,
  target: Float32Array,
  count: number,
): void {
  const kind = op & 0x30;
  const sourceShare = SHARES[op & 0xf][0];
  const targetShare = SHARES[op & 0xf][1];
  for (let at = 0; at < count * 4; at += 4) {
    const targetAlpha = target[at];
    for (let i = at; i < at + 4; i++) {
      const sourceFactor = factor(kind, sourceShare, alphas[i], targetAlpha);
      target[i] = f(source[i] * sourceFactor) + f(target[i] * factor(kind, targetShare, targetAlpha, alphas[i]));
    }
  }
}

/** Each operand shows as it is outside the other, and the mode decides where both are present. */
function blendRow(
  op: number,
  source: Float32Array,
  alphas: Float32Array | undefined,
  target: Float32Array,
  count: number,
): void {
  const mode = op < Operator.Hue ? CHANNEL_MODES[op] : undefined;
  const whole = new Rgb();
  for (let at = 0; at < count * 4; at += 4) {
    const targetAlpha = target[at];
    if (!mode) blendWhole(op, source, target, at, whole);
    for (let i = at + 1; i < at + 4; i++) {
      const sourceAlpha = alphas ? alphas[i] : source[at];
      const apart = f(f(source[i] * f(1 - targetAlpha)) + f(target[i] * f(1 - sourceAlpha)));
      if (mode) target[i] = apart + mode(source[i], sourceAlpha, target[i], targetAlpha);
      else target[i] = apart + (i === at + 1 ? whole.red : i === at + 2 ? whole.green : whole.blue);
    }
    target[at] = f(source[at] + targetAlpha) - f(source[at] * targetAlpha);
  }
}
