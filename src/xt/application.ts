import { createCursorFrom, type Display, type GcValues, type Timer, type XEvent } from '../client/index.js';
import { Pictures } from '../client/pictures.js';
import { ResourceDatabase } from '../client/resources/database.js';
import type { Rect } from '../support/geometry.js';
import { didYouMean, InputError } from '../support/input-error.js';
import { Signal } from '../support/signal.js';
import type { Core } from './core.js';
import { type CreateOptions, createWidget } from './creation.js';
import { dispatch } from './dispatch.js';
import { KeyboardFocus } from './focus.js';
import { GrabList } from './grabs.js';
import { MENU_ACTIONS } from './menu-actions.js';
import { breadthFirst, followNames } from './names.js';
import { XtObject } from './object.js';
import type { ResourceType, Values } from './resource.js';
import { Selections } from './selections.js';
import type { Shell } from './shell.js';
import type { CursorValue } from './types/display.js';
import { type Action, type Actions, actionsOf, type Kit, type WidgetClass } from './widget-class.js';

const MAX_EVENTS_IN_ONE_STEP = 5_000_000;
const MAX_WORK_CALLS_IN_ONE_STEP = 100_000;

export interface ApplicationOptions {
  readonly name?: string;
  readonly className?: string;
  readonly database?: ResourceDatabase;
  /** The classes that scenes name, and that composites make their parts of. */
  readonly kit?: Kit;
  /** Where relative file names start. */
  readonly folder?: string;
}

/** One Xt program on one connection: its widgets, resources, actions, timers and events. */
export class Application {
  readonly name: string;
  readonly className: string;
  readonly database: ResourceDatabase;
  readonly kit: Kit;
  readonly pictures: Pictures;
  /** The shells that have no parent. */
  readonly shells: Shell[] = [];
  /** What real Xt would print, such as an action that does not exist. Each message comes once. */
  readonly warnings = new Signal<[message: string]>();
  /** Fires before each action, as an action hook does. */
  readonly actionCalled = new Signal<[widget: XtObject, name: string, event: XEvent, params: readonly string[]]>();
  readonly grabs = new GrabList();
  readonly selections: Selections = new Selections(this);
  /** The most milliseconds between the clicks of a double click. */
  multiClickTime: number;
  /** The time of the last event that had one. */
  lastTimestamp = 0;
  /** @internal */
  readonly reverseVideo: boolean;
  /** @internal */
  readonly focus = new KeyboardFocus();
  /** @internal */
  readonly windows = new Map<number, Core>();
  /** @internal */
  readonly actions = new Map<string, Action>(Object.entries(MENU_ACTIONS));
  /** The rectangles of an exposure whose last event is still to come. @internal */
  readonly exposed: Rect[] = [];
  /** @internal */
  widgetCount = 0;
  /** The shallowest widget of each name. It is dropped whenever a widget comes or goes. @internal */
  namedWidgets: Map<string, XtObject> | undefined;
  private readonly converted = new Map<ResourceType, Map<string, unknown>>();
  private readonly classActions = new Map<WidgetClass, ReadonlyMap<string, Action>>();
  private readonly parts = new Map<unknown, unknown>();
  private readonly gcs = new Map<string, number>();
  private readonly cursors = new Map<string, number>();
  private readonly warned = new Set<string>();
  private readonly workProcs: (() => boolean)[] = [];
  /** What waits for the end of the event that is being handled, if one is. */
  private deferred: (() => void)[] | undefined;

  constructor(
    readonly display: Display,
    options: ApplicationOptions = {},
  ) {
    this.name = options.name ?? 'xstill';
    this.className = options.className ?? 'Xstill';
    this.database = options.database ?? new ResourceDatabase();
    this.kit = options.kit ?? {};
    this.pictures = new Pictures(display, options.folder ?? '.', this.setting('bitmapFilePath', 'BitmapFilePath'));
    display.pictures = this.pictures;
    this.reverseVideo = /^\s*(true|yes|on|1)\s*$/i.test(this.setting('reverseVideo', 'ReverseVideo') ?? '');
    this.multiClickTime = Number(this.setting('multiClickTime', 'MultiClickTime')) || 200;
  }

  /** A resource of the application itself. */
  setting(name: string, className: string): string | undefined {
    return this.database.root.descend(this.name, this.className).get(name, className)?.value;
  }

  /** Makes an unmanaged widget from unchecked values. A shell is a popup of `parent`, or stands alone without one. */
  create<W extends XtObject>(
    widgetClass: WidgetClass<W>,
    name: string,
    parent: XtObject | undefined,
    values: Values = {},
    options: CreateOptions = {},
  ): W {
    if (parent && !parent.isWidget()) throw new InputError(`${parent.className} "${parent.name}" takes no children`);
    const widget = createWidget(this, widgetClass, name, parent, values, options);
    if (!parent && widget.isShell()) this.shells.push(widget);
    this.namedWidgets = undefined;
    return widget;
  }

  /** The kit's class of this name. */
  classNamed(name: string): WidgetClass {
    if (Object.hasOwn(this.kit, name)) return this.kit[name];
    throw new InputError(`unknown class "${name}"${didYouMean(name, Object.keys(this.kit))}`);
  }

  /** The kit's version of a class, for a composite that makes a part of it. */
  partClass<W extends XtObject>(widgetClass: WidgetClass<W>): WidgetClass<W> {
    const variant = this.kit[widgetClass.info.name];
    return variant?.prototype instanceof widgetClass ? (variant as WidgetClass<W>) : widgetClass;
  }

