import { describe, expect, test } from 'vitest';
import { parseTranslations } from '../../src/xt/translations/parse.js';
import { mounted } from '../support/widgets.js';

/** The pointer is on a widget whose `log(…)` action records its parameters. */
function logging(translations, className = 'Simple') {
  const { screen, root } = mounted({ class: className, name: 'w', width: 50, height: 50, translations });
  const log = [];
  screen.app.addActions({ log: (_widget, _event, params) => log.push(params.join('|')) });
  screen.move('w');
  return { screen, root, log };
}

describe('keys', () => {
  test.each([
    ['<Key>a', ['a', 'shift+a', 'ctrl+a'], ['b']],
    ['Ctrl<Key>a', ['ctrl+a', 'ctrl+shift+a'], ['a']],
    ['!Ctrl<Key>a', ['ctrl+a'], ['ctrl+shift+a']],
    ['Ctrl ~Shift<Key>a', ['ctrl+a', 'ctrl+alt+a'], ['ctrl+shift+a']],
    ['None<Key>a', ['a'], ['shift+a']],
    [':<Key>A', ['shift+a'], ['a']],
    ['!:<Key>+', ['shift+equal'], ['equal', 'ctrl+shift+equal']],
    ['Meta<Key>x', ['alt+x'], ['x']],
    ['<Ctrl>x', ['ctrl+x'], ['x']],
    ['@Control_L<KeyUp>0x78', ['ctrl+x'], ['x']],
  ])('%s', (events, matching, others) => {
    const { screen, log } = logging(`${events}: log()`);
    const fires = (chord) => {
      screen.key(chord);
      return log.splice(0).length > 0;
    };
    expect([...matching, ...others].filter(fires)).toEqual(matching);
  });

  test('a sequence ignores modifier keys, and any other key ends it', () => {
    const { screen, log } = logging('"^xs": log(save)\n<Key>s: log(s)');
    for (const chord of ['ctrl+x', 'Shift_L', 's', 'ctrl+x', 'q', 's']) screen.key(chord);
    expect(log).toEqual(['save', 's']);
  });
});

describe('buttons', () => {
  test('a double click needs both clicks within the multi-click time', () => {
    const { screen, log } = logging('<Btn1Up>(2): log(double)\n<Btn1Down>: log(down)');
    for (const pause of [200, 1000, 201, 0]) {
      screen.click();
      screen.wait(pause);
    }
    expect(log).toEqual(['down', 'double', 'down', 'down']);
  });

  test('a count with + fires for each further click', () => {
    const { screen, log } = logging('<Btn1Down>(2+): log()');
    screen.click({ count: 4 });
    expect(log).toHaveLength(3);
  });

  test('motion counts only with its button, and may lie inside a sequence', () => {
    const { screen, log } = logging('<Btn3Motion>: log(drag)\n<Btn1Down>,<Btn1Up>: log(click)');
    for (const button of [1, 3]) {
      screen.press({ widget: 'w', button });
      screen.release({ widget: 'w', x: 3, y: 3, button });
    }
    expect(log).toEqual(['click', 'drag']);
  });
});

describe('merging', () => {
  test.each([
    ['#override', ['own'], false],
    ['#augment', [], true],
    ['#replace', ['own'], false],
  ])('%s', (directive, logged, isSet) => {
    const { screen, root, log } = logging(`${directive}\n<Btn1Down>: log(own)`, 'Command');
    screen.press();
    expect([log, root.isSet]).toEqual([logged, isSet]);
    expect(String(root.translations).includes('highlight')).toBe(directive !== '#replace');
  });

  test("accelerators run the source's actions while it is sensitive", () => {
    let calls = 0;
    const ok = {
      class: 'Command',
      name: 'ok',
      accelerators: '<Key>Return: set() notify() unset()',
      callback: () => calls++,
    };
    const { screen, root } = mounted({ class: 'Box', children: [ok, { class: 'Label', name: 'l' }] });
    root.installAllAccelerators(root);
    screen.move('l');
    screen.key('Return');
    screen.widget('ok').setSensitive(false);
    screen.key('Return');
    expect(calls).toBe(1);
  });
});

test('parameters may be quoted or empty', () => {
  const { screen, log } = logging('<Btn1Down>: log(a, "b, \\"c\\"" d,,e) log()');
  screen.press();
  expect(log).toEqual(['a|b, "c"|d||e', '']);
});

test('an action that does not exist is a warning', () => {
  const { screen } = logging('<Btn1Down>: hilight()', 'Command');
  screen.press();
  expect(screen.warnings).toEqual(['w: no action is named "hilight"; did you mean "highlight"?']);
});

test.each([
  ['<Btn1Dwon>: a()', 'did you mean "Btn1Down"?'],
  ['Crtl<Key>a: a()', 'did you mean "Ctrl"?'],
  ['<Key>Retrun: a()', 'did you mean "Return"?'],
  ['#overide', 'did you mean "#override"?'],
  ['<Key>a b()', 'expected ":"'],
  ['<Key>a: b(', 'expected ")"'],
  ['"abc: a()', 'not closed'],
  ['<Btn1Up>(101): a()', 'from 1 to 100'],
])('%s is refused', (table, message) => {
  expect(() => parseTranslations(table)).toThrow(message);
});
