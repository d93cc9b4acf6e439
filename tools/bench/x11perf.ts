// x11perf against `xstill serve` and against Xvfb. Run alone, it prints the figures of the tests named, or of all.
import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { type RunningDisplay, startDisplay, startXvfb } from '../support/xvfb.js';
import type { BenchRow } from './row.js';

const CLI = fileURLToPath(new URL('../../dist/lib/cli.js', import.meta.url));
const ROUNDS = 2;

/** Repetitions that take Xvfb about a third of a second. */
const TESTS: Readonly<Record<string, number>> = {
  rect10: 4000,
  rect100: 8000,
  osrect100: 800,
  seg100: 1000,
  wline100: 1400,
  circle100: 2000,
  fcircle100: 1200,
  complex100: 400,
  ftext: 30000,
  scroll500: 8000,
  copywinwin100: 20000,
  putimage100: 6000,
};

/** Objects drawn in a second of the clock, and in a second of the server's processor time. */
interface Rates {
  readonly wall: number;
  readonly cpu: number;
}

function cpuSeconds({ process: { pid } }: RunningDisplay): number {
  const times = readdirSync(`/proc/${pid}/task`).map((task) =>
    readFileSync(`/proc/${pid}/task/${task}/schedstat`, 'utf8'),
  );
  return times.reduce((sum, text) => sum + Number.parseInt(text, 10), 0) / 1e9;
}

async function run(server: RunningDisplay, test: string): Promise<Rates> {
  const before = cpuSeconds(server);
  const args = ['-display', server.display, '-repeat', '1', '-reps', String(TESTS[test]), `-${test}`];
  const { stdout } = await promisify(execFile)('x11perf', args);
  const [, objects, rate] = stdout.match(/(\d+) reps @ .*\( *([\d.]+)\/sec\)/) ?? [];
  if (!rate) throw new Error(`x11perf printed no rate:\n${stdout}`);
  return { wall: Number(rate), cpu: Number(objects) / (cpuSeconds(server) - before) };
}

/** The servers take turns, and each one's best round counts. */
async function compare(tests: readonly string[]): Promise<{ test: string; peer: Rates; ours: Rates }[]> {
  const servers: RunningDisplay[] = [];
  try {
    servers.push(await startXvfb());
    servers.push(await startDisplay([process.execPath, CLI, 'serve']));
    const results = [];
    for (const test of tests) {
      const best = servers.map(() => ({ wall: 0, cpu: 0 }));
      for (let turn = 0; turn < 2 * ROUNDS; turn++) {
        const { wall, cpu } = await run(servers[turn % 2], test);
        best[turn % 2] = { wall: Math.max(wall, best[turn % 2].wall), cpu: Math.max(cpu, best[turn % 2].cpu) };
      }
      results.push({ test, peer: best[0], ours: best[1] });
    }
    return results;
  } finally {
    for (const server of servers) await server.stop();
  }
}

function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

function row(work: string, peer: number, ours: number, atLeast: number): BenchRow {
  const [peerFigure, ourFigure] = [peer, ours].map((rate) => `${Number(rate.toPrecision(3)).toLocaleString('en')}/s`);
  return { work, peer: 'Xvfb', peerFigure, ourFigure, ratio: ours / peer, needed: { atLeast } };
}

export async function measure(): Promise<BenchRow[]> {
  const results = await compare(Object.keys(TESTS));
  const mean = (side: 'peer' | 'ours'): number => geometricMean(results.map((result) => result[side].wall));
  return [
    row('x11perf, geometric mean', mean('peer'), mean('ours'), 0.6),
    ...results.map(({ test, peer, ours }) => row(`x11perf ${test}`, peer.wall, ours.wall, 0.25)),
  ];
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const results = await compare(process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TESTS));
  const ratios = results.map(({ peer, ours }) => [ours.wall / peer.wall, ours.cpu / peer.cpu]);
  for (const [i, { test, peer, ours }] of results.entries()) {
    const times = `${(1e9 / ours.cpu).toFixed(0)} ns against ${(1e9 / peer.cpu).toFixed(0)}`;
    console.log(`${test.padEnd(14)} clock ${ratios[i][0].toFixed(2)}  processor ${ratios[i][1].toFixed(2)}  ${times}`);
  }
  const [wall, cpu] = [0, 1].map((kind) => geometricMean(ratios.map((pair) => pair[kind])).toFixed(2));
  console.log(`${'mean'.padEnd(14)} clock ${wall}  processor ${cpu}`);
}
