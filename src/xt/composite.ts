import { Core } from './core.js';
import type { GeometryRequest, ManagerAnswer } from './geometry.js';
import type { Change, Requested, XtObject } from './object.js';
import type { RectObject } from './rect-object.js';
import { resource } from './resource.js';
import { functionType } from './types/basic.js';
import { subclass } from './widget-class.js';

/** A widget that holds others and decides their geometry. */
export class Composite extends subclass(Core, {
  name: 'Composite',
  description: 'A window that holds other widgets where they ask to be.',
  resources: {
    insertPosition: resource(
      functionType<(child: RectObject) => number>(),
      'InsertPosition',
      null,
      'Says how many children come before a new one.',
    ),
  },
}) {
  override isComposite(): this is Composite {
    return true;
  }

  get managedChildren(): RectObject[] {
    return this.children.filter((child) => child.managed);
  }

  /** A child's values for this class's constraint resources. */
  constraintsOf(child: XtObject): this['constraintValues'] {
    return child.constraints as this['constraintValues'];
  }

  /** Manages several children with one new layout. */
  manageChildren(children: readonly RectObject[]): void {
    if (this.beingDestroyed) return;
    const fresh = children.filter((child) => !child.managed && !child.beingDestroyed);
    for (const child of fresh) child.managed = true;
    if (fresh.length === 0 || !this.window) return;
    this.changeManaged();
    for (const child of fresh) {
      if (!child.isWidget()) child.redraw();
      else {
        child.realize();
        if (child.mappedWhenManaged) child.map();
      }
    }
  }

  unmanageChildren(children: readonly RectObject[]): void {
    if (this.beingDestroyed) return;
    const leaving = children.filter((child) => child.managed);
    for (const child of leaving) {
      child.managed = false;
      if (!child.isWidget()) child.redraw();
      else if (child.mappedWhenManaged) child.unmap();
    }
    if (leaving.length > 0 && this.window) this.changeManaged();
  }

  /** @internal */
  override adopt(child: XtObject, requested: Requested): void {
    if (child.isRectObject() && !child.isShell()) this.initializeConstraints(child, requested);
    super.adopt(child, requested);
  }

  /** @internal */
  override settleLayout(): void {
    for (const child of this.children.toReversed()) if (child.isWidget()) child.settleLayout();
    if (this.children.some((child) => child.managed)) this.changeManaged();
  }

  /** The last child's window is made first, which leaves the first child on top. @internal */
  override realizeTree(): void {
    if (this.window) return;
    super.realizeTree();
    const widgets = this.children.filter((child) => child.isWidget());
    for (const child of widgets.toReversed()) child.realizeTree();
    const shown = widgets.filter((child) => child.managed && child.mappedWhenManaged);
    const allShow = shown.length === widgets.length && shown.every((child) => this.windowFor(child) === this.window);
    if (allShow) this.display.mapSubwindows(this.window);
    else for (const child of shown) child.map();
  }

  // Methods for subclasses.

  protected override insertChild(child: RectObject): void {
    this.children.splice(this.insertPosition?.(child) ?? this.children.length, 0, child);
  }

  /** Why it cannot hold a child that is about to be made, if it cannot. */
  refuseChild(child: RectObject): string | undefined {
    return child.isWidget() ? undefined : 'it takes only widgets that have a window';
  }

  /** Lays out the managed children, when their set has changed or the widget is about to be realized. */
  changeManaged(): void {}

  /** Answers a managed child's request. To grant one, store the geometry in the child and return `yes`. */
  manageGeometry(_child: RectObject, _request: GeometryRequest): ManagerAnswer {
    return 'no';
  }

  /** Runs after a new child's own `initialize`, before it is among `children`. */
  protected initializeConstraints(_child: RectObject, _requested: Requested): void {}

  /** Runs after a child's own `changed`. Returns whether to redraw the child. */
  constraintsChanged(_child: RectObject, _change: Change): boolean {
    return false;
  }
}

/** A composite that adds resources to its children. Any composite may do so here; the class is kept for its name. */
export class Constraint extends subclass(Composite, { name: 'Constraint' }) {}
