import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { BenchRow } from './row.js';
import { medians, PLAIN_ENVIRONMENT, timed, XSTILL } from './wall-clock.js';

const CHAIN = 'xcalc & import -window "$(xdotool search --sync --onlyvisible --name Calculator)" peer.png; kill $!';

export async function measure(): Promise<BenchRow[]> {
  const cwd = mkdtempSync(join(tmpdir(), 'xstill-bench-'));
  const job =
    (name: string, ...args: string[]) =>
    () =>
      timed(() => promisify(execFile)(name, args, { cwd, env: PLAIN_ENVIRONMENT }));
  try {
    const [peer, ours] = await medians(9, [
      job('xvfb-run', '-a', '-s', '-screen 0 1024x768x24 -dpi 96 -noreset', 'sh', '-c', CHAIN),
      job(process.execPath, XSTILL, 'shot', '--out', 'ours.png', '--', 'xcalc'),
    ]);
    return [
      {
        work: '`xstill shot -- xcalc`',
        peer: 'xvfb-run, `xdotool search --sync` and import',
        peerFigure: `${peer.toFixed(0)} ms`,
        ourFigure: `${ours.toFixed(0)} ms`,
        ratio: peer / ours,
        needed: { atLeast: 2 },
      },
    ];
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
