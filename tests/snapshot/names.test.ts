import { expect, test } from 'vitest';
import { collisionKey, fileStem } from '../../src/snapshot/names.js';
import { logSafe } from '../../src/snapshot/wording.js';

test.each([
  ['dialog.open', 'dialog.open'],
  ['保存 100%', '保存 100%'],
  ['cafe\u0301', 'caf\u00e9'],
  ['../../up', '%2E.%2F..%2Fup'],
  ['C:\\a<b>|"?*\n', 'C%3A%5Ca%3Cb%3E%7C%22%3F%2A%0A'],
  ['NUL', '%4EUL'],
  ['com1.open', '%63om1.open'],
  ['console', 'console'],
])('%j is stored as %j', (name, stem) => {
  expect(fileStem(name)).toBe(stem);
});

test('long names are cut between characters and stay apart', () => {
  const [first, second] = ['1', '2'].map((end) => fileStem('語'.repeat(300) + end));
  expect(first).toMatch(/^語{63}~[0-9a-f]{8}$/);
  expect(second).not.toBe(first);
});

test('names collide by case and by the form of their accents', () => {
  expect(collisionKey('E\u0301ΟΣ.png')).toBe(collisionKey('\u00e9οσ.png'));
  expect(collisionKey('a.png')).not.toBe(collisionKey('\u00e1.png'));
});

test('no line of a log can be taken for a command', () => {
  expect(logSafe('  ::error::a\r::b\nc ##[error]d \x1b[2J')).toBe('  \\::error::a\\r::b\nc ##\\[error]d \\u001b[2J');
});
