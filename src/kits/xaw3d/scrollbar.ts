import type { Region, XEvent } from '../../client/index.js';
import type { Rect } from '../../support/geometry.js';
import { booleanType, resource, subclass } from '../../xt/index.js';
import { Scrollbar as AthenaScrollbar } from '../xaw/scrollbar.js';
import { drawBevel } from './shadows.js';
import { withThreeD } from './three-d.js';

export class Scrollbar extends subclass(withThreeD(AthenaScrollbar), {
  name: 'Scrollbar',
  resources: {
    pickTop: resource(
      booleanType,
      'PickTop',
      false,
      'Whether a drag holds the thumb by its top, and not by its middle.',
    ),
  },
  translations: `
    <Btn1Down>: StartScroll(Forward)
    <Btn2Down>: StartScroll(Continuous) MoveThumb() NotifyThumb()
    <Btn3Down>: StartScroll(Backward)
    <Btn2Motion>: MoveThumb() NotifyThumb()
    <BtnUp>: NotifyScroll(Proportional) EndScroll()`,
}) {
  /** Where the pointer would put the thumb, even past the trough's end. */
  private draggedTop = 0;

  override expose(area: Region): void {
    this.drawShadows(true, area);
    super.expose(area);
  }

  override resized(): void {
    if (this.window) this.drawShadows(true);
    super.resized();
  }

  /** The trough's length inside the shadow. */
  private get travel(): number {
    return this.length - 2 * this.shadowWidth;
  }

  protected override thumbSpan(): { start: number; end: number } {
    const { travel, shadowWidth, shown } = this;
    const start = shadowWidth + Math.trunc(Math.fround(travel * this.topOfThumb));
    const size = Math.max(
      Math.trunc(Math.fround(travel * shown)) + Number(shown < 1),
      this.minimumThumb + 2 * shadowWidth,
    );
    const limit = shadowWidth + travel;
    return start + size < limit ? { start, end: start + size } : { start: limit - size + 1, end: limit };
  }

  protected override paintThumb(): void {
    const { painted: old, shadowWidth, display, window } = this;
    const { start, end } = this.thumbSpan();
    this.painted = { start, end };
    if (!window) return;
    const paint = (from: number, to: number, isThumb: boolean): void => {
      // A stretch that begins before the trough is moved into it, and not cut.
      const first = Math.max(from, shadowWidth);
      const { x, y, width, height } = this.stretch(first, first + Math.min(to, this.length - shadowWidth) - from);
      if (to <= 0 || width <= 0 || height <= 0) return;
      if (isThumb) display.fillRectangle(window, this.thumbGc(), x, y, width, height);
      else display.clearArea(window, x, y, width, height);
    };
    // With a shadow the thumb is hollow, and only the edge that it leaves behind has to go.
    const isFlat = shadowWidth === 0;
    if (start < old.start)
      paint(isFlat ? start : old.start, isFlat ? Math.min(end, old.start) : old.start + shadowWidth, isFlat);
    if (start > old.start) paint(old.start, Math.min(start, old.end), false);
    if (end < old.end) paint(Math.max(end, old.start), old.end, false);
    if (end > old.end) paint(isFlat ? Math.max(start, old.end) : old.end - shadowWidth, isFlat ? end : old.end, isFlat);
    drawBevel(this, this.stretch(start, end), shadowWidth, this.paints);
  }

  private stretch(start: number, end: number): Rect {
    const { shadowWidth: edge } = this;
    return this.isVertical
      ? { x: edge, y: start, width: this.width - 2 * edge, height: end - start }
      : { x: start, y: edge, width: end - start, height: this.height - 2 * edge };
  }

  protected override moveThumb(event: XEvent): void {
    if (!this.mode) return;
    const place = Math.max(0, Math.min(1, Math.fround((this.offsetOf(event) - this.shadowWidth) / this.travel)));
    const top = this.pickTop ? place : Math.fround(place - this.shown / 2);
    this.draggedTop = Math.max(0, top);
    this.setThumb(Math.min(this.draggedTop, 1 - this.shown));
  }

  protected override notifyThumb(): void {
    if (!this.mode) return;
    this.callCallbacks(this.thumbProc, this.draggedTop);
    this.callCallbacks(this.jumpProc, this.draggedTop);
  }
}
