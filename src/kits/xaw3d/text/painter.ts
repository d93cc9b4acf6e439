import { type Pixmap, RasterOp } from '../../../client/index.js';
import type { Point, Rect } from '../../../support/geometry.js';
import type { Application } from '../../../xt/index.js';
import type { AsciiText } from '../../xaw/text/ascii-text.js';
import { NEWLINE, type Span, TAB } from '../../xaw/text/buffer.js';

export const CARET_SIZE = { width: 6, height: 3 };

/** Further than any glyph reaches from its origin. */
const REACH = 256;

class CaretShape {
  readonly bitmap: Pixmap;

  constructor({ display }: Application) {
    this.bitmap = display.createPixmapFromBits({ ...CARET_SIZE, bits: Uint8Array.of(0x0c, 0x1e, 0x33) });
  }
}

/** Draws as Xaw3d does: at once, unclipped, and each text on a box of its background. */
export class Painter {
  constructor(private readonly widget: AsciiText) {}

  /** Draws a stretch of one row, which begins `offset` pixels into it. Returns its text and where it ends. */
  drawPiece({ from, to }: Span, start: Point, offset: number): { text: string; x: number } {
    const { widget } = this;
    const { sink, source, selection, display, window } = widget;
    const isSelected = from >= selection.from && from < selection.to;
    const [foreground, background] = isSelected
      ? [sink.background, sink.foreground]
      : [sink.foreground, sink.background];
    let { x } = start;
    let run = { x, text: '' };
    let text = '';
    const endRun = (next: number): void => {
      if (run.text && sink.echo) this.drawRun(run, start.y, x, this.gc(foreground, background));
      text += run.text;
      run = { x: next, text: '' };
    };
    for (let at = from; at < to && x < widget.width + REACH; at++) {
      const code = source.text.at(at);
      const width = sink.advance(code, offset + x - start.x);
      if (code === TAB || x < -REACH) endRun(x + width);
      else if (code !== NEWLINE) run.text += sink.shownAs(code);
      if (code === TAB && sink.echo && x > -REACH) {
        display.fillRectangle(window, this.gc(background, foreground), x, start.y, width, sink.lineHeight);
      }
      x += width;
    }
    endRun(x);
    return { text, x };
  }

  /** A text that runs off the window gets a block in the right margin. */
  private drawRun({ x, text }: { x: number; text: string }, y: number, end: number, gc: number): void {
    const { display, window, sink, width, rightMargin } = this.widget;
    display.drawImageString(window, gc, x, y + sink.textFont.info.ascent, text);
    if (end <= width || rightMargin <= 0) return;
    display.fillRectangle(
      window,
      this.gc(sink.foreground, sink.background),
      width - rightMargin,
      y,
      rightMargin,
      sink.lineHeight,
    );
  }

  /** Draws the caret, or takes it away again. */
  toggleCaret({ x, y }: Rect): void {
    const { app, display, window, sink } = this.widget;
    if (Math.abs(x) > 0x7000) return;
    const gc = this.widget.gc({
      foreground: sink.foreground ^ sink.background,
      background: 0,
      function: RasterOp.Xor,
      graphicsExposures: false,
    });
    display.copyPlane(app.part(CaretShape).bitmap.id, window, gc, { x: 0, y: 0, ...CARET_SIZE }, x, y);
  }

  private gc(foreground: number, background: number): number {
    return this.widget.gc({ foreground, background, font: this.widget.sink.textFont.id });
  }
}
