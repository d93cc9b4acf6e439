import { EventMask, Region, type WindowAttributes, type XEvent } from '../../client/index.js';
import { changeActivePointerGrab } from '../../client/requests.js';
import type { Point } from '../../support/geometry.js';
import { didYouMean, InputError } from '../../support/input-error.js';
import { backingStoreType } from '../../xmu/converters.js';
import type { Application } from '../../xt/application.js';
import type { GeometryRequest, ManagerAnswer } from '../../xt/geometry.js';
import { findFromAncestors } from '../../xt/names.js';
import type { Change, Requested, XtObject } from '../../xt/object.js';
import type { RectObject } from '../../xt/rect-object.js';
import { type ResourceType, resource } from '../../xt/resource.js';
import { OverrideShell } from '../../xt/shell.js';
import { booleanType, dimensionType, expected, optionalStringType } from '../../xt/types/basic.js';
import { cursorType } from '../../xt/types/display.js';
import { type WidgetInput, widgetType } from '../../xt/types/widget.js';
import { type Actions, subclass, type WidgetClass } from '../../xt/widget-class.js';
import { DISPLAY_LIST, decorate } from './display-list.js';
import { placeEntries, placeSubmenu } from './menu-layout.js';
import { Sme } from './sme.js';
import { SmeBSB } from './sme-bsb.js';
import { VALUE_ACTIONS } from './value-actions.js';

/** A name stays a name until it is needed, since a menu is made before its entries. */
const entryType: ResourceType<WidgetInput, WidgetInput> = {
  name: 'Widget',
  form: 'text',
  convert: (given, menu) => (typeof given === 'string' ? given.trim() : widgetType.convert(given, menu)),
};

const entryClassType: ResourceType<WidgetClass<Sme> | null, WidgetClass<Sme> | string | null> = {
  name: 'Class',
  form: 'text',
  convert(given, { app }) {
    if (given === null) return null;
    const found = typeof given === 'string' ? app.classNamed(given.trim()) : given;
    if (found === Sme || (typeof found === 'function' && found.prototype instanceof Sme))
      return found as WidgetClass<Sme>;
    throw expected('a class of menu entries', given);
  },
};

