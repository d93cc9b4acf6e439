import { type Surface, wrap } from '../surface.js';
import { moveBox, paintBox } from './boxes.js';
import type { Mixer } from './mixer.js';

/** A fill style bound to a surface. Boxes are in the surface's coordinates, already clipped, and never empty. */
export interface Brush {
  box(x1: number, y1: number, x2: number, y2: number): void;
}

/** A tile or stipple, and where its corner lies on the surface. */
export interface Pattern {
  readonly picture: Surface;
  readonly x: number;
  readonly y: number;
}

/** A smaller box is quicker painted than copied together. */
const LARGE_BOX = 256;

export class SolidBrush implements Brush {
  readonly keep: number;
  readonly flip: number;

  constructor(
    private readonly surface: Surface,
    mixer: Mixer,
    pixel: number,
  ) {
    this.keep = mixer.keep(pixel);
    this.flip = mixer.flip(pixel);
  }

  box(x1: number, y1: number, x2: number, y2: number): void {
    paintBox(this.surface, y1 * this.surface.width + x1, x2 - x1, y2 - y1, this.keep, this.flip);
  }
}

abstract class PatternBrush implements Brush {
  constructor(
    protected readonly surface: Surface,
    protected readonly pattern: Pattern,
    /** The result does not depend on what was there. */
    private readonly covers: boolean,
  ) {}

  /** A pattern that covers is painted once, then doubled across and down. */
  box(x1: number, y1: number, x2: number, y2: number): void {
    const { surface } = this;
    const width = x2 - x1;
    const height = y2 - y1;
    if (!this.covers || width * height < LARGE_BOX) {
      this.paint(x1, y1, x2, y2);
      return;
    }
    const columns = Math.min(this.pattern.picture.width, width);
    const rows = Math.min(this.pattern.picture.height, height);
    const start = y1 * surface.width + x1;
    this.paint(x1, y1, x1 + columns, y1 + rows);
    for (let done = columns; done < width; done *= 2)
      moveBox(surface, start, start + done, Math.min(done, width - done), rows);
    for (let done = rows; done < height; done *= 2)
      moveBox(surface, start, start + done * surface.width, width, Math.min(done, height - done));
  }

  protected abstract paint(x1: number, y1: number, x2: number, y2: number): void;
}

export class TileBrush extends PatternBrush {
  constructor(
    surface: Surface,
    private readonly mixer: Mixer,
    tile: Pattern,
  ) {
    super(surface, tile, mixer.copies);
  }

  protected paint(x1: number, y1: number, x2: number, y2: number): void {
    const { pixels, width: stride } = this.surface;
    const { pixels: tile, width, height } = this.pattern.picture;
    const { mixer } = this;
    const firstColumn = wrap(x1 - this.pattern.x, width);
    for (let y = y1; y < y2; y++) {
      const row = wrap(y - this.pattern.y, height) * width;
      const end = y * stride + x2;
      for (let i = y * stride + x1, column = firstColumn; i < end; i++) {
        pixels[i] = mixer.mix(tile[row + column] | 0, pixels[i] | 0);
        if (++column === width) column = 0;
      }
    }
  }
}

export class StippleBrush extends PatternBrush {
  private readonly keepOff: number;
  private readonly flipOff: number;
  // What a set bit changes in the two above.
  private readonly keepChange: number;
  private readonly flipChange: number;

  /** Without a background, the stipple's clear bits leave the target alone. */
  constructor(surface: Surface, mixer: Mixer, stipple: Pattern, foreground: number, background: number | undefined) {
    super(surface, stipple, mixer.copies && background !== undefined);
    this.keepOff = background === undefined ? -1 : mixer.keep(background);
    this.flipOff = background === undefined ? 0 : mixer.flip(background);
    this.keepChange = this.keepOff ^ mixer.keep(foreground);
    this.flipChange = this.flipOff ^ mixer.flip(foreground);
  }

  protected paint(x1: number, y1: number, x2: number, y2: number): void {
    const { pixels, width: stride } = this.surface;
    const { pixels: bits, width, height } = this.pattern.picture;
    const { keepOff, flipOff, keepChange, flipChange } = this;
    const firstColumn = wrap(x1 - this.pattern.x, width);
    for (let y = y1; y < y2; y++) {
      const row = wrap(y - this.pattern.y, height) * width;
      const end = y * stride + x2;
      for (let i = y * stride + x1, column = firstColumn; i < end; i++) {
        const on = -bits[row + column] | 0;
        pixels[i] = (pixels[i] & (keepOff ^ (keepChange & on))) ^ flipOff ^ (flipChange & on);
        if (++column === width) column = 0;
      }
    }
  }
}
