import { NONE, StackMode, type WindowAttributes } from '../../client/index.js';
import type { Size } from '../../support/geometry.js';
import { Core } from '../../xt/core.js';
import { applyRequest, type GeometryRequest, type ManagerAnswer, type Preference } from '../../xt/geometry.js';
import type { Change, Description, Requested } from '../../xt/object.js';
import type { RectObject } from '../../xt/rect-object.js';
import { resource } from '../../xt/resource.js';
import { booleanType, callbacks } from '../../xt/types/basic.js';
import { subclass } from '../../xt/widget-class.js';
import { Form } from './form.js';
import { type PannerReport, reportView } from './report.js';
import { Scrollbar } from './scrollbar.js';
import { AXES, type Axis, bargain, Opening } from './viewport-fit.js';

/** It has no background, so whatever its child leaves uncovered keeps what was there. */
class Clip extends Core {
  protected override backgroundAttributes(): WindowAttributes {
    return { backgroundPixmap: NONE };
  }
}

export class Viewport extends subclass(Form, {
  name: 'Viewport',
  description: 'Shows part of one larger child, with scrollbars named `horizontal` and `vertical`.',
  resources: {
    allowHoriz: resource(booleanType, 'Boolean', false, 'Whether the child may be wider, with a scrollbar.'),
    allowVert: resource(booleanType, 'Boolean', false, 'Whether the child may be taller, with a scrollbar.'),
    forceBars: resource(booleanType, 'Boolean', false, 'Whether the allowed scrollbars show even when all fits.'),
    useBottom: resource(booleanType, 'Boolean', false, 'Whether the horizontal scrollbar is at the bottom.'),
    useRight: resource(booleanType, 'Boolean', false, 'Whether the vertical scrollbar is on the right.'),
    reportCallback: callbacks<PannerReport>('Called when the part that shows has changed.', 'ReportCallback'),
  },
}) {
  /** The opening. The child's window is inside its window. */
  protected clip!: Core;
  protected readonly bars: Partial<Record<Axis, Scrollbar>> = {};
  protected content: Core | undefined;

  override describe(): Description {
    return { ...super.describe(), scrolls: true };
  }

  override initialize(requested: Requested): void {
    super.initialize(requested);
    this.defaultDistance = 0;
    const { width, height } = this;
    this.addParts();
    this.clip = this.add(Clip, 'clip', { width, height, borderWidth: 0 });
    if (!this.forceBars) return;
    const { size } = this.newOpening();
    this.clip.resizeTo(size.width, size.height);
  }

  /** For a subclass's own parts, which come before the opening. */
  protected addParts(): void {}

  override changed(change: Change<this>): boolean {
    const redraw = super.changed(change);
    if (change.differs('useRight', 'useBottom', 'allowVert', 'allowHoriz', 'forceBars')) this.resized();
    return redraw;
  }

  protected isPart(child: RectObject): boolean {
    return child === this.clip || child === this.bars.horizontal || child === this.bars.vertical;
  }

  override windowFor(child: Core): number {
    return this.isPart(child) ? this.window : this.clip.window;
  }

  protected override createWindow(attributes: WindowAttributes): void {
    super.createWindow(attributes);
    // Until there is a window, the child gets any size that it asks for, and must be fitted again.
    this.layOut();
    this.realizeParts();
  }

  protected realizeParts(): void {
    this.clip.resizeTo(Math.max(1, this.clip.width), Math.max(1, this.clip.height));
    this.clip.realize();
    this.content?.moveTo(0, 0);
    this.content?.realize();
    this.content?.map();
  }

  override changeManaged(): void {
    const child = this.children.find((other) => other.managed && !other.beingDestroyed && !this.isPart(other));
    if (child === this.content) return;
    this.content = child?.windowed;
    if (!child) return;
    child.resizeTo(child.width, child.height, 0);
    this.askToShow(child);
    this.layOut();
  }

  protected override layOut(): boolean {
    this.resized();
    return false;
  }

  override resized(): void {
    this.arrange({ asksChild: true, dropsBars: true });
  }

  override queryGeometry(intended: GeometryRequest): Preference {
    return this.content?.queryGeometry(intended) ?? { answer: 'yes' };
  }

  /** Asks the parent for a child's size: at first where it has none of its own, and later where it cannot scroll. */
  private askToShow(size: Size): boolean {
    if (size.width === this.width && size.height === this.height) return false;
    if (!this.window)
      return !(this.width && this.height) && this.requestSize(this.width || size.width, this.height || size.height);
    const width = this.allowHoriz ? Math.min(size.width, this.width) : size.width;
    return this.requestSize(width, this.allowVert ? Math.min(size.height, this.height) : size.height);
  }

  /** The scrollbar of an axis, which is made if it is not there. */
  protected bar(axis: Axis): Scrollbar {
    const existing = this.bars[axis];
    if (existing) return existing;
    const isVertical = axis === 'vertical';
    const scroll = (place: (content: Core) => number): void => {
      const { content } = this;
      if (content) this.moveContent(isVertical ? content.x : place(content), isVertical ? place(content) : content.y);
    };
    const bar = this.app.create(this.app.partClass(Scrollbar), axis, this, {
      orientation: axis,
      length: Math.max(1, isVertical ? this.clip.height : this.clip.width),
      mappedWhenManaged: false,
    });
    bar.addCallback('scrollProc', (_bar, pixels) => scroll(({ x, y }) => (isVertical ? y : x) - pixels));
    bar.addCallback('jumpProc', (_bar, top) =>
      scroll(({ width, height }) => Math.trunc(Math.fround(-top * (isVertical ? height : width)))),
    );
    this.bars[axis] = bar;
    bar.manage();
    return bar;
  }

  /** The room that a bar takes from the opening. One of its borders lies outside. */
  protected barRoom(axis: Axis): number {
    const bar = this.bar(axis);
    return (axis === 'vertical' ? bar.width : bar.height) + bar.borderWidth;
  }

  /** What the opening and the bars share. */
  protected get room(): Size {
    return this;
  }

  /** By how much the child may be larger than the opening before it gets a bar. */
  protected get slack(): number {
    return 0;
  }

  private newOpening(): Opening {
    const { room, slack, allowHoriz, allowVert } = this;
    const scrollable = AXES.filter((axis) => (axis === 'horizontal' ? allowHoriz : allowVert));
    const opening = new Opening({ room, slack, scrollable, barRoom: (axis) => this.barRoom(axis) });
    if (this.forceBars) opening.showAllBars();
    return opening;
  }

  /** The child's size when the bars come as they are needed, which it adds to `opening`. */
  protected sizeWithNeededBars(opening: Opening, child: Core, asksChild: boolean): Size {
    const ask = (settled: Partial<Size>): Partial<Size> =>
      asksChild ? this.wishOf(child, { ...settled, borderWidth: 0 }) : child;
    return bargain(opening, this.firstGuess(child, opening.size), ask);
  }

  /** The child's size, unless asking it leads to another. */
  protected firstGuess(child: Core, clip: Size): Size {
    return { width: Math.max(child.width, clip.width), height: Math.max(child.height, clip.height) };
  }

  /** A side that the child leaves open is taken to be the one planned for it. */
  protected wishOf(child: Core, intended: GeometryRequest): Partial<Size> {
    return child.queryGeometry(intended);
  }

  private sizeWithForcedBars(opening: Opening, child: Core, asksChild: boolean): Size {
    if (!asksChild || opening.bars.size === 0) return opening.filledBy(child);
    return opening.filledBy(child.preferredGeometry({ ...opening.fixedSides(opening.size), borderWidth: 0 }));
  }

  private arrange({ asksChild, dropsBars }: { asksChild: boolean; dropsBars: boolean }): void {
    const child = this.content;
    if (!child) return;
    const opening = this.newOpening();
    const { width, height } = this.forceBars
      ? this.sizeWithForcedBars(opening, child, asksChild)
      : this.sizeWithNeededBars(opening, child, asksChild);
    const [scrollsAcross, scrollsDown] = AXES.map((axis) => opening.bars.has(axis));
    if (this.clip.window) this.display.configureWindow(this.clip.window, { stackMode: StackMode.Above });
    this.placeParts(opening.size, scrollsAcross, scrollsDown);
    for (const axis of AXES) {
      const bar = this.bars[axis];
      if (opening.bars.has(axis)) bar?.set({ mappedWhenManaged: true });
      else if (dropsBars) {
        delete this.bars[axis];
        bar?.destroy();
      }
    }
    child.resizeTo(width, height, 0);
    this.moveContent(scrollsAcross ? child.x : 0, scrollsDown ? child.y : 0);
  }

  /** Gives the opening its size, and puts the bars that show beside it. */
  protected placeParts({ width, height }: Size, scrollsAcross: boolean, scrollsDown: boolean): void {
    const left = scrollsDown && !this.useRight ? this.barRoom('vertical') : 0;
    const top = scrollsAcross && !this.useBottom ? this.barRoom('horizontal') : 0;
    this.clip.moveTo(left, top);
    this.clip.resizeTo(width, height, 0);
    if (scrollsAcross) {
      const bar = this.bar('horizontal');
      bar.resizeTo(width, bar.height);
      const y = this.useBottom ? this.height - this.barRoom('horizontal') : -bar.borderWidth;
      bar.moveTo(left ? this.bar('vertical').width : -bar.borderWidth, y);
    }
    if (scrollsDown) {
      const bar = this.bar('vertical');
      bar.resizeTo(bar.width, height);
      const x = this.useRight ? this.width - this.barRoom('vertical') : -bar.borderWidth;
      bar.moveTo(x, top ? this.bar('horizontal').height : -bar.borderWidth);
    }
  }

  private moveContent(x: number, y: number): void {
    const { content, clip, bars } = this;
    if (!content) return;
    content.moveTo(
      Math.min(0, Math.max(x, clip.width - content.width)),
      Math.min(0, Math.max(y, clip.height - content.height)),
    );
    this.callCallbacks(this.reportCallback, reportView(clip, content));
    bars.horizontal?.setThumb(-content.x / content.width, clip.width / content.width);
    bars.vertical?.setThumb(-content.y / content.height, clip.height / content.height);
  }

  /** XawViewportSetLocation: shows the child from these fractions of its size. A negative one stays as it is. */
  setLocation(x: number, y: number): void {
    const { width = 0, height = 0 } = this.content ?? {};
    const pixels = (fraction: number, size: number): number =>
      fraction < 0 ? -1 : Math.trunc(Math.fround(Math.min(1, fraction) * size));
    this.setCoordinates(pixels(x, width), pixels(y, height));
  }

  /** XawViewportSetCoordinates: shows the child from this point. A negative number stays as it is. */
  setCoordinates(x: number, y: number): void {
    const { content } = this;
    if (content) this.moveContent(x < 0 ? content.x : -x, y < 0 ? content.y : -y);
  }

  override manageGeometry(child: RectObject, request: GeometryRequest): ManagerAnswer {
    const { x, y, stackMode, borderWidth = 0, width, height, queryOnly } = request;
    if (child !== this.content || borderWidth > 0 || [x, y, stackMode].some((field) => field !== undefined))
      return 'no';
    if (queryOnly) return this.answerQuery(child, request);
    const resizes = (width ?? child.width) !== child.width || (height ?? child.height) !== child.height;
    const hasChanged = this.askToShow({ width: width ?? this.width, height: height ?? this.height });
    const allowed = this.allowance(request);
    const granted = allowed.width === width && allowed.height === height;
    if (granted) applyRequest(child, allowed);
    if (hasChanged || resizes) this.arrange({ asksChild: false, dropsBars: granted });
    return granted ? 'yes' : allowed;
  }

  /** A child that only asks what it could have is told what it prefers itself. */
  protected answerQuery(child: RectObject, request: GeometryRequest): ManagerAnswer {
    const { answer, width, height } = child.preferredGeometry(request);
    return answer === 'almost' ? { width, height } : answer;
  }

  /**
   * A side that is asked for must be the Viewport's own, unless it is larger and can scroll. The bar that this brings
   * comes off the other side.
   */
  private allowance({ width, height }: GeometryRequest): GeometryRequest {
    const scrollsAcross = this.allowHoriz && (width ?? 0) > this.width;
    const fullHeight = this.height - (scrollsAcross ? this.barRoom('horizontal') : 0);
    const scrollsDown = this.allowVert && height !== undefined && height > fullHeight;
    const yieldsToBar = scrollsDown && !(this.allowHoriz && (width ?? 0) >= this.width);
    const fullWidth = yieldsToBar ? Math.max(1, this.width - this.barRoom('vertical')) : this.width;
    return {
      width: scrollsAcross || (width === undefined && !yieldsToBar) ? width : fullWidth,
      height: scrollsDown || height === undefined ? height : fullHeight,
    };
  }
}
