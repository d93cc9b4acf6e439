import { expect, test } from 'vitest';
import { Project } from '../support/project.js';

const PICTURE = `
import { openScreen } from 'xstill';
export function screenWith(label, more) {
  const screen = openScreen({ width: 160, height: 60 });
  screen.mount({ class: 'Form', name: 'form', children: [{ class: 'Command', name: 'ok', label, ...more }] });
  return screen;
}
export const picture = (label) => screenWith(label).capture();
`;

const HEADER = `
import { describe, expect, test } from 'vitest';
import { formatTree } from 'xstill';
import 'xstill/vitest';
import { picture, screenWith } from './picture.mjs';
`;

const SUITE = `${HEADER}
test('named', () => expect(picture(process.env.LABEL ?? 'OK')).toMatchGolden('ok'));

let attempts = 0;
test('flaky', { retry: 1 }, () => {
  expect(picture('one')).toMatchGolden();
  if (attempts++ === 0) throw new Error('once');
  expect(picture('two').toPng()).toMatchGolden();
});

describe.concurrent('together', () => {
  test.each(['slow', 'fast'])('%s', async (name) => {
    await new Promise((resolve) => setTimeout(resolve, name === 'slow' ? 30 : 1));
    expect(picture(name)).toMatchGolden();
  });
});
`;

const RULES = `${HEADER}
test('rules', () => {
  const match = (label, name, options) => () => expect(picture(label)).toMatchGolden(name, options);
  expect(match('OK', 'ok')).toThrow('it has no golden');
  expect(() => expect(picture('OK')).not.toMatchGolden('ok')).toThrow('it has no golden');
  match('OK', 'ok', { update: true })();
  expect(match('No', 'ok', { update: true })).toThrow('is also used by the test "rules"');
  expect(match('OK', 'OK')).toThrow('collides with "ok"');
  expect(picture('No')).not.toMatchGolden('ok');
  expect(picture('No')).toMatchGolden('ok', { mask: ['ok'] });
  expect(() => expect('text').toMatchGolden('ok')).toThrow('expected a picture');
});

test('lint and tree', () => {
  const screen = screenWith('Cancel');
  const tree = formatTree(screen.layout());
  expect(tree).toContain('ok: Command 44x17+4+4 border 1 "Cancel"');
  expect(screen).toPassLint({ sizes: [{ width: 100, height: 50 }] });
  expect(() => expect(screen).toPassLint({ sizes: [{ width: 30, height: 27 }] })).toThrow('at 30x27: form.ok is clipped');
  expect(formatTree(screen.layout())).toBe(tree);
  expect(screenWith('Cancel', { width: 10 }).capture()).not.toPassLint();
});
`;

function projectWith(file: string, text: string) {
  const project = new Project({ 'picture.mjs': PICTURE, [file]: text }).linkPackages();
  // Vite would otherwise transform the linked package, which it does not do to an installed one.
  project.write('vitest.config.mjs', 'export default { test: { server: { deps: { external: [/dist.lib/] } } } };');
  const vitest = (args: string[], env = {}) => project.node(['node_modules/vitest/vitest.mjs', 'run', ...args], env);
  return { project, vitest };
}

test('vitest -u writes goldens whose names survive retries and concurrency, and pruning needs a whole run', () => {
  const { project, vitest } = projectWith('ui.test.mjs', SUITE);
  const goldens = ['flaky 2.png', 'flaky.png', 'ok.png', 'together fast.png', 'together slow.png'];
  expect(vitest(['-u'])).toMatchObject({ status: 0 });
  expect(project.list('golden/ui.test.mjs')).toEqual(goldens);
  expect(JSON.stringify(project.image('golden/ui.test.mjs/together slow.png').layout)).toContain('"slow"');

  project.write('golden/ui.test.mjs/zombie.png', project.bytes('golden/ui.test.mjs/ok.png'));
  expect(vitest(['-t', 'flaky'], { XSTILL_PRUNE: '1' })).toMatchObject({ status: 0 });
  const changed = vitest([], { LABEL: 'No', XSTILL_PRUNE: '1', CI: 'true' });
  expect(changed).toMatchObject({
    status: 1,
    output: expect.stringContaining('form.ok: its label changed from OK to No'),
  });
  expect(project.list('golden/ui.test.mjs')).toEqual([...goldens, 'zombie.png']);

  expect(project.xstill('accept', 'ok').status).toBe(0);
  expect(vitest([], { LABEL: 'No', XSTILL_PRUNE: '1' })).toMatchObject({
    status: 0,
    output: expect.stringContaining('pruned'),
  });
  expect(project.list('golden/ui.test.mjs')).toEqual(goldens);
});

test('the matchers keep the rules on missing goldens, names, negation, masks and lint', () => {
  const { vitest } = projectWith('rules.test.mjs', RULES);
  expect(vitest([])).toMatchObject({ status: 0, output: expect.stringMatching(/ok: forgave \d+ pixels under a mask/) });
});

test('assertGolden serves node:test', () => {
  const { project } = projectWith(
    'ui.test.mjs',
    `import { test } from 'node:test';
     import { assertGolden } from 'xstill';
     import { picture } from './picture.mjs';
     test('button', () => assertGolden(picture(process.env.LABEL ?? 'OK'), process.env.GOLDEN ?? 'ok'));`,
  );
  const run = (env = {}) => project.node(['ui.test.mjs'], env);
  expect(run({ XSTILL_UPDATE: '1' }).status).toBe(0);
  expect(run().status).toBe(0);
  expect(run({ LABEL: 'No' })).toMatchObject({ status: 1, stdout: expect.stringContaining('from OK to No') });
  expect(run({ GOLDEN: 'OK', XSTILL_UPDATE: '1' })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('collides'),
  });
  expect(project.list('golden/tests')).toEqual(['ok.png']);
});
