import { expect, test } from 'vitest';
import { EventMask, StateMask } from '../../../src/server/constants.js';
import { pressChord, typeCharacter, typingReusesKey } from '../../../src/server/input/typing.js';
import { User } from './user.js';

function typist() {
  const user = new User();
  return user.select(user.server.root.id, EventMask.KeyPress | EventMask.KeyRelease);
}

function type(user, text) {
  for (const character of text) typeCharacter(user.server, character);
}

const han = (count) => Array.from({ length: count }, (_, index) => String.fromCodePoint(0x4e00 + index));

test('every printable ASCII character is typed without changing the keymap', () => {
  const user = typist();
  const text = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));
  type(user, text);
  expect(user.events.filter(({ type }) => type === 'MappingNotify')).toEqual([]);
  expect(user.takeText()).toBe(text);
});

test('characters outside the keymap are still right when the client reads them much later', () => {
  const user = typist();
  const text = `Émilie à Łódź, ß ÿ € Ωж 😀 ${han(80).join('')}é`;
  type(user, text);
  expect(user.takeText()).toBe(text);
});

test('when no key is left, typing says so first and reuses the key unused for longest', () => {
  const user = typist();
  let text = '';
  let pauses = 0;
  for (const character of han(300)) {
    if (typingReusesKey(user.server, character)) {
      text += user.takeText();
      pauses++;
    }
    type(user, `${character}é`);
  }
  expect(text + user.takeText()).toBe(`${han(300).join('é')}é`);
  expect(pauses).toBeGreaterThan(0);
  expect(pauses).toBeLessThan(200);
});

test('text arrives as written under Caps Lock', () => {
  const user = typist();
  pressChord(user.server, 'Caps_Lock');
  type(user, 'aB1!éÉ');
  expect(user.takeText()).toBe('aB1!éÉ');
});

test('a chord presses in order and releases in reverse', () => {
  const user = typist();
  pressChord(user.server, 'Ctrl+E');
  const { Control, Shift } = StateMask;
  expect(user.take('detail', 'state')).toEqual([
    ['KeyPress', 37, 0],
    ['KeyPress', 50, Control],
    ['KeyPress', 26, Control | Shift],
    ['KeyRelease', 26, Control | Shift],
    ['KeyRelease', 50, Control | Shift],
    ['KeyRelease', 37, Control],
  ]);
});

test.each([
  ['+', [50, 21]],
  ['ctrl++', [37, 50, 21]],
  ['shift+Tab', [50, 23]],
  ['alt + F4', [64, 70]],
  ['enter', [36]],
  ['meta+x', [64, 53]],
])('the chord %s', (chord, keycodes) => {
  const user = typist();
  pressChord(user.server, chord);
  expect(user.events.filter(({ type }) => type === 'KeyPress').map(({ detail }) => detail)).toEqual(keycodes);
});

test.each([
  ['ctrl+Retrun', 'unknown key "Retrun" in "ctrl+Retrun"; did you mean "Return"?'],
  ['backspace', 'did you mean "BackSpace"?'],
  ['ctrl+', 'lacks a key'],
  ['', 'lacks a key'],
])('the chord "%s" is refused before any key goes down', (chord, message) => {
  const user = typist();
  expect(() => pressChord(user.server, chord)).toThrow(message);
  expect(user.events).toEqual([]);
});

test('a line feed is Return, and other control characters are refused', () => {
  const user = typist();
  type(user, '\n\t');
  expect(user.takeText()).toBe('\r\t');
  expect(() => type(user, '\x01')).toThrow('no key types the character U+0001');
});
