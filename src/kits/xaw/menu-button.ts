import type { Point } from '../../support/geometry.js';
import { findFromAncestors } from '../../xt/names.js';
import { resource } from '../../xt/resource.js';
import type { Shell } from '../../xt/shell.js';
import { stringType } from '../../xt/types/basic.js';
import { type Actions, subclass } from '../../xt/widget-class.js';
import { Command } from './command.js';

export class MenuButton extends subclass(Command, {
  name: 'MenuButton',
  description: 'A button that pops up a menu while it is held.',
  resources: {
    menuName: resource(
      stringType,
      'MenuName',
      'menu',
      "The menu's name, sought below it and then below each ancestor.",
    ),
  },
  translations: `
    <EnterWindow>: highlight()
    <LeaveWindow>: reset()
    Any<BtnDown>: reset() PopupMenu()`,
  grabActions: ['PopupMenu'],
}) {
  static readonly actions: Actions<MenuButton> = { PopupMenu: (button) => button.popupMenu() };

  protected popupMenu(): void {
    const menu = findFromAncestors(this, this.menuName);
    if (!menu?.isShell()) {
      this.app.warn(`${this.name}: no menu is named "${this.menuName}"`);
      return;
    }
    menu.realize();
    const { x, y } = this.menuPosition(menu);
    menu.set({ x, y });
    menu.popupSpringLoaded();
  }

  /** Below the button, or else above it, or else beside it; and always on the screen. */
  protected menuPosition({ outerWidth, outerHeight }: Shell): Point {
    const screen = this.display;
    const button = this.translateCoords(0, 0);
    let [x, y] = [button.x, button.y + this.outerHeight];
    if (y >= 0 && y + outerHeight > screen.height) {
      y = button.y - outerHeight;
      if (y < 0) {
        y = screen.height - outerHeight;
        x = button.x + this.outerWidth;
        if (x + outerWidth > screen.width) x = button.x - outerWidth;
      }
    }
    return { x: Math.max(0, Math.min(x, screen.width - outerWidth)), y: Math.max(0, y) };
  }
}
