import type { Window } from '../../server/windows/window.js';
import type { Rect } from '../../support/geometry.js';
import type { TreeEntry, WidgetGeometry } from './editor.js';

/** A widget of a real program. Its place is read from the server, so it is never out of date. */
export class ProgramWidget {
  readonly children: ProgramWidget[] = [];
  /** For a widget without a window that shows: its place inside its parent. */
  inParent: WidgetGeometry | undefined;

  constructor(
    readonly entry: TreeEntry,
    readonly parent: ProgramWidget | undefined,
    readonly window: Window | undefined,
    /** The window that answers for it. */
    readonly shell: number,
  ) {
    parent?.children.push(this);
  }

  get borderWidth(): number {
    return (this.window ?? this.inParent)?.borderWidth ?? 0;
  }

  /** The box around its border on the screen, if it shows. */
  get outerRect(): Rect | undefined {
    const holder = this.window ?? this.parent?.window;
    if (!holder?.viewable) return undefined;
    if (this.window) return this.window.outerRect;
    if (!this.inParent) return undefined;
    const { x, y, width, height, borderWidth } = this.inParent;
    return {
      x: holder.originX + x,
      y: holder.originY + y,
      width: width + 2 * borderWidth,
      height: height + 2 * borderWidth,
    };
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
