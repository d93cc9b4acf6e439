// Xvfb treats a window that a move passes by, and leaves unobscured, as if it had moved too: it paints the anchored
// borders in it again. That shows where something was drawn over them.
import { intersectRects, type Rect } from '../../support/geometry.js';
import { hasAnchoredBorder, paintBorder } from './exposure.js';
import type { Rearrangement } from './rearrangement.js';
import { Visibility, visibilityOf } from './visibility.js';
import type { Window } from './window.js';

/** Where a window was before it moved. */
interface Place {
  readonly box: Rect;
  readonly below: Window | undefined;
}

/** The window and its ancestors, up to the one that is a child of `parent`. */
function lineage(window: Window, parent: Window | undefined): Window[] {
  const windows: Window[] = [];
  for (let next: Window | undefined = window; next && next !== parent; next = next.parent) windows.push(next);
  return windows;
}

function isPassedBy(moved: Window, former: Place, line: readonly Window[]): boolean {
  const sibling = line[line.length - 1];
  if (sibling === moved) return true;
  const meets = (box: Rect): boolean => line.every((window) => intersectRects(window.outerRegion().extents, box));
  const wasBelow = former.below !== undefined && sibling.rank <= former.below.rank;
  return (
    (wasBelow && meets(former.box)) || ((wasBelow || sibling.rank < moved.rank) && meets(moved.outerRegion().extents))
  );
}

export function repaintAnchoredBorders(moved: Window, former: Place, change: Rearrangement): void {
  const staysUnobscured = (window: Window): boolean =>
    change.before(window).outer.equals(change.after(window).outer) && visibilityOf(window) === Visibility.Unobscured;
  for (const window of change.touched()) {
    if (window === moved.parent || !window.hasBorder || !hasAnchoredBorder(window)) continue;
    const line = lineage(window, moved.parent);
    if (isPassedBy(moved, former, line) && line.some(staysUnobscured)) paintBorder(window);
  }
}
