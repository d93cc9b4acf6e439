import type { Region } from '../region.js';
import { type Surface, wrap } from '../surface.js';
import { type PixelFormat, widenColor } from './pixel-format.js';
import { FIXED_ONE, isAffine, mapCenter, Repeat, type Source, type Transform } from './source.js';

/** A surface read as colours. */
export interface Layer {
  readonly surface: Surface;
  readonly format: PixelFormat;
  /** Another layer that supplies the alpha, with its corner at (x, y). */
  readonly alphaMap?: { readonly layer: Layer; readonly x: number; readonly y: number };
}

/** A convolution is its kernel's width and height and then its weights, all in fixed point. */
export type Filter = 'nearest' | 'bilinear' | readonly number[];

export interface Sampling {
  readonly repeat: number;
  readonly transform: Transform | undefined;
  readonly filter: Filter;
}

export const PLAIN_SAMPLING: Sampling = { repeat: Repeat.None, transform: undefined, filter: 'nearest' };

const HALF = FIXED_ONE / 2;

/** The alpha map's alpha at a pixel of its owner; 0 outside the map. */
export function mappedAlpha({ layer, x: left, y: top }: NonNullable<Layer['alphaMap']>, x: number, y: number): number {
  const { pixels, width, height } = layer.surface;
  if (x < left || y < top || x - left >= width || y - top >= height) return 0;
  return layer.format.colorOf(pixels[(y - top) * width + x - left]) & (0xff << 24);
}

/** Where a coordinate falls on a repeating axis; -1 if nowhere. */
function fold(value: number, size: number, repeat: number): number {
  if (value >= 0 && value < size) return value;
  if (repeat === Repeat.None) return -1;
  if (repeat === Repeat.Pad) return value < 0 ? 0 : size - 1;
  if (repeat === Repeat.Normal) return wrap(value, size);
  const place = wrap(value, 2 * size);
  return place < size ? place : 2 * size - 1 - place;
}

/** A layer through a repeat, a transform and a filter. */
export class SurfaceSource implements Source {
  readonly isWide: boolean;
  readonly solid: number | undefined;
  /** Pixels are read one for one, with no transform, filter or alpha map. */
  readonly isDirect: boolean;

  constructor(
    readonly layer: Layer,
    private readonly sampling: Sampling,
  ) {
    const { surface, format, alphaMap } = layer;
    const isPlain = typeof sampling.filter === 'string' && !alphaMap;
    this.isWide = format.isWide || alphaMap?.layer.format.isWide === true;
    this.isDirect = isPlain && !sampling.transform;
    const isSolid = isPlain && surface.pixels.length === 1 && sampling.repeat !== Repeat.None;
    this.solid = isSolid ? format.colorOf(surface.pixels[0]) : undefined;
  }

  isOpaqueOver(region: Region, dx: number, dy: number): boolean {
    const { format, alphaMap } = this.layer;
    if (format.hasAlpha || alphaMap || typeof this.sampling.filter !== 'string') return false;
    return this.sampling.repeat !== Repeat.None || this.holds(region, dx, dy);
  }

  /** Whether the region, moved by (dx, dy), maps one for one onto pixels of the surface. */
  holds({ left, top, right, bottom }: Region, dx: number, dy: number): boolean {
    const { width, height } = this.layer.surface;
    return this.isDirect && left + dx >= 0 && top + dy >= 0 && right + dx <= width && bottom + dy <= height;
  }

  read(x: number, y: number, count: number, colors: Int32Array): void {
    if (this.solid !== undefined) colors.fill(this.solid, 0, count);
    else if (this.isDirect) this.readRuns(x, y, count, colors);
    else this.readSamples(x, y, count, colors);
  }

  readWide(x: number, y: number, count: number, colors: Float32Array): void {
    if (this.isDirect) {
      this.readRuns(x, y, count, colors);
      return;
    }
    const narrow = new Int32Array(count);
    this.readSamples(x, y, count, narrow);
    for (let i = 0; i < count; i++) widenColor(narrow[i], colors, i * 4);
  }

