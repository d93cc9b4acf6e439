import type { KitName } from '../../screen/kit-names.js';
import type { Size } from '../../support/geometry.js';
import { InputError } from '../../support/input-error.js';
import type { Placed } from '../document/values.js';
import type { SceneFile } from './scene-file.js';

const MAX_CELLS = 10_000;

/** What one combination of a matrix changes, and the words that tell it from the others. */
export interface Variation {
  readonly labels: readonly string[];
  readonly kit?: KitName;
  readonly resources?: Placed<string>;
  readonly size?: Size;
  readonly screen?: Partial<Size> & { readonly depth?: number };
  readonly depth?: number;
}

export function variations(matrix: SceneFile['matrix']): Variation[] {
  const { kit = [], resources = {}, size = [], screen = [], depth = [] } = matrix?.value ?? {};
  const axes: Variation[][] = [
    kit.map((value) => ({ labels: [value], kit: value })),
    Object.entries(resources).map(([label, value]) => ({ labels: [label], resources: value })),
    size.map((value) => ({ labels: [spell(value)], size: value as Size })),
    screen.map((value) => ({ labels: [`screen${spell(value)}`], screen: value })),
    depth.map((value) => ({ labels: [`depth${value}`], depth: value })),
  ].filter((axis) => axis.length > 0);
  if (axes.reduce((count, axis) => count * axis.length, 1) > MAX_CELLS) {
    throw new InputError('the matrix has more than 10,000 combinations', matrix?.place);
  }
  return axes.reduce<Variation[]>(
    (cells, axis) =>
      cells.flatMap((cell) => axis.map((next) => ({ ...cell, ...next, labels: [...cell.labels, ...next.labels] }))),
    [{ labels: [] }],
  );
}

function spell({ width, height, depth }: NonNullable<Variation['screen']>): string {
  return [width, height, depth].filter((value) => value !== undefined).join('x');
}
