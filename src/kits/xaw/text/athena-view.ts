import type { Region } from '../../../client/index.js';
import type { Point, Rect } from '../../../support/geometry.js';
import { decorate } from '../display-list.js';
import type { Scrollbar } from '../scrollbar.js';
import { SPACE, type Span } from './buffer.js';
import { RowPainter } from './row-painter.js';
import { RowCutter } from './rows.js';
import { scan } from './scan.js';
import { isPrintable } from './sink.js';
import type { Replacement } from './source.js';
import { barRoom, type Margins, share, TextView } from './view.js';

/** The text as libXaw 1.0.14 shows it: clipped to the margins, with a block for a caret, which it keeps in sight. */
export class AthenaView extends TextView {
  private readonly painter = new RowPainter(this.widget, () => this.area);
  /** The caret as it was last drawn, and whether it is there now. */
  private caret = { x: 0, y: 0, width: 0, height: 0, isSolid: false, isShown: false };
  /** Whether drawing the end of a row clears the rest of it. */
  private clearsRows = false;
  /** Whether the character at the place of an edit reached into the one before it. */
  private leansLeft = false;

  override free(): void {
    this.painter.free();
  }

  get margins(): Margins {
    const { widget, verticalBar, horizontalBar } = this;
    return {
      left: widget.leftMargin + barRoom(verticalBar),
      right: widget.rightMargin,
      top: widget.topMargin,
      bottom: widget.bottomMargin + barRoom(horizontalBar),
    };
  }

  private get area(): Rect {
    const { left, right, top, bottom } = this.margins;
    const { width, height } = this.widget;
    return { x: left, y: top, width: width - left - right, height: height - top - bottom };
  }

  /** A wrapped row leaves room for the caret. */
  get cutter(): RowCutter {
    return new RowCutter(this.text, this.sink, this.widget.wrap, this.area.width - this.caretWidth);
  }

  /** As wide as the character under it. */
  private get caretWidth(): number {
    const code = this.text.at(this.widget.insertPosition);
    return this.sink.advance(isPrintable(code) ? code : SPACE, 0);
  }

  protected showCaret(isShown: boolean): void {
    if (this.caret.isShown) this.painter.toggleCaret(this.caret, this.caret.isSolid);
    this.caret.isShown = false;
    const { displayCaret, insertPosition, hasFocus, selection } = this.widget;
    const point = isShown && displayCaret && !this.isCaretLost ? this.pointOf(insertPosition) : undefined;
    if (!point) return;
    const isSolid = hasFocus && selection.from === selection.to;
    this.caret = { ...point, width: this.caretWidth, height: this.sink.lineHeight, isSolid, isShown };
    this.painter.toggleCaret(this.caret, isSolid);
  }

  /** The first exposure draws all the text, wherever it falls. */
  override realized(): void {
    super.realized();
    this.invalidate(this.top, this.bottom);
  }

  /** Each rectangle runs the display list anew, and only what it or the caret touches is drawn over that. */
  expose(area: Region): void {
    const { widget } = this;
    for (const rect of area.rects()) {
      this.update(() => {
        decorate(widget, area);
        // The caret may have changed its width since it was drawn.
        this.painter.clear(this.caret.x, this.caret.y, this.caret.width, this.caret.height);
        this.invalidateRect(rect);
        const caret = this.caretCell;
        this.painter.clear(caret.x, caret.y, caret.width, caret.height);
        this.invalidateRect(caret);
      });
    }
  }

  /** Out of sight, the caret counts as lying where it was last drawn, or at first on the window's corner. */
  private get caretCell(): Rect {
    const { caret, sink } = this;
    const last = caret.height > 0 ? caret : { x: 0, y: -sink.textFont.info.ascent };
    const { x, y } = this.pointOf(this.widget.insertPosition) ?? last;
    return { x, y, width: this.caretWidth, height: sink.lineHeight };
  }

  /** Marks the characters in a rectangle, and those just past its right and bottom edges. */
  private invalidateRect({ x, y, width, height }: Rect): void {
    for (const [index, row] of this.rows.entries()) {
      const top = this.rowY(index);
      if (top > y + height || top + this.sink.lineHeight <= y) continue;
      const from = this.cutter.positionAt(row.start, x - this.left);
      const to = this.cutter.positionAt(row.start, x + width - this.left) + 1;
      this.invalidate(from, Math.min(to, row.end));
    }
  }

