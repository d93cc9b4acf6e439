import type { Region } from '../region.js';
import type { LineSink, Slope } from '../spans.js';
import type { Surface } from '../surface.js';
import { paintBox } from './boxes.js';
import { type Brush, SolidBrush } from './brushes.js';
import type { Stamp } from './stamp.js';

/** Where drawing lands: a drawable's place on its surface, and the pixels of the surface that may change. */
export interface Canvas {
  readonly surface: Surface;
  readonly originX: number;
  readonly originY: number;
  readonly clip: Region;
}

/** Clips spans, boxes, points and glyphs, and hands what is left to a brush. */
export class Painter implements LineSink {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  private readonly surface: Surface;
  readonly originX: number;
  readonly originY: number;
  private readonly clip: Region;
  /** The brush is solid and the clip is one rectangle. */
  private readonly isPlain: boolean;
  /** The index of the drawable's (0, 0) in the surface's pixels. */
  private readonly origin: number;
  private readonly keep: number;
  private readonly flip: number;
  private readonly isSolid: boolean;

  constructor(
    { surface, originX, originY, clip }: Canvas,
    private readonly brush: Brush,
  ) {
    this.surface = surface;
    this.originX = originX;
    this.originY = originY;
    this.clip = clip;
    this.left = clip.left - originX;
    this.top = clip.top - originY;
    this.right = clip.right - originX;
    this.bottom = clip.bottom - originY;
    this.origin = (originY * surface.width + originX) | 0;
    this.isSolid = brush instanceof SolidBrush;
    this.isPlain = this.isSolid && clip.isRect;
    this.keep = brush instanceof SolidBrush ? brush.keep : 0;
    this.flip = brush instanceof SolidBrush ? brush.flip : 0;
  }

  span(y: number, x1: number, x2: number): void {
    if (y < this.top || y >= this.bottom) return;
    const left = Math.max(x1, this.left) | 0;
    const right = Math.min(x2, this.right) | 0;
    if (x1 < this.right && x2 > this.left && left < right) this.paint(left, y | 0, right, (y + 1) | 0);
  }

  box(x1: number, y1: number, x2: number, y2: number): void {
    const left = Math.max(x1, this.left);
    const top = Math.max(y1, this.top);
    const right = Math.min(x2, this.right);
    const bottom = Math.min(y2, this.bottom);
    if (left < right && top < bottom) this.paint(left | 0, top | 0, right | 0, bottom | 0);
  }

  points(coordinates: Int32Array, count: number, dx = 0, dy = 0): void {
    const end = count * 2;
    if (!this.isPlain) {
      for (let i = 0; i < end; i += 2) this.span(coordinates[i + 1] + dy, coordinates[i] + dx, coordinates[i] + dx + 1);
      return;
    }
    const { keep, flip } = this;
    const { pixels, width: stride } = this.surface;
    // Counted from the clip's corner and without a sign, a coordinate is inside after one comparison.
    const corner = (this.origin + Math.imul(this.top, stride) + this.left) | 0;
    const [moveX, moveY] = [(dx - this.left) | 0, (dy - this.top) | 0];
    const [width, height] = [(this.right - this.left) >>> 0, (this.bottom - this.top) >>> 0];
    for (let i = 0; i < end; i = (i + 2) | 0) {
      const x = (coordinates[i] + moveX) | 0;
      const y = (coordinates[i | 1] + moveY) | 0;
      if (x >>> 0 >= width || y >>> 0 >= height) continue;
      const at = (corner + Math.imul(y, stride) + x) | 0;
      pixels[at] = keep === 0 ? flip : (pixels[at] & keep) ^ flip;
    }
  }

