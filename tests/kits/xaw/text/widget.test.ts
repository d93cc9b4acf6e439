import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openScreen } from '../../../../src/index.js';
import { mountText } from './support.js';

const LINES = Array.from({ length: 30 }, (_, index) => `line ${String(index).padStart(2, '0')}\n`).join('');

function folderWith(name, contents) {
  const folder = mkdtempSync(join(tmpdir(), 'xstill-text-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, name), contents);
  return folder;
}

test('resource files reach the source and the sink, and values given on the widget win', () => {
  const resources = '*Text.textSink.font: 9x15\n*text*string: from a file\n*textSink.echo: off';
  const { text } = mountText({ height: 0, echo: true }, { resources });
  expect([text.get('font').name, text.get('string'), text.get('echo'), text.height]).toEqual([
    '9x15',
    'from a file',
    true,
    20,
  ]);
});

test('a bad value changes nothing', () => {
  const { text } = mountText({ string: 'kept' });
  expect(() => text.set({ string: 'lost', editType: 'write' })).toThrow('editType of "text"');
  text.set({ wrap: 'word' });
  expect(text.get('string')).toBe('kept');
});

test('callbacks hear of edits and of the caret', () => {
  const heard = [];
  const { keys, text } = mountText({
    string: 'a\nb',
    positionCallback: (_, { line, column }) => heard.push([line, column]),
  });
  text.addCallback('callback', (source) => heard.push(source.read()));
  heard.length = 0;
  keys('Down x');
  expect(heard).toEqual([[2, 0], 'a\nxb', [2, 1]]);
});

test('replace, search and the selection work by position', () => {
  const { text, selected } = mountText({ string: 'one two one', insertPosition: 5 });
  expect([text.search('one'), text.search('one', 'backward'), text.search('six')]).toEqual([8, 0, -1]);
  expect([text.replace(0, 3, 'three'), text.insertPosition]).toEqual(['done', 7]);
  text.setSelection(6, 9);
  expect(selected()).toBe('two');
  text.set({ editType: 'append' });
  expect([text.replace(0, 0, '!'), text.replace(13, 13, '!')]).toEqual(['positionError', 'done']);
});

test('changes wait while redisplay is disabled', () => {
  const { screen, text } = mountText({ displayCaret: false });
  const picture = () => Buffer.from(screen.capture().data).toString('base64');
  const empty = picture();
  text.disableRedisplay();
  text.replace(0, 0, 'abc');
  expect(picture()).toBe(empty);
  text.enableRedisplay();
  expect(picture()).not.toBe(empty);
});

test('two widgets can show one source', () => {
  const screen = openScreen();
  const children = ['a', 'b'].map((name) => ({ class: 'AsciiText', name, editType: 'edit' }));
  screen.mount({ class: 'Box', name: 'box', children });
  const [a, b] = ['a', 'b'].map((name) => screen.widget(name, 'AsciiText'));
  b.setSource(a.source);
  screen.click('a');
  screen.type('both');
  expect(b.describe().text).toBe('both');
});

test('the scrollbar and the keys scroll', () => {
  const { screen, keys, text } = mountText({ string: LINES, scrollVertical: 'always' });
  screen.click({ widget: 'vScrollbar', x: 5, y: 35 });
  expect(text.describe().text).toMatch(/^line 02/);
  keys('Next');
  expect(text.describe().text).toMatch(/^line 07/);
  expect(screen.widget('vScrollbar').get('topOfThumb')).toBeCloseTo(7 / 30);
});

test('a file is read, edited and saved', () => {
  const folder = folderWith('notes.txt', '\ufeffGröße\r\n');
  const { screen, text } = mountText({ type: 'file', string: 'notes.txt' }, { folder });
  screen.type('x');
  expect([text.source.sourceChanged, text.source.save(), text.source.sourceChanged]).toEqual([true, true, false]);
  expect(readFileSync(join(folder, 'notes.txt'), 'utf8')).toBe('xGröße\n');
  expect(() => mountText({ type: 'file', string: 'absent.txt', editType: 'read' }, { folder })).toThrow('absent.txt');
});

test('a character that the font lacks is reported', () => {
  const { screen } = mountText({ string: 'a\tb\x01 €' });
  expect(screen.warnings).toEqual([expect.stringContaining('has no "€" (U+20AC)')]);
});

test('the search popup finds and replaces', () => {
  const { screen, keys, text, selected } = mountText({ string: 'abc abc Abc abc' });
  keys('ctrl+s z Return');
  expect(screen.widget('label1').get('label')).toBe('Could not find string');
  keys('BackSpace a b Tab x');
  expect(selected()).toBe('ab');
  screen.click('replaceOne');
  expect([text.get('string'), text.selection.from]).toEqual(['xc abc Abc abc', 3]);
  screen.click('replaceAll');
  screen.click('cancel');
  expect([text.get('string'), text.popups[0].poppedUp]).toEqual(['xc xc Abc xc', false]);
});

test('the insert-file popup stays up until it has a file', () => {
  const folder = folderWith('ab', 'inserted');
  const { screen, keys, text } = mountText({ string: '.' }, { folder });
  keys('meta+i a Return');
  expect(screen.widget('insertFile*label').get('label')).toBe('Error: No such file or directory');
  keys('b Return');
  expect([text.get('string'), text.popups[0].poppedUp]).toEqual(['inserted.', false]);
});

test("Xaw3d's text gets its scrollbars when it needs them", () => {
  const { screen, text } = mountText(
    { scrollVertical: 'whenNeeded', scrollHorizontal: 'whenNeeded' },
    { kit: 'xaw3d' },
  );
  const bars = (string) => {
    screen.set('text', { string });
    return ['vScrollbar', 'hScrollbar'].filter((name) => text.find(name));
  };
  expect([LINES, 'x'.repeat(99), 'x'].map(bars)).toEqual([['vScrollbar'], ['hScrollbar'], []]);
});

test("Xaw3d's text grows with what is typed", () => {
  const { screen, text } = mountText(
    { width: 40, height: 0, resize: 'both' },
    { kit: 'xaw3d', resources: '*allowShellResize: on' },
  );
  screen.type('0123456789\nx');
  expect([text.width, text.height]).toEqual([70, 33]);
});
