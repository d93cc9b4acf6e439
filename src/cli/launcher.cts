#!/usr/bin/env node
// The installed command. The commands that test suites start again and again come from precompiled scripts
// (tools/build-launcher.mjs), which spare them Node's ES module loader and most of V8's parser.
import fs = require('node:fs');
import url = require('node:url');
import vm = require('node:vm');

const [, path = '', command] = process.argv;

/** Once nothing is left to do or to write, this spares Node freeing its heap page by page. */
function exitAtOnce(): void {
  process.exit();
}

function runAsModules(): void {
  // Users' modules may have listeners of their own.
  process.off('beforeExit', exitAtOnce);
  import('./main.js');
}

/** Touching fresh memory is much of the cost, so the source and then its bytecode pass through one buffer. */
function loadPrecompiled(name: string): unknown {
  const filename = `${__dirname}/precompiled-${name}.js`;
  const files = [filename, `${__dirname}/precompiled-${name}.cache`];
  const buffer = Buffer.allocUnsafeSlow(Math.max(...files.map((file) => fs.statSync(file).size)));
  const source = readInto(buffer, files[0]).toString('latin1');
  // A version of Node other than the one that built the cache rejects it, and compiles the source.
  const script = new vm.Script(source, { filename, cachedData: readInto(buffer, files[1]) });
  const exported = { exports: {} };
  script.runInThisContext()(
    require,
    exported,
    url.pathToFileURL(filename).href,
    process,
    runAsModules,
    loadPrecompiled,
  );
  return exported.exports;
}

function readInto(buffer: Buffer, file: string): Buffer {
  const descriptor = fs.openSync(file, 'r');
  let length = 0;
  for (let count = -1; count !== 0 && length < buffer.length; length += count) {
    count = fs.readSync(descriptor, buffer, length, buffer.length - length, length);
  }
  fs.closeSync(descriptor);
  return buffer.subarray(0, length);
}

process.on('beforeExit', exitAtOnce);
if (path.endsWith('/Xvfb') || command === 'serve') loadPrecompiled('serve');
else if (command === 'run' || command === 'shot') loadPrecompiled('programs');
else if (command === 'render' || command === 'check') loadPrecompiled('scenes');
else runAsModules();
