import { existsSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { hasEnded } from '../../../src/screen/program/proc.js';
import { ProgramError } from '../../../src/screen/program/program-error.js';
import { Programs } from '../../../src/screen/program/programs.js';
import { findText, findWindow } from '../../../src/screen/program/targets.js';
import { DEFAULT_SERVER_OPTIONS, Server } from '../../../src/server/server.js';
import { Project } from '../../support/project.js';

const PAINTER = fileURLToPath(new URL('fixtures/painter.mjs', import.meta.url));
const RED = 0xff0000;
const painter = (script: string) => [process.execPath, PAINTER, script];

function open(whenDone = onTestFinished) {
  const server = new Server({ ...DEFAULT_SERVER_OPTIONS, width: 160, height: 100 });
  const programs = new Programs(server);
  whenDone(() => programs.close());
  /** The colour that the painter's `fill` shows. */
  const filled = () => server.framebuffer.pixels[35 * 160 + 30];
  return { server, programs, filled };
}

describe.concurrent('a launch waits for', () => {
  test.for([
    ['a slow start', 'await child("sleep 0.3"); map(); fill(0xff0000)'],
    ['a short timer', 'map(); await timer(300); fill(0xff0000)'],
    ['a thread that computes', 'map(); await thread(300); fill(0xff0000)'],
    ['a child that sleeps longer than a timer may', 'map(); await child("sleep 1.1"); fill(0xff0000)'],
    ['no long timer', 'map(); fill(0xff0000); await timer(20000); fill(0)'],
    ['no timer that changes nothing', 'map(); for (;;) { fill(0xff0000); await timer(40) }'],
    [
      'a caret that starts on',
      'map(); for (let i = 0; ; i++) { fill(i % 2 ? 0xffffff : 0xff0000, 1); await timer(250) }',
    ],
    [
      'a caret that starts off',
      'map(); for (let i = 1; ; i++) { fill(i % 2 ? 0xffffff : 0xff0000, 1); await timer(250) }',
    ],
  ])('%s', async ([, script], { expect, onTestFinished }) => {
    const { programs, filled } = open(onTestFinished);
    await programs.launch(painter(script));
    expect(filled()).toBe(RED);
  });
});

test('input reaches a program with no window manager, and its answer is waited for', async () => {
  const { server, programs } = open();
  await programs.launch(
    painter('title("Form one"); map(); text("Quite Quit"); onInput((type, key) => text("key " + key, 30))'),
  );
  expect(findWindow(server, 'Form one')).toEqual({ x: 10, y: 10, width: 100, height: 40 });
  expect(findText(server, 'Quit')).toMatchObject({ x: 10 + 2 + 6 * 6, width: 4 * 6 });
  expect(programs.focusForTyping()).toBe(true);
  server.input.pressKey(38);
  await programs.settled();
  expect(findText(server, 'key 38')).toBeDefined();
  await expect(programs.waitFor({ window: 'Form two' }, { timeout: 50 })).rejects.toThrow('did you mean "Form one"?');
});

test('waitFor outlasts a timer that settling would not wait for', async () => {
  const { server, programs } = open();
  await programs.launch(painter('map(); await timer(200); text("done")'), { patience: 0, waitFor: { text: 'done' } });
  expect(findText(server, 'done')).toBeDefined();
});

test('a program that exits first is an error with its stderr and the fonts that it lacked', async () => {
  const { programs } = open();
  const launch = programs.launch(painter('font("nonesuch"); console.error("no font!"); process.exit(3)'));
  await expect(launch).rejects.toThrow(
    /exited with status 3 before it had settled\n.*"nonesuch".*\n.*stderr:\n {2}no font!/,
  );
});

test('a program that never settles is an error with the screen', async () => {
  const { server, programs } = open();
  const program = await programs.launch(painter('map(); onInput(() => { fill(0xff0000); for (;;); })'));
  server.input.movePointer(20, 20);
  server.input.pressButton(1);
  const error = await programs.settled({ timeout: 500 }).catch((error) => error);
  expect(error).toBeInstanceOf(ProgramError);
  expect(error.message).toMatch(/did not settle within 0.5 s: it keeps computing/);
  expect(error.image).toMatchObject({ width: 160, height: 100 });
  await program.stop();
  expect(program.status).toBe(128 + 15);
});

test('after a good start, an exit status is a warning and a crash is an error', async () => {
  const { programs } = open();
  const launch = () =>
    programs.launch(['sh', '-c', 'trap "exit 101" USR1; ulimit -c 0; sleep 99 & wait'], { window: false });
  process.kill((await launch()).pid, 'SIGUSR1');
  await programs.settled();
  expect(programs.warnings).toEqual(['sh exited with status 101']);
  process.kill((await launch()).pid, 'SIGSEGV');
  await expect(programs.settled()).rejects.toThrow('sh was ended by SIGSEGV');
});

test.for([
  [['no-such-program'], 'cannot start "no-such-program": it is not on the PATH'],
  [['xcalc -rpn'], 'give each argument as its own item'],
  [[PAINTER], 'it is not executable'],
  [[], 'a program is a list of strings'],
])('%j cannot start', async ([argv, message]) => {
  await expect(open().programs.launch(argv as string[])).rejects.toThrow(message as string);
});

test('closing leaves no process, socket or cookie, even of a child that ran away and ignores SIGTERM', async () => {
  const { programs } = open();
  const script = 'trap "" TERM; (setsid sleep 99 & echo $!); echo "$DISPLAY"; echo "$XAUTHORITY"; exec sleep 99';
  const program = await programs.launch(['sh', '-c', script], { window: false });
  const [runaway, display, authority] = program.stdout.trim().split('\n');
  const files = [`/tmp/.X11-unix/X${display.slice(1)}`, `/tmp/.X${display.slice(1)}-lock`];
  expect([...files, authority].map(existsSync)).toEqual([true, true, true]);
  await programs.close();
  expect([Number(runaway), program.pid].map(hasEnded)).toEqual([true, true]);
  expect(existsSync(dirname(authority))).toBe(false);
  // Another test may have taken the number by now.
  expect(existsSync(files[1]) && Number(readFileSync(files[1], 'utf8'))).not.toBe(process.pid);
});

test('fontDir gives fontconfig that folder alone, whatever its name', async () => {
  const project = new Project({ 'a <&> b/one.ttf': '', 'empty/notes.txt': '' });
  const { programs } = open();
  const launch = (folder: string) =>
    programs.launch(['sh', '-c', 'cat "$FONTCONFIG_FILE"'], { window: false, fontDir: project.path(folder) });
  const { stdout } = await launch('a <&> b');
  expect(stdout.match(/<dir>.*/g)).toEqual([`<dir>${project.root}/a &#60;&#38;&#62; b</dir>`]);
  await expect(launch('empty')).rejects.toThrow('holds no font files');
});
