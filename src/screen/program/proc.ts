// What Linux's /proc tells of processes. Any of them may be gone by the time we look, so nothing here throws.
import { closeSync, existsSync, openSync, readdirSync, readFileSync, readSync } from 'node:fs';

export interface TaskStatus {
  /** The kernel's letter: `R` runs, `S` sleeps, `D` waits for a disk, `Z` has ended. */
  readonly state: string;
  readonly parent: number;
  readonly session: number;
  readonly hasTerminal: boolean;
  /** Tells it from a later process with the same id. */
  readonly startTime: string;
}

export function hasProc(): boolean {
  return existsSync('/proc/self/task');
}

/** The ids of all processes, or of the threads of one. */
export function listIds(pid?: number): number[] {
  try {
    return readdirSync(pid === undefined ? '/proc' : `/proc/${pid}/task`)
      .map(Number)
      .filter((id) => id > 0);
  } catch {
    return [];
  }
}

/** A one-line file. This takes half the system calls of `readFileSync`, and we poll. */
export function readLine(path: string): string | undefined {
  return readAt(path, null, 1024)?.toString('latin1');
}

export function readAt(path: string, position: bigint | null, length: number): Buffer | undefined {
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    const buffer = Buffer.allocUnsafe(length);
    return buffer.subarray(0, readSync(file, buffer, 0, length, position));
  } catch {
    return undefined;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/** Milliseconds that stand still while this thread waits for a core, so that a crowded machine runs out no limit. */
export function uncrowdedNow(): number {
  const queued = Number(readLine('/proc/thread-self/schedstat')?.split(' ')[1] ?? 0) / 1e6;
  return performance.now() - queued;
}

/** `folder` is that of a process or of a thread. */
export function readStatus(folder: string): TaskStatus | undefined {
  const line = readLine(`${folder}/stat`);
  if (!line) return undefined;
  const fields = line.slice(line.lastIndexOf(')') + 2).split(' ', 20);
  const [state, parent, , session, terminal] = fields;
  return {
    state,
    parent: Number(parent),
    session: Number(session),
    hasTerminal: terminal !== '0',
    startTime: fields[19],
  };
}

/** A process whose first thread has ended looks like a zombie while its other threads run on. */
export function hasEnded(pid: number): boolean {
  return 'ZX'.includes(readStatus(`/proc/${pid}`)?.state ?? 'X') && listIds(pid).length <= 1;
}

export function hasVariable(pid: number, assignment: string): boolean {
  try {
    return readFileSync(`/proc/${pid}/environ`).includes(`${assignment}\0`);
  } catch {
    return false;
  }
}