  protected paint(spans: readonly Span[]): void {
    for (const span of spans) for (const index of this.rows.keys()) this.paintRow(index, span);
    this.clearsRows = false;
    this.warnOfMissing(this.painter.finish());
  }

  private paintRow(index: number, span: Span): void {
    const { start, end } = this.rows[index];
    const { area, painter, text } = this;
    const [from, to] = [Math.max(span.from, start), Math.min(span.to, end)];
    if (from >= to) return;
    const { selection } = this.widget;
    const last = Math.min(to, text.length);
    const y = this.rowY(index);
    let x = this.left + this.cutter.offsetOf(start, from);
    const cuts = selection.from < selection.to ? [selection.from, selection.to] : [];
    let at = from;
    for (const cut of [...cuts, last]) {
      if (cut <= at || cut > last) continue;
      x = painter.add({ from: at, to: cut, x, y, offset: x - this.left, endsRow: cut === end });
      at = cut;
    }
    if (!this.clearsRows || to < end) return;
    const isLast = index === this.rows.length - 1;
    painter.clear(x, y, area.x + area.width - x, this.sink.lineHeight);
    if (isLast) painter.clear(area.x, y + this.sink.lineHeight, area.width, area.height);
  }

  private redrawRows(from = this.top, to = this.bottom): void {
    this.clearsRows = true;
    this.invalidate(from, to);
  }

  override reset(top: number): void {
    super.reset(top);
    this.clearsRows = true;
  }

  replacing({ from }: Replacement): void {
    this.leansLeft = this.painter.glyphAt(from).leftBearing < 0;
  }

  replaced({ from, to, length }: Replacement): void {
    if (from === to && length === 0) return;
    const { text, top, rows: before } = this;
    const growth = length - (to - from);
    const moved = (position: number): number => (position > from ? position + growth : position);
    this.moveDamage(moved);
    if (text.length === 0) this.shiftTo(0);
    if (from >= this.bottom) {
      this.updateThumbs();
      return;
    }
    const lineEnd = scan(text, from + length, 'line', 1, true);
    const first = this.rewrapsWords(from, lineEnd) ? scan(text, from, 'word', -1, true) : from - Number(this.leansLeft);
    // An edit keeps the number of rows, even if that was worked out for a height that the parent then refused.
    if (from >= top) this.layOut(top, Math.max(0, this.rowIndexOf(first)), before.length);
    else this.layOut(this.cutter.startBefore(to <= top ? top + growth : from));
    this.redrawRows(Math.max(0, first), lineEnd < text.length ? lineEnd : text.length + 1);
    // A row that keeps its start is not drawn again, even if a caret of another width has moved its end.
    for (const [index, { start, end }] of this.rows.entries()) {
      if (start !== moved(before[index]?.start ?? -1)) this.redrawRows(start, end);
    }
  }

  /** Whether an edit may move the word before it to another row. */
  private rewrapsWords(position: number, lineEnd: number): boolean {
    return this.widget.wrap === 'word' && this.cutter.rowAt(scan(this.text, position, 'line', -1)).end < lineEnd;
  }

  // Scrolling.

  private scrollTo(top: number): void {
    if (top === this.top) return;
    this.flush();
    const before = this.rows;
    this.layOut(top);
    const down = before.findIndex((row) => row.start === top);
    const up = this.rows.findIndex((row) => row.start === before[0]?.start);
    if (!this.widget.window || (down < 0 && up < 0)) {
      this.redrawRows();
      return;
    }
    const { display, window } = this.widget;
    const kept = this.rows.length - Math.max(down, up);
    const from = { ...this.area, y: this.rowY(Math.max(down, 0)), height: kept * this.sink.lineHeight };
    display.copyArea(window, window, this.widget.gc({}), from, from.x, this.rowY(Math.max(up, 0)));
    if (down > 0) this.redrawRows(this.rows[kept].start);
    else this.redrawRows(top, this.rows[up].start);
  }

  scrollRows(count: number): void {
    const { cutter, top } = this;
    this.scrollTo(count < 0 ? cutter.startBefore(top, -count) : cutter.startAfter(top, count));
    if (count !== 0) this.updateThumbs();
  }

  private shiftTo(shift: number): void {
    if (shift === this.shift) return;
    this.shift = shift;
    this.redrawRows();
  }

