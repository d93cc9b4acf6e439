import type { Client } from '../client.js';
import { NONE } from '../constants.js';
import { Drawable } from '../drawable.js';
import { type Geometry, Window } from './window.js';

export interface GeometryReply extends Geometry {
  readonly depth: number;
  readonly root: number;
}

export interface TreeReply {
  readonly root: number;
  readonly parent: number;
  /** Bottom first. */
  readonly children: number[];
}

export interface TranslatedPoint {
  readonly child: number;
  readonly x: number;
  readonly y: number;
}

export function getGeometry(client: Client, drawableId: number): GeometryReply {
  const drawable = client.server.resources.get(Drawable, drawableId);
  const { depth, width, height } = drawable;
  const geometry = drawable instanceof Window ? drawable.geometry : { x: 0, y: 0, width, height, borderWidth: 0 };
  return { depth, root: client.server.root.id, ...geometry };
}

export function queryTree(client: Client, windowId: number): TreeReply {
  const { parent, children } = client.server.resources.get(Window, windowId);
  return { root: client.server.root.id, parent: parent?.id ?? NONE, children: children.map((child) => child.id) };
}

export function translateCoordinates(
  client: Client,
  sourceId: number,
  targetId: number,
  x: number,
  y: number,
): TranslatedPoint {
  const source = client.server.resources.get(Window, sourceId);
  const target = client.server.resources.get(Window, targetId);
  const rootX = source.originX + x;
  const rootY = source.originY + y;
  return { child: target.childAt(rootX, rootY)?.id ?? NONE, x: rootX - target.originX, y: rootY - target.originY };
}
