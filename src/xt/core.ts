import {
  EventMask,
  Gravity,
  type Pixmap,
  type Region,
  type WindowAttributes,
  type WindowChanges,
  type XEvent,
} from '../client/index.js';
import type { Point } from '../support/geometry.js';
import { InputError } from '../support/input-error.js';
import { focusEventMask } from './focus.js';
import { cutTo16Bits, GEOMETRY_FIELDS, type Geometry, type GeometryRequest } from './geometry.js';
import type { Change, Requested, XtObject } from './object.js';
import { RectObject } from './rect-object.js';
import { type Inputs, resource, type Values } from './resource.js';
import { fromDatabase } from './resource-values.js';
import type { Shell } from './shell.js';
import { callAction, grabForActions } from './translations/actions.js';
import { TranslationMatcher } from './translations/matcher.js';
import type { TranslationTable } from './translations/table.js';
import { booleanType, idType } from './types/basic.js';
import { pixelType, pixmapType } from './types/display.js';
import { acceleratorsType, translationsType } from './types/widget.js';
import { subclass, type WidgetClass } from './widget-class.js';

/** Returns `false` to keep the event from later handlers and from the translations. */
export type EventHandler = (event: XEvent) => unknown;

export interface HandlerEntry {
  readonly mask: number;
  /** It also gets the events that no mask selects, such as client messages. */
  readonly nonMaskable: boolean;
  readonly handler: EventHandler;
}

const BASE_TRANSLATIONS = resource(translationsType, 'BaseTranslations', null, '');

