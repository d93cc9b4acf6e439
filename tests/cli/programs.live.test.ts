import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { Project } from '../support/project.js';
import { dialog } from './scenes.js';

test("tree prints an Xt program's widgets, and any other program's windows", () => {
  const project = new Project();
  const { status, stdout } = project.xstill('tree', '--', 'xcalc', '-rpn');
  expect(status).toBe(0);
  expect(stdout).toMatch(/^xcalc: XCalc \d+x\d+/);
  expect(stdout).toMatch(/^ {4}button34: Command \S+ border 1 "STO"$/m);
  expect(project.xstill('tree', '--', 'xev').stdout).toMatch(
    /^Event Tester: Window 178x178.*\n {2}window1: Window 50x50/,
  );
});

test('scenes with programs are checked beside mounted ones, and a failed program is an error', () => {
  const project = new Project({
    'scenes/a.yaml': 'run: [xlogo]',
    'scenes/b.yaml': dialog(),
    'scenes/c.yaml': 'run: ["false"]',
  });
  expect(project.xstill('check', 'scenes', '--update').stdout).toContain('2 written, 1 error');
  expect(project.xstill('check', 'scenes', '--filter', 'a')).toMatchObject({ status: 0, stdout: '1 passed\n' });
});

test.each(['-interlace PNG PNG48:', '-define png:color-type=0 PNG:', 'PNG8:', 'PNG32:'])(
  "a golden that went through ImageMagick's %s still matches",
  (format) => {
    const project = new Project({ 'a.yaml': dialog({ background: 'gray75' }) });
    project.xstill('check', 'a.yaml', '--update');
    execFileSync('convert', ['golden/a.png', ...`${format}golden/a.png`.split(' ')], { cwd: project.root });
    expect(project.xstill('check', 'a.yaml').stdout).toBe('1 passed\n');
  },
);
