// PDF's blend modes on wide colours. Each function gives what shows where both operands are present: PDF's blend
// function times both alphas. Xvfb's last bit is matched by rounding every step to single precision and dividing last.
// tests/raster/rounding.test.ts has pixels that tell these groupings from their neighbours.
import { Operator } from './operators.js';

const f = Math.fround;

/** One premultiplied channel of the source, its alpha, and the same of the target. */
type ChannelMode = (s: number, sourceAlpha: number, t: number, targetAlpha: number) => number;

function proportion(value: number, numerator: number, denominator: number): number {
  return f(f(value * numerator) / denominator);
}

/** A mode that depends only on the part of each operand that lies inside the other, and on their product. */
function ofInsides(mode: (source: number, target: number, product: number) => number): ChannelMode {
  return (s, sourceAlpha, t, targetAlpha) => f(mode(f(s * targetAlpha), f(t * sourceAlpha), f(s * t)));
}

const hardLight: ChannelMode = (s, sourceAlpha, t, targetAlpha) =>
  2 * s < sourceAlpha ? 2 * f(s * t) : f(f(sourceAlpha * targetAlpha) - 2 * f(f(sourceAlpha - s) * f(targetAlpha - t)));

const dodge: ChannelMode = (s, sourceAlpha, t, targetAlpha) => {
  // Black stays black, even under a white source.
  if (t === 0) return 0;
  const both = f(sourceAlpha * targetAlpha);
  // Xvfb's limit is no plain minimum: it lets a large quotient through where a gradient's alpha strays below 0.
  const isFull = s === sourceAlpha || f(t * sourceAlpha) >= f(both - f(s * targetAlpha));
  return isFull ? both : proportion(t, f(sourceAlpha * sourceAlpha), f(sourceAlpha - s));
};

const burn: ChannelMode = (s, sourceAlpha, t, targetAlpha) => {
  // White stays white, even under a black source.
  if (t >= targetAlpha) return f(sourceAlpha * targetAlpha);
  const loss = s > 0 ? proportion(f(targetAlpha - t), sourceAlpha, s) : targetAlpha;
  return f(sourceAlpha * Math.max(f(targetAlpha - loss), 0));
};

/** How far the target moves towards its square, or towards its root, for which a cubic stands in near black. */
function softShift(strength: number, t: number, alpha: number): number {
  if (strength <= 0) return proportion(strength, f(t * f(alpha - t)), alpha);
  if (4 * t > alpha) return f(strength * f(f(Math.sqrt(f(t * alpha))) - t));
  return f(f(strength * t) * f(3 + proportion(t, f(proportion(t, 16, alpha) - 12), alpha)));
}

const softLight: ChannelMode = (s, sourceAlpha, t, targetAlpha) =>
  f(f(t * sourceAlpha) + (targetAlpha > 0 ? softShift(f(2 * s - sourceAlpha), t, targetAlpha) : 0));

/** The modes that take each channel on its own. */
export const CHANNEL_MODES: Readonly<Record<number, ChannelMode>> = {
  [Operator.Multiply]: (s, _, t) => f(s * t),
  [Operator.Screen]: ofInsides((source, target, product) => f(source + target) - product),
  [Operator.Overlay]: (s, sourceAlpha, t, targetAlpha) => hardLight(t, targetAlpha, s, sourceAlpha),
  [Operator.Darken]: ofInsides((source, target) => Math.min(source, target)),
  [Operator.Lighten]: ofInsides((source, target) => Math.max(source, target)),
  [Operator.ColorDodge]: dodge,
  [Operator.ColorBurn]: burn,
  [Operator.HardLight]: hardLight,
  [Operator.SoftLight]: softLight,
  [Operator.Difference]: ofInsides((source, target) => Math.abs(source - target)),
  [Operator.Exclusion]: ofInsides((source, target, product) => f(source + target) - 2 * product),
};

/** One operand of the modes that take a colour whole, or their result. */
export class Rgb {
  red = 0;
  green = 0;
  blue = 0;

  /** Takes the channels of a wide colour, times a factor. */
  load(colors: Float32Array, at: number, factor: number): this {
    this.red = f(colors[at + 1] * factor);
    this.green = f(colors[at + 2] * factor);
    this.blue = f(colors[at + 3] * factor);
    return this;
  }

  get lowest(): number {
    return Math.min(this.red, this.green, this.blue);
  }

  get highest(): number {
    return Math.max(this.red, this.green, this.blue);
  }

  get saturation(): number {
    return f(this.highest - this.lowest);
  }

  get luminosity(): number {
    return f(f(f(this.red * f(0.3)) + f(this.green * f(0.59))) + f(this.blue * f(0.11)));
  }

  /** Stretches the channels to run from 0 to `saturation`, which the first of the highest reaches exactly. */
  saturate(saturation: number): void {
    const { red, green, lowest, highest, saturation: range } = this;
    this.stretch(lowest, 0, saturation, range);
    if (range === 0) return;
    if (red === highest) this.red = saturation;
    else if (green === highest) this.green = saturation;
    else this.blue = saturation;
  }

  /** Shifts the colour to a luminosity, then pulls it towards that gray until it lies between 0 and `limit`. */
  illuminate(luminosity: number, limit: number): void {
    this.stretch(0, f(luminosity - this.luminosity), 1, 1);
    const { luminosity: gray, lowest, highest } = this;
    if (lowest < 0) this.stretch(gray, gray === lowest ? 0 : gray, gray, f(gray - lowest));
    if (highest > limit) this.stretch(gray, gray === highest ? limit : gray, f(limit - gray), f(highest - gray));
  }

  /** Moves the level `from` to `to`, and scales each channel's distance from it. With no denominator, all are `to`. */
  private stretch(from: number, to: number, numerator: number, denominator: number): void {
    const move = (value: number): number =>
      denominator === 0 ? to : f(to + proportion(f(value - from), numerator, denominator));
    this.red = move(this.red);
    this.green = move(this.green);
    this.blue = move(this.blue);
  }
}

/** Hue, Saturation, Color and Luminosity: each of the three qualities comes from one operand or the other. */
export function blendWhole(op: number, source: Float32Array, target: Float32Array, at: number, result: Rgb): void {
  const hueFrom = op === Operator.Hue || op === Operator.Color ? source : target;
  const saturationFrom = op === Operator.Saturation || op === Operator.Color ? source : target;
  const luminosityFrom = op === Operator.Luminosity ? source : target;
  const otherAlpha = (colors: Float32Array): number => (colors === source ? target : source)[at];
  const saturation = f(result.load(saturationFrom, at, 1).saturation * otherAlpha(saturationFrom));
  const luminosity = f(result.load(luminosityFrom, at, 1).luminosity * otherAlpha(luminosityFrom));
  result.load(hueFrom, at, otherAlpha(hueFrom));
  if (saturationFrom !== hueFrom) result.saturate(saturation);
  result.illuminate(luminosity, f(source[at] * target[at]));
}
