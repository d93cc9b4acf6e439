#!/usr/bin/env node
// The installed command. The commands that test suites start again and again come from precompiled scripts
// (tools/build-launcher.mjs), which spare them Node's ES module loader and most of V8's parser.
import fs = require('node:fs');
import url = require('node:url');
import vm = require('node:vm');

const [, path = '', command] = process.argv;

function runAsModules(): void {
  import('./main.js');
}

function runPrecompiled(name: string): void {
  const filename = `${__dirname}/${name}.js`;
  // A version of Node other than the one that built the cache rejects it, and compiles the source.
  const cachedData = fs.readFileSync(`${__dirname}/${name}.cache`);
  const script = new vm.Script(fs.readFileSync(filename, 'latin1'), { filename, cachedData });
  script.runInThisContext()(require, url.pathToFileURL(filename).href, process, runAsModules);
}

if (path.endsWith('/Xvfb') || ['serve', 'run', 'shot'].includes(command)) runPrecompiled('precompiled-display');
else if (command === 'render' || command === 'check') runPrecompiled('precompiled-scenes');
else runAsModules();
