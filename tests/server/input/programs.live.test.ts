import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { openScreen } from '../../../src/index.js';
import { DEJAVU, QT_EXAMPLES } from '../../../tools/programs/cases.js';
import { startDisplay, startXvfb } from '../../../tools/support/xvfb.js';
import { CLI, Project } from '../../support/project.js';

const TEXT = 'Zoë & Łukasz: 5 € für Ωж中';
const env = { LC_ALL: 'C.UTF-8' };
const fixture = (name) => new URL(`fixtures/${name}`, import.meta.url).pathname;

async function onDisplay(starting, script, cwd = undefined) {
  const { display, stop } = await starting;
  onTestFinished(stop);
  const options = { cwd, env: { ...process.env, ...env, DISPLAY: display } };
  return (await promisify(execFile)('sh', ['-ec', script], options)).stdout;
}

const serve = () => startDisplay([process.execPath, CLI, 'serve']);

function newScreen() {
  const screen = openScreen();
  onTestFinished(() => screen.close());
  return screen;
}

test("xdotool's search, mousemove, click, type and key reach a Tk program", async () => {
  const script = `wish ${fixture('echo.tcl')} &
    window=$(xdotool search --sync --onlyvisible --name '^Echo$')
    xdotool mousemove --window "$window" 20 8 click 1 windowfocus --sync "$window" type 'Hello, "X"!?'
    xdotool key BackSpace Home ctrl+d h Return
    wait`;
  expect(await onDisplay(serve(), script)).toBe('click 20 8\nhello, "X"!\n');
});

test('xset, xmodmap, setxkbmap and xkbcomp print what they print on Xvfb, also with another layout', async () => {
  const report = `xset q | sed '/^Screen Saver/,$d'; xmodmap -pm -pke; setxkbmap -query
    xkbcomp -w 0 -xkb "$DISPLAY" - | sed '/^xkb_geometry/,$d' | grep -v '^}*;*$'`;
  const script = `${report}
    xset r rate 200 30 r off b 30 500 20 m 3/2 7 led named 'Scroll Lock' led 4; setxkbmap us; xset r off
    xset q | grep -e accel -e bell
    setxkbmap de -print | xkbcomp -w 0 - "$DISPLAY"
    xmodmap -e 'keycode 38 = eacute' -pm -pke; xkbcomp -w 0 -xkb "$DISPLAY" - | sed '/^xkb_symbols/,$d'`;
  const [real, ours] = await Promise.all([onDisplay(startXvfb(), script), onDisplay(serve(), script)]);
  expect(real).toContain('odiaeresis');
  expect(ours).toBe(real);
});

test('xterm reads characters that are outside the keymap', async () => {
  const project = new Project();
  const screen = newScreen();
  const xterm = await screen.launch(['xterm', '-e', 'sh', '-c', 'head -n 1 > typed'], { cwd: project.root, env });
  screen.type(`${TEXT}\n`);
  await screen.settled();
  await xterm.exited();
  expect(project.text('typed')).toBe(`${TEXT}\n`);
});

test.each([
  ['Tk', ['wish', fixture('echo.tcl')], { x: 20, y: 8 }, 'ctrl+slash'],
  ['GTK', ['gtk3-demo', '--run=entry_buffer'], undefined, 'ctrl+a'],
  ['Qt', [`${QT_EXAMPLES}/widgets/codeeditor/codeeditor`], { x: 100, y: 50 }, 'ctrl+a'],
])('%s reads characters that are outside the keymap, and chords', async (_name, argv, field, selectAll) => {
  const screen = newScreen();
  await screen.launch(argv, { env, fontDir: DEJAVU });
  if (field) screen.click(field);
  screen.type(TEXT);
  screen.key(selectAll);
  screen.key('ctrl+c');
  await screen.settled();
  const paste = await screen.launch(['wish', fixture('paste.tcl')], { env, window: false });
  await paste.exited();
  expect(paste.stdout).toBe(`${TEXT}\n`);
});
