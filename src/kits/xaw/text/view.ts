import { EventMask, type Region } from '../../../client/index.js';
import type { Point } from '../../../support/geometry.js';
import { warnOfMissingCharacters } from '../lettering.js';
import { Scrollbar } from '../scrollbar.js';
import type { AsciiText } from './ascii-text.js';
import type { Span, TextBuffer } from './buffer.js';
import type { Row, RowCutter } from './rows.js';
import type { AsciiSink } from './sink.js';
import type { Replacement } from './source.js';

export interface Margins {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/** What a scrollbar takes from the text. */
export const barRoom = (bar: Scrollbar | undefined): number =>
  bar ? (bar.isVertical ? bar.width : bar.height) + bar.borderWidth : 0;

/** A quotient in single precision, as a thumb's place is worked out. */
export const share = (part: number, whole: number): number => Math.fround(Math.fround(part) / Math.fround(whole));

/**
 * The part of a text that shows: its rows, its scrollbars, and what is due to be drawn.
 * How it draws and scrolls is a subclass's business, since that is where the kits differ.
 */
export abstract class TextView {
  /** The rows that fit. Those past the end of the text are empty, and begin past it. */
  rows: readonly Row[] = [];
  verticalBar: Scrollbar | undefined;
  horizontalBar: Scrollbar | undefined;
  /** The caret was set past the end of the text, where it does not show until the next action. */
  isCaretLost = false;
  /** How far the text is scrolled to the left. */
  protected shift = 0;
  /** Whether to scroll to the caret when the present changes are drawn. */
  protected revealing = false;
  private damage: Span[] = [];
  private depth = 0;
  private isHeld = false;

  constructor(protected readonly widget: AsciiText) {}

  /** Cuts the text into rows of the present font and width. */
  abstract get cutter(): RowCutter;
  /** The margins, with the room that the scrollbars take. */
  abstract get margins(): Margins;
  /** Makes, destroys and places the scrollbars as the resources say. */
  abstract arrangeBars(): void;
  abstract expose(area: Region): void;
  /** Moves the text up by some rows, or down if `count` is negative. */
  abstract scrollRows(count: number): void;
  /** Shows the next page or, if `count` is negative, an earlier one, and moves the caret there. */
  abstract turnPages(count: number): void;
  /** Puts the caret's row in the middle, and draws everything anew. */
  abstract centerCaret(): void;
  /** Called around each edit, first with the old text and then with the new. */
  abstract replacing(replacement: Replacement): void;
  abstract replaced(replacement: Replacement): void;
  protected abstract revealCaret(): void;
  protected abstract showCaret(isShown: boolean): void;
  protected abstract paint(spans: readonly Span[]): void;
  protected abstract updateThumbs(): void;
  protected abstract barScrolled(bar: Scrollbar, pixels: number): void;
  protected abstract barJumped(bar: Scrollbar, fraction: number): void;

  /** Gives back what it holds in the server. */
  free(): void {}

  protected get text(): TextBuffer {
    return this.widget.source.text;
  }

  protected get sink(): AsciiSink {
    return this.widget.sink;
  }

  /** The first position that shows. */
  get top(): number {
    return this.widget.displayPosition;
  }

  /** The first position below the rows. */
  get bottom(): number {
    return this.rows.at(-1)?.end ?? this.top;
  }

  /** Where the rows begin, which is left of the window when the text is scrolled. */
  get left(): number {
    return this.margins.left - this.shift;
  }

  /** The height that shows one row. */
  get naturalHeight(): number {
    return this.margins.top + this.sink.lineHeight + this.margins.bottom;
  }

  protected get rowCount(): number {
    const { top, bottom } = this.margins;
    return Math.max(0, Math.floor((this.widget.height - top - bottom) / this.sink.lineHeight));
  }

  protected get widestRow(): number {
    return this.rows.reduce((widest, row) => Math.max(widest, row.width), 1);
  }

  protected get isUpdating(): boolean {
    return this.depth > 0;
  }

  /** Runs changes with the caret out of the way, and then draws what they affect. */
  update(changes: () => void): void {
    if (this.depth++ === 0 && this.widget.window) this.showCaret(false);
    try {
      changes();
    } finally {
      if (this.depth === 1) this.draw();
      this.depth--;
    }
    if (this.depth === 0) this.widget.reportPosition();
  }

  /** Keeps changes from being drawn until `release`. */
  hold(): void {
    this.isHeld = true;
  }

  release(): void {
    this.update(() => {
      this.isHeld = false;
    });
  }

  /** Draws what is due, even while drawing is held. */
  display(): void {
    const { isHeld } = this;
    this.release();
    this.isHeld = isHeld;
  }

  private draw(): void {
    if (!this.widget.window || this.isHeld) return;
    if (this.revealing) this.revealCaret();
    this.revealing = false;
    this.flush();
    this.showCaret(true);
  }

