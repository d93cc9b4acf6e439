// Sends seeded random cases to Xvfb and to xstill, and prints how many agree.
import { join } from 'node:path';
import { Command } from 'commander';
import { Server } from '../../src/server/server.js';
import { Switchboard } from '../../src/wire/switchboard.js';
import { type Family, loadFamilies, ROOT, type Step } from './family.js';
import { generateCase, Referee } from './referee.js';
import { saveCase, savePictures } from './saved-case.js';

const PUT_IMAGE = 72;

const program = new Command('differential')
  .argument('[families...]', 'names, or their beginnings followed by *; all by default')
  .option('--cases <count>', 'cases for each family and depth', Number, 5000)
  .option('--seed <number>', "the first case's seed", Number, 1)
  .option('--depth <depth>', 'only this screen depth', Number)
  .option('--shrink <count>', 'mismatches to shrink, print and save for each family and depth', Number, 1)
  .option('--all-steps', 'also print the steps that set a case up')
  .option('--out <folder>', 'where mismatches are saved', 'out/differential')
  .option('--golden <name>', 'save the one case of --seed, shrunk if it fails, as golden/differential/NAME')
  .parse();
const options = program.opts();
const { protocol } = new Server().part(Switchboard);
const referee = new Referee();

function describeStep({ opcode, data, values, client }: Step): string {
  const limit = opcode === PUT_IMAGE ? 8 : 60;
  const shown = values
    .slice(0, limit)
    .map((value) => (value === ROOT ? 'root' : value >= 1 << 21 ? `0x${value.toString(16)}` : value));
  const name = protocol.request(opcode, data)?.name ?? `opcode ${opcode}`;
  return `  ${client ? `client ${client}: ` : ''}${name}(${data}) ${shown.join(' ')}${values.length > limit ? ' …' : ''}`;
}

async function saveSeed(family: Family, depth: number, seed: number, stem: string): Promise<void> {
  let verdict = await referee.judge(family, depth, generateCase(family, depth, seed));
  if (!verdict) return;
  if (verdict.mismatch) verdict = await referee.shrink(family, depth, verdict);
  saveCase(stem, { family: family.name, depth, steps: verdict.steps, expected: verdict.expected });
  if (!verdict.mismatch) return;
  if (!options.golden) savePictures(`${stem}.xstill`, verdict.actual);
  console.error(
    [
      `${stem}: ${verdict.mismatch.detail}`,
      ...verdict.steps.filter((step) => options.allSteps || !step.keep).map(describeStep),
    ].join('\n'),
  );
}

async function measure(family: Family, depth: number): Promise<string> {
  const { agreed, failedSeeds, voidSeeds } = await referee.sweep(family, depth, options.seed, options.cases);
  if (voidSeeds.length > 0)
    console.error(
      `${family.name}, depth ${depth}: Xvfb crashed, hung or contradicted itself on seeds ${voidSeeds.join(' ')}`,
    );
  if (failedSeeds.length > 0)
    console.error(`${family.name}, depth ${depth}: seeds ${failedSeeds.slice(0, 12).join(' ')} differ`);
  for (const seed of failedSeeds.slice(0, options.shrink)) {
    await saveSeed(family, depth, seed, join(options.out, `${family.name}-${depth}-${seed}`));
  }
  const judged = agreed + failedSeeds.length;
  if (judged === 0 || agreed < judged * (family.needed ?? 1)) process.exitCode = 1;
  return `${agreed} of ${judged}`;
}

const matches = (name: string, pattern: string): boolean =>
  pattern.endsWith('*') ? name.startsWith(pattern.slice(0, -1)) : name === pattern;
const known = await loadFamilies();
const unknown = program.args.find((pattern) => !known.some(({ name }) => matches(name, pattern)));
if (unknown) program.error(`no family is named ${unknown}; there are ${known.map(({ name }) => name).join(', ')}`);
const chosen = known.filter(
  ({ name }) => program.args.length === 0 || program.args.some((pattern) => matches(name, pattern)),
);

try {
  if (options.golden) {
    await saveSeed(chosen[0], options.depth ?? 24, options.seed, join('golden/differential', options.golden));
  } else {
    const depths: number[] = options.depth ? [options.depth] : [24, 8];
    console.log(
      `| Family | Covers | ${depths.map((depth) => `Depth ${depth} |`).join(' ')}\n|---|---|${'---|'.repeat(depths.length)}`,
    );
    for (const family of chosen) {
      const cells: string[] = [];
      for (const depth of depths)
        cells.push((family.depths?.includes(depth) ?? true) ? await measure(family, depth) : '');
      console.log(`| ${family.name} | ${family.about} | ${cells.join(' | ')} |`);
    }
  }
} finally {
  await referee.close();
}
