import type { DrawArea } from '../kits/draw/draw-area.js';
import { xaw3d } from '../kits/xaw3d/index.js';
import type { Core, Shell } from '../xt/index.js';

/** A top-level window, and where libsx has got to in it. */
export class SxWindow {
  readonly topForm: Core;
  /** Where new widgets go. */
  form: Core;
  /** The draw area that was last current here, or else last made. */
  area: DrawArea | undefined;
  isShown = false;
  readonly closed: Promise<void>;

  /** An exclusive window is a popup of another one, and takes all input while it shows. */
  constructor(readonly shell: Shell) {
    this.topForm = this.form = shell.add(xaw3d.Form, 'form');
    this.closed = new Promise((resolve) => shell.addCallback('destroyCallback', () => resolve()));
  }

  get isExclusive(): boolean {
    return this.shell.parent !== undefined;
  }
}

/** Pops up a realized shell over the middle of its parent, and on the screen if it fits. */
export function popUpCentred(shell: Shell): void {
  const { display, borderWidth } = shell;
  const over = shell.parent?.windowed ?? shell;
  const place = (start: number, room: number, size: number, screen: number): number =>
    Math.max(0, Math.min(start + Math.trunc((room - size) / 2), screen - size - 2 * borderWidth));
  shell.set({
    x: place(over.x, over.width, shell.width, display.width),
    y: place(over.y, over.height, shell.height, display.height),
  });
  shell.popup('exclusive');
}
