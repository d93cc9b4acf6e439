import { ok } from 'node:assert';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BenchRow } from './row.js';
import { inScratchFolder, writeSuite } from './suite.js';
import { PLAIN_ENVIRONMENT, XSTILL } from './wall-clock.js';

const SCENES = 4425;
const LIMIT_MB = 200;

/** The resident size of one `render` process, workers included, as Linux reports it 20 times a second. */
export function measure(): Promise<BenchRow[]> {
  return inScratchFolder(async (scratch) => {
    const [folder, out] = [join(scratch, 'scenes'), join(scratch, 'out')];
    writeSuite(folder, SCENES);
    const args = [XSTILL, 'render', folder, '--area', 'screen', '--out', out];
    const child = spawn(process.execPath, args, { env: PLAIN_ENVIRONMENT, stdio: 'ignore' });
    const sizes: number[] = [];
    let peak = 0;
    const timer = setInterval(() => {
      const status = readFileSync(`/proc/${child.pid}/status`, 'utf8');
      const megabytes = (field: string): number =>
        (Number(new RegExp(`${field}:\\s*(\\d+)`).exec(status)?.[1] ?? 0) * 1024) / 1e6;
      peak = Math.max(peak, megabytes('VmHWM'));
      sizes.push(megabytes('VmRSS'));
    }, 50);
    await once(child, 'exit');
    clearInterval(timer);
    ok(readdirSync(out).length >= 10_000);
    const quarter = (index: number): number =>
      Math.max(...sizes.slice((index * sizes.length) >> 2, ((index + 1) * sizes.length) >> 2));
    const row = (work: string, peer: string, theirs: number, ours: number, atMost: number): BenchRow => ({
      work,
      peer,
      peerFigure: `${theirs.toFixed(0)} MB`,
      ourFigure: `${ours.toFixed(0)} MB`,
      ratio: ours / theirs,
      needed: { atMost },
    });
    return [
      row('Peak memory over 10,000 snapshots', 'The limit', LIMIT_MB, peak, 1),
      row('The same in the last quarter of the run', 'The second quarter', quarter(1), quarter(3), 1.05),
    ];
  });
}
