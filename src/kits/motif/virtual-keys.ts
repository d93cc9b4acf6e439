import { keysymFromName, StateMask } from '../../client/index.js';
import { type Application, InputError } from '../../xt/index.js';
import { MODIFIER_BITS } from '../../xt/translations/names.js';

/** What Motif binds on a server that it does not know. osfPageLeft and osfPageRight have no key there. */
const DEFAULT_BINDINGS = `
  osfActivate: <Key>KP_Enter
  osfAddMode: Shift<Key>F8
  osfBackSpace: <Key>BackSpace
  osfBeginLine: <Key>Home, <Key>KP_Home
  osfCancel: <Key>Escape, <Key>Cancel
  osfDelete: <Key>Delete, <Key>KP_Delete
  osfDown: <Key>Down, <Key>KP_Down
  osfEndLine: <Key>End, <Key>KP_End
  osfHelp: <Key>F1, <Key>Help
  osfInsert: <Key>Insert, <Key>KP_Insert
  osfLeft: <Key>Left, <Key>KP_Left
  osfMenu: Shift<Key>F10, <Key>Menu
  osfMenuBar: <Key>F10, Shift<Key>Menu
  osfPageDown: <Key>Next, <Key>KP_Next
  osfPageUp: <Key>Prior, <Key>KP_Prior
  osfRight: <Key>Right, <Key>KP_Right
  osfUndo: <Key>Undo
  osfUp: <Key>Up, <Key>KP_Up`;

interface Binding {
  readonly virtual: number;
  readonly keysym: number;
  readonly modifiers: number;
}

/** Which real keys stand for the osf keys. The resource `defaultVirtualBindings` replaces the defaults. */
export class VirtualKeys {
  /** Those with modifiers first, so that the closest fit wins. */
  private readonly bindings: readonly Binding[];

  constructor(app: Application) {
    const text = app.setting('defaultVirtualBindings', 'DefaultVirtualBindings') ?? DEFAULT_BINDINGS;
    this.bindings = text
      .split('\n')
      .filter((line) => line.trim())
      .flatMap(parseLine)
      .sort((a, b) => b.modifiers - a.modifiers);
  }

  translate(keysym: number, state: number): number | undefined {
    return this.bindings.find((each) => each.keysym === keysym && (state & each.modifiers) === each.modifiers)?.virtual;
  }
}

function parseLine(line: string): Binding[] {
  const known = <T>(value: T | undefined): T => {
    if (value !== undefined) return value;
    throw new InputError(`defaultVirtualBindings: "${line.trim()}" is not of the form "osfPageLeft: Ctrl<Key>Prior"`);
  };
  const [name, keys] = line.split(':');
  return known(keys)
    .split(',')
    .map((key) => {
      const [modifiers, keyName] = key.split('<Key>');
      const bits = (modifiers.match(/\S+/g) ?? []).map((word) =>
        word === 'Alt' ? StateMask.Mod1 : known(MODIFIER_BITS.get(word)),
      );
      return {
        virtual: known(keysymFromName(name.trim())),
        keysym: known(keysymFromName(known(keyName).trim())),
        modifiers: bits.reduce((all, bit) => all | bit, 0),
      };
    });
}
