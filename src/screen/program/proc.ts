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

/** Places in a `stat` file, counted from the state. */
const Field = { startTime: 19, memorySize: 20, codeStart: 23, environmentStart: 47, environmentEnd: 48 } as const;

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
  const fields = readStatusFields(folder, Field.startTime + 1);
  if (!fields) return undefined;
  const [state, parent, , session, terminal] = fields;
  return {
    state,
    parent: Number(parent),
    session: Number(session),
    hasTerminal: terminal !== '0',
    startTime: fields[Field.startTime],
  };
}

/** A process whose first thread has ended looks like a zombie while its other threads run on. */
export function hasEnded(pid: number): boolean {
  return 'ZX'.includes(readStatus(`/proc/${pid}`)?.state ?? 'X') && listIds(pid).length <= 1;
}

/** `undefined` while there is no telling: a process shows no environment in the middle of an exec. */
export function hasVariable(pid: number, assignment: string): boolean | undefined {
  try {
    const environment = readFileSync(`/proc/${pid}/environ`);
    if (environment.length > 0) return environment.includes(`${assignment}\0`);
  } catch {
    return false;
  }
  const fields = readStatusFields(`/proc/${pid}`)?.map(Number);
  if (!fields?.[Field.memorySize]) return false;
  const isLoaded = fields[Field.codeStart] !== 0;
  return isLoaded && fields[Field.environmentStart] === fields[Field.environmentEnd] ? false : undefined;
}

function readStatusFields(folder: string, count?: number): string[] | undefined {
  const line = readLine(`${folder}/stat`);
  return line ? line.slice(line.lastIndexOf(')') + 2).split(' ', count) : undefined;
}
