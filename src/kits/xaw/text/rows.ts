import { NEWLINE, SPACE, TAB, type TextBuffer } from './buffer.js';
import { scan } from './scan.js';
import type { AsciiSink } from './sink.js';

export type Wrap = 'never' | 'line' | 'word';

/** A line as it is shown. The row that holds the end of the text ends one past it, so that it holds the caret too. */
export interface Row {
  readonly start: number;
  readonly end: number;
  readonly width: number;
}

/** Cuts a text into rows, and converts between positions and pixels within one. */
export class RowCutter {
  constructor(
    readonly text: TextBuffer,
    readonly sink: AsciiSink,
    readonly wrap: Wrap,
    /** How wide a wrapped row may be. */
    readonly room: number,
  ) {}

  rowAt(start: number): Row {
    if (this.wrap === 'never') return this.fit(start, Number.POSITIVE_INFINITY, false);
    return this.fit(start, this.room, this.wrap === 'word');
  }

  /** As much of a line as fits, and at least one character. */
  fit(start: number, room: number, atWord: boolean): Row {
    const { text, sink } = this;
    let width = 0;
    let afterSpace: Row | undefined;
    for (let at = start; at < text.length; at++) {
      const code = text.at(at);
      if (code === NEWLINE) return { start, end: at + 1, width };
      const wider = width + sink.advance(code, width);
      if (wider > room && at > start) return afterSpace ?? { start, end: at, width };
      width = wider;
      if (atWord && (code === SPACE || code === TAB)) afterSpace = { start, end: at + 1, width };
    }
    return { start, end: Math.max(start, text.length) + 1, width };
  }

  /** The pixels from the start of a row to a position in it. */
  offsetOf(start: number, position: number): number {
    let width = 0;
    const end = Math.min(position, this.text.length);
    for (let at = start; at < end; at++) width += this.sink.advance(this.text.at(at), width);
    return width;
  }

  /** The character that covers a pixel of the line that begins at `start`, or the line's end. */
  positionAt(start: number, offset: number): number {
    let at = start;
    for (let width = 0; at < this.text.length && this.text.at(at) !== NEWLINE; at++) {
      width += this.sink.advance(this.text.at(at), width);
      if (width > offset) break;
    }
    return at;
  }

  /** The start of the row that holds a position, or of the one `count` rows before that. */
  startBefore(position: number, count = 0): number {
    if (this.wrap === 'never') return scan(this.text, position, 'line', -count - 1);
    let wanted = count;
    for (let last = this.text.clamp(position); ; ) {
      const starts = [scan(this.text, last, 'line', -1)];
      for (let { end } = this.rowAt(starts[0]); end <= last; { end } = this.rowAt(end)) starts.push(end);
      if (wanted < starts.length || starts[0] === 0) return starts[Math.max(0, starts.length - 1 - wanted)];
      wanted -= starts.length;
      last = starts[0] - 1;
    }
  }

  /** The start of the row `count` rows after the one that begins at `start`, or of the last row. */
  startAfter(start: number, count: number): number {
    let at = start;
    for (let left = count; left > 0; left--) {
      const { end } = this.rowAt(at);
      if (end > this.text.length) break;
      at = end;
    }
    return at;
  }
}
