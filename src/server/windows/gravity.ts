// What a change of size does to a window's pixels and to its children.

import { Region } from '../../raster/region.js';
import type { Point, Rect } from '../../support/geometry.js';
import { Gravity } from '../constants.js';
import { confinedTo } from './clipping.js';
import { markUnmapped } from './mapping.js';
import type { Rearrangement } from './rearrangement.js';
import type { Geometry, Window } from './window.js';

/** How far a window's origin has moved on the screen, and how much it has grown. */
export interface Growth {
  readonly dx: number;
  readonly dy: number;
  readonly dWidth: number;
  readonly dHeight: number;
}

export function growthBetween(old: Geometry, next: Geometry): Growth {
  const dBorder = next.borderWidth - old.borderWidth;
  return {
    dx: next.x - old.x + dBorder,
    dy: next.y - old.y + dBorder,
    dWidth: next.width - old.width,
    dHeight: next.height - old.height,
  };
}

/** How far something of this gravity moves within the window. */
export function shiftWithin(gravity: number, { dx, dy, dWidth, dHeight }: Growth): Point {
  if (gravity === Gravity.Static) return { x: -dx, y: -dy };
  if (gravity === Gravity.Unmap) return { x: 0, y: 0 };
  const column = (gravity - Gravity.NorthWest) % 3;
  const row = Math.floor((gravity - Gravity.NorthWest) / 3);
  return { x: Math.trunc((dWidth * column) / 2), y: Math.trunc((dHeight * row) / 2) };
}

function toInt16(value: number): number {
  return (value << 16) >> 16;
}

/** Moves or unmaps each child as its window gravity asks, highest first. */
export function gravitateChildren(window: Window, growth: Growth): void {
  const children = window.children.toReversed();
  for (const child of children) {
    if (child.winGravity === Gravity.Unmap && child.mapped && window.shows) markUnmapped(child, true);
  }
  for (const child of children) {
    const shift = shiftWithin(child.winGravity, growth);
    if (shift.x === 0 && shift.y === 0) continue;
    const x = toInt16(child.x + shift.x);
    const y = toInt16(child.y + shift.y);
    child.place({ ...child.geometry, x, y });
    child.announce({ type: 'GravityNotify', window: child.id, subject: child.id, x, y });
  }
}

/** How far something of this gravity moves on the screen. */
function shiftOnScreen(gravity: number, growth: Growth): Point {
  const { x, y } = shiftWithin(gravity, growth);
  return { x: growth.dx + x, y: growth.dy + y };
}

/** For each gravity that children have, the old pixels of those children that may travel. */
function childPixelsToCarry(window: Window, growth: Growth, change: Rearrangement): Map<number, Region> {
  const inside = confinedTo(window, window.innerRegion());
  const sources = new Map<number, Region>();
  for (const gravity of new Set(window.children.map((child) => child.winGravity))) {
    if (gravity === Gravity.Unmap) continue;
    const group = window.children.filter((child) => child.winGravity === gravity);
    const shown = Region.fromRects(group.flatMap((child) => change.before(child).outer.rects()));
    const { x, y } = shiftOnScreen(gravity, growth);
    sources.set(gravity, window.hasBorder ? shown.intersect(inside.translate(-x, -y)) : shown);
  }
  return sources;
}

/** The window's own old pixels that will land in it, and not on those of a child that has yet to travel. */
function ownPixelsToCarry(window: Window, growth: Growth, change: Rearrangement, sources: Map<number, Region>): Region {
  // In a window with a border, X.Org tries the landing with the greatest gravity of any child, mapped or not.
  const tried = window.hasBorder && sources.size > 0 ? Math.max(...sources.keys()) : window.bitGravity;
  const { x, y } = shiftOnScreen(tried, growth);
  let room = change.after(window).own;
  for (const [gravity, source] of sources) if (gravity > window.bitGravity) room = room.subtract(source);
  return change.before(window).own.intersect(room.translate(-x, -y));
}

/** The intersection of an intricate region and a small one, without a walk through all of the first. */
function partIn(large: Region, small: Region): Region {
  const { boxes } = large;
  const near: Rect[] = [];
  for (let i = large.firstBoxBelow(small.top); i < boxes.length && boxes[i + 1] < small.bottom; i += 4) {
    if (boxes[i] >= small.right || boxes[i + 2] <= small.left) continue;
    near.push({ x: boxes[i], y: boxes[i + 1], width: boxes[i + 2] - boxes[i], height: boxes[i + 3] - boxes[i + 1] });
  }
  return Region.fromRects(near).intersect(small);
}

/**
 * Carries the pixels of a resized window and its children to their new places, and says what each has kept.
 * Pixels travel in groups, by rising gravity. A group loses what an earlier one has overwritten, and never
 * overwrites what an earlier one has delivered.
 */
export function carryByGravity(window: Window, growth: Growth, change: Rearrangement): void {
  const now = change.after(window);
  const sources = childPixelsToCarry(window, growth, change);
  let delivered = Region.EMPTY;
  let own = Region.EMPTY;
  for (let gravity: number = Gravity.NorthWest; gravity <= Gravity.Static; gravity++) {
    let source = sources.get(gravity) ?? Region.EMPTY;
    if (gravity === window.bitGravity) source = source.union(ownPixelsToCarry(window, growth, change, sources));
    const { x, y } = shiftOnScreen(gravity, growth);
    const target = source.subtract(delivered).translate(x, y).subtract(delivered);
    change.carry(window, target.intersect(now.outer), x, y);
    delivered = delivered.union(target);
    if (gravity === window.bitGravity) own = target;
    for (const child of window.children) {
      if (child.winGravity !== gravity || !child.shows) continue;
      const valid = partIn(target, change.after(child).outer);
      // Xvfb paints every border in a layer again when that is resized, if it has a border itself.
      const kept = { own: valid, border: window.layer && window.borderWidth > 0 ? Region.EMPTY : valid };
      for (const inferior of child.subtree((next) => next.shows)) change.keep(inferior, kept);
    }
  }
  const before = change.before(window);
  const tileMoved = typeof window.border !== 'number' && (growth.dx !== 0 || growth.dy !== 0);
  change.keep(window, { own, border: tileMoved || window.layer ? Region.EMPTY : before.outer.subtract(before.inside) });
}
