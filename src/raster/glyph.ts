export interface GlyphMetrics {
  readonly leftBearing: number;
  readonly rightBearing: number;
  /** How far the pen advances. */
  readonly width: number;
  readonly ascent: number;
  readonly descent: number;
  readonly attributes: number;
}

/**
 * One character's picture: `rightBearing - leftBearing` columns by `ascent + descent` rows. Each row is padded to
 * whole bytes, and the leftmost pixel is the highest bit.
 */
export interface Glyph extends GlyphMetrics {
  readonly bits: Uint8Array;
}
