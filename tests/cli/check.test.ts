import { statSync } from 'node:fs';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { dotted } from '../snapshot/pictures.js';
import { Project } from '../support/project.js';
import { dialog, TWO_SNAPSHOTS, withGoldens } from './scenes.js';

test('a missing golden fails, an update writes it, a change is explained, and accept takes it', () => {
  const project = new Project({ 'scenes/a.yaml': dialog(), 'scenes/b.json': dialog({}, TWO_SNAPSHOTS) });
  expect(project.xstill('check', 'scenes')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('3 without a golden'),
  });
  expect(project.list('golden')).toEqual([]);
  expect(project.list('.xstill/golden')).toEqual(expect.arrayContaining(['a.actual.png', 'a.diff.png']));

  expect(project.xstill('check', 'scenes', '--update').status).toBe(0);
  expect(project.list('golden')).toEqual(['a.png', 'b.idle.png', 'b.pressed.png']);
  expect(project.list('.xstill/golden')).toEqual([]);

  project.write('scenes/a.yaml', dialog({ label: 'No', horizDistance: 8 }));
  project.write('scenes/b.json', dialog({ label: 'A much longer label' }, TWO_SNAPSHOTS));
  const failed = project.xstill('check', 'scenes');
  expect(failed.status).toBe(1);
  expect(failed.stdout).toMatch(/DIFFERS a: \d+ pixels differ .* in the box \S+; the largest colour difference is 255/);
  expect(failed.stdout).toContain('form.ok moved 4 px right; its label changed from OK to No');
  expect(failed.stdout).toMatch(/DIFFERS b.idle: the size changed.*DIFFERS b.pressed.*3 differ/s);
  expect(project.image('.xstill/golden/b.idle.diff.png').width).toBeGreaterThan(
    project.image('golden/b.idle.png').width,
  );

  expect(project.xstill('accept', 'a', 'b.idel')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"b.idle"?'),
  });
  expect(project.xstill('accept', 'b').stdout).toContain('accepted b.pressed as golden/b.pressed.png');
  expect(project.xstill('check', 'scenes').stdout).toContain('2 passed, 1 differs');
  expect(project.xstill('accept', '--all').status).toBe(0);
  expect(project.xstill('check', 'scenes')).toMatchObject({ status: 0, output: '3 passed\n' });
});

test('an update leaves a golden with the same pixels alone, whoever encoded it', () => {
  const project = withGoldens({ 'scenes/a.yaml': dialog(), 'scenes/b.yaml': dialog(), 'scenes/c.yaml': dialog() });
  const foreign = Buffer.concat([
    PNG.sync.write(PNG.sync.read(project.bytes('golden/a.png')), { colorType: 0 }),
    Buffer.from('tail'),
  ]);
  project.write('golden/a.png', foreign);
  project.write('scenes/c.yaml', dialog({ label: 'No' }));
  const { ino } = statSync(project.path('golden/b.png'));
  expect(project.xstill('check', 'scenes', '-u').stdout).toMatch(/^written c: .*2 passed, 1 written\n$/s);
  expect(project.bytes('golden/a.png').equals(foreign)).toBe(true);
  expect(statSync(project.path('golden/b.png')).ino).toBe(ino);
});

test('an LFS pointer and a cut-off golden are named, and an update replaces only the cut-off one', () => {
  const project = withGoldens({ 'scenes/a.yaml': dialog(), 'scenes/b.yaml': dialog() });
  const whole = project.bytes('golden/b.png');
  project.write('golden/a.png', 'version https://git-lfs.github.com/spec/v1\n');
  project.write('golden/b.png', whole.subarray(0, 60));
  const { status, stderr } = project.xstill('check', 'scenes');
  expect(status).toBe(2);
  expect(stderr).toMatch(/a.png: this is a Git LFS pointer.*git lfs pull.*b.png: this PNG is cut off after 60 bytes/s);
  expect(project.xstill('check', 'scenes', '--update').status).toBe(2);
  expect(project.text('golden/a.png')).toContain('git-lfs');
  expect(project.bytes('golden/b.png').equals(whole)).toBe(true);
});

test('bad scenes do not hide the others, and other files are passed over', () => {
  const project = new Project({
    'scenes/a.yaml': 'root:\n  class: Lable\n',
    'scenes/b.yaml': 'root: [',
    'scenes/c.yaml': 'rooot: {}\nsteps: []',
    'scenes/deep/good.YML': dialog(),
    'scenes/package.json': '{}',
    'scenes/data.json': '{ "rows": [1] }',
    'scenes/icon.xbm': '#define icon_width 1',
  });
  const { status, stdout, stderr } = project.xstill('check', 'scenes', 'absent.yaml', '--update');
  expect(status).toBe(2);
  expect(stderr).toMatch(/a.yaml:2.*"Label".*b.yaml:1.*c.yaml:1.*"root".*absent.yaml: cannot read/s);
  expect(stderr).toContain('skipped scenes/data.json');
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(stdout).toContain('1 written, 4 errors');
});

