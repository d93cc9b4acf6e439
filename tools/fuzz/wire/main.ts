// Sends the server hostile requests: npx tsx tools/fuzz/wire/main.ts --count 1000000 --seed 1
import { Command } from 'commander';
import { fuzzWire } from './fuzzer.js';

const { count, seed } = new Command('fuzz-wire')
  .option('--count <count>', 'requests to send', Number, 1_000_000)
  .option('--seed <number>', 'the seed', Number, 1)
  .parse()
  .opts();

const { requests, succeeded, failures, slowest, kinds, neverSucceeded } = await fuzzWire(seed, count);
console.log(`${requests} requests, ${succeeded} without an error, ${failures.size} kinds of failure`);
console.log(
  `${kinds - neverSucceeded.length} of ${kinds} kinds succeeded at least once; not: ${neverSucceeded.join(' ')}`,
);
console.log(`slowest, ${Math.round(slowest.milliseconds)} ms: ${slowest.request}`);
for (const failure of failures.values()) console.log(`\n${failure}`);
process.exitCode = failures.size > 0 ? 1 : 0;
