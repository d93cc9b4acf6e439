import { KEYSYM_CHARACTERS, KEYSYM_NAMES } from './keysym-table.js';

// The tables are searched as text, so that nothing is built when the module loads.

const UNICODE_BASE = 0x01000000;
const MAX_CODE_POINT = 0x10ffff;
const KP_SPACE = 0xff80;
const KP_EQUAL = 0xffbd;
const RETURN = 0xff0d;
const DELETE = 0xffff;
/** BackSpace, Tab, Linefeed, Clear, Return and Escape: each keysym is 0xff00 more. */
const CONTROL_CHARACTERS = [0x08, 0x09, 0x0a, 0x0b, 0x0d, 0x1b];

/** In a table of `left=right` lines, the right side of the first line with this left side. */
function rightOf(table: string, left: string): string | undefined {
  const start = table.indexOf(`\n${left}=`);
  return start < 0 ? undefined : table.slice(start + left.length + 2, table.indexOf('\n', start + 1));
}

function leftOf(table: string, right: string): string | undefined {
  const end = table.indexOf(`=${right}\n`);
  return end < 0 ? undefined : table.slice(table.lastIndexOf('\n', end) + 1, end);
}

function fromHex(digits: string | undefined): number | undefined {
  return digits === undefined ? undefined : Number.parseInt(digits, 16);
}

function isLatin1(code: number): boolean {
  return (code >= 0x20 && code <= 0x7e) || (code >= 0xa0 && code <= 0xff);
}

/** As XStringToKeysym: a name from keysymdef.h, `U20AC` or `0x1000e9`. */
export function keysymFromName(name: string): number | undefined {
  if (!/^\w+$/.test(name)) return undefined;
  const named = fromHex(rightOf(KEYSYM_NAMES, name));
  if (named !== undefined) return named;
  if (/^0x[0-9a-f]{1,8}$/i.test(name)) return Number(name) || undefined;
  const codePoint = fromHex(/^U([0-9a-fA-F]{2,8})$/.exec(name)?.[1]);
  if (codePoint === undefined || codePoint > MAX_CODE_POINT) return undefined;
  if (codePoint > 0xff) return UNICODE_BASE + codePoint;
  return isLatin1(codePoint) ? codePoint : undefined;
}

/** As XKeysymToString. */
export function keysymName(keysym: number): string | undefined {
  const name = leftOf(KEYSYM_NAMES, keysym.toString(16));
  const codePoint = keysym - UNICODE_BASE;
  if (name !== undefined || codePoint <= 0xff || codePoint > MAX_CODE_POINT) return name;
  const digits = codePoint.toString(16).toUpperCase();
  return `U${digits.padStart(codePoint > 0xffff ? 8 : 4, '0')}`;
}

export function keysymNames(): string[] {
  return KEYSYM_NAMES.match(/^\w+/gm) ?? [];
}

export function isKeypadKeysym(keysym: number): boolean {
  return keysym >= KP_SPACE && keysym <= KP_EQUAL;
}

/** The character that a keysym types, control characters such as Return's included. */
export function keysymToCodePoint(keysym: number): number | undefined {
  if (isLatin1(keysym)) return keysym;
  if (keysym >= UNICODE_BASE) return keysym <= UNICODE_BASE + MAX_CODE_POINT ? keysym - UNICODE_BASE : undefined;
  if (keysym < 0xff00) return fromHex(rightOf(KEYSYM_CHARACTERS, keysym.toString(16)));
  if (keysym === KP_SPACE) return 0x20;
  const ascii = keysym & 0x7f;
  const isKeypadSign = isKeypadKeysym(keysym) && ascii >= 0x2a;
  return keysym === DELETE ||
    isKeypadSign ||
    (keysym <= KP_EQUAL && CONTROL_CHARACTERS.includes(ascii) && keysym < 0xff90)
    ? ascii
    : undefined;
}

/** The keysym that types a character, if one does. A line feed is Return. */
export function codePointToKeysym(codePoint: number): number | undefined {
  if (isLatin1(codePoint)) return codePoint;
  if (codePoint === 0x0a) return RETURN;
  if (codePoint === 0x7f) return DELETE;
  if (codePoint <= 0xff) return CONTROL_CHARACTERS.includes(codePoint) ? 0xff00 + codePoint : undefined;
  if (codePoint >= 0xd800 && codePoint <= 0xdfff) return undefined;
  return fromHex(leftOf(KEYSYM_CHARACTERS, codePoint.toString(16))) ?? UNICODE_BASE + codePoint;
}

/** As XConvertCase. Both are the keysym itself unless it is a letter with two cases. */
export function keysymCases(keysym: number): { lower: number; upper: number } {
  const codePoint = keysym >= 0xff00 && keysym < UNICODE_BASE ? undefined : keysymToCodePoint(keysym);
  if (codePoint === undefined) return { lower: keysym, upper: keysym };
  const character = String.fromCodePoint(codePoint);
  const convert = (other: string): number => {
    const isPair = [...other].length === 1 && [other.toLowerCase(), other.toUpperCase()].includes(character);
    if (other === character || !isPair) return keysym;
    const code = other.codePointAt(0) ?? codePoint;
    return keysym >= UNICODE_BASE ? UNICODE_BASE + code : (codePointToKeysym(code) ?? keysym);
  };
  return { lower: convert(character.toLowerCase()), upper: convert(character.toUpperCase()) };
}