export class SimpleMenu extends subclass(OverrideShell, {
  name: 'SimpleMenu',
  description: 'A popup menu of Sme entries.',
  resources: {
    displayList: DISPLAY_LIST,
    label: resource(optionalStringType, 'Label', null, 'A title above the entries; its object is named `menuLabel`.'),
    labelClass: resource(entryClassType, 'LabelClass', null, "The title's class.", {
      access: 'create',
      defaultText: 'SmeBSB',
    }),
    rowHeight: resource(dimensionType, 'RowHeight', 0, 'The height of every entry; with 0 each has its own.'),
    topMargin: resource(dimensionType, 'VerticalMargins', 0, 'The space above the entries.'),
    bottomMargin: resource(dimensionType, 'VerticalMargins', 0, 'The space below the entries.'),
    leftMargin: resource(dimensionType, 'HorizontalMargins', 0, 'The space left of the entries.'),
    rightMargin: resource(dimensionType, 'HorizontalMargins', 0, 'The space right of the entries.'),
    cursor: resource(cursorType, 'Cursor', null, "The pointer's shape while the menu is up."),
    menuOnScreen: resource(booleanType, 'MenuOnScreen', true, 'Whether XawPositionSimpleMenu keeps it on the screen.'),
    popupOnEntry: resource(
      entryType,
      'PopupOnEntry',
      null,
      'The entry that XawPositionSimpleMenu puts under the pointer.',
      {
        defaultText: 'the title, or else the top',
      },
    ),
    backingStore: resource(backingStoreType, 'BackingStore', 'default', "The window's backing store."),
  },
  defaults: { allowShellResize: true },
  translations: `
    <EnterWindow>: highlight()
    <LeaveWindow>: unhighlight()
    <Motion>: highlight()
    <BtnUp>: popdown() notify() unhighlight()`,
  compress: { motion: true, enterLeave: true },
}) {
  static readonly actions: Actions<SimpleMenu> = {
    ...VALUE_ACTIONS,
    highlight: (menu, event) => menu.followPointer(event),
    unhighlight: (menu) => menu.unhighlight(),
    notify: (menu, event) => menu.notify(event),
    popdown: (menu) => menu.closeCascade(),
  };

  /** XawSimpleMenuGetActiveEntry: the highlighted entry. */
  activeEntry: Sme | null = null;
  protected title: Sme | undefined;
  private submenu: SimpleMenu | undefined;
  private opensLeft = false;
  private hasOwnHeight = false;
  private isLayingOut = false;

  override initialize(requested: Requested): void {
    super.initialize(requested);
    addMenuActions(this.app);
    this.hasOwnHeight = this.height > 0;
    this.updateTitle();
    (this as SimpleMenu).addCallback('popupCallback', () => {
      const mask = EventMask.ButtonPress | EventMask.ButtonRelease;
      this.display.send(changeActivePointerGrab, this.app.cursorId(this.cursor), 0, mask);
    });
  }

  override changed(change: Change<this>): boolean {
    const redraw = super.changed(change);
    if (change.differs('label')) this.updateTitle();
    if (!this.window || this.isLayingOut) return redraw;
    if (change.differs('cursor')) this.changeWindow({ cursor: this.app.cursorId(this.cursor) });
    if (change.differs('height')) this.hasOwnHeight = this.height > 0;
    if (!change.differs('height', 'width', 'topMargin', 'bottomMargin', 'leftMargin', 'rightMargin', 'rowHeight'))
      return redraw;
    this.layOut();
    return true;
  }

  private updateTitle(): void {
    const { label } = this;
    if (label === null) this.title?.destroy();
    else if (this.title) this.title.setValues({ label });
    else {
      const titleClass = this.labelClass ?? this.app.partClass(SmeBSB);
      const values = titleClass.info.resources.has('label') ? { label, justify: 'center' } : {};
      this.title = this.app.create(titleClass, 'menuLabel', this, values);
      this.children.unshift(...this.children.splice(this.children.indexOf(this.title), 1));
      this.title.manage();
    }
  }

  override refuseChild(child: RectObject): string | undefined {
    return child instanceof Sme ? undefined : 'it takes only menu entries, such as SmeBSB';
  }

  protected override deleteChild(child: RectObject): void {
    super.deleteChild(child);
    if (child === this.title) this.title = undefined;
    if (child === this.activeEntry) this.activeEntry = null;
  }

  /** The managed entries, the title first. */
  get entries(): Sme[] {
    return this.managedChildren as Sme[];
  }

  protected override createWindow(attributes: WindowAttributes): void {
    const backingStore = backingStoreType.values?.slice(0, 3).indexOf(this.backingStore) ?? -1;
    super.createWindow({
      ...attributes,
      cursor: this.app.cursorId(this.cursor),
      ...(backingStore >= 0 && { backingStore }),
    });
  }

  override changeManaged(): void {
    this.layOut();
  }

  override resized(): void {
    if (!this.window) return;
    this.display.clearArea(this.window);
    this.expose(Region.rect(0, 0, this.width, this.height));
  }

  /** Entries get the size that the layout gives them, whatever they ask. */
  override manageGeometry(_entry: RectObject, { width, height, queryOnly }: GeometryRequest): ManagerAnswer {
    if ((width === undefined && height === undefined) || queryOnly) return 'no';
    this.layOut();
    return 'done';
  }

  protected layOut(): void {
    const { title } = this;
    for (const entry of this.entries) {
      if (this.rowHeight && entry !== title) entry.height = this.rowHeight;
      entry.width = entry.preferredGeometry().width;
    }
    const entries = this.entries.filter((entry) => entry !== title);
    const maxHeight = this.hasOwnHeight ? this.height : this.display.height;
    const { width, height } = placeEntries(entries, title, this, maxHeight, !this.hasOwnHeight);
    if (!this.window || this.allowShellResize) {
      this.isLayingOut = true;
      this.setValues({ width: Math.min(width, 65535), height: Math.min(height, 65535) });
      this.isLayingOut = false;
    }
    if (title)
      Object.assign(title, { x: 0, y: this.topMargin, width: this.width - this.leftMargin - this.rightMargin });
  }

  override expose(area: Region): void {
    decorate(this);
    for (const entry of this.entries) {
      if (!area.intersect(Region.rect(entry.x, entry.y, entry.width, entry.height)).isEmpty) entry.draw();
    }
  }

  /** XawSimpleMenuClearActiveEntry: forgets the highlighted entry, and leaves it drawn as it is. */
  clearActiveEntry(): void {
    this.activeEntry = null;
  }

  /** The entry that an event points at. The title is none. */
  protected entryAt(event: XEvent): Sme | undefined {
    if (!('rootX' in event)) return undefined;
    const { x, y } = event;
    if (x < 0 || x >= this.width || y < 0 || y >= this.height) return undefined;
    const found = this.entries.find(
      (entry) => x > entry.x && x <= entry.x + entry.width && y > entry.y && y <= entry.y + entry.height,
    );
    return found === this.title ? undefined : found;
  }

  private followPointer(event: XEvent): void {
    const entry = this.entryAt(event);
    if (!this.isSensitive || entry === this.activeEntry) return;
    this.unhighlight();
    if (!entry?.isSensitive) return;
    this.closeSubmenu();
    this.unhighlight();
    this.activeEntry = entry;
    entry.highlight();
    if (this.poppedUp) this.openSubmenu(entry);
  }

  /** An entry stays lit while its submenu is open. */
  private unhighlight(): void {
    const entry = this.activeEntry;
    if (!entry || this.submenu) return;
    this.activeEntry = null;
    entry.unhighlight();
  }

  private notify(event: XEvent): void {
    // A spring-loaded menu also gets the events of other windows.
    const entry = event.window === this.window ? this.entryAt(event) : undefined;
    if (entry?.isSensitive) entry.notify();
  }

  private closeCascade(): void {
    const { parent } = this;
    if (parent instanceof SimpleMenu && parent.submenu === this) {
      parent.activeEntry = null;
      parent.closeCascade();
      return;
    }
    this.closeSubmenu();
    this.popdown();
  }

  private openSubmenu(entry: Sme): void {
    const menu = entry.submenuName === null ? undefined : findFromAncestors(this, entry.submenuName);
    if (!(menu instanceof SimpleMenu) || menu.poppedUp) return;
    this.submenu = menu;
    menu.realize();
    const { x, y, opensLeft } = placeSubmenu(menu, this, entry, this.opensLeft);
    menu.opensLeft = opensLeft;
    menu.setValues({ x, y });
    menu.popup();
  }

  private closeSubmenu(): void {
    this.submenu?.closeSubmenu();
    this.submenu?.popdown();
    this.submenu = undefined;
  }

  /** Moves the menu so that `popupOnEntry`, or else its title, is centred on a point of the screen. */
  positionAt(point: Point): void {
    this.realize();
    const entry = this.entryToCenter();
    let x = point.x - (this.width >> 1);
    let y = point.y - (entry?.isRectObject() ? entry.y + (entry.height >> 1) : 0);
    if (this.menuOnScreen) {
      x = Math.max(0, Math.min(x, this.display.width - this.outerWidth));
      y = Math.max(0, Math.min(y, this.display.height - this.outerHeight));
    }
    this.setValues({ x, y });
  }

  private entryToCenter(): XtObject | undefined {
    const wanted = this.popupOnEntry;
    if (typeof wanted !== 'string') return wanted ?? this.title;
    const entry = this.childNamed(wanted);
    if (entry) return entry;
    const hint = didYouMean(
      wanted,
      this.children.map(({ name }) => name),
    );
    throw new InputError(`popupOnEntry of "${this.name}": no entry is named "${wanted}"${hint}`);
  }
}

/** XawSimpleMenuAddGlobalActions: adds `XawPositionSimpleMenu(menu)`. Making a menu does so too. */
export function addMenuActions(app: Application): void {
  if (app.actions.has('XawPositionSimpleMenu')) return;
  app.addActions({
    XawPositionSimpleMenu(widget, event, [name = '']) {
      const menu = findFromAncestors(widget, name);
      if (!(menu instanceof SimpleMenu)) return app.warn(`${widget.name}: no menu is named "${name}"`);
      const { rootX, rootY } = 'rootX' in event ? event : app.display.pointerEvent(0);
      menu.positionAt({ x: rootX, y: rootY });
    },
  });
}
