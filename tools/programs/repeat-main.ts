// Renders scenes again and again on a busy machine, and counts the different results: repeat-main.ts SCENE… --runs 100
import { basename, resolve } from 'node:path';
import { Command } from 'commander';
import { writeAtomically } from '../../src/support/files.js';
import { type Repetition, repeat } from './repeat.js';

const program = new Command('repeat')
  .argument('<scene...>')
  .option('--runs <count>', 'for each scene', Number, 100)
  .option('--at-once <count>', 'runs at a time', Number, 4)
  .option('--hogs <count>', 'processes that keep a core busy', Number, 2)
  .parse();

for (const scene of program.args) {
  const results = await repeat(['render', resolve(scene)], program.opts<Repetition>());
  console.log(
    `${scene}: ${results.map(({ count, files }) => `${count} ${files.has('error.txt') ? 'failed' : 'alike'}`).join(', ')}`,
  );
  if (results.length === 1 && !results[0].files.has('error.txt')) continue;
  process.exitCode = 1;
  for (const [index, { files }] of results.entries()) {
    for (const [name, bytes] of files) writeAtomically(`.xstill/repeat/${basename(scene)}/${index}/${name}`, bytes);
  }
}
