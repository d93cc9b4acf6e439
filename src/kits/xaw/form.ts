import type { Region } from '../../client/index.js';
import type { Point, Rect, Size } from '../../support/geometry.js';
import { Constraint } from '../../xt/composite.js';
import type { Core } from '../../xt/core.js';
import {
  applyRequest,
  GEOMETRY_FIELDS,
  type GeometryRequest,
  geometryOf,
  type ManagerAnswer,
  type Preference,
  preferSize,
} from '../../xt/geometry.js';
import type { Change, Requested, XtObject } from '../../xt/object.js';
import type { RectObject } from '../../xt/rect-object.js';
import { type Resource, resource } from '../../xt/resource.js';
import { booleanType, enumType, intType } from '../../xt/types/basic.js';
import { siblingType } from '../../xt/types/widget.js';
import { type Actions, subclass } from '../../xt/widget-class.js';
import { DISPLAY_LIST, decorate } from './display-list.js';
import { VALUE_ACTIONS } from './value-actions.js';

const EDGES = ['chainTop', 'chainBottom', 'chainLeft', 'chainRight', 'rubber'] as const;

export type Edge = (typeof EDGES)[number];

const edgeType = enumType(
  'EdgeType',
  EDGES,
  Object.fromEntries(
    EDGES.flatMap((word) => [
      [`Xt${word}`, word],
      [`Xaw${word}`, word],
    ]),
  ),
);

function edge(side: string): Resource<Edge, Edge> {
  return resource(edgeType, 'Edge', 'rubber', `What its ${side} edge keeps to when the Form is resized.`);
}

const BY_DEFAULT = { defaultText: "the Form's defaultDistance" };

