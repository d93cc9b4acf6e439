import type { Point } from '../../support/geometry.js';
import { InputError } from '../../support/input-error.js';
import type { Client } from '../client.js';
import { EventMask, NotifyMode, RevertTo } from '../constants.js';
import type { Server } from '../server.js';
import type { Window } from '../windows/window.js';
import { BUTTON_COUNT, Buttons } from './buttons.js';
import { canConfine, clampTo, confine } from './confinement.js';
import { cross, type Passage } from './crossing.js';
import { type Cursor, type CursorImage, defaultCursorImage } from './cursor.js';
import type { DeviceAction, Occurrence, Receipt } from './device.js';
import { type Focus, revertFocus } from './focus.js';
import { Grabs } from './grabs.js';
import { Keyboard } from './keyboard.js';
import { isWithin, pathUp } from './lineage.js';

/** How many positions GetMotionEvents can look back on. */
export const MOTION_BUFFER_SIZE = 256;
const MAX_WAITING_ACTIONS = 65536;

/** How the input extension takes part, once a client has used it. */
export interface InputObserver {
  /** The clients that selected the occurrence on this window through the extension. */
  listeners(window: Window, occurrence: Occurrence): Receipt[];
  report(client: Client, window: Window, occurrence: Occurrence): void;
  crossed(passage: Passage, mode: number): void;
  focusPassed(passage: Passage, mode: number): void;
  /** `axes` is the motion as the device gave it. */
  actedRaw(type: DeviceAction['type'], detail: number, axes: readonly number[]): void;
}

/**
 * The pointer and the keyboard. What the devices do waits in one queue while a grab has frozen them, so their physical
 * state can be ahead of the logical state that clients see.
 */
export class Input {
  /** The logical position. */
  pointer: Point;
  physicalPointer: Point;
  /** The innermost window under the pointer. */
  pointerWindow: Window;
  /** Where the last crossing events led, which after those of a grab is not the pointer's window. */
  enteredWindow: Window;
  /** The window that has had its motion hint, and gets no other until it asks. */
  hintWindow: Window | undefined;
  focus: Focus = 'PointerRoot';
  revertTo: number = RevertTo.None;
  focusTime: number;
  extension: InputObserver | undefined;
  readonly buttons = new Buttons();
  readonly keyboard: Keyboard;
  readonly grabs: Grabs;
  /** Oldest first. */
  readonly motionHistory: DeviceAction[] = [];
  private readonly heldButtons = new Set<number>();
  private readonly heldKeys = new Set<number>();
  private readonly waiting: DeviceAction[] = [];
  private flowing = false;

  constructor(readonly server: Server) {
    this.pointer = { x: server.root.width - 1, y: server.root.height - 1 };
    this.physicalPointer = this.pointer;
    this.pointerWindow = server.root;
    this.enteredWindow = server.root;
    this.focusTime = server.clock.now;
    this.keyboard = new Keyboard();
    this.grabs = new Grabs(this);
  }

  /** The buttons and modifiers, as events report them. */
  get state(): number {
    return this.buttons.state | this.keyboard.state.coreState;
  }

  /** The cursor that a grab or a window asks for. Without one the server's own shows. */
  get chosenCursor(): Cursor | undefined {
    const { grab } = this.grabs.pointer;
    const window = grab && !isWithin(this.pointerWindow, grab.window) ? grab.window : this.pointerWindow;
    return grab?.cursor ?? pathUp(window).find(({ cursor }) => cursor)?.cursor;
  }

  /** What a real screen would show at the pointer. */
  get cursor(): CursorImage {
    return this.chosenCursor?.image ?? defaultCursorImage(this.server);
  }

  movePointer(x: number, y: number): void {
    this.extension?.actedRaw('MotionNotify', 0, [x, y]);
    this.placePointer(x, y);
  }

  movePointerBy(dx: number, dy: number): void {
    this.extension?.actedRaw('MotionNotify', 0, [dx, dy]);
    this.placePointer(this.physicalPointer.x + dx, this.physicalPointer.y + dy);
  }

  private placePointer(x: number, y: number): void {
    const { width, height } = this.server.root;
    const onScreen = clampTo({ x: 0, y: 0, width, height }, { x: Math.floor(x), y: Math.floor(y) });
    this.physicalPointer = this.confined(onScreen);
    if (this.motionHistory.push(this.action('MotionNotify', 0)) > MOTION_BUFFER_SIZE) this.motionHistory.shift();
    this.post('MotionNotify', 0);
  }

  /** A move that takes the place of the one before it, if that still waits. */
  warpPointer(x: number, y: number): void {
    if (this.waiting.at(-1)?.type === 'MotionNotify') this.waiting.pop();
    this.placePointer(x, y);
  }

  pressButton(button: number): void {
    this.toggle(this.heldButtons, 'ButtonPress', checkButton(button));
  }

  releaseButton(button: number): void {
    this.toggle(this.heldButtons, 'ButtonRelease', checkButton(button));
  }

  pressKey(keycode: number): void {
    this.toggle(this.heldKeys, 'KeyPress', keycode);
  }

  releaseKey(keycode: number): void {
    this.toggle(this.heldKeys, 'KeyRelease', keycode);
  }

