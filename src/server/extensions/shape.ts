// The SHAPE extension, version 1.1.

import { Region } from '../../raster/region.js';
import type { Coordinates } from '../../raster/spans.js';
import type { Rect } from '../../support/geometry.js';
import type { Client } from '../client.js';
import { NONE, ShapeKind, ShapeOp } from '../constants.js';
import { Pixmap } from '../drawing/pixmap.js';
import { checkOrdering, regionOfBitmap, regionOfRectangles } from '../drawing/rectangles.js';
import { checkEnum, checkFlag, type Flag, orBadAlloc, XError } from '../errors.js';
import type { ExtensionEvent } from '../events.js';
import { Rearrangement } from '../windows/rearrangement.js';
import { Window } from '../windows/window.js';

export interface ShapeNotifyEvent extends ExtensionEvent, Rect {
  readonly extension: 'SHAPE';
  readonly name: 'ShapeNotify';
  readonly kind: number;
  readonly time: number;
  readonly shaped: boolean;
}

export interface ShapeExtents {
  readonly boundingShaped: boolean;
  readonly clipShaped: boolean;
  readonly bounding: Rect;
  readonly clip: Rect;
}

export const YX_BANDED = 3;

/** By kind. */
const SHAPES = ['boundingShape', 'clipShape', 'inputShape'] as const;

/** The clients that have selected ShapeNotify on each window. */
class ShapeWatchers {
  private readonly byWindow = new WeakMap<Window, Set<Client>>();

  of(window: Window): Set<Client> {
    const clients = this.byWindow.get(window) ?? new Set();
    this.byWindow.set(window, clients);
    for (const client of clients) if (client.closed) clients.delete(client);
    return clients;
  }
}

/** The shape of this kind that a window has when none is set. */
function defaultShape({ width, height, borderWidth }: Window, kind: number): Region {
  const border = kind === ShapeKind.Clip ? 0 : borderWidth;
  return Region.rect(-border, -border, width + 2 * border, height + 2 * border);
}

export function regionBytes(region: Region | undefined): number {
  return Float64Array.BYTES_PER_ELEMENT * (region?.boxes.length ?? 0);
}

export function effectiveShape(window: Window, kind: number): Region {
  return window[SHAPES[kind]] ?? defaultShape(window, kind);
}

function checkKind(kind: number): void {
  checkEnum(kind, ShapeKind.Input);
}

function notify(window: Window, kind: number): void {
  const event: ShapeNotifyEvent = {
    type: 'Extension',
    extension: 'SHAPE',
    name: 'ShapeNotify',
    window: window.id,
    kind,
    ...effectiveShape(window, kind).extents,
    time: window.server.clock.timestamp,
    shaped: window[SHAPES[kind]] !== undefined,
  };
  for (const client of window.server.part(ShapeWatchers).of(window)) client.send(event);
}

/** Throws BadAlloc, before anything has changed, for a shape that is too intricate to keep or to clip with. */
function makeRoom(window: Window, kind: number, shape: Region | undefined): void {
  const [bounding, clip] = SHAPES.map((name, other) => (other === kind ? shape : window[name]));
  if (bounding && clip) orBadAlloc(() => bounding.intersect(clip));
  const growth = regionBytes(shape) - regionBytes(window[SHAPES[kind]]);
  window.server.ownerOf(window.id)?.charge(growth);
  window.shapeBytes += growth;
}

/** Gives a window a shape, or takes it away. The root keeps its own. */
export function setShape(window: Window, kind: number, shape: Region | undefined): void {
  const { parent } = window;
  if (!parent) return;
  makeRoom(window, kind, shape);
  const change = new Rearrangement(
    parent,
    [window],
    window.shows && kind !== ShapeKind.Input ? [window.outerRect] : [],
  );
  window[SHAPES[kind]] = shape;
  change.finish([window]);
  if (window.viewable) window.server.input.restructured();
  notify(window, kind);
}

