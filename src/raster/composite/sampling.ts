// Reads a surface's colours at any place: repeats, transforms, filters and alpha maps.
import { type Surface, wrap } from '../surface.js';
import type { PixelFormat } from './pixel-format.js';
import { FIXED_ONE, IDENTITY, isAffine, mapCenter, Repeat, type Transform } from './source.js';

/** A surface read as colours. */
export interface Layer {
  readonly surface: Surface;
  readonly format: PixelFormat;
  readonly alphaMap: AlphaMap | undefined;
}

/** A layer that supplies another's alpha, with its corner at (x, y). */
interface AlphaMap {
  readonly layer: Layer;
  readonly x: number;
  readonly y: number;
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
const f = Math.fround;

/** Where a pixel of its owner lies in an alpha map's pixels; -1 if outside. */
export function alphaMapIndex({ layer, x: left, y: top }: AlphaMap, x: number, y: number): number {
  const { width, height } = layer.surface;
  return x < left || y < top || x - left >= width || y - top >= height ? -1 : (y - top) * width + x - left;
}

/** As a narrow colour's highest byte. */
export function mappedAlpha(map: AlphaMap, x: number, y: number): number {
  const at = alphaMapIndex(map, x, y);
  return at < 0 ? 0 : map.layer.format.colorOf(map.layer.surface.pixels[at]) & (0xff << 24);
}

/** Where a coordinate falls on a repeating axis; -1 if nowhere. */
export function fold(value: number, size: number, repeat: number): number {
  if (value >= 0 && value < size) return value;
  if (repeat === Repeat.None) return -1;
  if (repeat === Repeat.Pad) return value < 0 ? 0 : size - 1;
  if (repeat === Repeat.Normal) return wrap(value, size);
  const place = wrap(value, 2 * size);
  return place < size ? place : 2 * size - 1 - place;
}

/** X.Org divides without a sign, so a negative coordinate lands somewhere arbitrary. */
function project(value: number, w: number): number {
  if (w === 0) return 0;
  if (value >= 0 && w > 0) return ((value * FIXED_ONE) / w) | 0;
  return Number(BigInt.asIntN(32, BigInt.asUintN(64, BigInt(value * FIXED_ONE)) / BigInt.asUintN(64, BigInt(w))));
}

/** Fills a row of narrow or wide colours. */
export function sampleRow(
  layer: Layer,
  sampling: Sampling,
  x: number,
  y: number,
  count: number,
  colors: Int32Array | Float32Array,
): void {
  const { transform = IDENTITY, filter, repeat } = sampling;
  const kernel = typeof filter === 'string' ? undefined : filter;
  const isNearest = filter === 'nearest';
  const sampler =
    colors instanceof Int32Array ? new NarrowSampler(layer, repeat, colors) : new WideSampler(layer, repeat, colors);
  const isProjective = !isAffine(transform);
  let u = mapCenter(transform, 0, x, y) | 0;
  let v = mapCenter(transform, 1, x, y) | 0;
  let w = mapCenter(transform, 2, x, y) | 0;
  for (let i = 0; i < count; i++) {
    const sourceX = isProjective ? project(u, w) : u;
    const sourceY = isProjective ? project(v, w) : v;
    // A point on the line between two pixels belongs to the one before it.
    if (isNearest) sampler.pick(i, (sourceX - 1) >> 16, (sourceY - 1) >> 16);
    else if (!kernel) sampler.interpolate(i, sourceX - HALF, sourceY - HALF);
    else
      sampler.convolve(
        i,
        kernel,
        (sourceX - 1 - ((kernel[0] - FIXED_ONE) >> 1)) >> 16,
        (sourceY - 1 - ((kernel[1] - FIXED_ONE) >> 1)) >> 16,
      );
    u = (u + transform[0]) | 0;
    v = (v + transform[3]) | 0;
    w = (w + transform[6]) | 0;
  }
}

class NarrowSampler {
  private readonly pixels: Uint32Array;
  /** Within this size a pixel, with `opacity`, is its own colour. It is 0 unless the layer is plain. */
  private readonly plainWidth: number;
  private readonly height: number;
  private readonly opacity: number;

  constructor(
    private readonly layer: Layer,
    private readonly repeat: number,
    private readonly colors: Int32Array,
  ) {
    const { surface, format, alphaMap } = layer;
    this.pixels = surface.pixels;
    this.plainWidth = format.isPlain && !alphaMap ? surface.width : 0;
    this.height = surface.height;
    this.opacity = format.hasAlpha ? 0 : 0xff << 24;
  }

  pick(i: number, x: number, y: number): void {
    this.colors[i] = this.pixel(x, y);
  }

