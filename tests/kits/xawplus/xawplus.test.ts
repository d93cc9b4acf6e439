import { describe, expect, it } from 'vitest';
import { colorAt, mounted, picture } from '../../support/widgets.js';

const [GREY, LIT, UNLIT] = ['#bfbfbf', '#e5e5e5', '#666666'];
const UNICODE_FONT = '-misc-fixed-medium-r-normal--13-120-75-75-c-70-iso10646-1';

const plus = (spec) =>
  mounted({ class: 'Box', children: [{ name: 'it', ...spec }] }, { kit: 'xawplus', folder: 'golden/xawplus' });
const looksOf = (spec) => picture(plus(spec).screen);

describe('defaults', () => {
  const simple = { background: 0xbfbfbf, highlightColor: 0xe5e5e5, shadowColor: 0x666666, buttonBorderWidth: 2 };
  const label = {
    ...simple,
    internalHeight: 2,
    internalWidth: 4,
    justify: 'center',
    resize: true,
    encoding: '8bit',
    truncateLabel: true,
    truncLeftSide: false,
    bitmap: null,
    leftBitmap: null,
    clipMask: null,
    leftClipMask: null,
  };
  const command = {
    ...label,
    borderWidth: 0,
    helpText: null,
    helpEncoding: '8bit',
    helpBackground: 0xfafad2,
    useHelp: true,
    highlightThickness: 2,
    highlightMode: true,
  };
  it.each([
    ['Label', label],
    ['Command', command],
    ['Toggle', command],
    ['MenuButton', { ...command, menuName: 'menu' }],
    ['Repeater', { ...command, decay: 5, flash: false, initialDelay: 200, minimumDelay: 10, repeatDelay: 50 }],
  ])('of %s', (className, values) => {
    expect(plus({ class: className }).screen.widget('it')).toMatchObject(values);
  });

  it('of Simple', () => {
    expect(plus({ class: 'Simple', width: 5, height: 5 }).screen.widget('it')).toMatchObject(simple);
  });
});

describe('Label', () => {
  const narrow = { class: 'Label', width: 50, label: 'Tape drive 2' };

  it('shortens a line from either side, unless told not to', () => {
    expect(looksOf(narrow)).toBe(looksOf({ ...narrow, label: 'Tape ..' }));
    expect(looksOf({ ...narrow, truncLeftSide: true })).toBe(looksOf({ ...narrow, label: '..ive 2' }));
    expect(looksOf({ ...narrow, truncateLabel: false })).toBe(
      looksOf({ ...narrow, truncateLabel: false, label: 'Tape drive' }),
    );
  });

  it('shows the whole line again when there is room', () => {
    const [grown, wide] = [50, 100].map((width) => mounted({ ...narrow, width }, { kit: 'xawplus' }).screen);
    grown.resize({ width: 100, height: 17 });
    expect(picture(grown)).toBe(picture(wide));
  });

  it('does not shorten for a subclass', () => {
    const button = { ...narrow, class: 'Command' };
    expect(looksOf(button)).toBe(looksOf({ ...button, truncateLabel: false }));
  });

  it.each([
    ['Ωμέγα', 'Ωμέγα'],
    ['Größe', 'Größe'],
    ['\xce\xa9x', 'Ωx'],
    ['a\x80b', 'a*b'],
    [Uint8Array.of(0x61, 0xe2, 0x82, 0x62), 'a*b'],
    ['a😀b', 'a~b'],
    ['\xf0\x9f\x98\x80', '~'],
  ])('shows %j in UTF-8 as %j', (label, shown) => {
    const unicode = { class: 'Label', font: UNICODE_FONT };
    expect(looksOf({ ...unicode, encoding: 'char2b', label })).toBe(looksOf({ ...unicode, label: shown }));
  });

  it.each([
    ['bitmap', 'clipMask'],
    ['leftBitmap', 'leftClipMask'],
  ])('cuts an XPM %s to its %s', (name, mask) => {
    const spec = { class: 'Label', label: '', [name]: './lamp.xpm', internalHeight: 0, height: 8 };
    const [whole, cut] = [spec, { ...spec, [mask]: './lamp.xpm' }].map((each) => plus(each).screen);
    expect([colorAt(whole, 'it', 4, 0), colorAt(cut, 'it', 4, 0), colorAt(cut, 'it', 7, 2)]).toEqual([
      '#000000',
      GREY,
      '#ffd700',
    ]);
  });
});

describe('Command', () => {
  function button(values = {}) {
    const calls = [];
    const { screen } = plus({ class: 'Command', callback: () => calls.push(screen.time), ...values });
    const relief = () => ({ [GREY]: 'flat', [LIT]: 'raised', [UNLIT]: 'sunken' })[colorAt(screen, 'it', 2, 2)];
    const after = (action) => {
      screen.widget('it').callAction(action);
      return relief();
    };
    return { screen, calls, relief, after };
  }

  it.each([
    [true, 'flat'],
    [false, 'raised'],
  ])('follows its actions with highlightMode %s', (highlightMode, resting) => {
    const { relief, after } = button({ highlightMode });
    expect([relief(), ...['highlight', 'unhighlight', 'set', 'unset', 'set', 'reset'].map(after)]).toEqual([
      resting,
      'raised',
      resting,
      'sunken',
      'raised',
      'sunken',
      resting,
    ]);
  });

  it('calls back on a click, but not when the pointer leaves first', () => {
    const { screen, calls, relief } = button();
    screen.click('it');
    screen.press();
    screen.release({ x: 200, y: 200 });
    expect([calls, relief()]).toEqual([[0], 'flat']);
  });

  it('is always a rectangle', () => {
    const spec = { class: 'Command', background: 'red' };
    expect(looksOf({ ...spec, shapeStyle: 'oval', cornerRoundPercent: 50 })).toBe(looksOf(spec));
  });

  it('shows its help after 1.2 seconds, until a press', () => {
    const { screen } = button({ helpText: 'Saves', helpBackground: 'red' });
    const help = () => screen.layout().windows[1]?.children[0];
    screen.move('it');
    screen.wait(1199);
    expect(help()).toBeUndefined();
    screen.wait(1);
    expect(help()).toMatchObject({ class: 'Label', text: 'Saves', look: { background: 'red' } });
    screen.press();
    expect(help()).toBeUndefined();
  });

  it('shows no help without useHelp', () => {
    const { screen } = button({ helpText: 'Saves', useHelp: false });
    screen.move('it');
    screen.wait(5000);
    expect(screen.layout().windows).toHaveLength(1);
  });

  it('repeats ever faster as a Repeater, between its start and stop callbacks', () => {
    const { screen, calls, relief } = button({
      class: 'Repeater',
      decay: 15,
      flash: true,
      startCallback: () => calls.push('start'),
      stopCallback: () => calls.push('stop'),
    });
    screen.press('it');
    screen.wait(330);
    expect(relief()).toBe('sunken');
    screen.release();
    screen.wait(1000);
    expect(calls).toEqual(['start', 0, 200, 250, 285, 305, 315, 325, 'stop']);
  });

  it('warns as a MenuButton whose menu is nowhere', () => {
    const { screen } = button({ class: 'MenuButton', menuName: 'gone' });
    screen.click('it');
    expect(screen.warnings).toEqual(['it: no menu is named "gone"']);
  });
});
