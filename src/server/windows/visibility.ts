import { EventMask } from '../constants.js';
import { visibleOuter } from './clipping.js';
import type { Window } from './window.js';

const Visibility = { Unobscured: 0, PartiallyObscured: 1, FullyObscured: 2 } as const;

/** Undefined for a window that does not show. */
export function visibilityOf(window: Window): number | undefined {
  if (!window.shows) return undefined;
  const visible = visibleOuter(window);
  if (visible.isEmpty) return Visibility.FullyObscured;
  return visible.equals(window.outerRegion()) ? Visibility.Unobscured : Visibility.PartiallyObscured;
}

/** Parents come first, and higher siblings first. */
function inTreeOrder(first: Window, second: Window): number {
  let a = first;
  let b = second;
  while (a.parent && a.level > b.level) a = a.parent;
  while (b.parent && b.level > a.level) b = b.parent;
  if (a === b) return first.level - second.level;
  while (a.parent && b.parent && a.parent !== b.parent) {
    a = a.parent;
    b = b.parent;
  }
  return b.rank - a.rank;
}

/** Sends VisibilityNotify for each of these windows whose state has changed. */
export function reportVisibility(candidates: readonly Window[]): void {
  const watched = candidates.filter((window) => window.allEventMasks & EventMask.VisibilityChange);
  for (const window of watched.sort(inTreeOrder)) {
    const state = visibilityOf(window);
    if (state === window.visibility) continue;
    window.visibility = state;
    if (state !== undefined) {
      window.deliver(EventMask.VisibilityChange, { type: 'VisibilityNotify', window: window.id, state });
    }
  }
}
