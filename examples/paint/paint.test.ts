import { expect, test } from 'vitest';
import { openScreen } from 'xstill';
import { libsx } from 'xstill/libsx';
import 'xstill/vitest';
import { paint } from './paint.js';

function start() {
  const screen = openScreen({ width: 320, height: 240 });
  const widget = paint(libsx(screen));
  function drag(x1, y1, x2, y2, button = 1) {
    screen.press({ widget, x: x1, y: y1, button });
    screen.move({ widget, x: (x1 + x2) >> 1, y: y2 + 5 });
    screen.release({ widget, x: x2, y: y2, button });
  }
  function choose(item) {
    screen.click({ text: 'Picture' });
    screen.click({ text: item });
  }
  return { screen, widget, drag, choose };
}

test('a rubber band follows the pointer and leaves no trace, and the log scrolls', () => {
  const { screen, widget, drag, choose } = start();
  drag(10, 140, 120, 20);
  screen.click({ text: 'Oval' });
  drag(40, 30, 130, 100, 3);
  drag(200, 90, 260, 140);
  choose('Thick lines');
  screen.click({ text: 'Box' });
  screen.press({ widget, x: 240, y: 120 });
  screen.move({ widget, x: 20, y: 10 });
  screen.move({ widget, x: 90, y: 60 });
  expect(screen.capture()).toMatchGolden('dragging');
  screen.release();
  screen.press({ text: 'Picture' });
  screen.move({ text: 'Clear...' });
  expect(screen.capture()).toMatchGolden('menu');
});

test('clearing asks first', async () => {
  const { screen, drag, choose } = start();
  drag(10, 10, 270, 140);
  choose('Clear...');
  expect(screen.capture()).toMatchGolden('question');
  screen.click('Yes');
  await screen.settled();
  expect(screen.capture()).toMatchGolden('cleared');
});
