import { describe, expect, test } from 'vitest';
import { openScreen } from '../../../src/index.js';
import { addMenuActions, SmeLine } from '../../../src/kits/xaw/index.js';
import { BLACK, colorAt, geometry, mounted, WHITE } from '../../support/widgets.js';

function menuSpec(calls, values) {
  const callback = (entry) => calls.push(entry.name);
  return {
    class: 'SimpleMenu',
    name: 'menu',
    popupCallback: () => calls.push('up'),
    popdownCallback: () => calls.push('down'),
    children: [
      { class: 'SmeBSB', name: 'open', callback },
      { class: 'SmeBSB', name: 'longest', callback },
      { class: 'SmeBSB', name: 'off', sensitive: false, callback },
    ],
    ...values,
  };
}

function pulldown(values = {}, options = {}) {
  const calls = [];
  const { screen } = mounted({ class: 'MenuButton', name: 'file', popups: [menuSpec(calls, values)] }, options);
  screen.press('file');
  return { screen, calls, menu: screen.widget('menu', 'SimpleMenu') };
}

function popup(values, at) {
  const translations = '!Ctrl<Btn1Down>: set()\n<Btn3Down>: XawPositionSimpleMenu(menu) MenuPopup(menu)';
  const { screen } = mounted({
    class: 'Box',
    popups: [menuSpec([], values)],
    children: [{ class: 'Simple', name: 'area', width: 308, height: 228, translations }],
  });
  screen.press({ ...at, button: 3 });
  return { screen, menu: screen.widget('menu', 'SimpleMenu') };
}

describe('layout', () => {
  test('has the documented defaults, and is as wide as its widest entry', () => {
    const { screen, menu } = pulldown();
    expect(menu).toMatchObject({
      allowShellResize: true,
      overrideRedirect: true,
      menuOnScreen: true,
      rowHeight: 0,
      label: null,
    });
    expect(geometry(screen, 'menu')).toBe('50x48+1+18');
    expect(geometry(screen, 'open')).toBe('50x16+0+0');
  });

  test('margins lie above and below the entries, and rowHeight holds for all', () => {
    const { screen } = pulldown({ topMargin: 5, bottomMargin: 7, rowHeight: 20 });
    expect([geometry(screen, 'longest'), screen.widget('menu').height]).toEqual(['50x20+0+25', 72]);
  });

  test('geometry overrides the size', () => {
    const { menu } = pulldown({ geometry: '90x70' });
    expect([menu.width, menu.height]).toEqual([90, 70]);
  });

  test('the label is a centred entry named menuLabel, which resources reach and which never lights', () => {
    const { screen, menu } = pulldown(
      { label: 'T' },
      { resources: '*menuLabel.vertSpace: 100\n*menuLabel.justify: left' },
    );
    expect(screen.widget('menuLabel')).toMatchObject({ y: 0, height: 26, label: 'T', justify: 'center' });
    screen.move('menuLabel');
    expect(menu.activeEntry).toBeNull();
  });

  test('labelClass chooses the class of the label', () => {
    expect(pulldown({ label: 'T', labelClass: 'SmeLine' }).screen.widget('menuLabel')).toBeInstanceOf(SmeLine);
  });

  test('entries that do not fit on the screen go into a further column', () => {
    const children = Array.from({ length: 20 }, (_, index) => ({ class: 'SmeBSB', name: `e${index + 10}` }));
    expect(geometry(pulldown({ children }).screen, 'e20')).toBe('26x16+26+0');
  });

  test('holds only entries', () => {
    expect(() => pulldown({ children: [{ class: 'Label', name: 'l' }] })).toThrow('it takes only menu entries');
  });
});

describe('choosing', () => {
  test('the entry under the pointer is reversed until the pointer leaves', () => {
    const { screen, menu } = pulldown();
    screen.move('open');
    expect([menu.activeEntry.name, colorAt(screen, 'open', 1, 1)]).toEqual(['open', BLACK]);
    screen.move('longest');
    expect([colorAt(screen, 'open', 1, 1), colorAt(screen, 'longest', 1, 1)]).toEqual([WHITE, BLACK]);
    screen.move({ x: 300, y: 200 });
    expect([menu.activeEntry, colorAt(screen, 'longest', 1, 1)]).toEqual([null, WHITE]);
  });

  test('a release pops the menu down and then calls the entry', () => {
    const { screen, calls, menu } = pulldown();
    screen.release('longest');
    expect([calls, menu.poppedUp, menu.activeEntry]).toEqual([['up', 'down', 'longest'], false, null]);
  });

  test.each([{ x: 300, y: 200 }, 'file', 'off'])('a release on %j calls no entry', (target) => {
    const { screen, calls } = pulldown();
    screen.release(target);
    expect(calls).toEqual(['up', 'down']);
  });

  test('clearActiveEntry forgets the entry and leaves it drawn', () => {
    const { screen, menu } = pulldown();
    screen.move('open');
    menu.clearActiveEntry();
    expect([menu.activeEntry, colorAt(screen, 'open', 1, 1)]).toEqual([null, BLACK]);
  });

  test('an entry opens its submenu, and choosing there closes both', () => {
    const chosen = [];
    const { screen, menu } = pulldown({
      children: [{ class: 'SmeBSB', name: 'more', menuName: 'sub' }],
      popups: [
        {
          class: 'SimpleMenu',
          name: 'sub',
          children: [{ class: 'SmeBSB', name: 'deep', callback: () => chosen.push(1) }],
        },
      ],
    });
    screen.move('more');
    screen.release('deep');
    expect([chosen, menu.poppedUp, screen.widget('sub').poppedUp]).toEqual([[1], false, false]);
  });
});

describe('XawPositionSimpleMenu', () => {
  test('centres popupOnEntry on the pointer', () => {
    const { screen, menu } = popup({ popupOnEntry: 'longest' }, { x: 100, y: 100 });
    expect([geometry(screen, 'menu'), menu.activeEntry.name]).toEqual(['50x48+75+76', 'longest']);
  });

  test('centres the label by default, and otherwise starts at the pointer', () => {
    expect(popup({ label: 'T' }, { x: 100, y: 100 }).menu.y).toBe(92);
    expect(popup({}, { x: 100, y: 100 }).menu.y).toBe(100);
  });

  test('keeps the menu on the screen, unless menuOnScreen is off', () => {
    expect(geometry(popup({}, { x: 310, y: 230 }).screen, 'menu')).toBe('50x48+268+190');
    expect(geometry(popup({ menuOnScreen: false }, { x: 310, y: 230 }).screen, 'menu')).toBe('50x48+285+230');
  });

  test('can be added before any menu exists, and warns of a menu that it cannot find', () => {
    const screen = openScreen();
    addMenuActions(screen.app);
    screen.mount({ class: 'Label', name: 'l', translations: '<Btn1Down>: XawPositionSimpleMenu(none)' });
    screen.click('l');
    expect(screen.warnings).toEqual(['l: no menu is named "none"']);
  });
});
