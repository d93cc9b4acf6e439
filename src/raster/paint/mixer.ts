import { RasterOp } from '../styles.js';
import { depthMask } from '../surface.js';

/** The protocol's table of a GC's functions, from Clear to Set. */
const RASTER_OPS: readonly ((source: number, target: number) => number)[] = [
  () => 0,
  (source, target) => source & target,
  (source, target) => source & ~target,
  (source) => source,
  (source, target) => ~source & target,
  (_, target) => target,
  (source, target) => source ^ target,
  (source, target) => source | target,
  (source, target) => ~source & ~target,
  (source, target) => ~source ^ target,
  (_, target) => ~target,
  (source, target) => source | ~target,
  (source) => ~source,
  (source, target) => ~source | target,
  (source, target) => ~source | ~target,
  () => -1,
];

/** The bits of `set` where `selector` has a 1, and those of `clear` elsewhere. */
function choose(selector: number, set: number, clear: number): number {
  return clear ^ (selector & (set ^ clear));
}

/** A raster op under a plane mask: for each plane, the result of the four pairs of a source bit and a target bit. */
export class Mixer {
  /** The target becomes the source. */
  readonly copies: boolean;
  private readonly neither: number;
  private readonly sourceAlone: number;
  private readonly targetAlone: number;
  private readonly both: number;

  constructor(rasterOp: number, planeMask: number, depth: number) {
    const ones = depthMask(depth);
    const planes = planeMask & ones;
    const op = RASTER_OPS[rasterOp];
    this.neither = choose(planes, op(0, 0), 0);
    this.sourceAlone = choose(planes, op(ones, 0), 0);
    this.targetAlone = choose(planes, op(0, ones), ones);
    this.both = choose(planes, op(ones, ones), ones);
    this.copies = rasterOp === RasterOp.Copy && planes === ones;
  }

  static copy(depth: number): Mixer {
    return new Mixer(RasterOp.Copy, -1, depth);
  }

  mix(source: number, target: number): number {
    return choose(target, choose(source, this.both, this.targetAlone), choose(source, this.sourceAlone, this.neither));
  }

  /** The planes in which the target matters. For one source, `mix` is `(target & keep) ^ flip`. */
  keep(source: number): number {
    return this.mix(source, 0) ^ this.mix(source, -1);
  }

  /** What a target of 0 becomes. */
  flip(source: number): number {
    return this.mix(source, 0);
  }
}