  private readRuns(x: number, y: number, count: number, colors: Int32Array | Float32Array): void {
    const { surface, format } = this.layer;
    const { repeat } = this.sampling;
    const row = fold(y, surface.height, repeat);
    const size = colors instanceof Int32Array ? 1 : 4;
    for (let i = 0; i < count; ) {
      const column = row < 0 ? -1 : fold(x + i, surface.width, repeat);
      let run = 1;
      if (column < 0) {
        run = row < 0 || x + i > 0 ? count - i : Math.min(count - i, -x - i);
        colors.fill(0, i * size, (i + run) * size);
      } else {
        if (column === x + i || repeat === Repeat.Normal) run = Math.min(count - i, surface.width - column);
        const start = row * surface.width + column;
        if (colors instanceof Int32Array) format.decode(surface.pixels, start, run, colors, i);
        else format.decodeWide(surface.pixels, start, run, colors, i);
      }
      i += run;
    }
  }

  private readSamples(x: number, y: number, count: number, colors: Int32Array): void {
    const { transform, filter } = this.sampling;
    let u = transform ? mapCenter(transform, 0, x, y) : x * FIXED_ONE + HALF;
    let v = transform ? mapCenter(transform, 1, x, y) : y * FIXED_ONE + HALF;
    let w = transform ? mapCenter(transform, 2, x, y) : FIXED_ONE;
    const isProjective = transform !== undefined && !isAffine(transform);
    for (let i = 0; i < count; i++) {
      const sourceX = (isProjective ? (u * FIXED_ONE) / w : u) | 0;
      const sourceY = (isProjective ? (v * FIXED_ONE) / w : v) | 0;
      // A point on the line between two pixels belongs to the one before it.
      if (filter === 'nearest') colors[i] = this.pixel((sourceX - 1) >> 16, (sourceY - 1) >> 16);
      else if (filter === 'bilinear') colors[i] = this.interpolate(sourceX - HALF, sourceY - HALF);
      else colors[i] = this.convolve(filter, sourceX, sourceY);
      u += transform ? transform[0] : FIXED_ONE;
      v += transform ? transform[3] : 0;
      w += transform ? transform[6] : 0;
    }
  }

  private pixel(x: number, y: number): number {
    const { surface, format, alphaMap } = this.layer;
    const column = fold(x, surface.width, this.sampling.repeat);
    const row = fold(y, surface.height, this.sampling.repeat);
    if (column < 0 || row < 0) return 0;
    const color = format.colorOf(surface.pixels[row * surface.width + column] | 0);
    return alphaMap ? (color & 0xffffff) | mappedAlpha(alphaMap, column, row) : color;
  }

  /** The weights have 7 bits, and the result is rounded down. */
  private interpolate(x: number, y: number): number {
    const right = (x >> 9) & 0x7f;
    const down = (y >> 9) & 0x7f;
    const topLeft = this.pixel(x >> 16, y >> 16);
    const topRight = this.pixel((x >> 16) + 1, y >> 16);
    const bottomLeft = this.pixel(x >> 16, (y >> 16) + 1);
    const bottomRight = this.pixel((x >> 16) + 1, (y >> 16) + 1);
    let color = 0;
    for (let shift = 0; shift < 32; shift += 8) {
      const top = ((topLeft >> shift) & 0xff) * (128 - right) + ((topRight >> shift) & 0xff) * right;
      const bottom = ((bottomLeft >> shift) & 0xff) * (128 - right) + ((bottomRight >> shift) & 0xff) * right;
      color |= ((top * (128 - down) + bottom * down) >> 14) << shift;
    }
    return color;
  }

  private convolve(kernel: readonly number[], x: number, y: number): number {
    const left = (x - 1 - ((kernel[0] - FIXED_ONE) >> 1)) >> 16;
    const top = (y - 1 - ((kernel[1] - FIXED_ONE) >> 1)) >> 16;
    let [alpha, red, green, blue] = [HALF, HALF, HALF, HALF];
    for (let row = 0, next = 2; row < kernel[1] >> 16; row++) {
      for (let column = 0; column < kernel[0] >> 16; column++) {
        const weight = kernel[next++];
        const color = weight === 0 ? 0 : this.pixel(left + column, top + row);
        alpha += (color >>> 24) * weight;
        red += ((color >> 16) & 0xff) * weight;
        green += ((color >> 8) & 0xff) * weight;
        blue += (color & 0xff) * weight;
      }
    }
    return (sumToByte(alpha) << 24) | (sumToByte(red) << 16) | (sumToByte(green) << 8) | sumToByte(blue);
  }
}

function sumToByte(sum: number): number {
  return Math.min(Math.max(sum >> 16, 0), 0xff);
}
