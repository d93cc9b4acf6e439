import type { Region } from '../../../client/index.js';
import { intersectRects, type Point, type Rect } from '../../../support/geometry.js';
import type { AsciiText } from '../../xaw/text/ascii-text.js';
import type { Span } from '../../xaw/text/buffer.js';
import { scan } from '../../xaw/text/scan.js';
import type { Replacement } from '../../xaw/text/source.js';
import { TextView } from '../../xaw/text/view.js';
import { ClassicCutter } from './cutter.js';
import { CARET_SIZE, Painter } from './painter.js';
import { type RowMetrics, RowTable } from './row-table.js';

/** What surrounds the text. */
export interface Frame {
  readonly thickness: number;
  draw(): void;
}

/** How Xaw3d draws a text. Nothing is clipped, so the frame is drawn again after whatever may have spoiled it. */
export abstract class DrawnView extends TextView {
  protected readonly table = new RowTable();
  private readonly painter = new Painter(this.widget);
  private caret: Rect = { x: 0, y: 0, ...CARET_SIZE };
  private isCaretShown = false;
  /** Whether what is due to be drawn comes from one character that was typed or deleted. */
  private isSmallEdit = false;
  /** Where the word before the present edit begins, from which it is drawn. */
  private editStart = 0;
  /** Keeps the caret from being drawn at the end of this update. */
  forgetsCaret = false;
  /** Makes the next request to scroll to the caret count only if the caret has moved. */
  isSelecting = false;

  constructor(
    widget: AsciiText,
    protected readonly frame: Frame,
  ) {
    super(widget);
  }

  get cutter(): ClassicCutter {
    return new ClassicCutter(this.widget, this.widget.width - this.left - this.margins.right);
  }

  private get metrics(): RowMetrics {
    const floor = this.widget.height - 2 * this.frame.thickness;
    return { cutter: this.cutter, lineHeight: this.sink.lineHeight, floor };
  }

  protected override cutRows(top: number): void {
    this.table.cut(this.rowCount, { start: top, y: this.margins.top }, this.metrics);
    this.widget.displayPosition = top;
    this.rows = this.table.rows;
  }

  protected override rowY(index: number): number {
    return this.table.at(index).y;
  }

  override positionAt({ x, y }: Point): number {
    const { table, text } = this;
    if (table.count === 0) return 0;
    const index = Math.min(table.indexAt(y), table.count - 1);
    const { start } = table.at(index);
    if (start < 0 || start >= text.length) return text.clamp(start);
    const { end } = this.cutter.reach(start, 0, x - this.left);
    return end > text.length ? text.length : text.clamp(Math.min(end, table.at(index + 1).start - 1));
  }

  /** Whatever moves the caret scrolls to it. */
  override update(changes: () => void): void {
    const isOutermost = !this.isUpdating;
    super.update(() => {
      const before = this.widget.insertPosition;
      changes();
      if (isOutermost && this.widget.insertPosition !== before) super.requestReveal();
    });
  }

  /** What falls due outside an update is forgotten. */
  override invalidate(from: number, to: number): void {
    if (this.isUpdating) super.invalidate(from, to);
  }

  override requestReveal(): void {
    if (!this.isSelecting) super.requestReveal();
    this.isSelecting = false;
  }

  /** The caret is taken away from where it would now be, and one that is out of sight is left as it is. */
  protected showCaret(isShown: boolean): void {
    const { widget, forgetsCaret } = this;
    const point =
      widget.displayCaret && !forgetsCaret && !this.isCaretLost ? this.pointOf(widget.insertPosition) : undefined;
    this.forgetsCaret = false;
    if (!point) return;
    this.caret = { x: point.x - CARET_SIZE.width / 2, y: point.y + this.sink.lineHeight - 2, ...CARET_SIZE };
    if (isShown !== this.isCaretShown) this.painter.toggleCaret(this.caret);
    this.isCaretShown = isShown;
  }

  /** A size of 0 clears nothing, and one below 0 all that is left. */
  protected clear(x: number, y: number, width: number, height: number): void {
    const { display, window } = this.widget;
    if (window && width !== 0 && height !== 0 && x < this.widget.width) {
      const left = Math.max(x, -1);
      display.clearArea(window, left, y, width < 0 ? 0 : Math.max(1, width + x - left), Math.max(0, height));
    }
  }

  protected clearWindow(): void {
    const { thickness } = this.frame;
    this.clear(thickness, thickness, this.widget.width - 2 * thickness, this.widget.height - 2 * thickness);
  }

  protected redrawAll(): void {
    this.clearWindow();
    this.invalidate(0, this.text.length);
    this.updateThumbs();
  }

