import type { Client } from '../server/client.js';
import type { ExtensionEventCodec } from './events.js';
import type { Reader } from './reader.js';
import type { Session } from './session.js';
import type { ReplyWriter } from './writer.js';

/** Reads a request from byte 4, calls the server, and writes the reply if it has one. */
export type Handler = (client: Client, reader: Reader, writer: ReplyWriter, session: Session) => void;

export interface RequestCodec {
  /** The major opcode of a core request, and the minor one of an extension's. */
  readonly opcode: number;
  readonly name: string;
  /** The bytes of the fixed part, with the 4-byte header. */
  readonly size: number;
  readonly hasList: boolean;
  readonly handle: Handler;
}

export interface Extension {
  readonly name: string;
  /** The numbers are Xvfb's, so that traces of the two servers can be compared. */
  readonly opcode: number;
  readonly firstEvent?: number;
  readonly firstError?: number;
  readonly requests: readonly RequestCodec[];
  /** In the order of their codes. `Picture` of RENDER is thrown as `RENDER:Picture`. */
  readonly errors?: readonly string[];
  /** By the `name` of the server's event. */
  readonly events?: Readonly<Record<string, ExtensionEventCodec>>;
}

/** A request of one size. */
export function exactly(opcode: number, name: string, size: number, handle: Handler): RequestCodec {
  return { opcode, name, size, hasList: false, handle };
}

/** A request that ends in a list, whose length `handle` checks through the reader before it acts. */
export function atLeast(opcode: number, name: string, size: number, handle: Handler): RequestCodec {
  return { opcode, name, size, hasList: true, handle };
}
