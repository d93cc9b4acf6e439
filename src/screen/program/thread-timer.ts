import { readAt, readLine } from './proc.js';

/** How a sleeping thread will wake by itself. */
export interface ThreadTimer {
  /** At most this far off. */
  readonly milliseconds: number;
  /** It is in a plain sleep, deaf to input, rather than in an event loop. */
  readonly isPause: boolean;
}

type Call = 'poll' | 'epoll' | 'select' | 'pselect' | 'ppoll' | 'epoll2' | 'sleep' | 'clockSleep' | 'futex' | 'resumed';

/** The system calls that wait with a time limit, by their numbers. */
const CALLS: Readonly<Record<string, Readonly<Record<number, Call>>>> = {
  // biome-ignore format: a table
  x64: { 7: 'poll', 23: 'select', 35: 'sleep', 202: 'futex', 219: 'resumed', 230: 'clockSleep', 232: 'epoll', 270: 'pselect', 271: 'ppoll', 281: 'epoll', 441: 'epoll2' },
  // biome-ignore format: a table
  arm64: { 22: 'epoll', 72: 'pselect', 73: 'ppoll', 98: 'futex', 101: 'sleep', 115: 'clockSleep', 128: 'resumed', 441: 'epoll2' },
};

/** For a thread that we cannot see into: it may wake at any moment. */
export const UNKNOWN_TIMER: ThreadTimer = { milliseconds: 0, isPause: false };

const FUTEX_COMMAND = 0x7fn;
const FUTEX_WAIT = 0n;
const FUTEX_WAIT_BITSET = 9n;
const FUTEX_REALTIME = 0x100n;
const CLOCK_REALTIME = 0n;

/** Reads the timer off the system call that the thread is in. Returns nothing if only the outside can wake it. */
export function readThreadTimer(folder: string): ThreadTimer | undefined {
  const words = readLine(`${folder}/syscall`)?.trim().split(' ');
  const calls = CALLS[process.arch];
  if (!calls || !words || words[0] === 'running') return UNKNOWN_TIMER;
  const call = calls[Number(words[0])];
  if (!call) return undefined;
  const milliseconds = timeLimit(call, words.slice(1).map(BigInt), folder);
  if (Number.isNaN(milliseconds)) return UNKNOWN_TIMER;
  return milliseconds === Infinity ? undefined : { milliseconds, isPause: call === 'sleep' || call === 'clockSleep' };
}

/** Infinity for no limit, and NaN for one that we cannot read. */
function timeLimit(call: Call, args: readonly bigint[], folder: string): number {
  const direct = (value: bigint): number =>
    BigInt.asIntN(32, value) < 0 ? Infinity : Number(BigInt.asIntN(32, value));
  const stored = (address: bigint, partsInMillisecond = 1e6): number => {
    if (address === 0n) return Infinity;
    const pair = readAt(`${folder}/mem`, address, 16);
    if (pair?.length !== 16) return Number.NaN;
    return 1000 * Number(pair.readBigInt64LE(0)) + Number(pair.readBigInt64LE(8)) / partsInMillisecond;
  };
  const now = (isRealTime: boolean): number => (isRealTime ? Date.now() : Number(process.hrtime.bigint()) / 1e6);
  switch (call) {
    case 'poll':
      return direct(args[2]);
    case 'epoll':
      return direct(args[3]);
    case 'select':
      return stored(args[4], 1e3);
    case 'pselect':
      return stored(args[4]);
    case 'ppoll':
      return stored(args[2]);
    case 'epoll2':
      return stored(args[3]);
    case 'sleep':
      return stored(args[0]);
    case 'clockSleep':
      return stored(args[2]) - (args[1] & 1n ? now(args[0] === CLOCK_REALTIME) : 0);
    case 'futex': {
      const command = args[1] & FUTEX_COMMAND;
      if (command === FUTEX_WAIT_BITSET) return stored(args[3]) - now((args[1] & FUTEX_REALTIME) !== 0n);
      return command === FUTEX_WAIT ? stored(args[3]) : Infinity;
    }
    case 'resumed':
      return Number.NaN;
  }
}
