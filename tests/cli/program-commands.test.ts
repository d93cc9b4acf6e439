import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { parseServeFlags } from '../../src/cli/serve-flags.js';
import { hasEnded } from '../../src/screen/program/proc.js';
import { latin1, request, XClient } from '../../tools/support/x-client.js';
import { CLI, Project } from '../support/project.js';

const PAINTER = fileURLToPath(new URL('../screen/program/fixtures/painter.mjs', import.meta.url));

test('serve reads the flags that wrappers pass to Xvfb', () => {
  const words =
    ':99 -screen 0 640x480x8 -nolisten tcp -noreset -dpi 120 -wr -ac -fp /no/such,bundled:misc -extension GLX -extension RANDR +extension GLX';
  expect(parseServeFlags(words.split(' '))).toMatchObject({
    display: 99,
    screen: { width: 640, height: 480, depth: 8, dpi: 120, fontPath: ['bundled:misc'] },
    rootBackground: 'white',
    anyone: true,
    disabledExtensions: new Set(['randr']),
  });
});

test.for([
  ['-scren 0 1x1', 'did you mean "-screen"?'],
  ['-screen 0', '-screen needs a value'],
  ['-screen 1 1x1', 'there is one screen'],
  ['-screen 0 big', '"big" is no screen size'],
  [':x', 'the display must be from 0'],
])('serve %s is refused', ([words, message]) => {
  expect(() => parseServeFlags(words.split(' '))).toThrow(message);
});

test('serve keeps its state when the last client leaves, and ends cleanly on SIGTERM', async () => {
  const { child, until, exited } = new Project().start(
    'serve',
    '-displayfd',
    '1',
    '-screen',
    '0',
    '90x70x24',
    '-extension',
    'SHAPE',
  );
  const socketPath = `/tmp/.X11-unix/X${Number(await until(/\n/))}`;
  const named = (opcode: number, data: number, name: string) =>
    request(opcode, data, 'wxx', [name.length, ...latin1(name)]);
  const first = await XClient.connect(socketPath);
  expect(first.setup).toMatchObject({ width: 90, height: 70 });
  expect((await first.ask(named(98, 0, 'SHAPE')))[8]).toBe(0);
  const atom = (await first.ask(named(16, 0, 'KEPT'))).readUInt32LE(8);
  await first.close();
  const second = await XClient.connect(socketPath);
  // An XTEST delay ends only if the clock moves by itself.
  second.send(request(132, 2, 'bbxxlllllll', [6, 0, 20, 0, 0, 0, 0, 0, 0]));
  expect((await second.ask(named(16, 1, 'KEPT'))).readUInt32LE(8)).toBe(atom);
  child.kill();
  expect(await exited).toBe(0);
});

test('run hands over a display and its arguments untouched, and keeps the exit status', () => {
  const script = 'echo "$1 $DISPLAY [$WAYLAND_DISPLAY] $GDK_BACKEND"; exit 7';
  const env = { WAYLAND_DISPLAY: 'wayland-0', GDK_BACKEND: 'wayland' };
  const project = new Project();
  const { status, stdout } = project.node([CLI, 'run', '--', 'sh', '-c', script, 'sh', '$(id) --wm'], env);
  expect([status, stdout]).toEqual([7, expect.stringMatching(/^\$\(id\) --wm :\d+ \[\] x11\n$/)]);
  expect(project.xstill('run', '--', 'no-such-program').status).toBe(127);
});

test.for([
  ['SIGTERM', 42],
  ['SIGKILL', 'SIGKILL'],
] as const)('after %s to run, no child and no file is left', async ([signal, status]) => {
  const script = 'trap "exit 42" TERM; setsid sleep 99 & echo $$ $! $XAUTHORITY; wait';
  const { child, until, exited } = new Project().start('run', '--', 'sh', '-c', script);
  const [shell, sleeper, authority] = (await until(/\n/)).trim().split(' ');
  child.kill(signal);
  expect(await exited).toBe(status);
  const gone = () => [hasEnded(Number(shell)), hasEnded(Number(sleeper)), !existsSync(dirname(authority))];
  await expect.poll(gone, { timeout: 20_000 }).toEqual([true, true, true]);
});

test('shot saves the windows, and on a failure saves the screen beside the earlier picture', () => {
  const project = new Project();
  const shot = (script: string) => project.xstill('shot', '--out', 'a.png', '--', process.execPath, PAINTER, script);
  expect(shot('map(); font("nonesuch")')).toMatchObject({ status: 0, stderr: expect.stringContaining('"nonesuch"') });
  expect(shot('process.exit(0)')).toMatchObject({ status: 2, stderr: expect.stringContaining('a.failed.png') });
  expect(project.image('a.png')).toMatchObject({ width: 100, height: 40 });
  expect(project.image('a.failed.png')).toMatchObject({ width: 1024, height: 768 });
});

test('the installed command runs its precompiled commands, and hands on the others', () => {
  const project = new Project();
  const installed = (...args: string[]) => project.xstill(...args);
  expect(installed('run', '--wm', '--', 'sh', '-c', 'exit 3').status).toBe(3);
  expect(installed('serve', '-screen', '0', '0x0')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^xstill: width.*\n$/),
  });
  expect(installed('diff', 'a.png', 'b.png').stderr).toContain('a.png: cannot read');
});
