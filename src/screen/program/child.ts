import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { constants } from 'node:os';
import { InputError } from '../../support/input-error.js';
import type { Environment } from './environment.js';
import { Family } from './family.js';
import { FAMILY_VARIABLE, type PrivateDisplay } from './private-display.js';

/** A program that could not be started, with the status that a shell gives for that. */
export class StartError extends InputError {
  constructor(
    reason: string,
    readonly status: 126 | 127,
  ) {
    super(reason);
  }
}

export interface Child {
  readonly process: ChildProcess;
  readonly family: Family;
  /** The exit status, or 128 plus the number of the signal that ended it. */
  readonly exited: Promise<number>;
  /** Ends it and all that it started. */
  end(): Promise<void>;
}

type ChildOptions = Pick<SpawnOptions, 'stdio' | 'detached'> & { readonly env: Environment; readonly cwd?: string };

/** Starts a process, never through a shell. */
export async function startChild(
  argv: readonly string[],
  display: PrivateDisplay,
  options: ChildOptions,
): Promise<Child> {
  if (!Array.isArray(argv) || !argv[0] || argv.some((word) => typeof word !== 'string' || word.includes('\0'))) {
    throw new InputError('a program is a list of strings, its name and then its arguments, as in ["xcalc", "-rpn"]');
  }
  const family = new Family(`${FAMILY_VARIABLE}=${options.env[FAMILY_VARIABLE]}`);
  let child: ChildProcess;
  try {
    child = spawn(argv[0], argv.slice(1), options);
    if (child.pid === undefined) await new Promise((_, reject) => child.once('error', reject));
  } catch (error) {
    throw startError(error as NodeJS.ErrnoException, argv[0], options.cwd);
  }
  const pid = child.pid as number;
  family.begin(pid, options.detached === true);
  const unwatch = display.watch(options.detached ? -pid : pid);
  const exited = new Promise<number>((resolve) => {
    child.once('exit', (code, signal) => {
      // Its id may soon be another process's.
      if (!options.detached || !family.isAlive) unwatch();
      resolve(code ?? 128 + constants.signals[signal ?? 'SIGKILL']);
    });
  });
  const end = async (): Promise<void> => {
    child.ref();
    await family.end();
    child.kill('SIGKILL');
    await exited;
    unwatch();
  };
  return { process: child, family, exited, end };
}

function startError({ code, message }: NodeJS.ErrnoException, name: string, cwd: string | undefined): StartError {
  const cannot = `cannot start ${JSON.stringify(name)}`;
  if (cwd !== undefined && !existsSync(cwd)) return new StartError(`${cannot}: there is no folder ${cwd}`, 127);
  if (code !== 'ENOENT')
    return new StartError(`${cannot}: ${code === 'EACCES' ? 'it is not executable' : message}`, 126);
  const cause = name.includes('/') ? 'no such file' : 'it is not on the PATH';
  const advice = /\s/.test(name) ? '; no shell splits this, so give each argument as its own item' : '';
  return new StartError(`${cannot}: ${cause}${advice}`, 127);
}
