import type { Client } from '../client.js';
import { COPY_FROM_PARENT, EventMask, NONE, WindowClass } from '../constants.js';
import { checkEnum, XError } from '../errors.js';
import { discardProperties } from '../properties.js';
import { setAttributes, type WindowAttributes } from './attributes.js';
import { unmap, unmapSubwindows } from './mapping.js';
import { Window, type WindowKind } from './window.js';

const MAX_LEVEL = 4096;
/** About what a window takes of the heap. With the limit on a client's memory, it caps windows at half a million. */
const BYTES_PER_WINDOW = 2048;

export function checkLevel(level: number): void {
  if (level > MAX_LEVEL) throw new XError('Alloc', 0, `windows may nest ${MAX_LEVEL} deep at most`);
}

function kindFor(parent: Window, askedClass: number, askedDepth: number, visualId: number, border: number): WindowKind {
  const { format } = parent.server;
  const windowClass = checkEnum(askedClass, WindowClass.InputOnly) || parent.windowClass;
  const isInputOnly = windowClass === WindowClass.InputOnly;
  if (!isInputOnly && parent.isInputOnly)
    throw new XError('Match', 0, 'an InputOnly window has only InputOnly children');
  if (isInputOnly && (border || askedDepth)) throw new XError('Match', 0, 'an InputOnly window has no border or depth');
  const depth = isInputOnly ? 0 : askedDepth || parent.depth;
  const visual = visualId === COPY_FROM_PARENT ? parent.visual : format.visual(visualId);
  if (!visual || (!isInputOnly && visual.depth !== depth)) {
    throw new XError('Match', 0, `the screen has no such visual of depth ${depth}`);
  }
  return { windowClass, depth, visual };
}

function checkInheritance(kind: WindowKind, parent: Window, values: WindowAttributes): void {
  if (kind.windowClass === WindowClass.InputOnly) return;
  if (kind.depth !== parent.depth && values.borderPixel === undefined && values.borderPixmap === undefined) {
    throw new XError('Match', 0, "a window whose depth is not its parent's needs a border of its own");
  }
  if (values.colormap === undefined && (kind.visual !== parent.visual || parent.colormap === NONE)) {
    throw new XError('Match', 0, "the parent has no colormap for the window's visual");
  }
}

export function createWindow(
  client: Client,
  depth: number,
  id: number,
  parentId: number,
  x: number,
  y: number,
  width: number,
  height: number,
  borderWidth: number,
  windowClass: number,
  visualId: number,
  values: WindowAttributes = {},
): void {
  const { server } = client;
  server.resources.checkNewId(client, id);
  const parent = server.resources.get(Window, parentId);
  if (width <= 0 || height <= 0) throw new XError('Value', 0, `a window of ${width}×${height} pixels`);
  const kind = kindFor(parent, windowClass, depth, visualId, borderWidth);
  checkInheritance(kind, parent, values);
  checkLevel(parent.level + 1);
  const window = new Window(server, id, kind, server.root.surface);
  window.parent = parent;
  server.layers.assign(window);
  window.place({ x, y, width, height, borderWidth });
  window.border = parent.border;
  if (!window.isInputOnly) window.colormap = parent.colormap;
  setAttributes(client, window, values);
  client.charge(BYTES_PER_WINDOW);
  parent.stack.insert(window, parent.stack.top);
  server.resources.add(window);
  const { overrideRedirect } = window;
  const geometry = { x, y, width, height, borderWidth, overrideRedirect };
  parent.deliver(EventMask.SubstructureNotify, { type: 'CreateNotify', window: parentId, subject: id, ...geometry });
}

function dispose(window: Window): void {
  const { server, id } = window;
  window.announce({ type: 'DestroyNotify', window: id, subject: id });
  window.destroyed = true;
  server.resources.free(id);
  server.ownerOf(id)?.refund(BYTES_PER_WINDOW + window.shapeBytes);
  discardProperties(window);
  server.windowDestroyed.emit(window);
  window.parent?.stack.remove(window);
}

/** Inferiors go before their parents, and higher siblings first. The root is never destroyed. */
export function destroy(window: Window): void {
  if (!window.parent || window.destroyed) return;
  unmap(window);
  window.destroyed = true;
  for (let next: Window | undefined = window; next && window.stack.top; next = next.parent) {
    while (next.stack.top) next = next.stack.top;
    dispose(next);
  }
  dispose(window);
}

export function destroyWindow(client: Client, windowId: number): void {
  destroy(client.server.resources.get(Window, windowId));
}

export function destroySubwindows(client: Client, windowId: number): void {
  unmapSubwindows(client, windowId);
  for (const child of client.server.resources.get(Window, windowId).children) destroy(child);
}
