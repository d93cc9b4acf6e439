// Builds src/cli/launcher.cts and what it runs: a script for each kind of command, with its bytecode.
import { chmodSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { setFlagsFromString } from 'node:v8';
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

/** The packages that can go inside a script, so that they are precompiled too, and the file that each starts from. */
const PACKAGE_FILES = {
  commander: 'index.js',
  'fastest-levenshtein': 'esm/mod.js',
  fflate: 'esm/browser.js',
  'jsonc-parser': 'lib/esm/main.js',
  pixelmatch: 'index.js',
  yaml: 'dist/index.js',
};

/** Of these packages, only these names are used. The bundler cannot see that through `loadPackage`. */
const USED_NAMES = { fflate: '{ Deflate, zlibSync }', 'jsonc-parser': '{ parseTree, printParseErrorCode }' };

const MAIN = 'src/cli/main.ts';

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
  await build({
    ...COMMON_JS,
    ...including(['fastest-levenshtein', 'fflate']),
    entryPoints: ['src/cli/picture-thread.ts'],
    outfile: `${folder}/picture-thread.cjs`,
    define: { 'import.meta.url': '__filename' },
  });

  const scripts = new Scripts(folder);
  await scripts.add('serve', MAIN, ['fastest-levenshtein'], ['./command-line.js']);
  // On Windows, `serve` runs all its start-up and stops short of a socket.
  await scripts.runCommand('serve', 'win32', ['serve'], 2);

  const out = mkdtempSync(join(tmpdir(), 'xstill-build-'));
  const programPackages = ['commander', 'fastest-levenshtein', 'fflate'];
  await scripts.add('programs', MAIN, programPackages, ['./commands/*', './serve.js']);
  const program = [process.execPath, 'tools/warm-up-program.mjs'];
  await scripts
    .runCommand('programs', process.platform, ['shot', '--patience', '0', '--out', join(out, 'shot.png'), ...program])
    .catch(({ message }) => console.warn(`No display can be opened here, so shot will start more slowly. ${message}`));

  const otherCommands = ['diff', 'review', 'merge', 'inspect', 'docs', 'init'].map((name) => `./commands/${name}.js`);
  const scenePackages = [...programPackages, 'jsonc-parser', 'pixelmatch'];
  await scripts.add('scenes', MAIN, scenePackages, [...otherCommands, './serve.js', './run.js', './shot.js']);
  await scripts.add('yaml', 'used:yaml', ['yaml']);
  const samples = ['golden/xaw', 'examples/scenes', '--jobs', '1'];
  await scripts.runCommand('scenes', process.platform, ['render', ...samples, '--out', out]);
  await scripts.runCommand('scenes', process.platform, ['check', ...samples, '--golden', out, '--failures', out]);
  rmSync(out, { recursive: true });
  scripts.writeCaches();
}

/** V8 caches the bytecode only of what has run, so the scripts are first run as the launcher runs them. */
class Scripts {
  compiled = new Map();

  constructor(folder) {
    this.folder = folder;
    // V8 would drop the bytecode of one script while the next is running.
    setFlagsFromString('--no-flush-bytecode');
  }

  async add(name, entry, packages, external = []) {
    const { outputFiles } = await build({
      ...COMMON_JS,
      ...including(packages),
      entryPoints: [entry],
      external,
      write: false,
      define: { 'import.meta.url': 'moduleUrl' },
      minifyWhitespace: true,
      minifySyntax: true,
      lineLimit: 200,
    });
    // In ASCII the script takes half the memory, and needs no decoding.
    const body = outputFiles[0].text
      .replace(/^#!.*/, '')
      .replace(/[\u0080-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
    const source = `(function (require, module, moduleUrl, process, runAsModules, loadPrecompiled) {"use strict";${body}})`;
    const filename = resolve(this.folder, `precompiled-${name}.js`);
    writeFileSync(filename, source);
    this.compiled.set(name, { filename, script: new Script(source, { filename }) });
  }

  load(name, standIn) {
    const { filename, script } = this.compiled.get(name);
    const module = { exports: {} };
    const load = (other) => this.load(other, standIn);
    script.runInThisContext()(createRequire(filename), module, pathToFileURL(filename).href, standIn, undefined, load);
    return module.exports;
  }

  async runCommand(name, platform, args, wantedStatus = 0) {
    let messages = '';
    const status = await new Promise((finish) => {
      const stdout = { write() {}, on() {} };
      const stderr = { write: (text) => (messages += text), on() {} };
      const { pid, cwd, arch, versions, kill, hrtime, getuid } = process;
      const argv = ['node', 'xstill', ...args];
      const standIn = {
        pid,
        cwd,
        arch,
        versions,
        kill,
        hrtime,
        getuid,
        platform,
        argv,
        env: {},
        stdout,
        stderr,
        on() {},
      };
      this.load(name, Object.defineProperty(standIn, 'exitCode', { set: finish }));
    });
    if (status !== wantedStatus) throw new Error(`"xstill ${args.join(' ')}" ended with ${status}:\n${messages}`);
  }

  writeCaches() {
    // A cache is only accepted under the flags that it was written with.
    setFlagsFromString('--flush-bytecode');
    for (const { filename, script } of this.compiled.values()) {
      writeFileSync(filename.replace(/js$/, 'cache'), script.createCachedData());
    }
  }
}

/** The bundler's options that put some packages inside a script. */
function including(packages) {
  const setup = ({ onLoad, onResolve }) => {
    onLoad({ filter: /load-package\.ts$/ }, () => ({ contents: loadPackageSource(packages) }));
    onResolve({ filter: /^used:/ }, ({ path }) => ({ path: path.slice('used:'.length), namespace: 'used' }));
    onLoad({ filter: /./, namespace: 'used' }, ({ path }) => ({
      contents:
        path in USED_NAMES ? `export ${USED_NAMES[path]} from '${path}';` : `module.exports = require('${path}');`,
      resolveDir: '.',
    }));
  };
  return {
    alias: Object.fromEntries(packages.map((name) => [name, `./node_modules/${name}/${PACKAGE_FILES[name]}`])),
    banner: { js: packages.map(noticeOf).join('\n') },
    plugins: [{ name: 'included-packages', setup }],
  };
}

/** Stands in for src/support/load-package.ts. YAML is a script of its own, which a suite in JSON never loads. */
function loadPackageSource(packages) {
  const cases = packages
    .filter((name) => name in USED_NAMES)
    .map((name) => `if (name === '${name}') return require('used:${name}');`);
  const yaml = `if (name === 'yaml') return loadPrecompiled('yaml');`;
  return `const loaded = {};
    function load(name) { ${cases.join(' ')} ${yaml} return require(name); }
    export function loadPackage(name) { return (loaded[name] ??= load(name)); }`;
}

function noticeOf(name) {
  const licence = readdirSync(`node_modules/${name}`).find((file) => file.startsWith('LICENSE'));
  return `/* Includes ${name}.\n${readFileSync(`node_modules/${name}/${licence}`, 'utf8')}*/`;
}
