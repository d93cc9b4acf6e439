import { chmodSync, existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import net from 'node:net';
import { threadId } from 'node:worker_threads';
import { fileError } from '../../support/files.js';
import { InputError } from '../../support/input-error.js';

/** `Xvfb -displayfd` counts from 0 and heeds no lock, and `xvfb-run -a` counts from 99. We keep clear of both. */
const FIRST_FREE_CHOICE = 500;
export const LAST_DISPLAY = 59535;

/** A display number that is ours until `release`. */
export interface DisplayClaim {
  readonly number: number;
  readonly lockPath: string;
  readonly socketPath: string;
  release(): void;
}

/** Claims display numbers by X's conventions: a lock file that holds a process id, beside a folder of sockets. */
export class DisplayNumbers {
  private readonly sockets: string;

  /** Clients look in `/tmp` only. */
  constructor(private readonly folder = '/tmp') {
    this.sockets = `${folder}/.X11-unix`;
    try {
      if (mkdirSync(this.sockets, { recursive: true })) chmodSync(this.sockets, 0o1777);
    } catch (error) {
      throw fileError(error, 'make the folder for X sockets', this.sockets);
    }
  }

  /** Passes over every number that shows a trace of a server, live or not. */
  claimFree(): DisplayClaim {
    const abstract = abstractSockets();
    for (let number = FIRST_FREE_CHOICE; number <= LAST_DISPLAY; number++) {
      const socketPath = this.socketPath(number);
      if (existsSync(this.lockPath(number)) || abstract.includes(`@${socketPath}\n`)) continue;
      const guard = reserveAbstractName(socketPath);
      if (!guard) continue;
      if (!existsSync(socketPath) && this.lock(number)) return this.claimOf(number, guard);
      guard.close();
    }
    throw new InputError('every display number is taken', { file: this.sockets });
  }

  /** Clears away a lock and a socket whose server is gone. */
  async claim(number: number): Promise<DisplayClaim> {
    const socketPath = this.socketPath(number);
    const lockPath = this.lockPath(number);
    const inUse = (by: string): InputError =>
      new InputError(`display :${number} is in use by ${by}; choose another, or let -displayfd choose`);
    const holder = lockHolder(lockPath);
    if (holder) throw inUse(`process ${holder} (see ${lockPath})`);
    const guard = abstractSockets().includes(`@${socketPath}\n`) ? undefined : reserveAbstractName(socketPath);
    if (!guard) throw inUse('another server');
    try {
      if (existsSync(socketPath) && (await answers(socketPath))) throw inUse('another server');
      if (!lockHolder(lockPath)) removeStale(lockPath);
      if (!this.lock(number)) throw inUse('another server');
    } catch (error) {
      guard.close();
      throw error;
    }
    const claim = this.claimOf(number, guard);
    try {
      removeStale(socketPath);
    } catch (error) {
      claim.release();
      throw error;
    }
    return claim;
  }

  private lockPath(number: number): string {
    return `${this.folder}/.X${number}-lock`;
  }

  private socketPath(number: number): string {
    return `${this.sockets}/X${number}`;
  }

  /** Links a finished file into place, since other servers take a lock with no id in it for a stale one. */
  private lock(number: number): boolean {
    const draft = `${this.folder}/.xstill-${process.pid}-${threadId}-lock`;
    try {
      rmSync(draft, { force: true });
      writeFileSync(draft, `${String(process.pid).padStart(10)}\n`, { mode: 0o444, flag: 'wx' });
      try {
        linkSync(draft, this.lockPath(number));
      } finally {
        rmSync(draft);
      }
      return true;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
      throw fileError(error, "write the display's lock", this.lockPath(number));
    }
  }

  private claimOf(number: number, guard: Guard): DisplayClaim {
    const lockPath = this.lockPath(number);
    const release = (): void => {
      rmSync(lockPath, { force: true });
      guard.close();
    };
    return { number, lockPath, socketPath: this.socketPath(number), release };
  }
}

interface Guard {
  close(): void;
}

/**
 * Linux frees an abstract socket name with its process, so binding one is a mutex that cannot go stale.
 * We never listen there, because such a socket has no permissions. Returns nothing if the name is taken.
 */
function reserveAbstractName(path: string): Guard | undefined {
  const { _createServerHandle: bind } = net as { _createServerHandle?: (...args: unknown[]) => Guard | number };
  const handle = process.platform === 'linux' ? bind?.(`\0${path}`, -1, -1) : undefined;
  const ADDRESS_IN_USE = -98;
  if (handle === ADDRESS_IN_USE) return undefined;
  return typeof handle === 'object' ? handle : { close: () => {} };
}

/** Clients try an abstract socket first, so one of another server takes the number even if it has no files here. */
function abstractSockets(): string {
  try {
    return readFileSync('/proc/net/unix', 'latin1');
  } catch {
    return '';
  }
}

/** A lock with our own id is left from an earlier run of a container. */
function lockHolder(lockPath: string): number | undefined {
  let pid = 0;
  try {
    pid = Number.parseInt(readFileSync(lockPath, 'latin1'), 10);
    if (!(pid > 0) || pid === process.pid) return undefined;
    process.kill(pid, 0);
    return isZombie(pid) ? undefined : pid;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM' && pid > 0 ? pid : undefined;
  }
}

function isZombie(pid: number): boolean {
  const file = `/proc/${pid}/stat`;
  return existsSync(file) && /\) Z [^)]*$/.test(readFileSync(file, 'latin1'));
}

function answers(socketPath: string): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = net.connect(socketPath, () => {
      socket.destroy();
      resolve(true);
    });
    socket.on('error', ({ code }: NodeJS.ErrnoException) => resolve(code === 'EACCES' || code === 'EAGAIN'));
  });
}

function removeStale(file: string): void {
  try {
    rmSync(file, { force: true });
  } catch (error) {
    throw fileError(error, 'remove what an earlier server left', file);
  }
}
