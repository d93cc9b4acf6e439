import { TextLog, type VisibleText } from '../../server/drawing/text-log.js';
import type { Window } from '../../server/windows/window.js';
import type { Rect } from '../../support/geometry.js';
import { WINDOWLESS } from '../../xmu/editres/protocol.js';
import type { TreeEntry } from './editor.js';

/** A widget of a real program. Its place is read from the server, so it is never out of date. */
export class ProgramWidget {
  readonly children: ProgramWidget[] = [];

  constructor(
    readonly entry: TreeEntry,
    readonly parent: ProgramWidget | undefined,
    readonly window: Window | undefined,
    /** The window that answers for it. */
    readonly shell: number,
  ) {
    parent?.children.push(this);
  }

  /** Each name from the top down, after a dot. */
  get fullName(): string {
    return `${this.parent?.fullName ?? ''}.${this.entry.name}`;
  }

  get borderWidth(): number {
    return this.window?.borderWidth ?? 0;
  }

  /** The box around its border on the screen, if it shows. For a menu entry, the row that its label is in. */
  get outerRect(): Rect | undefined {
    if (this.window) return this.window.viewable ? this.window.outerRect : undefined;
    const [menu, label] = [this.parent?.window, this.menuLabel];
    return menu && label && { x: menu.originX, y: label.rect.y, width: menu.width, height: label.rect.height };
  }

  /**
   * The text that a menu entry shows, found by counting the menu's lines. Editres could give the entry's geometry, but
   * not in every run (see `Editor.resourceNames`), and a scene has to do the same each time.
   */
  get menuLabel(): VisibleText | undefined {
    const menu = this.parent?.window;
    if (!menu?.viewable || !this.isLabelledEntry) return undefined;
    const entries = this.parent?.children.filter((child) => child.isLabelledEntry) ?? [];
    const isTitle = ({ entry }: ProgramWidget): number => Number(entry.name === 'menuLabel');
    entries.sort((a, b) => isTitle(b) - isTitle(a));
    const lines = menu.server
      .part(TextLog)
      .visible()
      .filter(({ window }) => window === menu);
    lines.sort((a, b) => a.rect.y - b.rect.y);
    const isOneColumn = new Set(lines.map(({ rect }) => rect.y)).size === lines.length;
    return isOneColumn && lines.length === entries.length ? lines[entries.indexOf(this)] : undefined;
  }

  /** It has no window, and its parent shows. */
  get isGadgetOnScreen(): boolean {
    return this.entry.window === WINDOWLESS && this.parent?.window?.viewable === true;
  }

  private get isLabelledEntry(): boolean {
    return this.entry.window === WINDOWLESS && /^Sme(?!Line$)./.test(this.entry.className);
  }

  /** Whether it has this name, or is at the end of a path such as `dialog.ok` or `dialog*ok`. */
  isCalled(name: string): boolean {
    if (this.entry.name === name) return true;
    const [, before, binding, last] = /^(.*?)([.*]+)([^.*]+)$/s.exec(name) ?? [];
    if (last !== this.entry.name) return false;
    if (before === '') return true;
    for (let above = this.parent; above; above = binding.includes('*') ? above.parent : undefined) {
      if (above.isCalled(before)) return true;
    }
    return false;
  }
}
