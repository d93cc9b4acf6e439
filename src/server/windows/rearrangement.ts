import { Region } from '../../raster/region.js';
import { copyRegion } from '../../raster/region-paint.js';
import type { Rect } from '../../support/geometry.js';
import { childrenShowingIn, uncovered, visibleInside, wholeOutline } from './clipping.js';
import { expose, hasAnchoredBorder, paintBorder } from './exposure.js';
import { inheritPixels } from './layers.js';
import { inTreeOrder, reportVisibility } from './visibility.js';
import type { Window } from './window.js';

/** What shows of a window within some area of the screen. */
interface Share {
  /** Border and inferiors included. */
  readonly outer: Region;
  /** Inferiors included. */
  readonly inside: Region;
  readonly own: Region;
  /** Where the window's origin was. */
  readonly x: number;
  readonly y: number;
}

/** The pixels that are still right in a window's own area and in its border. */
interface Kept {
  readonly own: Region;
  readonly border: Region;
}

/** Hands `inside` out among the children, highest first, and returns what is left for the window itself. */
function divide(window: Window, inside: Region, give: (child: Window, outer: Region) => void): Region {
  if (inside.isEmpty || window.stack.size === 0) return inside;
  return uncovered(inside, childrenShowingIn(window, inside.extents), give);
}

/**
 * Adds each window that shows within `area` of `top`'s surface: parents first, and higher siblings first.
 * It does not look into layers.
 */
function survey(shares: Map<Window, Share>, top: Window, area: Region): void {
  const pending: [Window, Region][] = area.isEmpty ? [] : [[top, area]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [window, outer] = next;
    const inside = outer.intersect(window.innerRegion());
    const given: [Window, Region][] = [];
    const own = divide(window, inside, (child, share) => {
      if (!share.isEmpty && !child.layer) given.push([child, share]);
    });
    shares.set(window, { outer, inside, own, x: window.originX, y: window.originY });
    for (const entry of given.reverse()) pending.push(entry);
  }
}

/**
 * One change to some of a window's children, the subjects. Make it before the change, with the boxes that the change
 * can touch, and finish it afterwards. It compares who shows in those boxes before and after, so its cost does not
 * depend on windows elsewhere.
 */
export class Rearrangement {
  private readonly area: Region;
  private readonly old: Map<Window, Share>;
  private readonly oldLayers: readonly Window[];
  private current: Map<Window, Share> | undefined;
  /** For the windows that have moved, what survives in them. The others keep what they showed before. */
  private readonly kept = new Map<Window, Kept>();

  constructor(
    private readonly parent: Window,
    private readonly subjects: readonly Window[],
    boxes: readonly Rect[],
  ) {
    this.area = parent.shows ? visibleInside(parent).intersect(Region.fromRects(boxes)) : Region.EMPTY;
    parent.server.layers.present(parent, this.area);
    this.oldLayers = this.layersInSubjects();
    this.old = this.surveyAll(this.oldLayers);
  }

  before(window: Window): Share {
    return this.old.get(window) ?? NOTHING;
  }

  /** Only to be asked once the change has been made. */
  after(window: Window): Share {
    return this.surveyAgain().get(window) ?? NOTHING;
  }

  /** The windows that show in the boxes, once the change has been made. */
  touched(): Iterable<Window> {
    return this.surveyAgain().keys();
  }

  /** Moves pixels on a window's surface. `target` is where they land. */
  carry({ surface }: Window, target: Region, dx: number, dy: number): void {
    if (!target.isEmpty && (dx !== 0 || dy !== 0)) copyRegion(surface, surface, target, dx, dy);
  }

  keep(window: Window, kept: Kept): void {
    this.kept.set(window, kept);
  }

  /** For a window that has kept its size: it takes along all that showed of it. */
  carryWhole(window: Window): void {
    const before = this.before(window);
    const dx = window.originX - before.x;
    const dy = window.originY - before.y;
    const target = before.outer.translate(dx, dy).intersect(this.after(window).outer);
    this.carry(window, target, dx, dy);
    for (const inferior of window.subtree((child) => child.shows && !child.layer)) {
      const isStale = hasAnchoredBorder(inferior) && (dx !== 0 || dy !== 0);
      this.keep(inferior, { own: target, border: isStale ? Region.EMPTY : target });
    }
  }

  /** Reports visibility, for `others` too, then paints and exposes what has come into view. */
  finish(others: readonly Window[] = []): void {
    const { parent, kept } = this;
    const { layers } = parent.server;
    const current = this.surveyAgain();
    const layered = this.layersInSubjects();
    for (const window of layered) this.prepareLayer(window);
    if (layered.length === 0) this.rememberClips(current);
    reportVisibility([...others, ...kept.keys(), ...this.old.keys(), ...current.keys()]);
    for (const window of layered.length > 0 ? [...current.keys()].sort(inTreeOrder) : current.keys()) {
      const now = this.after(window);
      const before = this.before(window);
      if (window.hasBorder) {
        paintBorder(window, now.outer.subtract(kept.get(window)?.border ?? before.outer.subtract(before.inside)));
      }
      expose(window, now.own.subtract(kept.get(window)?.own ?? before.own));
    }
    layers.present(parent, this.area, true);
  }

  /** The share of a window that lies wholly in the area is its clip, which would cost a search of its siblings. */
  private rememberClips(shares: ReadonlyMap<Window, Share>): void {
    for (const [window, { outer, inside, own }] of shares) {
      const { x, y, width, height } = window.outerRect;
      if (window === this.parent || !this.area.holdsBox(x, y, x + width, y + height)) continue;
      window.knownOuter = outer;
      window.knownInside = inside;
      window.knownOwn = own;
    }
  }

  /** A layer moves with its window, and what is new in it starts as a copy of what lies behind. */
  private prepareLayer(window: Window): void {
    const { outer } = this.after(window);
    if (!this.oldLayers.includes(window)) inheritPixels(window, outer);
    else if (!this.subjects.includes(window)) this.carryWhole(window);
  }

  private layersInSubjects(): Window[] {
    const layered = this.parent.server.layers.within(this.parent);
    return layered.filter((window) =>
      this.subjects.some((subject) => window === subject || window.isInferiorOf(subject)),
    );
  }

  private surveyAll(layered: readonly Window[]): Map<Window, Share> {
    const shares = new Map<Window, Share>();
    survey(shares, this.parent, this.area);
    for (const window of layered) survey(shares, window, wholeOutline(window));
    return shares;
  }

  private surveyAgain(): Map<Window, Share> {
    if (!this.current) {
      this.current = this.surveyAll(this.layersInSubjects());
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

const NOTHING: Share = { outer: Region.EMPTY, inside: Region.EMPTY, own: Region.EMPTY, x: 0, y: 0 };