  /** Draws the damaged spans, joined where they touch. */
  protected flush(): void {
    if (!this.widget.window || this.isHeld) return;
    const spans: Span[] = [];
    for (const span of this.damage.splice(0).sort((a, b) => a.from - b.from)) {
      const last = spans.at(-1);
      if (!last || span.from > last.to) spans.push(span);
      else spans[spans.length - 1] = { from: last.from, to: Math.max(last.to, span.to) };
    }
    this.paint(spans);
  }

  /** Marks characters to be drawn anew. */
  invalidate(from: number, to: number): void {
    if (from < to && from <= this.bottom && this.widget.window) this.damage.push({ from, to });
  }

  /** Makes the marks follow an edit. */
  protected moveDamage(moved: (position: number) => number, movedEnd = moved): void {
    this.damage = this.damage.map(({ from, to }) => ({ from: moved(from), to: movedEnd(to) }));
  }

  requestReveal(): void {
    this.revealing = true;
  }

  /** `set` has given it another font or wrap. */
  reflowed(): void {}

  /** Cuts `count` rows anew from `top`, apart from the first `kept`. */
  layOut(top = this.top, kept = 0, count = this.rowCount): void {
    this.cutRows(top, kept, count);
    this.updateThumbs();
  }

  protected cutRows(top: number, kept: number, count = this.rowCount): void {
    const { cutter } = this;
    const rows = this.rows.slice(0, kept);
    while (rows.length < count) rows.push(cutter.rowAt(rows.at(-1)?.end ?? top));
    this.widget.displayPosition = top;
    this.rows = rows;
  }

  resized(): void {
    this.arrangeBars();
    this.layOut();
  }

  /** Its window has been made. */
  realized(): void {
    this.realizeBars();
  }

  /** `set` has changed the wrap, a margin or a scrollbar. The caller sees to the drawing. */
  reshaped(returnsToLeftEdge: boolean): void {
    if (returnsToLeftEdge) this.shift = 0;
    this.updateThumbs();
  }

  /** Starts again with a new text. */
  reset(top: number): void {
    this.layOut(top);
    this.invalidate(0, this.bottom);
  }

  isVisible(position: number): boolean {
    return position >= this.top && position < this.bottom;
  }

  /** The index of the row that holds a position, or -1. */
  rowIndexOf(position: number): number {
    return position < this.top ? -1 : this.rows.findIndex((row) => position < row.end);
  }

  protected rowY(index: number): number {
    return this.margins.top + index * this.sink.lineHeight;
  }

  /** The top left corner of the character at a position, if its row shows. */
  pointOf(position: number): Point | undefined {
    const index = this.rowIndexOf(position);
    if (index < 0) return undefined;
    return { x: this.left + this.cutter.offsetOf(this.rows[index].start, position), y: this.rowY(index) };
  }

  /** The position that a click at a point means. */
  positionAt({ x, y }: Point): number {
    const index = Math.floor((y - 1 - this.margins.top) / this.sink.lineHeight);
    const row = this.rows[Math.max(0, Math.min(index, this.rows.length - 1))];
    if (!row) return 0;
    const position = this.cutter.positionAt(row.start, x - this.left);
    return position >= this.text.length ? this.text.length : Math.min(position, row.end - 1);
  }

  /** Scrolls, if a drag has reached an edge. */
  followDrag(_pointer: Point): void {}

  protected warnOfMissing(drawn: string): void {
    warnOfMissingCharacters(this.widget, this.sink.textFont, drawn);
  }

  /** Makes a scrollbar or destroys it, unless that has been done. */
  protected keepBar(orientation: 'vertical' | 'horizontal', isWanted: boolean): void {
    const field = orientation === 'vertical' ? 'verticalBar' : 'horizontalBar';
    const bar = this[field];
    this[field] = isWanted ? (bar ?? this.addBar(orientation)) : undefined;
    if (!isWanted) bar?.destroy();
  }

  private addBar(orientation: 'vertical' | 'horizontal'): Scrollbar {
    const { widget } = this;
    const name = orientation === 'vertical' ? 'vScrollbar' : 'hScrollbar';
    const given = orientation === 'vertical' ? {} : { orientation };
    const bar = widget.app.create(widget.app.partClass(Scrollbar), name, widget, given);
    bar.addCallback('scrollProc', (_, pixels) => this.update(() => this.barScrolled(bar, pixels)));
    bar.addCallback('jumpProc', (_, fraction) => this.update(() => this.barJumped(bar, fraction)));
    bar.addEventHandler(EventMask.LeaveWindow, () => widget.setFocus(false));
    bar.managed = true;
    return bar;
  }

  /** Gives the scrollbars their windows, if the text has one. */
  protected realizeBars(): void {
    for (const bar of [this.horizontalBar, this.verticalBar]) {
      if (!bar || bar.window || !this.widget.window) continue;
      bar.realize();
      bar.map();
    }
  }
}
