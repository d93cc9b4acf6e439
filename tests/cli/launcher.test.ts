import { statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CLI, Project } from '../support/project.js';

// Neither fault would show in any output, only in the time that a command takes to start.
test.for(['serve', 'programs', 'scenes', 'yaml'])('the bytecode for %s is whole, and Node accepts it', (name) => {
  const stem = CLI.replace('xstill.cjs', `precompiled-${name}`);
  expect(statSync(`${stem}.cache`).size).toBeGreaterThan(statSync(`${stem}.js`).size / 2);
  const script = `const [source, cachedData] = ['js', 'cache'].map((end) => fs.readFileSync(process.argv[1] + '.' + end));
    new vm.Script(source.toString('latin1'), { cachedData }).cachedDataRejected`;
  expect(new Project().node(['--print', script, stem]).output).toBe('false\n');
});
