import { RasterOp, SubwindowMode, type WindowAttributes } from '../../client/index.js';
import { orientationType } from '../../xmu/converters.js';
import { Constraint } from '../../xt/composite.js';
import type { GeometryRequest, ManagerAnswer } from '../../xt/geometry.js';
import type { Change } from '../../xt/object.js';
import type { RectObject } from '../../xt/rect-object.js';
import { type Resource, resource } from '../../xt/resource.js';
import { booleanType, dimensionType, intType, positionType } from '../../xt/types/basic.js';
import { type CursorValue, cursorType, pixelType } from '../../xt/types/display.js';
import { translationsType } from '../../xt/types/widget.js';
import { subclass } from '../../xt/widget-class.js';
import { Form } from './form.js';
import { Grip, type GripCall } from './grip.js';
import { PaneDrag } from './pane-drag.js';
import { type Adjusted, type PaneSize, PaneSizer, withinLimits } from './pane-sizes.js';
import { Porthole } from './porthole.js';
import { Viewport } from './viewport.js';

interface Pane extends PaneSize {
  readonly widget: RectObject;
  grip: Grip | undefined;
  /** Where the line that follows a drag was last drawn. */
  trackedAt?: number;
}

const GRIP_TRANSLATIONS = `<Btn1Down>: GripAction(Start,UpLeftPane)
<Btn2Down>: GripAction(Start,ThisBorderOnly)
<Btn3Down>: GripAction(Start,LowRightPane)
<Btn1Motion>: GripAction(Move,UpLeft)
<Btn2Motion>: GripAction(Move,ThisBorder)
<Btn3Motion>: GripAction(Move,LowRight)
Any<BtnUp>: GripAction(Commit)`;

function cursor(name: string | null, when: string): Resource<CursorValue, CursorValue> {
  return resource(cursorType, 'Cursor', name, `The pointer's shape ${when}.`);
}

/** Whether a Form is given another size before it has a window, by a shell or an opening that has a size of its own. */
function isScaledAtOnce({ parent }: Form): boolean {
  if (!parent?.isWidget() || parent.window) return false;
  if (parent.isShell()) return parent.width + parent.height > 0 || /^=?\d/.test(parent.geometry ?? '');
  if (parent instanceof Viewport || parent instanceof Porthole) return parent.width + parent.height > 0;
  return parent instanceof Form && isScaledAtOnce(parent);
}

