import type { Client } from '../client.js';
import { checkEnum, checkFlag, type Flag, XError } from '../errors.js';
import type { Server } from '../server.js';
import { litIndicators } from './indicators.js';
import { checkKeycode } from './keymap.js';

const DEFAULTS = {
  keyClickPercent: 0,
  bellPercent: 50,
  bellPitch: 400,
  bellDuration: 100,
  accelerationNumerator: 2,
  accelerationDenominator: 1,
  threshold: 4,
} as const;

/** What a client gets when it asks for a key's default, which on Xvfb is not how the key starts. */
const LAST_KEY_TO_REPEAT_BY_DEFAULT = 135;
/** At the start: the modifier and lock keys. */
const UNREPEATED_KEYS = [37, 50, 62, 64, 66, 77, 92, 105, 108, 133, 134, 203];
/** Bits of the keyboard extension's masks of controls. */
export const Control = { RepeatKeys: 1, PerKeyRepeat: 1 << 30, Enabled: 1 << 31 } as const;

const RESTORE_DEFAULT = -1;
const LED_COUNT = 32;
const AutoRepeatMode = { Off: 0, On: 1, Default: 2 } as const;

/** Settings that clients store and read back. Nothing sounds, accelerates or repeats. */
export class Controls {
  readonly levels: Record<keyof typeof DEFAULTS, number> = { ...DEFAULTS };
  /** The keyboard extension's switches, of which the core protocol knows only RepeatKeys. */
  enabled = 0x13a1;
  /** One bit for each keycode. */
  readonly autoRepeats = new Uint8Array(32).fill(0xff, 1);
  /** The lights that a client has turned on. */
  leds = 0;

  constructor() {
    for (const keycode of UNREPEATED_KEYS) setBit(this.autoRepeats, keycode, false);
  }

  setLeds(mask: number, on: boolean): void {
    this.leds = on ? this.leds | mask : this.leds & ~mask;
  }
}

function setBit(bits: Uint8Array, index: number, on: boolean): void {
  if (on) bits[index >> 3] |= 1 << (index & 7);
  else bits[index >> 3] &= ~(1 << (index & 7));
}

function checkLevel(name: keyof typeof DEFAULTS, value: number, least: number, most = Infinity): number {
  if (value === RESTORE_DEFAULT) return DEFAULTS[name];
  if (value < least || value > most) throw new XError('Value', value);
  return value;
}

export interface KeyboardControlValues {
  readonly keyClickPercent?: number;
  readonly bellPercent?: number;
  readonly bellPitch?: number;
  readonly bellDuration?: number;
  readonly led?: number;
  readonly ledMode?: number;
  readonly key?: number;
  readonly autoRepeatMode?: number;
}

export function changeKeyboardControl(client: Client, values: KeyboardControlValues): void {
  const { server } = client;
  const controls = server.part(Controls);
  const levels = { ...controls.levels };
  const [enabledBefore, repeatsBefore] = [controls.enabled, controls.autoRepeats.join()];
  for (const name of ['keyClickPercent', 'bellPercent', 'bellPitch', 'bellDuration'] as const) {
    const value = values[name];
    if (value !== undefined) levels[name] = checkLevel(name, value, 0, name.endsWith('Percent') ? 100 : undefined);
  }
  const { led, ledMode, key, autoRepeatMode } = values;
  if (led !== undefined) {
    if (led < 1 || led > LED_COUNT) throw new XError('Value', led);
    if (ledMode === undefined) throw new XError('Match', 0, 'an LED needs a mode');
  }
  if (ledMode !== undefined) controls.setLeds(led === undefined ? ~0 : 1 << (led - 1), checkEnum(ledMode, 1) === 1);
  if (key !== undefined) {
    checkKeycode(key);
    if (autoRepeatMode === undefined) throw new XError('Match', 0, 'a key needs an auto-repeat mode');
  }
  if (autoRepeatMode !== undefined) {
    checkEnum(autoRepeatMode, AutoRepeatMode.Default);
    const on = autoRepeatMode !== AutoRepeatMode.Off;
    if (key === undefined) controls.enabled = (controls.enabled & ~Control.RepeatKeys) | Number(on);
    else
      setBit(
        controls.autoRepeats,
        key,
        on && !(autoRepeatMode === AutoRepeatMode.Default && key > LAST_KEY_TO_REPEAT_BY_DEFAULT),
      );
  }
  Object.assign(controls.levels, levels);
  const toggled = controls.enabled ^ enabledBefore;
  const perKey = controls.autoRepeats.join() === repeatsBefore ? 0 : Control.PerKeyRepeat;
  server.input.keyboard.observer?.controlsChanged(perKey | (toggled && Control.Enabled), toggled);
}

export interface KeyboardControl {
  readonly globalAutoRepeat: boolean;
  readonly ledMask: number;
  readonly keyClickPercent: number;
  readonly bellPercent: number;
  readonly bellPitch: number;
  readonly bellDuration: number;
  readonly autoRepeats: Uint8Array;
}

export function getKeyboardControl(client: Client): KeyboardControl {
  const { levels, enabled, autoRepeats, leds } = client.server.part(Controls);
  const globalAutoRepeat = (enabled & Control.RepeatKeys) !== 0;
  const { keyClickPercent, bellPercent, bellPitch, bellDuration } = levels;
  const ledMask = litIndicators(client.server.input.keyboard, leds);
  return { globalAutoRepeat, ledMask, keyClickPercent, bellPercent, bellPitch, bellDuration, autoRepeats };
}

/** How loud a bell rings when asked for `percent`, from -100 to 100, of its base volume. */
export function bellVolume(server: Server, percent: number): number {
  if (percent < -100 || percent > 100) throw new XError('Value', percent);
  const base = server.part(Controls).levels.bellPercent;
  const share = Math.trunc((base * percent) / 100);
  return percent < 0 ? base + share : base - share + percent;
}

export function bell(client: Client, percent: number): void {
  const volume = bellVolume(client.server, percent);
  client.server.input.keyboard.observer?.bellRang(volume);
}

export function changePointerControl(
  client: Client,
  numerator: number,
  denominator: number,
  threshold: number,
  doAcceleration: Flag,
  doThreshold: Flag,
): void {
  checkFlag(doAcceleration);
  checkFlag(doThreshold);
  const { levels } = client.server.part(Controls);
  const changed = { ...levels };
  if (doAcceleration) {
    changed.accelerationNumerator = checkLevel('accelerationNumerator', numerator, 0);
    changed.accelerationDenominator = checkLevel('accelerationDenominator', denominator, 1);
  }
  if (doThreshold) changed.threshold = checkLevel('threshold', threshold, 0);
  Object.assign(levels, changed);
}

export function getPointerControl(client: Client): { numerator: number; denominator: number; threshold: number } {
  const { accelerationNumerator, accelerationDenominator, threshold } = client.server.part(Controls).levels;
  return { numerator: accelerationNumerator, denominator: accelerationDenominator, threshold };
}
