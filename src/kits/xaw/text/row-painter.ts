import { RasterOp } from '../../../client/index.js';
import { intersectRects, type Point, type Rect } from '../../../support/geometry.js';
import { dimension } from '../../../xt/geometry.js';
import type { AsciiText } from './ascii-text.js';
import { NEWLINE, SPACE, type Span, TAB } from './buffer.js';

/** Further than any glyph reaches from its origin. */
const REACH = 256;

interface Run extends Point {
  readonly text: string;
  readonly color: number;
  readonly clip: Rect;
}

/** A stretch of one row that is wholly selected or wholly not. */
export interface Piece extends Span, Point {
  /** How far into its row it begins. */
  readonly offset: number;
  readonly endsRow: boolean;
}

/** Draws as libXaw does: first all the clearing, then the highlights, the text, and last the parts of glyphs that lean. */
export class RowPainter {
  private readonly context: number;
  private readonly cleared: Rect[] = [];
  private readonly highlights: Rect[] = [];
  private readonly runs: Run[] = [];
  private readonly overhangs: Run[] = [];

  constructor(
    private readonly widget: AsciiText,
    /** The part of the window inside the margins. */
    private readonly area: () => Rect,
  ) {
    this.context = widget.display.createGc(widget.display.root);
  }

  free(): void {
    this.widget.display.freeGc(this.context);
  }

  clear(x: number, y: number, width: number, height: number): void {
    this.cleared.push({ x, y, width, height });
  }

  /** Queues a piece. Returns where it ends. */
  add(piece: Piece): number {
    const { sink, source, selection } = this.widget;
    const { from, to, y } = piece;
    const isSelected = from >= selection.from && from < selection.to;
    const color = isSelected ? sink.background : sink.foreground;
    const clip = this.area();
    let { x } = piece;
    let run = { x, text: '' };
    const endRun = (next: number): void => {
      if (run.text && sink.echo) this.runs.push({ ...run, y, color, clip });
      run = { x: next, text: '' };
    };
    for (let at = from; at < to && x < clip.x + clip.width + REACH; at++) {
      const code = source.text.at(at);
      x += sink.advance(code === NEWLINE ? SPACE : code, piece.offset + x - piece.x);
      if (code === TAB || code === NEWLINE || x < -REACH) endRun(x);
      else run.text += sink.shownAs(code);
    }
    endRun(x);
    this.clear(piece.x, y, x - piece.x, sink.lineHeight);
    if (!sink.echo) return x;
    if (isSelected) this.highlights.push({ x: piece.x, y, width: x - piece.x, height: sink.lineHeight });
    if (isSelected && from === selection.from) this.leanLeft(from, piece, sink.foreground);
    if (isSelected && to === selection.to) this.leanRight(to - 1, { x, y }, sink.foreground);
    if (piece.offset > 0) this.leanRight(from - 1, piece, color);
    if (!piece.endsRow) this.leanLeft(to, { x, y }, color);
    return x;
  }

  /** Queues what the character that begins at a point has left of it. */
  private leanLeft(position: number, { x, y }: Point, color: number): void {
    const { text, leftBearing, width } = this.glyphAt(position);
    if (leftBearing < 0) this.overhangs.push({ x, y, text, color, clip: { x: x - width, y, width, height: REACH } });
  }

  /** Queues what the character that ends at a point has right of it. */
  private leanRight(position: number, { x, y }: Point, color: number): void {
    const { text, rightBearing, width } = this.glyphAt(position);
    if (rightBearing > width)
      this.overhangs.push({ x: x - width, y, text, color, clip: { x, y, width, height: REACH } });
  }

  glyphAt(position: number): { text: string; leftBearing: number; rightBearing: number; width: number } {
    const code = this.widget.source.text.at(position);
    const glyph = code > SPACE ? this.widget.sink.textFont.info.glyph(code) : undefined;
    const { leftBearing = 0, rightBearing = 0, width = 0 } = glyph ?? {};
    return { text: glyph ? String.fromCodePoint(code) : '', leftBearing, rightBearing, width };
  }

  /** Draws all that is queued, and returns its text. */
  finish(): string {
    const { display, window, sink } = this.widget;
    const area = this.area();
    for (const { x, y, width, height } of this.cleared.splice(0).flatMap((rect) => intersectRects(rect, area) ?? [])) {
      display.clearArea(window, x, y, width, height);
    }
    for (const rect of this.highlights.splice(0).flatMap((highlight) => intersectRects(highlight, area) ?? [])) {
      display.fillRectangles(window, this.gc(sink.cursorColor, area), [rect]);
    }
    const runs = this.runs.splice(0).reverse();
    for (const { x, y, text, color, clip } of [...runs, ...this.overhangs.splice(0).reverse()]) {
      display.drawString(window, this.gc(color, clip), x, y + sink.textFont.info.ascent, text);
    }
    return runs.map((run) => run.text).join('');
  }

  /** Draws the caret, or takes it away again. */
  toggleCaret({ x, y, width, height }: Rect, isSolid: boolean): void {
    const { display, window, sink } = this.widget;
    const gc = this.gc(sink.caretPixel, this.area(), RasterOp.Xor);
    if (Math.abs(x) > 0x7000) return;
    if (isSolid) display.fillRectangle(window, gc, x, y, width, height);
    else display.drawRectangle(window, gc, x, y, width - 1, height - 1);
  }

  private gc(foreground: number, clip: Rect, operation: number = RasterOp.Copy): number {
    const { display, sink } = this.widget;
    display.changeGc(this.context, { foreground, function: operation, font: sink.textFont.id });
    // Margins that overlap make a size below 0, which counts as a huge one.
    display.setClipRectangles(this.context, [
      { ...clip, width: dimension(clip.width), height: dimension(clip.height) },
    ]);
    return this.context;
  }
}
