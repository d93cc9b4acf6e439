import { closeSync, openSync, readFileSync, readSync } from 'node:fs';
import { hostname } from 'node:os';
import type { Greeting } from '../setup.js';

const COOKIE_PROTOCOL = 'MIT-MAGIC-COOKIE-1';
const FAMILY_LOCAL = 256;
const FAMILY_WILD = 0xffff;

/** Who may connect: the socket's owner, anyone, or whoever shows one of the cookies. */
export type Access = 'owner' | 'anyone' | { cookies(): readonly Uint8Array[] };

/** Reads the device, since loading `node:crypto` would add a tenth to the start-up time. */
export function freshCookie(): Buffer {
  const cookie = Buffer.alloc(16);
  const device = openSync('/dev/urandom', 'r');
  readSync(device, cookie);
  closeSync(device);
  return cookie;
}

/** The bytes of an Xauthority file. Some client libraries know only the local family, and some hosts change names. */
export function encodeAuthority(display: number, cookie: Uint8Array): Buffer {
  const u16 = (value: number): Buffer => Buffer.of(value >> 8, value);
  const entry = (family: number, address: string): Uint8Array[] => {
    const fields = [Buffer.from(address), Buffer.from(String(display)), Buffer.from(COOKIE_PROTOCOL), cookie];
    return [u16(family), ...fields.flatMap((field) => [u16(field.length), field])];
  };
  return Buffer.concat([...entry(FAMILY_LOCAL, hostname()), ...entry(FAMILY_WILD, '')]);
}

/** Every cookie in an Xauthority file, whatever display it names, as X takes them. A damaged tail is ignored. */
export function decodeCookies(file: Buffer): Uint8Array[] {
  const cookies: Uint8Array[] = [];
  for (let at = 0; ; ) {
    const fields: Buffer[] = [];
    for (at += 2; fields.length < 4; ) {
      if (at + 2 > file.length || at + 2 + file.readUInt16BE(at) > file.length) return cookies;
      const end = at + 2 + file.readUInt16BE(at);
      fields.push(file.subarray(at + 2, end));
      at = end;
    }
    if (fields[2].toString() === COOKIE_PROTOCOL && fields[3].length > 0) cookies.push(fields[3]);
  }
}

/** Reads the file anew for each client, as `xauth` may add to it. If it starts with no cookie, the owner alone gets in. */
export function accessByFile(file: string): Access {
  const cookies = (): Uint8Array[] => {
    try {
      return decodeCookies(readFileSync(file));
    } catch {
      return [];
    }
  };
  return cookies().length > 0 ? { cookies } : 'owner';
}

export function refusalOf(access: Access, { authName, authData }: Greeting): string | undefined {
  if (typeof access === 'string') return undefined;
  if (authName === '') return 'Authorization required, but no authorization protocol specified\n';
  if (authName !== COOKIE_PROTOCOL) return 'Authorization protocol not supported by server\n';
  return access.cookies().some((cookie) => isSame(cookie, authData)) ? undefined : `Invalid ${COOKIE_PROTOCOL} key`;
}

/** Takes the same time wherever the first difference is. */
function isSame(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.reduce((difference, byte, i) => difference | (byte ^ b[i]), 0) === 0;
}
