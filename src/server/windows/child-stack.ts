import type { Rect } from '../../support/geometry.js';
import type { Window } from './window.js';
import { overlapsInParent, WindowGrid } from './window-grid.js';

/** Up to this many children, looking at each is quicker than keeping a grid. */
const MAX_UNINDEXED = 32;

/** A window's children in stacking order. Adding, removing and finding by place do not slow down as they grow. */
export class ChildStack {
  top: Window | undefined;
  bottom: Window | undefined;
  size = 0;
  private list: Window[] | undefined;
  private grid: WindowGrid | undefined;

  /** Bottom first. A later change leaves the returned array as it is. */
  get all(): readonly Window[] {
    if (!this.list) {
      this.list = [];
      for (let child = this.bottom; child; child = child.above) this.list.push(child);
    }
    return this.list;
  }

  /** Puts `child` just above `below`, or at the bottom. */
  insert(child: Window, below: Window | undefined): void {
    const above = below ? below.above : this.bottom;
    this.link(below, child);
    this.link(child, above);
    this.size++;
    if (below && above) {
      child.rank = (below.rank + above.rank) / 2;
      if (child.rank === below.rank || child.rank === above.rank) this.renumber();
    } else {
      child.rank = below ? below.rank + 1 : (above?.rank ?? 0) - 1;
    }
    this.update(child);
  }

  remove(child: Window): void {
    this.link(child.below, child.above);
    child.above = child.below = undefined;
    this.size--;
    this.grid?.remove(child);
  }

  /** To be called when a child has been mapped, unmapped, moved or resized. */
  update(child: Window): void {
    this.grid?.remove(child);
    if (child.mapped) this.grid?.add(child);
  }

  /** The mapped children whose outer boxes meet `area`, which is relative to the parent's origin. Highest first. */
  mappedIn(area: Rect): Window[] {
    if (this.size > MAX_UNINDEXED) {
      this.grid ??= new WindowGrid(this.all.filter((child) => child.mapped));
      return this.grid.find(area).sort((a, b) => b.rank - a.rank);
    }
    const found: Window[] = [];
    for (let child = this.top; child; child = child.below) {
      if (child.mapped && overlapsInParent(child, area)) found.push(child);
    }
    return found;
  }

  private link(below: Window | undefined, above: Window | undefined): void {
    if (below) below.above = above;
    else this.bottom = above;
    if (above) above.below = below;
    else this.top = below;
    this.list = undefined;
  }

  private renumber(): void {
    let rank = 0;
    for (let child = this.bottom; child; child = child.above) child.rank = rank++;
  }
}
