import type { Point } from '../../../support/geometry.js';
import type { Scrollbar } from '../../xaw/scrollbar.js';
import { scan } from '../../xaw/text/scan.js';
import { barRoom, type Margins, share } from '../../xaw/text/view.js';
import { DrawnView } from './drawn-view.js';

/** How Xaw3d scrolls a text: by lines, no further than needed, and sideways only through the scrollbar. */
export class ClassicView extends DrawnView {
  /** Bars that come when needed wait for the window, or for a resize. */
  private wasResized = false;

  get margins(): Margins {
    const { leftMargin, rightMargin, topMargin, bottomMargin } = this.widget;
    const bottom = bottomMargin + barRoom(this.horizontalBar);
    return { left: leftMargin + barRoom(this.verticalBar), right: rightMargin, top: topMargin, bottom };
  }

  private copy(x: number, y: number, width: number, height: number, to: Point): void {
    const { display, window } = this.widget;
    if (window && width > 0 && height > 0)
      display.copyArea(window, window, this.widget.gc({}), { x, y, width, height }, to.x, to.y);
  }

  private showFrom(top: number): void {
    this.layOut(top);
    this.redrawAll();
  }

  scrollRows(count: number): void {
    if (count > 0) this.scrollForward(count);
    else if (count < 0) this.scrollBack(-count);
  }

  private scrollForward(count: number): void {
    const { rows, text, frame } = this;
    const top = Math.min(text.length, rows[count]?.start ?? this.bottom);
    if (top >= text.length || count >= rows.length) {
      this.showFrom(top);
      return;
    }
    const { width, height } = this.widget;
    const edge = frame.thickness;
    const moved = height - this.rowY(count) - edge;
    this.copy(edge, this.rowY(count), width - 2 * edge, moved, { x: edge, y: this.rowY(0) });
    this.clear(edge, this.rowY(0) + moved, width - 2 * edge, height - 2 * edge);
    this.layOut(top);
    frame.draw();
    this.invalidate(this.rows[Math.max(0, this.rows.length - count - 1)]?.start ?? top, this.bottom);
  }

  /** Counts lines of the text, however many rows they take. */
  private scrollBack(count: number): void {
    const { top, frame } = this;
    const earlier = scan(this.text, top, 'line', -count - 1);
    if (earlier !== top) this.layOut(earlier);
    const index = this.rowIndexOf(top);
    if (index < 0) this.redrawAll();
    if (index === 0) frame.draw();
    if (index <= 0) return;
    const edge = frame.thickness;
    const width = this.widget.width - 2 * edge;
    const { lineHeight } = this.sink;
    this.copy(edge, this.rowY(0), width, (this.rows.length - index) * lineHeight, { x: edge, y: this.rowY(index) });
    this.clear(edge, this.rowY(0), width, index * lineHeight);
    frame.draw();
    this.invalidate(this.top, top);
  }

  turnPages(count: number): void {
    this.scrollRows(Math.sign(count) * Math.max(1, this.rows.length - 2));
    this.widget.insertPosition = this.top;
  }

  centerCaret(): void {
    this.revealCaret();
    this.scrollRows(this.rowIndexOf(this.widget.insertPosition) - (this.rows.length >> 1));
    this.redrawAll();
  }

  /** How many line breaks lie between two positions, counting no further than the rows. */
  private linesBetween(from: number, to: number): number {
    let count = 0;
    for (let at = from; at < to && count < this.rows.length; count++) at = scan(this.text, at, 'line', 1, true);
    return count;
  }

  /** With three rows to spare, the real widget takes what lies below its rows for the text's first line. */
  private isBelowRows(y: number): boolean {
    const { wrap, height } = this.widget;
    const hasSpareRows = (this.rows.at(-3)?.start ?? 0) > this.text.length;
    return wrap === 'never' && hasSpareRows && y > height - 2 * Math.max(1, this.frame.thickness);
  }

