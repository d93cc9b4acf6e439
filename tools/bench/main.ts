// npm run bench [-- NAME…]: measures each line beside its peer, prints the table, and fails if a needed ratio is missed.
import { cpus } from 'node:os';
import type { BenchRow } from './row.js';

const ALL = ['scenes', 'x11perf', 'shot', 'serve', 'encode', 'check', 'growth', 'memory'];

function bound({ needed }: BenchRow): string {
  if (!needed) return '';
  return 'atLeast' in needed ? `≥ ${needed.atLeast}` : `≤ ${needed.atMost}`;
}

function holds({ needed, ratio }: BenchRow): boolean {
  return !needed || ('atLeast' in needed ? ratio >= needed.atLeast : ratio <= needed.atMost);
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}\n`);
console.log('| Work | Peer | Peer | xstill | Ratio | Needed |\n|---|---|--:|--:|--:|---|');
for (const name of process.argv.length > 2 ? process.argv.slice(2) : ALL) {
  const rows: BenchRow[] = await (await import(`./${name}.ts`)).measure();
  for (const row of rows) {
    const verdict = holds(row) ? bound(row) : `${bound(row)}, **missed**`;
    const ratio = row.ratio.toFixed(row.ratio < 10 ? 2 : 1);
    console.log(`| ${[row.work, row.peer, row.peerFigure, row.ourFigure, ratio, verdict].join(' | ')} |`);
    if (!holds(row)) process.exitCode = 1;
  }
}
