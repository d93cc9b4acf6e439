import type { Point } from '../../../support/geometry.js';
import type { Scrollbar } from '../../xaw/scrollbar.js';
import { scan } from '../../xaw/text/scan.js';
import { barRoom, type Margins, share } from '../../xaw/text/view.js';
import { DrawnView } from './drawn-view.js';

/** How Xaw3d scrolls a text: by lines, no further than needed, and sideways only through the scrollbar. */
export class ClassicView extends DrawnView {
  /** Bars that come when needed wait for the window, or for a resize. */
  private wasResized = false;
  private defersThumbs = false;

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
    if (top !== this.top) this.cutRows(top);
    this.redrawAll();
  }

  /** It scrolls by a page at most. */
  scrollRows(count: number): void {
    const rows = Math.min(Math.abs(count), this.table.count);
    if (rows > 0 && count > 0) this.scrollForward(rows);
    else if (rows > 0) this.scrollBack(rows);
  }

  private scrollForward(count: number): void {
    const { table, text, frame } = this;
    const { start = text.length, y = 0 } = table.reached(count) ?? {};
    if (start >= text.length) {
      this.showFrom(text.length);
      return;
    }
    const { width, height } = this.widget;
    const edge = frame.thickness;
    const { top } = this.margins;
    const moved = height - y - edge;
    this.cutRows(text.clamp(start));
    this.copy(edge, y, width - 2 * edge, moved, { x: edge, y: top });
    this.clear(edge, top + moved, width - 2 * edge, height - 2 * edge);
    frame.draw();
    this.invalidate(table.at(Math.max(0, table.count - count - 1)).start, text.length);
    this.updateThumbs();
  }

  /** Counts lines of the text, however many rows they take. Pixels are kept only if they took one each. */
  private scrollBack(count: number): void {
    const { top: former, frame, table, text } = this;
    const earlier = scan(text, former, 'line', -count - 1);
    if (earlier !== former) this.cutRows(earlier);
    else frame.draw();
    const edge = frame.thickness;
    const floor = this.widget.height - 2 * edge;
    const { start = text.length, y = floor } = table.reached(count) ?? {};
    if (start !== former) {
      if (earlier !== former) this.redrawAll();
      return;
    }
    const width = this.widget.width - 2 * edge;
    const { top } = this.margins;
    const kept = (table.reached(table.count - count)?.y ?? floor - edge) - top;
    this.copy(edge, top, width, kept, { x: edge, y });
    this.clear(edge, top, width, y - top);
    frame.draw();
    this.invalidate(earlier, former);
    this.updateThumbs();
  }

  turnPages(count: number): void {
    this.scrollRows(Math.sign(count) * Math.max(1, this.rows.length - 2));
    this.widget.insertPosition = this.top;
  }

  centerCaret(): void {
    this.scrollRows(this.table.indexOf(this.widget.insertPosition) - (this.rows.length >> 1));
    this.redrawAll();
  }

  /** The position in the lower right corner. The room of a horizontal bar counts twice. */
  private get corner(): { y: number; position: number } {
    const { widget, horizontalBar: bar } = this;
    const y = widget.height - this.margins.bottom - (bar?.outerHeight ?? 0);
    return { y, position: this.positionAt({ x: widget.width, y }) };
  }

  /** A caret at or past the corner is brought to the corner's row, in lines of the text and not in rows. */
  protected revealCaret(): void {
    const { text, table, top } = this;
    const { insertPosition } = this.widget;
    const { position: limit } = this.corner;
    if (table.count === 0 || (insertPosition >= top && insertPosition < limit)) return;
    const reach = table.indexOf(limit) + 1;
    if (insertPosition < top) this.revealAbove(scan(text, insertPosition, 'line', -1), reach);
    else {
      const wanted = scan(text, insertPosition, 'line', -reach);
      if (wanted < limit) this.scrollRows(table.indexOf(wanted));
      else this.showFrom(wanted);
    }
    this.updateThumbs();
  }

  /** Scrolls back to the start of a line within `reach` of the top, and otherwise starts anew there. */
  private revealAbove(lineStart: number, reach: number): void {
    const { text, top } = this;
    let breaks = 0;
    let at = top;
    for (; at > lineStart && breaks <= reach + 1; breaks++) at = scan(text, at, 'line', -1, true);
    if (at > lineStart) this.showFrom(lineStart);
    else this.scrollRows(Number(at < lineStart) - Math.min(breaks, reach + 1));
  }

  private scrollSideways(pixels: number): void {
    const { width, height } = this.widget;
    const edge = this.frame.thickness;
    const by = Math.max(pixels, -this.shift);
    const y = this.rowY(0);
    this.shift += by;
    const redraw = (x: number, across: number, down: number): void => {
      this.clear(x, y, across, down);
      this.invalidateArea({ x, y, width: across, height: down });
    };
    if (Math.abs(by) >= width) this.redrawAll();
    else if (by > 0) {
      const kept = Math.max(0, width - by - this.margins.right);
      this.copy(edge + by, y, kept, height - 2 * edge, { x: edge, y });
      redraw(kept, width - kept, height - y - 2 * edge);
    } else if (by < 0) {
      const x = edge + barRoom(this.verticalBar);
      const { right } = this.margins;
      this.copy(x, y, width + by - 2 * edge, height - y - 2 * edge, { x: x - by, y });
      redraw(width - right - edge, right, height - y - 4 * edge);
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

  /**
   * Runs a `set`, and measures the bars once afterwards if it asks for a redraw. How often matters: each bar changes the
   * need for the other, so they may come and go in turn.
   */
  measureAfter(set: () => boolean): boolean {
    this.defersThumbs = true;
    let redraw = false;
    this.update(() => {
      try {
        redraw = set();
      } finally {
        this.defersThumbs = false;
      }
      if (redraw) this.updateThumbs();
    });
    return redraw;
  }

  /** A new text is measured at once. */
  override reset(top: number): void {
    const { defersThumbs } = this;
    this.defersThumbs = false;
    super.reset(top);
    this.defersThumbs = defersThumbs;
  }

  override resized(): void {
    this.wasResized = true;
    super.resized();
  }

  override realized(): void {
    super.realized();
    this.layOut();
    this.grow();
    this.showCaret(true);
  }

  updateThumbs(): void {
    if (this.defersThumbs) return;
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
    const isTooLong = (): boolean => {
      const { table, corner } = this;
      return shown() < 1 || corner.y < table.at(Math.min(table.count, table.indexOf(corner.position) + 1)).y;
    };
    keepIfNeeded('vertical', isTooLong());
    const shownAcross = across();
    keepIfNeeded('horizontal', shownAcross < 1);
    if (horizontalBar !== this.horizontalBar) {
      this.cutRows(this.top);
      keepIfNeeded('vertical', isTooLong());
    }
    if (verticalBar !== this.verticalBar || horizontalBar !== this.horizontalBar) this.placeBars();
    this.verticalBar?.setThumb(top, shown());
    this.horizontalBar?.setThumb(share(this.shift, this.widestRow), shownAcross);
    // The thumb is left where it was, and a horizontal bar that comes or goes draws nothing anew.
    if (verticalBar !== this.verticalBar || (!this.horizontalBar && this.shift !== 0)) {
      this.shift = 0;
      this.invalidate(0, text.length);
    }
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
    const { table, top: former } = this;
    const top = scan(this.text, Math.trunc(Math.fround(fraction * this.text.length)), 'line', -1);
    if (top >= former && top <= this.bottom) {
      this.scrollRows(top > former ? table.indexOf(top - 1) + 1 : 0);
      return;
    }
    this.cutRows(top);
    if (!this.isVisible(former)) {
      this.redrawAll();
      return;
    }
    const count = table.indexOf(former);
    this.cutRows(former);
    this.scrollRows(-count);
  }

  override replaced(...replacement: Parameters<DrawnView['replaced']>): void {
    super.replaced(...replacement);
    this.grow();
  }

  /** Asks for room for the text as `resize` allows: first for the width, and then for the height. */
  grow(): void {
    const { widget } = this;
    const { left, right, top, bottom } = this.margins;
    const ask = (side: 'width' | 'height', needed: () => number): void => {
      if (widget.resize !== side && widget.resize !== 'both') return;
      const size = Math.min(needed(), 0x7fff);
      if (size <= widget[side]) return;
      const answer = widget.requestGeometry({ [side]: size });
      if ((typeof answer === 'object' ? widget.requestGeometry(answer) : answer) === 'yes') this.resized();
    };
    ask('width', () => (this.rows.length > 0 ? this.widestRow + left : 0) + right);
    ask('height', () => this.rowsOfText * this.sink.lineHeight + top + bottom);
  }

  private get rowsOfText(): number {
    const { cutter, text } = this;
    let count = 0;
    for (let at = 0; at <= text.length; at = cutter.rowAt(at).end) count++;
    return count;
  }
}
