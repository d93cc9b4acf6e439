import type { Client } from '../client.js';
import { XError } from '../errors.js';
import type { Server } from '../server.js';
import { checkMask, extensionFor, KeyboardExtension, merge, XKB_EVENTS, type XkbClient } from './keyboard-extension.js';

/** The details that each type of event has. */
export const EVENT_DETAILS = [0x7, 0xff, 0x3fff, 0xf8001fff, ~0, ~0, 0x3fff, 0x3, 0x1, 0x1, 0x7f, 0x801f];
export const CLIENT_FLAGS = 0x1f;
export const BOOLEAN_CONTROLS = 0x1fff;
const AUTO_RESET_CONTROLS = 0x4;

/** Says where the keymap came from, for the programs that compile their own copy. */
function publishRules({ atoms, root }: Server): void {
  const data = Uint8Array.from('evdev\0pc105\0us\0\0\0', (character) => character.charCodeAt(0));
  const name = atoms.intern('_XKB_RULES_NAMES');
  if (!root.properties.has(name)) root.properties.set(name, { type: atoms.intern('STRING'), format: 8, data });
}

/** Returns whether the client's version is supported. */
export function useExtension(client: Client, major: number): boolean {
  if (major !== 1) return false;
  const { clients } = client.server.part(KeyboardExtension);
  publishRules(client.server);
  if (!clients.has(client))
    clients.set(client, { selected: XKB_EVENTS.map(() => 0), flags: 0, autoControls: 0, autoValues: 0 });
  return true;
}

function recordOf(client: Client, device: number, pointerToo?: boolean): XkbClient {
  return extensionFor(client, device, pointerToo).clients.get(client) as XkbClient;
}

/** For each type of event that changes: which details are affected, and which of those are wanted. */
export function selectEvents(
  client: Client,
  device: number,
  changes: readonly { type: number; affect: number; values: number }[],
): void {
  const { selected } = recordOf(client, device, true);
  for (const { type, affect, values } of changes) {
    if (type >= XKB_EVENTS.length) throw new XError('Value', 1 << type);
    selected[type] = merge(selected[type], checkMask(affect, EVENT_DETAILS[type]), values);
  }
}

export function perClientFlags(
  client: Client,
  device: number,
  change: number,
  value: number,
  controlsToChange: number,
  autoControls: number,
  autoValues: number,
): XkbClient {
  const record = recordOf(client, device);
  const flags = merge(record.flags, checkMask(change, CLIENT_FLAGS), value);
  if (change & AUTO_RESET_CONTROLS) {
    const resets = (value & AUTO_RESET_CONTROLS) !== 0;
    const affect = checkMask(controlsToChange, BOOLEAN_CONTROLS);
    record.autoControls = resets ? merge(record.autoControls, affect, autoControls) : 0;
    record.autoValues = resets ? merge(record.autoValues, affect, autoValues) : 0;
  }
  record.flags = flags;
  return record;
}