function combined(window: Window, kind: number, operation: number, source: Region): Region | undefined {
  const old = window[SHAPES[kind]];
  switch (checkEnum(operation, ShapeOp.Invert)) {
    case ShapeOp.Union:
      return old?.union(source);
    case ShapeOp.Intersect:
      return old?.intersect(source) ?? source;
    case ShapeOp.Subtract:
      return effectiveShape(window, kind).subtract(source);
    case ShapeOp.Invert:
      return old ? source.subtract(old) : Region.EMPTY;
    default:
      return source;
  }
}

function operate(window: Window, kind: number, operation: number, source: Region | undefined): void {
  if (!window.parent) return;
  if (source)
    setShape(
      window,
      kind,
      orBadAlloc(() => combined(window, kind, operation, source)),
    );
  else if (window[SHAPES[kind]]) setShape(window, kind, undefined);
}

export function shapeRectangles(
  client: Client,
  operation: number,
  kind: number,
  ordering: number,
  windowId: number,
  x: number,
  y: number,
  rectangles: Coordinates,
): void {
  const window = client.server.resources.get(Window, windowId);
  checkKind(kind);
  checkOrdering(rectangles, checkEnum(ordering, YX_BANDED));
  operate(window, kind, operation, regionOfRectangles(rectangles).translate(x, y));
}

export function shapeMask(
  client: Client,
  operation: number,
  kind: number,
  windowId: number,
  x: number,
  y: number,
  pixmapId: number,
): void {
  const window = client.server.resources.get(Window, windowId);
  checkKind(kind);
  const bitmap = pixmapId === NONE ? undefined : client.server.resources.get(Pixmap, pixmapId);
  if (bitmap && bitmap.depth !== 1) throw new XError('Match', 0, 'a shape mask has depth 1');
  operate(window, kind, operation, bitmap && regionOfBitmap(bitmap.surface).translate(x, y));
}

export function shapeCombine(
  client: Client,
  operation: number,
  kind: number,
  sourceKind: number,
  windowId: number,
  x: number,
  y: number,
  sourceId: number,
): void {
  const window = client.server.resources.get(Window, windowId);
  checkKind(kind);
  const source = client.server.resources.get(Window, sourceId);
  checkKind(sourceKind);
  operate(window, kind, operation, effectiveShape(source, sourceKind).translate(x, y));
}

export function shapeOffset(client: Client, kind: number, windowId: number, x: number, y: number): void {
  const window = client.server.resources.get(Window, windowId);
  checkKind(kind);
  const shape = window[SHAPES[kind]];
  if (shape) setShape(window, kind, shape.translate(x, y));
  else notify(window, kind);
}

export function shapeQueryExtents(client: Client, windowId: number): ShapeExtents {
  const window = client.server.resources.get(Window, windowId);
  return {
    boundingShaped: window.boundingShape !== undefined,
    clipShaped: window.clipShape !== undefined,
    bounding: effectiveShape(window, ShapeKind.Bounding).extents,
    clip: effectiveShape(window, ShapeKind.Clip).extents,
  };
}

export function shapeSelectInput(client: Client, windowId: number, enable: Flag): void {
  const watchers = client.server.part(ShapeWatchers).of(client.server.resources.get(Window, windowId));
  if (checkFlag(enable)) watchers.add(client);
  else watchers.delete(client);
}

export function shapeInputSelected(client: Client, windowId: number): boolean {
  return client.server.part(ShapeWatchers).of(client.server.resources.get(Window, windowId)).has(client);
}

/** Always in YX-banded order. */
export function shapeGetRectangles(client: Client, windowId: number, kind: number): Rect[] {
  const window = client.server.resources.get(Window, windowId);
  checkKind(kind);
  if (window[SHAPES[kind]] || kind === ShapeKind.Clip) return effectiveShape(window, kind).rects();
  // X.Org leaves out the right and bottom borders here.
  const { width, height, borderWidth } = window;
  return [{ x: -borderWidth, y: -borderWidth, width: width + borderWidth, height: height + borderWidth }];
}
