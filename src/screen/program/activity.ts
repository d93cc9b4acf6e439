import { listIds, readLine, readStatus } from './proc.js';
import { readThreadTimer, type ThreadTimer } from './thread-timer.js';

/** A look at some processes in which every thread was asleep. */
export interface Repose {
  /** Differs between two looks if any thread ran, started or ended in between. */
  readonly fingerprint: string;
  /** Milliseconds of processor time so far, by each thread's folder in /proc. */
  readonly threads: ReadonlyMap<string, number>;
  readonly usesTerminal: boolean;
}

/** Returns nothing if a thread is running or waiting for a disk. */
export function lookForRepose(pids: readonly number[]): Repose | undefined {
  const threads = new Map<string, number>();
  let fingerprint = '';
  let usesTerminal = false;
  for (const pid of pids) {
    const ids = listIds(pid);
    if (ids.length === 0) return undefined;
    for (const id of ids) {
      const folder = `/proc/${pid}/task/${id}`;
      const status = readStatus(folder);
      if (!status || !'STtZI'.includes(status.state)) return undefined;
      const schedule = readLine(`${folder}/schedstat`) ?? '0';
      fingerprint += `${id} ${status.state} ${schedule}`;
      usesTerminal ||= status.hasTerminal;
      if (status.state === 'S') threads.set(folder, Number.parseInt(schedule, 10) / 1e6);
    }
  }
  return { fingerprint, threads, usesTerminal };
}

export function timersOf({ threads }: Repose): ThreadTimer[] {
  return [...threads.keys()].flatMap((folder) => readThreadTimer(folder) ?? []);
}

/** The milliseconds that the threads have computed for between two looks. */
export function workBetween(earlier: Repose, later: Repose): number {
  let work = 0;
  for (const [folder, total] of later.threads) work += total - (earlier.threads.get(folder) ?? 0);
  return work;
}