  /** The weights have 7 bits, and the result is rounded down. */
  interpolate(i: number, x: number, y: number): void {
    const right = (x >> 9) & 0x7f;
    const down = (y >> 9) & 0x7f;
    const topLeft = this.pixel(x >> 16, y >> 16);
    const topRight = this.pixel((x >> 16) + 1, y >> 16);
    const bottomLeft = this.pixel(x >> 16, (y >> 16) + 1);
    const bottomRight = this.pixel((x >> 16) + 1, (y >> 16) + 1);
    const isFlat = topLeft === topRight && topLeft === bottomLeft && topLeft === bottomRight;
    this.colors[i] = isFlat ? topLeft : mixCorners(topLeft, topRight, bottomLeft, bottomRight, right, down);
  }

  convolve(i: number, kernel: readonly number[], left: number, top: number): void {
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
    this.colors[i] = (sumToByte(alpha) << 24) | (sumToByte(red) << 16) | (sumToByte(green) << 8) | sumToByte(blue);
  }

  private pixel(x: number, y: number): number {
    const isPlain = x >>> 0 < this.plainWidth && y >>> 0 < this.height;
    return isPlain ? this.pixels[y * this.plainWidth + x] | this.opacity : this.anyPixel(x, y);
  }

  private anyPixel(x: number, y: number): number {
    const { surface, format, alphaMap } = this.layer;
    const column = fold(x, surface.width, this.repeat);
    const row = fold(y, surface.height, this.repeat);
    if (column < 0 || row < 0) return 0;
    const color = format.colorOf(surface.pixels[row * surface.width + column] | 0);
    return alphaMap ? (color & 0xffffff) | mappedAlpha(alphaMap, column, row) : color;
  }
}

function mixCorners(
  topLeft: number,
  topRight: number,
  bottomLeft: number,
  bottomRight: number,
  right: number,
  down: number,
): number {
  let color = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    const top = ((topLeft >> shift) & 0xff) * (128 - right) + ((topRight >> shift) & 0xff) * right;
    const bottom = ((bottomLeft >> shift) & 0xff) * (128 - right) + ((bottomRight >> shift) & 0xff) * right;
    color |= ((top * (128 - down) + bottom * down) >> 14) << shift;
  }
  return color;
}

/** X.Org's sums have no sign, so a negative one is the brightest. */
function sumToByte(sum: number): number {
  return Math.min(sum >>> 16, 0xff);
}

class WideSampler {
  private readonly color = new Float32Array(8);

  constructor(
    private readonly layer: Layer,
    private readonly repeat: number,
    private readonly colors: Float32Array,
  ) {}

  pick(i: number, x: number, y: number): void {
    const color = this.pixel(x, y);
    for (let c = 0; c < 4; c++) this.colors[i * 4 + c] = color[c];
  }

  interpolate(i: number, x: number, y: number): void {
    const right = (x & 0xffff) / FIXED_ONE;
    const down = (y & 0xffff) / FIXED_ONE;
    this.colors.fill(0, i * 4, i * 4 + 4);
    for (let corner = 0; corner < 4; corner++) {
      const weight = f((corner & 1 ? right : 1 - right) * (corner & 2 ? down : 1 - down));
      const color = this.pixel((x >> 16) + (corner & 1), (y >> 16) + (corner >> 1));
      for (let c = 0; c < 4; c++) this.colors[i * 4 + c] += f(color[c] * weight);
    }
  }

  /** The sums are whole numbers in fixed point, cut off after each term. */
  convolve(i: number, kernel: readonly number[], left: number, top: number): void {
    const sums = [0, 0, 0, 0];
    for (let row = 0, next = 2; row < kernel[1] >> 16; row++) {
      for (let column = 0; column < kernel[0] >> 16; column++) {
        const weight = kernel[next++];
        const color = this.pixel(left + column, top + row);
        for (let c = 0; c < 4 && weight !== 0; c++) sums[c] = f(f(sums[c]) + f(color[c] * weight)) >>> 0;
      }
    }
    for (let c = 0; c < 4; c++) this.colors[i * 4 + c] = Math.min(sums[c] / FIXED_ONE, 1);
  }

  /** The colour is in the first four places of what it returns, until the next call. */
  private pixel(x: number, y: number): Float32Array {
    const { color } = this;
    const { surface, format, alphaMap } = this.layer;
    const column = fold(x, surface.width, this.repeat);
    const row = fold(y, surface.height, this.repeat);
    if (column < 0 || row < 0) return color.fill(0);
    format.decodeWide(surface.pixels, row * surface.width + column, 1, color, 0);
    if (alphaMap) {
      const at = alphaMapIndex(alphaMap, column, row);
      if (at >= 0) alphaMap.layer.format.decodeWide(alphaMap.layer.surface.pixels, at, 1, color, 1);
      color[0] = at >= 0 ? color[4] : 0;
    }
    return color;
  }
}
