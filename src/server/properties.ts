import type { Client } from './client.js';
import { EventMask, NONE, PropertyMode } from './constants.js';
import { checkEnum, checkFlag, type Flag, XError } from './errors.js';
import { type Property, Window } from './windows/window.js';

const ANY_TYPE = 0;
const PropertyState = { NewValue: 0, Deleted: 1 } as const;
const BYTES_PER_ENTRY = 256;

export interface PropertyReply {
  /** 0 when there is no such property. */
  readonly format: number;
  readonly type: number;
  readonly bytesAfter: number;
  /** Items of 16 and 32 bits have their lowest byte first. */
  readonly data: Uint8Array;
}

function notify(window: Window, atom: number, state: number): void {
  const time = window.server.clock.timestamp;
  window.deliver(EventMask.PropertyChange, { type: 'PropertyNotify', window: window.id, atom, time, state });
}

function refund(property: Property | undefined): void {
  property?.payer?.refund(property.data.length + BYTES_PER_ENTRY);
}

function remove(window: Window, atom: number): void {
  const property = window.properties.get(atom);
  if (!property) return;
  refund(property);
  window.properties.delete(atom);
  notify(window, atom, PropertyState.Deleted);
}

/** For a window that is being destroyed. X.Org tells its creator alone of each loss, newest first. */
export function discardProperties(window: Window): void {
  for (const client of window.eventMasks.keys()) if (!client.ownsId(window.id)) window.select(client, 0);
  for (const atom of [...window.properties.keys()].reverse()) remove(window, atom);
}

export function checkFormat(format: number): void {
  if (format !== 8 && format !== 16 && format !== 32) throw new XError('Value', format);
}

/** `data` is copied. Items of 16 and 32 bits have their lowest byte first. */
export function changeProperty(
  client: Client,
  mode: number,
  windowId: number,
  atom: number,
  type: number,
  format: number,
  data: Uint8Array,
): void {
  const { atoms, resources } = client.server;
  checkEnum(mode, PropertyMode.Append);
  checkFormat(format);
  const window = resources.get(Window, windowId);
  const old = window.properties.get(atoms.check(atom));
  atoms.check(type);
  const base = mode === PropertyMode.Replace ? undefined : old;
  if (base && (base.type !== type || base.format !== format)) {
    throw new XError('Match', 0, 'the property has another type or format');
  }
  const baseLength = base?.data.length ?? 0;
  client.charge(baseLength + data.length + BYTES_PER_ENTRY);
  refund(old);
  const joined = new Uint8Array(baseLength + data.length);
  if (base) joined.set(base.data, mode === PropertyMode.Prepend ? data.length : 0);
  joined.set(data, mode === PropertyMode.Prepend ? 0 : baseLength);
  window.properties.set(atom, { type, format, data: joined, payer: client });
  notify(window, atom, PropertyState.NewValue);
}

export function deleteProperty(client: Client, windowId: number, atom: number): void {
  remove(client.server.resources.get(Window, windowId), client.server.atoms.check(atom));
}

/** `offset` and `length` count 4-byte units. */
export function getProperty(
  client: Client,
  andDelete: Flag,
  windowId: number,
  atom: number,
  wantedType: number,
  offset: number,
  length: number,
): PropertyReply {
  const { atoms, resources } = client.server;
  const window = resources.get(Window, windowId);
  const property = window.properties.get(atoms.check(atom));
  const deleting = checkFlag(andDelete);
  if (wantedType !== ANY_TYPE) atoms.check(wantedType);
  if (!property) return { format: 0, type: NONE, bytesAfter: 0, data: new Uint8Array(0) };
  const { format, type, data } = property;
  if (wantedType !== ANY_TYPE && wantedType !== type) {
    // The protocol asks for the length in bytes here, but X.Org gives it in items.
    return { format, type, bytesAfter: data.length / (format / 8), data: new Uint8Array(0) };
  }
  if (4 * offset > data.length) throw new XError('Value', offset);
  const end = Math.min(data.length, 4 * (offset + length));
  if (deleting && end === data.length) remove(window, atom);
  return { format, type, bytesAfter: data.length - end, data: data.subarray(4 * offset, end) };
}

/** Newest first. */
export function listProperties(client: Client, windowId: number): number[] {
  return [...client.server.resources.get(Window, windowId).properties.keys()].reverse();
}

export function rotateProperties(client: Client, windowId: number, delta: number, names: readonly number[]): void {
  const window = client.server.resources.get(Window, windowId);
  const lastIndex = new Map(names.map((atom, index) => [atom, index]));
  const values = names.map((atom, index) => {
    const property = window.properties.get(client.server.atoms.check(atom));
    if (lastIndex.get(atom) !== index) throw new XError('Match', 0, 'a property is named twice');
    if (!property) throw new XError('Match', 0, 'the window has no such property');
    return property;
  });
  const count = names.length;
  if (count === 0 || delta % count === 0) return;
  values.forEach((property, index) => {
    window.properties.set(names[(((index + delta) % count) + count) % count], property);
    notify(window, names[index], PropertyState.NewValue);
  });
}
