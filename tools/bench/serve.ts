import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { BenchRow } from './row.js';
import { medians, PLAIN_ENVIRONMENT, timed, XSTILL } from './wall-clock.js';

export async function measure(): Promise<BenchRow[]> {
  const start = (...args: string[]) => spawn(process.execPath, args, { env: PLAIN_ENVIRONMENT });
  const serve = async (): Promise<number> => {
    const began = performance.now();
    const child = start(XSTILL, 'serve', '-displayfd', '1');
    await once(child.stdout, 'data');
    const milliseconds = performance.now() - began;
    child.kill();
    await once(child, 'exit');
    return milliseconds;
  };
  const [peer, ours] = await medians(21, [() => timed(() => once(start('-e', '0'), 'exit')), serve]);
  return [
    {
      work: '`xstill serve` until ready',
      peer: '`node -e 0`',
      peerFigure: `${peer.toFixed(0)} ms`,
      ourFigure: `${ours.toFixed(0)} ms`,
      ratio: ours / peer,
      needed: { atMost: 2 },
    },
  ];
}
