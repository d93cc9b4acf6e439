import type { Region } from '../region.js';

/** 1 in 16.16 fixed point. */
export const FIXED_ONE = 0x10000;

export const Repeat = { None: 0, Normal: 1, Pad: 2, Reflect: 3 } as const;

/** Alpha, red, green and blue, from 0 to 65535. */
export type Color16 = readonly [number, number, number, number];

/** A 3×3 matrix by rows, in 16.16 fixed point, from the target's space to the source's. */
export type Transform = readonly number[];

/** An endless picture that compositing reads row by row, as its source or its mask. */
export interface Source {
  readonly isWide: boolean;
  readonly transform: Transform | undefined;
  /** The narrow colour of every pixel, if they are all the same. */
  readonly solid: number | undefined;
  /** Whether it is known to be opaque all over the region's extents, moved by (dx, dy). */
  isOpaqueOver(region: Region, dx: number, dy: number): boolean;
  read(x: number, y: number, count: number, colors: Int32Array): void;
  readWide(x: number, y: number, count: number, colors: Float32Array): void;
}

/** A source, of which the target surface's pixel (x, y) reads (x + dx, y + dy). */
export interface Operand {
  readonly source: Source;
  readonly dx: number;
  readonly dy: number;
  /** As a mask, it has an alpha for each channel. */
  readonly componentAlpha: boolean;
}

/** Quicker than the engine's own fill on the short rows that are usual. */
export function fillRow(colors: Int32Array, count: number, color: number): void {
  for (let i = 0; i < count; i++) colors[i] = color;
}

/** Repeats the first wide colour of a row. */
export function spreadWide(colors: Float32Array, count: number): void {
  for (let i = 4; i < count * 4; i++) colors[i] = colors[i & 3];
}

export function narrowColor16(color: Color16): number {
  return ((color[0] >> 8) << 24) | ((color[1] >> 8) << 16) | (color[2] & 0xff00) | (color[3] >> 8);
}

export class SolidSource implements Source {
  readonly isWide = false;
  readonly solid: number;

  constructor(
    private readonly color: Color16,
    readonly transform: Transform | undefined = undefined,
    /** A convolution changes nothing here, but Xvfb then does not count on the colour being opaque. */
    private readonly isConvolved = false,
  ) {
    this.solid = narrowColor16(color);
  }

  isOpaqueOver(): boolean {
    return this.color[0] === 0xffff && !this.isConvolved;
  }

  read(_x: number, _y: number, count: number, colors: Int32Array): void {
    fillRow(colors, count, this.solid);
  }

  readWide(_x: number, _y: number, count: number, colors: Float32Array): void {
    for (let c = 0; c < 4; c++) colors[c] = this.color[c] * Math.fround(1 / 0xffff);
    spreadWide(colors, count);
  }
}

export function isAffine(transform: Transform): boolean {
  return transform[6] === 0 && transform[7] === 0 && transform[8] === FIXED_ONE;
}

export const IDENTITY: Transform = [FIXED_ONE, 0, 0, 0, FIXED_ONE, 0, 0, 0, FIXED_ONE];

/** One homogeneous coordinate (0 to 2) of a pixel's centre in the source's space, in fixed point. */
export function mapCenter(transform: Transform, row: number, x: number, y: number): number {
  const across = transform[row * 3];
  const down = transform[row * 3 + 1];
  return across * x + down * y + transform[row * 3 + 2] + Math.ceil((across + down) / 2);
}

/** Xvfb draws nothing if the pixels just around the region lie beyond 16 bits in an operand, transformed or not. */
export function isWithinReach({ source: { transform }, dx, dy }: Operand, region: Region): boolean {
  const left = region.left + dx - 1;
  const top = region.top + dy - 1;
  const right = region.right + dx;
  const bottom = region.bottom + dy;
  if (left < -0x8000 || top < -0x8000 || right >= 0x7fff || bottom >= 0x7fff) return false;
  for (let corner = 0; transform && corner < 4; corner++) {
    const x = corner & 1 ? right : left;
    const y = corner & 2 ? bottom : top;
    const limit = 0x8000 * Math.abs(mapCenter(transform, 2, x, y));
    if (Math.abs(mapCenter(transform, 0, x, y)) >= limit || Math.abs(mapCenter(transform, 1, x, y)) >= limit)
      return false;
  }
  return true;
}
