import { Socket, type SocketConstructorOpts } from 'node:net';
import type { Session } from '../session.js';
import type { Switchboard } from '../switchboard.js';
import { type Access, refusalOf } from './authority.js';

/** With this much input waiting for its turn, we stop reading, and the client's writes block. */
const WAITING_INPUT_BYTES = 2 ** 18;
const READ_BYTES = 2 ** 17;
const GREETING_MILLISECONDS = 60_000;
const FAREWELL_MILLISECONDS = 2000;

/** Joins a paused socket to a new session. Returns the socket that carries it from now on. */
export function attach(switchboard: Switchboard, accepted: Socket, access: Access): Socket {
  let isPaused = false;
  const isFull = (): boolean => session.pendingInput > WAITING_INPUT_BYTES && session.hasWholeRequest;
  const session = switchboard.open({
    write: (bytes) => socket.writable && socket.write(bytes),
    get backlog() {
      return socket.destroyed ? 0 : socket.writableLength;
    },
    refusal: (greeting) => refusalOf(access, greeting),
    turnEnded: () => {
      if (isFull() === isPaused) return;
      isPaused = !isPaused;
      socket[isPaused ? 'pause' : 'resume']();
    },
    close: () => {
      socket.destroySoon();
      setTimeout(() => socket.destroy(), FAREWELL_MILLISECONDS).unref();
    },
  });
  const socket = readInto(session, accepted, () => switchboard.round());
  const greetingTimer = setTimeout(() => session.client || session.close(), GREETING_MILLISECONDS).unref();
  const hangUp = (): void => {
    clearTimeout(greetingTimer);
    session.endInput();
    switchboard.wake();
  };
  socket.on('drain', () => switchboard.wake());
  return socket.on('end', hangUp).on('error', hangUp).on('close', hangUp).resume();
}

/**
 * A fresh buffer for every read would more than double the cost of PutImage. Node can read into ours, but not on a
 * socket that it has accepted, so we move the handle to a new one. Where the handle is hidden, we copy instead.
 */
function readInto(session: Session, accepted: Socket & { _handle?: unknown }, received: () => void): Socket {
  const handle = accepted._handle;
  if (!handle || typeof handle !== 'object' || !('useUserBuffer' in handle)) {
    return accepted.on('data', (bytes) => {
      session.receive(bytes);
      received();
    });
  }
  accepted._handle = null;
  accepted.destroy();
  const callback = (count: number): void => {
    session.filled(count);
    received();
  };
  const onread = { buffer: () => session.room(READ_BYTES), callback };
  return new Socket({ handle, onread, allowHalfOpen: true } as SocketConstructorOpts);
}