  expose(area: Region): void {
    this.update(() => {
      const { extents } = area;
      this.invalidateArea(extents);
      const { x, y, width, height } = this.caret;
      if (intersectRects(extents, this.caret)) {
        this.clear(x, y, width, height);
        this.invalidateArea(this.caret);
      }
    });
    this.frame.draw();
  }

  /** Marks the characters in a rectangle. A row's last one is left out, which in a wrapped text is one that shows. */
  protected invalidateArea({ x, y, width, height }: Rect): void {
    const { cutter, table, left, text } = this;
    if (x + width < left) return;
    for (let index = table.indexAt(y); index < table.count && table.at(index).y < y + height; index++) {
      const [row, next] = [table.at(index), table.at(index + 1)];
      if (!table.reached(index) || left + row.width < x) continue;
      const first = cutter.reach(row.start, 0, x - left);
      // The margin counts the wrong way round, so a row that ends a little past the rectangle is drawn to its end.
      if (x + width >= row.width - left) this.invalidate(first.end, text.clamp(next.start - 1));
      else this.invalidate(first.end, text.clamp(cutter.reach(first.end, first.width, x + width - left).end + 1));
    }
  }

  protected paint(spans: readonly Span[]): void {
    const { table, text, widget } = this;
    for (const span of spans) {
      const [from, to] = [Math.max(span.from, this.top), Math.min(span.to, text.length)];
      if (from >= to || !this.isVisible(from)) continue;
      let index = table.indexOf(from);
      for (let goesOn = true; goesOn && index < table.count; index++) {
        goesOn = this.paintRow(index, { from, to }) && table.at(index + 1).y < widget.height - this.margins.bottom;
      }
      this.isSmallEdit = false;
    }
  }

  /** Draws a row's part of a span. Returns whether the span reaches the next row, as the text's end reaches all. */
  private paintRow(index: number, span: Span): boolean {
    const { widget, text, left, frame } = this;
    const [row, next] = [this.table.at(index), this.table.at(index + 1)];
    const [from, to] = [Math.max(span.from, row.start), Math.min(span.to, next.start)];
    // With a frame of 2 or more, clearing a row leaves its lowest pixels.
    const height = next.y - row.y + 1 - frame.thickness;
    const isLast = span.to < next.start;
    const wasSmall = isLast && this.isSmallEdit;
    if (from < to) this.paintText({ from, to }, row, height);
    if (isLast && to < text.length) return false;
    const end = left + row.width;
    this.clear(end, row.y, widget.width - end, height);
    if (wasSmall) this.clearNextRow(row.y + height, height);
    frame.draw();
    return !(isLast && this.isSmallEdit) && height > 0;
  }

  private paintText({ from, to }: Span, { start, y }: { start: number; y: number }, height: number): void {
    const { left, frame } = this;
    const { selection } = this.widget;
    const cuts = [selection.from, selection.to].filter((cut) => cut > from && cut < to);
    // A row that the selection cuts, even an empty one, is no longer drawn as for a small edit.
    if (cuts.length > 0) this.isSmallEdit = false;
    let x = left + this.cutter.offsetOf(start, from);
    let at = from;
    for (const cut of new Set([...cuts, to])) {
      if (x === left && left > 0) {
        this.clear(frame.thickness, y, left, height);
        frame.draw();
      }
      const drawn = this.painter.drawPiece({ from: at, to: cut }, { x, y }, x - left);
      this.warnOfMissing(drawn.text);
      [x, at] = [drawn.x, cut];
    }
  }

  /** This starts where the clearing of the last row stopped, and so may cut off its descenders. */
  private clearNextRow(y: number, height: number): void {
    const { left, widget } = this;
    this.clear(left, y, widget.width - left, Math.min(height, widget.height - this.margins.bottom - y - 1));
  }

  replacing({ from }: Replacement): void {
    this.editStart = Math.max(this.top, scan(this.text, from, 'word', -1));
  }

  /** An edit above the window leaves its top where it was in the text, though that is now another character. */
  replaced({ from, to, length }: Replacement): void {
    const { text, table, editStart } = this;
    if (this.top >= text.length) {
      if (this.top > text.length) this.cutRows(text.length);
      this.clearWindow();
      return;
    }
    const growth = length - (to - from);
    const first = table.indexOf(editStart);
    this.isSmallEdit = length <= 1 && to - from <= 1;
    // A mark that ends just where a deletion begins is shortened too, so a highlight before it may stay.
    this.moveDamage(
      (start) => (start > from ? start + growth : start),
      (end) => (end >= from ? end + growth : end),
    );
    table.move(from, growth);
    const isShown = editStart < table.at(table.count).start;
    const end = isShown ? table.recut(first, from + Math.max(0, growth), this.metrics) : editStart;
    this.rows = table.rows;
    this.invalidate(editStart, end);
    this.updateThumbs();
  }

  override reset(top: number): void {
    this.cutRows(top);
    this.redrawAll();
  }
}
