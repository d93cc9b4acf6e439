import { randomBytes, timingSafeEqual } from 'node:crypto';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { asBuffer } from '../formats/png-chunks.js';
import { readBytes } from '../support/files.js';
import { InputError } from '../support/input-error.js';
import { Signal } from '../support/signal.js';
import type { Failures, Pending } from './failures.js';
import { formatHtml, illustrate } from './reports/html.js';

const HOST = '127.0.0.1';
const MOST_REQUEST_BYTES = 64 * 2 ** 20;

type Reply = readonly [status: number, text: string, type?: string];

/** Serves the pending failures on loopback, to whoever has the token, and accepts the ones that they choose. */
export class ReviewServer {
  readonly accepted = new Signal<[Pending]>();
  private readonly token = randomBytes(16).toString('hex');
  private readonly server: Server;

  constructor(private readonly failures: Failures) {
    this.server = createServer(async (request, response) => {
      const [status, text, type = 'text/plain'] = await this.reply(request).catch((error: Error): Reply => {
        return [error instanceof InputError ? 409 : 400, error.message];
      });
      response.writeHead(status, {
        'content-type': `${type}; charset=utf-8`,
        'cache-control': 'no-store',
        'x-content-type-options': 'nosniff',
        'x-frame-options': 'DENY',
      });
      response.end(text);
    });
  }

  /** Resolves to the address of the page. Port 0 takes a free one. */
  listen(port: number): Promise<string> {
    return new Promise((resolve, reject) => {
      this.server.once('error', ({ code }: NodeJS.ErrnoException) => {
        reject(new InputError(`cannot listen on port ${port}: ${code === 'EADDRINUSE' ? 'it is in use' : code}`));
      });
      this.server.listen(port, HOST, () => {
        resolve(`http://${HOST}:${(this.server.address() as AddressInfo).port}/?token=${this.token}`);
      });
    });
  }

  close(): void {
    this.server.close();
    this.server.closeAllConnections();
  }

  private async reply(request: IncomingMessage): Promise<Reply> {
    const url = new URL(request.url ?? '/', `http://${HOST}`);
    if (!this.admits(request, url)) return [403, 'Open the address that "xstill review" printed, with its token.'];
    if (request.method === 'GET' && url.pathname === '/') {
      const run = illustrate({ results: this.failures.pending(), unused: [], pruned: [] });
      return [200, formatHtml(run, true), 'text/html'];
    }
    if (request.method !== 'POST' || url.pathname !== '/accept') return [404, 'There is no such page.'];
    const { golden, png } = JSON.parse(await readBody(request)) as { golden: unknown; png: unknown };
    const pending = this.failures.pending().find((failure) => failure.golden === golden);
    // The page sends back the picture that it showed, so that nobody accepts one that they have not seen.
    if (!pending || asBuffer(readBytes(pending.actual)).toString('base64') !== png) {
      return [409, 'This failure has changed since the page was loaded. Reload the page.'];
    }
    this.failures.accept(pending);
    this.accepted.emit(pending);
    return [200, 'Accepted.'];
  }

  /** The host and origin keep other sites out, also when their name resolves to loopback. */
  private admits({ headers: { host = '', origin } }: IncomingMessage, url: URL): boolean {
    const given = Buffer.from(url.searchParams.get('token') ?? '');
    const hasToken = given.length === this.token.length && timingSafeEqual(given, Buffer.from(this.token));
    const isLocal = /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(host);
    return hasToken && isLocal && (origin === undefined || origin === `http://${host}`);
  }
}

async function readBody(request: IncomingMessage): Promise<string> {
  const parts: Buffer[] = [];
  let size = 0;
  for await (const part of request as AsyncIterable<Buffer>) {
    size += part.length;
    if (size > MOST_REQUEST_BYTES) throw new InputError('The picture is too large. Use "xstill accept".');
    parts.push(part);
  }
  return Buffer.concat(parts).toString();
}
