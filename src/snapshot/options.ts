import type { Rect } from '../support/geometry.js';
import { InputError } from '../support/input-error.js';

/** What a comparison may forgive. With none of these it is exact, alpha included. */
export interface CompareOptions {
  /** How many pixels may differ. */
  readonly maxPixels?: number;
  /** What share of the pixels may differ, from 0 to 1. With `maxPixels` too, both must hold. */
  readonly maxRatio?: number;
  /** pixelmatch's colour threshold, from 0 to 1: a pixel that is this close counts as the same. */
  readonly threshold?: number;
  /** Areas to leave out: rectangles in the picture's pixels, or widgets by name or path. */
  readonly mask?: readonly (Rect | string)[];
}

/** Callers may be untyped, and a tolerance that is not a number would forgive everything or nothing. */
export function checkCompareOptions({ maxPixels, maxRatio, threshold, mask }: CompareOptions): void {
  if (maxPixels !== undefined && !(Number.isInteger(maxPixels) && maxPixels >= 0)) {
    throw new InputError(`maxPixels must be a whole number from 0 up, not ${maxPixels}`);
  }
  for (const [name, value] of Object.entries({ maxRatio, threshold })) {
    if (value !== undefined && !(typeof value === 'number' && value >= 0 && value <= 1)) {
      throw new InputError(`${name} must be a number from 0 to 1, not ${value}`);
    }
  }
  if (mask !== undefined && !(Array.isArray(mask) && mask.every(isMask))) {
    throw new InputError('mask must be a list of widget names and { x, y, width, height } in whole pixels');
  }
}

function isMask(mask: Rect | string): boolean {
  return typeof mask === 'string' || [mask?.x, mask?.y, mask?.width, mask?.height].every(Number.isInteger);
}

/** `specific` wins over `general`, and their masks add up. */
export function mergeCompareOptions(general: CompareOptions, specific: CompareOptions): CompareOptions {
  return {
    maxPixels: specific.maxPixels ?? general.maxPixels,
    maxRatio: specific.maxRatio ?? general.maxRatio,
    threshold: specific.threshold ?? general.threshold,
    mask: [...(general.mask ?? []), ...(specific.mask ?? [])],
  };
}
