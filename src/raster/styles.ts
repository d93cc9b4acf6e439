// The drawing settings, with the protocol's values.

export const RasterOp = {
  Clear: 0,
  And: 1,
  AndReverse: 2,
  Copy: 3,
  AndInverted: 4,
  Noop: 5,
  Xor: 6,
  Or: 7,
  Nor: 8,
  Equiv: 9,
  Invert: 10,
  OrReverse: 11,
  CopyInverted: 12,
  OrInverted: 13,
  Nand: 14,
  Set: 15,
} as const;

export const LineStyle = { Solid: 0, OnOffDash: 1, DoubleDash: 2 } as const;

export const CapStyle = { NotLast: 0, Butt: 1, Round: 2, Projecting: 3 } as const;

export const JoinStyle = { Miter: 0, Round: 1, Bevel: 2 } as const;

export const FillStyle = { Solid: 0, Tiled: 1, Stippled: 2, OpaqueStippled: 3 } as const;

export const FillRule = { EvenOdd: 0, Winding: 1 } as const;

export const ArcMode = { Chord: 0, PieSlice: 1 } as const;
