// Xvfb treats a window that a move passes by, and leaves unobscured, as if it had moved too: it paints the anchored
// borders in it again. That shows where something was drawn over them.
import type { Rect } from '../../support/geometry.js';
import { hasAnchoredBorder, paintBorder } from './exposure.js';
import type { Rearrangement } from './rearrangement.js';
import { Visibility, visibilityOf } from './visibility.js';
import type { Window } from './window.js';

/** Where a window was before it moved. */
interface Place {
  readonly box: Rect;
  readonly below: Window | undefined;
}

/** The box around a window's outline. One that is shaped to nothing still has a place: its origin. */
export function outlineBox(window: Window): Rect {
  const outline = window.outerRegion();
  return outline.isEmpty ? { x: window.originX, y: window.originY, width: 0, height: 0 } : outline.extents;
}

function reachesInto(box: Rect, window: Window): boolean {
  const { left, top, right, bottom } = window.outerRegion();
  return box.x < right && left < box.x + box.width && box.y < bottom && top < box.y + box.height;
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
  const meets = (box: Rect): boolean => line.every((window) => reachesInto(box, window));
  const wasBelow = former.below !== undefined && sibling.rank <= former.below.rank;
  return (wasBelow && meets(former.box)) || ((wasBelow || sibling.rank < moved.rank) && meets(outlineBox(moved)));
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