export class Form extends subclass(Constraint, {
  name: 'Form',
  description: 'Places each child relative to others, and moves their edges with its own.',
  resources: {
    displayList: DISPLAY_LIST,
    defaultDistance: resource(intType, 'Thickness', 4, 'The space around children that name none.'),
  },
  constraints: {
    fromHoriz: resource(siblingType, 'Widget', null, 'The sibling that it lies to the right of.'),
    fromVert: resource(siblingType, 'Widget', null, 'The sibling that it lies below.'),
    horizDistance: resource(intType, 'Thickness', 0, 'The space to its left.', BY_DEFAULT),
    vertDistance: resource(intType, 'Thickness', 0, 'The space above it.', BY_DEFAULT),
    left: edge('left'),
    right: edge('right'),
    top: edge('top'),
    bottom: edge('bottom'),
    resizable: resource(booleanType, 'Boolean', false, 'Whether it may ask for another size.'),
  },
  compress: { motion: true, enterLeave: true },
}) {
  static readonly actions: Actions<Core> = VALUE_ACTIONS;

  /** The size that holds the children, as of the last layout. */
  protected preferred: Size = { width: 0, height: 0 };
  /** The places of the last layout. */
  private places = new Map<XtObject, Point>();
  /** What a resize scales from: its own size, and each child's rectangle. */
  protected baseSize: Size = { width: 0, height: 0 };
  protected readonly baseRects = new Map<XtObject, Rect>();
  private isFrozen = false;
  /** A resize that answers its own request must not scale the children. */
  private isAsking = false;
  private needsLayout = false;

  protected override initializeConstraints(child: RectObject, requested: Requested): void {
    const own = this.constraintsOf(child);
    if (!requested.has('horizDistance')) own.horizDistance = this.defaultDistance;
    if (!requested.has('vertDistance')) own.vertDistance = this.defaultDistance;
    this.baseRects.set(child, geometryOf(child));
  }

  protected override deleteChild(child: RectObject): void {
    super.deleteChild(child);
    this.baseRects.delete(child);
  }

  override constraintsChanged(child: RectObject, change: Change): boolean {
    if (!change.differs('top', 'bottom', 'left', 'right', 'fromHoriz', 'fromVert', 'horizDistance', 'vertDistance')) {
      return false;
    }
    // A geometry request that is about to follow brings its own layout.
    if (change.differs(...GEOMETRY_FIELDS)) this.needsLayout = true;
    else if (child.managed && this.window) this.layOut(true);
    return false;
  }

  override expose(area: Region): void {
    decorate(this, area);
  }

  override changeManaged(): void {
    this.layOut(true);
    this.rebase();
  }

  /** Takes the present geometry as what later resizes scale from, after a layout or after one child has resized itself. */
  protected rebase(_resized?: RectObject): void {
    this.baseSize = { width: this.width, height: this.height };
    for (const child of this.managedChildren) this.baseRects.set(child, geometryOf(child));
  }

  /** XawFormDoLayout: with `false`, children stay where they are until it is called with `true`. */
  doLayout(enabled: boolean): void {
    this.isFrozen = !enabled;
    if (enabled && this.window) this.moveChildren();
  }

  /** Works out the places and the preferred size. */
  private plan(): void {
    const places = new Map<XtObject, Point>();
    let [right, bottom] = [1, 1];
    for (const child of this.managedChildren) {
      const { x, y } = this.placeOf(child, places);
      right = Math.max(right, x + child.outerWidth);
      bottom = Math.max(bottom, y + child.outerHeight);
    }
    this.places = places;
    this.preferred = { width: right + this.defaultDistance, height: bottom + this.defaultDistance };
    this.needsLayout = false;
  }

  private placeOf(child: XtObject, places: Map<XtObject, Point>): Point {
    const known = places.get(child);
    if (known) return known;
    const { fromHoriz, fromVert, horizDistance, vertDistance } = this.constraintsOf(child);
    // Entered before its references are followed, so that a loop among them ends here.
    const place = { x: horizDistance, y: vertDistance };
    places.set(child, place);
    if (this.isReference(fromHoriz)) place.x += this.placeOf(fromHoriz, places).x + fromHoriz.outerWidth;
    if (this.isReference(fromVert)) place.y += this.placeOf(fromVert, places).y + fromVert.outerHeight;
    return place;
  }

  private isReference(widget: XtObject | null): widget is RectObject {
    return widget !== null && this.baseRects.has(widget);
  }

  /** Asks for the size that the children need, and moves them if they fit or if `force` says so. */
  protected layOut(force: boolean): boolean {
    this.plan();
    const { width, height } = this.preferred;
    const isGranted = this.askFor(this.preferred);
    const fits = force || isGranted || (this.width >= width && this.height >= height);
    if (fits && !this.isFrozen) this.moveChildren();
    return fits;
  }

  protected askFor({ width, height }: Size): boolean {
    this.isAsking = true;
    const answer = this.requestGeometry({ width, height });
    if (typeof answer === 'object') this.requestGeometry(answer);
    this.isAsking = false;
    return answer === 'yes';
  }

  /** Where an edge goes when the form goes from one length to another. */
  private follow(place: number, from: number, to: number, attachment: Edge): number {
    if (attachment === 'rubber') return from > 0 ? this.stretch(place, from, to) : place;
    return attachment === 'chainBottom' || attachment === 'chainRight' ? place + to - from : place;
  }

  protected stretch(place: number, from: number, to: number): number {
    return Math.trunc(place * (to / from));
  }

  private moveChildren(): void {
    const { width, height } = this.baseSize;
    for (const child of this.managedChildren) {
      const { x, y } = this.places.get(child) ?? child;
      const { left, top } = this.constraintsOf(child);
      if (width && height)
        child.moveTo(this.follow(x, width, this.width, left), this.follow(y, height, this.height, top));
      else child.moveTo(x, y);
    }
  }

  override resized(): void {
    const hides = this.window !== 0 && this.managed && this.mappedWhenManaged;
    if (hides) this.unmap();
    this.scaleChildren();
    if (hides) this.map();
  }

  protected scaleChildren(): void {
    if (this.isAsking) return;
    for (const child of this.managedChildren) {
      const { x, y, width, height } = this.scaledRect(child, this.baseRects.get(child) ?? child);
      child.configure(x, y, Math.max(1, width), Math.max(1, height), child.borderWidth);
    }
  }

  /** What a child's rectangle in a form of `baseSize` becomes in this one. Its size may be 0 or less. */
  protected scaledRect(child: RectObject, base: Rect): Rect {
    const { left, right, top, bottom } = this.constraintsOf(child);
    const across = (place: number, edge: Edge): number => this.follow(place, this.baseSize.width, this.width, edge);
    const down = (place: number, edge: Edge): number => this.follow(place, this.baseSize.height, this.height, edge);
    const borders = 2 * child.borderWidth;
    const [x, y] = [across(base.x, left), down(base.y, top)];
    const width = across(base.x + base.width + borders, right) - x - borders;
    return { x, y, width, height: down(base.y + base.height + borders, bottom) - y - borders };
  }

  override manageGeometry(child: RectObject, request: GeometryRequest): ManagerAnswer {
    const { x, y, borderWidth, stackMode, width = child.width, height = child.height, queryOnly } = request;
    const asksOnlyForSize = [x, y, borderWidth, stackMode].every((field) => field === undefined);
    const before = { width: child.width, height: child.height };
    const isSame = width === before.width && height === before.height;
    if (!asksOnlyForSize || isSame || !this.constraintsOf(child).resizable) {
      if (this.needsLayout) this.layOut(true);
      return 'no';
    }
    applyRequest(child, { width, height });
    const granted = queryOnly ? this.wouldFit() : this.layOut(false);
    if (queryOnly || !granted) applyRequest(child, before);
    else this.rebase(child);
    return granted ? 'yes' : 'no';
  }

  private wouldFit(): boolean {
    this.plan();
    const answer = this.requestGeometry({ ...this.preferred, queryOnly: true });
    const { width = this.width, height = this.height } = typeof answer === 'object' ? answer : this;
    return answer === 'yes' || (width >= this.preferred.width && height >= this.preferred.height);
  }

  override queryGeometry(intended: GeometryRequest): Preference {
    return preferSize(this, intended, this.preferred);
  }
}
