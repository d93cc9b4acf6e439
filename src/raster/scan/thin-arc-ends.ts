// Which pixels of a thin ellipse belong to an arc of it.
import { type Arc, counterclockwise } from './arc.js';
import { cosine, QUARTER_TURN, sine } from './trigonometry.js';

const EIGHTH_TURN = QUARTER_TURN / 2;
const ALL_QUADRANTS = 15;

/** Where the walk down a quarter ellipse meets an end of the arc: at a column in its flat half, else at a row. */
interface End {
  readonly angle: number;
  readonly quadrant: number;
  readonly isColumn: boolean;
  readonly place: number;
  /** Whether the walk enters the arc here. */
  readonly enters: boolean;
}

/** From this step of the walk on, the quadrants in the mask are drawn. Step -1 is an even width's top pixel. */
export interface Stretch {
  readonly from: number;
  readonly mask: number;
}

function rowAt({ height }: Arc, angle: number): number {
  return (height >> 1) - Math.trunc(Math.abs(sine(angle) * (height / 2)));
}

function locate(arc: Arc, angle: number, isStart: boolean): End {
  const { width, height } = arc;
  const quadrant = Math.floor(angle / QUARTER_TURN);
  const isColumn = height === 0 || (width > 0 && ((Math.floor(angle / EIGHTH_TURN) + 1) & 2) !== 0);
  const place = isColumn ? Math.trunc(Math.abs(cosine(angle) * ((width + 1) / 2))) : rowAt(arc, angle);
  return { angle, quadrant, isColumn, place, enters: isStart === ((quadrant & 1) === 1) };
}

/** The order in which Xvfb expects to meet two ends. On small ellipses the walk may meet them the other way round. */
function compare(a: End, b: End): number {
  return Number(b.isColumn) - Number(a.isColumn) || a.place - b.place;
}

/** The first step from `from` on that meets an end, or the number of steps. */
function stepAt(quarter: Int32Array, end: End, from: number): number {
  let step = from;
  while (2 * step < quarter.length && quarter[2 * step + (end.isColumn ? 0 : 1)] !== end.place) step++;
  return step;
}

/** The step at which dashes start: the last one in the column or row of the counterclockwise start. */
export function startStep(arc: Arc, quarter: Int32Array): number {
  const start = locate(arc, counterclockwise(arc).from, true);
  let step = stepAt(quarter, start, 0);
  while (quarter[2 * step + (start.isColumn ? 2 : 3)] === start.place) step++;
  return step;
}

function isNearDiagonal({ angle }: End): boolean {
  return angle % EIGHTH_TURN < 64 || angle % EIGHTH_TURN > EIGHTH_TURN - 64;
}

/** Splits the walk where the set of quadrants changes. Both ends of an arc are drawn. */
export function stretches(arc: Arc, quarter: Int32Array): Stretch[] {
  const { from, to } = counterclockwise(arc);
  const start = locate(arc, from, true);
  const end = locate(arc, to, false);
  const wraps = arc.sweep !== 0 && to <= from;
  const upToEnd = (2 << end.quadrant) - 1;
  const fromStart = ALL_QUADRANTS & -(1 << start.quadrant);
  const touched = wraps ? upToEnd | fromStart : upToEnd & fromStart;
  const isGap = wraps && start.quadrant === end.quadrant;

  /** The quadrants drawn once the walk has passed one end, or none. */
  const maskAfter = (passed: End | undefined): number => {
    const isPassed = (other: End): boolean =>
      passed !== undefined && (compare(other, passed) || Number(passed.enters) - Number(other.enters)) <= 0;
    if (isGap) return passed && !passed.enters && compare(start, end) !== 0 ? touched ^ (1 << start.quadrant) : touched;
    let mask = touched;
    for (const other of [start, end]) if (isPassed(other) !== other.enters) mask &= ~(1 << other.quadrant);
    return mask;
  };

  const masks = new Map([start, end].map((each) => [each, maskAfter(each)]));
  // Near a diagonal, an end known by its column and one known by its row can be the same pixel.
  if (from !== 0 && start.isColumn !== end.isColumn && isNearDiagonal(start) && isNearDiagonal(end)) {
    const [byColumn, byRow] = start.isColumn ? [start, end] : [end, start];
    if (rowAt(arc, byColumn.angle) === byRow.place) masks.set(byColumn, maskAfter(byRow));
  }

  const result: Stretch[] = [{ from: -1, mask: maskAfter(undefined) }];
  const steps = quarter.length >> 1;
  const inOrder = compare(end, start) < 0 ? [end, start] : [start, end];
  for (const enters of [false, true]) {
    let next = -1;
    for (const each of inOrder) {
      if (each.enters !== enters) continue;
      const step = next < 0 && each.place === 0 ? -1 : stepAt(quarter, each, Math.max(next, 0));
      next = step + 1;
      if (step < steps) result.push({ from: enters ? step : next, mask: masks.get(each) ?? 0 });
    }
  }
  return result.sort((a, b) => a.from - b.from);
}
