// Breaks lines in the text itself, so that they fit the window.

import type { AsciiText } from './ascii-text.js';
import { NEWLINE } from './buffer.js';
import { isSpace, scan } from './scan.js';

/** After a space is typed, breaks the caret's line if it has grown too long. */
export function fillWhileTyping(widget: AsciiText, typed: string): void {
  if (typed !== ' ') return;
  const { source, view, insertPosition } = widget;
  const { cutter } = view;
  const { end } = cutter.fit(scan(source.text, insertPosition, 'line', -1), cutter.room, true);
  if (end >= insertPosition || !isSpace(source.text.at(end - 1))) return;
  source.replace(end - 1, end, '\n');
  widget.insertPosition = insertPosition;
}

/** Joins the lines of the caret's paragraph and breaks them anew. Returns whether the text may be changed. */
export function fillParagraph(widget: AsciiText): boolean {
  const { source, view, insertPosition } = widget;
  const { text } = source;
  const [from, oldEnd] = [-1, 1].map((count) => scan(text, insertPosition, 'paragraph', count));
  const { length } = text;
  if (source.replace(from, oldEnd, text.slice(from, oldEnd).replace(/[ \t]*\n\s*/g, ' ')) !== 'done') return false;
  const { cutter } = view;
  for (let start = from; ; ) {
    const { end } = cutter.fit(start, cutter.room, true);
    if (end > text.length || text.at(end - 1) === NEWLINE || end > oldEnd + text.length - length) break;
    const atSpace = isSpace(text.at(end - 1));
    if (source.replace(end - Number(atSpace), end, '\n') !== 'done') return false;
    start = end + Number(!atSpace);
  }
  widget.insertPosition = text.clamp(insertPosition);
  return true;
}
