// npx tsx tools/libsx/main.ts [saved programs] [--count 300] [--seed 1] [--family menus] [--shrink] [--out DIR]
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { ProgramJudge } from './compare.js';
import { generateProgram } from './generate.js';
import type { SxProgram } from './program.js';
import { BLANK, shrinkProgram } from './shrink.js';

const { values, positionals: files } = parseArgs({
  allowPositionals: true,
  options: {
    count: { type: 'string', default: '300' },
    seed: { type: 'string', default: '1' },
    family: { type: 'string' },
    shrink: { type: 'boolean' },
    out: { type: 'string', default: 'out/libsx' },
  },
});

const seeds = Array.from({ length: Number(values.count) }, (_, index) => Number(values.seed) + index);
const programs: [name: string, program: SxProgram][] =
  files.length > 0
    ? files.map((file) => [basename(file, '.json'), JSON.parse(readFileSync(file, 'utf8'))])
    : seeds.map((seed) => [String(seed), generateProgram(seed, values.family)]);

const judge = new ProgramJudge();
const counts = { same: 0, different: 0, unplayable: 0 };
for (const [name, program] of programs) {
  const saveAs = join(values.out, name);
  const verdict = await judge.judge(program, saveAs);
  counts[verdict.kind]++;
  if (verdict.kind === 'same') continue;
  console.log(`${name} ${verdict.kind}: ${verdict.cause.slice(0, 200)}`);
  if (!values.shrink) continue;
  const small = await shrinkProgram(program, async (candidate) => {
    const again = await judge.judge(candidate);
    return again.kind === verdict.kind && again.cause.split(':')[0] === verdict.cause.split(':')[0];
  });
  await judge.judge(small, saveAs);
  const lines = small.statements.flatMap((statement, index) =>
    statement === BLANK ? [] : `${index} ${JSON.stringify(statement)}`,
  );
  console.log(
    `  ${lines
      .join('; ')
      .replace(/\{"result":(\d+)\}/g, '#$1')
      .replace(/["[\]]/g, '')}`,
  );
}
await judge.close();
console.log(
  `${counts.same} same, ${counts.different} different, ${counts.unplayable} that the real library cannot run`,
);
process.exitCode = counts.different > 0 ? 1 : 0;
