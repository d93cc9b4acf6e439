// XLookupString for 8-bit character sets.

import { type DeviceEvent, type Display, keysymToCodePoint } from '../client/index.js';

export interface LookedUp {
  /** What the key types in the character set: one byte, or none. */
  readonly buffer: Uint8Array;
  readonly keysym: number;
}

/** An event does not carry its display here, so that comes first. */
export type Lookup = (dpy: Display, event: Pick<DeviceEvent<'KeyPress'>, 'detail' | 'state'>) => LookedUp;

/** A keysym's byte, if the character set has one. */
type Encode = (keysym: number) => number | undefined;

const KANA = 4;
const APL = 0xb;
const FUNCTION_KEYS = 0xff;
const [BACKSLASH, TILDE, YEN, ACUTE, OVERLINE] = [0x5c, 0x7e, 0xa5, 0xb4, 0x47e];

const ascii: Encode = (keysym) => (keysym >= 0x20 && keysym < 0x7f ? keysym : undefined);
const inBlock = (keysym: number, block: number): number | undefined =>
  keysym >> 8 === block ? keysym & 0xff : undefined;

/** ASCII, and those characters of the old keysyms that are in the upper half of a part of ISO 8859. */
function iso8859(part: number): Encode {
  return (keysym) => {
    const code = keysym < 0x1000 ? keysymToCodePoint(keysym) : undefined;
    if (code === undefined || code < 0xa0) return ascii(keysym);
    const upper = new TextDecoder(`iso-8859-${part}`).decode(Uint8Array.from({ length: 96 }, (_, at) => 0xa0 + at));
    const at = upper.indexOf(String.fromCodePoint(code));
    return at < 0 ? undefined : 0xa0 + at;
  };
}

function lookupIn(encode: Encode): Lookup {
  return (dpy, { detail, state }) => {
    const { keysym, text } = dpy.keys.lookup(detail, state);
    const code = text.codePointAt(0) ?? Number.NaN;
    const own = keysym >> 8 === FUNCTION_KEYS && code < 0x80 ? code : encode(keysym);
    // The Control key has the same effect in every set.
    const byte = own !== undefined && (code < 0x20 || code === 0x7f) ? code : own;
    return { keysym, buffer: Uint8Array.from(byte === undefined ? [] : [byte]) };
  };
}

export const XmuLookupLatin1 = lookupIn(iso8859(1));
export const XmuLookupLatin2 = lookupIn(iso8859(2));
export const XmuLookupLatin3 = lookupIn(iso8859(3));
export const XmuLookupLatin4 = lookupIn(iso8859(4));
export const XmuLookupCyrillic = lookupIn(iso8859(5));
export const XmuLookupArabic = lookupIn(iso8859(6));
export const XmuLookupGreek = lookupIn((keysym) => (keysym === ACUTE ? ACUTE : iso8859(7)(keysym)));
export const XmuLookupHebrew = lookupIn(iso8859(8));
export const XmuLookupAPL = lookupIn((keysym) => ascii(keysym) ?? inBlock(keysym, APL));
export const XmuLookupKana = lookupIn((keysym) =>
  keysym === OVERLINE ? undefined : (ascii(keysym) ?? inBlock(keysym, KANA)),
);

/** JIS X 0201 has a yen sign and an overline where ASCII has the backslash and the tilde. */
export const XmuLookupJISX0201 = lookupIn((keysym) => {
  if (keysym === BACKSLASH || keysym === TILDE) return undefined;
  return keysym === YEN ? BACKSLASH : (ascii(keysym) ?? inBlock(keysym, KANA));
});
