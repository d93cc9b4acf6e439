// Builds src/cli/launcher.cts and what it runs: a script for the display's commands and one for scenes, with bytecode.
import { chmodSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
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

/** Packages that go inside the scenes' script, so that they are precompiled too, and the file that each starts from. */
const INCLUDED = {
  commander: 'index.js',
  fflate: 'esm/browser.js',
  'jsonc-parser': 'lib/esm/main.js',
  pixelmatch: 'index.js',
  yaml: 'dist/index.js',
};

function noticeOf(name) {
  const licence = readdirSync(`node_modules/${name}`).find((file) => file.startsWith('LICENSE'));
  return `/* Includes ${name}.\n${readFileSync(`node_modules/${name}/${licence}`, 'utf8')}*/`;
}

/** Replaces src/support/load-package.ts by one whose packages the bundler can see. */
function loadIncludedPackages({ onLoad }) {
  const cases = Object.keys(INCLUDED).map(
    (name) => `if (name === '${name}') return (loaded[name] ??= require('${name}'));`,
  );
  const contents = `const loaded = {}; export function loadPackage(name) { ${cases.join(' ')} return require(name); }`;
  onLoad({ filter: /load-package\.ts$/ }, () => ({ contents }));
}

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

  // On Windows, `serve` runs all its start-up and stops short of a socket.
  await precompile(resolve(folder, 'precompiled-display'), { external: ['./commands/*'] }, 'win32', ['serve']);

  const out = mkdtempSync(join(tmpdir(), 'xstill-build-'));
  const otherCommands = ['diff', 'review', 'merge', 'inspect', 'docs', 'init'].map((name) => `./commands/${name}.js`);
  const options = {
    external: [...otherCommands, './serve.js', './run.js', './shot.js'],
    alias: Object.fromEntries(Object.entries(INCLUDED).map(([name, file]) => [name, `./node_modules/${name}/${file}`])),
    banner: { js: Object.keys(INCLUDED).map(noticeOf).join('\n') },
    plugins: [{ name: 'included-packages', setup: loadIncludedPackages }],
  };
  const samples = ['render', 'golden/xaw', 'examples/scenes', '--jobs', '1', '--out', out];
  await precompile(resolve(folder, 'precompiled-scenes'), options, process.platform, samples);
  rmSync(out, { recursive: true });
}

/** Writes the command as one script, and its bytecode. V8 caches only what has run, so it is first run with `args`. */
async function precompile(stem, options, platform, args) {
  const { outputFiles } = await build({
    ...COMMON_JS,
    ...options,
    entryPoints: ['src/cli/main.ts'],
    write: false,
    define: { 'import.meta.url': 'moduleUrl' },
    minifyWhitespace: true,
    lineLimit: 200,
  });
  // In ASCII the script takes half the memory, and needs no decoding.
  const body = outputFiles[0].text
    .replace(/^#!.*/, '')
    .replace(/[\u0080-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const source = `(function (require, moduleUrl, process, runAsModules) {"use strict";${body}})`;
  const filename = `${stem}.js`;
  writeFileSync(filename, source);
  const script = new Script(source, { filename });
  await new Promise((finish) => {
    const silent = { write() {}, on() {} };
    const { pid, cwd } = process;
    const standIn = {
      platform,
      argv: ['node', 'xstill', ...args],
      env: {},
      stdout: silent,
      stderr: silent,
      pid,
      cwd,
      on() {},
    };
    Object.defineProperty(standIn, 'exitCode', { set: finish });
    script.runInThisContext()(createRequire(filename), pathToFileURL(filename).href, standIn);
  });
  writeFileSync(`${stem}.cache`, script.createCachedData());
}
