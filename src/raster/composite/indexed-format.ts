import { type Channels, DirectFormat, NO_CHANNEL, type PixelFormat } from './pixel-format.js';

/** Xvfb tells this many bits of a colour apart when it picks an entry: 5 a channel, or all for a gray level. */
const KEY_BITS = 15;

/** Television's weights for red, green and blue. Xvfb's grays are matched when they are rounded to 512ths. */
const LUMA = [0.299, 0.587, 0.114].map((weight) => Math.round(512 * weight));

function grayKey(color: number): number {
  return (LUMA[0] * ((color >> 16) & 0xff) + LUMA[1] * ((color >> 8) & 0xff) + LUMA[2] * (color & 0xff)) >> 2;
}

function grayDistance(entry: number, key: number): number {
  return Math.abs((((entry & 0xff) * 0x101) >> 1) - key);
}

function colorKey(color: number): number {
  return ((color >> 9) & 0x7c00) | ((color >> 6) & 0x3e0) | ((color >> 3) & 0x1f);
}

function colorDistance(entry: number, key: number): number {
  const own = colorKey(entry);
  return [0, 5, 10].reduce((sum, shift) => sum + (((own >> shift) & 0x1f) - ((key >> shift) & 0x1f)) ** 2, 0);
}

/** A pixel is a place in a palette, and a colour is stored as the first of the nearest entries. */
export class IndexedFormat implements PixelFormat {
  readonly channels: Channels = [NO_CHANNEL, NO_CHANNEL, NO_CHANNEL, NO_CHANNEL];
  /** Pixels beyond the palette are transparent. */
  readonly hasAlpha = true;
  readonly hasColor = true;
  readonly isWide = false;
  readonly isPlain = false;
  readonly isAlphaByte = false;
  /** By key; -1 until needed. */
  private readonly nearest = new Int16Array(1 << KEY_BITS).fill(-1);
  /** Wide colours pass through narrow ones. */
  private readonly narrow = new DirectFormat(32, 'a8r8g8b8');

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
    const key = this.isGray ? grayKey(color) : colorKey(color);
    if (this.nearest[key] < 0) this.nearest[key] = this.search(key);
    return this.nearest[key];
  }

  decode(pixels: Uint32Array, start: number, count: number, colors: Int32Array, to: number): void {
    for (let i = 0; i < count; i++) colors[to + i] = this.colorOf(pixels[start + i]);
  }

  encode(colors: Int32Array, count: number, pixels: Uint32Array, start: number): void {
    for (let i = 0; i < count; i++) pixels[start + i] = this.pixelOf(colors[i]);
  }

  decodeWide(pixels: Uint32Array, start: number, count: number, colors: Float32Array, to: number): void {
    const row = pixels.subarray(start, start + count).map((pixel) => this.colorOf(pixel));
    this.narrow.decodeWide(row, 0, count, colors, to);
  }

  encodeWide(colors: Float32Array, count: number, pixels: Uint32Array, start: number): void {
    this.narrow.encodeWide(colors, count, pixels, start);
    for (let i = start; i < start + count; i++) pixels[i] = this.pixelOf(pixels[i]);
  }

  private search(key: number): number {
    const distances = this.palette.map((entry) => (this.isGray ? grayDistance : colorDistance)(entry, key));
    return distances.indexOf(Math.min(...distances));
  }
}
