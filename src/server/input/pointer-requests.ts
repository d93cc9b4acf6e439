import type { Point } from '../../support/geometry.js';
import type { Client } from '../client.js';
import { EventMask, NONE } from '../constants.js';
import { XError } from '../errors.js';
import { visibleOuter } from '../windows/clipping.js';
import { Window } from '../windows/window.js';
import { BUTTON_COUNT } from './buttons.js';
import { childToward } from './lineage.js';
import { announceMapping, MappingRequest, MappingStatus } from './mapping-requests.js';

export interface PointerReply {
  readonly sameScreen: boolean;
  readonly root: number;
  readonly child: number;
  readonly rootX: number;
  readonly rootY: number;
  readonly x: number;
  readonly y: number;
  readonly state: number;
}

/** A client that asks where the pointer is has used up its motion hint, and is due the next. */
export function renewHint(client: Client): void {
  const { input } = client.server;
  const { hintWindow } = input;
  if (!hintWindow) return;
  const { grab } = input.grabs.pointer;
  if (grab && grab.client !== client) return;
  const selected = !grab || grab.ownerEvents ? (hintWindow.eventMasks.get(client) ?? 0) : 0;
  if ((selected | (grab?.eventMask ?? 0)) & EventMask.PointerMotionHint) input.hintWindow = undefined;
}

export function queryPointer(client: Client, windowId: number): PointerReply {
  const { input, resources, root } = client.server;
  const window = resources.get(Window, windowId);
  renewHint(client);
  const { x, y } = input.pointer;
  return {
    sameScreen: true,
    root: root.id,
    child: childToward(window, input.pointerWindow)?.id ?? NONE,
    rootX: x,
    rootY: y,
    x: x - window.originX,
    y: y - window.originY,
    state: input.state,
  };
}

export function getMotionEvents(
  client: Client,
  windowId: number,
  start: number,
  stop: number,
): (Point & { time: number })[] {
  const { input, resources, clock } = client.server;
  const { originX, originY, width, height, borderWidth } = resources.get(Window, windowId);
  renewHint(client);
  const isInside = (offset: number, size: number): boolean => offset >= -borderWidth && offset < size + borderWidth;
  return input.motionHistory
    .filter(({ time }) => time >= clock.momentOf(start) && time <= clock.momentOf(stop))
    .map(({ time, x, y }) => ({ time: time >>> 0, x: x - originX, y: y - originY }))
    .filter(({ x, y }) => isInside(x, width) && isInside(y, height));
}

export function warpPointer(
  client: Client,
  sourceId: number,
  destinationId: number,
  sourceX: number,
  sourceY: number,
  sourceWidth: number,
  sourceHeight: number,
  x: number,
  y: number,
): void {
  const { input, resources } = client.server;
  const destination = destinationId === NONE ? undefined : resources.get(Window, destinationId);
  const from = input.physicalPointer;
  if (sourceId !== NONE) {
    const source = resources.get(Window, sourceId);
    // X.Org counts the pixel just past the rectangle as inside it.
    const isInside = (offset: number, size: number): boolean => offset >= 0 && (size === 0 || offset <= size);
    if (!isInside(from.x - source.originX - sourceX, sourceWidth)) return;
    if (!isInside(from.y - source.originY - sourceY, sourceHeight)) return;
    if (!source.shows || !visibleOuter(source).contains(from.x, from.y)) return;
    if (source.inputShape?.contains(from.x - source.originX, from.y - source.originY) === false) return;
  }
  input.warpPointer((destination?.originX ?? from.x) + x, (destination?.originY ?? from.y) + y);
}

/** Returns a MappingStatus. */
export function setPointerMapping(client: Client, map: readonly number[]): number {
  const { buttons } = client.server.input;
  if (map.length !== BUTTON_COUNT) throw new XError('Value', map.length);
  const repeated = map.find((button, index) => button !== 0 && map.includes(button, index + 1));
  if (repeated !== undefined) throw new XError('Value', repeated);
  if ([...buttons.down].some((button) => map[button - 1] !== buttons.map[button - 1])) return MappingStatus.Busy;
  buttons.map = [...map];
  announceMapping(client.server, MappingRequest.Pointer);
  return MappingStatus.Success;
}

export function getPointerMapping(client: Client): readonly number[] {
  return client.server.input.buttons.map;
}
