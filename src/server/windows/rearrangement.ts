import { Region } from '../../raster/region.js';
import { copyRegion } from '../../raster/region-paint.js';
import type { Rect } from '../../support/geometry.js';
import { childrenShowingIn, shareOf, uncovered, visibleInside } from './clipping.js';
import { expose, paintBorder } from './exposure.js';
import { reportVisibility } from './visibility.js';
import type { Window } from './window.js';

/** What shows of a window within some area of the screen. */
export interface Share {
  /** Border and inferiors included. */
  readonly outer: Region;
  /** Inferiors included. */
  readonly inside: Region;
  readonly own: Region;
}

/** The pixels that are still right in a window's own area and in its border. */
export interface Kept {
  readonly own: Region;
  readonly border: Region;
}

/** Cutting children out of a region one by one is quadratic, so it stops at this many rectangles. */
const MAX_RECTS_TO_CUT_FROM = 64;

/** Hands `inside` out among the children, highest first, and returns what is left for the window itself. */
function divide(window: Window, inside: Region, give: (child: Window, outer: Region) => void): Region {
  if (inside.isEmpty || window.stack.size === 0) return inside;
  const children = childrenShowingIn(window, inside.extents);
  let left = inside;
  let next = 0;
  for (; next < children.length && !left.isEmpty && left.boxes.length <= 4 * MAX_RECTS_TO_CUT_FROM; next++) {
    const outline = children[next].outerRegion();
    give(children[next], left.intersect(outline));
    left = left.subtract(outline);
  }
  if (left.isEmpty) return left;
  const rest = children.slice(next);
  for (const child of rest) give(child, shareOf(child, window, left));
  return uncovered(left, rest);
}

/** Each window that shows within `area` of the parent's inside: parents first, and higher siblings first. */
function survey(parent: Window, area: Region): Map<Window, Share> {
  const shares = new Map<Window, Share>();
  const pending: [Window, Region][] = area.isEmpty ? [] : [[parent, area]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [window, outer] = next;
    const inside = window === parent ? outer : outer.intersect(window.innerRegion());
    const given: [Window, Region][] = [];
    const own = divide(window, inside, (child, share) => {
      if (!share.isEmpty) given.push([child, share]);
    });
    shares.set(window, { outer, inside, own });
    for (const entry of given.reverse()) pending.push(entry);
  }
  return shares;
}

/**
 * One change among a window's children. Make it before the change, with the boxes that the change can touch, and
 * finish it afterwards. It compares who shows in those boxes before and after, so its cost does not depend on
 * windows elsewhere.
 */
export class Rearrangement {
  private readonly area: Region;
  private readonly old: Map<Window, Share>;
  private current: Map<Window, Share> | undefined;

  constructor(
    private readonly parent: Window,
    boxes: readonly Rect[],
  ) {
    this.area = parent.shows ? visibleInside(parent).intersect(Region.fromRects(boxes)) : Region.EMPTY;
    this.old = survey(parent, this.area);
  }

  before(window: Window): Share {
    return this.old.get(window) ?? NOTHING;
  }

  /** Only to be asked once the change has been made. */
  after(window: Window): Share {
    return this.surveyAgain().get(window) ?? NOTHING;
  }

  /** Moves pixels on the screen. `target` is where they land. */
  carry(target: Region, dx: number, dy: number): void {
    if (target.isEmpty || (dx === 0 && dy === 0)) return;
    copyRegion(this.parent.surface, this.parent.surface, target, dx, dy);
  }

  /**
   * Reports visibility, then paints and exposes what has come into view. `subjects` are the windows that moved or
   * became viewable, and `kept` says what survives in them; other windows keep what they showed before.
   */
  finish(subjects: readonly Window[] = [], kept?: ReadonlyMap<Window, Kept>): void {
    const current = this.surveyAgain();
    reportVisibility([...subjects, ...this.old.keys(), ...current.keys()]);
    for (const [window, now] of current) {
      const salvaged = kept?.get(window);
      const before = this.before(window);
      if (window.hasBorder && window !== this.parent) {
        paintBorder(window, now.outer.subtract(salvaged?.border ?? before.outer.subtract(before.inside)));
      }
      expose(window, now.own.subtract(salvaged?.own ?? before.own));
    }
  }

  private surveyAgain(): Map<Window, Share> {
    if (!this.current) {
      this.current = survey(this.parent, this.area);
      for (const shares of [this.old, this.current]) {
        for (const window of shares.keys()) {
          if (window === this.parent) window.knownOwn = undefined;
          else window.forgetClips();
        }
      }
    }
    return this.current;
  }
}

const NOTHING: Share = { outer: Region.EMPTY, inside: Region.EMPTY, own: Region.EMPTY };
