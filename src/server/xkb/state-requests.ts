import type { Client } from '../client.js';
import { NONE } from '../constants.js';
import { XError } from '../errors.js';
import { bellVolume, Control, Controls } from '../input/controls.js';
import { IndicatorFlag } from '../input/indicators.js';
import type { Indicator } from '../input/keymap.js';
import type { Server } from '../server.js';
import { Window } from '../windows/window.js';
import { BOOLEAN_CONTROLS } from './client-requests.js';
import { checkMask, extensionFor, merge } from './keyboard-extension.js';

const LATCH_LOCK_STATE = 5;
const SET_CONTROLS = 7;
const ALL_CONTROLS = 0xf8001fff;

export function latchLockState(
  client: Client,
  device: number,
  affectLocks: number,
  locks: number,
  lockedGroup: number | undefined,
  affectLatches: number,
  latches: number,
  latchedGroup: number | undefined,
): void {
  const extension = extensionFor(client, device);
  const { state } = client.server.input.keyboard;
  const latched = merge(state.latchedModifiers, affectLatches, latches);
  state.lockedModifiers = merge(state.lockedModifiers, affectLocks, locks);
  state.latchedModifiers = latched;
  if (lockedGroup !== undefined) state.lockGroup(lockedGroup);
  if (latchedGroup !== undefined) state.latchedGroup = latchedGroup;
  state.settleGroup();
  extension.stateTouched(undefined, LATCH_LOCK_STATE);
}

export interface BellSound {
  readonly percent: number;
  readonly forceSound: number;
  readonly eventOnly: number;
  readonly pitch: number;
  readonly duration: number;
  readonly name: number;
  readonly window: number;
}

export function xkbBell(client: Client, device: number, sound: BellSound): void {
  const extension = extensionFor(client, device);
  const { server } = client;
  const { forceSound, eventOnly, pitch, duration, name, window } = sound;
  if (forceSound && eventOnly) throw new XError('Match', 0, 'a bell cannot be both forced and silent');
  const volume = bellVolume(server, sound.percent);
  if (pitch < -1 || duration < -1) throw new XError('Value', Math.min(pitch, duration));
  if (window !== NONE) server.resources.get(Window, window);
  if (name !== NONE) server.atoms.check(name);
  const tone = { ...(pitch > 0 && { pitch }), ...(duration > 0 && { duration }) };
  if (!forceSound) extension.bellRang(volume, { ...tone, bellName: name, window, eventOnly });
}

/** Each setting's default, and the controls whose change sets it. */
const SETTINGS = {
  mouseKeysButton: [1, 0x10],
  groupsWrap: [1, 1 << 27],
  repeatDelay: [660, 0x1],
  repeatInterval: [40, 0x1],
  slowKeysDelay: [300, 0x2],
  debounceDelay: [300, 0x4],
  mouseKeysDelay: [160, 0x20],
  mouseKeysInterval: [40, 0x20],
  mouseKeysTimeToMax: [30, 0x20],
  mouseKeysMaxSpeed: [30, 0x20],
  mouseKeysCurve: [500, 0x20],
  accessOptions: [0xcef, 0x148],
  accessTimeout: [120, 0x80],
  timeoutOptionsMask: [0x10, 0x80],
  timeoutOptions: [0, 0x80],
  timeoutControlsMask: [0x1e, 0x80],
  timeoutControls: [0, 0x80],
} as const;

export type XkbSettings = Record<keyof typeof SETTINGS, number>;

const SETTING_NAMES = Object.keys(SETTINGS) as (keyof XkbSettings)[];
const NEVER_ZERO = /Delay$|Interval$|Max|^accessTimeout$/;

/** Timings that clients store and read back. Without a wall clock nothing acts on them. */
class StoredSettings {
  readonly values = Object.fromEntries(SETTING_NAMES.map((name) => [name, SETTINGS[name][0]])) as XkbSettings;
}

export function getControls(
  client: Client,
  device: number,
): XkbSettings & { groupCount: number; enabled: number; autoRepeats: Uint8Array } {
  const { server } = extensionFor(client, device);
  const { enabled, autoRepeats } = server.part(Controls);
  return {
    ...server.part(StoredSettings).values,
    groupCount: server.input.keyboard.state.groupCount,
    enabled,
    autoRepeats,
  };
}

export function setControls(
  client: Client,
  device: number,
  change: number,
  affectEnabled: number,
  enabled: number,
  settings: XkbSettings,
  autoRepeats: Uint8Array,
): void {
  const extension = extensionFor(client, device);
  checkMask(change, ALL_CONTROLS);
  const controls = client.server.part(Controls);
  const { values } = client.server.part(StoredSettings);
  const names = SETTING_NAMES.filter((name) => change & SETTINGS[name][1]);
  if (names.some((name) => settings[name] === 0 && NEVER_ZERO.test(name))) throw new XError('Value', 0);
  const before = controls.enabled;
  if (change & Control.Enabled) controls.enabled = merge(before, checkMask(affectEnabled, BOOLEAN_CONTROLS), enabled);
  let changed = before === controls.enabled ? 0 : Control.Enabled;
  for (const name of names) {
    if (values[name] !== settings[name]) changed |= change & SETTINGS[name][1];
    values[name] = settings[name];
  }
  if (change & Control.PerKeyRepeat && autoRepeats.join() !== controls.autoRepeats.join()) {
    controls.autoRepeats.set(autoRepeats);
    changed |= Control.PerKeyRepeat;
  }
  extension.controlsChanged(changed, before ^ controls.enabled, SET_CONTROLS);
}

export type IndicatorMap = Omit<Indicator, 'name'>;

/** By the indicators' positions. */
export function setIndicatorMaps(client: Client, device: number, maps: ReadonlyMap<number, IndicatorMap>): void {
  const extension = extensionFor(client, device);
  let changed = 0;
  for (const [index, map] of maps) {
    Object.assign(extension.map.indicators[index], map);
    changed |= 1 << index;
  }
  extension.notify('IndicatorMapNotify', changed, { lights: extension.lights, changed });
  extension.lightsTouched();
}

/** The position of the indicator with this name, or -1. */
export function findIndicator(server: Server, atom: number): number {
  const name = server.atoms.name(server.atoms.check(atom));
  return server.input.keyboard.map.indicators.findIndex((indicator) => indicator.name === name);
}

export function setNamedIndicator(
  client: Client,
  device: number,
  atom: number,
  create: boolean,
  on: boolean | undefined,
  map: IndicatorMap | undefined,
): void {
  const extension = extensionFor(client, device);
  const { server } = client;
  const { indicators } = extension.map;
  let index = findIndicator(server, atom);
  if (index < 0 && create) index = indicators.findIndex(({ name }) => name === '');
  if (index < 0) return;
  indicators[index].name = server.atoms.name(atom) ?? '';
  if (map) setIndicatorMaps(client, device, new Map([[index, map]]));
  if (on === undefined || indicators[index].flags & IndicatorFlag.NoExplicit) return;
  server.part(Controls).setLeds(1 << index, on);
  extension.lightsTouched();
}
