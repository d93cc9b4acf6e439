import type { Client } from '../client.js';
import type { XEvent } from '../events.js';
import type { Window } from '../windows/window.js';
import { EventCode } from './device.js';
import { actionFor, bindVirtualModifiers } from './interpretations.js';
import { KeyboardState } from './keyboard-state.js';
import { chooseKeysym, defaultKeymap, groupCount, type Keymap } from './keymap.js';

/** What changed the keyboard's state: a key or a button, with the code of its core event. */
export interface StateCause {
  readonly detail: number;
  readonly eventCode: number;
}

/** How the keyboard extension hears of changes, once a client has used it. */
export interface KeyboardObserver {
  /** The state may have changed. */
  stateTouched(cause: StateCause): void;
  /** `request` is a MappingRequest. */
  mapChanged(request: number, firstKeycode: number, count: number, virtualModifiers: number): void;
  serves(client: Client): boolean;
  wantsMappingNotify(client: Client, request: number): boolean;
  /** Masks of the extension's controls: those that changed, and those that were switched on or off. */
  controlsChanged(changed: number, toggled: number): void;
  bellRang(percent: number): void;
}

/** The keys, as far as their events have been processed. */
export class Keyboard {
  /** One bit for each keycode. */
  readonly down = new Uint8Array(32);
  readonly state = new KeyboardState();
  observer: KeyboardObserver | undefined;
  private loadedMap: Keymap | undefined;

  get map(): Keymap {
    this.loadedMap ??= defaultKeymap();
    return this.loadedMap;
  }

  isDown(keycode: number): boolean {
    return (this.down[keycode >> 3] & (1 << (keycode & 7))) !== 0;
  }

  /** `deliver` sends the key's event, which comes before its effect on the state. */
  setKey(keycode: number, isDown: boolean, deliver: () => void): void {
    const { map, state } = this;
    if (isDown) this.down[keycode >> 3] |= 1 << (keycode & 7);
    else this.down[keycode >> 3] &= ~(1 << (keycode & 7));
    deliver();
    if (isDown) {
      const key = map.keys[keycode];
      const { group, level } = chooseKeysym(map, key, state.modifiers, state.group);
      state.press(keycode, actionFor(map, key, group, level));
    } else {
      state.release(keycode);
    }
    state.settleGroup();
    this.observer?.stateTouched({ detail: keycode, eventCode: isDown ? EventCode.KeyPress : EventCode.KeyRelease });
  }

  buttonChanged(button: number, isDown: boolean): void {
    this.observer?.stateTouched({
      detail: button,
      eventCode: isDown ? EventCode.ButtonPress : EventCode.ButtonRelease,
    });
  }

  /** Call after changing the keysyms or modifiers of these keys. */
  mapChanged(request: number, firstKeycode: number, count: number): void {
    // As in X.Org, a core request never lowers the count.
    this.state.groupCount = Math.max(this.state.groupCount, groupCount(this.map));
    const virtualModifiers = bindVirtualModifiers(this.map);
    this.observer?.mapChanged(request, firstKeycode, count, virtualModifiers);
  }

  /** `keys` starts at keycode 8, as on the wire. */
  keymapNotify(window: Window): XEvent {
    return { type: 'KeymapNotify', window: window.id, keys: this.down.slice(1) };
  }
}
