import type { Client } from '../../server/client.js';
import { EventMask, NONE, PropertyMode } from '../../server/constants.js';
import { changeProperty, deleteProperty } from '../../server/properties.js';
import { sendEvent } from '../../server/send-event.js';
import { Window } from '../../server/windows/window.js';

const INPUT_HINT = 1;
const STATE_HINT = 2;
const USER_POSITION = 1;
const MAX_SIZE = 32;
const ICONIC = 3;

/** Reads and writes the properties through which programs and a window manager talk (ICCCM and EWMH). */
export class Hints {
  constructor(private readonly client: Client) {}

  atom(name: string): number {
    return this.client.server.atoms.intern(name);
  }

  nameOf(atom: number): string {
    return this.client.server.atoms.name(atom) ?? '';
  }

  /** Empty if the property is missing or is not a list of 32-bit items. */
  read(window: Window, name: string): number[] {
    const property = window.properties.get(this.atom(name));
    if (property?.format !== 32) return [];
    const view = new DataView(property.data.buffer, property.data.byteOffset);
    return Array.from({ length: property.data.length / 4 }, (_, index) => view.getUint32(4 * index, true));
  }

  write(window: Window, name: string, type: string, value: readonly number[] | string): void {
    const isText = typeof value === 'string';
    const data = isText ? new TextEncoder().encode(value) : new Uint8Array(Uint32Array.from(value).buffer);
    changeProperty(
      this.client,
      PropertyMode.Replace,
      window.id,
      this.atom(name),
      this.atom(type),
      isText ? 8 : 32,
      data,
    );
  }

  remove(window: Window, name: string): void {
    deleteProperty(this.client, window.id, this.atom(name));
  }

  acceptsFocus(window: Window): boolean {
    const [flags = 0, input] = this.read(window, 'WM_HINTS');
    return !(flags & INPUT_HINT) || input !== 0;
  }

  startsIconic(window: Window): boolean {
    const [flags = 0, , state] = this.read(window, 'WM_HINTS');
    return (flags & STATE_HINT) !== 0 && state === ICONIC;
  }

  isPlacedByUser(window: Window): boolean {
    return (this.read(window, 'WM_NORMAL_HINTS')[0] & USER_POSITION) !== 0;
  }

  /** The greatest width and height that the program accepts. */
  maxSize(window: Window): [number, number] {
    const hints = this.read(window, 'WM_NORMAL_HINTS');
    return hints[0] & MAX_SIZE ? [hints[7] || Infinity, hints[8] || Infinity] : [Infinity, Infinity];
  }

  /** The window that this one is a dialog of: the root if that is unknown, and undefined if it is no dialog. */
  transientFor(window: Window): Window | undefined {
    const [owner] = this.read(window, 'WM_TRANSIENT_FOR');
    const isDialog = this.read(window, '_NET_WM_WINDOW_TYPE').includes(this.atom('_NET_WM_WINDOW_TYPE_DIALOG'));
    if (owner === undefined && !isDialog) return undefined;
    const found = window.server.resources.find(Window, owner ?? NONE);
    return found?.viewable ? found : window.server.root;
  }

  /** Sends a WM_PROTOCOLS message if the program has asked for that kind, and says whether it has. */
  sendProtocol(window: Window, protocol: string): boolean {
    if (!this.read(window, 'WM_PROTOCOLS').includes(this.atom(protocol))) return false;
    const data = [this.atom(protocol), window.server.clock.timestamp, 0, 0, 0];
    const message = { window: window.id, format: 32, messageType: this.atom('WM_PROTOCOLS'), data };
    sendEvent(this.client, false, window.id, 0, { type: 'ClientMessage', ...message });
    return true;
  }

  /** Tells a program where its window is, which a request that changed nothing would leave unanswered. */
  confirmGeometry({ id, geometry }: Window): void {
    const fields = { window: id, subject: id, ...geometry, aboveSibling: NONE, overrideRedirect: false };
    sendEvent(this.client, false, id, EventMask.StructureNotify, { type: 'ConfigureNotify', ...fields });
  }
}
