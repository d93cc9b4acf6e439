import { readdirSync } from 'node:fs';
import type { Random } from '../support/random.js';
import type { Request } from '../support/x-client.js';

export const SCREEN = { width: 256, height: 192 } as const;

/** Stands for the root window in a 32-bit field, since its id is up to the server. */
export const ROOT = 0x1ee7c0de;

/** An opcode that closes the step's client instead of sending a request. */
export const DISCONNECT = -1;

export interface Step extends Request {
  /** Counts from 0, the default. Client n's ids start at `(n + 1) << 21`. */
  readonly client?: number;
  /** Shrinking leaves this step alone. */
  readonly keep?: boolean;
  /** A round trip follows, so that Xvfb does what it has put off until it is idle. */
  readonly rests?: boolean;
  /** It is a GetImage in ZPixmap format, whose reply is compared and saved as a picture. */
  readonly picture?: boolean;
}

/** One kind of random case. Each file in families/ exports a list of them as `families`. */
export interface Family {
  readonly name: string;
  /** What the cases cover, for the table. */
  readonly about: string;
  /** Screen depths; 24 and 8 by default. */
  readonly depths?: readonly number[];
  /** The share of cases that must agree; all by default. */
  readonly needed?: number;
  /** How many cases a depth the live test runs; 40 by default. */
  readonly slice?: number;
  /** Reset Xvfb between cases. It is slow, so prefer first steps that undo what earlier cases leave behind. */
  readonly resets?: boolean;
  /** Folders of fonts for both servers. By default xstill has its bundled fonts and Xvfb has Debian's. */
  readonly fontPath?: readonly string[];
  generate(random: Random, depth: number): Step[];
  /**
   * Blanks, in place, the bytes of a reply, error or event that may differ, or returns false to ignore the packet.
   * `cause` is the client's last request before it. Core timestamps and meaningless error values are already blank.
   */
  normalize?(packet: Buffer, cause: Step | undefined): boolean | undefined;
}

export async function loadFamilies(): Promise<Family[]> {
  const families: Family[] = [];
  for (const file of readdirSync(new URL('families', import.meta.url)).sort()) {
    if (file.endsWith('.ts')) families.push(...(await import(`./families/${file.slice(0, -3)}.ts`)).families);
  }
  return families;
}
