import { expect, test } from 'vitest';
import { Project } from '../support/project.js';
import { dialog, withGoldens } from './scenes.js';

test('tree prints the widgets of a scene and of a golden', () => {
  const project = withGoldens({ 'scenes/a.yaml': dialog() });
  const { stdout } = project.xstill('tree', 'scenes/a.yaml');
  expect(stdout).toContain(
    '\n    title: Label 86x17+4+4 border 1 "Save changes?"\n    ok: Command 20x17+4+27 border 1 "OK"\n',
  );
  expect(project.xstill('tree', 'golden/a.png').stdout).toBe(stdout);
});

test('lint passes a sound scene, and finds faults at other sizes', () => {
  const project = new Project({ 'a.yaml': dialog(), 'b.yaml': dialog({ vertDistance: -6 }) });
  expect(project.xstill('lint', 'a.yaml')).toMatchObject({ status: 0, stdout: '0 problems in 1 scene\n' });
  expect(project.xstill('lint', 'b.yaml')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('form.title overlaps form.ok'),
  });
  const { status, stdout } = project.xstill('lint', 'a.yaml', '--sizes', '150x70,60x50');
  expect(status).toBe(1);
  expect(stdout).toContain('at 60x50: form.title is clipped: "Save changes?"');
  expect(stdout).not.toContain('at 150x70');
});

test('explain says which line set a resource', () => {
  const project = new Project({ 'a.yaml': dialog({}, { resources: '*background: red\n*Command.background: wheat' }) });
  expect(project.xstill('explain', 'a.yaml', 'ok', 'background')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/\*Command.background.*\*background/s),
  });
  expect(project.xstill('explain', 'a.yaml', 'ok', 'backgrund')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"background"?'),
  });
});
