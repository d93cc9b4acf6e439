import type { Client } from '../../../src/server/client.js';
import type { XEvent } from '../../../src/server/events.js';
import { DEFAULT_SERVER_OPTIONS, Server } from '../../../src/server/server.js';
import type { WindowAttributes } from '../../../src/server/windows/attributes.js';
import { createWindow } from '../../../src/server/windows/lifetime.js';
import { mapWindow } from '../../../src/server/windows/mapping.js';
import { Window } from '../../../src/server/windows/window.js';

export const smallServer = (width = 120, height = 90) => new Server({ ...DEFAULT_SERVER_OPTIONS, width, height });

/** A client in this process that makes windows and keeps the events that it gets. */
export class Desk {
  readonly client: Client;
  readonly events: XEvent[] = [];
  wasKilled = false;
  private lastId = 0;

  constructor(readonly server = smallServer()) {
    const killed = () => {
      this.wasKilled = true;
    };
    this.client = server.connect({ deliver: (event) => this.events.push(event), killed });
  }

  newId(): number {
    return this.client.idBase + ++this.lastId;
  }

  /** `place` is x, y, width, height and border width. */
  create(parent: Window, [x, y, width, height, border = 0]: number[], values: WindowAttributes = {}): Window {
    const id = this.newId();
    createWindow(this.client, 0, id, parent.id, x, y, width, height, border, 0, 0, values);
    return this.server.resources.get(Window, id);
  }

  show(parent: Window, place: number[], values: WindowAttributes = {}): Window {
    const window = this.create(parent, place, values);
    mapWindow(this.client, window.id);
    return window;
  }

  pixel(x: number, y: number): number {
    const { pixels, width } = this.server.framebuffer;
    return pixels[y * width + x];
  }
}