  override positionAt(point: Point): number {
    if (!this.isBelowRows(point.y)) return super.positionAt(point);
    const { end, width } = this.cutter.rowAt(0);
    const offset = point.x - this.left;
    return Math.min(this.text.length, offset < width ? this.cutter.positionAt(0, offset) : end);
  }

  /**
   * Where the real widget believes that what shows ends, if that is wrong, so that it scrolls to a caret in plain sight.
   * It counts the room of a horizontal bar twice.
   */
  private get mistakenBottom(): number | undefined {
    const { widget, horizontalBar } = this;
    const corner = { x: widget.width, y: widget.height - this.margins.bottom - barRoom(horizontalBar) };
    return horizontalBar || this.isBelowRows(corner.y) ? this.positionAt(corner) : undefined;
  }

  protected revealCaret(): void {
    const { insertPosition } = this.widget;
    const { mistakenBottom } = this;
    if (this.isVisible(insertPosition) && insertPosition < (mistakenBottom ?? this.bottom)) return;
    if (insertPosition === mistakenBottom && insertPosition === this.text.length) return;
    const rowCount = mistakenBottom === undefined ? this.rows.length : this.rowIndexOf(mistakenBottom) + 1;
    const isAbove = insertPosition < this.top;
    const top = scan(this.text, insertPosition, 'line', isAbove ? -1 : -Math.max(1, rowCount));
    const count = isAbove ? this.linesBetween(top, this.top) : this.linesBetween(this.top, top);
    if (count >= (isAbove ? this.rows.length : rowCount) || (isAbove && top === 0)) this.showFrom(top);
    else if (isAbove) this.scrollRows(-count);
    else if (this.isVisible(top)) this.scrollRows(this.rowIndexOf(top));
    else if (top > this.top) this.showFrom(top);
  }

  private scrollSideways(pixels: number): void {
    const { width, height } = this.widget;
    const edge = this.frame.thickness;
    const by = Math.max(pixels, -this.shift);
    const y = this.rowY(0);
    if (by === 0) return;
    this.shift += by;
    const redraw = (x: number, across: number, down: number): void => {
      this.clear(x, y, across, down);
      this.invalidateArea({ x, y, width: across, height: down }, false);
    };
    if (Math.abs(by) >= width) this.redrawAll();
    else if (by > 0) {
      const kept = Math.max(0, width - by - this.margins.right);
      this.copy(edge + by, y, kept, height - 2 * edge, { x: edge, y });
      redraw(kept, width - kept, height - y - 2 * edge);
    } else {
      const x = edge + barRoom(this.verticalBar);
      const { right } = this.margins;
      this.copy(x, y, width + by - 2 * edge, height - y - 2 * edge, { x: x - by, y });
      redraw(width - right - edge, right, height - 2 * y - 2 * edge);
      redraw(x, -by, height - y - 2 * edge);
    }
    this.updateThumbs();
  }

  // Scrollbars.

  arrangeBars(): void {
    const { scrollVertical, scrollHorizontal } = this.widget;
    if (scrollVertical !== 'whenNeeded') this.keepBar('vertical', scrollVertical === 'always');
    if (scrollHorizontal !== 'whenNeeded') this.keepBar('horizontal', scrollHorizontal === 'always');
    this.placeBars();
  }

  private placeBars(): void {
    const { verticalBar: vertical, horizontalBar: horizontal, frame } = this;
    const { width, height } = this.widget;
    const inset = frame.thickness >> 1;
    const outset = (bar: Scrollbar): number => Math.max(0, inset - bar.borderWidth);
    vertical?.configure(
      outset(vertical),
      outset(vertical),
      vertical.width,
      Math.max(1, height - frame.thickness),
      vertical.borderWidth,
    );
    if (horizontal) {
      const taken = barRoom(vertical);
      const y = height - horizontal.height - horizontal.borderWidth - inset;
      horizontal.configure(
        outset(horizontal) + taken,
        y,
        Math.max(1, width - taken - frame.thickness),
        horizontal.height,
        horizontal.borderWidth,
      );
    }
    this.realizeBars();
  }

