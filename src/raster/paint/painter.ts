import type { Glyph } from '../glyph.js';
import type { Region } from '../region.js';
import type { SpanSink } from '../spans.js';
import type { Surface } from '../surface.js';
import { type Brush, SolidBrush } from './brushes.js';

/** Where drawing lands: a drawable's place on its surface, and the pixels of the surface that may change. */
export interface Canvas {
  readonly surface: Surface;
  readonly originX: number;
  readonly originY: number;
  readonly clip: Region;
}

/** Clips spans, boxes, points and glyphs, and hands what is left to a brush. */
export class Painter implements SpanSink {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  private readonly surface: Surface;
  private readonly originX: number;
  private readonly originY: number;
  private readonly clip: Region;
  private readonly clipIsRect: boolean;
  private readonly solid: SolidBrush | undefined;

  constructor(
    { surface, originX, originY, clip }: Canvas,
    private readonly brush: Brush,
  ) {
    this.surface = surface;
    this.originX = originX;
    this.originY = originY;
    this.clip = clip;
    this.clipIsRect = clip.isRect;
    this.left = clip.left - originX;
    this.top = clip.top - originY;
    this.right = clip.right - originX;
    this.bottom = clip.bottom - originY;
    this.solid = brush instanceof SolidBrush ? brush : undefined;
  }

  span(y: number, x1: number, x2: number): void {
    this.box(x1, y, x2, y + 1);
  }

  box(x1: number, y1: number, x2: number, y2: number): void {
    const left = Math.max(x1, this.left);
    const top = Math.max(y1, this.top);
    const right = Math.min(x2, this.right);
    const bottom = Math.min(y2, this.bottom);
    if (!(left < right && top < bottom)) return;
    const { originX, originY } = this;
    if (this.clipIsRect)
      this.brush.box((left + originX) | 0, (top + originY) | 0, (right + originX) | 0, (bottom + originY) | 0);
    else this.cutBox((left + originX) | 0, (top + originY) | 0, (right + originX) | 0, (bottom + originY) | 0);
  }

  points(coordinates: Int32Array, count: number): void {
    const end = count * 2;
    if (!this.solid || !this.clipIsRect) {
      for (let i = 0; i < end; i += 2) this.span(coordinates[i + 1], coordinates[i], coordinates[i] + 1);
      return;
    }
    const { left, top, right, bottom } = this;
    const { pixels, width: stride } = this.surface;
    const { keep, flip } = this.solid;
    const origin = this.originY * stride + this.originX;
    for (let i = 0; i < end; i += 2) {
      const x = coordinates[i];
      const y = coordinates[i + 1];
      if (x < left || x >= right || y < top || y >= bottom) continue;
      const at = origin + y * stride + x;
      pixels[at] = keep === 0 ? flip : (pixels[at] & keep) ^ flip;
    }
  }

  /** Paints a glyph's set bits, with the pen at x on baseline y. */
  glyph({ bits, leftBearing, rightBearing, ascent, descent }: Glyph, x: number, y: number): void {
    const left = x + leftBearing;
    const right = x + rightBearing;
    if (left >= this.right || right <= this.left) return;
    const rowBytes = (right - left + 7) >> 3;
    const top = y - ascent;
    for (let row = Math.max(top, this.top); row < Math.min(y + descent, this.bottom); row++) {
      const start = (row - top) * rowBytes;
      let runStart = left;
      for (let column = left; column < right; column++) {
        if ((bits[start + ((column - left) >> 3)] << ((column - left) & 7)) & 0x80) continue;
        if (runStart < column) this.span(row, runStart, column);
        runStart = column + 1;
      }
      if (runStart < right) this.span(row, runStart, right);
    }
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
