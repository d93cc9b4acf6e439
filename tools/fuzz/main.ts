// Feeds our parsers mutated files: npx tsx tools/fuzz/main.ts [targets...] --count 100000 --seed 1
import { Worker } from 'node:worker_threads';
import { Command } from 'commander';
import { writeAtomically } from '../../src/support/files.js';
import { fuzz, loadTarget, targetNames } from './fuzzer.js';

const HANG_SECONDS = 10;

// A parser that hangs blocks this thread, so another one watches the seed.
const WATCHDOG = `
  const { workerData: seed } = require('node:worker_threads');
  let last;
  setInterval(() => {
    if (seed[0] === last) {
      require('node:fs').writeSync(2, 'seed ' + last + ' hangs\\n');
      process.kill(process.pid, 'SIGKILL');
    }
    last = seed[0];
  }, ${HANG_SECONDS * 1000});`;

const program = new Command('fuzz')
  .argument('[targets...]', `any of ${targetNames().join(', ')}; all by default`)
  .option('--count <count>', 'inputs for each target', Number, 100_000)
  .option('--seed <number>', "the first input's seed", Number, 1)
  .parse();
const { count, seed: firstSeed } = program.opts();
const unknown = program.args.find((name) => !targetNames().includes(name));
if (unknown) program.error(`there is no target "${unknown}"`);

for (const name of program.args.length > 0 ? program.args : targetNames()) {
  const target = await loadTarget(name);
  const current = new Float64Array(new SharedArrayBuffer(8));
  const watchdog = new Worker(WATCHDOG, { eval: true, workerData: current, execArgv: [] });
  const { accepted, refused, crashes } = fuzz(target, firstSeed, count, (seed) => current.fill(seed));
  await watchdog.terminate();
  console.log(`${name}: ${accepted} accepted, ${refused} refused, ${crashes.length} crashed`);
  for (const { seed, input, error } of crashes) {
    writeAtomically(`out/fuzz/${name}-${seed}`, input);
    console.error(`out/fuzz/${name}-${seed}:`, error);
    process.exitCode = 1;
  }
}
