// Compares real programs on Xvfb and on xstill: `main.ts [CASE…]`, or `main.ts -- PROGRAM ARGS…` for any other.
import { parseArgs } from 'node:util';
import { writeAtomically } from '../../src/support/files.js';
import { SYSTEM_FONT_PATH } from '../support/xvfb.js';
import { CASES, DEJAVU, type ProgramCase } from './cases.js';
import { compareProgram } from './compare.js';

const { values, positionals, tokens } = parseArgs({
  options: { out: { type: 'string', default: '.xstill/programs' } },
  allowPositionals: true,
  tokens: true,
});
const cases: [string, ProgramCase | undefined][] = tokens.some(({ kind }) => kind === 'option-terminator')
  ? [['program', { argv: positionals, fontPath: SYSTEM_FONT_PATH, fontDir: DEJAVU }]]
  : (positionals.length > 0 ? positionals : Object.keys(CASES)).map((name) => [name, CASES[name]]);

for (const [name, program] of cases) {
  try {
    if (!program) throw new Error(`no such case; there are ${Object.keys(CASES).join(', ')}`);
    const { real, ours, comparison } = await compareProgram(program);
    console.log(`${name}: ${comparison.message || '0 pixels differ'}`);
    if (comparison.matches) continue;
    for (const [kind, image] of Object.entries({ real, ours, diff: comparison.diffImage() })) {
      writeAtomically(`${values.out}/${name}.${kind}.png`, image.toPng());
    }
  } catch (error) {
    console.log(`${name}: ${(error as Error).message}`);
  }
  process.exitCode = 1;
}
