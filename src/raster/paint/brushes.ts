import { type Surface, wrap } from '../surface.js';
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

/** From this many pixels on, a call of the engine's own fill or copy is quicker than a loop. */
export const LONG_ROW = 48;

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
    const { keep, flip } = this;
    const { pixels, width: stride } = this.surface;
    const width = x2 - x1;
    const stop = y2 * stride;
    for (let start = y1 * stride + x1; start < stop; start += stride) {
      const end = start + width;
      if (keep !== 0) for (let i = start; i < end; i++) pixels[i] = (pixels[i] & keep) ^ flip;
      else if (width < LONG_ROW) for (let i = start; i < end; i++) pixels[i] = flip;
      else pixels.fill(flip, start, end);
    }
  }
}

export class TileBrush implements Brush {
  constructor(
    private readonly surface: Surface,
    private readonly mixer: Mixer,
    private readonly tile: Pattern,
  ) {}

  box(x1: number, y1: number, x2: number, y2: number): void {
    const { pixels, width: stride } = this.surface;
    const { pixels: tile, width, height } = this.tile.picture;
    const { keepSlope, keepBase, flipSlope, flipBase } = this.mixer;
    const firstColumn = wrap(x1 - this.tile.x, width);
    for (let y = y1; y < y2; y++) {
      const row = wrap(y - this.tile.y, height) * width;
      const end = y * stride + x2;
      for (let i = y * stride + x1, column = firstColumn; i < end; i++) {
        const source = tile[row + column];
        pixels[i] = (pixels[i] & ((source & keepSlope) ^ keepBase)) ^ (source & flipSlope) ^ flipBase;
        if (++column === width) column = 0;
      }
    }
  }
}

export class StippleBrush implements Brush {
  private readonly keepOff: number;
  private readonly flipOff: number;
  // What a set bit changes in the two above.
  private readonly keepChange: number;
  private readonly flipChange: number;

  /** Without a background, the stipple's clear bits leave the target alone. */
  constructor(
    private readonly surface: Surface,
    mixer: Mixer,
    private readonly stipple: Pattern,
    foreground: number,
    background: number | undefined,
  ) {
    this.keepOff = background === undefined ? -1 : mixer.keep(background);
    this.flipOff = background === undefined ? 0 : mixer.flip(background);
    this.keepChange = this.keepOff ^ mixer.keep(foreground);
    this.flipChange = this.flipOff ^ mixer.flip(foreground);
  }

  box(x1: number, y1: number, x2: number, y2: number): void {
    const { pixels, width: stride } = this.surface;
    const { pixels: bits, width, height } = this.stipple.picture;
    const { keepOff, flipOff, keepChange, flipChange } = this;
    const firstColumn = wrap(x1 - this.stipple.x, width);
    for (let y = y1; y < y2; y++) {
      const row = wrap(y - this.stipple.y, height) * width;
      const end = y * stride + x2;
      for (let i = y * stride + x1, column = firstColumn; i < end; i++) {
        const on = -bits[row + column] | 0;
        pixels[i] = (pixels[i] & (keepOff ^ (keepChange & on))) ^ flipOff ^ (flipChange & on);
        if (++column === width) column = 0;
      }
    }
  }
}
