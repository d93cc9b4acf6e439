// Breaks lines in the text itself, so that they fit the window.

import type { AsciiText } from './ascii-text.js';
import { NEWLINE } from './buffer.js';
import { isSpace, scan } from './scan.js';

/** Breaks the caret's line if it has grown too long. */
export function fillWhileTyping(widget: AsciiText): void {
  const { source, view, insertPosition } = widget;
  const { cutter } = view;
  const start = view.rows[view.rowIndexOf(insertPosition)]?.start ?? scan(source.text, insertPosition, 'line', -1);
  const { end } = cutter.fit(start, cutter.room, true);
  if (end >= insertPosition || !isSpace(source.text.at(end - 1))) return;
  source.replace(end - 1, end, '\n');
  widget.insertPosition = insertPosition;
}

/** Joins the lines of the caret's paragraph and breaks them anew. Returns whether the text may be changed. */
export function fillParagraph(widget: AsciiText): boolean {
  const { source, view, insertPosition } = widget;
  const { text } = source;
  if (text.at(insertPosition) === NEWLINE && text.at(insertPosition - 1) === NEWLINE) return true;
  const oldEnd = scan(text, insertPosition, 'paragraph', 1);
  let from = scan(text, insertPosition, 'paragraph', -1);
  while (from < oldEnd && text.at(from) === NEWLINE) from++;
  const { length } = text;
  if (
    source.replace(
      from,
      oldEnd,
      text.slice(from, oldEnd).replace(/(\.?)[ \t]*\n\s*/g, (_, stop) => (stop ? '.  ' : ' ')),
    ) !== 'done'
  )
    return false;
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
  widget.insertPosition = text.clamp(insertPosition);
  return true;
}
