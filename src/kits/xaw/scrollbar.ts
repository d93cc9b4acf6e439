import { FillStyle, Region, type WindowAttributes, type XEvent } from '../../client/index.js';
import type { Rect } from '../../support/geometry.js';
import { orientationType } from '../../xmu/converters.js';
import { XmuCreateStippledPixmap } from '../../xmu/stipple.js';
import type { Change, Description, Requested } from '../../xt/object.js';
import { type Resource, resource } from '../../xt/resource.js';
import { callbacks, dimensionType, floatType } from '../../xt/types/basic.js';
import { bitmapType, type CursorValue, cursorType, pixelType } from '../../xt/types/display.js';
import { type Actions, subclass } from '../../xt/widget-class.js';
import { decorate } from './display-list.js';
import { Simple } from './simple.js';

/** What the button that is down does. */
export type ScrollMode = 'forward' | 'backward' | 'continuous';

function scrollCursor(name: string, when: string): Resource<CursorValue, CursorValue> {
  return resource(cursorType, 'Cursor', name, `The pointer's shape ${when}.`);
}

const isFraction = (value: number): boolean => value >= 0 && value <= 1;

interface Stretch {
  readonly start: number;
  readonly end: number;
}

/** What lies of one stretch on each side of another. */
function without({ start, end }: Stretch, other: Stretch): Stretch[] {
  return [
    { start, end: Math.min(end, other.start) },
    { start: Math.max(start, other.end), end },
  ];
}

