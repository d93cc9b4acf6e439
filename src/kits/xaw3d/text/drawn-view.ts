import type { Region } from '../../../client/index.js';
import { intersectRects, type Rect } from '../../../support/geometry.js';
import type { AsciiText } from '../../xaw/text/ascii-text.js';
import { NEWLINE, type Span } from '../../xaw/text/buffer.js';
import { RowCutter } from '../../xaw/text/rows.js';
import { scan } from '../../xaw/text/scan.js';
import type { Replacement } from '../../xaw/text/source.js';
import { TextView } from '../../xaw/text/view.js';
import { CARET_SIZE, Painter } from './painter.js';

/** What surrounds the text. */
export interface Frame {
  readonly thickness: number;
  draw(): void;
}

/** How Xaw3d draws a text. Nothing is clipped, so the frame is drawn again after whatever may have spoiled it. */
export abstract class DrawnView extends TextView {
  private readonly painter = new Painter(this.widget);
  private caret: Rect = { x: 0, y: 0, ...CARET_SIZE };
  private isCaretShown = false;
  /** Whether what is due to be drawn comes from one character that was typed or deleted. */
  private isSmallEdit = false;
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

  get cutter(): RowCutter {
    const { left, right } = this.margins;
    return new RowCutter(this.text, this.sink, this.widget.wrap, this.widget.width - left + this.shift - right);
  }

  /** Whatever moves the caret scrolls to it. */
  override update(changes: () => void): void {
    super.update(() => {
      const before = this.widget.insertPosition;
      changes();
      if (this.widget.insertPosition !== before) super.requestReveal();
    });
  }

  override requestReveal(): void {
    if (!this.isSelecting) super.requestReveal();
    this.isSelecting = false;
  }

  protected showCaret(isShown: boolean): void {
    if (this.isCaretShown) this.painter.toggleCaret(this.caret);
    const isWanted = isShown && this.widget.displayCaret && !this.forgetsCaret;
    const point = isWanted ? this.pointOf(this.widget.insertPosition) : undefined;
    this.forgetsCaret = false;
    this.isCaretShown = point !== undefined;
    if (!point) return;
    this.caret = { x: point.x - CARET_SIZE.width / 2, y: point.y + this.sink.lineHeight - 2, ...CARET_SIZE };
    this.painter.toggleCaret(this.caret);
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
    this.isSmallEdit = false;
    this.clearWindow();
    this.invalidate(0, this.text.length + 1);
  }

  expose(area: Region): void {
    // The caret is drawn first, so that its place is known.
    this.update(() => {});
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

  /** An exposure leaves out the last character of a row, which in a wrapped text is one that shows. */
  protected invalidateArea({ x, y, width, height }: Rect, isExposure = true): void {
    const { cutter, rows } = this;
    const indexAt = (line: number): number =>
      Math.min(rows.length - 1, Math.max(0, Math.ceil((line - this.margins.top) / this.sink.lineHeight) - 1));
    for (const { start, end } of rows.slice(indexAt(y), indexAt(y + height) + 1)) {
      const from = Math.min(cutter.positionAt(start, x - this.left), end - 1);
      const to = Math.min(cutter.positionAt(start, x + width - this.left) + 1, end - Number(isExposure));
      if (from < end - 1 || (isExposure && start === this.text.length))
        this.invalidate(from, to < this.text.length ? to : end);
    }
  }

  protected paint(spans: readonly Span[]): void {
    for (const span of spans) for (const index of this.rows.keys()) this.paintRow(index, span);
    this.isSmallEdit = false;
  }

  /** With a frame of 2 or more, clearing a row leaves its lowest pixels. */
  private get clearedHeight(): number {
    return this.sink.lineHeight + 1 - this.frame.thickness;
  }

  private paintRow(index: number, span: Span): void {
    const { start, end } = this.rows[index];
    const { widget, text, left, frame } = this;
    const [from, to] = [Math.max(span.from, start), Math.min(span.to, end)];
    if (from >= to || from > text.length) return;
    const { selection, width } = widget;
    const [y, height] = [this.rowY(index), this.clearedHeight];
    const last = Math.min(to, text.length);
    let x = left + this.cutter.offsetOf(start, from);
    if (from === start && from < last && left > 0) {
      this.clear(frame.thickness, y, left, height);
      frame.draw();
    }
    let at = from;
    for (const cut of [selection.from, selection.to, last]) {
      if (cut <= at || cut > last) continue;
      const drawn = this.painter.drawPiece({ from: at, to: cut }, { x, y }, x - left);
      this.warnOfMissing(drawn.text);
      [x, at] = [drawn.x, cut];
    }
    if (to < end && to < text.length) return;
    this.clear(x, y, width - x, height);
    if (end > text.length && this.isSmallEdit) this.clearNextRow(y + height);
    else if (end > text.length) this.clearBelow(index);
    frame.draw();
  }

  /** This starts where the clearing of the last row stopped, and so may cut off its descenders. */
  private clearNextRow(y: number): void {
    const { width, height, bottomMargin } = this.widget;
    this.clear(
      this.left,
      y,
      width - this.left,
      Math.max(0, Math.min(this.clearedHeight, height - bottomMargin - y - 1)),
    );
  }

  /** Clears the rows after the end of the text. */
  private clearBelow(last: number): void {
    const { left, widget } = this;
    const isWrapped = widget.wrap !== 'never';
    const end = isWrapped ? this.rows.length : Math.min(last + 2, this.rows.length);
    for (let index = last + 1; index < end; index++) {
      this.clear(left, this.rowY(index), widget.width - left, isWrapped ? this.clearedHeight : -1);
    }
  }

  replacing(): void {}

  replaced({ from, to, length }: Replacement): void {
    const { text, top, rows: before } = this;
    const growth = length - (to - from);
    const moved = (position: number): number => (position > from ? position + growth : position);
    this.moveDamage(moved);
    this.isSmallEdit = length + to - from <= 1 && (length === 0 || text.at(from) !== NEWLINE);
    if (top >= text.length && growth < 0) {
      this.layOut(text.length);
      this.clearWindow();
      return;
    }
    const first = Math.max(top, scan(text, from, 'word', -1));
    if (from < top) this.layOut(to <= top ? top + growth : from);
    else this.layOut(top, Math.max(0, this.rowIndexOf(first)));
    const isSettled = (start: number, index: number): boolean =>
      start > from + length && start === moved(before[index]?.start ?? -1);
    this.invalidate(first, this.rows.find((row, index) => isSettled(row.start, index))?.start ?? this.bottom);
  }

  override reset(top: number): void {
    this.layOut(top);
    this.redrawAll();
  }
}
