// The Editres protocol, version 5. An editor owns a selection that holds a command, and tells an application of it with
// a ClientMessage. The application reads the command, and takes the selection over to offer its reply.

import { decodeTextProperty, type PropertyValue, textProperty } from '../../client/index.js';
import { InputError } from '../../support/input-error.js';

export const VERSION = 5;
export const MESSAGE_TYPE = 'Editres';
/** The name of the editor's selection, and the target as which a command is asked for. */
export const COMMAND = 'EditresCommand';
export const REPLY_TARGET = 'EditresClientVal';
const PACKET_TYPE = 'EditresProtocol';

export const Command = { SendWidgetTree: 0, SetValues: 1, GetResources: 2, GetGeometry: 3, FindChild: 4, GetValues: 5 };
export const Outcome = { Formatted: 0, Failure: 1, ProtocolMismatch: 2 };

/** In place of a window's id, for a widget that never has one. An unrealized widget gives 0. */
export const WINDOWLESS = 2;

const LONGEST_LIST = 0xffff;

/** The ids of a widget's ancestors, from the top down, and then its own. */
export type WidgetPath = readonly number[];

/** The fields of a command or a reply, with the highest byte first. */
export class PacketWriter {
  private readonly bytes: number[] = [];

  u8(value: number | boolean): this {
    this.bytes.push(Number(value) & 0xff);
    return this;
  }

  u16(value: number): this {
    return this.u8(value >> 8).u8(value);
  }

  u32(value: number): this {
    return this.u16(value >>> 16).u16(value);
  }

  list<Item>(items: readonly Item[], write: (item: Item) => void): this {
    if (items.length > LONGEST_LIST) throw new InputError('Editres carries 65,535 bytes of text or widgets at most');
    this.u16(items.length);
    for (const item of items) write(item);
    return this;
  }

  string(text: string): this {
    return this.list(Array.from(textProperty(text).data), (byte) => this.u8(byte));
  }

  path(path: WidgetPath): this {
    return this.list(path, (id) => this.u32(id));
  }

  /** The value of the selection. `kind` is a `Command` or an `Outcome`. */
  toPacket(serial: number, kind: number): PropertyValue {
    const header = new PacketWriter().u8(serial).u8(kind).u32(this.bytes.length);
    return { type: PACKET_TYPE, format: 8, data: header.bytes.concat(this.bytes) };
  }
}

/** Throws `InputError` where a packet is not well formed. */
export class PacketReader {
  readonly serial: number;
  /** A `Command` or an `Outcome`. */
  readonly kind: number;
  private readonly bytes: ArrayLike<number>;
  private at = 0;

  constructor({ type, format, data }: PropertyValue) {
    this.bytes = type === PACKET_TYPE && format === 8 ? data : [];
    this.serial = this.u8();
    this.kind = this.u8();
    this.u32();
  }

  u8(): number {
    if (this.at >= this.bytes.length) throw new InputError('the Editres packet is not well formed');
    return this.bytes[this.at++];
  }

  u16(): number {
    return (this.u8() << 8) | this.u8();
  }

  i16(): number {
    return (this.u16() << 16) >> 16;
  }

  u32(): number {
    return this.u16() * 0x10000 + this.u16();
  }

  list<Item>(read: () => Item): Item[] {
    return Array.from({ length: this.u16() }, read);
  }

  string(): string {
    return decodeTextProperty({ type: 'STRING', format: 8, data: this.list(() => this.u8()) });
  }

  path(): WidgetPath {
    return this.list(() => this.u32());
  }
}
