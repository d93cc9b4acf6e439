// Assembles kernels.wat into kernels-code.ts. That file is committed, so that the source runs with no build.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import loadWabt from 'wabt';

const FOLDER = new URL('../src/raster/paint/', import.meta.url);

export async function assembleKernels(): Promise<string> {
  const wabt = await loadWabt();
  const module = wabt.parseWat('kernels.wat', readFileSync(new URL('kernels.wat', FOLDER), 'utf8'));
  module.validate();
  return Buffer.from(module.toBinary({}).buffer).toString('base64');
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const head = '// Made from kernels.wat by tools/build-kernels.ts.\nexport const KERNELS_CODE =\n';
  writeFileSync(new URL('kernels-code.ts', FOLDER), `${head}  '${await assembleKernels()}';\n`);
}
