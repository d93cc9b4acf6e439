import { describe, expect, test } from 'vitest';
import { BLACK, colorAt, mounted, WHITE } from '../../support/widgets.js';

function radios(extra = {}) {
  const calls = [];
  const callback = (toggle, state) => calls.push(`${toggle.name} ${state}`);
  const { screen } = mounted({
    class: 'Box',
    children: [
      { class: 'Toggle', name: 'a', state: true, callback, ...extra },
      { class: 'Toggle', name: 'b', radioGroup: 'a', callback, ...extra },
      { class: 'Toggle', name: 'c', radioGroup: 'b', radioData: 3, callback, ...extra },
      { class: 'Toggle', name: 'alone', callback },
    ],
  });
  const [a, b, c, alone] = ['a', 'b', 'c', 'alone'].map((name) => screen.widget(name, 'Toggle'));
  return { screen, calls, a, b, c, alone };
}

const frame = (screen, name) => colorAt(screen, name, 0, 0);
const interior = (screen, name) => colorAt(screen, name, 2, 2);

describe('one toggle', () => {
  test('has the documented defaults', () => {
    const { alone } = radios();
    expect(alone).toMatchObject({
      state: false,
      radioGroup: null,
      radioData: 'alone',
      label: 'alone',
      highlightThickness: 2,
    });
    expect([alone.width, alone.height]).toEqual([5 * 6 + 2 * 4, 13 + 2 * 2]);
  });

  test('a click reverses its colours and calls back, and a second one undoes that', () => {
    const { screen, calls, alone } = radios();
    screen.click('alone');
    expect([alone.state, interior(screen, 'alone')]).toEqual([true, BLACK]);
    expect([alone.get('foreground'), alone.get('background')]).toEqual([0, 0xffffff]);
    screen.click('alone');
    expect([alone.state, interior(screen, 'alone')]).toEqual([false, WHITE]);
    expect(calls).toEqual(['alone true', 'alone false']);
  });

  test('the highlight contrasts with the interior, and goes when the pointer leaves', () => {
    const { screen } = radios();
    screen.move('alone');
    expect(frame(screen, 'alone')).toBe(BLACK);
    screen.move('a');
    expect([frame(screen, 'alone'), frame(screen, 'a')]).toEqual([WHITE, WHITE]);
    screen.move('b');
    expect(frame(screen, 'a')).toBe(BLACK);
  });

  test('highlight() without Always shows only while it is unset', () => {
    const { screen } = radios({ translations: '#override <EnterWindow>: highlight()' });
    screen.move('a');
    expect(frame(screen, 'a')).toBe(BLACK);
    screen.move('b');
    expect(frame(screen, 'b')).toBe(BLACK);
  });

  test('leaving before the release cancels the click', () => {
    const { screen, calls, alone } = radios();
    screen.press('alone');
    screen.move({ x: 300, y: 200 });
    screen.release();
    expect([alone.state, calls]).toEqual([false, []]);
  });

  test('keeps its state across changes in sensitivity, and ignores clicks meanwhile', () => {
    const { screen, a, calls } = radios();
    a.setSensitive(false);
    screen.click('a');
    a.setSensitive(true);
    expect([a.state, calls, interior(screen, 'a')]).toEqual([true, [], BLACK]);
  });

  test('set, unset, toggle and reset change the state without calling back', () => {
    const { screen, alone, calls } = radios();
    const states = ['set', 'set', 'unset', 'toggle', 'highlight', 'reset'].map((action) => {
      alone.callAction(action);
      return alone.state;
    });
    expect(states).toEqual([true, true, false, true, true, false]);
    expect([calls, frame(screen, 'alone')]).toEqual([[], WHITE]);
  });

  test('a picture in colour looks the same when it is set', () => {
    const { screen, alone } = radios();
    const { display } = screen.app;
    const bitmap = display.createPixmap(20, 10);
    display.fillRectangle(bitmap.id, alone.gc({ foreground: 0xff0000 }), 0, 0, 20, 10);
    alone.set({ bitmap });
    screen.click('alone');
    expect(colorAt(screen, 'alone', 14, 7)).toBe('#ff0000');
  });
});

describe('a radio group', () => {
  test('calls back the toggle that is unset before the one that is set', () => {
    const { screen, calls, a, c } = radios();
    screen.click('c');
    expect(calls).toEqual(['a false', 'c true']);
    expect([a.state, c.state, a.getCurrent()]).toEqual([false, true, 3]);
  });

  test('may have none set by default', () => {
    const { screen, b } = radios();
    screen.click('a');
    expect(b.getCurrent()).toBeNull();
  });

  test('keeps one set with the one-of-many translations', () => {
    const { screen, b } = radios({ translations: '#override <Btn1Down>,<Btn1Up>: set() notify()' });
    screen.click('a');
    expect(b.getCurrent()).toBe('a');
  });

  test('is left alone by a toggle outside it', () => {
    const { screen, a } = radios();
    screen.click('alone');
    expect(a.state).toBe(true);
  });

  test('setCurrent goes by radioData, and does nothing for data that none has', () => {
    const { calls, a, b } = radios();
    a.setCurrent('nobody');
    a.setCurrent('a');
    expect(calls).toEqual([]);
    b.setCurrent(3);
    expect(calls).toEqual(['a false', 'c true']);
  });

  test('unsetCurrent calls back the one that was set', () => {
    const { calls, c } = radios();
    c.unsetCurrent();
    c.unsetCurrent();
    expect([calls, c.getCurrent()]).toEqual([['a false'], null]);
  });

  test('a set toggle that joins unsets the one that was set', () => {
    const { calls, alone, b } = radios();
    alone.set({ state: true });
    alone.changeRadioGroup(b);
    expect([calls, b.getCurrent()]).toEqual([['a false'], 'alone']);
  });

  test('a toggle is in one group at most, and can leave', () => {
    const { screen, a, b, c, alone } = radios();
    b.set({ radioGroup: alone });
    screen.click('b');
    expect([a.state, alone.getCurrent()]).toEqual([true, 'b']);
    a.changeRadioGroup(null);
    screen.click('c');
    expect([a.state, c.state]).toEqual([true, true]);
  });

  test('forgets a destroyed member', () => {
    const { a, b } = radios();
    a.destroy();
    expect(b.getCurrent()).toBeNull();
  });

  test('takes only toggles', () => {
    const children = [
      { class: 'Label', name: 'l' },
      { class: 'Toggle', name: 't', radioGroup: 'l' },
    ];
    expect(() => mounted({ class: 'Box', children })).toThrow('"l" is a Label, not a Toggle');
  });
});
