// Breaks lines in the text itself, so that they fit the window.

import type { AsciiText } from './ascii-text.js';
import { NEWLINE } from './buffer.js';
import { isBlank, isLineBlank, isSpace, scan } from './scan.js';
import type { AsciiSrc } from './source.js';

/** Breaks the caret's line if it has grown too long. */
export function fillWhileTyping(widget: AsciiText): void {
  const { source, view, insertPosition } = widget;
  if (widget.wrap === 'line') return;
  const { cutter } = view;
  const start = cutter.startBefore(Math.max(scan(source.text, insertPosition, 'line', -1), insertPosition - 2));
  const { end } = cutter.fit(start, cutter.room, true);
  if (end >= insertPosition || !isSpace(source.text.at(end - 1))) return;
  source.replace(end - 1, end, '\n');
  widget.insertPosition = insertPosition;
}

/** Makes each line break a space, or two after a full stop. Returns whether the text may be changed. */
function joinLines(source: AsciiSrc, from: number, to: number): boolean {
  const { text } = source;
  const following = text.length - to;
  for (let at = scan(text, from, 'line', 1); at < text.length - following; at = scan(text, at, 'line', 1)) {
    let [start, end] = [at, at];
    while (start > from && isSpace(text.at(start - 1))) start--;
    while (end < text.length - following && isSpace(text.at(end))) end++;
    if (source.replace(start, end, text.slice(start - 1, start) === '.' ? '  ' : ' ') !== 'done') return false;
    at = start;
  }
  return true;
}

/** Joins the lines of the caret's paragraph and breaks them anew. Returns whether the text may be changed. */
export function fillParagraph(widget: AsciiText): boolean {
  const { source, view, insertPosition } = widget;
  const { text } = source;
  let from = scan(text, insertPosition, 'paragraph', -1);
  const oldEnd = scan(text, from, 'paragraph', 1);
  while (from < oldEnd && isLineBlank(text, from)) from = scan(text, from, 'line', 1, true);
  const { length } = text;
  if (!joinLines(source, from, oldEnd)) return false;
  const { cutter } = view;
  // Only a wrapped text keeps room for its caret.
  const room = widget.wrap === 'never' ? widget.width - view.left - view.margins.right : cutter.room;
  for (let start = from; ; ) {
    const { end } = cutter.fit(start, room, true);
    if (end > text.length || text.at(end - 1) === NEWLINE || end > oldEnd + text.length - length) break;
    const atSpace = isSpace(text.at(end - 1));
    let next = end;
    while (atSpace && isBlank(text.at(next))) next++;
    const cut = Math.max(start + 1, end - 1);
    if (source.replace(cut, atSpace ? Math.max(cut, next) : cut, '\n') !== 'done') return false;
    start = cut + 1;
  }
  return true;
}

/** Leaves one space of several at the end of the caret's paragraph. */
export function trimParagraph({ source, insertPosition }: AsciiText): void {
  const end = scan(source.text, insertPosition, 'paragraph', 1);
  let start = end;
  while (isBlank(source.text.at(start - 1))) start--;
  if (end - start > 1) source.replace(start, end, ' ');
}