test('tolerances and masks are opt-in, and a pass says what it forgave', () => {
  const project = withGoldens({ 'scenes/a.yaml': dialog(), 'scenes/b.yaml': dialog(), 'scenes/c.yaml': dialog() });
  project.write('scenes/a.yaml', dialog({ label: 'No' }, { snapshot: { mask: 'ok' } }));
  project.write('scenes/b.yaml', dialog({ background: 'gray99' }));
  project.write('golden/c.png', dotted(project.image('golden/c.png'), [2, 2]).toPng());
  expect(project.xstill('check', 'scenes').stdout).toMatch(
    /passed a: forgave \d+ pixels under a mask.*1 passed, 2 differ/s,
  );
  expect(project.xstill('check', 'scenes', '--threshold', '0.1', '--max-pixels', '1')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(
      /b: forgave \d+ pixels within the threshold 0.1\n.*c: forgave 1 pixel within the tolerance/,
    ),
  });
  expect(project.xstill('check', 'scenes', '--mask', 'form.ok', '--mask', '1x1+2+2', '--mask', 'nobody')).toMatchObject(
    {
      status: 2,
      stdout: expect.stringContaining('3 passed, 1 error'),
      stderr: 'xstill: --mask "nobody" names no widget in any scene\n',
    },
  );
});

test('unused goldens are listed, and pruned only after a complete run and only if xstill wrote them', () => {
  const project = withGoldens({ 'scenes/one/a.yaml': dialog(), 'scenes/two/b.yaml': dialog({}, { name: 'named' }) });
  project.write('golden/old.png', project.bytes('golden/a.png'));
  project.write('golden/photo.png', PNG.sync.write(new PNG({ width: 1, height: 1 })));
  const before = project.list('golden');
  expect(project.xstill('check', 'scenes')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('unused golden/old.png'),
  });

  project.write('broken/c.yaml', dialog({ background: 'nocolour' }));
  for (const partial of [
    ['scenes', '--filter', 'a'],
    ['scenes', '--shard', '1/2'],
    ['scenes/one'],
    ['scenes', 'broken'],
  ]) {
    expect(project.xstill('check', ...partial, '--prune')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/prune/),
    });
  }
  expect(project.list('golden')).toEqual(before);

  expect(project.xstill('check', 'scenes', '--prune').stdout).toContain(
    'pruned golden/old.png\nunused golden/photo.png',
  );
  expect(project.list('golden')).toEqual(['a.png', 'named.png', 'photo.png']);
});

test('names that collide are an error, and odd ones stay in the folder', () => {
  const named = (name: string) => dialog({}, { name });
  const project = new Project({
    'scenes/1.yaml': named('Ok'),
    'scenes/2.yaml': named('oK'),
    'scenes/3.yaml': named('../../out'),
    'scenes/4.yaml': named('語'.repeat(200)),
    'scenes/保存.yaml': dialog(),
  });
  const { status, stderr } = project.xstill('check', 'scenes', '--update');
  expect(status).toBe(2);
  expect(stderr).toContain('scenes/1.yaml: the name "Ok" collides with "oK" (scenes/2.yaml)');
  expect(project.list('golden')).toEqual(['%2E.%2F..%2Fout.png', '保存.png', expect.stringMatching(/^語+~\w+\.png$/)]);
  expect(project.list('.')).toEqual(['golden', 'scenes']);
});

test('a failure is still reported when its images cannot be kept', () => {
  const project = new Project({ 'a.yaml': dialog(), blocked: '' });
  expect(project.xstill('check', 'a.yaml', '--failures', 'blocked')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('its images were not kept'),
  });
});

test('a killed update leaves each golden old or new, and the next one cleans up', async () => {
  const names = Array.from({ length: 150 }, (_, index) => `s${index}`);
  const steps = names.map((snapshot) => ({ snapshot }));
  const project = withGoldens({
    'scenes/a.json': dialog({}, { steps: [steps[0]] }),
    'scenes/z.json': dialog({ label: 'No' }),
  });
  const [old, fresh] = [project.bytes('golden/a.s0.png'), project.bytes('golden/z.png')];
  for (const name of names) project.write(`golden/b.${name}.png`, old);
  project.write('scenes/a.json', dialog({ label: 'No' }, { steps: [steps[0]] }));
  project.write('scenes/b.json', dialog({ label: 'No' }, { steps }));

  const update = project.start('check', 'scenes', '--update');
  await update.until(/written a/);
  await new Promise((resolve) => setTimeout(resolve, 20));
  update.child.kill('SIGKILL');
  await update.exited;
  const states = names.map((name) => project.bytes(`golden/b.${name}.png`));
  expect(states.filter((bytes) => !bytes.equals(old) && !bytes.equals(fresh))).toEqual([]);

  project.write(`golden/.xstill-${update.child.pid}-0.tmp`, 'half');
  expect(project.xstill('check', 'scenes', '--update').status).toBe(0);
  expect(project.list('golden')).toHaveLength(names.length + 2);
});

test('--watch runs again when a scene or a file that it reads changes', async () => {
  const project = withGoldens({ 'scenes/a.yaml': dialog({}, { resourceFiles: ['../app.ad'] }), 'app.ad': '' });
  const watching = project.start('check', 'scenes', '--watch', '--json', 'scenes/results.json');
  expect(await watching.until(/Watching/)).toContain('1 passed');
  project.write('app.ad', '*ok.background: red');
  await watching.until(/form.ok: its background changed/);
  project.write('scenes/b.yaml', 'root: [');
  await watching.until(/1 differs, 1 error/);
});

test.each([
  [['check'], "missing required argument 'scene'"],
  [['chek', 'x'], 'Did you mean check?'],
  [['check', 'a.yaml', '--shard', '3/2'], 'such as 2/4'],
  [['check', 'a.yaml', '--filter', 'b'], 'no snapshot matches --filter "b"'],
  [['check', 'empty'], 'there are no scenes'],
])('xstill %j exits with 2', (args, message) => {
  const project = new Project({ 'a.yaml': dialog(), 'empty/notes.txt': '' });
  expect(project.xstill(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});
