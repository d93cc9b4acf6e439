// Compares xstill/xmu with the real libXmu.
// npx tsx tools/xmu/main.ts [draw text allocation colormaps keys] [--count 100] [--seed 1] [--depth 24] [--show 5]
// Each retained colormap uses up one of a server's 255 clients, so vary the seed for more than 100 of those.
import { parseArgs } from 'node:util';
import { FAMILIES } from './cases.js';
import { compare } from './compare.js';

const number = (fallback: number) => ({ type: 'string', default: String(fallback) }) as const;
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { count: number(100), seed: number(1), depth: number(24), show: number(5) },
});
const run = { seed: Number(values.seed), count: Number(values.count), depth: Number(values.depth) };

for (const family of FAMILIES.filter((name) => positionals.length === 0 || positionals.includes(name))) {
  const { cases, disagreements } = await compare(family, run);
  console.log(`${family}: ${cases - disagreements.length} of ${cases} agree`);
  for (const { line, real, ours } of disagreements.slice(0, Number(values.show))) {
    console.log(`  ${line}\n    real ${real}\n    ours ${ours}`);
  }
  if (disagreements.length > 0) process.exitCode = 1;
}