  walk(x: number, y: number, count: number, slope: Slope): void {
    const { stepX, stepY, sideX, sideY, gain, whole } = slope;
    const sideSteps = Math.floor((slope.error + (count - 1) * gain) / whole) + 1;
    const endX = x + (count - 1) * stepX + sideSteps * sideX;
    const endY = y + (count - 1) * stepY + sideSteps * sideY;
    if (
      !this.isSolid ||
      !this.holds(Math.min(x, endX), Math.min(y, endY), Math.max(x, endX) + 1, Math.max(y, endY) + 1)
    ) {
      this.walkClipped(x, y, count, slope);
      return;
    }
    const { keep, flip } = this;
    const { pixels, width: stride } = this.surface;
    const step = (Math.imul(stepY, stride) + stepX) | 0;
    const side = (Math.imul(sideY, stride) + sideX) | 0;
    let at = (this.origin + Math.imul(y, stride) + x) | 0;
    for (let left = count | 0, error = slope.error | 0; left > 0; left = (left - 1) | 0) {
      pixels[at] = keep === 0 ? flip : (pixels[at] & keep) ^ flip;
      error = (error + gain) | 0;
      // All ones on a side step. A branch here would be mispredicted on most slopes.
      const carry = ~(error >> 31);
      at = (at + step + (side & carry)) | 0;
      error = (error - (whole & carry)) | 0;
    }
  }

  /** Paints a glyph with the pen at x on baseline y. */
  stamp(stamp: Stamp, x: number, y: number): void {
    if (
      !this.isSolid ||
      !stamp.isSmall ||
      !this.holds(x + stamp.left, y + stamp.top, x + stamp.right, y + stamp.bottom)
    ) {
      this.stampSpans(stamp, x, y);
      return;
    }
    const { keep, flip } = this;
    const { pixels, width: stride } = this.surface;
    const pen = (this.origin + Math.imul(y, stride) + x) | 0;
    const offsets = stamp.offsetsFor(stride);
    for (let i = 0; i < offsets.length; i++) {
      const at = (pen + offsets[i]) | 0;
      pixels[at] = keep === 0 ? flip : (pixels[at] & keep) ^ flip;
    }
  }

  private holds(x1: number, y1: number, x2: number, y2: number): boolean {
    if (x1 < this.left || y1 < this.top || x2 > this.right || y2 > this.bottom) return false;
    const { originX, originY } = this;
    return this.isPlain || this.clip.holdsBox(x1 + originX, y1 + originY, x2 + originX, y2 + originY);
  }

  private walkClipped(x: number, y: number, count: number, slope: Slope): void {
    for (let step = 0, sideSteps = 0, error = slope.error; step < count; step++) {
      const column = x + step * slope.stepX + sideSteps * slope.sideX;
      this.span(y + step * slope.stepY + sideSteps * slope.sideY, column, column + 1);
      error += slope.gain;
      if (error < 0) continue;
      sideSteps++;
      error -= slope.whole;
    }
  }

  private stampSpans(stamp: Stamp, x: number, y: number): void {
    const left = Math.max(stamp.left, this.left - x);
    const right = Math.min(stamp.right, this.right - x);
    for (
      let row = Math.max(stamp.top, this.top - y);
      row < Math.min(stamp.bottom, this.bottom - y) && left < right;
      row++
    ) {
      for (let column = left; column < right; column++) {
        const start = column;
        while (column < right && stamp.hasInk(column, row)) column++;
        if (start < column) this.span(y + row, x + start, x + column);
      }
    }
  }

  /** The box lies within the clip's extents. */
  private paint(left: number, top: number, right: number, bottom: number): void {
    const { surface, originX, originY } = this;
    if (this.isPlain)
      paintBox(
        surface,
        (this.origin + Math.imul(top, surface.width) + left) | 0,
        right - left,
        bottom - top,
        this.keep,
        this.flip,
      );
    else this.cutBox(left + originX, top + originY, right + originX, bottom + originY);
  }

  private cutBox(left: number, top: number, right: number, bottom: number): void {
    const { boxes } = this.clip;
    for (let i = this.clip.firstBoxBelow(top); i < boxes.length && boxes[i + 1] < bottom; i += 4) {
      const x1 = Math.max(left, boxes[i]);
      const x2 = Math.min(right, boxes[i + 2]);
      if (x1 < x2) this.brush.box(x1, Math.max(top, boxes[i + 1]), x2, Math.min(bottom, boxes[i + 3]));
    }
  }
}
