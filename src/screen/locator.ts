import type { Server } from '../server/server.js';
import type { Point, Rect } from '../support/geometry.js';
import { didYouMean, InputError } from '../support/input-error.js';
import type { Application, XtObject } from '../xt/index.js';
import type { WaitTarget } from './program/options.js';
import { describeMissing, findTarget, findWindow } from './program/targets.js';

/**
 * Where the pointer goes: a widget's name, or the keys below. With `widget`, `text` or `window`, `x` and `y` count from
 * inside that thing's top left corner, and default to its centre. Alone they are on the screen. `{}` stays put.
 */
export type Target =
  | string
  | {
      readonly widget?: string;
      /** Text that shows, drawn with a core font. */
      readonly text?: string;
      /** A window's title. */
      readonly window?: string;
      readonly x?: number;
      readonly y?: number;
      /** Default 1. The wheel is 4 and 5. */
      readonly button?: number;
      /** How many clicks. Default 1. */
      readonly count?: number;
    };

/** Finds things on a screen by what a test calls them. */
export class Locator {
  constructor(
    private readonly server: Server,
    private readonly applications: readonly Application[],
  ) {}

  findWidget(name: string): XtObject | undefined {
    for (const app of this.applications) {
      const widget = app.findWidget(name);
      if (widget) return widget;
    }
    return undefined;
  }

  widget(name: string): XtObject {
    const widget = this.findWidget(name);
    if (widget) return widget;
    const names = this.applications.flatMap((app) => app.widgets.map((known) => known.name));
    throw new InputError(`no widget is named "${name}"${didYouMean(name, names)}`);
  }

  /** The box around a widget's border, or else the inside of the window with that title. */
  boxOf(name: string): Rect {
    const window = this.findWidget(name) ? undefined : findWindow(this.server, name);
    return window ?? this.widgetBox(name, true);
  }

  pointOf(target: Target): Point {
    const { widget, text, window, x, y } =
      typeof target === 'string' ? ({ widget: target } as Exclude<Target, string>) : target;
    if ([widget, text, window].filter((key) => key !== undefined).length > 1) {
      throw new InputError('a target takes one of widget, text and window');
    }
    if ([x, y].some((value) => value !== undefined && !Number.isInteger(value))) {
      throw new InputError("a target's x and y must be whole numbers");
    }
    const shown = text !== undefined ? { text } : window !== undefined ? { window } : undefined;
    const box = widget !== undefined ? this.widgetBox(widget, false) : shown && this.shownBox(shown);
    if (box) return { x: box.x + (x ?? box.width >> 1), y: box.y + (y ?? box.height >> 1) };
    return { x: x ?? this.server.input.pointer.x, y: y ?? this.server.input.pointer.y };
  }

  private shownBox(target: WaitTarget): Rect {
    const box = findTarget(this.server, target);
    if (!box) throw new InputError(describeMissing(this.server, target));
    return box;
  }

  private widgetBox(name: string, withBorder: boolean): Rect {
    const widget = this.widget(name);
    if (!widget.isRectObject() || !widget.isRealized) {
      throw new InputError(`"${name}" is not on the screen; if it is in a popup, open that first`);
    }
    return withBorder ? widget.screenRect : { ...widget.toScreen(0, 0), width: widget.width, height: widget.height };
  }
}
