import { XError } from '../server/errors.js';
import type { CoreEvent, EventOf, ExtensionEvent, XEvent } from '../server/events.js';
import { type EventFields, EventLayout } from './event-layout.js';
import type { Protocol } from './protocol.js';
import type { Reader } from './reader.js';
import { PACKET_BYTES, type Writer } from './writer.js';

/** `code` counts from the extension's first event. */
export type ExtensionEventCodec =
  | { readonly code: number; readonly layout: EventLayout }
  /** `write` starts at the second byte, and leaves two bytes after it for the sequence number. */
  | { readonly code: number; write(writer: Writer, event: ExtensionEvent): void }
  /** A Generic Event of any length. `write` starts at byte 10. */
  | { readonly genericType: number; write(writer: Writer, event: ExtensionEvent): void };

/** An event from SendEvent keeps its bytes, since even those in unused fields must arrive. */
interface Original {
  readonly original?: { readonly bytes: Uint8Array; readonly littleEndian: boolean };
}

const FIRST_CODE = 2;
const GENERIC_CODE = 35;
const SENT_FLAG = 0x80;

const POINTER = 'u8:detail u32:time,root,window,child i16:rootX,rootY,x,y u16:state';
const DEVICE = `${POINTER} bool:sameScreen`;
const CROSSING = `${POINTER} u8:mode`;
const FOCUS = 'u8:detail u32:window u8:mode';
const ABOUT = 'pad:1 u32:window,subject';
const GEOMETRY = 'i16:x,y u16:width,height,borderWidth';
const CIRCULATE = `${ABOUT} pad:4 u8:place`;

/** In the order of their codes. What a layout cannot say is in `writeCore` and `readCore`. */
const CORE_LAYOUTS: Readonly<Record<CoreEvent['type'], string>> = {
  KeyPress: DEVICE,
  KeyRelease: DEVICE,
  ButtonPress: DEVICE,
  ButtonRelease: DEVICE,
  MotionNotify: DEVICE,
  EnterNotify: CROSSING,
  LeaveNotify: CROSSING,
  FocusIn: FOCUS,
  FocusOut: FOCUS,
  KeymapNotify: 'pad:1',
  Expose: 'pad:1 u32:window u16:x,y,width,height,count',
  GraphicsExpose: 'pad:1 u32:window u16:x,y,width,height,minorOpcode,count u8:majorOpcode',
  NoExpose: 'pad:1 u32:window u16:minorOpcode u8:majorOpcode',
  VisibilityNotify: 'pad:1 u32:window u8:state',
  CreateNotify: `${ABOUT} ${GEOMETRY} bool:overrideRedirect`,
  DestroyNotify: ABOUT,
  UnmapNotify: `${ABOUT} bool:fromConfigure`,
  MapNotify: `${ABOUT} bool:overrideRedirect`,
  MapRequest: ABOUT,
  ReparentNotify: `${ABOUT},parent i16:x,y bool:overrideRedirect`,
  ConfigureNotify: `${ABOUT},aboveSibling ${GEOMETRY} bool:overrideRedirect`,
  ConfigureRequest: `u8:stackMode u32:window,subject,sibling ${GEOMETRY},valueMask`,
  GravityNotify: `${ABOUT} i16:x,y`,
  ResizeRequest: 'pad:1 u32:window u16:width,height',
  CirculateNotify: CIRCULATE,
  CirculateRequest: CIRCULATE,
  PropertyNotify: 'pad:1 u32:window,atom,time u8:state',
  SelectionClear: 'pad:1 u32:time,window,selection',
  SelectionRequest: 'pad:1 u32:time,window,requestor,selection,target,property',
  SelectionNotify: 'pad:1 u32:time,window,selection,target,property',
  ColormapNotify: 'pad:1 u32:window,colormap bool:isNew u8:state',
  ClientMessage: 'u8:format u32:window,messageType',
  MappingNotify: 'pad:1 u8:request,firstKeycode,count',
};

/** Turns events into bytes and back. */
export class EventCodec {
  private readonly types = Object.keys(CORE_LAYOUTS) as CoreEvent['type'][];
  private readonly layouts: Partial<Record<CoreEvent['type'], EventLayout>> = {};

  constructor(private readonly protocol: Protocol) {}

