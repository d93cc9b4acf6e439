// Compositing of wide colours. X.Org works in single precision, so every step here is rounded to it.
import { Operator, SHARES, Share } from './operators.js';

const f = Math.fround;
const SMALLEST_NORMAL = 2 ** -126;

type Rgb = [number, number, number];

function isZero(value: number): boolean {
  return Math.abs(value) < SMALLEST_NORMAL;
}

function clamp(value: number): number {
  return Math.min(Math.max(value, 0), 1);
}

/** Like `maskBytes`, but `alphas` always ends up with the source's alpha for each channel. */
export function maskFloats(
  op: number,
  source: Float32Array,
  alphas: Float32Array,
  count: number,
  masking: 'none' | 'alpha' | 'components',
): void {
  for (let at = 0; at < count * 4; at += 4) {
    const sourceAlpha = source[at];
    const maskAlpha = masking === 'none' ? 1 : alphas[at];
    for (let i = at; i < at + 4; i++) {
      const mask = masking === 'components' ? alphas[i] : maskAlpha;
      // For the modes that blend channels together, X.Org masks green twice and blue never.
      if (op < Operator.Hue || i < at + 3) source[i] *= mask;
      else source[i - 1] *= mask;
      alphas[i] = sourceAlpha * mask;
    }
  }
}

export function combineFloats(
  op: number,
  source: Float32Array,
  alphas: Float32Array,
  target: Float32Array,
  count: number,
): void {
  if (op < Operator.Multiply) {
    shareFloats(
      op === Operator.Saturate ? Operator.Disjoint + Operator.OverReverse : op,
      source,
      alphas,
      target,
      count,
    );
    return;
  }
  for (let at = 0; at < count * 4; at += 4) {
    const da = target[at];
    const mixed = op >= Operator.Hue ? blendTogether(op, source, target, at) : undefined;
    for (let i = at; i < at + 4; i++) {
      const s = source[i];
      const sa = alphas[i];
      const d = target[i];
      if (i === at) target[i] = f(da + sa) - f(da * sa);
      else target[i] = f(f(f(1 - sa) * d) + f(f(1 - da) * s)) + (mixed ? mixed[i - at - 1] : blend(op, s, sa, d, da));
    }
  }
}

function shareFloats(
  op: number,
  source: Float32Array,
  alphas: Float32Array,
  target: Float32Array,
  count: number,
): void {
  const [sourceShare, targetShare] = SHARES[op & 0xf];
  for (let at = 0; at < count * 4; at += 4) {
    const da = target[at];
    let sourceFactor = 0;
    let targetFactor = 0;
    for (let i = at; i < at + 4; i++) {
      if (i === at || alphas[i] !== alphas[i - 1]) {
        sourceFactor = factor(op & 0x30, sourceShare, alphas[i], da);
        targetFactor = factor(op & 0x30, targetShare, da, alphas[i]);
      }
      target[i] = Math.min(1, f(source[i] * sourceFactor) + f(target[i] * targetFactor));
    }
  }
}

/** Disjoint operands overlap as little as their alphas allow, and conjoint ones as much. */
function factor(kind: number, share: number, own: number, other: number): number {
  if (share <= Share.All) return share;
  if (kind === 0) return share === Share.Inside ? other : f(1 - other);
  const isDisjoint = kind === Operator.Disjoint;
  const ratio = isZero(own) ? 1 : f((isDisjoint ? f(1 - other) : other) / own);
  return clamp(isDisjoint === (share === Share.Outside) ? ratio : f(1 - ratio));
}

