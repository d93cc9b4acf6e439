import type { Client } from '../client.js';
import { NONE } from '../constants.js';
import { XError } from '../errors.js';
import { Controls } from '../input/controls.js';
import { KEYBOARD_ID, POINTER_ID } from '../input/device.js';
import { litIndicators } from '../input/indicators.js';
import type { KeyboardObserver, StateCause } from '../input/keyboard.js';
import { type Keymap, MAX_KEYCODE, MIN_KEYCODE, realModifiers } from '../input/keymap.js';
import { MappingRequest } from '../input/mapping-requests.js';
import type { Server } from '../server.js';

export const XKB_NAME = 'XKEYBOARD';
export const XKB_OPCODE = 135;
const USE_CORE_KEYBOARD = 0x100;
const USE_CORE_POINTER = 0x200;

/** The position of a name is its event's type, and its bit in SelectEvents. */
export const XKB_EVENTS = [
  'NewKeyboardNotify',
  'MapNotify',
  'StateNotify',
  'ControlsNotify',
  'IndicatorStateNotify',
  'IndicatorMapNotify',
  'NamesNotify',
  'CompatMapNotify',
  'BellNotify',
  'ActionMessage',
  'AccessXNotify',
  'ExtensionDeviceNotify',
] as const;

export type XkbEventName = (typeof XKB_EVENTS)[number];

export const MapPart = {
  Types: 0x01,
  Keysyms: 0x02,
  ModifierMap: 0x04,
  Explicit: 0x08,
  Actions: 0x10,
  Behaviors: 0x20,
  VirtualModifiers: 0x40,
  VirtualModifierMap: 0x80,
} as const;

/** The position of a field is its bit in a StateNotify's `changed`. */
const STATE_FIELDS = [
  'modifiers',
  'baseModifiers',
  'latchedModifiers',
  'lockedModifiers',
  'group',
  'baseGroup',
  'latchedGroup',
  'lockedGroup',
  'compatState',
  'grabModifiers',
  'compatGrabModifiers',
  'lookupModifiers',
  'compatLookupModifiers',
  'buttons',
] as const;

export type XkbState = Readonly<Record<(typeof STATE_FIELDS)[number], number>>;

/** What a client that has asked to use the extension wants of it. */
export interface XkbClient {
  /** For each type of event, the details that it is told of. */
  readonly selected: number[];
  flags: number;
  autoControls: number;
  autoValues: number;
}

const NO_CAUSE = { detail: 0, eventCode: 0 };

/** Tells the extension's clients what happens to the keyboard. */
export class KeyboardExtension implements KeyboardObserver {
  readonly clients = new Map<Client, XkbClient>();
  private knownState: XkbState;
  private knownLights: number;

  constructor(readonly server: Server) {
    server.input.keyboard.observer = this;
    server.clientClosed.on((client) => this.clients.delete(client));
    this.knownState = this.state;
    this.knownLights = this.lights;
  }

  get map(): Keymap {
    return this.server.input.keyboard.map;
  }

  get state(): XkbState {
    const { keyboard, buttons } = this.server.input;
    const { modifiers, baseModifiers, latchedModifiers, lockedModifiers } = keyboard.state;
    const { group, baseGroup, latchedGroup, lockedGroup } = keyboard.state;
    const compatState = modifiers | realModifiers(this.map, this.map.groupModifiers[group]);
    return {
      ...{ modifiers, baseModifiers, latchedModifiers, lockedModifiers, group, baseGroup, latchedGroup, lockedGroup },
      compatState,
      grabModifiers: modifiers,
      compatGrabModifiers: compatState,
      lookupModifiers: modifiers,
      compatLookupModifiers: compatState,
      buttons: buttons.state,
    };
  }

  get lights(): number {
    return litIndicators(this.server.input.keyboard, this.server.part(Controls).leds);
  }

  /** Sends an event to the clients that selected any of its `details`. */
  notify(name: XkbEventName, details: number, fields: Readonly<Record<string, number>>): void {
    const xkbType = XKB_EVENTS.indexOf(name);
    const header = { xkbType, time: this.server.clock.timestamp, device: KEYBOARD_ID };
    for (const [client, { selected }] of this.clients) {
      if (!(selected[xkbType] & details)) continue;
      client.send({ type: 'Extension', extension: XKB_NAME, name, window: NONE, ...header, ...fields });
    }
  }

