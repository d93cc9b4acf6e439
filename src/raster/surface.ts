/** The SIMD routines of paint/kernels.wat, bound to one surface's memory. */
export interface Kernels {
  fill(row: number, stride: number, width: number, rows: number, value: number): void;
  mix(
    from: number,
    fromStride: number,
    row: number,
    stride: number,
    width: number,
    rows: number,
    keep: number,
    flip: number,
  ): void;
  move(from: number, row: number, stride: number, width: number, rows: number): void;
  /** Room in the same memory for pixels on their way in. */
  readonly stage: Uint32Array;
}

/** Pixel values of one depth, row by row. Every depth takes one 32-bit word a pixel, and bits above the depth are 0. */
export class Surface {
  constructor(
    readonly width: number,
    readonly height: number,
    readonly depth: number,
    readonly pixels: Uint32Array = new Uint32Array(width * height),
    readonly kernels?: Kernels,
  ) {}
}

/** All the bits that a pixel of this depth has, as a signed 32-bit number. */
export function depthMask(depth: number): number {
  return (-1 >>> (32 - depth)) | 0;
}

/** `value` modulo `size`, never negative: where a coordinate falls in a repeated pattern. */
export function wrap(value: number, size: number): number {
  const rest = value % size;
  return rest < 0 ? rest + size : rest | 0;
}
