import type { Glyph } from '../glyph.js';

/** A larger glyph is painted in spans. */
const MAX_DOTTED_AREA = 48 * 48;

/** A glyph made ready for painting: its box around the pen, and where its set bits lie. */
export class Stamp {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly advance: number;
  private stride = 0;
  private offsets: number[] = [];

  constructor(private readonly glyph: Glyph) {
    this.left = glyph.leftBearing | 0;
    this.top = -glyph.ascent | 0;
    this.right = glyph.rightBearing | 0;
    this.bottom = glyph.descent | 0;
    this.advance = glyph.width | 0;
  }

  get isSmall(): boolean {
    return (this.right - this.left) * (this.bottom - this.top) <= MAX_DOTTED_AREA;
  }

  /** (x, y) counts from the pen, and lies in the box. */
  hasInk(x: number, y: number): boolean {
    const column = x - this.left;
    const rowBytes = (this.right - this.left + 7) >> 3;
    return ((this.glyph.bits[(y - this.top) * rowBytes + (column >> 3)] << (column & 7)) & 0x80) !== 0;
  }

  /** How far each set bit lies from the pen, in the pixels of a surface of this width. */
  offsetsFor(stride: number): readonly number[] {
    if (stride !== this.stride) {
      this.stride = stride;
      this.offsets = [];
      for (let y = this.top; y < this.bottom; y++) {
        for (let x = this.left; x < this.right; x++) if (this.hasInk(x, y)) this.offsets.push((y * stride + x) | 0);
      }
    }
    return this.offsets;
  }
}
