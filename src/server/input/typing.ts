import { codePointToKeysym, keysymFromName, keysymNames } from '../../formats/keysyms.js';
import { didYouMean, InputError } from '../../support/input-error.js';
import { StateMask } from '../constants.js';
import type { Server } from '../server.js';
import { CanonicalType, chooseKeysym, KEYCODES, type Key } from './keymap.js';
import { announceKeysyms } from './mapping-requests.js';

/** Short names for the keys of a chord, matched in any case. */
const ALIASES: ReadonlyMap<string, string> = new Map([
  ['ctrl', 'Control_L'],
  ['control', 'Control_L'],
  ['shift', 'Shift_L'],
  ['alt', 'Alt_L'],
  ['meta', 'Alt_L'],
  ['super', 'Super_L'],
  ['enter', 'Return'],
  ['esc', 'Escape'],
]);

const SHIFT_L = 0xffe1;
const FIRST_VENDOR_KEYSYM = 0x10000000;
/** Clients take the lowest keycode for "no key". */
const USABLE_KEYCODES = KEYCODES.slice(1);

/**
 * Lends keys to the keysyms that the keymap lacks: first the empty keys, then the media keys. A key keeps its keysym,
 * since a client reads the keymap only when it gets to the event, until all are lent and the longest unused one is due.
 */
class LentKeys {
  /** Longest unused first. */
  private readonly lent = new Set<number>();

  constructor(private readonly server: Server) {}

  get spare(): number | undefined {
    const { keys } = this.server.input.keyboard.map;
    const isMedia = ({ groups }: Key): boolean => groups[0].keysyms[0] >= FIRST_VENDOR_KEYSYM;
    const free = USABLE_KEYCODES.filter((keycode) => keys[keycode].modifiers === 0);
    return free.find((keycode) => keys[keycode].groups.length === 0) ?? free.find((keycode) => isMedia(keys[keycode]));
  }

  lend(keysym: number): number {
    const keycode = this.spare ?? [...this.lent].find((lent) => !this.server.input.isKeyHeld(lent));
    if (keycode === undefined) throw new InputError('the keymap has no free key for a character that it lacks');
    this.lent.add(keycode);
    // This type uses up Caps Lock, which would otherwise make a capital of the character.
    this.server.input.keyboard.map.keys[keycode].groups = [
      { type: CanonicalType.Alphabetic, keysyms: [keysym, keysym] },
    ];
    announceKeysyms(this.server, keycode, 1);
    return keycode;
  }

  noteUse(keycode: number): void {
    if (this.lent.delete(keycode)) this.lent.add(keycode);
  }
}

/** The keys that give a keysym, Shift first where it is needed, or none if the keymap lacks it. */
function findKeys(server: Server, keysym: number): number[] | undefined {
  const { map, state } = server.input.keyboard;
  // Caps Lock counts here, so that text arrives as written.
  const find = (wanted: number, modifiers: number): number | undefined =>
    USABLE_KEYCODES.find(
      (keycode) =>
        map.keys[keycode].groups.some(({ keysyms }) => keysyms.includes(wanted)) &&
        chooseKeysym(map, map.keys[keycode], modifiers | state.lockedModifiers, state.group).keysym === wanted,
    );
  const plain = find(keysym, 0);
  if (plain !== undefined) return [plain];
  const [shift, shifted] = [find(SHIFT_L, 0), find(keysym, StateMask.Shift)];
  return shift === undefined || shifted === undefined ? undefined : [shift, shifted];
}

/** Presses the keys for each keysym in order, and releases them in reverse. */
function strike(server: Server, keysyms: readonly number[]): void {
  const { input } = server;
  const lentKeys = server.part(LentKeys);
  const keycodes = keysyms.flatMap((keysym) => {
    const keys = findKeys(server, keysym) ?? [lentKeys.lend(keysym)];
    for (const keycode of keys) lentKeys.noteUse(keycode);
    return keys;
  });
  const pressed = [...new Set(keycodes)].filter((keycode) => !input.isKeyHeld(keycode));
  for (const keycode of pressed) input.pressKey(keycode);
  for (const keycode of pressed.reverse()) input.releaseKey(keycode);
}

function keysymOfCharacter(character: string): number {
  const codePoint = character.codePointAt(0) ?? 0;
  const keysym = codePointToKeysym(codePoint);
  if (keysym !== undefined) return keysym;
  const code = codePoint.toString(16).toUpperCase().padStart(4, '0');
  throw new InputError(`no key types the character U+${code}; press a chord such as ctrl+a instead`);
}

/** Types one code point. A line feed is the Return key. */
export function typeCharacter(server: Server, character: string): void {
  strike(server, [keysymOfCharacter(character)]);
}

/** Whether typing this would change the meaning of a key typed earlier, so that programs must catch up first. */
export function typingReusesKey(server: Server, character: string): boolean {
  return !findKeys(server, keysymOfCharacter(character)) && server.part(LentKeys).spare === undefined;
}

function keysymOfChordPart(name: string, chord: string): number {
  const isCharacter = [...name].length === 1;
  const keysym = isCharacter ? keysymOfCharacter(name) : keysymFromName(ALIASES.get(name.toLowerCase()) ?? name);
  if (keysym !== undefined) return keysym;
  const where = name === chord ? '' : ` in "${chord}"`;
  throw new InputError(`unknown key "${name}"${where}${didYouMean(name, [...ALIASES.keys(), ...keysymNames()])}`);
}

/** Presses keys named by keysym and joined by `+`, such as `ctrl+shift+Tab`, and releases them in reverse. */
export function pressChord(server: Server, chord: string): void {
  // A plus sign is a key where it stands alone or after a separator.
  const names = chord.split(/(?<=[^+])\+|(?<=(?:^|\+)\+)\+(?=.)/).map((name) => name.trim() || name);
  if (names.includes('')) throw new InputError(`"${chord}" lacks a key; write a chord as in ctrl+e`);
  strike(
    server,
    names.map((name) => keysymOfChordPart(name, chord)),
  );
}
