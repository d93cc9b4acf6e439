// Compares rendercheck's output on Xvfb and on the built xstill: `rendercheck-main.ts [--out DIR] [-- FLAGS…]`.
// With --saved it runs nothing, and compares the outputs that are in the folder.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { writeAtomically } from '../../src/support/files.js';
import { type RunningDisplay, startDisplay, startXvfb } from '../support/xvfb.js';
import { firstDifference, groupNames, type Report, readReport, runRendercheck, tableOf } from './rendercheck.js';

const CLI = fileURLToPath(new URL('../../dist/lib/xstill.cjs', import.meta.url));

const { values, positionals: flags } = parseArgs({
  options: { out: { type: 'string', default: '.xstill/rendercheck' }, saved: { type: 'boolean' } },
  allowPositionals: true,
});

async function reportOf(name: string, start: () => Promise<RunningDisplay>): Promise<Report> {
  const file = join(values.out, `${name}.txt`);
  if (!values.saved) {
    const server = await start();
    const began = performance.now();
    try {
      writeAtomically(file, await runRendercheck(server.display, flags));
    } finally {
      await server.stop();
    }
    console.log(`${name}: ${((performance.now() - began) / 1000).toFixed(1)} s`);
  }
  return readReport(readFileSync(file, 'utf8'));
}

try {
  const real = await reportOf('xvfb', startXvfb);
  const ours = await reportOf('xstill', () => startDisplay([process.execPath, CLI, 'serve']));
  console.log(tableOf(real, ours));
  if (groupNames(real, ours).some((name) => firstDifference(real, ours, name))) process.exitCode = 1;
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
