import { execFileSync } from 'node:child_process';
import { statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { PACKAGE_ROOT, Project } from './support/project.js';

const USER_FILES = {
  'package.json': '{ "type": "module" }',
  'hello.yaml': 'root: { class: Label, label: Hello }',
  'ui.test.ts': `
    import { expect, test } from 'vitest';
    import { openScreen } from 'xstill';
    import 'xstill/vitest';
    test('a button', () => {
      const screen = openScreen();
      screen.mount({ class: 'Command', label: 'OK' });
      expect(screen.capture()).toMatchGolden('ok');
    });`,
};

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();

/** The committed tree, apart from the one whose build other tests are using. */
function cloned() {
  const { root } = new Project();
  run(root, 'git', 'clone', '--quiet', PACKAGE_ROOT, '.');
  return root;
}

function packed() {
  const clone = cloned();
  symlinkSync(join(PACKAGE_ROOT, 'node_modules'), join(clone, 'node_modules'));
  const tarball = join(clone, run(clone, 'npm', 'pack', '--silent').split('\n').at(-1));
  expect(statSync(tarball).size).toBeLessThan(6e6);
  return tarball;
}

it.each([
  ['a tarball', packed],
  ['a git URL', () => `git+${pathToFileURL(cloned())}`],
])('works when installed from %s', (_, source) => {
  const project = new Project(USER_FILES);
  run(project.root, 'npm', 'install', '--prefer-offline', '--no-audit', source(), 'vitest@4');
  run(project.root, 'node_modules/.bin/xstill', 'render', 'hello.yaml');
  expect(project.image('out/hello.png')).toMatchObject({ width: 40, height: 19 });
  const vitest = (...args) => project.node(['node_modules/vitest/vitest.mjs', 'run', ...args]).status;
  expect([vitest(), vitest('-u'), vitest()]).toEqual([1, 0, 0]);
});
