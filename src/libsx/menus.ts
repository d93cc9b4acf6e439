import { CURRENT_TIME, EventMask, type Pixmap, RevertTo, type XEvent } from '../client/index.js';
import { setInputFocus } from '../client/requests.js';
import { xaw3d } from '../kits/xaw3d/index.js';
import type { Actions, Core } from '../xt/index.js';
import { buttonCallback } from './buttons.js';
import { checked, type Session } from './session.js';
import type { ButtonCB, Flag, Widget } from './types.js';

const CHECK_MARK_SIZE = 16;
/** A row a number, with the leftmost pixel in the lowest bit. */
const CHECK_MARK = [
  0xc000, 0xe000, 0x7000, 0x3800, 0x1c00, 0x0e00, 0x0e00, 0x0700, 0x0380, 0x0383, 0x01cf, 0x01df, 0x01fc, 0x00f8,
  0x00f0, 0x00e0,
];

const TRANSLATIONS = `
  <Key>Escape: popdown()
  <Enter>: follow-pointer()
  <Leave>: unhighlight()
  <Motion>: follow-pointer()
  <Btn1Up>: notify() unhighlight() popdown-unless-above()
  <Btn2Up>: unhighlight() popdown()
  <Btn3Up>: unhighlight() popdown()
  <Btn1Down>: follow-pointer()
  <Btn2Down>: follow-pointer()
  <Btn3Down>: follow-pointer()`;

const ACTIONS: Actions<Core> = {
  'follow-pointer'(menu, event) {
    menu.callAction(isAbove(menu, event) ? 'unhighlight' : 'highlight', [], event);
    if (menu.isShell() && menu.poppedUp)
      menu.display.send(setInputFocus, RevertTo.PointerRoot, menu.window, CURRENT_TIME);
  },
  // So a click on the menu's button leaves the menu open.
  'popdown-unless-above'(menu, event) {
    if (menu.isShell() && !isAbove(menu, event)) menu.popdown();
  },
};

function isAbove(menu: Core, event: XEvent): boolean {
  return 'rootY' in event && event.rootY <= menu.y;
}

/** Menus and their items. */
export class MenuCalls {
  readonly #session: Session;
  #checkMark: Pixmap | undefined;

  /** @internal */
  constructor(session: Session) {
    this.#session = session;
  }

  MakeMenu = (name: string): Widget => {
    const { app } = this.#session;
    const button = this.#session.make(xaw3d.MenuButton, 'menuButton', { label: name ?? undefined, borderWidth: 1 });
    // The real button asks for releases, which so reach an open menu even without a grab.
    button.addEventHandler(EventMask.ButtonRelease, () => {});
    app.addActions(ACTIONS);
    app.create(xaw3d.SimpleMenu, 'menu', button).overrideTranslations(TRANSLATIONS);
    return button;
  };

  MakeMenuItem = <Data>(menu: Widget, name: string | null, callback?: ButtonCB<Data> | null, data?: Data): Widget => {
    const [popup] = checked('MakeMenuItem', menu, xaw3d.MenuButton).popups;
    const values = { label: name ?? undefined, leftMargin: CHECK_MARK_SIZE, callback: buttonCallback(callback, data) };
    return this.#session.make(xaw3d.SmeBSB, 'menu_item', values, popup);
  };

  SetMenuItemChecked = (item: Widget, state: Flag): void => {
    const entry = checked('SetMenuItemChecked', item, xaw3d.SmeBSB);
    const bits = Uint8Array.from(CHECK_MARK.flatMap((row) => [row & 0xff, row >> 8]));
    this.#checkMark ??= entry.display.createPixmapFromBits({ width: CHECK_MARK_SIZE, height: CHECK_MARK_SIZE, bits });
    entry.set({ leftMargin: CHECK_MARK_SIZE, leftBitmap: state ? this.#checkMark : null });
  };

  GetMenuItemChecked = (item: Widget): number =>
    Number(checked('GetMenuItemChecked', item, xaw3d.SmeBSB).leftBitmap !== null);
}
