// Breaks lines in the text itself, so that they fit the window.

import type { AsciiText } from './ascii-text.js';
import { codePoints, NEWLINE } from './buffer.js';
import { isSpace, scan } from './scan.js';

/** Breaks the caret's line if it has grown too long. */
export function fillWhileTyping(widget: AsciiText): void {
  const { source, view, insertPosition } = widget;
  const { cutter } = view;
  const start = cutter.startBefore(Math.max(scan(source.text, insertPosition, 'line', -1), insertPosition - 2));
  const { end } = cutter.fit(start, cutter.room, true);
  if (end >= insertPosition || !isSpace(source.text.at(end - 1))) return;
  source.replace(end - 1, end, '\n');
  widget.insertPosition = insertPosition;
}

/** A line break becomes a space, or two after a full stop. */
const joinLines = (lines: string): string => lines.replace(/(\.?)[ \t]*\n\s*/g, (_, stop) => (stop ? '.  ' : ' '));

/** Joins the lines of the caret's paragraph and breaks them anew. Returns whether the text may be changed. */
export function fillParagraph(widget: AsciiText): boolean {
  const { source, view, insertPosition } = widget;
  const { text } = source;
  if (text.at(insertPosition) === NEWLINE && text.at(insertPosition - 1) === NEWLINE) return true;
  const oldEnd = scan(text, insertPosition, 'paragraph', 1);
  let from = scan(text, insertPosition, 'paragraph', -1);
  while (from < oldEnd && text.at(from) === NEWLINE) from++;
  const { length } = text;
  const caret = from + codePoints(joinLines(text.slice(from, insertPosition))).length;
  if (source.replace(from, oldEnd, joinLines(text.slice(from, oldEnd))) !== 'done') return false;
  widget.insertPosition = text.clamp(insertPosition < from ? insertPosition : caret);
  const { cutter } = view;
  const room = widget.width - view.left - view.margins.right;
  for (let start = from; ; ) {
    const { end } = cutter.fit(start, room, true);
    if (end > text.length || text.at(end - 1) === NEWLINE || end > oldEnd + text.length - length) break;
    const atSpace = isSpace(text.at(end - 1));
    let next = end;
    while (atSpace && text.at(next) !== NEWLINE && isSpace(text.at(next))) next++;
    const cut = Math.max(start + 1, end - 1);
    if (source.replace(cut, atSpace ? Math.max(cut, next) : cut, '\n') !== 'done') return false;
    start = cut + 1;
  }
  return true;
}