export class Paned extends subclass(Constraint, {
  name: 'Paned',
  description: 'Stacks its children as panes, with grips named `grip` by which the user resizes them.',
  resources: {
    orientation: resource(orientationType, 'Orientation', 'vertical', 'The direction in which the panes are stacked.'),
    internalBorderColor: resource(pixelType, 'BorderColor', 'XtDefaultForeground', 'The colour between panes.'),
    internalBorderWidth: resource(dimensionType, 'BorderWidth', 1, 'The space between panes.'),
    gripIndent: resource(positionType, 'GripIndent', 10, 'The distance of the grips from the right or bottom edge.'),
    refigureMode: resource(booleanType, 'Boolean', true, 'Whether it lays its panes out at all.'),
    gripTranslations: resource(translationsType, 'Translations', GRIP_TRANSLATIONS, 'The translations of its grips.', {
      defaultText: 'button 1 resizes the pane before a grip, 3 the one after it, and 2 both',
    }),
    cursor: cursor(null, 'over it'),
    gripCursor: cursor(null, 'over a grip, in place of the next two'),
    verticalGripCursor: cursor('sb_v_double_arrow', 'over a grip of a vertical Paned'),
    horizontalGripCursor: cursor('sb_h_double_arrow', 'over a grip of a horizontal Paned'),
    betweenCursor: cursor(null, 'while a border is dragged, in place of the next two'),
    verticalBetweenCursor: cursor('sb_left_arrow', 'while a border of a vertical Paned is dragged'),
    horizontalBetweenCursor: cursor('sb_up_arrow', 'while a border of a horizontal Paned is dragged'),
    upperCursor: cursor('sb_up_arrow', 'while the pane above a grip is resized'),
    lowerCursor: cursor('sb_down_arrow', 'while the pane below a grip is resized'),
    leftCursor: cursor('sb_left_arrow', 'while the pane left of a grip is resized'),
    rightCursor: cursor('sb_right_arrow', 'while the pane right of a grip is resized'),
  },
  constraints: {
    min: resource(dimensionType, 'Min', 0, 'Its least size.', { defaultText: "the grip's size" }),
    max: resource(dimensionType, 'Max', 65535, 'Its greatest size.'),
    preferredPaneSize: resource(
      dimensionType,
      'PreferredPaneSize',
      0,
      'The size that it starts with; with 0 it is asked.',
    ),
    allowResize: resource(booleanType, 'Boolean', false, 'Whether it may ask for another size.'),
    resizeToPreferred: resource(
      booleanType,
      'Boolean',
      false,
      'Whether it returns to its preferred size when the Paned is resized.',
    ),
    skipAdjust: resource(booleanType, 'Boolean', false, 'Whether it is the last to give way.'),
    showGrip: resource(booleanType, 'ShowGrip', true, 'Whether it has a grip on its far edge.'),
    position: resource(intType, 'Position', 0, 'Its place among the panes, from 0.', { access: 'read' }),
  },
  compress: { motion: true, enterLeave: true },
}) {
  private readonly paneOf = new Map<RectObject, Pane>();
  /** The managed ones, in order. */
  private panes: Pane[] = [];
  private readonly sizer = new PaneSizer();
  private drag: PaneDrag | undefined;
  /** Every pane takes its preferred size at the next layout. */
  private startsAfresh = true;
  private isManagingGrips = false;

  /** XawPanedGetNumSub. */
  get paneCount(): number {
    return this.panes.length;
  }

  private get isVertical(): boolean {
    return this.orientation === 'vertical';
  }

  private get along(): 'width' | 'height' {
    return this.isVertical ? 'height' : 'width';
  }

  private get across(): 'width' | 'height' {
    return this.isVertical ? 'width' : 'height';
  }

  override changed(change: Change<this>): boolean {
    const redraw = super.changed(change);
    if (change.differs('cursor')) this.changeWindow({ cursor: this.app.cursorId(this.cursor) });
    if (change.differs('orientation', 'gripCursor', 'verticalGripCursor', 'horizontalGripCursor')) {
      for (const { grip } of this.paneOf.values()) grip?.set({ cursor: this.idleGripCursor });
    }
    if (change.differs('orientation')) {
      this.startsAfresh = true;
      this.changeManaged();
      this.startsAfresh = !this.window;
    } else if (change.differs('internalBorderWidth')) {
      this.askForLength(this[this.across]);
      this.refigure();
    } else if (change.differs('refigureMode')) this.refigure();
    else if (change.differs('gripIndent') && this.window) this.placePanes();
    return redraw || change.differs('orientation', 'internalBorderWidth', 'internalBorderColor', 'gripIndent');
  }

  private get idleGripCursor(): CursorValue {
    return this.gripCursor ?? (this.isVertical ? this.verticalGripCursor : this.horizontalGripCursor);
  }

  protected override insertChild(child: RectObject): void {
    super.insertChild(child);
    if (child instanceof Grip) return;
    const limits = this.constraintsOf(child);
    const pane: Pane = { widget: child, limits, size: 0, wanted: 0, displaced: false, offset: 0, grip: undefined };
    this.paneOf.set(child, pane);
    if (limits.showGrip) this.addGrip(pane);
    limits.min ||= pane.grip?.[this.along] ?? 1;
  }

  protected override deleteChild(child: RectObject): void {
    this.paneOf.get(child)?.grip?.destroy();
    this.paneOf.delete(child);
    super.deleteChild(child);
  }

  private addGrip(pane: Pane): void {
    const values = { translations: this.gripTranslations, cursor: this.idleGripCursor };
    pane.grip = this.app.create(this.app.partClass(Grip), 'grip', this, values);
    pane.grip.addCallback('callback', (grip, call) => this.followGrip(pane, grip, call));
  }

  override constraintsChanged(child: RectObject, change: Change): boolean {
    const pane = this.paneOf.get(child);
    if (!pane) return false;
    if (change.differs('showGrip')) {
      const old = pane.grip;
      pane.grip = undefined;
      old?.destroy();
      if (this.constraintsOf(child).showGrip) this.addGrip(pane);
    }
    if (change.differs('showGrip') && child.managed) pane.grip?.manage();
    if (change.differs('min', 'max')) this.refigure();
    return false;
  }

  /** The last grip is hidden, even if a pane without one follows it. */
  private manageGrips(): void {
    const last = this.children.findLast((child) => child.managed && this.paneOf.get(child)?.grip);
    const grips = (shown: boolean): Grip[] =>
      [...this.paneOf.values()].flatMap(({ widget, grip }) =>
        grip && shown === (widget.managed && widget !== last) ? [grip] : [],
      );
    this.isManagingGrips = true;
    this.manageChildren(grips(true));
    this.unmanageChildren(grips(false));
    this.isManagingGrips = false;
  }

  /** Each managed pane changes places with the first child that is none, which decides what the name `grip` finds. */
  private movePanesFirst(): void {
    const { children } = this;
    let next = 0;
    for (const [index, child] of children.entries()) {
      if (!child.managed || !this.paneOf.has(child)) continue;
      [children[index], children[next]] = [children[next], child];
      next++;
    }
  }

  override changeManaged(): void {
    if (this.isManagingGrips) return;
    const breadth = this[this.across] || this.preferredBreadth;
    this.manageGrips();
    this.movePanesFirst();
    this.panes = this.managedChildren.flatMap((child) => this.paneOf.get(child) ?? []);
    for (const [index, { widget }] of this.panes.entries()) this.constraintsOf(widget).position = index;
    this.takePreferredSizes(breadth);
    if (this[this.along] === 0 || this.lacksBreadth) this.askForLength(breadth);
    this.refigure();
  }

  private get preferredBreadth(): number {
    return this.managedChildren.reduce((most, child) => Math.max(most, child[this.across]), 1);
  }

  /** Given only a length, the real widget asks for nothing, and fails unless its parent sizes it. There we do ask. */
  private get lacksBreadth(): boolean {
    const { parent, across } = this;
    if (this[across] > 0) return false;
    if (parent instanceof Viewport || parent instanceof Porthole) return parent[across] === 0;
    if (parent instanceof Form) return !isScaledAtOnce(parent);
    if (!(parent instanceof Paned)) return true;
    return parent[across] === 0 && !parent.hasPaneWith(across);
  }

  private hasPaneWith(side: 'width' | 'height'): boolean {
    return [...this.paneOf.keys()].some((pane) => pane.managed && pane[side] > 0);
  }

  protected override createWindow(attributes: WindowAttributes): void {
    // A Form that was expected to scale it may have kept its size.
    this[this.across] ||= this.preferredBreadth;
    super.createWindow({ ...attributes, cursor: this.app.cursorId(this.cursor) });
    for (const { widget, grip } of this.panes) {
      widget.windowed.realize();
      grip?.realize();
    }
    this.refigure();
    this.startsAfresh = false;
  }

  override resized(): void {
    this.takePreferredSizes(this[this.across]);
    this.refigure();
  }

  private takePreferredSizes(breadth: number): void {
    for (const pane of this.panes) {
      const { preferredPaneSize, resizeToPreferred } = this.constraintsOf(pane.widget);
      if (!this.startsAfresh && pane.size !== 0 && !resizeToPreferred) continue;
      const preference = preferredPaneSize ? undefined : pane.widget.preferredGeometry({ [this.across]: breadth });
      pane.wanted = preferredPaneSize || (preference?.answer === 'almost' ? preference : pane.widget)[this.along];
      pane.size = pane.wanted;
    }
  }

  /** The size that holds the panes as they are. */
  private neededSize(breadth: number): GeometryRequest {
    const gap = this.internalBorderWidth;
    const length = this.panes.reduce((sum, pane) => sum + withinLimits(pane, pane.size) + gap, -gap);
    return { [this.along]: Math.min(Math.max(1, length), 65535), [this.across]: breadth };
  }

  private askForLength(breadth: number): void {
    const request = this.neededSize(breadth);
    if (this[this.across] === 0) request[this.along] = this[this.along] || request[this.along];
    const answer = this.requestGeometry(request);
    if (typeof answer === 'object') this.requestGeometry(answer);
  }

  private fit(length: number, adjusted: Adjusted, index?: number): void {
    if (this.refigureMode) this.sizer.fit(this.panes, length, this.internalBorderWidth, adjusted, index);
  }

  private refigure(): void {
    if (!this.window || !this.refigureMode) return;
    this.fit(this[this.along], 'any');
    this.placePanes();
  }

  private placePanes(): void {
    const { isVertical } = this;
    for (const { widget, grip, offset, size } of this.panes) {
      widget.moveTo(isVertical ? 0 : offset, isVertical ? offset : 0);
      widget.resizeTo(isVertical ? this.width : size, isVertical ? size : this.height, 0);
      if (!grip) continue;
      const side = this[this.across] - this.gripIndent - grip[this.across] - 2 * grip.borderWidth;
      const end = offset + size - (grip[this.along] >> 1) - grip.borderWidth + (this.internalBorderWidth >> 1);
      grip.moveTo(isVertical ? side : end, isVertical ? end : side);
      if (grip.window) this.display.raiseWindow(grip.window);
    }
    this.sizer.commit();
  }

  override manageGeometry(child: RectObject, request: GeometryRequest): ManagerAnswer {
    const { along, across } = this;
    const pane = this.paneOf.get(child);
    const size = request[along];
    const asksForMore =
      request.queryOnly ||
      [request.x, request.y, request.borderWidth, request.stackMode].some((field) => field !== undefined);
    if (!pane || !this.constraintsOf(child).allowResize || asksForMore || size === undefined || size === child[along])
      return 'no';
    const before = { size: pane.size, wanted: pane.wanted };
    pane.size = pane.wanted = size;
    const needed = this.neededSize(this[across]);
    const length = this[along];
    const answer = this.requestGeometry({ ...needed, queryOnly: true });
    // Box and Tree carry out even a request that only asks.
    this[along] = length;
    const offered = answer === 'no' || needed[along] === this[along] ? {} : answer === 'yes' ? needed : answer;
    this.fit(offered[along] ?? this[along], 'any');
    const reply = { [along]: pane.size, [across]: offered[across] ?? this[across] };
    if (pane.size !== size || reply[across] !== (request[across] ?? child[across])) {
      Object.assign(pane, before);
      this.fit(this[along], 'any');
      return reply;
    }
    this.askForLength(this[across]);
    // A Viewport may refuse what it has just offered.
    this.fit(this[along], 'any');
    this.placePanes();
    return 'done';
  }

  override expose(): void {
    this.drawBorders(this.internalBorderColor);
  }

  /** Fills the gap that ends at `offset`. */
  private fillGap(gc: number, offset: number): void {
    const gap = this.internalBorderWidth;
    if (this.isVertical) this.display.fillRectangle(this.window, gc, 0, offset - gap, this.width, gap);
    else this.display.fillRectangle(this.window, gc, offset - gap, 0, gap, this.height);
  }

  private drawBorders(foreground: number): void {
    const gc = this.gc({ foreground });
    for (const { widget } of this.panes) this.fillGap(gc, this.isVertical ? widget.y : widget.x);
  }

  /** Whether the lines of a drag show before the pointer has moved. */
  protected get tracksFromPress(): boolean {
    return true;
  }

  /** Moves the inverted lines that show where the borders would go, or takes them away. */
  private track(shows: boolean): void {
    const planeMask = (this.internalBorderColor ^ this.background) >>> 0;
    const gc = this.gc({ function: RasterOp.Invert, planeMask, subwindowMode: SubwindowMode.IncludeInferiors });
    for (const pane of this.panes) {
      const offset = shows ? pane.offset : undefined;
      if (shows && offset === pane.trackedAt) continue;
      // A line that was never drawn is inverted all the same, and so stays on the grips.
      for (const line of shows ? [pane.trackedAt, offset] : [pane.trackedAt ?? pane.offset])
        if (line !== undefined) this.fillGap(gc, line);
      pane.trackedAt = offset;
    }
  }

  private followGrip(pane: Pane, grip: Grip, { event, params: [step = '', direction = ''] }: GripCall): void {
    const place = 'rootX' in event ? (this.isVertical ? event.rootY : event.rootX) : 0;
    const adjusted = /^u/i.test(direction) ? 'before' : /^t/i.test(direction) ? 'border' : 'after';
    const index = this.panes.indexOf(pane);
    if (/^s/i.test(step)) {
      this.drag = new PaneDrag(place, adjusted, pane, this.panes[index + 1]);
      grip.changeWindow({ cursor: this.app.cursorId(this.dragCursor(adjusted)) });
      this.drawBorders(this.background);
      if (this.tracksFromPress) this.track(true);
    } else if (/^m/i.test(step)) this.dragTo(place, adjusted, index);
    else if (/^c/i.test(step)) this.endDrag(grip);
    else this.app.warn(`${this.name}: GripAction takes Start, Move or Commit, not "${step}"`);
  }

  private dragCursor(adjusted: Adjusted): CursorValue {
    if (adjusted === 'before') return this.isVertical ? this.upperCursor : this.leftCursor;
    if (adjusted === 'after') return this.isVertical ? this.lowerCursor : this.rightCursor;
    return this.betweenCursor ?? (this.isVertical ? this.verticalBetweenCursor : this.horizontalBetweenCursor);
  }

  private dragTo(place: number, adjusted: Adjusted, index: number): void {
    if (index < 0 || !this.drag?.follow(place)) return;
    this.fit(this[this.along], adjusted, index);
    this.track(true);
  }

  private endDrag(grip: Grip): void {
    this.track(false);
    this.placePanes();
    this.drawBorders(this.internalBorderColor);
    this.drag?.end();
    grip.changeWindow({ cursor: this.app.cursorId(this.idleGripCursor) });
    this.drag = undefined;
  }
}
