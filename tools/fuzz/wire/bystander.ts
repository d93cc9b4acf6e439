import type { Server } from '../../../src/server/server.js';
import { latin1, request, XClient } from '../../support/x-client.js';

const SIZE = 48;

/** A well-behaved client. It sets up once, and must draw the same picture whatever others have done since. */
export class Bystander {
  private constructor(private readonly client: XClient) {}

  static async connect(server: Server): Promise<Bystander> {
    const client = await XClient.connect(server);
    const { idBase, root, depth } = client.setup;
    const [pixmap, font, gc] = [idBase + 1, idBase + 2, idBase + 3];
    client.send(request(53, depth, 'llww', [pixmap, root, SIZE, SIZE]));
    client.send(request(45, 0, 'lwxx', [font, 5, ...latin1('fixed')]));
    client.send(request(55, 0, 'lllllll', [gc, pixmap, 0x4 | 0x10 | 0x4000 | 0x10000, 0x2080e1, 3, font, 0]));
    client.send(request(76, 4, 'llww', [pixmap, gc, 4, 40, ...latin1('kept')]));
    await client.sync();
    return new Bystander(client);
  }

  get idBase(): number {
    return this.client.setup.idBase;
  }

  /** The pixels of a new window, into which it has copied its pixmap and drawn. */
  async picture(): Promise<Buffer> {
    const { client } = this;
    const { idBase, root, colormap } = client.setup;
    const [pixmap, gc, window] = [idBase + 1, idBase + 3, idBase + 4];
    // Others may rightly have changed the root's colormap and redirected its children, so we depend on neither.
    const attributes = [0x2 | 0x200 | 0x2000, 0xffff00, 1, colormap];
    client.send(request(1, 0, 'llwwwwwwl', [window, root, 5, 5, SIZE, SIZE, 0, 1, 0, ...attributes], 'l'));
    client.send(request(8, 0, 'l', [window]));
    client.send(request(62, 0, 'lllwwwwww', [pixmap, window, gc, 0, 24, 0, 24, SIZE, 24]));
    client.send(request(68, 0, 'll', [window, gc, 4, 2, 30, 18, 0, 300 * 64], 'w'));
    client.send(request(76, 3, 'llww', [window, gc, 24, 20, ...latin1('new')]));
    const reply = await client.ask(request(73, 2, 'lwwwwl', [window, 0, 0, SIZE, SIZE, -1]));
    client.send(request(4, 0, 'l', [window]));
    const error = (await client.sync()).find((packet) => packet[0] === 0);
    if (error) throw new Error(`the well-behaved client got error ${error[1]} for request ${error[10]}`);
    return reply.subarray(32);
  }
}
