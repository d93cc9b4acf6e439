import type { Font } from '../../formats/font.js';
import { Stamp } from '../../raster/paint/stamp.js';

/** What one font draws for each code, made on first use. */
export class Typecase {
  /** By row and then by column; null where the font draws nothing. */
  private readonly rows: (Stamp | null | undefined)[][] = new Array(256);

  constructor(readonly font: Font) {}

  stamp(code: number): Stamp | null {
    const known = this.rows[code >> 8]?.[code & 0xff];
    return known === undefined ? this.make(code) : known;
  }

  private make(code: number): Stamp | null {
    const glyph = this.font.shown(code);
    this.rows[code >> 8] ??= new Array(256);
    const stamp = glyph ? new Stamp(glyph) : null;
    this.rows[code >> 8][code & 0xff] = stamp;
    return stamp;
  }
}

/** A server's typecases. */
export class Typecases {
  private readonly byFont = new WeakMap<Font, Typecase>();

  of(font: Font): Typecase {
    let typecase = this.byFont.get(font);
    if (!typecase) {
      typecase = new Typecase(font);
      this.byFont.set(font, typecase);
    }
    return typecase;
  }
}
