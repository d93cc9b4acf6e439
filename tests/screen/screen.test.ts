import { describe, expect, it } from 'vitest';
import { openScreen } from '../../src/index.js';
import { pixelAt } from '../support/scenes.js';

function buttons(options = {}) {
  const screen = openScreen({ width: 200, height: 100, resources: 'xstill.geometry: +30+40', ...options });
  const clicked = [];
  const callback = (widget) => clicked.push(widget.name);
  screen.mount({
    class: 'Box',
    orientation: 'horizontal',
    background: 'red',
    children: [
      { class: 'Command', name: 'ok', label: 'OK', callback },
      { class: 'Command', name: 'cancel', label: 'Cancel', callback },
    ],
  });
  return { screen, clicked };
}

describe('steps', () => {
  it('reach a widget by name, by its text, by an offset and by a screen position', () => {
    const { screen, clicked } = buttons();
    const { x, y } = screen.locate('cancel');
    screen.click('ok');
    screen.click({ text: 'Cancel' });
    screen.click(screen.widget('cancel'));
    screen.click({ widget: 'ok', x: 0, y: 0, count: 2 });
    screen.click({ x: x + 1, y: y + 1 });
    screen.click({ x: x - 1, y });
    screen.click({ widget: 'ok', button: 3 });
    expect(clicked).toEqual(['ok', 'cancel', 'cancel', 'ok', 'ok', 'cancel']);
  });

  it('set resources and resize from outside', () => {
    const { screen } = buttons();
    screen.set({ widget: 'ok', label: 'A' });
    screen.set('cancel', { label: 'B' });
    screen.resize({ width: 120, height: 50 });
    expect(screen.layout().windows[0].children[0]).toMatchObject({
      width: 120,
      height: 50,
      children: [{ text: 'A' }, { text: 'B' }],
    });
  });

  it('fire timers only as far as wait moves the clock', () => {
    const { screen } = buttons();
    const fired = [];
    for (const delay of [60_000, 100]) screen.app.addTimeout(delay, () => fired.push(screen.time));
    screen.wait(59_999);
    expect(fired).toEqual([100]);
    screen.wait(1);
    expect(fired).toEqual([100, 60_000]);
  });

  it('refuse a timer that never lets the clock go on', () => {
    const { screen } = buttons();
    const again = () => screen.app.addTimeout(0, again);
    again();
    expect(() => screen.wait(1)).toThrow('timers fired 1,000,000 times');
  });

  it('pop a shell up and down, and the default area follows', () => {
    const screen = openScreen();
    const popups = [
      {
        class: 'TransientShell',
        name: 'ask',
        x: 100,
        y: 50,
        children: [{ class: 'Simple', name: 'inner', width: 10, height: 10 }],
      },
    ];
    screen.mount({ class: 'Box', width: 20, height: 20, popups });
    expect(() => screen.click('inner')).toThrow('is not on the screen');
    screen.popup('ask');
    expect(screen.capture()).toMatchObject({ width: 112, height: 62 });
    screen.popdown('ask');
    expect(screen.capture()).toMatchObject({ width: 22, height: 22 });
  });

  it('maximize through the window manager', () => {
    const { screen } = buttons({ wm: true });
    screen.maximize();
    expect(screen.locate('box')).toMatchObject({ width: 198, height: 98 });
  });

  it('leave other screens alone', () => {
    const [first, second] = [buttons().screen, buttons().screen];
    const before = second.capture().toPng();
    first.press('ok');
    expect(first.capture().toPng()).not.toEqual(before);
    expect(second.capture().toPng()).toEqual(before);
  });

  it('name a mistake in the options', () => {
    expect(() => openScreen({ widht: 5 })).toThrow('did you mean "width"?');
    expect(() => openScreen({ width: 0 })).toThrow('width must be a whole number from 1');
    expect(() => buttons().screen.widget('ok', 'Form')).toThrow('"ok" is a Command, not a Form');
  });
});

describe('capture', () => {
  it('crops to widgets, pads with their surroundings and scales', () => {
    const { screen } = buttons();
    const [ok, cancel] = [screen.locate('ok'), screen.locate('cancel')];
    const image = screen.capture({ crop: ['ok', 'cancel'], padding: 2, scale: 3 });
    expect([image.width, image.height]).toEqual([(cancel.x + cancel.width - ok.x + 4) * 3, (ok.height + 4) * 3]);
    expect([pixelAt(image, 5, 5), pixelAt(image, 6, 6), pixelAt(image, 9, 9)]).toEqual([
      'ff0000ff',
      '000000ff',
      'ffffffff',
    ]);
    expect(image.layout.windows[0].children[0].children[0]).toMatchObject({
      name: 'ok',
      x: 6,
      y: 6,
      width: ok.width * 3,
    });
  });

  it("goes on past the screen's edge in the root's colour, or transparent", () => {
    const { screen } = buttons();
    expect(pixelAt(screen.capture({ padding: 60 }), 0, 0)).toBe('000000ff');
    const clear = screen.capture({ padding: 60, transparent: true });
    expect([pixelAt(clear, 0, 0), pixelAt(clear, 59, 59), pixelAt(clear, 61, 61)]).toEqual([
      '00000000',
      '00000000',
      'ff0000ff',
    ]);
  });

  it('makes room for a frame and for callouts', () => {
    const { screen } = buttons();
    const plain = screen.capture();
    const framed = screen.capture({ frame: 'Title' });
    expect([framed.width, framed.height, pixelAt(framed, 1, 1)]).toEqual([
      plain.width + 2,
      plain.height + 21,
      '3b4a5eff',
    ]);
    expect(screen.capture({ frame: true }).data).not.toEqual(framed.data);
    expect(screen.capture({ callouts: ['cancel'] })).toMatchObject({
      width: plain.width + 5,
      height: plain.height + 5,
    });
  });

  it('draws the pointer only when asked', () => {
    const { screen } = buttons();
    const before = screen.capture({ area: 'screen' });
    screen.move({ x: 150, y: 20 });
    expect(screen.capture({ area: 'screen' }).data).toEqual(before.data);
    const pointed = screen.capture({ area: 'screen', pointer: true });
    expect(Array.from({ length: 16 }, (_, step) => pixelAt(pointed, 142 + step, 20))).toContain('ffffffff');
  });

  it('refuses a picture past the limit', () => {
    expect(() => openScreen().capture({ scale: 64 })).toThrow('past the limit');
  });
});
