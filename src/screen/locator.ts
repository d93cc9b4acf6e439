import type { Server } from '../server/server.js';
import { growRect, type Point, type Rect } from '../support/geometry.js';
import { didYouMean, InputError } from '../support/input-error.js';
import { type Application, type Shell, type Values, XtObject } from '../xt/index.js';
import type { PlaceOf } from '../xt/resource-values.js';
import type { ActionQueue } from './action-queue.js';
import type { ProgramWidgets } from './editres/program-widgets.js';
import type { WaitTarget } from './program/options.js';
import { describeMissing, findTarget, findWindow } from './program/targets.js';

/**
 * Where the pointer goes: a widget's name or handle, or the keys below. With `widget`, `text` or `window`, `x` and `y` count from
 * inside that thing's top left corner, and default to its centre. Alone they are on the screen. `{}` stays put.
 */
export type Target = string | XtObject | LongTarget;

export interface LongTarget {
  readonly widget?: string | XtObject;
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
}

export function longForm(target: Target): LongTarget {
  return typeof target === 'string' || target instanceof XtObject ? { widget: target } : target;
}

/** Finds things on a screen by what a test calls them. */
export class Locator {
  /** There from the first time that programs are asked for their widgets. */
  programWidgets: ProgramWidgets | undefined;

  constructor(
    private readonly server: Server,
    private readonly applications: readonly Application[],
    private readonly queue: ActionQueue,
  ) {}

  async askPrograms(): Promise<void> {
    const { server, queue } = this;
    const { programs } = queue;
    if (!programs) return;
    const { ProgramWidgets } = await import('./editres/program-widgets.js');
    this.programWidgets ??= new ProgramWidgets(server, (options) =>
      programs.settled({ ...queue.settling, ...options }),
    );
    await this.programWidgets.refresh();
  }

  /** Runs an action that needs a target: at once, unless a program has to be asked for its widgets first. */
  withTarget(target: Target, action: () => unknown): unknown {
    const name = longForm(target).widget;
    if (!this.queue.programs || typeof name !== 'string' || this.findWidget(name)) return action();
    return this.askPrograms().then(action);
  }

  set(name: string, values: Values, placeOf?: PlaceOf): unknown {
    return this.withTarget(name, () => {
      const foreign = this.findWidget(name) ? undefined : this.programWidgets?.find(name);
      return foreign
        ? this.programWidgets?.set(foreign, values, placeOf)
        : this.widget(name).setValues(values, placeOf);
    });
  }

  findWidget(name: string): XtObject | undefined {
    for (const app of this.applications) {
      const widget = app.findWidget(name);
      if (widget) return widget;
    }
    return undefined;
  }

  /** A mounted widget, which must be of the class if one is named. */
  widget(name: string, className?: string): XtObject {
    const widget = this.findWidget(name);
    if (!widget && this.programWidgets?.find(name)) {
      throw new InputError(`"${name}" belongs to a real program, and this needs a mounted widget`);
    }
    if (!widget) throw new InputError(`no widget is named "${name}"${this.adviceOn(name)}`);
    const actual = widget.className;
    if (className !== undefined && className !== actual && !(widget instanceof widget.app.classNamed(className))) {
      throw new InputError(`"${name}" is a ${actual}, not a ${className}`);
    }
    return widget;
  }

  shell(name: string): Shell {
    const widget = this.widget(name);
    if (!widget.isShell()) throw new InputError(`"${name}" is a ${widget.className}, not a popup shell`);
    return widget;
  }

  private adviceOn(name: string): string {
    const foreign = this.programWidgets?.all.map(({ entry }) => entry.name);
    const mounted = this.applications.flatMap((app) => app.widgets.map((known) => known.name));
    const spelling = didYouMean(name, [...mounted, ...(foreign ?? [])]);
    if (spelling || !this.queue.programs || foreign?.length) return spelling;
    if (!foreign) return "; for a real program's widgets, first await screen.askWidgets()";
    return '; no program tells the names of its widgets (by Editres), so aim at a text, a window or a point';
  }

  /** The box around a widget's border, or else the inside of the window with that title. */
  boxOf(name: string | XtObject): Rect {
    if (typeof name !== 'string') return boxOfMounted(name, true);
    const isWidget = this.findWidget(name) ?? this.programWidgets?.find(name)?.outerRect;
    const window = isWidget ? undefined : findWindow(this.server, name);
    return window ?? this.widgetBox(name, true);
  }

  /** Nothing for a target that stays put. Any other sends a motion event, even to where the pointer is. */
  pointOf(target: Target): Point | undefined {
    const { widget, text, window, x, y } = longForm(target);
    if ([widget, text, window].filter((key) => key !== undefined).length > 1) {
      throw new InputError('a target takes one of widget, text and window');
    }
    if ([x, y].some((value) => value !== undefined && !Number.isInteger(value))) {
      throw new InputError("a target's x and y must be whole numbers");
    }
    const shown = text !== undefined ? { text } : window !== undefined ? { window } : undefined;
    const box = widget !== undefined ? this.widgetBox(widget, false) : shown && this.shownBox(shown);
    if (box) return { x: box.x + (x ?? box.width >> 1), y: box.y + (y ?? box.height >> 1) };
    if (x === undefined && y === undefined) return undefined;
    return { x: x ?? this.server.input.pointer.x, y: y ?? this.server.input.pointer.y };
  }

  private shownBox(target: WaitTarget): Rect {
    const box = findTarget(this.server, target);
    if (!box) throw new InputError(describeMissing(this.server, target));
    return box;
  }

  private widgetBox(name: string | XtObject, withBorder: boolean): Rect {
    if (typeof name !== 'string') return boxOfMounted(name, withBorder);
    const foreign = this.findWidget(name) ? undefined : this.programWidgets?.find(name);
    if (!foreign) return boxOfMounted(this.widget(name), withBorder);
    if (!foreign.outerRect && foreign.isGadgetOnScreen) {
      throw new InputError(`"${name}" has no window, so its place is not known; aim at its text, or at a point`);
    }
    if (!foreign.outerRect) throw notShown(name);
    return growRect(foreign.outerRect, withBorder ? 0 : -foreign.borderWidth);
  }
}

function boxOfMounted(widget: XtObject, withBorder: boolean): Rect {
  if (!widget.isRectObject() || !widget.isRealized) throw notShown(widget.name);
  return withBorder ? widget.screenRect : { ...widget.toScreen(0, 0), width: widget.width, height: widget.height };
}

function notShown(name: string): InputError {
  return new InputError(`"${name}" is not on the screen; if it is in a popup, open that first`);
}
