import { EventMask, parseGeometry, type WindowAttributes, type XEvent } from '../client/index.js';
import type { Point } from '../support/geometry.js';
import { Composite } from './composite.js';
import { applyRequest, type GeometryRequest, geometryOf, type ManagerAnswer } from './geometry.js';
import type { Change, Description, Requested } from './object.js';
import type { RectObject } from './rect-object.js';
import { type ResourceType, resource } from './resource.js';
import { booleanType, callbacks, expected, functionType, nullable } from './types/basic.js';
import { subclass } from './widget-class.js';

/** Which other widgets still get input while a popup is up: all, earlier popups only, or none. */
export type GrabKind = 'none' | 'nonexclusive' | 'exclusive';

const geometryType: ResourceType<string, string> = {
  name: 'Geometry',
  form: 'text',
  convert(given) {
    if (typeof given === 'string' && parseGeometry(given)) return given;
    throw expected('a geometry such as "200x100+10-10"', given);
  },
};

/** A widget whose window is a child of the root. It holds one widget, and takes that widget's size. */
export class Shell extends subclass(Composite, {
  name: 'Shell',
  description: 'A top-level window around one widget.',
  resources: {
    allowShellResize: resource(booleanType, 'AllowShellResize', false, 'Whether it follows its child once realized.'),
    geometry: resource(nullable(geometryType), 'Geometry', null, 'Its size and place, as WxH+X+Y.'),
    overrideRedirect: resource(booleanType, 'OverrideRedirect', false, 'Whether window managers leave it alone.'),
    saveUnder: resource(booleanType, 'SaveUnder', false, 'Whether the server is asked to keep what it covers.'),
    createPopupChildProc: resource(
      functionType<(shell: Composite) => void>(),
      'CreatePopupChildProc',
      null,
      'Called at each popup, before the shell is realized.',
    ),
    popupCallback: callbacks<GrabKind>('Called before it pops up.'),
    popdownCallback: callbacks<GrabKind>('Called after it pops down.'),
  },
}) {
  poppedUp = false;
  /** How it was last popped up. */
  grabKind: GrabKind = 'none';
  /** Who chose its position, as a window manager is told. */
  protected placedBy: 'user' | 'program' | undefined;
  protected sizedByUser = false;
  private geometryParsed = false;
  private reparented = false;

  override isShell(): this is Shell {
    return true;
  }

  override toScreen(x: number, y: number): Point {
    if (this.window) return super.toScreen(x, y);
    return { x: x + this.x + this.borderWidth, y: y + this.y + this.borderWidth };
  }

  override describe(): Description {
    return { ...super.describe(), floats: this.parent !== undefined };
  }

  override initialize(requested: Requested): void {
    super.initialize(requested);
    if (!requested.has('ancestorSensitive')) this.ancestorSensitive = this.parent?.ancestorSensitive ?? true;
    if (requested.has('x') && requested.has('y')) this.placedBy = 'program';
    this.addEventHandler(EventMask.StructureNotify, (event) => this.followWindow(event));
  }

  override changed(change: Change<this>): boolean {
    if (change.differs('overrideRedirect', 'saveUnder')) {
      this.changeWindow({ overrideRedirect: this.overrideRedirect, saveUnder: this.saveUnder });
    }
    return super.changed(change);
  }

  /** Shows it on top of all other windows. */
  popup(grabKind: GrabKind = 'none'): void {
    this.show(grabKind, false);
  }

  /** Pops it up with an exclusive grab, and sends it the button and key events of the whole application too. */
  popupSpringLoaded(): void {
    this.show('exclusive', true);
  }

  private show(grabKind: GrabKind, springLoaded: boolean): void {
    if (!this.poppedUp) {
      this.callCallbacks(this.popupCallback, grabKind);
      this.createPopupChildProc?.(this);
      this.realize();
      this.poppedUp = true;
      this.grabKind = grabKind;
      if (grabKind !== 'none') this.app.grabs.add(this, grabKind === 'exclusive', springLoaded);
    }
    this.display.raiseWindow(this.window);
    this.map();
  }

  popdown(): void {
    if (!this.poppedUp) return;
    this.unmap();
    if (this.grabKind !== 'none') this.app.grabs.remove(this);
    this.poppedUp = false;
    this.callCallbacks(this.popdownCallback, this.grabKind);
  }

  private followWindow(event: XEvent): void {
    if (event.type === 'ReparentNotify') this.reparented = event.parent !== this.display.root;
    if (event.type !== 'ConfigureNotify') return;
    const resized =
      event.width !== this.width || event.height !== this.height || event.borderWidth !== this.borderWidth;
    const { x, y } = this.reparented && !event.sent ? this : event;
    applyRequest(this, { ...geometryOf(event), x, y });
    if (resized) this.resized();
  }

  protected get child(): RectObject | undefined {
    return this.children.find((child) => child.managed);
  }

  override resized(): void {
    this.child?.resizeTo(this.width, this.height);
  }

  override changeManaged(): void {
    const { child } = this;
    if (!this.window) {
      this.width ||= child?.width ?? 0;
      this.height ||= child?.height ?? 0;
      this.applyGeometry();
    }
    child?.configure(0, 0, this.width, this.height, 0);
  }

  private applyGeometry(): void {
    const wanted = this.geometry && !this.geometryParsed ? parseGeometry(this.geometry) : undefined;
    this.geometryParsed = true;
    if (!wanted) return;
    const { width, height, x, y, fromRight, fromBottom } = wanted;
    if (width !== undefined) this.width = this.pixelsFor('width', width);
    if (height !== undefined) this.height = this.pixelsFor('height', height);
    if (x !== undefined) this.x = fromRight ? this.display.width + x - this.outerWidth : x;
    if (y !== undefined) this.y = fromBottom ? this.display.height + y - this.outerHeight : y;
    if (x !== undefined || y !== undefined) this.placedBy = 'user';
    this.sizedByUser = width !== undefined || height !== undefined;
  }

  /** The size that a number in `geometry` stands for. */
  protected pixelsFor(_side: 'width' | 'height', units: number): number {
    return units;
  }

  /** It takes its child's background, so that nothing flashes before the child is drawn. */
  protected override createWindow(attributes: WindowAttributes): void {
    this.applyGeometry();
    const { child, overrideRedirect, saveUnder } = this;
    if (child?.isWidget() && !this.backgroundPixmap) {
      this.backgroundPixmap = child.backgroundPixmap;
      if (!child.backgroundPixmap) this.background = child.background;
    }
    const { backgroundPixel: _replaced, ...rest } = attributes;
    super.createWindow({ ...rest, ...this.backgroundAttributes(), overrideRedirect, saveUnder });
  }

  /** As in Xt, it carries out even a request that only asks. */
  override manageGeometry(child: RectObject, request: GeometryRequest): ManagerAnswer {
    if ((this.window && !this.allowShellResize) || request.x !== undefined || request.y !== undefined) return 'no';
    const { width, height, borderWidth } = request;
    if (this.requestGeometry({ width, height, borderWidth }) !== 'yes') return 'no';
    applyRequest(child, { width: this.width, height: this.height });
    if (borderWidth !== undefined) applyRequest(child, { x: -borderWidth, y: -borderWidth });
    return 'yes';
  }

  /** A shell gets what it asks for. If a window manager decides otherwise, its ConfigureNotify says so. @internal */
  manageOwnGeometry(request: GeometryRequest): ManagerAnswer {
    if (request.queryOnly) return 'yes';
    const before = geometryOf(this);
    applyRequest(this, request);
    if (this.x !== before.x || this.y !== before.y) this.placedBy = 'program';
    return 'yes';
  }

  /** Whether it follows the notices of its own changes, and so goes through its former sizes again as it reads them. */
  protected get readsOwnNotices(): boolean {
    return false;
  }

  /** @internal */
  override showGeometry(...change: Parameters<Composite['showGeometry']>): void {
    const queued = this.display.pending;
    super.showGeometry(...change);
    if (this.readsOwnNotices) return;
    // Our own notice would be stale by the time that it was read, if another request followed.
    this.display.dropEvents(queued, (event) => event.type === 'ConfigureNotify' && event.window === this.window);
  }
}

export class OverrideShell extends subclass(Shell, {
  name: 'OverrideShell',
  description: 'A shell that window managers leave alone, as for a menu.',
  defaults: { overrideRedirect: true, saveUnder: true },
}) {}
