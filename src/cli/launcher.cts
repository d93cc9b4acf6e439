#!/usr/bin/env node
// The installed command. A test suite starts `serve`, `run` and `shot` thousands of times, so they come from one
// precompiled script (tools/build-launcher.mjs), which spares them Node's ES module loader and most of V8's parser.
import fs = require('node:fs');
import url = require('node:url');
import vm = require('node:vm');

const [, path = '', command] = process.argv;

if (path.endsWith('/Xvfb') || command === 'serve' || command === 'run' || command === 'shot') {
  const filename = `${__dirname}/precompiled.js`;
  // A version of Node other than the one that built the cache rejects it, and compiles the source.
  const cachedData = fs.readFileSync(`${__dirname}/precompiled.cache`);
  const script = new vm.Script(fs.readFileSync(filename, 'latin1'), { filename, cachedData });
  script.runInThisContext()(require, url.pathToFileURL(filename).href, process);
} else {
  import('./main.js');
}
