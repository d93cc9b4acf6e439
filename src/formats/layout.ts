import type { Rect, Size } from '../support/geometry.js';

/** One widget or window in a picture. The rectangle includes the border, in the picture's pixels. */
export interface LayoutNode extends Rect {
  /** A widget's name, or a window's title or position among its siblings. */
  readonly name: string;
  /** A widget's class, or `Window`. */
  readonly class: string;
  readonly borderWidth: number;
  /** The label or text that it shows. */
  readonly text?: string;
  /** The size inside the border that its text or picture needs in order to show whole. */
  readonly needs?: Size;
  /** Its children are meant to reach past it, as in a viewport. */
  readonly scrolls?: boolean;
  /** It is meant to lie over its siblings, as a grip or a popup does. */
  readonly floats?: boolean;
  /** Resources that decide its look (colours, font, state), as text, so that a change can be named. */
  readonly look?: Readonly<Record<string, string>>;
  readonly children: readonly LayoutNode[];
}

/** What was where when a picture was taken: the visible top-level windows, bottom first. */
export interface Layout {
  /** The picture's pixels to one screen pixel. */
  readonly scale: number;
  readonly windows: readonly LayoutNode[];
}
