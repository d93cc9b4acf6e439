import { KeyLookup } from '../../../src/client/keys/index.js';
import { Server } from '../../../src/server/server.js';
import { changeWindowAttributes } from '../../../src/server/windows/attributes.js';
import { createWindow } from '../../../src/server/windows/lifetime.js';
import { mapWindow } from '../../../src/server/windows/mapping.js';

/** A client that keeps its events. */
export class User {
  readonly events = [];
  readonly client;
  readonly input;
  private lastId = 0;

  constructor(readonly server = new Server()) {
    this.client = server.connect({ deliver: (event) => this.events.push(event), killed: () => {} });
    this.input = server.input;
  }

  newId() {
    return this.client.idBase + ++this.lastId;
  }

  /** A mapped square. */
  window(x, y, size, values = {}, parent = this.server.root.id) {
    const id = this.newId();
    createWindow(this.client, 0, id, parent, x, y, size, size, 0, 0, 0, values);
    mapWindow(this.client, id);
    return id;
  }

  select(window, eventMask) {
    changeWindowAttributes(this.client, window, { eventMask });
    return this;
  }

  /** The events since the last call, each as its type and these fields. */
  take(...fields) {
    return this.events.splice(0).map((event) => [event.type, ...fields.map((field) => event[field])]);
  }

  /** What the key presses since the last call type, by the keymap as it is now. */
  takeText() {
    const keys = new KeyLookup(this.client);
    const presses = this.events.splice(0).filter(({ type }) => type === 'KeyPress');
    return presses.map(({ detail, state }) => keys.lookup(detail, state).text).join('');
  }
}
