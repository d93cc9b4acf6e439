import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { ResourceDatabase } from '../../../src/client/resources/database.js';

const NAMES = ['app', 'form', 'ok', 'label'];
const CLASSES = ['App', 'Form', 'Command', 'Label'];

function load(text) {
  const database = new ResourceDatabase({ PLANES: '24', COLOR: '1' });
  database.load(text, { file: 'app.ad' });
  return database;
}

const label = (text) => load(text).lookup(NAMES, CLASSES)?.value;

describe('precedence', () => {
  const BEST_FIRST = [
    'app.form.ok.label',
    'app.form.ok.Label',
    'app.form*ok.label',
    'app.form.Command.label',
    'app.form.?.label',
    'app.form*label',
    'app.Form.ok.label',
    'app*ok.label',
    '*app*label',
    'App.form.ok.label',
    '?.form.ok.label',
    '*form*label',
    '*ok.label',
    '*Command.label',
    '*label',
    '*Label',
  ];

  it('ranks lines level by level: a match over a skip, name over class over ?, a dot over an asterisk', () => {
    const database = load(
      BEST_FIRST.toSorted()
        .map((specifier) => `${specifier}: x`)
        .join('\n'),
    );
    expect(database.matches(NAMES, CLASSES).map(({ specifier }) => specifier)).toEqual(BEST_FIRST);
  });

  it('gives a widget the same winner as a whole lookup', () => {
    for (const [index, best] of BEST_FIRST.entries()) {
      const { root } = load(
        BEST_FIRST.slice(index)
          .map((specifier) => `${specifier}: x`)
          .join('\n'),
      );
      const list = root.descend('app', 'App').descend('form', 'Form').descend('ok', 'Command');
      expect(list.get('label', 'Label')?.specifier).toBe(best);
    }
  });

  it('needs every level to be matched or skipped', () => {
    expect(label('app.ok.label: a\nform.ok.label: b\n*form.label: c\napp.?.label: d')).toBeUndefined();
  });

  it('lets a later line replace one with the same meaning, and knows its line', () => {
    expect(load('*ok.label: a\n\n*.ok.label: b').lookup(NAMES, CLASSES)).toMatchObject({
      value: 'b',
      place: { line: 3 },
    });
  });
});

it.each([
  ['*label:\t  a b ', 'a b '],
  ['*label : \\ a\\nb\\\\n\\344', ' a\nb\\nä'],
  ['*label: a\\\n b\\\n#c', 'a b#c'],
  ['*label: a\\\\\n*other: b', 'a\\'],
  ['! *label: no \\\n*label: yes', 'yes'],
  ['# a comment\n/* one\n*label: no */\n*label: /usr/* /* two */', '/usr/*'],
  ['*label: COLOR', 'COLOR'],
  ['#define TEXT "a" b\n*label: TEXT "TEXT" TEXTS', '"a" b "TEXT" TEXTS'],
  ['#define FONT(size) -misc-size-x##size\n#define BIG 18\n*label: FONT(BIG)', '-misc-18-x18'],
  ['#define A A B\n#define B A\n*label: A', 'A A'],
  ['#define A 1\n#undef A\n#ifndef A\n*label: A\n#endif', 'A'],
  ['#if PLANES > 8 && defined(COLOR)\n*label: deep\n#else\n*label: flat\n#endif', 'deep'],
  [
    '#if 0\n#if 1\n*label: a\n#else\n*label: b\n#endif\n#elif 2 + 3 * 4 == 14\n*label: c\n#else\n*label: d\n#endif',
    'c',
  ],
])('reads %j', (text, value) => {
  expect(label(text)).toBe(value);
});

it.each([
  ['\n*label red', 'app.ad:2: "*label red" has no colon'],
  ['*label.: red', 'app.ad:1: "*label." does not end in a resource\'s name'],
  ['#ifdef A\n', 'app.ad:1: this #if has no #endif'],
  ['#endif', 'app.ad:1: this #endif has no #if'],
  ['#defin A', 'did you mean "define"?'],
  ['#if 1 +\n#endif', 'app.ad:1: cannot read the condition'],
  ['#include "nowhere"', 'app.ad:1: #include: nowhere: cannot read: no such file'],
  [`${Array.from({ length: 40 }, (_, n) => `#define M${n} M${n + 1} M${n + 1}\n`).join('')}*a: M0`, 'expands too far'],
])('refuses %j', (text, message) => {
  expect(() => load(text)).toThrow(message);
});

it('includes files relative to the including one, and stops at a cycle', () => {
  const folder = mkdtempSync(join(tmpdir(), 'xstill-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'parts'));
  writeFileSync(join(folder, 'main'), '#include "parts/words"\n*label: WORD');
  writeFileSync(join(folder, 'parts/words'), '#include <more>');
  writeFileSync(join(folder, 'parts/more'), Buffer.from('\uFEFF#define WORD Größe\r\n', 'utf16le'));
  writeFileSync(join(folder, 'loop'), '#include "loop"');
  const database = new ResourceDatabase();
  database.loadFile(join(folder, 'main'));
  expect(database.lookup(NAMES, CLASSES)?.value).toBe('Größe');
  expect(() => database.loadFile(join(folder, 'loop'))).toThrow('does it include itself?');
});
