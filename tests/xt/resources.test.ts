import { describe, expect, test } from 'vitest';
import { Label, Scrollbar, Simple, xaw } from '../../src/kits/xaw/index.js';
import { callbacks, enumType, intType, resource, subclass } from '../../src/xt/index.js';
import { colorAt, mounted } from '../support/widgets.js';

describe('values', () => {
  test('what is given wins over the database, which wins over the default', () => {
    const resources = '*Label.label: class\n*l.Width: 7\n*justify: RIGHT\n*foreground: Dark Green';
    const { root } = mounted({ class: 'Label', name: 'l', label: 'given' }, { resources });
    expect(root).toMatchObject({
      label: 'given',
      width: 7,
      internalWidth: 7,
      justify: 'right',
      foreground: 0x006400,
      internalHeight: 2,
    });
  });

  test.each(['80', ' +80 ', '80.0', '8e1', '0x50'])('a width of %j is 80', (width) => {
    expect(mounted({ class: 'Label', name: 'l', width }).root).toMatchObject({ width: 80 });
  });

  test.each([
    [{ width: '80.5' }, 'expected a whole number from 0 to 65535, not "80.5"'],
    [{ width: ' ' }, 'expected a whole number'],
    [{ lable: 'x' }, 'Label "l" has no resource "lable"; did you mean "label"?'],
    [{ fromVert: 'x' }, 'only the children of a Form have it'],
    [{ foreground: 'weat' }, 'foreground of "l": unknown colour "weat"; did you mean "wheat"?'],
    [{ font: '9x15bolt' }, 'did you mean "9x15bold"?'],
    [{ justify: 'centre' }, 'expected left, center or right, not "centre"; did you mean "center"?'],
    [{ width: -1 }, 'expected a whole number from 0 to 65535, not -1'],
    [{ sensitive: 'ture' }, 'did you mean "true"?'],
    [{ cursor: 'hand' }, 'did you mean "hand1"?'],
    [{ bitmap: './none.xbm' }, 'cannot find the picture "./none.xbm"'],
    [{ destroyCallback: 'quit' }, 'expected a function'],
    [{ labelX: 3 }, 'can only be read'],
  ])('%j is refused', (values, message) => {
    expect(() => mounted({ class: 'Label', name: 'l', ...values })).toThrow(message);
  });

  test('a bad line in the database is named', () => {
    expect(() => mounted({ class: 'Label' }, { resources: '! note\n*font: nonesuch' })).toThrow(/^line 2: font of/);
  });

  test('a widget name in the database that matches nothing is only a warning', () => {
    const { screen } = mounted(
      { class: 'Form', children: [{ class: 'Label', name: 'a' }] },
      { resources: '*fromVert: b' },
    );
    expect(screen.warnings[0]).toMatch('line 1: fromVert of "a": no earlier sibling is named "b"');
  });

  test('one bad value in set changes nothing', () => {
    const { root } = mounted({ class: 'Label', label: 'old' });
    expect(() => root.set({ label: 'new', background: 'nocolour' })).toThrow('unknown colour');
    expect(root.get('label')).toBe('old');
  });

  test('a callback can be added and removed', () => {
    let calls = 0;
    const { screen, root } = mounted({ class: 'Command', name: 'c' });
    const remove = root.addCallback('callback', () => calls++);
    screen.click('c');
    remove();
    screen.click('c');
    expect(calls).toBe(1);
  });

  test('every resource of the kit is described, and its default converts', () => {
    const { root } = mounted({ class: 'Label' });
    for (const { info } of Object.values(xaw)) {
      for (const [name, { description, type, default: value }] of [...info.resources, ...info.constraints]) {
        expect(description, name).toMatch(/^[A-Z`].*\.$/);
        expect(type.convert(value, root), name).not.toBeUndefined();
      }
    }
  });
});

describe('a subclass', () => {
  class Gauge extends subclass(Simple, {
    name: 'Gauge',
    resources: {
      level: resource(intType, 'Level', 2, 'The level.'),
      ink: resource(enumType('Ink', ['red', 'blue']), 'Ink', 'red', 'The colour.'),
      raised: callbacks('Called with the level.'),
    },
    defaults: { width: 20, height: 10 },
    translations: '<Btn1Down>: raise(5)',
  }) {
    static actions = {
      raise(gauge, _event, [step]) {
        gauge.set({ level: gauge.level + Number(step) });
        gauge.callCallbacks(gauge.raised, gauge.level);
      },
    };

    changed(change) {
      return super.changed(change) || change.differs('level');
    }

    expose() {
      const gc = this.gc({ foreground: this.display.allocNamedColor(this.ink) });
      this.display.fillRectangle(this.window, gc, 0, 0, this.level, this.height);
    }
  }

  test('gets resources, defaults, translations, actions and redrawing', () => {
    const levels = [];
    const { screen, root } = mounted(
      { class: Gauge, name: 'g', raised: (_gauge, level) => levels.push(level) },
      { resources: '*Gauge.ink: Blue' },
    );
    expect([root.width, colorAt(screen, 'g', 6, 0)]).toEqual([20, '#ffffff']);
    screen.click('g');
    expect([levels, colorAt(screen, 'g', 6, 0)]).toEqual([[7], '#0000ff']);
  });

  test('cannot hide a member with a resource', () => {
    const resources = { realize: resource(intType, 'Realize', 0, '') };
    expect(() => subclass(Label, { name: 'Bad', resources })).toThrow('widgets have a member of that name');
  });

  test("in the kit becomes a composite's part", () => {
    class Thin extends subclass(Scrollbar, { name: 'Scrollbar', defaults: { thickness: 5 } }) {}
    const spec = {
      class: 'Viewport',
      width: 50,
      height: 50,
      allowVert: true,
      forceBars: true,
      children: [{ class: 'Label' }],
    };
    const { screen } = mounted(spec, { classes: { Scrollbar: Thin } });
    expect([screen.widget('vertical') instanceof Thin, screen.widget('clip').width]).toEqual([true, 44]);
  });
});
