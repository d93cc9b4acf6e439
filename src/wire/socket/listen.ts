import { chmodSync } from 'node:fs';
import { createServer, type Server as Listener, type Socket } from 'node:net';
import { dirname } from 'node:path';
import type { Server } from '../../server/server.js';
import { fileError } from '../../support/files.js';
import { InputError } from '../../support/input-error.js';
import { Switchboard } from '../switchboard.js';
import { attach } from './attach.js';
import type { Access } from './authority.js';
import { DisplayNumbers } from './display-number.js';

export interface ListenOptions {
  /** By default, a free one. */
  readonly display?: number;
  /** By default, `owner`. */
  readonly access?: Access;
  /** Whether the sockets let the process end while they are open. */
  readonly unref?: boolean;
  /** In place of `/tmp`. */
  readonly folder?: string;
}

export interface Listening {
  readonly number: number;
  /** The value for DISPLAY. */
  readonly name: string;
  readonly socketPath: string;
  readonly lockPath: string;
  /** Drops every connection, and removes the socket and the lock. */
  close(): void;
}

/** Makes `server` a display on a Unix socket. */
export async function listen(server: Server, options: ListenOptions = {}): Promise<Listening> {
  if (process.platform === 'win32') throw new InputError('X programs need Unix sockets: on Windows, use WSL');
  const { access = 'owner' } = options;
  const numbers = new DisplayNumbers(options.folder);
  const claim = options.display === undefined ? numbers.claimFree() : await numbers.claim(options.display);
  const { number, socketPath, lockPath } = claim;
  const sockets = new Set<Socket>();
  const listener = createServer({ allowHalfOpen: true, pauseOnConnect: true }, (accepted) => {
    const socket = attach(server.part(Switchboard), accepted, access);
    sockets.add(socket);
    socket.on('close', () => sockets.delete(socket));
    if (options.unref) socket.unref();
  });
  try {
    await bind(listener, socketPath, access === 'owner' ? 0o700 : 0o777);
  } catch (error) {
    claim.release();
    const { reason } = fileError(error, "make the display's socket here", socketPath);
    const advice = 'X clients look nowhere else, so make this folder writable (mode 1777)';
    throw new InputError(`${reason}; ${advice}`, { file: dirname(socketPath) });
  }
  if (options.unref) listener.unref();
  const close = (): void => {
    if (!listener.listening) return;
    listener.close();
    for (const socket of sockets) socket.destroy();
    claim.release();
  };
  return { number, name: `:${number}`, socketPath, lockPath, close };
}

function bind(listener: Listener, path: string, mode: number): Promise<void> {
  return new Promise((resolve, reject) => {
    // This also absorbs a later failure to accept, which costs only the client that was turned away.
    listener.on('error', reject);
    listener.listen({ path, exclusive: true, backlog: 1024 }, resolve);
    if (listener.listening) chmodSync(path, mode);
  });
}
