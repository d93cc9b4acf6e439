// What shows of each window, in screen coordinates. It is worked out on demand and kept until a change nearby.

import { Region } from '../../raster/region.js';
import type { Rect } from '../../support/geometry.js';
import { Unclaimed } from './unclaimed.js';
import type { Window } from './window.js';

const MAX_RECTS_TO_CUT_FROM = 64;
const FEW_WINDOWS = 8;

/** The children of `parent` that hide what lies under them and meet this part of the screen, highest first. */
export function childrenShowingIn(parent: Window, area: Rect): Window[] {
  const { width, height } = area;
  const inParent = { x: area.x - parent.originX, y: area.y - parent.originY, width, height };
  return parent.stack.mappedIn(inParent).filter((child) => !child.isInputOnly);
}

/**
 * The part of `region` that none of the windows covers. `give` gets each one's part of it, if they come highest first.
 * Cutting many windows out of a region one by one is quadratic, so that stops when the region has grown intricate.
 */
export function uncovered(
  region: Region,
  windows: readonly Window[],
  give?: (window: Window, share: Region) => void,
): Region {
  let left = region;
  let next = 0;
  for (; next < windows.length && !left.isEmpty; next++) {
    if (left.boxes.length > 4 * MAX_RECTS_TO_CUT_FROM && windows.length - next > FEW_WINDOWS) break;
    const outline = windows[next].outerRegion();
    give?.(windows[next], left.intersect(outline));
    left = left.subtract(outline);
  }
  if (left.isEmpty || next === windows.length) return left;
  const unclaimed = new Unclaimed(left);
  for (const window of windows.slice(next)) {
    if (give) give(window, unclaimed.claim(window.outerRegion()));
    else unclaimed.remove(window.outerRegion());
  }
  return unclaimed.rest;
}

/** The part of `area`, which shows of the parent's inside, that the window takes. */
export function shareOf(window: Window, parent: Window, area: Region): Region {
  let outline = area.intersect(window.outerRegion());
  // In a pile of windows the next one up hides it, and the others need no look.
  if (window.above?.shows) outline = outline.subtract(window.above.outerRegion());
  if (outline.isEmpty) return outline;
  const higher = childrenShowingIn(parent, outline.extents).filter((sibling) => sibling.rank > window.rank);
  return uncovered(outline, higher);
}

/** The part of `region` that lies inside the window and its ancestors in the same layer, whatever covers them. */
export function confinedTo(window: Window | undefined, region: Region): Region {
  let left = region;
  for (let next = window; next && !left.isEmpty; next = next.layer ? undefined : next.parent) {
    left = left.intersect(next.innerRegion());
  }
  return left;
}

/** All of a window that lies on the screen, which is what it has of a surface that is its own. */
export function wholeOutline(window: Window): Region {
  return window.outerRegion().intersect(Region.rect(0, 0, window.surface.width, window.surface.height));
}

/** Border and inferiors included. Like the two below, it ignores whatever covers the layer that the window is in. */
export function visibleOuter(window: Window): Region {
  if (!window.shows) return Region.EMPTY;
  if (window.knownOuter) return window.knownOuter;
  const unknown: Window[] = [];
  for (let next: Window | undefined = window; next && !next.knownOuter; next = next.parent) unknown.push(next);
  let outer = Region.EMPTY;
  for (const next of unknown.reverse()) {
    const { parent } = next;
    outer = parent && !next.layer ? shareOf(next, parent, visibleInside(parent)) : wholeOutline(next);
    next.knownOuter = outer;
  }
  return outer;
}

/** Inferiors included. */
export function visibleInside(window: Window): Region {
  window.knownInside ??= visibleOuter(window).intersect(window.innerRegion());
  return window.knownInside;
}

/** Without border or inferiors. */
export function visibleOwn(window: Window): Region {
  if (!window.knownOwn) {
    const inside = visibleInside(window);
    window.knownOwn = inside.isEmpty ? inside : uncovered(inside, childrenShowingIn(window, inside.extents));
  }
  return window.knownOwn;
}
