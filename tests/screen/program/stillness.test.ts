import { expect, test } from 'vitest';
import { Stillness } from '../../../src/screen/program/stillness.js';
import { DEFAULT_SERVER_OPTIONS, Server } from '../../../src/server/server.js';

function watch(background: number, caret: number) {
  const server = new Server({ ...DEFAULT_SERVER_OPTIONS, width: 16, height: 16 });
  const stillness = new Stillness(server);
  const look = (now: number, isOn: boolean) => {
    const { pixels } = server.framebuffer;
    pixels.fill(background);
    if (isOn) for (let y = 4; y < 12; y++) pixels[16 * y + 8] = caret;
    return stillness.look(now, true);
  };
  return { stillness, look };
}

test.for([
  [0xffffff, 0],
  [0, 0xffffff],
])('a blinking caret stands still, and is presentable only while it shows, on %d', ([background, caret]) => {
  const { stillness, look } = watch(background, caret);
  for (let now = 0; now <= 1500; now += 10) {
    const isOn = now % 600 < 300;
    const stood = look(now, isOn);
    if (now >= 600) expect([stood, stillness.isPresentable]).toEqual([now, isOn]);
  }
});

test('a fast flicker does not stand still', () => {
  const { look } = watch(0, 1);
  for (let now = 0; now < 1000; now += 40) expect(look(now, now % 80 === 0)).toBe(0);
});

test('looks so far apart that they miss the caret count for little, unless no request came between', () => {
  const { stillness, look } = watch(0, 1);
  expect([0, 500, 1000].map((now) => look(now, false))).toEqual([0, 50, 100]);
  expect(stillness.look(1500, false)).toBe(600);
});
