import { keysymCases, keysymFromName, keysymToCodePoint } from '../../formats/keysyms.js';
import type { Client } from '../../server/client.js';
import { StateMask } from '../../server/constants.js';
import { coreKeysyms, coreWidth } from '../../server/input/core-keymap.js';
import { GROUP_SHIFT } from '../../server/input/keyboard-state.js';
import { chooseKeysym, groupCount, KEYCODES, MAX_KEYCODE, MIN_KEYCODE } from '../../server/input/keymap.js';
import { getModifierMapping } from '../../server/input/mapping-requests.js';

/** The character that Control makes of a printable one, as on a terminal. */
function withControl(code: number): number {
  if ((code >= 0x40 && code < 0x7f) || code === 0x20) return code & 0x1f;
  if (code === 0x32) return 0;
  if (code >= 0x33 && code <= 0x37) return code - 0x33 + 0x1b;
  if (code === 0x38) return 0x7f;
  return code === 0x2f ? 0x1f : code;
}

/** A client's view of the keymap, fetched as it is needed: what XLookupString does. */
export class KeyLookup {
  private table: { width: number; groups: number; rows: (number[] | undefined)[] } | undefined;
  private readonly masks = new Map<string, number>();

  constructor(private readonly client: Client) {}

  /** Call on MappingNotify. */
  refresh(): void {
    this.table = undefined;
    this.masks.clear();
  }

  get metaMask(): number {
    return this.maskOf('Meta_L') | this.maskOf('Meta_R');
  }

  get altMask(): number {
    return this.maskOf('Alt_L') | this.maskOf('Alt_R');
  }

  get numLockMask(): number {
    return this.maskOf('Num_Lock');
  }

  /** The modifiers of the keys that bear the keysym of this name. */
  maskOf(name: string): number {
    let mask = this.masks.get(name);
    if (mask === undefined) {
      const keysym = keysymFromName(name);
      const { keycodes, keycodesPerModifier } = getModifierMapping(this.client);
      const bears = (keycode: number): boolean => this.keysyms(keycode).some((borne) => borne === keysym);
      mask = keycodes.reduce((bits, key, at) => (bears(key) ? bits | (1 << (at / keycodesPerModifier)) : bits), 0);
      this.masks.set(name, mask);
    }
    return mask;
  }

  /** The key's row of the keymap. */
  keysyms(keycode: number): readonly number[] {
    if (keycode < MIN_KEYCODE || keycode > MAX_KEYCODE) return [];
    const { map } = this.client.server.input.keyboard;
    this.table ??= { width: coreWidth(map), groups: groupCount(map), rows: [] };
    const { width, groups, rows } = this.table;
    rows[keycode] ??= coreKeysyms(map.keys[keycode], width, groups);
    return rows[keycode];
  }

  /** Every key that bears the keysym. */
  keycodesOf(keysym: number): number[] {
    return KEYCODES.filter((keycode) => this.keysyms(keycode).includes(keysym));
  }

  /** `text` is empty for a key that types nothing, and `keysym` is 0 for one that has no symbol. */
  lookup(keycode: number, state: number): { keysym: number; text: string } {
    const { map } = this.client.server.input.keyboard;
    const key = map.keys[keycode] ?? map.keys[0];
    const chosen = chooseKeysym(map, key, state, (state >> GROUP_SHIFT) & 3);
    const unused = state & ~chosen.consumed;
    const keysym = unused & StateMask.Lock ? keysymCases(chosen.keysym).upper : chosen.keysym;
    const code = keysymToCodePoint(keysym);
    if (code === undefined) return { keysym, text: '' };
    return { keysym, text: String.fromCodePoint(unused & StateMask.Control ? withControl(code) : code) };
  }
}
