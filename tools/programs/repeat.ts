import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { XSTILL } from '../bench/wall-clock.js';

export interface Repetition {
  readonly runs: number;
  readonly atOnce: number;
  /** Processes that keep a core busy meanwhile. */
  readonly hogs?: number;
}

/** The files that one run wrote, by name, and how many runs wrote just these bytes. */
export interface Result {
  readonly files: ReadonlyMap<string, Buffer>;
  count: number;
}

/** Runs the built command many times, each in an empty folder. Returns the distinct results; a failure is one too. */
export async function repeat(args: readonly string[], { runs, atOnce, hogs = 0 }: Repetition): Promise<Result[]> {
  const results = new Map<string, Result>();
  // A hog also ends when its parent does.
  const hog = (): ChildProcess => spawn('sh', ['-c', 'while kill -0 $PPID; do :; done'], { stdio: 'ignore' });
  const children = Array.from({ length: hogs }, hog);
  let left = runs;
  const work = async (): Promise<void> => {
    while (left-- > 0) {
      const files = await runOnce(args);
      const key = [...files]
        .reduce((hash, [name, bytes]) => hash.update(name).update(bytes), createHash('sha256'))
        .digest('hex');
      const result = results.get(key) ?? { files, count: 0 };
      result.count++;
      results.set(key, result);
    }
  };
  await Promise.all(Array.from({ length: atOnce }, work)).finally(() => children.map((child) => child.kill()));
  return [...results.values()];
}

async function runOnce(args: readonly string[]): Promise<Map<string, Buffer>> {
  const cwd = mkdtempSync(join(tmpdir(), 'xstill-repeat-'));
  try {
    await promisify(execFile)(process.execPath, [XSTILL, ...args], { cwd, env: { ...process.env, TMPDIR: cwd } });
    const names = readdirSync(cwd, { recursive: true, encoding: 'utf8' }).filter((name) =>
      statSync(join(cwd, name)).isFile(),
    );
    return new Map(names.sort().map((name) => [basename(name), readFileSync(join(cwd, name))]));
  } catch (error) {
    return new Map([['error.txt', Buffer.from((error as Error).message)]]);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
