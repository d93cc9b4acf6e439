import { Region } from '../../raster/region.js';
import type { Surface } from '../../raster/surface.js';
import type { Client } from '../client.js';
import { Drawable } from '../drawable.js';
import type { ErrorKind } from '../errors.js';

/** Off-screen pixels. Whatever uses a pixmap keeps the object, so the pixels outlive the id. */
export class Pixmap extends Drawable {
  static override readonly missing: ErrorKind = 'Pixmap';

  readonly depth: number;
  readonly width: number;
  readonly height: number;
  readonly originX = 0;
  readonly originY = 0;
  private readonly bounds: Region;
  private holders = 1;

  constructor(
    readonly id: number,
    readonly surface: Surface,
    /** The client that was charged for the pixels. */
    private readonly payer?: Client,
  ) {
    super();
    this.depth = surface.depth;
    this.width = surface.width;
    this.height = surface.height;
    this.bounds = Region.rect(0, 0, surface.width, surface.height);
  }

  clip(): Region {
    return this.bounds;
  }

  /** Keeps the pixels on their client's account until one more `release`. */
  hold(): void {
    this.holders++;
  }

  release(): void {
    if (--this.holders === 0) this.payer?.refund(this.surface.pixels.byteLength);
  }
}
