import type { Display } from '../client/index.js';
import type { DrawArea } from '../kits/draw/draw-area.js';
import { xaw3d } from '../kits/xaw3d/index.js';
import type { Screen } from '../screen/screen.js';
import { InputError } from '../support/input-error.js';
import { type Application, ApplicationShell, type Kit, type Values, type WidgetClass, XtObject } from '../xt/index.js';
import { readCommandLine } from './command-line.js';
import { ENGLISH, type Word } from './constants.js';
import { SxWindow } from './sx-window.js';
import type { Variables, Widget } from './types.js';

type SxScreen = Pick<Screen<Kit>, 'openApplication' | 'database' | 'handlePending'>;

/** What the C library keeps in its globals: the connection, the windows, and what is current. */
export class Session {
  /** The windows that are open, oldest first. */
  readonly windows: SxWindow[] = [];
  current: SxWindow | undefined;
  area: DrawArea | undefined;
  private application: Application | undefined;

  constructor(
    readonly screen: SxScreen,
    readonly variables: Variables,
  ) {}

  /** Any call that needs the display opens it, as in C. */
  get app(): Application {
    if (!this.application) this.open([]);
    return this.application as Application;
  }

  get display(): Display {
    return this.app.display;
  }

  get window(): SxWindow {
    if (!this.application) this.open([]);
    if (!this.current) throw new InputError('every window is closed; open one with MakeWindow');
    return this.current;
  }

  /** Returns the arguments that are not Xt's. Only the first call has an effect. */
  open(argv: readonly string[]): string[] {
    if (this.application) return [...argv];
    const [program = 'Untitled', ...words] = argv;
    const predefined = stringsOf(this.variables.PredefArgs ?? []);
    const { rest, ...options } = readCommandLine([program, ...predefined, ...words], this.screen.database);
    const app = this.screen.openApplication({ ...options, kit: xaw3d });
    this.application = app;
    this.addWindow(new SxWindow(app.create(ApplicationShell, app.name, undefined)));
    return rest;
  }

  addWindow(window: SxWindow): void {
    this.windows.push(window);
    this.current = window;
  }

  /** The window that a widget is in. */
  windowOf(widget: Widget): SxWindow | undefined {
    const { path } = widget;
    return this.windows.findLast(({ shell }) => path.includes(shell));
  }

  selectArea(area: DrawArea): void {
    this.area = area;
    const window = this.windowOf(area);
    if (window) window.area = area;
  }

  /** Creates and manages a widget, by default in the current form. */
  make<W extends XtObject>(widgetClass: WidgetClass<W>, name: string, values: Values, parent?: Widget): W {
    const widget = this.app.create(widgetClass, name, parent ?? this.window.form, values);
    if (widget.isRectObject()) widget.manage();
    return widget;
  }

  /** One of the prompts' words, as the program has left it in `SX_Dialog`. */
  word(key: Word): string {
    return this.variables.SX_Dialog[Object.keys(ENGLISH).indexOf(key)] ?? ENGLISH[key];
  }
}

/** The strings of a list, which may end in `null` as in C. */
export function stringsOf(list: readonly (string | null)[]): string[] {
  const end = list.indexOf(null);
  return list.slice(0, end < 0 ? undefined : end).map(String);
}

/** Checks the widget that a program gave to `call`. */
export function checked<W extends XtObject = XtObject>(call: string, widget: unknown, widgetClass?: WidgetClass<W>): W {
  if (!(widget instanceof XtObject)) throw new InputError(`${call} needs a widget, not ${String(widget)}`);
  if (widget.beingDestroyed) throw new InputError(`${call}: the window of this ${widget.className} has been closed`);
  if (widgetClass && !(widget instanceof widgetClass)) {
    throw new InputError(`${call} needs a ${widgetClass.info.name}, not a ${widget.className}`);
  }
  return widget as W;
}

export function hasResource(widget: Widget, name: string): boolean {
  return widget.widgetClass.info.resources.has(name);
}

/** As XtSetValues, which passes over the resources that a widget does not have. */
export function setKnown(widget: Widget, values: Values): void {
  widget.setValues(Object.fromEntries(Object.entries(values).filter(([name]) => hasResource(widget, name))));
}
