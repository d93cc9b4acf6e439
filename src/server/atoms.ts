import type { Client } from './client.js';
import { NONE } from './constants.js';
import { checkFlag, type Flag, XError } from './errors.js';

/** An atom's number is its position here plus one. */
const PREDEFINED = `PRIMARY SECONDARY ARC ATOM BITMAP CARDINAL COLORMAP CURSOR CUT_BUFFER0 CUT_BUFFER1 CUT_BUFFER2
CUT_BUFFER3 CUT_BUFFER4 CUT_BUFFER5 CUT_BUFFER6 CUT_BUFFER7 DRAWABLE FONT INTEGER PIXMAP POINT RECTANGLE
RESOURCE_MANAGER RGB_COLOR_MAP RGB_BEST_MAP RGB_BLUE_MAP RGB_DEFAULT_MAP RGB_GRAY_MAP RGB_GREEN_MAP RGB_RED_MAP STRING
VISUALID WINDOW WM_COMMAND WM_HINTS WM_CLIENT_MACHINE WM_ICON_NAME WM_ICON_SIZE WM_NAME WM_NORMAL_HINTS WM_SIZE_HINTS
WM_ZOOM_HINTS MIN_SPACE NORM_SPACE MAX_SPACE END_SPACE SUPERSCRIPT_X SUPERSCRIPT_Y SUBSCRIPT_X SUBSCRIPT_Y
UNDERLINE_POSITION UNDERLINE_THICKNESS STRIKEOUT_ASCENT STRIKEOUT_DESCENT ITALIC_ANGLE X_HEIGHT QUAD_WIDTH WEIGHT
POINT_SIZE RESOLUTION COPYRIGHT NOTICE FONT_NAME FAMILY_NAME FULL_NAME CAP_HEIGHT WM_CLASS WM_TRANSIENT_FOR`;

/** Atoms are never freed, so clients share one allowance for them. */
const MAX_ATOM_BYTES = 64 * 2 ** 20;
const BYTES_PER_ENTRY = 64;

export class Atoms {
  private readonly names = PREDEFINED.split(/\s/);
  private readonly byName = new Map(this.names.map((name, index) => [name, index + 1]));
  private bytesHeld = 0;

  intern(name: string): number {
    const known = this.byName.get(name);
    if (known) return known;
    this.bytesHeld += name.length + BYTES_PER_ENTRY;
    this.byName.set(name, this.names.push(name));
    return this.names.length;
  }

  find(name: string): number | undefined {
    return this.byName.get(name);
  }

  name(atom: number): string | undefined {
    return this.names[atom - 1];
  }

  /** Returns the atom, or throws BadAtom. */
  check(atom: number): number {
    if (this.name(atom) === undefined) throw new XError('Atom', atom);
    return atom;
  }

  get isFull(): boolean {
    return this.bytesHeld > MAX_ATOM_BYTES;
  }
}

export function internAtom(client: Client, onlyIfExists: Flag, name: string): number {
  const { atoms } = client.server;
  if (checkFlag(onlyIfExists)) return atoms.find(name) ?? NONE;
  if (atoms.isFull && !atoms.find(name)) throw new XError('Alloc', 0, 'atoms may take 64 MiB at most');
  return atoms.intern(name);
}

export function getAtomName(client: Client, atom: number): string {
  const name = client.server.atoms.name(atom);
  if (name === undefined) throw new XError('Atom', atom);
  return name;
}