/** A widget with a window. */
export class Core extends subclass(RectObject, {
  name: 'Core',
  description: 'A plain window.',
  resources: {
    background: resource(pixelType, 'Background', 'XtDefaultBackground', 'The colour of the background.'),
    backgroundPixmap: resource(pixmapType, 'Pixmap', null, 'A picture that tiles the background.'),
    borderColor: resource(pixelType, 'BorderColor', 'XtDefaultForeground', 'The colour of the border.'),
    borderPixmap: resource(pixmapType, 'Pixmap', null, 'A picture that tiles the border.'),
    mappedWhenManaged: resource(booleanType, 'MappedWhenManaged', true, 'Whether it shows while it is managed.'),
    translations: resource(translationsType, 'Translations', null, 'Which events call which actions.', {
      defaultText: "the class's",
    }),
    accelerators: resource(
      acceleratorsType,
      'Accelerators',
      null,
      'Translations that other widgets can take on for it.',
    ),
    depth: resource(idType, 'Depth', 0, "The window's depth.", { access: 'read', defaultText: "the screen's" }),
    colormap: resource(idType, 'Colormap', 0, "The window's colormap.", { defaultText: "the parent's" }),
  },
}) {
  /** The window's id, or 0 until it is realized. */
  window = 0;
  /** In order. A widget that is no composite has only its own parts here. */
  readonly children: RectObject[] = [];
  readonly popups: Shell[] = [];
  /** The descendant that takes the keys typed in this widget. @internal */
  focusChild: XtObject | undefined;
  /** @internal */
  handlers: readonly HandlerEntry[] = [];
  private childrenByName: Map<string, XtObject> | undefined;
  private translationMatcher: TranslationMatcher | undefined;

  override isWidget(): this is Core {
    return true;
  }

  /** Whether a class that is no composite makes child widgets, which it places and realizes itself. */
  get hasParts(): boolean {
    return false;
  }

  override toScreen(x: number, y: number): Point {
    return this.window ? this.display.translateCoordinates(this.window, this.display.root, x, y) : super.toScreen(x, y);
  }

  /** The first child or popup with this name. */
  childNamed(name: string): XtObject | undefined {
    return this.childrenByName?.get(name);
  }

  /** Makes a child and manages it, or makes a popup if the class is a shell's. */
  add<W extends XtObject>(widgetClass: WidgetClass<W>, name: string, values?: Inputs<W>, constraints?: Values): W {
    const child = this.app.create(widgetClass, name, this, { ...values, ...constraints });
    if (child.isRectObject()) child.manage();
    return child;
  }

  /** @internal */
  adopt(child: XtObject, _requested: Requested): void {
    if (child.isShell()) this.popups.push(child);
    else if (child.isRectObject()) this.insertChild(child);
    this.childrenByName ??= new Map();
    if (!this.childrenByName.has(child.name)) this.childrenByName.set(child.name, child);
  }

  /** @internal */
  disown(child: XtObject): void {
    if (child.isShell()) this.popups.splice(this.popups.indexOf(child), 1);
    else if (child.isRectObject()) this.deleteChild(child);
    if (this.childNamed(child.name) !== child) return;
    const namesake = [...this.children, ...this.popups].find(({ name }) => name === child.name);
    if (namesake) this.childrenByName?.set(child.name, namesake);
    else this.childrenByName?.delete(child.name);
  }

  protected insertChild(child: RectObject): void {
    this.children.push(child);
  }

  protected deleteChild(child: RectObject): void {
    this.children.splice(this.children.lastIndexOf(child), 1);
  }

  override initialize(requested: Requested): void {
    super.initialize(requested);
    this.depth = this.display.depth;
    this.colormap ||= this.parent?.colormap ?? this.display.defaultColormap;
    const base = fromDatabase(this, 'baseTranslations', BASE_TRANSLATIONS, this.searchList) as
      | TranslationTable
      | undefined;
    let table = this.widgetClass.info.translations;
    if (base) table = table.merge(base);
    this.translations = this.translations ? table.merge(this.translations) : table;
  }

  override changed(change: Change<this>): boolean {
    const redraw = super.changed(change);
    if (change.differs('translations')) {
      const given = this.translations;
      this.useTranslations(given && (change.old.translations?.merge(given) ?? given));
    }
    if (!this.window) return redraw;
    const newBackground = change.differs('background', 'backgroundPixmap');
    if (newBackground) this.changeWindow(this.backgroundAttributes());
    if (change.differs('borderColor', 'borderPixmap')) this.changeWindow(this.borderAttributes());
    if (change.differs('colormap')) this.changeWindow({ colormap: this.colormap });
    if (change.differs('mappedWhenManaged') && this.managed) {
      if (this.mappedWhenManaged) this.map();
      else this.unmap();
    }
    return redraw || newBackground;
  }

  override finalize(): void {
    super.finalize();
    this.app.forget(this);
  }

  /** Makes the windows of the widget and all below it. A top-level shell then shows. */
  realize(): void {
    if (this.window) return;
    this.settleLayout();
    this.realizeTree();
    if (!this.parent && this.mappedWhenManaged) this.map();
  }

  /** Destroys the windows, and keeps the widgets. */
  unrealize(): void {
    if (!this.window) return;
    this.unmanage();
    const drop = (widget: Core): void => {
      for (const child of widget.children) if (child.isWidget()) drop(child);
      widget.dropWindow(widget === this);
    };
    drop(this);
  }

  /** Lets composites lay out their children, innermost first. @internal */
  settleLayout(): void {}

  /** @internal */
  realizeTree(): void {
    if (this.window) return;
    this.createWindow({
      ...this.backgroundAttributes(),
      ...this.borderAttributes(),
      // Without a way to redraw there is no reason to throw the contents away.
      bitGravity: this.expose ? Gravity.Forget : Gravity.NorthWest,
      eventMask: this.eventMask,
      colormap: this.colormap,
    });
    grabForActions(this);
  }

  /** @internal */
  dropWindow(destroy: boolean): void {
    if (!this.window) return;
    this.app.windows.delete(this.window);
    if (destroy) this.display.destroyWindow(this.window);
    this.window = 0;
  }

  map(): void {
    if (this.window) this.display.mapWindow(this.window);
  }

  unmap(): void {
    if (this.window) this.display.unmapWindow(this.window);
  }

  /** Changes the window's attributes, if it has one. */
  changeWindow(attributes: WindowAttributes): void {
    if (this.window) this.display.changeWindowAttributes(this.window, attributes);
  }

  protected backgroundAttributes(): WindowAttributes {
    const tile = this.tileOf(this.backgroundPixmap, 'backgroundPixmap');
    return tile ? { backgroundPixmap: tile } : { backgroundPixel: this.background };
  }

  protected borderAttributes(): WindowAttributes {
    const tile = this.tileOf(this.borderPixmap, 'borderPixmap');
    return tile ? { borderPixmap: tile } : { borderPixel: this.borderColor };
  }

  private tileOf(pixmap: Pixmap | null, name: string): number | undefined {
    if (!pixmap || pixmap.depth === this.depth) return pixmap?.id;
    throw new InputError(`${name} of "${this.name}" has depth ${pixmap.depth}, and the window has depth ${this.depth}`);
  }

  override redraw(): void {
    if (this.window && !this.beingDestroyed) this.display.clearArea(this.window, 0, 0, 0, 0, true);
  }

  /** @internal */
  override showGeometry(before: Geometry, { stackMode, sibling }: GeometryRequest = {}): void {
    if (!this.window) return;
    const changes: { -readonly [Field in keyof WindowChanges]: WindowChanges[Field] } = {};
    for (const field of GEOMETRY_FIELDS) if (this[field] !== before[field]) changes[field] = this[field];
    if (stackMode !== undefined) changes.stackMode = stackMode;
    if (stackMode !== undefined && sibling?.isWidget()) changes.sibling = sibling.window;
    if (Object.keys(changes).length === 0) return;
    this.checkSize();
    this.display.configureWindow(this.window, changes);
  }

  private checkSize(): void {
    cutTo16Bits(this);
    if (this.width > 0 && this.height > 0) return;
    const size = `${this.width}x${this.height}`;
    throw new InputError(`${this.className} "${this.name}" would be ${size}; give it a width and a height above 0`);
  }

  /** The events that its window selects. */
  get eventMask(): number {
    const own = (this.translations?.eventMask ?? 0) | (this.expose ? EventMask.Exposure : 0) | focusEventMask(this);
    return this.handlers.reduce((mask, entry) => mask | entry.mask, own);
  }

  /** @internal */
  selectEvents(): void {
    if (this.window) this.changeWindow({ eventMask: this.eventMask });
    if (this.parent?.focusChild && !this.isShell()) this.parent.selectEvents();
  }

  /** Calls `handler` for the events that `mask` selects. Returns a function that removes it. */
  addEventHandler(mask: number, handler: EventHandler, { nonMaskable = false, first = false } = {}): () => void {
    const entry = { mask, nonMaskable, handler };
    this.handlers = first ? [entry, ...this.handlers] : [...this.handlers, entry];
    this.selectEvents();
    return () => {
      this.handlers = this.handlers.filter((other) => other !== entry);
      this.selectEvents();
    };
  }

  /** @internal */
  get matcher(): TranslationMatcher | undefined {
    if (!this.translations) return undefined;
    if (this.translationMatcher?.table !== this.translations) {
      this.translationMatcher = new TranslationMatcher(this, this.translations);
    }
    return this.translationMatcher;
  }

  /** Adds translations that win over the widget's own. */
  overrideTranslations(table: string | TranslationTable): void {
    this.mergeTranslations(this.app.convert(translationsType, table, this), 'override');
  }

  /** Adds translations for the events that the widget has none for. */
  augmentTranslations(table: string | TranslationTable): void {
    this.mergeTranslations(this.app.convert(translationsType, table, this), 'augment');
  }

  /** Makes events in this widget call the actions of `source`, as its `accelerators` say. */
  installAccelerators(source: XtObject): void {
    const table = source.isWidget() ? source.accelerators : null;
    if (table) this.mergeTranslations(table.boundTo(source), table.mode === 'override' ? 'override' : 'augment');
  }

  /** Installs the accelerators of `source` and of all its descendants. */
  installAllAccelerators(source: XtObject): void {
    if (source.isWidget())
      for (const inner of [...source.children, ...source.popups]) this.installAllAccelerators(inner);
    this.installAccelerators(source);
  }

  private mergeTranslations(table: TranslationTable | null, mode: TranslationTable['mode']): void {
    if (table) this.useTranslations(this.translations?.merge(table, mode) ?? table);
  }

  private useTranslations(table: TranslationTable | null): void {
    this.translations = table;
    this.selectEvents();
    if (this.window) grabForActions(this);
  }

  /** Runs an action as a translation would. Without an event, it gets one that says where the pointer is. */
  callAction(name: string, params: readonly string[] = [], event?: XEvent): void {
    callAction(this, name, event ?? this.display.pointerEvent(this.window), params);
  }

  /** Sends the keys that are typed anywhere in this widget to a descendant, or with `null` stops doing so. */
  setKeyboardFocus(descendant: XtObject | null): void {
    this.app.focus.redirect(this, descendant ?? undefined);
  }

  // Methods for subclasses.

  /** The window in which a child's window is made. */
  windowFor(_child: Core): number {
    return this.window;
  }

  /** Makes the window. An override adds to `attributes`, calls `super`, and may then use the window. */
  protected createWindow(attributes: WindowAttributes): void {
    this.checkSize();
    const parent = this.isShell() ? this.display.root : (this.parent as Core).windowFor(this);
    this.window = this.display.createWindow(parent, this, attributes);
    this.app.windows.set(this.window, this);
  }

  /** A further keysym that a key stands for in this widget's translations, as Motif's virtual keys do. */
  virtualKeysym?(keysym: number, state: number): number | undefined;

  /** Draws the part of the window that `area` covers, which has been cleared to the background. */
  expose?(area: Region): void;
}
