import type { Client } from '../client.js';
import { NONE } from '../constants.js';
import { XError } from '../errors.js';
import type { Server } from '../server.js';
import { coreKeysyms, coreWidth, groupsFromCore } from './core-keymap.js';
import { checkKeycode, groupCount, KEYCODES, MAX_KEYCODE, MIN_KEYCODE } from './keymap.js';

export const MappingRequest = { Modifier: 0, Keyboard: 1, Pointer: 2 } as const;
export const MappingStatus = { Success: 0, Busy: 1 } as const;

const MODIFIER_COUNT = 8;

/** Sends MappingNotify to every client that wants it. */
export function announceMapping(server: Server, request: number, firstKeycode = 0, count = 0): void {
  const { observer } = server.input.keyboard;
  for (const client of server.clients.values()) {
    if (observer && !observer.wantsMappingNotify(client, request)) continue;
    client.send({ type: 'MappingNotify', window: NONE, request, firstKeycode, count });
  }
}

export function queryKeymap(client: Client): Uint8Array {
  return client.server.input.keyboard.down.slice();
}

export function getKeyboardMapping(
  client: Client,
  firstKeycode: number,
  count: number,
): { keysymsPerKeycode: number; keysyms: number[] } {
  checkKeycode(firstKeycode);
  if (firstKeycode + count > MAX_KEYCODE + 1) throw new XError('Value', count);
  const { map } = client.server.input.keyboard;
  const width = coreWidth(map);
  const groups = groupCount(map);
  const keys = map.keys.slice(firstKeycode, firstKeycode + count);
  return { keysymsPerKeycode: width, keysyms: keys.flatMap((key) => coreKeysyms(key, width, groups)) };
}

export function changeKeyboardMapping(
  client: Client,
  keycodeCount: number,
  firstKeycode: number,
  keysymsPerKeycode: number,
  keysyms: readonly number[],
): void {
  checkKeycode(firstKeycode);
  if (firstKeycode + keycodeCount > MAX_KEYCODE + 1 || keysymsPerKeycode === 0) {
    throw new XError('Value', keysymsPerKeycode);
  }
  const { map } = client.server.input.keyboard;
  map.keys.slice(firstKeycode, firstKeycode + keycodeCount).forEach((key, row) => {
    key.groups = groupsFromCore(map, key, keysyms.slice(row * keysymsPerKeycode, (row + 1) * keysymsPerKeycode));
  });
  if (keycodeCount > 0) announceKeysyms(client.server, firstKeycode, keycodeCount);
}

/** Call after giving these keys new keysyms. */
export function announceKeysyms(server: Server, firstKeycode: number, count: number): void {
  server.input.keyboard.mapChanged(MappingRequest.Keyboard, firstKeycode, count);
  announceMapping(server, MappingRequest.Keyboard, firstKeycode, count);
}

/** `keycodes` has eight rows, from Shift to Mod5, padded with 0. */
export function getModifierMapping(client: Client): { keycodesPerModifier: number; keycodes: number[] } {
  const { keys } = client.server.input.keyboard.map;
  const rows = Array.from({ length: MODIFIER_COUNT }, (_, bit) =>
    KEYCODES.filter((keycode) => keys[keycode].modifiers & (1 << bit)),
  );
  const width = Math.max(...rows.map((row) => row.length));
  return {
    keycodesPerModifier: width,
    keycodes: rows.flatMap((row) => Array.from({ length: width }, (_, index) => row[index] ?? 0)),
  };
}

/** Returns a MappingStatus. */
export function setModifierMapping(client: Client, keycodesPerModifier: number, keycodes: readonly number[]): number {
  const { server } = client;
  const { keyboard } = server.input;
  const modifiers = new Uint8Array(MAX_KEYCODE + 1);
  keycodes.forEach((keycode, index) => {
    if (keycode === 0) return;
    if (modifiers[keycode]) throw new XError('Value', 0, `keycode ${keycode} is listed twice`);
    modifiers[keycode] = 1 << Math.floor(index / keycodesPerModifier);
  });
  const tooLow = modifiers.subarray(0, MIN_KEYCODE).findIndex((mask) => mask !== 0);
  if (tooLow >= 0) throw new XError('Value', tooLow);
  const { keys } = keyboard.map;
  if (KEYCODES.some((keycode) => (modifiers[keycode] || keys[keycode].modifiers) && keyboard.isDown(keycode))) {
    return MappingStatus.Busy;
  }
  for (const keycode of KEYCODES) keys[keycode].modifiers = modifiers[keycode];
  keyboard.mapChanged(MappingRequest.Modifier, MIN_KEYCODE, KEYCODES.length);
  announceMapping(server, MappingRequest.Modifier);
  return MappingStatus.Success;
}
