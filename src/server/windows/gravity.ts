// What a change of size does to a window's pixels and to its children.

import { Region } from '../../raster/region.js';
import type { Point } from '../../support/geometry.js';
import { Gravity } from '../constants.js';
import { markUnmapped } from './mapping.js';
import type { Kept, Rearrangement } from './rearrangement.js';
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
  for (const child of window.children.toReversed()) {
    if (child.winGravity === Gravity.Unmap && child.mapped) markUnmapped(child, true);
    const shift = shiftWithin(child.winGravity, growth);
    if (shift.x === 0 && shift.y === 0) continue;
    const x = toInt16(child.x + shift.x);
    const y = toInt16(child.y + shift.y);
    child.place({ ...child.geometry, x, y });
    child.announce({ type: 'GravityNotify', window: child.id, subject: child.id, x, y });
  }
}

/**
 * Carries the pixels of a resized window and its children to their new places, and says what each has kept.
 * Pixels travel in groups, by rising gravity. A group loses what an earlier one has overwritten, and never
 * overwrites what an earlier one has delivered.
 */
export function carryByGravity(window: Window, growth: Growth, change: Rearrangement): Map<Window, Kept> {
  const kept = new Map<Window, Kept>();
  const children = window.children.filter((child) => child.shows);
  const groupOf = (gravity: number): Window[] => children.filter((child) => child.winGravity === gravity);
  const sourceOf = (group: Window[]): Region =>
    Region.fromRects(group.flatMap((child) => change.before(child).outer.rects()));
  const now = change.after(window);
  let delivered = Region.EMPTY;
  let own = Region.EMPTY;
  for (let gravity: number = Gravity.NorthWest; gravity <= Gravity.Static; gravity++) {
    const group = groupOf(gravity);
    if (group.length === 0 && gravity !== window.bitGravity) continue;
    const shift = shiftWithin(gravity, growth);
    const dx = growth.dx + shift.x;
    const dy = growth.dy + shift.y;
    let source = sourceOf(group);
    if (gravity === window.bitGravity) {
      const stillToTravel = sourceOf(children.filter((child) => child.winGravity > gravity));
      const landing = change.before(window).own.translate(dx, dy).intersect(now.own).subtract(stillToTravel);
      source = source.union(landing.translate(-dx, -dy));
    }
    const target = source.subtract(delivered).translate(dx, dy).subtract(delivered).intersect(now.inside);
    change.carry(target, dx, dy);
    delivered = delivered.union(target);
    if (gravity === window.bitGravity) own = target;
    for (const child of group) {
      const valid = target.intersect(change.after(child).outer);
      for (const inferior of child.subtree((next) => next.shows)) kept.set(inferior, { own: valid, border: valid });
    }
  }
  const before = change.before(window);
  const tileMoved = typeof window.border !== 'number' && (growth.dx !== 0 || growth.dy !== 0);
  return kept.set(window, { own, border: tileMoved ? Region.EMPTY : before.outer.subtract(before.inside) });
}
