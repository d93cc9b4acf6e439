import type { Coordinates } from '../spans.js';

/** An arc of the ellipse in a box. Angles are in 64ths of a degree, counterclockwise from three o'clock. */
export interface Arc {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly start: number;
  readonly sweep: number;
}

export function readArcs(numbers: Coordinates): Arc[] {
  const arcs: Arc[] = [];
  for (let i = 0; i + 5 < numbers.length; i += 6) {
    arcs.push({
      x: numbers[i],
      y: numbers[i + 1],
      width: numbers[i + 2] & 0xffff,
      height: numbers[i + 3] & 0xffff,
      start: numbers[i + 4],
      sweep: numbers[i + 5],
    });
  }
  return arcs;
}
