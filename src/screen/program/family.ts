import { setTimeout as delay } from 'node:timers/promises';
import { hasEnded, hasProc, hasVariable, listIds, readStatus } from './proc.js';

const GRACE_MILLISECONDS = 1000;
/** Enough for a daemon's two forks. */
const SEARCHES = 3;

/** A program and every process that it started, even those that left its session or lost their parent. */
export class Family {
  /** The start time of each, by its id. */
  private readonly members = new Map<number, string>();
  private strangers = new Set(listIds());
  /** Whether the last scan met a process that was in the middle of an exec, and so may yet prove to be ours. */
  private isInDoubt = false;
  private leader = 0;
  private leadsGroup = false;
  private readonly isVisible = hasProc();

  /** Make it before the program starts. `mark` is an assignment in the program's environment and in no other. */
  constructor(private readonly mark: string) {}

  begin(leader: number, leadsGroup: boolean): void {
    this.leader = leader;
    this.leadsGroup = leadsGroup;
    this.members.set(leader, startTimeOf(leader));
  }

  /** The ids of the processes, with those that have ended and are not yet reaped. Without /proc there are none. */
  scan(): number[] {
    const present = listIds();
    const strangers = new Set<number>();
    for (const [pid, startTime] of this.members)
      if (!startTime || startTimeOf(pid) !== startTime) this.members.delete(pid);
    this.isInDoubt = false;
    for (const pid of present) {
      if (this.members.has(pid)) continue;
      const belongs = !this.strangers.has(pid) && this.belongs(pid);
      if (belongs) this.members.set(pid, startTimeOf(pid));
      else if (belongs === false) strangers.add(pid);
      else this.isInDoubt = true;
    }
    this.strangers = strangers;
    // With none left, the session's number is free for strangers.
    if (this.isVisible && this.members.size === 0) this.leader = 0;
    return [...this.members.keys()];
  }

  get isAlive(): boolean {
    if (!this.isVisible) return this.signal(0);
    // A process may start another and end while we look, so an empty search is made again.
    for (let search = 0; search < SEARCHES; search++) {
      if (this.scan().some((pid) => !hasEnded(pid)) || this.isInDoubt) return true;
    }
    return false;
  }

  /** Returns whether any process was there to get it. */
  signal(signal: NodeJS.Signals | 0): boolean {
    const unseen = this.leader ? [this.leadsGroup ? -this.leader : this.leader] : [];
    return (this.isVisible ? this.scan() : unseen).map((id) => send(id, signal)).includes(true);
  }

  /** Asks them all to end, and kills those that do not. */
  async end(): Promise<void> {
    const start = performance.now();
    this.signal('SIGTERM');
    for (let waited = 0; this.isAlive && waited < 3 * GRACE_MILLISECONDS; waited = performance.now() - start) {
      if (waited > GRACE_MILLISECONDS) this.signal('SIGKILL');
      await delay(1 + waited / 10);
    }
    this.leader = 0;
  }

  private belongs(pid: number): boolean | undefined {
    const status = readStatus(`/proc/${pid}`);
    if (!status) return false;
    if (this.members.has(status.parent) || (this.leadsGroup && this.leader > 0 && status.session === this.leader))
      return true;
    return hasVariable(pid, this.mark);
  }
}

function startTimeOf(pid: number): string {
  return readStatus(`/proc/${pid}`)?.startTime ?? '';
}

function send(id: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(id, signal);
  } catch {
    return false;
  }
}
