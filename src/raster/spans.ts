import type { Region } from './region.js';

/**
 * Where shapes go: the one joint between geometry (scan/) and pixels (paint/). Coordinates are the drawable's own.
 * The sink clips, so a shape may send spans outside the bounds; they are there to let it skip what cannot show.
 * A pixel sent twice is painted twice.
 */
export interface SpanSink {
  readonly left: number;
  readonly top: number;
  /** Exclusive, as is `bottom`. */
  readonly right: number;
  readonly bottom: number;
  /** Paints x1 ≤ x < x2 on row y. */
  span(y: number, x1: number, x2: number): void;
  /** Paints x1 ≤ x < x2 on rows y1 ≤ y < y2. */
  box(x1: number, y1: number, x2: number, y2: number): void;
  /** Paints the first `count` points of x, y pairs, moved by (dx, dy): the cheap way for thin arcs. */
  points(coordinates: Int32Array, count: number, dx?: number, dy?: number): void;
}

export interface LineSink extends SpanSink {
  /** Where the drawable is on its surface, since X.Org counts far spans in 16 bits from there. */
  readonly originX: number;
  readonly originY: number;
  /** Paints `count` pixels from (x, y) on: the cheap way for thin lines. */
  walk(x: number, y: number, count: number, slope: Slope): void;
}

/**
 * How a thin line goes from pixel to pixel. Each step moves by (stepX, stepY) and adds `gain` to `error`, which is
 * negative. When that reaches 0, the step also moves by (sideX, sideY), and `whole` is taken off. All are integers.
 */
export interface Slope {
  readonly stepX: number;
  readonly stepY: number;
  readonly sideX: number;
  readonly sideY: number;
  readonly error: number;
  readonly gain: number;
  readonly whole: number;
}

/** A GC's line settings, with the protocol's values, and where its dashes go. */
export interface Pen {
  readonly width: number;
  readonly lineStyle: number;
  readonly capStyle: number;
  readonly joinStyle: number;
  /** Of even length: an odd list has been doubled. */
  readonly dashes: Uint8Array;
  readonly dashOffset: number;
  /** The GC's raster op, since X merges overlapping parts of a wide shape for some ops only. */
  readonly rasterOp: number;
  /**
   * The clip in the drawable's coordinates, if the fill is solid and a pixel takes whole bytes. X.Org then has
   * shortcuts for thin shapes, which differ in a few pixels.
   */
  readonly plainClip: Region | undefined;
  /** Solid lines and even dashes. */
  readonly even: LineSink;
  /** Odd dashes, under DoubleDash only. It is `even` itself when the fill style paints both alike. */
  readonly odd: LineSink | undefined;
}

/** Flat 16-bit coordinates as a request carries them: 2 numbers a point, 4 a segment or rectangle, 6 an arc. */
export type Coordinates = ArrayLike<number>;
