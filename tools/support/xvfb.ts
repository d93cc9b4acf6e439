import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Readable } from 'node:stream';

/** Debian's folders of the fonts that xstill bundles. */
export const SYSTEM_FONT_PATH = ['/usr/share/fonts/X11/misc', '/usr/share/fonts/X11/75dpi'];

export interface XvfbOptions {
  readonly width?: number;
  readonly height?: number;
  readonly depth?: number;
  readonly fontPath?: readonly string[];
  /** Start afresh whenever the last client leaves. */
  readonly resets?: boolean;
  /** Have glibc abort it when it has written past the end of a block. */
  readonly checksHeap?: boolean;
  readonly flags?: readonly string[];
}

/** A server in a process of its own, on a display number that it chose. */
export interface RunningDisplay {
  /** The value for DISPLAY. */
  readonly display: string;
  readonly socketPath: string;
  readonly process: ChildProcess;
  stop(): Promise<void>;
}

/** The reference server, with xstill's defaults. */
export function startXvfb(options: XvfbOptions = {}): Promise<RunningDisplay> {
  const { width = 1024, height = 768, depth = 24, fontPath = SYSTEM_FONT_PATH, resets = false, flags = [] } = options;
  return startDisplay([
    ...(options.checksHeap ? ['env', 'LD_PRELOAD=libc_malloc_debug.so.0', 'MALLOC_CHECK_=3'] : []),
    'Xvfb',
    ...[
      '-screen',
      '0',
      `${width}x${height}x${depth}`,
      '-dpi',
      '96',
      '-br',
      '-nocursor',
      '-s',
      '0',
      '-extension',
      'GLX',
    ],
    ...['-fp', fontPath.map((folder) => `${folder}:unscaled`).join(',')],
    ...(resets ? [] : ['-noreset']),
    ...flags,
  ]);
}

/** Starts any server that takes Xvfb's flags, and waits until it listens. */
export async function startDisplay([command, ...args]: readonly string[]): Promise<RunningDisplay> {
  const child = spawn(command, [...args, '-nolisten', 'tcp', '-displayfd', '3'], {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
  });
  const kill = (): boolean => child.kill();
  process.on('exit', kill);
  child.on('exit', () => process.off('exit', kill));
  let log = '';
  child.stderr?.on('data', (text) => {
    log = (log + text).slice(-2000);
    // With a damaged heap, Xvfb's crash handler can run for ever.
    if (log.includes('(EE) Backtrace:')) child.kill('SIGKILL');
  });
  const number = await new Promise<number>((resolve, reject) => {
    (child.stdio[3] as Readable).on('data', (text) => resolve(Number.parseInt(String(text), 10)));
    child.on('error', (error) => reject(new Error(`cannot start ${command}: ${error.message}`)));
    child.on('close', () => reject(new Error(`${command} ended before it was ready:\n${log}`)));
  });
  return {
    display: `:${number}`,
    socketPath: `/tmp/.X11-unix/X${number}`,
    process: child,
    async stop() {
      if (child.exitCode !== null || child.signalCode !== null) return;
      // A server that is stuck in a request never looks at SIGTERM.
      const timer = setTimeout(() => child.kill('SIGKILL'), 3000);
      kill();
      await once(child, 'exit');
      clearTimeout(timer);
    },
  };
}
