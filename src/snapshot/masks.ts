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

/** Masks that were given for many pictures. A widget need not show in each, but a name that never shows is a typo. */
export class SharedMasks {
  private readonly absent = new Map<string, Layout | undefined>();

  /** `showed` gains the names that were found. */
  constructor(private readonly showed: Set<string>) {}

  /** The options without the masks of widgets that this picture lacks. */
  showing(options: CompareOptions, layout: Layout | undefined): CompareOptions {
    const mask = options.mask?.filter((area) => {
      if (typeof area !== 'string') return true;
      const shows = findPlaced(walkLayout(layout), area).length > 0;
      if (shows) this.showed.add(area);
      else this.absent.set(area, layout);
      return shows;
    });
    return { ...options, mask };
  }

  checkAllShowed(): void {
    for (const [name, layout] of this.absent) if (!this.showed.has(name)) maskRects([name], [layout]);
  }
}
