import type { Glyph, GlyphMetrics } from '../raster/glyph.js';

export const MAX_FONT_PROPERTIES = 4096;

export interface FontProperty {
  readonly name: string;
  /** Text becomes an atom in replies. */
  readonly value: string | number;
}

/** What is known of a font without its glyphs. A character's code is `row * 256 + column`. */
export interface FontInfo {
  readonly ascent: number;
  readonly descent: number;
  readonly minBounds: GlyphMetrics;
  readonly maxBounds: GlyphMetrics;
  readonly firstRow: number;
  readonly lastRow: number;
  readonly firstColumn: number;
  readonly lastColumn: number;
  readonly defaultChar: number;
  /** 0 is left to right, 1 is right to left. */
  readonly drawDirection: number;
  readonly allCharsExist: boolean;
  readonly properties: readonly FontProperty[];
}

/** Where a font's characters come from. Nothing is decoded before it is asked for. */
export interface GlyphSource {
  /** The position of a code's glyph, or -1. The code lies within the font's rows and columns. */
  indexOf(code: number): number;
  /** What clients are told, which may be tighter than the box of the picture. */
  metrics(index: number): GlyphMetrics;
  glyph(index: number): Glyph;
}

export interface TextExtents {
  readonly ascent: number;
  readonly descent: number;
  readonly width: number;
  readonly left: number;
  readonly right: number;
}

export const NO_METRICS: GlyphMetrics = {
  leftBearing: 0,
  rightBearing: 0,
  width: 0,
  ascent: 0,
  descent: 0,
  attributes: 0,
};

/** The protocol marks a character that does not exist with metrics that are all 0. */
export function isBlank({ leftBearing, rightBearing, width, ascent, descent }: GlyphMetrics): boolean {
  return (leftBearing | rightBearing | width | ascent | descent) === 0;
}

/** A core font. It never changes, so servers may share one. */
export class Font implements FontInfo {
  readonly ascent!: number;
  readonly descent!: number;
  readonly minBounds!: GlyphMetrics;
  readonly maxBounds!: GlyphMetrics;
  readonly firstRow!: number;
  readonly lastRow!: number;
  readonly firstColumn!: number;
  readonly lastColumn!: number;
  readonly defaultChar!: number;
  readonly drawDirection!: number;
  readonly allCharsExist!: boolean;
  readonly properties!: readonly FontProperty[];
  private readonly glyphs = new Map<number, Glyph | null>();
  private readonly measures = new Map<number, GlyphMetrics | null>();

  constructor(
    readonly name: string,
    info: FontInfo,
    private readonly source: GlyphSource,
  ) {
    Object.assign(this, info);
  }

  property(name: string): string | number | undefined {
    return this.properties.find((property) => property.name === name)?.value;
  }

  has(code: number): boolean {
    return this.indexOf(code) >= 0;
  }

  glyph(code: number): Glyph | undefined {
    let glyph = this.glyphs.get(code);
    if (glyph === undefined) {
      const index = this.indexOf(code);
      glyph = index < 0 ? null : this.source.glyph(index);
      this.glyphs.set(code, glyph);
    }
    return glyph ?? undefined;
  }

  /** What is drawn for a code: its own glyph, or else the default character's. */
  shown(code: number): Glyph | undefined {
    return this.glyph(code) ?? this.glyph(this.defaultChar);
  }

  /** A character's metrics as QueryFont reports them. */
  metrics(code: number): GlyphMetrics | undefined {
    const index = this.indexOf(code);
    return index < 0 ? undefined : this.source.metrics(index);
  }

  /** As QueryTextExtents and Xlib's XTextExtents measure. */
  textExtents(codes: ArrayLike<number>): TextExtents {
    let [ascent, descent, width, left, right] = [0, 0, 0, 0, 0];
    let isFirst = true;
    for (let i = 0; i < codes.length; i++) {
      const metrics = this.measure(codes[i]) ?? this.measure(this.defaultChar);
      if (!metrics) continue;
      ascent = isFirst ? metrics.ascent : Math.max(ascent, metrics.ascent);
      descent = isFirst ? metrics.descent : Math.max(descent, metrics.descent);
      left = isFirst ? metrics.leftBearing : Math.min(left, width + metrics.leftBearing);
      right = isFirst ? metrics.rightBearing : Math.max(right, width + metrics.rightBearing);
      width += metrics.width;
      isFirst = false;
    }
    return { ascent, descent, width, left, right };
  }

  private measure(code: number): GlyphMetrics | null {
    let metrics = this.measures.get(code);
    if (metrics === undefined) {
      const found = this.metrics(code);
      metrics = found && !isBlank(found) ? found : null;
      this.measures.set(code, metrics);
    }
    return metrics;
  }

  private indexOf(code: number): number {
    const row = code >> 8;
    const column = code & 0xff;
    const isInside =
      row >= this.firstRow && row <= this.lastRow && column >= this.firstColumn && column <= this.lastColumn;
    return isInside ? this.source.indexOf(code) : -1;
  }
}
