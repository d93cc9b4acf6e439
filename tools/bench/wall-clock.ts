import { fileURLToPath } from 'node:url';

/** The command as it is installed. */
export const XSTILL = fileURLToPath(new URL('../../dist/lib/xstill.cjs', import.meta.url));

/** Extra certificates double the time that Node takes to start, which would flatter a ratio to it. */
export const PLAIN_ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };

/** The median milliseconds of each job. They take turns, so that a busy moment falls on all alike. */
export async function medians(rounds: number, jobs: readonly (() => Promise<number>)[]): Promise<number[]> {
  const times = jobs.map((): number[] => []);
  for (let round = 0; round < rounds; round++)
    for (const [index, job] of jobs.entries()) times[index].push(await job());
  return times.map((list) => list.sort((a, b) => a - b)[rounds >> 1]);
}

export async function timed(job: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await job();
  return performance.now() - start;
}
