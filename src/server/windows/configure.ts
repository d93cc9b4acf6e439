import type { Rect } from '../../support/geometry.js';
import type { Client } from '../client.js';
import { EventMask, NONE, StackMode } from '../constants.js';
import { checkEnum, XError } from '../errors.js';
import { outlineBox, repaintAnchoredBorders } from './anchored-borders.js';
import { carryByGravity, gravitateChildren, growthBetween } from './gravity.js';
import { Rearrangement } from './rearrangement.js';
import { moveInStack, siblingToRestOn } from './stacking.js';
import { type Geometry, Window } from './window.js';

export interface WindowChanges {
  x?: number;
  y?: number;
  width?: number;
  height?: number;
  borderWidth?: number;
  sibling?: number;
  stackMode?: number;
}

/** By their bits in a value mask. */
export const WINDOW_CHANGES = ['x', 'y', 'width', 'height', 'borderWidth', 'sibling', 'stackMode'] as const;

/** Returns the sibling, if one is named. */
function checkChanges(window: Window, changes: WindowChanges, { width, height }: Geometry): Window | undefined {
  if (window.isInputOnly && changes.borderWidth !== undefined) {
    throw new XError('Match', 0, 'an InputOnly window has no border');
  }
  if (changes.sibling !== undefined && changes.stackMode === undefined) {
    throw new XError('Match', 0, 'a sibling needs a stack mode');
  }
  if (width <= 0 || height <= 0) throw new XError('Value', 0, `a window of ${width}×${height} pixels`);
  const sibling = changes.sibling === undefined ? undefined : window.server.resources.get(Window, changes.sibling);
  if (sibling && (sibling === window || sibling.parent !== window.parent)) {
    throw new XError('Match', 0, 'the window to stack against is not a sibling');
  }
  checkEnum(changes.stackMode ?? StackMode.Above, StackMode.Opposite);
  return sibling;
}

function outerRectAt(parent: Window, { x, y, width, height, borderWidth }: Geometry): Rect {
  const borders = 2 * borderWidth;
  return { x: parent.originX + x, y: parent.originY + y, width: width + borders, height: height + borders };
}

/** Moves, resizes and restacks a window, with all the drawing and exposure that follow. */
function rearrange(
  window: Window,
  parent: Window,
  geometry: Geometry,
  below: Window | undefined,
  isMove = false,
): void {
  const growth = growthBetween(window.geometry, geometry);
  const resized = growth.dWidth !== 0 || growth.dHeight !== 0;
  const change = new Rearrangement(
    parent,
    [window],
    window.shows ? [window.outerRect, outerRectAt(parent, geometry)] : [],
  );
  const former = isMove && !resized && window.shows && { box: outlineBox(window), below: window.below };
  moveInStack(window, parent, below);
  window.place(geometry);
  if (resized) gravitateChildren(window, growth);
  if (window.shows) {
    if (resized) carryByGravity(window, growth, change);
    else change.carryWhole(window);
    change.finish();
    if (former) repaintAnchoredBorders(window, former, change);
  }
  if (resized) window.server.windowResized.emit(window, growth);
  if (window.viewable) window.server.input.restructured();
}

function reconfigure(
  window: Window,
  parent: Window,
  geometry: Geometry,
  below: Window | undefined,
  isMove: boolean,
): void {
  const keepsInside = Object.values(growthBetween(window.geometry, geometry)).every((change) => change === 0);
  const keepsBorder = geometry.borderWidth === window.borderWidth;
  if (keepsInside && keepsBorder && below === window.below) return;
  const { id, overrideRedirect } = window;
  const aboveSibling = below?.id ?? NONE;
  window.announce({ type: 'ConfigureNotify', window: id, subject: id, ...geometry, aboveSibling, overrideRedirect });
  // X.Org changes a border around an unmoved inside as a step of its own, before it restacks.
  if (keepsInside && !keepsBorder && below !== window.below) rearrange(window, parent, geometry, window.below);
  rearrange(window, parent, geometry, below, isMove);
}

export function configureWindow(client: Client, windowId: number, changes: WindowChanges): void {
  const window = client.server.resources.get(Window, windowId);
  let geometry: Geometry = {
    x: changes.x ?? window.x,
    y: changes.y ?? window.y,
    width: changes.width ?? window.width,
    height: changes.height ?? window.height,
    borderWidth: changes.borderWidth ?? window.borderWidth,
  };
  const sibling = checkChanges(window, changes, geometry);
  const { parent } = window;
  if (!parent) return;
  const { stackMode } = changes;
  const manager = window.overrideRedirect ? undefined : parent.redirector(EventMask.SubstructureRedirect, client);
  if (manager) {
    manager.send({
      type: 'ConfigureRequest',
      window: parent.id,
      subject: windowId,
      ...geometry,
      sibling: sibling?.id ?? NONE,
      stackMode: stackMode ?? StackMode.Above,
      valueMask: WINDOW_CHANGES.reduce(
        (mask, name, bit) => (changes[name] === undefined ? mask : mask | (1 << bit)),
        0,
      ),
    });
    return;
  }
  const below =
    stackMode === undefined
      ? window.below
      : siblingToRestOn(window, parent, outerRectAt(parent, geometry), stackMode, sibling);
  const sizer = window.redirector(EventMask.ResizeRedirect, client);
  if (sizer && (geometry.width !== window.width || geometry.height !== window.height)) {
    sizer.send({ type: 'ResizeRequest', window: windowId, width: geometry.width, height: geometry.height });
    geometry = { ...geometry, width: window.width, height: window.height };
  }
  const isMove = (changes.x ?? changes.y) !== undefined && changes.borderWidth === undefined;
  reconfigure(window, parent, geometry, below, isMove);
}