  /** All the widgets, level by level. */
  get widgets(): XtObject[] {
    return breadthFirst(this.shells);
  }

  /** The shallowest widget with this name, or at the end of a path such as `dialog.ok` or `dialog*ok`. */
  findWidget(name: string): XtObject | undefined {
    this.namedWidgets ??= new Map(this.widgets.reverse().map((widget) => [widget.name, widget]));
    return this.namedWidgets.get(name) ?? followNames(this.shells, `*${name}`)[0];
  }

  /** As `findWidget`, but a name that matches nothing is an error. */
  widget(name: string): XtObject {
    const widget = this.findWidget(name);
    if (widget) return widget;
    throw new InputError(
      `no widget is named "${name}"${didYouMean(
        name,
        this.widgets.map((known) => known.name),
      )}`,
    );
  }

  windowToWidget(window: number): Core | undefined {
    return this.windows.get(window);
  }

  /** @internal */
  owns(value: unknown): value is XtObject {
    return value instanceof XtObject && value.app === this;
  }

  /** Drops what refers to a destroyed widget. @internal */
  forget(widget: Core): void {
    if (widget.isShell() && !widget.parent) this.shells.splice(this.shells.indexOf(widget), 1);
    this.namedWidgets = undefined;
    this.grabs.remove(widget);
    this.focus.forget(widget);
    this.selections.forget(widget);
  }

  /** Adds actions that any widget's translations may call. */
  addActions(actions: Actions<Core>): void {
    for (const [name, action] of Object.entries(actions)) this.actions.set(name, action);
  }

  /** @internal */
  actionsOf(widgetClass: WidgetClass): ReadonlyMap<string, Action> {
    return remember(this.classActions, widgetClass, () => actionsOf(widgetClass));
  }

  /** Runs a type's converter, once for each text if the type is `cached`. */
  convert<Value>(type: ResourceType<Value>, given: unknown, widget: XtObject): Value {
    if (!type.cached || typeof given !== 'string') return type.convert(given, widget);
    const value = this.converted.get(type)?.get(given);
    if (value !== undefined) return value as Value;
    const known = remember(this.converted, type, () => new Map<string, unknown>());
    return remember(known, given, () => type.convert(given, widget)) as Value;
  }

  /** This application's one instance of some shared state, made on first use. */
  part<T>(kind: new (app: Application) => T): T {
    return remember(this.parts, kind, () => new kind(this)) as T;
  }

  /** @internal */
  sharedGc(values: GcValues): number {
    return remember(this.gcs, JSON.stringify(values), () => this.display.createGc(this.display.root, values));
  }

  /** The id of a cursor resource's value. The colours are pixel values. */
  cursorId(cursor: CursorValue, foreground = this.display.blackPixel, background = this.display.whitePixel): number {
    if (typeof cursor !== 'string') return cursor ?? 0;
    const make = (): number => createCursorFrom(this.display, cursor, foreground, background);
    return remember(this.cursors, `${cursor} ${foreground} ${background}`, make);
  }

  warn(message: string): void {
    if (this.warned.has(message)) return;
    this.warned.add(message);
    this.warnings.emit(message);
  }

  /** Calls a function once, when the virtual clock has moved that far. */
  addTimeout(milliseconds: number, fire: () => void): Timer {
    return this.display.clock.after(milliseconds, () => {
      if (!this.display.closed) this.handle(fire);
    });
  }

  removeTimeout(timer: Timer | undefined): void {
    if (timer) this.display.clock.cancel(timer);
  }

  /** Calls a function whenever no event is pending, until it returns true. The latest one goes first. */
  addWorkProc(work: () => boolean): void {
    this.workProcs.push(work);
  }

  /** Handles events, and those that they cause, until none is left. Returns whether there was anything to do. */
  handlePending(): boolean {
    if (this.deferred) return false;
    let [events, workCalls] = [0, 0];
    for (;;) {
      const event = this.display.nextEvent();
      const work = this.workProcs.at(-1);
      if (event) {
        if (++events > MAX_EVENTS_IN_ONE_STEP) throw new InputError('the widgets keep causing events and never settle');
        this.dispatchEvent(event);
      } else if (work) {
        if (++workCalls > MAX_WORK_CALLS_IN_ONE_STEP) throw new InputError('a work procedure never returns true');
        if (work()) this.workProcs.splice(this.workProcs.lastIndexOf(work), 1);
      } else return events + workCalls > 0;
    }
  }

  dispatchEvent(event: XEvent): void {
    if ('time' in event && event.time) this.lastTimestamp = event.time;
    this.handle(() => {
      if (!this.selections.handle(event)) dispatch(this, event);
    });
  }

  private handle(action: () => void): void {
    const outer = this.deferred;
    const deferred: (() => void)[] = [];
    this.deferred = outer ?? deferred;
    try {
      action();
    } finally {
      this.deferred = outer;
      for (const later of deferred) later();
    }
  }

  /** Runs `action` now, or once the event that is being handled is done with. @internal */
  afterDispatch(action: () => void): void {
    if (this.deferred) this.deferred.push(action);
    else action();
  }

  /** Destroys all the widgets and ends the connection. */
  close(): void {
    for (const shell of [...this.shells]) shell.destroy();
    this.afterDispatch(() => this.display.close());
  }
}

function remember<Key, Value>(known: Map<Key, Value>, key: Key, make: () => Value): Value {
  let value = known.get(key);
  if (value === undefined) {
    value = make();
    known.set(key, value);
  }
  return value;
}
