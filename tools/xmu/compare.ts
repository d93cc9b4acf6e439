import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { Display } from '../../src/client/index.js';
import { DEFAULT_SERVER_OPTIONS, Server } from '../../src/server/server.js';
import { compileC } from '../support/compile-c.js';
import { startXvfb } from '../support/xvfb.js';
import { type Family, generate } from './cases.js';
import { answer } from './ours.js';

export interface Disagreement {
  readonly line: string;
  readonly real: string;
  readonly ours: string;
}

export interface Run {
  readonly seed: number;
  readonly count: number;
  readonly depth: number;
}

/** Gives the same cases to libXmu on Xvfb and to xstill. */
export async function compare(
  family: Family,
  { seed, count, depth }: Run,
): Promise<{ cases: number; disagreements: Disagreement[] }> {
  const probe = compileC(fileURLToPath(new URL('../../tools/xmu/probe.c', import.meta.url)), ['-lXmu', '-lX11']);
  const screen = { width: 64, height: 64, depth };
  const display = new Display(new Server({ ...DEFAULT_SERVER_OPTIONS, ...screen }));
  const lines = generate(family, seed, count, display.visuals);
  const xvfb = family === 'text' || family === 'allocation' ? undefined : await startXvfb(screen);
  try {
    const env = { DISPLAY: xvfb?.display ?? '', LC_ALL: 'C' };
    const options = { input: `${lines.join('\n')}\n`, env, maxBuffer: 2 ** 30 } as const;
    const { stdout, status } = spawnSync(probe, options);
    const real = stdout.toString('latin1').split('\n');
    if (status !== 0) throw new Error(`the real library died on "${lines[real.length - 1]}"`);
    const results = lines.map((line, index) => ({ line, real: real[index], ours: answer(display, line) }));
    return { cases: lines.length, disagreements: results.filter((result) => result.real !== result.ours) };
  } finally {
    await xvfb?.stop();
  }
}
