import type { Client } from '../client.js';
import { EventMask, NotifyMode } from '../constants.js';
import type { Window } from '../windows/window.js';
import { canConfine } from './confinement.js';
import { cross } from './crossing.js';
import { deliverFocused, deliverGrabbed, propagate, report } from './delivery.js';
import { Device, type Grab, type Occurrence } from './device.js';
import { sendFocusEvents } from './focus.js';
import type { Input } from './input.js';
import { isWithin, pathUp } from './lineage.js';
import { PassiveGrabs } from './passive-grabs.js';

/** Begins and ends grabs, and routes each occurrence by them. */
export class Grabs {
  readonly pointer: Device;
  readonly keyboard: Device;
  readonly onButtons = new PassiveGrabs();
  readonly onKeys = new PassiveGrabs();

  constructor(private readonly input: Input) {
    const { clock, windowDestroyed, clientClosed } = input.server;
    this.pointer = new Device(clock.now);
    this.keyboard = new Device(clock.now);
    windowDestroyed.on((window) => {
      this.onButtons.forgetWindow(window);
      this.onKeys.forgetWindow(window);
    });
    clientClosed.on((client) => this.releaseAll(client));
  }

  other(device: Device): Device {
    return device === this.pointer ? this.keyboard : this.pointer;
  }

  deviceOf({ type }: Pick<Occurrence, 'type'>): Device {
    return type === 'KeyPress' || type === 'KeyRelease' ? this.keyboard : this.pointer;
  }

  /** The caller lets waiting events flow afterwards. */
  activate(device: Device, grab: Grab, time: number, trigger?: number): void {
    const { input } = this;
    const isPointer = device === this.pointer;
    if (isPointer) {
      const from = device.grab?.window ?? input.pointerWindow;
      if (grab.confineTo) input.confineAtOnce(grab.confineTo);
      cross(input, from, grab.window, NotifyMode.Grab);
      input.hintWindow = undefined;
    } else if (device.grab ? device.grab.window !== grab.window : input.focus !== 'None') {
      sendFocusEvents(input, device.grab?.window ?? input.focus, grab.window, NotifyMode.Grab);
    }
    device.grab = grab;
    device.grabTime = time;
    device.trigger = trigger;
    const other = this.other(device);
    if (isPointer ? grab.freezesPointer : grab.freezesKeyboard) {
      device.setFlow('frozen');
    } else {
      device.setFlow('free');
      if (other.grab?.client === grab.client) device.heldByOther = false;
    }
    other.heldByOther = isPointer ? grab.freezesKeyboard : grab.freezesPointer;
  }

  /** Ends the grab and lets the events flow that it held back. */
  release(device: Device): void {
    this.deactivate(device);
    this.input.flow();
  }

  /** Ends the grab and routes the event that froze it anew, passing over the grabs at and above its window. */
  replay(device: Device): void {
    const { grab, frozenAt } = device;
    if (!grab || !frozenAt) return;
    this.deactivate(device);
    if (!this.activatePassive(device, frozenAt, grab.window)) {
      this.deliverUngrabbed({ ...frozenAt, source: this.input.windowAt(frozenAt) });
    }
  }

  route(occurrence: Occurrence): void {
    const device = this.deviceOf(occurrence);
    const { grab, trigger } = device;
    const { type, detail } = occurrence;
    if (!grab) {
      if (!this.activatePassive(device, occurrence)) this.deliverUngrabbed(occurrence);
      return;
    }
    const reported = deliverGrabbed(this.input, grab, occurrence);
    const ends =
      type === 'KeyRelease'
        ? trigger === detail
        : type === 'ButtonRelease' && trigger !== undefined && !this.input.buttons.anyDown;
    if (ends) this.release(device);
    else if (reported && type !== 'MotionNotify') this.freezeIfDue(device, occurrence);
  }

  private deactivate(device: Device): void {
    const { input } = this;
    const { grab } = device;
    if (!grab) return;
    device.grab = undefined;
    device.trigger = undefined;
    device.setFlow('free');
    this.other(device).heldByOther = false;
    if (device === this.pointer) {
      input.hintWindow = undefined;
      cross(input, grab.window, input.pointerWindow, NotifyMode.Ungrab);
    } else {
      sendFocusEvents(input, grab.window, input.focus, NotifyMode.Ungrab);
    }
  }

  private releaseAll(client: Client): void {
    // The passive grabs go first, or the events set free could activate them.
    this.onButtons.forgetClient(client);
    this.onKeys.forgetClient(client);
    for (const device of [this.pointer, this.keyboard]) if (device.grab?.client === client) this.release(device);
  }

  private freezeIfDue(device: Device, occurrence: Occurrence): void {
    if (device.flow === 'bothUntilEvent') {
      const other = this.other(device);
      if (other.flow === 'bothUntilEvent' && other.grab?.client === device.grab?.client) other.setFlow('frozen');
      else other.heldByOther = true;
    }
    if (device.flow === 'untilEvent' || device.flow === 'bothUntilEvent') device.setFlow('frozen', occurrence);
  }

  private deliverUngrabbed(occurrence: Occurrence): void {
    const { input } = this;
    if (this.deviceOf(occurrence) === this.keyboard) {
      deliverFocused(input, occurrence);
      return;
    }
    const receipt = propagate(input, occurrence);
    if (!receipt || occurrence.type !== 'ButtonPress') return;
    const ownerEvents = (receipt.eventMask & EventMask.OwnerGrabButton) !== 0;
    const implicit = { ...receipt, ownerEvents, freezesPointer: false, freezesKeyboard: false };
    this.activate(this.pointer, implicit, occurrence.time, occurrence.detail);
  }

  /** Activates the outermost passive grab that the press matches, of those `below` a window. */
  private activatePassive(device: Device, occurrence: Occurrence, below?: Window): boolean {
    const { type, detail, time } = occurrence;
    const isFirstButton = type === 'ButtonPress' && this.input.buttons.held.length === 1;
    const waiting = type === 'KeyPress' ? this.onKeys : isFirstButton ? this.onButtons : undefined;
    if (!waiting || waiting.isEmpty) return false;
    const path = pathUp(type === 'KeyPress' ? this.keySource() : this.input.pointerWindow).reverse();
    // X.Org looks for the replayed grab's window above the pointer's, even for a key.
    if (below && !(path.includes(below) && this.input.pointerWindow.isInferiorOf(below))) return false;
    for (const window of below ? path.slice(path.indexOf(below) + 1) : path) {
      // The modifiers are those of the moment, which for a replayed press may have changed.
      const grab = waiting.find(window, detail, this.input.keyboard.state.modifiers);
      if (!grab || !window.viewable || (grab.confineTo && !canConfine(grab.confineTo))) continue;
      this.activate(device, grab, time, detail);
      report(this.input, grab, { ...occurrence, source: this.input.pointerWindow });
      if (device.flow === 'frozen') device.frozenAt = occurrence;
      return true;
    }
    return false;
  }

  private keySource(): Window | undefined {
    const { focus, pointerWindow } = this.input;
    if (focus === 'None') return undefined;
    return focus === 'PointerRoot' || isWithin(pointerWindow, focus) ? pointerWindow : focus;
  }
}