  turnPages(count: number): void {
    const { widget, text } = this;
    const step = Math.max(1, this.rows.length - 1);
    if (count < 0 ? this.top > 0 : this.bottom <= text.length) this.shiftTo(0);
    if (count < 0) {
      this.scrollRows(count * step);
      widget.insertPosition = this.top === 0 ? 0 : text.clamp(this.rows.at(-1)?.start ?? this.top);
      return;
    }
    for (let left = count; left > 0 && this.bottom <= text.length && this.top < text.length; left--)
      this.scrollRows(step);
    widget.insertPosition = this.bottom > text.length ? text.length : this.top;
  }

  centerCaret(): void {
    const top = this.cutter.startBefore(this.widget.insertPosition, this.rows.length >> 1);
    if (top !== this.top) this.layOut(top);
    this.redrawRows();
  }

  override reflowed(): void {
    this.requestReveal();
  }

  protected revealCaret(): void {
    const { insertPosition, wrap } = this.widget;
    const top = this.isVisible(insertPosition) ? this.top : this.topThatShows(insertPosition);
    const shift = wrap === 'never' ? this.shiftThatShows(insertPosition) : this.shift;
    const isShifted = shift !== this.shift;
    this.shiftTo(shift);
    if (isShifted && top !== this.top) this.layOut(top);
    else this.scrollTo(top);
    if (isShifted) this.redrawRows();
  }

  /** A position that is out of sight comes to the middle. In a wrapped text it lands a row higher after a far jump. */
  private topThatShows(position: number): number {
    const { cutter, rows } = this;
    const above = rows.length >> 1;
    const lineStart = scan(this.text, position, 'line', -1);
    const isNear =
      position < this.top
        ? cutter.startAfter(lineStart, rows.length - 1) >= this.top
        : lineStart === this.bottom && position < cutter.rowAt(lineStart).end;
    if (cutter.wrap === 'never' || isNear) return cutter.startBefore(lineStart, above);
    return above > 0
      ? cutter.startBefore(position - 1, above - 1)
      : cutter.startAfter(cutter.startBefore(position - 1), 1);
  }

  /** A position that is past a margin comes a quarter of the width inside it. */
  private shiftThatShows(position: number): number {
    const { width } = this.area;
    const offset = this.cutter.offsetOf(scan(this.text, position, 'line', -1), position);
    const room = width - this.caretWidth;
    if (offset < this.shift) return Math.max(0, offset - (width >> 2));
    return offset - this.shift > room ? offset - room + (width >> 2) : this.shift;
  }

  override followDrag({ y }: Point): void {
    if (y >= this.widget.height - this.margins.bottom && this.bottom <= this.text.length) this.scrollRows(1);
    else if (y <= this.margins.top) this.scrollRows(-1);
  }

  // Scrollbars.

  arrangeBars(): void {
    const { scrollVertical, scrollHorizontal, width, height } = this.widget;
    this.keepBar('vertical', scrollVertical === 'always');
    this.keepBar('horizontal', scrollHorizontal === 'always');
    const { verticalBar: vertical, horizontalBar: horizontal } = this;
    vertical?.configure(-vertical.borderWidth, -vertical.borderWidth, vertical.width, height, vertical.borderWidth);
    if (horizontal) {
      const { borderWidth } = horizontal;
      const taken = barRoom(vertical);
      const x = vertical ? vertical.width : -borderWidth;
      const y = height - horizontal.height - borderWidth;
      horizontal.configure(x, y, width > taken ? width - taken : width, horizontal.height, borderWidth);
    }
    this.realizeBars();
  }

  protected updateThumbs(): void {
    const { length } = this.text;
    const top = length > 0 ? share(this.top, length) : 0;
    this.verticalBar?.setThumb(top, (this.bottom < length ? share(this.bottom, length) : 1) - top);
    this.horizontalBar?.setThumb(share(this.shift, this.widestRow), share(this.area.width, this.widestRow));
  }

  protected barScrolled(bar: Scrollbar, pixels: number): void {
    if (bar === this.verticalBar) {
      this.scrollRows(Math.trunc((pixels * this.rows.length) / Math.max(1, this.area.height)));
      return;
    }
    const widest = this.rows.some((row) => row.width > 0) ? this.widestRow : 0;
    this.shiftTo(Math.max(0, Math.min(this.shift + pixels, widest)));
    this.updateThumbs();
  }

  protected barJumped(bar: Scrollbar, fraction: number): void {
    if (bar === this.verticalBar) {
      this.scrollTo(this.cutter.startBefore(Math.trunc(Math.fround(fraction * this.text.length))));
    } else this.shiftTo(Math.trunc(Math.fround(fraction * this.widestRow)));
    this.updateThumbs();
  }
}
