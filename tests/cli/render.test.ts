import { GifReader } from 'omggif';
import { expect, test } from 'vitest';
import { dotted, solid } from '../snapshot/pictures.js';
import { CLI, Project } from '../support/project.js';
import { dialog, TWO_SNAPSHOTS } from './scenes.js';

test('render names its images, and takes a filter', () => {
  const project = new Project({ 'a.yaml': dialog(), 'b.yaml': dialog({}, { ...TWO_SNAPSHOTS, name: 'two' }) });
  expect(project.xstill('render', 'a.yaml', 'b.yaml', '--area', 'screen', '--scale', '2').status).toBe(0);
  expect(project.list('out')).toEqual(['a.png', 'two.idle.png', 'two.pressed.png']);
  expect(project.image('out/a.png')).toMatchObject({ width: 320, height: 160 });
  project.xstill('render', '.', '--out', 'some', '--filter', 't*ed');
  expect(project.list('some')).toEqual(['two.pressed.png']);
});

test('the picture flags give what the same keys of a scene give', () => {
  const snapshot = {
    crop: ['ok', 'title'],
    padding: 30,
    transparent: true,
    frame: 'Hi',
    pointer: true,
    callouts: ['ok'],
  };
  const steps = [{ move: 'ok' }];
  const project = new Project({ 'flags.yaml': dialog({}, { steps }), 'keys.yaml': dialog({}, { steps, snapshot }) });
  const flags = '--crop ok --crop title --padding 30 --transparent --title Hi --pointer --callout ok'.split(' ');
  project.xstill('render', '.', '--out', 'plain');
  project.xstill('render', 'flags.yaml', ...flags);
  expect(project.bytes('out/flags.png').equals(project.bytes('plain/keys.png'))).toBe(true);
  expect(project.image('out/flags.png').width).toBeGreaterThan(project.image('plain/flags.png').width + 40);
});

test('workers give the same files and the same output as one thread', () => {
  const matrix = { size: Array.from({ length: 60 }, (_, index) => `${90 + index}x50`) };
  const project = new Project({
    'scenes/a.json': dialog({}, { ...TWO_SNAPSHOTS, matrix }),
    'scenes/bad.json': dialog({ font: 'none' }),
  });
  const alone = project.xstill('render', 'scenes', '--jobs', '1');
  const files = project.list('out').map((name) => project.text(`out/${name}`));
  expect(files).toHaveLength(120);
  expect(project.xstill('render', 'scenes', '--jobs', '3', '--out', 'par')).toMatchObject({
    status: 2,
    stdout: alone.stdout.replaceAll(' out', ' par'),
    stderr: alone.stderr,
  });
  expect(project.list('par').map((name) => project.text(`par/${name}`))).toEqual(files);
});

test('a large suite is shared with other processes, and gives the same output', () => {
  const matrix = { size: Array.from({ length: 252 }, (_, index) => `${20 + index}x9`) };
  const steps = ['a', 'b', 'c', 'd'].map((snapshot) => ({ snapshot }));
  const project = new Project({
    'a.json': JSON.stringify({ screen: '40x20', modules: ['./note.mjs'], root: { class: 'Label' }, steps, matrix }),
    // Each player waits here until three processes have come, so that none can do all the work.
    'note.mjs': `import { mkdirSync, readdirSync } from 'node:fs';
      mkdirSync('players/' + process.pid, { recursive: true });
      while (readdirSync('players').length < Number(process.env.PLAYERS)) await new Promise((go) => setTimeout(go, 20));
      export { Label as Noted } from 'xstill/xaw';`,
  }).linkPackages();
  const shared = project.node([CLI, 'render', 'a.json', '--jobs', '4'], { PLAYERS: '3' });
  const players = project.list('players');
  expect(players).toHaveLength(3);
  for (const pid of players) expect(() => process.kill(Number(pid), 0)).toThrow('ESRCH');
  const files = project.list('out').map((name) => project.text(`out/${name}`));
  expect(files).toHaveLength(1008);
  expect(project.xstill('render', 'a.json', '--jobs', '1')).toEqual({ ...shared, status: 0 });
  expect(project.list('out').map((name) => project.text(`out/${name}`))).toEqual(files);
});

