import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { openScreen } from '../../src/index.js';
import { XSTILL } from '../../tools/bench/wall-clock.js';
import { fixture, QT_EXAMPLES } from '../../tools/programs/cases.js';
import { Project } from '../support/project.js';

const ACCENTED = 'Crème brûlée à Łódź';

test.for(['sh', 'bash'])("Debian's xvfb-run under %s works when Xvfb is a link to xstill", (shell) => {
  const project = new Project();
  mkdirSync(project.path('bin'));
  symlinkSync(XSTILL, project.path('bin/Xvfb'));
  const env = { ...process.env, PATH: `${project.path('bin')}:${process.env.PATH}` };
  const script = 'xdpyinfo | grep vendor.string; XAUTHORITY=/dev/null xdpyinfo; exit 5';
  const args = ['/usr/bin/xvfb-run', '-a', '-n', '400', 'sh', '-c', script];
  expect(spawnSync(shell, args, { env, encoding: 'utf8', timeout: 60_000 })).toMatchObject({
    status: 5,
    stdout: expect.stringContaining('xstill'),
    stderr: expect.stringContaining('Authorization required'),
  });
});

test('serve sends no SIGUSR1 to a shell that would die of it', () => {
  const script =
    'trap true EXIT; mkfifo ready; "$0" serve -displayfd 3 3>ready & read n <ready; DISPLAY=:$n xprop -root; kill $!; wait $!';
  expect(spawnSync('bash', ['-c', script, XSTILL], { cwd: new Project().root })).toMatchObject({
    status: 0,
    signal: null,
  });
});

test('xdpyinfo, xwininfo, xprop, xlsfonts, xset, xrdb and xwd work', () => {
  const script = `set -e
    xdpyinfo | grep dimensions
    xwininfo -root | grep Height
    xprop -root -f NOTE 8s -set NOTE hello; xprop -root NOTE
    xlsfonts -fn 9x15
    xset m 7/2 5; xset q | grep acceleration
    echo 'Demo*font: 9x15' | xrdb -nocpp; xrdb -query
    xsetroot -solid '#123456'; xwd -root -silent | convert xwd:- -format '%wx%h %[hex:p{3,3}]' -depth 8 info:`;
  const { status, stdout } = new Project().xstill('run', '--screen', '300x200', '--', 'sh', '-c', script);
  expect(stdout.split('\n').map((line) => line.trim().replace(/\s+/g, ' '))).toEqual([
    'dimensions: 300x200 pixels (79x53 millimeters)',
    'Height: 200',
    'NOTE(STRING) = "hello"',
    '9x15',
    'acceleration: 7/2 threshold: 5',
    'Demo*font: 9x15',
    '300x200 123456',
  ]);
  expect(status).toBe(0);
});

test('accents typed into Tk arrive, and its menu acts', async () => {
  const screen = openScreen();
  onTestFinished(() => screen.close());
  const program = await screen.launch(['wish', fixture('form.tcl')], { env: { LC_ALL: 'C.UTF-8' } });
  screen.click({ x: 200, y: 45 });
  screen.type(ACCENTED);
  screen.click({ x: 20, y: 14 });
  screen.click({ x: 20, y: 42 });
  await screen.settled();
  expect(program.stdout).toBe(`${ACCENTED}\n`);
});

test.for([
  ['GTK', 'gtk3-demo-application'],
  ['Qt', `${QT_EXAMPLES}/mainwindows/application/application`],
])('accents typed into %s come back through the clipboard', async ([, name]) => {
  const screen = openScreen({ wm: true });
  onTestFinished(() => screen.close());
  const env = { LC_ALL: 'C.UTF-8', GSETTINGS_BACKEND: 'memory', HOME: new Project().root };
  await screen.launch([name], { env });
  const { x, y } = screen.layout().windows[0];
  screen.click({ x: x + 100, y: y + 110 });
  screen.type(ACCENTED);
  screen.key('shift+Home');
  screen.key('ctrl+c');
  const reader = await screen.launch(
    ['sh', '-c', "echo 'wm withdraw .; catch {clipboard get -type UTF8_STRING} text; puts $text; exit' | wish"],
    { env, window: false },
  );
  await reader.exited();
  expect(reader.stdout).toBe(`${ACCENTED}\n`);
});
