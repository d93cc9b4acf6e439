// Bundles src/ into dist/lib/. Few files load faster than many, and shared chunks keep each class single.
import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import { buildLauncher } from './build-launcher.mjs';

const entryPoints = {
  index: 'src/index.ts',
  cli: 'src/cli/main.ts',
  worker: 'src/cli/worker.ts',
  vitest: 'src/vitest/index.ts',
  libsx: 'src/libsx/index.ts',
  xt: 'src/xt/index.ts',
  xmu: 'src/xmu/index.ts',
  xaw: 'src/kits/xaw/index.ts',
  xaw3d: 'src/kits/xaw3d/index.ts',
  xawplus: 'src/kits/xawplus/index.ts',
  motif: 'src/kits/motif/index.ts',
};

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints,
  outdir: 'dist/lib',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  logLevel: 'warning',
});
await buildLauncher('dist/lib');