  write(writer: Writer, event: XEvent & Original, sequence: number): void {
    const start = writer.length;
    const { original } = event;
    let isGeneric = false;
    if (original?.littleEndian === writer.littleEndian) writer.bytes(original.bytes);
    else if (event.type === 'Extension') isGeneric = this.writeExtension(writer, event);
    else this.writeCore(writer, event);
    writer.endPacket(start, isGeneric);
    if (event.type !== 'KeymapNotify') writer.setU16(start + 2, sequence);
  }

  /** Reads the 32 bytes of SendEvent's event, and marks it as sent. BadValue for an unknown code. */
  read(reader: Reader): XEvent {
    const bytes = Buffer.alloc(PACKET_BYTES);
    bytes.set(reader.bytes(PACKET_BYTES));
    const code = bytes[0] & ~SENT_FLAG;
    bytes[0] |= SENT_FLAG;
    const fields = reader.over(Buffer.from(bytes.buffer.slice(0))).skip(1);
    const type = this.types[code - FIRST_CODE];
    const event = type ? { type, ...this.readCore(fields, type) } : this.readExtension(fields, code);
    const original = { bytes, littleEndian: reader.littleEndian };
    return { window: 0, ...event, sent: true, original } as unknown as XEvent;
  }

  private layout(type: CoreEvent['type']): EventLayout {
    this.layouts[type] ??= new EventLayout(CORE_LAYOUTS[type]);
    return this.layouts[type];
  }

  private writeCore(writer: Writer, event: CoreEvent): void {
    writer.u8((FIRST_CODE + this.types.indexOf(event.type)) | (event.sent ? SENT_FLAG : 0));
    if (event.type === 'KeymapNotify') {
      writer.bytes(event.keys.subarray(-31));
      return;
    }
    this.layout(event.type).write(writer, event);
    if (event.type === 'ClientMessage') writeMessageData(writer, event);
    else if (event.type === 'EnterNotify' || event.type === 'LeaveNotify') {
      writer.u8((event.focus ? 1 : 0) | (event.sameScreen ? 2 : 0));
    }
  }

  private readCore(reader: Reader, type: CoreEvent['type']): EventFields {
    if (type === 'KeymapNotify') return { keys: Uint8Array.of(0, ...reader.bytes(31)) };
    const event = this.layout(type).read(reader);
    if (type === 'ClientMessage') event.data = readMessageData(reader, event.format as number);
    else if (type === 'EnterNotify' || type === 'LeaveNotify') {
      const flags = reader.u8();
      event.focus = (flags & 1) !== 0;
      event.sameScreen = (flags & 2) !== 0;
    }
    return event;
  }

  /** Returns whether the event was a generic one. */
  private writeExtension(writer: Writer, event: ExtensionEvent & Original): boolean {
    const extension = this.protocol.extension(event.extension);
    const codec = extension?.events?.[event.name];
    if (!extension || !codec) throw new Error(`no codec for the ${event.extension} event ${event.name}`);
    if ('genericType' in codec) {
      codec.write(writer.u8(GENERIC_CODE).u8(extension.opcode).pad(6).u16(codec.genericType), event);
      return true;
    }
    writer.u8(((extension.firstEvent ?? 0) + codec.code) | (event.sent ? SENT_FLAG : 0));
    if ('layout' in codec) codec.layout.write(writer, event);
    else if (event.original) writer.bytes(event.original.bytes.subarray(1));
    else codec.write(writer, event);
    return false;
  }

  private readExtension(reader: Reader, code: number): EventFields {
    for (const { name: extension, firstEvent = 0, events = {} } of this.protocol.extensions) {
      for (const [name, codec] of Object.entries(events)) {
        if (!('code' in codec) || firstEvent + codec.code !== code) continue;
        return { ...('layout' in codec ? codec.layout.read(reader) : {}), type: 'Extension', extension, name };
      }
    }
    throw new XError('Value', code);
  }
}

function writeMessageData(writer: Writer, { format, data }: EventOf<'ClientMessage'>): void {
  if (format === 32) writer.u32s(data.slice(0, 5));
  else if (format === 16) writer.u16s(data.slice(0, 10));
  else writer.bytes(data.slice(0, 20));
}

function readMessageData(reader: Reader, format: number): number[] {
  if (format === 32) return [...reader.u32s()];
  if (format === 16) return [...reader.u16s()];
  if (format === 8) return [...reader.bytes()];
  throw new XError('Value', format);
}