  /** Cuts the rows anew, and leaves the scrollbars as they are. */
  recut(): void {
    this.cutRows(this.top, 0);
  }

  override resized(): void {
    this.wasResized = true;
    super.resized();
  }

  override realized(): void {
    super.realized();
    this.layOut();
  }

  updateThumbs(): void {
    const { widget, text, verticalBar, horizontalBar } = this;
    const top = text.length > 0 ? share(this.top, text.length) : 0;
    const shown = (): number =>
      (this.rows.length > 0 && this.bottom < text.length ? share(this.bottom, text.length) : 1) - top;
    const across = (): number =>
      share(widget.width - 2 * this.frame.thickness - barRoom(this.verticalBar), this.widestRow);
    const keepIfNeeded = (orientation: 'vertical' | 'horizontal', isNeeded: boolean): void => {
      const mode = orientation === 'vertical' ? widget.scrollVertical : widget.scrollHorizontal;
      if (mode === 'whenNeeded' && (widget.window || this.wasResized)) this.keepBar(orientation, isNeeded);
    };
    // The real widget counts the room of a horizontal bar twice.
    const isTooLong = (): boolean => {
      const room = widget.height - this.margins.top - this.margins.bottom - barRoom(this.horizontalBar);
      const firstHidden = this.rows[Math.floor(room / this.sink.lineHeight)];
      return shown() < 1 || (firstHidden !== undefined && firstHidden.start <= text.length);
    };
    keepIfNeeded('vertical', isTooLong());
    const shownAcross = across();
    keepIfNeeded('horizontal', shownAcross < 1);
    if (horizontalBar !== this.horizontalBar) {
      this.recut();
      keepIfNeeded('vertical', isTooLong());
    }
    if (!this.horizontalBar) this.shift = 0;
    if (verticalBar !== this.verticalBar || horizontalBar !== this.horizontalBar) {
      this.placeBars();
      this.invalidate(0, text.length + 1);
    }
    this.verticalBar?.setThumb(top, shown());
    this.horizontalBar?.setThumb(share(this.shift, this.widestRow), shownAcross);
  }

  protected barScrolled(bar: Scrollbar, pixels: number): void {
    const { top, bottom } = this.margins;
    if (bar === this.horizontalBar) this.scrollSideways(pixels);
    else this.scrollRows(Math.trunc((pixels * this.rows.length) / Math.max(1, this.widget.height - top - bottom)));
  }

  protected barJumped(bar: Scrollbar, fraction: number): void {
    if (bar === this.horizontalBar) {
      this.scrollSideways(Math.trunc(Math.fround(fraction * this.widestRow)) - this.shift);
      return;
    }
    const position = Math.trunc(Math.fround(fraction * this.text.length));
    const top = scan(this.text, position, 'line', -1);
    const count = this.linesBetween(top, this.top);
    if (this.isVisible(position)) this.scrollRows(this.rowIndexOf(position));
    else if (position < this.top && count < this.rows.length) this.scrollRows(-count);
    else this.showFrom(top);
  }

  /** Asks to grow with the text, as `resize` allows. */
  override replaced(...replacement: Parameters<DrawnView['replaced']>): void {
    super.replaced(...replacement);
    const { widget } = this;
    const { left, right, top, bottom } = this.margins;
    if (widget.resize === 'never') return;
    const width = Math.max(widget.width, widget.resize === 'height' ? 0 : this.widestRow + left + right);
    let rows = 0;
    for (let at = 0; widget.resize !== 'width' && at <= this.text.length; at = this.cutter.rowAt(at).end) rows++;
    const height = Math.max(widget.height, Math.min(rows * this.sink.lineHeight + top + bottom, 0x7fff));
    if ((width > widget.width || height > widget.height) && widget.requestSize(Math.min(width, 0x7fff), height))
      this.resized();
  }
}
