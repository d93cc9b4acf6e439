// RENDER's compositing operators. Each is `source × Fa + target × Fb`, or one of PDF's blend modes.

export const Operator = {
  Clear: 0,
  Src: 1,
  Dst: 2,
  Over: 3,
  OverReverse: 4,
  In: 5,
  InReverse: 6,
  Out: 7,
  OutReverse: 8,
  Atop: 9,
  AtopReverse: 10,
  Xor: 11,
  Add: 12,
  Saturate: 13,
  /** Add one of Clear to Xor. */
  Disjoint: 0x10,
  Conjoint: 0x20,
  Multiply: 0x30,
  Screen: 0x31,
  Overlay: 0x32,
  Darken: 0x33,
  Lighten: 0x34,
  ColorDodge: 0x35,
  ColorBurn: 0x36,
  HardLight: 0x37,
  SoftLight: 0x38,
  Difference: 0x39,
  Exclusion: 0x3a,
  Hue: 0x3b,
  Saturation: 0x3c,
  Color: 0x3d,
  Luminosity: 0x3e,
} as const;

/** How much of one operand shows: none, all, its part inside the other operand, or its part outside. */
export const Share = { None: 0, All: 1, Inside: 2, Outside: 3 } as const;

const { None, All, Inside, Outside } = Share;

/** The source's and the target's share, for Clear to Add. */
export const SHARES: readonly (readonly [number, number])[] = [
  [None, None],
  [All, None],
  [None, All],
  [All, Outside],
  [Outside, All],
  [Inside, None],
  [None, Inside],
  [Outside, None],
  [None, Outside],
  [Inside, Outside],
  [Outside, Inside],
  [Outside, Outside],
  [All, All],
];

export function isOperator(op: number): boolean {
  if (op >= Operator.Multiply) return op <= Operator.Luminosity;
  return (op & 0xf) <= (op < Operator.Disjoint ? Operator.Saturate : Operator.Xor);
}

/** Clear, Src and Dst are the same whether disjoint, conjoint or plain, but only the plain ones work in bytes. */
export function plainest(op: number): number {
  return op < Operator.Multiply && (op & 0xf) <= Operator.Dst ? op & 0xf : op;
}

const FOR_OPAQUE_SOURCE = SHARES.map(([source, target]) => {
  const settled = target === Inside ? All : target === Outside ? None : target;
  return SHARES.findIndex((shares) => shares[0] === source && shares[1] === settled);
});

/** What Clear to Add come to when the source is opaque. */
export function forOpaqueSource(op: number): number {
  return op > Operator.Add ? op : FOR_OPAQUE_SOURCE[op];
}

/** Operators that divide work in floats, and the rest in bytes unless a format is wide. */
export function divides(op: number): boolean {
  if (op < Operator.Multiply) return op >= Operator.Saturate;
  return op >= Operator.Hue || op === Operator.ColorDodge || op === Operator.ColorBurn || op === Operator.SoftLight;
}

/** Whether X.Org confines a shape's work to its bounds, a transparent source being known to change nothing. */
export function isBounded(op: number): boolean {
  return op <= Operator.Add && (SHARES[op][1] === All || SHARES[op][1] === Outside);
}
