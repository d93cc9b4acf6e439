import { expect, test } from 'vitest';
import {
  KeyLookup,
  keysymCases,
  keysymFromName,
  keysymName,
  keysymToCodePoint,
} from '../../../src/client/keys/index.js';
import { StateMask } from '../../../src/server/constants.js';
import { changeKeyboardMapping } from '../../../src/server/input/mapping-requests.js';
import { User } from '../../server/input/user.js';

const { Shift, Lock, Control, Mod1, Mod2 } = StateMask;

test.each([
  ['Return', 0xff0d, 0x0d],
  ['eacute', 0xe9, 0xe9],
  ['Cyrillic_zhe', 0x6d6, 0x436],
  ['KP_7', 0xffb7, 0x37],
  ['U4E2D', 0x1004e2d, 0x4e2d],
  ['Prior', 0xff55, undefined],
  ['XF86AudioMute', 0x1008ff12, undefined],
])('the keysym %s', (name, keysym, codePoint) => {
  expect([keysymFromName(name), keysymName(keysym), keysymToCodePoint(keysym)]).toEqual([keysym, name, codePoint]);
});

test.each(['', 'return', 'a=61', 'U110000', 'U0007', 'constructor'])('"%s" names no keysym', (name) => {
  expect(keysymFromName(name)).toBeUndefined();
});

test('letters have two cases, and ß, whose capital is two letters, has one', () => {
  expect([0xc9, 0x6d6, 0xdf].map(keysymCases)).toEqual([
    { lower: 0xe9, upper: 0xc9 },
    { lower: 0x6d6, upper: 0x6f6 },
    { lower: 0xdf, upper: 0xdf },
  ]);
});

test.each([
  [38, 0, 'a'],
  [38, Lock, 'A'],
  [38, Lock | Shift, 'a'],
  [38, Control, '\x01'],
  [10, Lock, '1'],
  [79, 0, ''],
  [79, Mod2, '7'],
  [0, 0, ''],
])('keycode %i in state %i types %j', (keycode, state, text) => {
  expect(new KeyLookup(new User().client).lookup(keycode, state).text).toBe(text);
});

test('it knows the modifiers, and sees a new keymap once refreshed', () => {
  const { client } = new User();
  const keys = new KeyLookup(client);
  expect([keys.metaMask, keys.altMask, keys.numLockMask, keys.keycodesOf(0x61)]).toEqual([Mod1, Mod1, Mod2, [38]]);
  changeKeyboardMapping(client, 1, 38, 1, [0xe9]);
  keys.refresh();
  expect([keys.lookup(38, Shift).text, keys.keycodesOf(0xe9)]).toEqual(['É', [38]]);
});
