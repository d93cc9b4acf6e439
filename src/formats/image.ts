import type { Layout } from './layout.js';
import { encodePng } from './png-encode.js';

/** A picture: red, green, blue and alpha bytes, row by row. */
export class Image {
  constructor(
    readonly width: number,
    readonly height: number,
    readonly data: Uint8Array = new Uint8Array(width * height * 4),
    readonly layout?: Layout,
  ) {}

  /** The bytes of a PNG file, the same on every platform. */
  toPng(): Uint8Array {
    return encodePng(this);
  }
}
