import { getAtomName, internAtom } from '../server/atoms.js';
import {
  COPY_FROM_PARENT,
  CURRENT_TIME,
  NONE,
  POINTER_ROOT,
  PropertyMode,
  ShapeOp,
  StackMode,
  WindowClass,
} from '../server/constants.js';
import { XError } from '../server/errors.js';
import type { DeviceEvent, XEvent } from '../server/events.js';
import { shapeMask } from '../server/extensions/shape.js';
import { getInputFocus } from '../server/input/focus.js';
import { grabButton, grabKey } from '../server/input/grab-requests.js';
import { getModifierMapping } from '../server/input/mapping-requests.js';
import { queryPointer } from '../server/input/pointer-requests.js';
import { changeProperty, deleteProperty, getProperty } from '../server/properties.js';
import { convertSelection, getSelectionOwner, setSelectionOwner } from '../server/selections.js';
import { sendEvent } from '../server/send-event.js';
import { changeWindowAttributes, getWindowAttributes, type WindowAttributes } from '../server/windows/attributes.js';
import { configureWindow, type WindowChanges } from '../server/windows/configure.js';
import { createWindow, destroyWindow } from '../server/windows/lifetime.js';
import { mapSubwindows, mapWindow, unmapWindow } from '../server/windows/mapping.js';
import { queryTree, translateCoordinates } from '../server/windows/queries.js';
import type { Point, Rect } from '../support/geometry.js';
import { DrawingConnection } from './drawing-connection.js';
import { Pictures } from './pictures.js';
import type { Pixmap } from './pixmap.js';
import { type PropertyValue, packItems, textProperty, unpackItems } from './property-values.js';

const ANY_TYPE = 0;
const WHOLE_PROPERTY = 2 ** 28;
const GRAB_ASYNC = 1;

function succeeds(request: () => unknown): boolean {
  try {
    request();
    return true;
  } catch (error) {
    if (error instanceof XError) return false;
    throw error;
  }
}

/** What Xlib gives a program. Requests take effect at once, and one that the server refuses throws `XError`. */
export class Display extends DrawingConnection {
  /** Finds picture files. An application replaces it with one that has its folder and search path. */
  pictures: Pictures = new Pictures(this, '.');

  /** One more connection to the same server. */
  another(): Display {
    return new Display(this.client.server);
  }

  createWindow(parent: number, geometry: Rect & { borderWidth: number }, attributes: WindowAttributes = {}): number {
    const { x, y, width, height, borderWidth } = geometry;
    const id = this.newId();
    const [depth, kind, visual] = [COPY_FROM_PARENT, WindowClass.InputOutput, COPY_FROM_PARENT];
    createWindow(this.client, depth, id, parent, x, y, width, height, borderWidth, kind, visual, attributes);
    return id;
  }

  destroyWindow(window: number): void {
    if (!this.closed) destroyWindow(this.client, window);
  }

  isWindow(id: number): boolean {
    return succeeds(() => getWindowAttributes(this.client, id));
  }

  changeWindowAttributes(window: number, attributes: WindowAttributes): void {
    changeWindowAttributes(this.client, window, attributes);
  }

  configureWindow(window: number, changes: WindowChanges): void {
    configureWindow(this.client, window, changes);
  }

  raiseWindow(window: number): void {
    this.configureWindow(window, { stackMode: StackMode.Above });
  }

  mapWindow(window: number): void {
    mapWindow(this.client, window);
  }

  mapSubwindows(window: number): void {
    mapSubwindows(this.client, window);
  }

  unmapWindow(window: number): void {
    unmapWindow(this.client, window);
  }

  /** Sets one of a window's shapes (a `ShapeKind`) to a bitmap, or with `null` back to the rectangle. */
  setShape(window: number, kind: number, mask: Pixmap | null, x = 0, y = 0): void {
    shapeMask(this.client, ShapeOp.Set, kind, window, x, y, mask?.id ?? NONE);
  }

  translateCoordinates(from: number, to: number, x: number, y: number): Point {
    const point = translateCoordinates(this.client, from, to, x, y);
    return { x: point.x, y: point.y };
  }

  /** The atom of a name, which is made if need be. */
  atom(name: string): number {
    return internAtom(this.client, false, name);
  }

  atomName(atom: number): string {
    return getAtomName(this.client, atom);
  }

  isAtom(atom: number): boolean {
    return succeeds(() => this.atomName(atom));
  }

  /** Here and below, a property is an atom or its name. */
  setProperty(window: number, property: number | string, value: PropertyValue): void {
    const [name, type] = [this.atomOf(property), this.atom(value.type)];
    changeProperty(this.client, PropertyMode.Replace, window, name, type, value.format, packItems(value));
  }

  setTextProperty(window: number, property: number | string, text: string): void {
    this.setProperty(window, property, textProperty(text));
  }

  setNumbersProperty(window: number, property: number | string, type: string, data: readonly number[]): void {
    this.setProperty(window, property, { type, format: 32, data });
  }

  getProperty(window: number, property: number | string): PropertyValue | undefined {
    const name = this.atomOf(property);
    const { type, format, data } = getProperty(this.client, false, window, name, ANY_TYPE, 0, WHOLE_PROPERTY);
    if (type === NONE) return undefined;
    return { type: this.atomName(type), format: format as PropertyValue['format'], data: unpackItems(format, data) };
  }

  deleteProperty(window: number, property: number | string): void {
    deleteProperty(this.client, window, this.atomOf(property));
  }

  private atomOf(property: number | string): number {
    return typeof property === 'string' ? this.atom(property) : property;
  }

  setSelectionOwner(selection: number, owner: number, time = CURRENT_TIME): void {
    setSelectionOwner(this.client, owner, selection, time);
  }

  getSelectionOwner(selection: number): number {
    return getSelectionOwner(this.client, selection);
  }

  convertSelection(requestor: number, selection: number, target: number, property: number, time = CURRENT_TIME): void {
    convertSelection(this.client, requestor, selection, target, property, time);
  }

  sendEvent(window: number, event: XEvent, eventMask = 0, propagate = false): void {
    sendEvent(this.client, propagate, window, eventMask, event);
  }

  /** Where the pointer is, as a motion event for a window. */
  pointerEvent(window: number): DeviceEvent<'MotionNotify'> {
    const pointer = queryPointer(this.client, window || this.root);
    return { ...pointer, type: 'MotionNotify', window, detail: 0, time: this.clock.timestamp };
  }

  /** An asynchronous passive grab, with events reported to the client's own windows as usual. */
  grabButton(window: number, button: number, modifiers: number, eventMask: number): void {
    grabButton(this.client, true, window, eventMask, GRAB_ASYNC, GRAB_ASYNC, NONE, NONE, button, modifiers);
  }

  grabKey(window: number, keycode: number, modifiers: number): void {
    grabKey(this.client, true, window, modifiers, keycode, GRAB_ASYNC, GRAB_ASYNC);
  }

  isModifierKey(keycode: number): boolean {
    return getModifierMapping(this.client).keycodes.includes(keycode);
  }

  /** Whether a key that was typed now would arrive in a window or one inside it. */
  keysReach(window: number): boolean {
    const { focus } = getInputFocus(this.client);
    if (focus === NONE) return false;
    const lineage = (from: number): number[] =>
      from === NONE ? [] : [from, ...lineage(queryTree(this.client, from).parent)];
    const top = focus === POINTER_ROOT ? this.root : focus;
    if (lineage(top).includes(window)) return true;
    for (let under = top; under !== NONE; under = queryPointer(this.client, under).child) {
      if (under === window) return true;
    }
    return false;
  }
}
