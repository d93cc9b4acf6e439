import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ResourceDatabase } from '../../../src/client/resources/database.js';
import { compileC } from '../../../tools/support/compile-c.js';
import { Random } from '../../../tools/support/random.js';

const APP_DEFAULTS = '/etc/X11/app-defaults';

function expectSameAsXlib(queries) {
  const program = compileC('tools/support/xrm-query.c', ['-lX11']);
  const answers = execFileSync(program, queries.flat(), { encoding: 'latin1' }).split('\0');
  for (const [index, [text, names, classes]] of queries.entries()) {
    const database = new ResourceDatabase();
    database.load(text);
    const ours = database.lookup(names.split('.'), classes.split('.'))?.value ?? '(none)';
    expect(ours, `${names} in\n${text}`).toBe(answers[index]);
  }
}

it('picks the line that Xlib picks', () => {
  const random = new Random('precedence');
  const queries = Array.from({ length: 2000 }, () => {
    const path = [...random.list(1, 4, (level) => `w${level}`), 'value'];
    const line = (number) => {
      let specifier = '';
      for (const [level, name] of path.entries()) {
        const isLast = level === path.length - 1;
        if (!isLast && random.chance(0.35)) specifier += '*';
        else specifier += random.pick('..*') + random.pick([name, name.toUpperCase(), ...(isLast ? [] : ['?'])]);
      }
      return `${specifier}: ${number}\n`;
    };
    return [random.list(1, 8, line).join(''), path.join('.'), path.join('.').toUpperCase()];
  });
  expectSameAsXlib(queries);
});

it('reads values as Xlib does', () => {
  const values = [
    '  a  ',
    '\\ a',
    'a\\nb',
    'a\\\\nb',
    'a\\tb',
    '\\101\\18',
    'a\\\n  b',
    '\\\n  a',
    'a:b',
    '#fff',
    '',
    'a ! b',
  ];
  expectSameAsXlib(values.map((value) => [`a.b:${value}\n`, 'a.b', 'A.B']));
});

it("loads all of Debian's application defaults", () => {
  const files = readdirSync(APP_DEFAULTS);
  expect(files).toEqual(expect.arrayContaining(['XCalc', 'XTerm-color']));
  for (const file of files) new ResourceDatabase({ PLANES: '24' }).loadFile(join(APP_DEFAULTS, file));
});
