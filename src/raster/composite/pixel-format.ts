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
  decode(pixels: Uint32Array, start: number, count: number, colors: Int32Array, to: number): void;
  encode(colors: Int32Array, count: number, pixels: Uint32Array, start: number): void;
  decodeWide(pixels: Uint32Array, start: number, count: number, colors: Float32Array, to: number): void;
  encodeWide(colors: Float32Array, count: number, pixels: Uint32Array, start: number): void;
  colorOf(pixel: number): number;
  pixelOf(color: number): number;
}

const OPAQUE = 0xff << 24;
const NO_CHANNEL: Channel = { shift: 0, bits: 0 };

/** Drops low bits, or repeats the value's bits to fill new ones. */
function rescale(value: number, from: number, to: number): number {
  if (to <= from) return value >>> (from - to);
  let result = value << (to - from);
  for (let filled = from; filled < to; filled *= 2) result |= result >>> filled;
  return result;
}

function toUnit(value: number, bits: number): number {
  return value * Math.fround(1 / ((1 << bits) - 1));
}

/** Each integer takes an equal share of the range from 0 to 1. */
function fromUnit(value: number, bits: number): number {
  return value >= 1 ? (1 << bits) - 1 : value > 0 ? (value * (1 << bits)) | 0 : 0;
}

function widenColor(color: number, colors: Float32Array, at: number): void {
  for (let c = 0; c < 4; c++) colors[at + c] = toUnit((color >>> (24 - 8 * c)) & 0xff, 8);
}

function narrowColor(colors: Float32Array, at: number): number {
  let color = 0;
  for (let c = 0; c < 4; c++) color = (color << 8) | fromUnit(colors[at + c], 8);
  return color;
}

/** Each channel is a field of the pixel. */
export class DirectFormat implements PixelFormat {
  readonly channels: Channels;
  readonly hasAlpha: boolean;
  readonly hasColor: boolean;
  readonly isWide: boolean;
  /** Red, green and blue lie as in a narrow colour, so most work needs no conversion. */
  readonly isPlain: boolean;
  readonly isAlphaByte: boolean;

  /** `name` lists the fields from the highest bit down, as in `a8r8g8b8`; `x` is unused. */
  constructor(
    readonly depth: number,
    readonly name: string,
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
    if (this.isAlphaByte) return pixel << 24;
    let color = this.hasAlpha ? 0 : OPAQUE;
    for (let c = 0; c < 4; c++) {
      const { shift, bits } = this.channels[c];
      if (bits > 0) color |= rescale((pixel >>> shift) & ((1 << bits) - 1), bits, 8) << (24 - 8 * c);
    }
    return color;
  }

  pixelOf(color: number): number {
    let pixel = 0;
    for (let c = 0; c < 4; c++) {
      const { shift, bits } = this.channels[c];
      pixel |= rescale((color >>> (24 - 8 * c)) & 0xff, 8, bits) << shift;
    }
    return pixel;
  }

  decode(pixels: Uint32Array, start: number, count: number, colors: Int32Array, to: number): void {
    const alpha = this.hasAlpha ? 0 : OPAQUE;
    if (this.isPlain) for (let i = 0; i < count; i++) colors[to + i] = pixels[start + i] | alpha;
    else if (this.isAlphaByte) for (let i = 0; i < count; i++) colors[to + i] = pixels[start + i] << 24;
    else for (let i = 0; i < count; i++) colors[to + i] = this.colorOf(pixels[start + i] | 0);
  }

  encode(colors: Int32Array, count: number, pixels: Uint32Array, start: number): void {
    const kept = this.hasAlpha ? -1 : ~OPAQUE;
    if (this.isPlain) for (let i = 0; i < count; i++) pixels[start + i] = colors[i] & kept;
    else if (this.isAlphaByte) for (let i = 0; i < count; i++) pixels[start + i] = colors[i] >>> 24;
    else for (let i = 0; i < count; i++) pixels[start + i] = this.pixelOf(colors[i]);
  }

  decodeWide(pixels: Uint32Array, start: number, count: number, colors: Float32Array, to: number): void {
    for (let c = 0; c < 4; c++) {
      const { shift, bits } = this.channels[c];
      const most = (1 << bits) - 1;
      const unit = toUnit(1, bits);
      const missing = c === 0 ? 1 : 0;
      for (let i = 0; i < count; i++)
        colors[(to + i) * 4 + c] = bits > 0 ? ((pixels[start + i] >>> shift) & most) * unit : missing;
    }
  }

  encodeWide(colors: Float32Array, count: number, pixels: Uint32Array, start: number): void {
    pixels.fill(0, start, start + count);
    for (let c = 0; c < 4; c++) {
      const { shift, bits } = this.channels[c];
      for (let i = 0; i < count && bits > 0; i++) pixels[start + i] |= fromUnit(colors[i * 4 + c], bits) << shift;
    }
  }
}

/** A pixel is a place in a palette, and a colour is stored as the nearest entry. */
export class IndexedFormat implements PixelFormat {
  readonly channels: Channels = [NO_CHANNEL, NO_CHANNEL, NO_CHANNEL, NO_CHANNEL];
  /** Pixels beyond the palette are transparent. */
  readonly hasAlpha = true;
  readonly hasColor = true;
  readonly isWide = false;
  /** By a colour's five highest bits a channel, or by its gray level in 15 bits; -1 until needed. */
  private readonly nearest = new Int16Array(1 << 15).fill(-1);

  /** `palette` has the narrow colours of the pixels from 0 up. */
  constructor(
    readonly depth: number,
    private readonly palette: readonly number[],
    private readonly isGray: boolean,
  ) {}

  colorOf(pixel: number): number {
    return this.palette[pixel] ?? 0;
  }

  pixelOf(color: number): number {
    const [red, green, blue] = [(color >> 16) & 0xff, (color >> 8) & 0xff, color & 0xff];
    const key = this.isGray
      ? (red * 153 + green * 301 + blue * 58) >> 2
      : ((red >> 3) << 10) | ((green >> 3) << 5) | (blue >> 3);
    if (this.nearest[key] < 0) {
      const gap = (entry: number, shift: number): number => ((entry >> shift) & 0x1f) - ((color >> shift) & 0x1f);
      const distances = this.palette.map((entry) =>
        this.isGray
          ? Math.abs((((entry & 0xff) * 257) >> 1) - key)
          : gap(entry, 19) ** 2 + gap(entry, 11) ** 2 + gap(entry, 3) ** 2,
      );
      this.nearest[key] = distances.indexOf(Math.min(...distances));
    }
    return this.nearest[key];
  }

  decode(pixels: Uint32Array, start: number, count: number, colors: Int32Array, to: number): void {
    for (let i = 0; i < count; i++) colors[to + i] = this.colorOf(pixels[start + i]);
  }

  encode(colors: Int32Array, count: number, pixels: Uint32Array, start: number): void {
    for (let i = 0; i < count; i++) pixels[start + i] = this.pixelOf(colors[i]);
  }

  decodeWide(pixels: Uint32Array, start: number, count: number, colors: Float32Array, to: number): void {
    for (let i = 0; i < count; i++) widenColor(this.colorOf(pixels[start + i]), colors, (to + i) * 4);
  }

  encodeWide(colors: Float32Array, count: number, pixels: Uint32Array, start: number): void {
    for (let i = 0; i < count; i++) pixels[start + i] = this.pixelOf(narrowColor(colors, i * 4));
  }
}
