import type { Display } from '../client/index.js';

/** An atom's name, for any number of displays. */
export interface AtomPtr {
  readonly name: string;
}

export function XmuMakeAtom(name: string): AtomPtr {
  return { name };
}

export function XmuNameOfAtom(atom: AtomPtr): string {
  return atom.name;
}

/** Requests are plain calls here, so there is no round trip for a cache to save. */
export function XmuInternAtom(d: Display, atom: AtomPtr): number {
  return d.atom(atom.name);
}

export function XmuGetAtomName(d: Display, atom: number): string | null {
  return d.isAtom(atom) ? d.atomName(atom) : null;
}

export function XmuInternStrings(d: Display, names: readonly string[], count = names.length): number[] {
  return names.slice(0, count).map((name) => d.atom(name));
}

function named(name: string): (d: Display) => number {
  return (d) => d.atom(name);
}

export const XA_ATOM_PAIR = named('ATOM_PAIR');
export const XA_CHARACTER_POSITION = named('CHARACTER_POSITION');
export const XA_CLASS = named('CLASS');
export const XA_CLIENT_WINDOW = named('CLIENT_WINDOW');
export const XA_CLIPBOARD = named('CLIPBOARD');
export const XA_COMPOUND_TEXT = named('COMPOUND_TEXT');
export const XA_DECNET_ADDRESS = named('DECNET_ADDRESS');
export const XA_DELETE = named('DELETE');
export const XA_FILENAME = named('FILENAME');
export const XA_HOSTNAME = named('HOSTNAME');
export const XA_IP_ADDRESS = named('IP_ADDRESS');
export const XA_LENGTH = named('LENGTH');
export const XA_LIST_LENGTH = named('LIST_LENGTH');
export const XA_NAME = named('NAME');
export const XA_NET_ADDRESS = named('NET_ADDRESS');
export const XA_NULL = named('NULL');
export const XA_OWNER_OS = named('OWNER_OS');
export const XA_SPAN = named('SPAN');
export const XA_TARGETS = named('TARGETS');
export const XA_TEXT = named('TEXT');
export const XA_TIMESTAMP = named('TIMESTAMP');
export const XA_USER = named('USER');
export const XA_UTF8_STRING = named('UTF8_STRING');
