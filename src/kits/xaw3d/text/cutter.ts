import type { AsciiText } from '../../xaw/text/ascii-text.js';
import { NEWLINE } from '../../xaw/text/buffer.js';
import { type Row, RowCutter } from '../../xaw/text/rows.js';

export class ClassicCutter extends RowCutter {
  private readonly widens: boolean;

  constructor({ source, sink, wrap, resize }: AsciiText, room: number) {
    super(source.text, sink, wrap, room);
    this.widens = resize === 'width' || resize === 'both';
  }

  /** A text that may grow wider breaks no line, whatever its `wrap`. */
  override rowAt(start: number): Row {
    return this.widens ? this.fit(start, Number.POSITIVE_INFINITY, false) : super.rowAt(start);
  }

  /** A wrapped row that is too narrow for its first character stays empty, and so do all below it. */
  tableRowAt(start: number): Row {
    const row = this.rowAt(start);
    return this.wrap !== 'never' && !this.widens && row.width > Math.max(0, this.room)
      ? { start, end: start, width: 0 }
      : row;
  }

  /** How far the characters from a position, which lies `offset` pixels into its row, keep left of `limit`. */
  reach(start: number, offset: number, limit: number): { end: number; width: number } {
    let width = offset;
    for (let at = start; at < this.text.length; at++) {
      const code = this.text.at(at);
      const wider = width + this.sink.advance(code, width);
      if (wider > limit) return { end: at, width };
      if (code === NEWLINE) return { end: at + 1, width };
      width = wider;
    }
    return { end: Math.max(start, this.text.length + 1), width };
  }
}
