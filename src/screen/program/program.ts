import type { Socket } from 'node:net';
import type { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Child } from './child.js';
import { hasEnded, hasProc } from './proc.js';

const KEPT_CHARACTERS = 2 ** 20;
const CRASHES = ['SIGSEGV', 'SIGABRT', 'SIGBUS', 'SIGILL', 'SIGFPE', 'SIGTRAP'];

/** A real X program that a screen has launched. */
export class Program {
  /** The last million characters that it wrote there. */
  stdout = '';
  /** The last million characters that it wrote there. */
  stderr = '';
  /** Its exit status, or 128 plus the number of the signal that ended it. Undefined while it runs. */
  status: number | undefined;
  /** @internal */
  isStopping = false;

  /** @internal */
  constructor(
    readonly argv: readonly string[],
    /** @internal */
    readonly child: Child,
  ) {
    this.collect('stdout', child.process.stdout);
    this.collect('stderr', child.process.stderr);
    child.process.unref();
    child.exited.then((status) => {
      this.status = status;
    });
  }

  get pid(): number {
    return this.child.process.pid as number;
  }

  /** @internal It has exited, and so has everything that it started. A failure is the end whatever lives on. */
  get isOver(): boolean {
    return this.status !== undefined && (this.status !== 0 || !this.child.family.isAlive);
  }

  /** @internal It has exited, but Node has not yet told us. */
  get isEnding(): boolean {
    return this.status === undefined && hasProc() && hasEnded(this.pid);
  }

  /** @internal */
  get hasCrashed(): boolean {
    return CRASHES.includes(this.child.process.signalCode ?? '');
  }

  /** @internal */
  describeEnd(): string {
    const { signalCode } = this.child.process;
    return `${this.argv[0]} ${signalCode ? `was ended by ${signalCode}` : `exited with status ${this.status}`}`;
  }

  /** Waits for it to end by itself, and gives its `status`. */
  async exited(): Promise<number> {
    this.child.process.ref();
    const status = await this.child.exited;
    // Node may learn of the exit before it has read the last output. It polls the pipes between two turns.
    await nextTurn();
    await nextTurn();
    return status;
  }

  /** Ends it and every process that it started: with SIGTERM, and a second later with SIGKILL. */
  async stop(): Promise<void> {
    this.isStopping = true;
    await this.child.end();
    this.child.process.stdout?.destroy();
    this.child.process.stderr?.destroy();
  }

  private collect(name: 'stdout' | 'stderr', stream: Readable | null): void {
    (stream as Socket | null)?.unref();
    stream?.setEncoding('utf8').on('data', (text: string) => {
      this[name] = (this[name] + text).slice(-KEPT_CHARACTERS);
    });
  }
}
