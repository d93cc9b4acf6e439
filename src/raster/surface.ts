/** Pixel values of one depth, row by row. Every depth takes one 32-bit word a pixel, and bits above the depth are 0. */
export class Surface {
  constructor(
    readonly width: number,
    readonly height: number,
    readonly depth: number,
    readonly pixels: Uint32Array = new Uint32Array(width * height),
  ) {}
}
