// Colours come in two precisions. A narrow one is a 32-bit word of premultiplied alpha, red, green and blue bytes,
// from the highest down. A wide one is four single-precision floats from 0 to 1, in the same order.

export interface Channel {
  readonly shift: number;
  /** 0 when the format lacks the channel. */
  readonly bits: number;
}

/** Alpha, red, green and blue. */
export type Channels = readonly [Channel, Channel, Channel, Channel];

/** How a surface's pixel values stand for colours. */
export interface PixelFormat {
  readonly depth: number;
  readonly channels: Channels;
  readonly hasAlpha: boolean;
  readonly hasColor: boolean;
  /** A channel has more than 8 bits. */
  readonly isWide: boolean;
  /** Red, green and blue lie as in a narrow colour, so most work needs no conversion. */
  readonly isPlain: boolean;
  /** A pixel is 8 bits of alpha. */
  readonly isAlphaByte: boolean;
  decode(pixels: Uint32Array, start: number, count: number, colors: Int32Array, to: number): void;
  encode(colors: Int32Array, count: number, pixels: Uint32Array, start: number): void;
  decodeWide(pixels: Uint32Array, start: number, count: number, colors: Float32Array, to: number): void;
  encodeWide(colors: Float32Array, count: number, pixels: Uint32Array, start: number): void;
  colorOf(pixel: number): number;
  pixelOf(color: number): number;
}

export const NO_CHANNEL: Channel = { shift: 0, bits: 0 };
const NARROW_CHANNELS: Channels = [
  { shift: 24, bits: 8 },
  { shift: 16, bits: 8 },
  { shift: 8, bits: 8 },
  { shift: 0, bits: 8 },
];

const OPAQUE = 0xff << 24;

/**
 * The specification reads a field of m bits as a fraction of 2^m - 1, and leaves the way back open. On Xvfb each of
 * a field's values takes an equal share of the range from 0 to 1, for floats and for fields of other widths alike.
 */
function quantize(value: number, levels: number): number {
  return value >= 1 ? levels - 1 : value > 0 ? (value * levels) | 0 : 0;
}

/** Room in a table for each value of the widest field. */
const FIELD_VALUES = 1 << 10;

/** Takes the four fields out of words. Each value indexes its channel's part of a table. */
class Fields {
  private readonly alphaShift: number;
  private readonly redShift: number;
  private readonly greenShift: number;
  private readonly blueShift: number;
  private readonly alphaMask: number;
  private readonly colorMask: number;
  private readonly greenMask: number;
  /** Each field's value, as the bits that stand for it in the other layout. */
  private readonly converted = new Int32Array(4 * FIELD_VALUES);
  private readonly floats = new Float32Array(4 * FIELD_VALUES);

  constructor(channels: Channels, other: Channels) {
    [this.alphaShift, this.redShift, this.greenShift, this.blueShift] = channels.map(({ shift }) => shift);
    // Red and blue are equally wide in every format.
    [this.alphaMask, this.colorMask, this.greenMask] = channels.map(({ bits }) => (1 << bits) - 1);
    for (const [c, { bits }] of channels.entries()) {
      const most = (1 << bits) - 1;
      const missing = c === 0 ? 1 : 0;
      for (let value = 0, at = c * FIELD_VALUES; value <= most; value++, at++) {
        this.converted[at] = quantize(bits > 0 ? value / most : missing, 1 << other[c].bits) << other[c].shift;
        // A true quotient misses Xvfb's result in about one channel of 75,000.
        this.floats[at] = bits > 0 ? value * Math.fround(1 / most) : missing;
      }
    }
  }

  convert(word: number): number {
    const { converted } = this;
    return (
      converted[(word >> this.alphaShift) & this.alphaMask] |
      converted[FIELD_VALUES + ((word >> this.redShift) & this.colorMask)] |
      converted[2 * FIELD_VALUES + ((word >> this.greenShift) & this.greenMask)] |
      converted[3 * FIELD_VALUES + ((word >> this.blueShift) & this.colorMask)]
    );
  }

  widen(word: number, colors: Float32Array, at: number): void {
    const { floats } = this;
    colors[at] = floats[(word >> this.alphaShift) & this.alphaMask];
    colors[at + 1] = floats[FIELD_VALUES + ((word >> this.redShift) & this.colorMask)];
    colors[at + 2] = floats[2 * FIELD_VALUES + ((word >> this.greenShift) & this.greenMask)];
    colors[at + 3] = floats[3 * FIELD_VALUES + ((word >> this.blueShift) & this.colorMask)];
  }
}