  /** Whether the window is the focus or lies inside it. */
  hasFocus(window: Window): boolean {
    return this.focus === 'PointerRoot' || (this.focus !== 'None' && isWithin(window, this.focus));
  }

  isKeyHeld(keycode: number): boolean {
    return this.heldKeys.has(keycode);
  }

  /** Call for each window that stops being viewable, parents first. */
  windowUnviewable(window: Window): void {
    const { pointer, keyboard } = this.grabs;
    if (pointer.grab?.window === window || pointer.grab?.confineTo === window) this.grabs.release(pointer);
    if (keyboard.grab?.window === window) this.grabs.release(keyboard);
    if (this.focus === window) revertFocus(this, window);
    if (this.hintWindow === window) this.hintWindow = undefined;
  }

  /** Call with the bits that a client has added to its event mask on the window. */
  eventsSelected(window: Window, added: number): void {
    if (added & EventMask.PointerMotionHint && this.hintWindow === window) this.hintWindow = undefined;
  }

  /** Call after any change of what lies under the pointer. */
  restructured(): void {
    this.trackPointer();
    const { pointer } = this.grabs;
    const confineTo = pointer.grab?.confineTo;
    if (!confineTo) return;
    if (!canConfine(confineTo)) this.grabs.release(pointer);
    else if (this.pullInto(confineTo)) this.post('MotionNotify', 0);
  }

  /** Moves the pointer into the window for a grab that is about to begin. */
  confineAtOnce(window: Window): void {
    if (!this.pullInto(window)) return;
    this.pointer = this.physicalPointer;
    this.trackPointer();
  }

  /** Processes, in order, the waiting actions of the devices that are not frozen. */
  flow(): void {
    if (this.flowing) return;
    this.flowing = true;
    try {
      for (;;) {
        const { pointer, keyboard } = this.grabs;
        if (pointer.frozen && keyboard.frozen) break;
        const index = this.waiting.findIndex((action) => !this.grabs.deviceOf(action).frozen);
        if (index < 0) break;
        this.process(this.waiting.splice(index, 1)[0]);
      }
    } finally {
      this.flowing = false;
    }
  }

  private action(type: DeviceAction['type'], detail: number): DeviceAction {
    return { type, detail, ...this.physicalPointer, time: this.server.clock.now };
  }

  /** A press of what is held already does nothing, and so does a release of what is not. */
  private toggle(held: Set<number>, type: DeviceAction['type'], detail: number): void {
    const isPress = type.endsWith('Press');
    if (type !== 'KeyPress' || !held.has(detail)) this.extension?.actedRaw(type, detail, []);
    if (held.has(detail) === isPress) return;
    if (isPress) held.add(detail);
    else held.delete(detail);
    this.post(type, detail);
  }

  private post(type: DeviceAction['type'], detail: number): void {
    const action = this.action(type, detail);
    if (!this.grabs.deviceOf(action).frozen) this.process(action);
    else if (this.waiting.length < MAX_WAITING_ACTIONS) this.waiting.push(action);
  }

  /** As on X.Org, an event that has waited reports where the pointer has got to meanwhile. */
  private process(action: DeviceAction): void {
    const { type } = action;
    const { state } = this;
    if (type === 'KeyPress' || type === 'KeyRelease') {
      if (!this.pointerWindow.viewable) this.trackPointer();
      this.keyboard.setKey(action.detail, type === 'KeyPress', () => {
        this.grabs.route({ ...action, ...this.physicalPointer, state, source: this.pointerWindow });
      });
      return;
    }
    const detail = type === 'MotionNotify' ? 0 : this.buttons.set(action.detail, type === 'ButtonPress');
    if (type !== 'MotionNotify') {
      if (detail === 0) return;
      this.hintWindow = undefined;
    }
    this.pointer = this.confined({ x: action.x, y: action.y });
    this.trackPointer();
    this.grabs.route({ ...action, ...this.physicalPointer, detail, state, source: this.pointerWindow });
    if (type !== 'MotionNotify') this.keyboard.buttonChanged(detail, type === 'ButtonPress');
  }

  private confined(point: Point): Point {
    const confineTo = this.grabs.pointer.grab?.confineTo;
    return confineTo ? confine(confineTo, point) : point;
  }

  /** Returns whether the pointer had to move. */
  private pullInto(window: Window): boolean {
    const before = this.physicalPointer;
    this.physicalPointer = confine(window, before);
    return this.physicalPointer.x !== before.x || this.physicalPointer.y !== before.y;
  }

  windowAt({ x, y }: Point): Window {
    let window = this.server.root;
    for (let child = window.childAt(x, y); child; child = window.childAt(x, y)) window = child;
    return window;
  }

  private trackPointer(): void {
    const before = this.pointerWindow;
    this.pointerWindow = this.windowAt(this.pointer);
    cross(this, before, this.pointerWindow, NotifyMode.Normal);
  }
}

function checkButton(button: number): number {
  if (Number.isInteger(button) && button >= 1 && button <= BUTTON_COUNT) return button;
  throw new InputError(`there is no button ${button}; the pointer has buttons 1 to ${BUTTON_COUNT}`);
}
