import { RasterOp } from '../styles.js';
import { depthMask } from '../surface.js';

/**
 * A raster op under a plane mask. For a given source, every bit of the target is kept, cleared, set or inverted, so
 * all 16 ops are `(target & keep(source)) ^ flip(source)`.
 */
export class Mixer {
  /** The target becomes the source. */
  readonly copies: boolean;
  // Each function is `(source & slope) ^ base`.
  readonly keepSlope: number;
  readonly keepBase: number;
  readonly flipSlope: number;
  readonly flipBase: number;

  constructor(rasterOp: number, planeMask: number, depth: number) {
    const planes = planeMask & depthMask(depth);
    // The op's number is its truth table.
    const result = (source: number, target: number): number => -((rasterOp >> (3 - 2 * source - target)) & 1);
    const keep = (source: number): number => ((result(source, 0) ^ result(source, 1)) | ~planes) & depthMask(depth);
    this.keepBase = keep(0);
    this.keepSlope = keep(0) ^ keep(1);
    this.flipBase = result(0, 0) & planes;
    this.flipSlope = (result(0, 0) ^ result(1, 0)) & planes;
    this.copies = rasterOp === RasterOp.Copy && planes === depthMask(depth);
  }

  static copy(depth: number): Mixer {
    return new Mixer(RasterOp.Copy, -1, depth);
  }

  keep(source: number): number {
    return (source & this.keepSlope) ^ this.keepBase;
  }

  flip(source: number): number {
    return (source & this.flipSlope) ^ this.flipBase;
  }
}
