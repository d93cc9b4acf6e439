import { expect, test } from 'vitest';
import { start } from './program.js';

/** A text whose horizontal bar was measured with a long line that the bar itself then hid. */
function startText() {
  const program = start();
  const text = program.sx.MakeTextWidget('a\nb\nc\nd\ne\nA much longer line\nf\ng', 0, 0, 84, 90);
  program.show();
  return { ...program, text };
}

test.each([
  ['a scroll back from the top', ({ screen, text }) => screen.click({ widget: text, x: 5, y: 20, button: 3 }), true],
  ['the same foreground', ({ sx, text }) => sx.SetFgColor(text, sx.BLACK), true],
  ['a new foreground', ({ sx, text }) => sx.SetFgColor(text, sx.RED), false],
  ['a new background', ({ sx, text }) => sx.SetBgColor(text, sx.RED), false],
  [
    'a kill that is refused',
    ({ screen, text }) => {
      screen.move(text);
      screen.key('ctrl+k');
    },
    false,
  ],
  [
    'typing that is refused',
    ({ screen, text }) => {
      screen.move(text);
      screen.type('x');
    },
    false,
  ],
])("whether %s leaves a text's scrollbars as they were", (_, act, isKept) => {
  const program = startText();
  const shown = () => program.text.view.horizontalBar?.shown;
  const before = shown();
  act(program);
  expect([before < 1, shown() === before]).toEqual([true, isKept]);
});
