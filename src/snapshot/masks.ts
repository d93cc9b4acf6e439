import type { Layout } from '../formats/layout.js';
import type { Rect } from '../support/geometry.js';
import { didYouMean, InputError } from '../support/input-error.js';
import { findPlaced, walkLayout } from './layout/walk.js';
import type { CompareOptions } from './options.js';
import { quoted } from './wording.js';

/** The rectangles to leave out. A widget is masked both where it was and where it is. */
export function maskRects(mask: CompareOptions['mask'], layouts: readonly (Layout | undefined)[]): Rect[] {
  if (!mask?.length) return [];
  const all = layouts.flatMap(walkLayout);
  return mask.flatMap((area) => {
    if (typeof area !== 'string') return area;
    const found = findPlaced(all, area);
    if (found.length > 0) return found.map(({ node }) => node);
    const names = all.flatMap(({ node, path }) => [node.name, path]);
    const hint = all.length > 0 ? didYouMean(area, names) : '; these pictures carry no layout, so mask a rectangle';
    throw new InputError(`the mask ${quoted(area)} names no widget in the picture${hint}`);
  });
}