export class Scrollbar extends subclass(Simple, {
  name: 'Scrollbar',
  description: 'A thumb in a trough. Button 1 scrolls forward, button 3 back, and button 2 drags.',
  resources: {
    orientation: resource(orientationType, 'Orientation', 'vertical', 'The direction in which the thumb moves.'),
    length: resource(dimensionType, 'Length', 1, 'Its size along the trough.'),
    thickness: resource(dimensionType, 'Thickness', 14, 'Its size across the trough.'),
    topOfThumb: resource(floatType, 'TopOfThumb', 0, 'Where the thumb begins, from 0 to 1.'),
    shown: resource(floatType, 'Shown', 0, "The thumb's share of the trough, from 0 to 1."),
    minimumThumb: resource(dimensionType, 'MinimumThumb', 7, "The thumb's least length."),
    foreground: resource(pixelType, 'Foreground', 'XtDefaultForeground', 'The colour of the thumb.'),
    thumb: resource(bitmapType, 'Thumb', null, 'The pattern of the thumb; None is solid.', {
      defaultText: 'a grey stipple',
    }),
    scrollProc: callbacks<number>('Called with the pixels to scroll by; a negative number means back.'),
    jumpProc: callbacks<number>('Called with `topOfThumb` as the thumb is dragged.'),
    thumbProc: callbacks<number>('An older name for `jumpProc`.'),
    scrollVCursor: scrollCursor('sb_v_double_arrow', 'over a vertical bar'),
    scrollHCursor: scrollCursor('sb_h_double_arrow', 'over a horizontal bar'),
    scrollUCursor: scrollCursor('sb_up_arrow', 'while scrolling forward, or dragging horizontally'),
    scrollDCursor: scrollCursor('sb_down_arrow', 'while scrolling back'),
    scrollLCursor: scrollCursor('sb_left_arrow', 'while scrolling forward horizontally'),
    scrollRCursor: scrollCursor('sb_right_arrow', 'while scrolling back horizontally, or dragging vertically'),
  },
  translations: `
    <Btn1Down>: StartScroll(Forward)
    <Btn2Down>: StartScroll(Continuous) MoveThumb() NotifyThumb()
    <Btn3Down>: StartScroll(Backward)
    <Btn4Down>: StartScroll(Backward)
    <Btn5Down>: StartScroll(Forward)
    <Btn2Motion>: MoveThumb() NotifyThumb()
    <BtnUp>: NotifyScroll(Proportional) EndScroll()`,
}) {
  static readonly actions: Actions<Scrollbar> = {
    StartScroll: (bar, _event, [mode = 'c']) =>
      bar.startScroll(/^f/i.test(mode) ? 'forward' : /^b/i.test(mode) ? 'backward' : 'continuous'),
    MoveThumb: (bar, event) => bar.moveThumb(event),
    NotifyThumb: (bar) => bar.notifyThumb(),
    NotifyScroll: (bar, event, [style = 'p']) => bar.notifyScroll(event, /^f/i.test(style)),
    EndScroll: (bar) => bar.endScroll(),
  };

  protected mode: ScrollMode | undefined;
  /** The part of the trough that shows the thumb now. */
  protected painted = { start: 0, end: 0 };

  get isVertical(): boolean {
    return this.orientation === 'vertical';
  }

  override describe(): Description {
    const { look } = super.describe();
    return { look: { ...look, topOfThumb: this.topOfThumb.toFixed(3), shown: this.shown.toFixed(3) } };
  }

  override initialize(requested: Requested): void {
    super.initialize(requested);
    if (!requested.has('thumb')) this.thumb = XmuCreateStippledPixmap(this.display, 1, 0, 1);
    this.width ||= this.isVertical ? this.thickness : this.length;
    this.height ||= this.isVertical ? this.length : this.thickness;
    this.takeDimensions();
    this.painted = { start: 0, end: this.minimumThumb };
  }

  override changed(change: Change<this>): boolean {
    const redraw = super.changed(change);
    if (!isFraction(this.topOfThumb)) this.topOfThumb = change.old.topOfThumb;
    if (!isFraction(this.shown)) this.shown = change.old.shown;
    return redraw || change.differs('foreground', 'background', 'thumb', 'topOfThumb', 'shown');
  }

  protected override get cursorId(): number {
    const [idle, forward, backward, continuous] = this.isVertical
      ? [this.scrollVCursor, this.scrollUCursor, this.scrollDCursor, this.scrollRCursor]
      : [this.scrollHCursor, this.scrollLCursor, this.scrollRCursor, this.scrollUCursor];
    return this.app.cursorId(this.mode ? { forward, backward, continuous }[this.mode] : idle);
  }

  protected override createWindow(attributes: WindowAttributes): void {
    this.mode = undefined;
    super.createWindow(attributes);
  }

  private takeDimensions(): void {
    [this.length, this.thickness] = this.isVertical ? [this.height, this.width] : [this.width, this.height];
  }

  override resized(): void {
    this.takeDimensions();
    this.repaintThumb();
  }

  override expose(area: Region): void {
    decorate(this);
    const { x, y, width, height } = this.strip(this.painted.start, this.painted.end);
    if (!area.intersect(Region.rect(x, y, width || 1, height || 1)).isEmpty) this.repaintThumb();
  }

  /** XawScrollbarSetThumb. A negative or absent value stays as it is. */
  setThumb(top = -1, shown = -1): void {
    if (top >= 0) this.topOfThumb = Math.fround(Math.min(1, top));
    if (shown >= 0) this.shown = Math.fround(Math.min(1, shown));
    this.paintThumb();
  }

  /** Where the thumb belongs along the trough. */
  protected thumbSpan(): { start: number; end: number } {
    const start = Math.trunc(Math.fround(this.length * this.topOfThumb));
    return { start, end: start + Math.max(this.minimumThumb, Math.trunc(Math.fround(this.length * this.shown))) };
  }

  /** Draws the whole thumb, as on a window that has been cleared. */
  protected repaintThumb(): void {
    // A thumb that is longer than the trough is drawn without its first pixels: as many as it is too long.
    const start = -this.length - 1;
    this.painted = { start, end: start + this.painted.end - this.painted.start };
    this.paintThumb();
  }

  /** Draws what the thumb has gained, and clears what it has left. */
  protected paintThumb(): void {
    const old = this.painted;
    const now = this.thumbSpan();
    this.painted = now;
    if (!this.window) return;
    for (const { start, end } of without(old, now)) this.paintStrip(start, end, false);
    for (const { start, end } of without(now, old)) this.paintStrip(start, end, true);
  }

  /** A stretch of the trough, a pixel away from its sides. */
  private strip(start: number, end: number): Rect {
    return this.isVertical
      ? { x: 1, y: start, width: this.width - 2, height: end - start }
      : { x: start, y: 1, width: end - start, height: this.height - 2 };
  }

  private paintStrip(from: number, to: number, isThumb: boolean): void {
    const [start, end] = [Math.max(1, from), Math.min(to, (this.isVertical ? this.height : this.width) - 1)];
    if (end <= start) return;
    const { x, y, width, height } = this.strip(start, end);
    if (isThumb) this.display.fillRectangle(this.window, this.thumbGc(), x, y, width, height);
    else this.display.clearArea(this.window, x, y, width, height);
  }

  protected thumbGc(): number {
    const { foreground, background, thumb } = this;
    if (!thumb) return this.gc({ foreground });
    if (thumb.depth > 1) return this.gc({ fillStyle: FillStyle.Tiled, tile: thumb.id });
    return this.gc({ foreground, background, fillStyle: FillStyle.OpaqueStippled, stipple: thumb.id });
  }

  /** How far along the trough an event points. */
  protected offsetOf(event: XEvent): number {
    if (!('rootX' in event)) return 0;
    return this.isVertical ? event.y : event.x;
  }

  protected startScroll(mode: ScrollMode): void {
    if (this.mode) return;
    this.mode = mode;
    this.changeWindow({ cursor: this.cursorId });
  }

  protected endScroll(): void {
    this.mode = undefined;
    this.changeWindow({ cursor: this.cursorId });
  }

  protected moveThumb(event: XEvent): void {
    if (this.mode) this.setThumb(Math.max(0, this.offsetOf(event) / (this.isVertical ? this.height : this.width)));
  }

  protected notifyThumb(): void {
    if (!this.mode) return;
    this.callCallbacks(this.thumbProc, this.topOfThumb);
    this.callCallbacks(this.jumpProc, this.topOfThumb);
  }

  protected notifyScroll(event: XEvent, fullLength: boolean): void {
    if (this.mode !== 'forward' && this.mode !== 'backward') return;
    const pixels = fullLength ? this.length : Math.max(0, Math.min(this.offsetOf(event), this.length));
    this.callCallbacks(this.scrollProc, this.mode === 'forward' ? pixels : 0 - pixels);
  }
}
