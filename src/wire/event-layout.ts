import type { Reader } from './reader.js';
import type { Writer } from './writer.js';

type FieldType = 'bool' | 'u8' | 'u16' | 'i16' | 'u32' | 'i32' | 'pad';

export type EventFields = Record<string, unknown>;

/**
 * An event's fields, as in `u8:detail u32:time,root pad:2 i16:x,y bool:sameScreen`.
 * The first is the event's second byte, and the others follow the sequence number.
 */
export class EventLayout {
  private readonly fields: readonly (readonly [FieldType, string])[];

  constructor(layout: string) {
    this.fields = layout.split(' ').flatMap((group) => {
      const [type, names] = group.split(':');
      return names.split(',').map((name) => [type as FieldType, name] as const);
    });
  }

  write(writer: Writer, event: object): void {
    for (let i = 0; i < this.fields.length; i++) {
      const [type, name] = this.fields[i];
      const value = (event as Record<string, number>)[name];
      if (type === 'pad') writer.pad(Number(name));
      else if (type === 'u32' || type === 'i32') writer.u32(value);
      else if (type === 'u16' || type === 'i16') writer.u16(value);
      else writer.u8(value);
      if (i === 0) writer.pad(2);
    }
  }

  read(reader: Reader): EventFields {
    const event: EventFields = {};
    this.fields.forEach(([type, name], i) => {
      if (type === 'pad') reader.skip(Number(name));
      else event[name] = type === 'bool' ? reader.u8() !== 0 : reader[type]();
      if (i === 0) reader.skip(2);
    });
    return event;
  }
}
