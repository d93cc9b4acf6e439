import type { Point, Rect } from '../support/geometry.js';
import {
  dimension,
  type Geometry,
  type GeometryAnswer,
  type GeometryRequest,
  geometryOf,
  negotiate,
  type Preference,
  position,
} from './geometry.js';
import { type Requested, XtObject } from './object.js';
import { type Resource, resource } from './resource.js';
import { booleanType, dimensionType, positionType } from './types/basic.js';
import { type Subclass, subclass } from './widget-class.js';

type RectResources = Record<keyof Geometry, Resource<number, number>> &
  Record<'sensitive' | 'ancestorSensitive', Resource<boolean, boolean>>;

const RectBase: Subclass<XtObject, RectResources, Record<never, never>> = subclass(XtObject, {
  name: 'Rect',
  description: "A rectangle in its parent's window.",
  resources: {
    x: resource(positionType, 'Position', 0, "The left edge of the border, in the parent's coordinates."),
    y: resource(positionType, 'Position', 0, "The top edge of the border, in the parent's coordinates."),
    width: resource(dimensionType, 'Width', 0, 'The width inside the border; 0 lets the widget choose.'),
    height: resource(dimensionType, 'Height', 0, 'The height inside the border; 0 lets the widget choose.'),
    borderWidth: resource(dimensionType, 'BorderWidth', 1, 'The width of the border.'),
    sensitive: resource(booleanType, 'Sensitive', true, 'Whether it takes input.', { look: true }),
    ancestorSensitive: resource(booleanType, 'Sensitive', true, 'Whether all its ancestors take input.', {
      defaultText: 'from the parent',
    }),
  },
});

/** An object with a place and a size, but no window of its own. */
export class RectObject extends RectBase {
  /** Whether its parent lays it out and shows it. */
  managed = false;

  override isRectObject(): this is RectObject {
    return true;
  }

  override get isSensitive(): boolean {
    return this.sensitive && this.ancestorSensitive;
  }

  /** The width with both borders. */
  get outerWidth(): number {
    return this.width + 2 * this.borderWidth;
  }

  get outerHeight(): number {
    return this.height + 2 * this.borderWidth;
  }

  /** Where it lies on the screen, with its border. */
  get screenRect(): Rect {
    const { x, y } = this.toScreen(-this.borderWidth, -this.borderWidth);
    return { x, y, width: this.outerWidth, height: this.outerHeight };
  }

  /** A point inside the border, in screen coordinates. */
  toScreen(x: number, y: number): Point {
    return (this.parent as RectObject).toScreen(x + this.x + this.borderWidth, y + this.y + this.borderWidth);
  }

  /** The same by adding up the widgets' positions, as XtTranslateCoords does. It overlooks a Viewport's scrollbars. */
  translateCoords(x: number, y: number): Point {
    if (this.isShell()) return this.toScreen(x, y);
    return (this.parent as RectObject).translateCoords(x + this.x + this.borderWidth, y + this.y + this.borderWidth);
  }

  override initialize(requested: Requested): void {
    super.initialize(requested);
    if (!requested.has('ancestorSensitive')) this.ancestorSensitive = this.parent?.isSensitive ?? true;
  }

  manage(): void {
    if (this.parent?.isComposite() && !this.isShell()) this.parent.manageChildren([this]);
  }

  unmanage(): void {
    if (this.parent?.isComposite() && !this.isShell()) this.parent.unmanageChildren([this]);
  }

  /** Sets `sensitive`, and tells the descendants, as XtSetSensitive does. */
  setSensitive(sensitive: boolean): void {
    if (this.sensitive === sensitive) return;
    this.setValues({ sensitive });
    if (this.ancestorSensitive) this.tellChildrenSensitivity();
  }

  private tellChildrenSensitivity(): void {
    if (!this.isComposite()) return;
    for (const child of this.children) {
      if (child.ancestorSensitive === this.isSensitive) continue;
      child.setValues({ ancestorSensitive: this.isSensitive });
      if (child.sensitive) child.tellChildrenSensitivity();
    }
  }

  /** Asks the parent for another geometry. A widget that is granted one lays itself out: `resized` is not called. */
  requestGeometry(request: GeometryRequest): GeometryAnswer {
    const answer = negotiate(this, request);
    return answer === 'done' ? 'yes' : answer;
  }

  /** Asks for a size, and takes a compromise if one is offered. Returns whether anything was granted. */
  requestSize(width: number, height: number): boolean {
    const answer = this.requestGeometry({ width, height });
    if (typeof answer === 'string') return answer === 'yes';
    return this.requestGeometry({ width: answer.width ?? width, height: answer.height ?? height }) === 'yes';
  }

  /** What the widget would like, as XtQueryGeometry tells it. What it does not care about stays as it is. */
  preferredGeometry(intended: GeometryRequest = {}): Geometry & Preference {
    return { ...geometryOf(this), ...this.queryGeometry(intended) };
  }

  /** For its parent: gives it a geometry, without asking. */
  configure(x: number, y: number, width: number, height: number, borderWidth: number): void {
    const before = geometryOf(this);
    this.x = position(x);
    this.y = position(y);
    this.width = dimension(width);
    this.height = dimension(height);
    this.borderWidth = dimension(borderWidth);
    this.showGeometry(before);
    if (this.width !== before.width || this.height !== before.height) this.resized();
  }

  moveTo(x: number, y: number): void {
    this.configure(x, y, this.width, this.height, this.borderWidth);
  }

  resizeTo(width: number, height: number, borderWidth = this.borderWidth): void {
    this.configure(this.x, this.y, width, height, borderWidth);
  }

  /** Clears it, so that an exposure draws it anew. */
  redraw(): void {
    this.clearInParent(this);
  }

  /** Brings the screen in line with geometry fields that were `before`. @internal */
  showGeometry(before: Geometry, _stacking?: GeometryRequest): void {
    const { x, y, width, height, borderWidth } = before;
    if (
      x === this.x &&
      y === this.y &&
      width === this.width &&
      height === this.height &&
      borderWidth === this.borderWidth
    )
      return;
    this.clearInParent(before);
    this.clearInParent(this);
  }

  private clearInParent({ x, y, width, height, borderWidth }: Geometry): void {
    const { window, beingDestroyed } = this.windowed;
    if (!window || beingDestroyed) return;
    this.display.clearArea(window, x, y, width + 2 * borderWidth, height + 2 * borderWidth, true);
  }

  // Methods for subclasses.

  /** Lays the widget out for the size that it now has. It must not ask for another. */
  resized(): void {}

  /** Its view of a geometry that the parent intends. */
  queryGeometry(_intended: GeometryRequest): Preference {
    return { answer: 'yes' };
  }

  /** What to ask for next when the parent refused a geometry from `set`, or offered a `compromise`. */
  considerCompromise(_request: GeometryRequest, compromise: GeometryRequest | undefined): GeometryRequest | undefined {
    return compromise;
  }
}
