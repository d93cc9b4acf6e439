// Builds src/cli/launcher.cts and what it runs: the commands that serve a display, as one script with its bytecode.
import { chmodSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';
import { build } from 'esbuild';

const COMMON_JS = {
  bundle: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  logLevel: 'warning',
};

export async function buildLauncher(folder) {
  const mainIsCli = ({ onResolve }) =>
    onResolve({ filter: /^\.\/main\.js$/ }, () => ({ path: './cli.js', external: true }));
  await build({
    ...COMMON_JS,
    entryPoints: ['src/cli/launcher.cts'],
    outfile: `${folder}/xstill.cjs`,
    plugins: [{ name: 'main-is-cli', setup: mainIsCli }],
  });
  chmodSync(`${folder}/xstill.cjs`, 0o755);

  const { outputFiles } = await build({
    ...COMMON_JS,
    entryPoints: ['src/cli/main.ts'],
    write: false,
    external: ['./commands/*'],
    define: { 'import.meta.url': 'moduleUrl' },
    minifyWhitespace: true,
    lineLimit: 200,
  });
  // In ASCII the script takes half the memory, and needs no decoding.
  const body = outputFiles[0].text
    .replace(/^#!.*/, '')
    .replace(/[\u0080-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const source = `(function (require, moduleUrl, process) {"use strict";${body}})`;
  const filename = resolve(folder, 'precompiled.js');
  writeFileSync(filename, source);
  writeFileSync(`${folder}/precompiled.cache`, await warmCache(source, filename));
}

/** V8 caches only the functions that have run. On Windows, `serve` runs all its start-up and stops short of a socket. */
async function warmCache(source, filename) {
  const script = new Script(source, { filename });
  await new Promise((finish) => {
    const silent = { write() {} };
    const windows = {
      platform: 'win32',
      argv: ['node', 'xstill', 'serve'],
      env: {},
      stdout: silent,
      stderr: silent,
      on() {},
    };
    Object.defineProperty(windows, 'exitCode', { set: finish });
    script.runInThisContext()(createRequire(filename), pathToFileURL(filename).href, windows);
  });
  return script.createCachedData();
}
