import type { Coordinates } from '../spans.js';
import { FULL_TURN, withinTurn } from './trigonometry.js';

/** An arc of the ellipse in a box. Angles are in 64ths of a degree, counterclockwise from three o'clock. */
export interface Arc {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly start: number;
  /** At most a full turn, either way. */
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
      sweep: Math.max(-FULL_TURN, Math.min(FULL_TURN, numbers[i + 5])),
    });
  }
  return arcs;
}

/** An arc's ends in counterclockwise order, each within one turn. */
export function counterclockwise({ start, sweep }: Arc): { from: number; to: number } {
  return { from: withinTurn(start + Math.min(sweep, 0)), to: withinTurn(start + Math.max(sweep, 0)) };
}

export function isWhole({ sweep }: Arc): boolean {
  return Math.abs(sweep) === FULL_TURN;
}
