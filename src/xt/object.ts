import type { Display, GcValues } from '../client/index.js';
import type { SearchList } from '../client/resources/database.js';
import type { LayoutNode } from '../formats/layout.js';
import type { Application } from './application.js';
import type { Composite } from './composite.js';
import type { Core } from './core.js';
import { destroyWidget } from './destruction.js';
import { nameToWidget } from './names.js';
import type { RectObject } from './rect-object.js';
import type { Callback, CallbackData, CallbackList, Inputs, Values, ValuesOf } from './resource.js';
import { findResource, getValue, type PlaceOf } from './resource-values.js';
import { setValues } from './set-values.js';
import type { Shell } from './shell.js';
import { type CallbackResource, callbacks } from './types/basic.js';
import { ClassInfo, type WidgetClass } from './widget-class.js';

/** What a constructor is given. Resources arrive after it, and before `initialize`. */
export interface Birth {
  readonly app: Application;
  readonly name: string;
  readonly parent: Core | undefined;
}

/** What the creator and the resource database asked for, before any class's `initialize` changed it. */
export interface Requested {
  readonly width: number;
  readonly height: number;
  /** Whether the resource was specified, as opposed to taking its default. */
  has(resource: string): boolean;
}

/** A change of resources, as `changed` sees it. The widget already holds the new values. */
export interface Change<W = XtObject> {
  /** The resources as they were. */
  readonly old: Readonly<W>;
  /** The constraint resources as they were. */
  readonly oldConstraints: Values;
  /** Whether the caller named any of these resources, even with the value that it had. */
  given(...resources: string[]): boolean;
  /** Whether any of these resources or constraint resources now has another value. */
  differs(...resources: string[]): boolean;
}

export type Description = Pick<LayoutNode, 'text' | 'needs' | 'scrolls' | 'floats' | 'look'>;

const OBJECT_RESOURCES: { destroyCallback: CallbackResource<undefined> } = {
  destroyCallback: callbacks('Called when the widget is destroyed.'),
};

/** The root of all classes: something with a name and resources. An instance is also the handle that tests hold. */
export class XtObject {
  static readonly info = new ClassInfo({
    name: 'Object',
    description: 'Something with a name and resources.',
    resources: OBJECT_RESOURCES,
  });

  /** Never set: these carry the types of the class's tables. */
  declare readonly resourceTable: typeof OBJECT_RESOURCES;
  declare readonly constraintTable: Record<never, never>;
  declare readonly constraintValues: Record<never, never>;
  declare destroyCallback: CallbackList;

  readonly app: Application;
  readonly name: string;
  readonly parent: Core | undefined;
  /** The resources that the parent's class adds. A parent reads them typed, with `constraintsOf`. */
  readonly constraints: Record<string, unknown> = {};
  /** `destroy` was called. It is taken apart once the event that is being handled is done with. */
  beingDestroyed = false;
  destroyed = false;
  /** @internal */
  searchList!: SearchList;

  constructor({ app, name, parent }: Birth) {
    this.app = app;
    this.name = name;
    this.parent = parent;
  }

  get widgetClass(): WidgetClass {
    return this.constructor as WidgetClass;
  }

  get className(): string {
    return this.widgetClass.info.name;
  }

  /** The class by which resource files know it. */
  get resourceClass(): string {
    return this.className;
  }

  get display(): Display {
    return this.app.display;
  }

  /** This, or the nearest ancestor that has a window. */
  get windowed(): Core {
    return this.isWidget() ? this : (this.parent as Core);
  }

  get isRealized(): boolean {
    return this.windowed.window !== 0;
  }

  get isSensitive(): boolean {
    return false;
  }

  /** From the application's shell down to this. */
  get path(): XtObject[] {
    const path: XtObject[] = [];
    for (let level: XtObject | undefined = this; level; level = level.parent) path.push(level);
    return path.reverse();
  }

  isRectObject(): this is RectObject {
    return false;
  }

  isWidget(): this is Core {
    return false;
  }

  isComposite(): this is Composite {
    return false;
  }

  isShell(): this is Shell {
    return false;
  }

  get<Name extends keyof this['resourceTable'] & string>(name: Name): ValuesOf<this['resourceTable']>[Name] {
    return this.resourceValue(name) as ValuesOf<this['resourceTable']>[Name];
  }

  /** Changes resources, as XtSetValues does. */
  set(values: Inputs<this>): void {
    this.setValues(values);
  }

  /** `get` for a name that is checked only when it runs, such as a constraint resource's. */
  resourceValue(name: string): unknown {
    return getValue(this, name);
  }

  /** `set` for values that are checked only when it runs. `placeOf` says where in a file each was written. */
  setValues(values: Values, placeOf?: PlaceOf): void {
    setValues(this, values, placeOf);
  }

  /** Adds a function to a callback list. Returns a function that removes it. */
  addCallback<Name extends keyof CallbackData<this['resourceTable']> & string>(
    name: Name,
    callback: Callback<CallbackData<this['resourceTable']>[Name], this>,
  ): () => void {
    const lists = this as unknown as Record<string, readonly unknown[]>;
    const added = findResource(this, name).type.convert(callback, this) as unknown[];
    lists[name] = [...lists[name], ...added];
    return () => {
      lists[name] = lists[name].filter((other) => other !== callback);
    };
  }

  callCallbacks<Data>(list: CallbackList<Data>, data: Data): void {
    for (const callback of list) callback(this, data);
  }

  /** The nearest descendant that `names` leads to, as XtNameToWidget finds it: `form.ok` or `*ok`. */
  find(names: string): XtObject | undefined {
    return nameToWidget(this, names);
  }

  destroy(): void {
    destroyWidget(this);
  }

  /** A shared graphics context with these values. It must not be changed. */
  gc(values: GcValues): number {
    return this.app.sharedGc(values);
  }

  /** What the layout that is stored with a picture says of it. */
  describe(): Description {
    const look: Record<string, string> = {};
    for (const { name, resource } of this.widgetClass.info.lookResources) {
      const value = (this as unknown as Values)[name];
      if (value !== null) look[name] = resource.type.format ? resource.type.format(value, this) : String(value);
    }
    return { look };
  }

  // Methods for subclasses. An override of the first three calls `super` first.

  /** Runs once the resources have their values. */
  initialize(_requested: Requested): void {}

  /** Runs after resources were set. Returns whether to redraw. A change of geometry made here is asked of the parent. */
  changed(_change: Change<this>): boolean {
    return false;
  }

  /** Frees what the widget holds. Its children have been finalized. */
  finalize(): void {}

  /** Takes the resources of its parts out of what `setValues` was given, and returns the rest. */
  forwardValues(values: Values, _placeOf?: PlaceOf): Values {
    return values;
  }
}
