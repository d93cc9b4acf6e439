import { createGC } from '../../../src/server/drawing/gc-requests.js';
import { Pixmap } from '../../../src/server/drawing/pixmap.js';
import { createPixmap } from '../../../src/server/drawing/pixmap-requests.js';
import { DEFAULT_SERVER_OPTIONS, Server } from '../../../src/server/server.js';

/** A small server with one client, and short ways to make pixmaps and GCs. */
export function openStudio() {
  const server = new Server({ ...DEFAULT_SERVER_OPTIONS, width: 200, height: 100 });
  const events = [];
  const client = server.connect({ deliver: (event) => events.push(event), killed: () => {} });
  let lastId = client.idBase;
  const newId = () => ++lastId;
  return {
    server,
    client,
    events,
    newId,
    root: server.root.id,
    pixmap(width, height, depth = 24) {
      const id = newId();
      createPixmap(client, id, server.root.id, depth, width, height);
      return server.resources.get(Pixmap, id);
    },
    gc(drawable, values = {}) {
      const id = newId();
      createGC(client, id, drawable, values);
      return id;
    },
  };
}