/** Each channel is a field of the pixel. */
export class DirectFormat implements PixelFormat {
  readonly channels: Channels;
  readonly hasAlpha: boolean;
  readonly hasColor: boolean;
  readonly isWide: boolean;
  readonly isPlain: boolean;
  readonly isAlphaByte: boolean;
  private knownPixelFields: Fields | undefined = undefined;
  private knownColorFields: Fields | undefined = undefined;

  /** `name` lists the fields from the highest bit down, as in `a8r8g8b8`; `x` is unused. */
  constructor(
    readonly depth: number,
    name: string,
  ) {
    const fields: Record<string, Channel> = {};
    let shift = 0;
    for (const [, letter, bits] of [...name.matchAll(/([argbx])(\d+)/g)].reverse()) {
      fields[letter] = { shift, bits: Number(bits) };
      shift += Number(bits);
    }
    const { a = NO_CHANNEL, r = NO_CHANNEL, g = NO_CHANNEL, b = NO_CHANNEL } = fields;
    this.channels = [a, r, g, b];
    this.hasAlpha = a.bits > 0;
    this.hasColor = r.bits > 0;
    this.isWide = r.bits > 8;
    this.isPlain = name.endsWith('r8g8b8');
    this.isAlphaByte = name === 'a8';
  }

  colorOf(pixel: number): number {
    if (this.isPlain) return this.hasAlpha ? pixel | 0 : pixel | OPAQUE;
    return this.isAlphaByte ? pixel << 24 : this.pixelFields.convert(pixel);
  }

  pixelOf(color: number): number {
    if (this.isPlain) return this.hasAlpha ? color : color & ~OPAQUE;
    return this.isAlphaByte ? color >>> 24 : this.colorFields.convert(color);
  }

  decode(pixels: Uint32Array, start: number, count: number, colors: Int32Array, to: number): void {
    const alpha = this.hasAlpha ? 0 : OPAQUE;
    if (this.isPlain) for (let i = 0; i < count; i++) colors[to + i] = pixels[start + i] | alpha;
    else if (this.isAlphaByte) for (let i = 0; i < count; i++) colors[to + i] = pixels[start + i] << 24;
    else
      for (let i = 0, fields = this.pixelFields; i < count; i++) colors[to + i] = fields.convert(pixels[start + i] | 0);
  }

  encode(colors: Int32Array, count: number, pixels: Uint32Array, start: number): void {
    const kept = this.hasAlpha ? -1 : ~OPAQUE;
    if (this.isPlain) for (let i = 0; i < count; i++) pixels[start + i] = colors[i] & kept;
    else if (this.isAlphaByte) for (let i = 0; i < count; i++) pixels[start + i] = colors[i] >>> 24;
    else for (let i = 0, fields = this.colorFields; i < count; i++) pixels[start + i] = fields.convert(colors[i]);
  }

  decodeWide(pixels: Uint32Array, start: number, count: number, colors: Float32Array, to: number): void {
    const fields = this.pixelFields;
    for (let i = 0; i < count; i++) fields.widen(pixels[start + i] | 0, colors, (to + i) * 4);
  }

  encodeWide(colors: Float32Array, count: number, pixels: Uint32Array, start: number): void {
    const { channels } = this;
    const alpha = channels[0];
    const red = channels[1];
    const green = channels[2];
    const blue = channels[3];
    for (let i = 0, at = 0; i < count; i++, at += 4) {
      pixels[start + i] =
        (quantize(colors[at], 1 << alpha.bits) << alpha.shift) |
        (quantize(colors[at + 1], 1 << red.bits) << red.shift) |
        (quantize(colors[at + 2], 1 << green.bits) << green.shift) |
        (quantize(colors[at + 3], 1 << blue.bits) << blue.shift);
    }
  }

  // Most formats are never used, so their tables wait.
  private get pixelFields(): Fields {
    this.knownPixelFields ??= new Fields(this.channels, NARROW_CHANNELS);
    return this.knownPixelFields;
  }

  private get colorFields(): Fields {
    this.knownColorFields ??= new Fields(NARROW_CHANNELS, this.channels);
    return this.knownColorFields;
  }
}
