import { expect, test } from 'vitest';
import { libsx } from '../../src/libsx/index.js';
import { openScreen } from '../../src/screen/screen.js';
import { start } from './program.js';

test("OpenDisplay takes Xt's options, which win over the screen's resources, as those do over libsx's", () => {
  const sx = libsx(openScreen({ resources: '*font: 9x15\n*foreground: red\n*background: red' }));
  sx.PredefArgs = ['-bg', 'blue', null];
  const argv = ['/bin/demo', '-foreg', 'green', 'file'];
  expect([sx.OpenDisplay(argv.length, argv), argv]).toEqual([2, ['/bin/demo', 'file']]);
  const label = sx.MakeLabel('x');
  expect([sx.GetBgColor(label), sx.GetFgColor(label), sx.FontHeight(sx.GetWidgetFont(label))]).toEqual([
    0xff, 0xff00, 15,
  ]);
});

test('OpenDisplay and ShowDisplay are optional, and MainLoop does not block', async () => {
  const screen = openScreen();
  const { MakeDrawArea, MainLoop, SyncDisplay, Beep } = libsx(screen);
  let redisplays = 0;
  MakeDrawArea(20, 20, () => redisplays++);
  await MainLoop();
  SyncDisplay();
  Beep();
  expect([redisplays, screen.capture().width]).toEqual([1, 32]);
});

test('each window has its title and its current draw area', () => {
  const { sx, screen, show } = start();
  sx.MakeDrawArea(100, 100);
  show();
  const second = sx.MakeWindow('Second', sx.SAME_DISPLAY, sx.NONEXCLUSIVE_WINDOW);
  const area = sx.MakeDrawArea(30, 30);
  show();
  sx.SetIconTitle('2');
  expect([sx.GetTopWidget(area) === second, second.get('iconName'), sx.GetDrawAreaSize().width]).toEqual([
    true,
    '2',
    30,
  ]);
  sx.SetCurrentWindow(sx.ORIGINAL_WINDOW);
  sx.SetWindowTitle('First');
  expect([screen.locate('First').width, sx.GetDrawAreaSize().width]).toEqual([110, 100]);
  sx.SetCurrentWindow(second);
  sx.CloseWindow();
  expect(sx.GetDrawAreaSize().width).toBe(100);
  expect(() => sx.SetBgColor(area, 0)).toThrow('has been closed');
  expect(() => sx.MakeWindow('far', 'host:0', 0)).toThrow('pass SAME_DISPLAY');
});

test('an exclusive window takes all input, and its MainLoop ends when it closes', async () => {
  const { sx, screen, show, calls, logger } = start();
  const behind = sx.MakeButton('behind', logger('behind'));
  sx.SetWidgetPos(sx.MakeDrawArea(200, 200), sx.PLACE_UNDER, behind);
  show();
  sx.MakeWindow('Modal', sx.SAME_DISPLAY, sx.EXCLUSIVE_WINDOW);
  const done = sx.MakeButton('done', () => [sx.CloseWindow(), sx.ExitMainLoop()]);
  const loop = sx.MainLoop().then(() => calls.push(['ended']));
  screen.click(behind);
  await screen.settled();
  expect(calls).toEqual([]);
  screen.click(done);
  await loop;
  screen.click(behind);
  expect(calls.map(([name]) => name)).toEqual(['ended', 'behind']);
});

test('the window manager closes a window, unless CloseProcedure objects', () => {
  const { sx, screen, show, calls } = start({ wm: true });
  const label = sx.MakeLabel('x');
  show();
  sx.CloseProcedure = (shell) => calls.push(shell === sx.GetTopWidget(label));
  screen.closeWindow();
  sx.CloseProcedure = null;
  screen.closeWindow();
  expect(calls).toEqual([true]);
  expect(() => sx.MakeLabel('y')).toThrow('every window is closed');
});

test('a timeout fires once, on the virtual clock', () => {
  const { sx, screen, calls } = start();
  function tick(left) {
    calls.push(screen.time);
    if (left > 0) sx.AddTimeOut(100, tick, left - 1);
  }
  sx.AddTimeOut(50, tick, 2);
  screen.wait(1000);
  expect(calls).toEqual([50, 150, 250]);
});

test('what has no meaning here says so', () => {
  const { sx } = start();
  for (const call of ['GLOpenDisplay', 'SwapBuffers', 'AddReadCallback', 'AddWriteCallback']) {
    expect(() => sx[call]()).toThrow(`${call} is not supported: `);
  }
  sx.ReadLocale('en');
  expect(() => sx.ReadLocale('fr')).toThrow('put the words into SX_Dialog');
  expect(`${sx.LibVersion()} ${sx.Author()}`).toMatch(/^Libsx version .* Giampaolo/);
});
