// The screen saver's settings are kept and reported, but it never blanks the screen: that would spoil pictures.

import type { Client } from './client.js';
import { checkEnum, XError } from './errors.js';

export interface ScreenSaverSettings {
  /** In seconds, as is `interval`. */
  readonly timeout: number;
  readonly interval: number;
  readonly preferBlanking: number;
  readonly allowExposures: number;
}

const DEFAULTS: ScreenSaverSettings = { timeout: 600, interval: 600, preferBlanking: 1, allowExposures: 1 };
const DEFAULT_CHOICE = 2;
const DEFAULT_TIME = -1;
const ACTIVATE = 1;

class ScreenSaver {
  settings = DEFAULTS;
}

export function setScreenSaver(
  client: Client,
  timeout: number,
  interval: number,
  preferBlanking: number,
  allowExposures: number,
): void {
  checkEnum(preferBlanking, DEFAULT_CHOICE);
  checkEnum(allowExposures, DEFAULT_CHOICE);
  for (const time of [timeout, interval]) if (time < DEFAULT_TIME) throw new XError('Value', time);
  client.server.part(ScreenSaver).settings = {
    timeout: timeout === DEFAULT_TIME ? DEFAULTS.timeout : timeout,
    interval: interval === DEFAULT_TIME ? DEFAULTS.interval : interval,
    preferBlanking: preferBlanking === DEFAULT_CHOICE ? DEFAULTS.preferBlanking : preferBlanking,
    allowExposures: allowExposures === DEFAULT_CHOICE ? DEFAULTS.allowExposures : allowExposures,
  };
}

export function getScreenSaver(client: Client): ScreenSaverSettings {
  return client.server.part(ScreenSaver).settings;
}

export function forceScreenSaver(_client: Client, mode: number): void {
  checkEnum(mode, ACTIVATE);
}