test('pictures that are written beside the scenes give the same files, output and failures', () => {
  const matrix = { size: Array.from({ length: 20 }, (_, index) => `${90 + index}x50`) };
  const project = new Project({ 'a.json': dialog({}, { ...TWO_SNAPSHOTS, matrix }) });
  project.xstill('render', 'a.json', '--jobs', '1');
  const names = project.list('out');
  const blocked = names.splice(7, 1)[0];
  const run = (out: string, ...flags: string[]) => {
    project.write(`${out}/${blocked}/kept`, '');
    const { status, output } = project.xstill('render', 'a.json', '--out', out, ...flags);
    expect(project.list(out)).toHaveLength(40);
    return { status, output: output.replaceAll(out, ''), files: names.map((name) => project.bytes(`${out}/${name}`)) };
  };
  const alone = run('alone', '--jobs', '1');
  expect(alone).toMatchObject({ status: 2, output: expect.stringContaining(`${blocked}: cannot write`) });
  expect(run('beside')).toEqual(alone);
});

test('a damaged font is named with its fault', () => {
  const project = new Project({
    'a.yaml': dialog({ font: 'tiny' }),
    'fonts/fonts.dir': '1\ntiny.bdf tiny\n',
    'fonts/tiny.bdf': 'STARTFONT 2.1\nSIZE big\n',
  });
  expect(project.xstill('render', 'a.yaml', '--font-path', 'fonts')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/the font "tiny" cannot be read: fonts.tiny.bdf:\d/),
  });
});

test('a GIF follows the virtual clock', () => {
  const project = new Project({
    'a.yaml': dialog({}, { steps: [{ wait: 300 }, { press: 'ok' }, { wait: 1200 }, { release: {} }] }),
  });
  expect(project.xstill('render', 'a.yaml', '--gif', '--hold', '2000').status).toBe(0);
  const gif = new GifReader(project.bytes('out/a.gif'));
  expect(Array.from({ length: gif.numFrames() }, (_, index) => gif.frameInfo(index).delay)).toEqual([30, 120, 200]);
});

test('diff compares any two PNGs', () => {
  const white = solid(10, 10);
  const project = new Project({ 'a.png': white.toPng(), 'b.png': dotted(white, [3, 4]).toPng(), 'c.png': 'text' });
  expect(project.xstill('diff', 'a.png', 'a.png')).toMatchObject({ status: 0, stdout: 'The images match.\n' });
  expect(project.xstill('diff', 'a.png', 'b.png', '--out', 'd.png', '--json', 'd.json')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('1 pixel differs (1%) in the box 1x1+3+4'),
  });
  expect(project.image('d.png').data).toEqual(dotted(white, [3, 4, [255, 0, 0, 255]]).data);
  expect(JSON.parse(project.text('d.json')).results[0].difference.pixels).toBe(1);
  expect(project.xstill('diff', 'a.png', 'b.png', '--max-ratio', '0.01').status).toBe(0);
  expect(project.xstill('diff', 'a.png', 'c.png')).toMatchObject({
    status: 2,
    stderr: 'xstill: c.png: this is not a PNG file\n',
  });
});

test('init gives a scene that works, and overwrites nothing', () => {
  const project = new Project({ '.github/workflows/xstill.yml': 'mine' });
  expect(project.xstill('init').stdout).toMatch(/created scenes.hello.yaml\nkept/);
  expect(project.text('.github/workflows/xstill.yml')).toBe('mine');
  expect(project.xstill('check', 'scenes', '--update').stdout).toContain('2 written');
  project.xstill('init', 'fresh');
  expect(project.text('fresh/.github/workflows/xstill.yml')).toContain('xstill check scenes --github');
});

test('docs renders fenced blocks, and --check finds stale images without writing', () => {
  const fence = (info: string, text: string) => `\`\`\`${info}\n${text}\n\`\`\`\n\n`;
  const page = (label: string) =>
    fence('xstill', dialog({ label })) +
    fence('yaml xstill press.gif', dialog({ label }, TWO_SNAPSHOTS)) +
    fence('xstill steady', dialog()) +
    `~~~\n${fence('xstill', 'only quoted')}~~~\n`;
  const project = new Project({
    'doc/guide.md': page('OK'),
    'bad.md': `# Title\n\n${fence('xstill', 'root:\n  class: Lable')}`,
  });
  expect(project.xstill('docs', 'doc/guide.md').status).toBe(0);
  expect(project.list('doc/images')).toEqual(['guide-1.png', 'press.gif', 'steady.png']);
  expect(project.xstill('docs', 'doc/guide.md', '--check')).toMatchObject({ status: 0, stdout: '3 passed\n' });

  const before = project.text('doc/images/guide-1.png');
  project.write('doc/guide.md', page('No'));
  expect(project.xstill('docs', 'doc/guide.md', '--check')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/from OK to No.*1 passed, 2 differ/s),
  });
  expect(project.text('doc/images/guide-1.png')).toBe(before);
  expect(project.xstill('docs', 'bad.md')).toMatchObject({ status: 2, stderr: expect.stringContaining('bad.md:5') });
});