  /** `minor` is the opcode of the extension's request that caused it, if one did. */
  stateTouched(cause: StateCause = NO_CAUSE, minor?: number): void {
    const { state } = this;
    const changed = STATE_FIELDS.reduce(
      (mask, name, bit) => mask | (Number(state[name] !== this.knownState[name]) << bit),
      0,
    );
    this.knownState = state;
    const request = { major: minor === undefined ? 0 : XKB_OPCODE, minor: minor ?? 0 };
    this.notify('StateNotify', changed, { ...state, ...cause, ...request, changed });
    this.lightsTouched();
  }

  lightsTouched(): void {
    const { lights } = this;
    const changed = lights ^ this.knownLights;
    this.knownLights = lights;
    this.notify('IndicatorStateNotify', changed, { lights, changed });
  }

  mapChanged(request: number, firstKeycode: number, count: number, virtualModifiers: number): void {
    const own = request === MappingRequest.Keyboard ? MapPart.Keysyms : MapPart.ModifierMap;
    const bindings = MapPart.Types | MapPart.VirtualModifiers | MapPart.VirtualModifierMap;
    this.notifyMap(own | MapPart.Actions | (virtualModifiers ? bindings : 0), firstKeycode, count, virtualModifiers);
  }

  /** Reports that the `changed` parts of these keys are new, and all the types if they are among the parts. */
  notifyMap(changed: number, firstKeycode: number, count: number, virtualModifiers: number): void {
    const ranges = Object.entries(MapPart).flatMap(([name, part]) => [
      [`first${name}`, changed & part && part !== MapPart.Types ? firstKeycode : 0],
      [`count${name}`, changed & part ? (part === MapPart.Types ? this.map.types.length : count) : 0],
    ]);
    const fields = { changed, minKeycode: MIN_KEYCODE, maxKeycode: MAX_KEYCODE, virtualModifiers };
    this.notify('MapNotify', changed, { ...Object.fromEntries(ranges), ...fields });
    this.lightsTouched();
  }

  serves(client: Client): boolean {
    return this.clients.has(client);
  }

  wantsMappingNotify(client: Client, request: number): boolean {
    const selected = this.clients.get(client)?.selected[XKB_EVENTS.indexOf('MapNotify')];
    if (selected === undefined || request === MappingRequest.Pointer) return true;
    return (
      (selected & (MapPart.Actions | (request === MappingRequest.Keyboard ? MapPart.Keysyms : MapPart.ModifierMap))) !==
      0
    );
  }

  controlsChanged(changed: number, toggled: number, minor?: number): void {
    const { enabled } = this.server.part(Controls);
    const request = { major: minor === undefined ? 0 : XKB_OPCODE, minor: minor ?? 0 };
    const { groupCount } = this.server.input.keyboard.state;
    this.notify('ControlsNotify', changed, { groupCount, changed, enabled, toggled, ...NO_CAUSE, ...request });
    this.lightsTouched();
  }

  bellRang(percent: number, sound: Readonly<Record<string, number>> = {}): void {
    const { bellPitch, bellDuration } = this.server.part(Controls).levels;
    const plain = { pitch: bellPitch, duration: bellDuration, bellName: NONE, eventOnly: 0 };
    this.notify('BellNotify', 1, { percent, ...plain, ...sound });
  }
}

/** The extension, for a request of a client that has asked to use it and that names the keyboard. */
export function extensionFor(client: Client, device: number, pointerToo = false): KeyboardExtension {
  const extension = client.server.part(KeyboardExtension);
  if (!extension.clients.has(client)) throw new XError('Access', 0, 'the client has not sent UseExtension');
  if (device === USE_CORE_KEYBOARD || device === KEYBOARD_ID || (pointerToo && isPointer(device))) return extension;
  throw new XError('XKEYBOARD:Keyboard', ((isPointer(device) ? 0xfe000000 : 0xff000000) | device) >>> 0);
}

export function isPointer(device: number): boolean {
  return device === USE_CORE_POINTER || device === POINTER_ID;
}

/** BadValue for a bit outside `legal`. */
export function checkMask(mask: number, legal: number): number {
  if (mask & ~legal) throw new XError('Value', (mask & ~legal) >>> 0);
  return mask;
}

/** `old` with the bits under `affect` taken from `values`. BadMatch for a value outside them. */
export function merge(old: number, affect: number, values: number): number {
  if (values & ~affect) throw new XError('Match', (values & ~affect) >>> 0);
  return ((old & ~affect) | values) >>> 0;
}
