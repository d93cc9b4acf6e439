import { expect, test } from 'vitest';
import { TextBuffer } from '../../../../src/kits/xaw/text/buffer.js';
import { Random } from '../../../../tools/support/random.js';
import { cell, mountText } from './support.js';

test.each([
  ['ab cd,  e_f', 'meta+f meta+f', 'ab cd,|  e_f'],
  ['ab cd,  e_f', 'ctrl+Right ctrl+Right ctrl+Right', 'ab cd,  e|_f'],
  ['abcd\nx\nefgh', 'ctrl+e Left Down Down', 'abcd\nx\nefg|h'],
  ['a\nb\n\nc', 'ctrl+Down', 'a\nb\n|\nc'],
  ['ab\ncd', 'ctrl+k ctrl+k ctrl+e ctrl+y', 'cdab\n|'],
  ['ab cd', 'meta+d Right meta+d meta+y meta+y', ' ab|'],
  ['  ab', 'ctrl+e ctrl+j', '  ab\n  |'],
  ['ab', 'Right ctrl+o', 'a|\nb'],
  ['abc', 'Right ctrl+t', 'ba|c'],
  ['ab CD ef', 'meta+c meta+l meta+u', 'Ab cd EF|'],
  ['', 'ctrl+u a ctrl+u 1 2 x', `aaaa${'x'.repeat(12)}|`],
  ['abcdef', 'End ctrl+u minus 2 ctrl+d', 'abcd|'],
  ['a\nb.\nc', 'meta+q', '|a b.  c'],
  ['ab', 'End Delete BackSpace BackSpace', '|'],
])('%j after %s', (string, chords, result) => {
  const { keys, shown } = mountText({ string });
  keys(chords);
  expect(shown()).toBe(result);
});

test('undo takes back a run of typing at once, and redoes after the first edit', () => {
  const { screen, keys, shown } = mountText({ string: 'x', enableUndo: true });
  screen.type('abc');
  keys('Return ctrl+underscore');
  expect(shown()).toBe('abc|x');
  keys('ctrl+underscore');
  expect(shown()).toBe('|x');
  keys('ctrl+underscore');
  expect(shown()).toBe('abc|x');
});

test('autoFill breaks the line at the last space that fits', () => {
  const { screen, text } = mountText({ width: 100, autoFill: true });
  screen.type('next para aaaa bb');
  expect(text.get('string')).toBe('next para\naaaa bb');
});

test('a text that may only be read is left as it is', () => {
  const { keys, shown, text } = mountText({ string: 'abc', editType: 'read' });
  keys('a ctrl+k Return');
  expect([shown(), text.replace(0, 1, 'x')]).toEqual(['|abc', 'editError']);
});

test('quick clicks select more and more, and a pause starts again', () => {
  const { screen, selected } = mountText({ string: 'ab cd, ef\ngh\n\nij' });
  const spans = Array.from({ length: 6 }, () => {
    screen.click(cell(3));
    return selected();
  });
  expect(spans).toEqual(['', 'cd', 'cd,', 'ab cd, ef', 'ab cd, ef\ngh', 'ab cd, ef\ngh\n\nij']);
  screen.wait(600);
  screen.click(cell(3));
  expect(selected()).toBe('');
});

test('a drag selects, button 3 extends, and button 2 pastes', () => {
  const { screen, selected, shown } = mountText({ string: 'abcdef' });
  screen.press(cell(1));
  screen.release(cell(3));
  screen.click({ ...cell(4), button: 3 });
  expect(selected()).toBe('bcd');
  const { display } = screen.app;
  expect(Buffer.from(display.getProperty(display.root, 'CUT_BUFFER0').data).toString()).toBe('bcd');
  screen.click({ button: 2 });
  expect(shown()).toBe('abcdbcd|ef');
});

test('the buffer agrees with an array of characters', () => {
  const random = new Random('buffer');
  const [buffer, model] = [new TextBuffer(), []];
  for (let round = 0; round < 500; round++) {
    const from = random.int(0, model.length);
    const to = random.int(from, Math.min(model.length, from + 4));
    const added = random.list(0, 6, () => random.pick(['a', '\n', 'é', '😀']));
    buffer.replace(from, to, added.join(''));
    model.splice(from, to - from, ...added);
    expect([buffer.slice(), buffer.length]).toEqual([model.join(''), model.length]);
  }
});

test.each(['xaw', 'xaw3d'])('no run of keys breaks a %s text of any size', (kit) => {
  const random = new Random('keys', kit);
  const chords =
    'a Tab Return BackSpace Up Down ctrl+e ctrl+k ctrl+y ctrl+v meta+v ctrl+z meta+z ctrl+l meta+q meta+greater ctrl+u';
  for (const height of [1, 18, 40, 100]) {
    for (const wrap of ['never', 'word']) {
      const values = {
        string: 'one two three\n'.repeat(9),
        width: random.pick([3, 40, 120]),
        height,
        wrap,
        scrollVertical: 'whenNeeded',
      };
      const { keys, text } = mountText(values, { kit });
      keys(random.list(40, 40, () => random.pick(chords.split(' '))).join(' '));
      expect(Math.max(text.insertPosition, text.displayPosition)).toBeLessThanOrEqual(text.lastPosition);
    }
  }
});