/** The blend function times both alphas, from premultiplied values. */
function blend(op: number, s: number, sa: number, d: number, da: number): number {
  const sourcePart = f(s * da);
  const targetPart = f(d * sa);
  const both = f(sa * da);
  switch (op) {
    case Operator.Multiply:
      return f(s * d);
    case Operator.Screen:
      return f(f(sourcePart + targetPart) - f(s * d));
    case Operator.Darken:
      return Math.min(sourcePart, targetPart);
    case Operator.Lighten:
      return Math.max(sourcePart, targetPart);
    case Operator.Difference:
      return f(Math.abs(sourcePart - targetPart));
    case Operator.Exclusion:
      return f(f(sourcePart + targetPart) - 2 * f(s * d));
    case Operator.ColorDodge:
      if (isZero(d)) return 0;
      return targetPart >= f(both - sourcePart) || isZero(sa - s) ? both : f(f(f(sa * sa) * d) / f(sa - s));
    case Operator.ColorBurn: {
      if (d >= da) return both;
      const gap = f(sa * f(da - d));
      return gap >= sourcePart || isZero(s) ? 0 : f(sa * f(da - f(gap / s)));
    }
    case Operator.SoftLight:
      return isZero(da) ? targetPart : f(targetPart + softLightChange(f(2 * s - sa), d, da));
    default:
      return (op === Operator.Overlay ? 2 * d < da : 2 * s < sa)
        ? 2 * f(s * d)
        : f(both - 2 * f(f(da - d) * f(sa - s)));
  }
}

function softLightChange(strength: number, d: number, da: number): number {
  if (strength <= 0) return f(f(f(d * f(da - d)) * strength) / da);
  if (4 * d > da) return f(f(f(Math.sqrt(f(d * da))) - d) * strength);
  return f(f(strength * d) * f(f(f(f(f((16 * d) / da) - 12) * d) / da) + 3));
}

/** The modes that treat red, green and blue as one colour. */
function blendTogether(op: number, source: Float32Array, target: Float32Array, at: number): Rgb {
  const [sa, da] = [source[at], target[at]];
  const s: Rgb = [source[at + 1], source[at + 2], source[at + 3]];
  const d: Rgb = [target[at + 1], target[at + 2], target[at + 3]];
  const fromSource = op === Operator.Hue || op === Operator.Color;
  let color = fromSource ? each(s, (value) => value * da) : each(d, (value) => value * sa);
  if (op === Operator.Hue) color = withSaturation(color, f(saturation(d) * sa));
  if (op === Operator.Saturation) color = withSaturation(color, f(saturation(s) * da));
  return withLuminosity(color, f(sa * da), op === Operator.Luminosity ? f(luminosity(s) * da) : f(luminosity(d) * sa));
}

function each([red, green, blue]: Rgb, change: (value: number) => number): Rgb {
  return [f(change(red)), f(change(green)), f(change(blue))];
}

function luminosity([red, green, blue]: Rgb): number {
  return f(f(f(red * f(0.3)) + f(green * f(0.59))) + f(blue * f(0.11)));
}

function saturation(color: Rgb): number {
  return f(Math.max(...color) - Math.min(...color));
}

function withSaturation(color: Rgb, wanted: number): Rgb {
  const [low, range] = [Math.min(...color), saturation(color)];
  if (isZero(range)) return [0, 0, 0];
  const highest = color.indexOf(Math.max(...color));
  const result = each(color, (value) => f(f(value - low) * wanted) / range);
  result[highest] = wanted;
  return result;
}

/** Shifts a colour to a luminosity, then pulls it towards gray until it lies between 0 and `alpha`. */
function withLuminosity(color: Rgb, alpha: number, wanted: number): Rgb {
  const shift = f(wanted - luminosity(color));
  let result = each(color, (value) => value + shift);
  const [gray, low, high] = [luminosity(result), Math.min(...result), Math.max(...result)];
  const pull = (room: number, reach: number, fallback: number): Rgb =>
    each(result, (value) => (isZero(reach) ? fallback : gray + f(f(f(value - gray) * room) / reach)));
  if (low < 0) result = pull(gray, f(gray - low), 0);
  if (high > alpha) result = pull(f(alpha - gray), f(high - gray), alpha);
  return result;
}
