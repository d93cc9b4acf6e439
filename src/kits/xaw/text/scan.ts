// Where words, lines and paragraphs begin and end.

import { codePoints, NEWLINE, SPACE, type TextBuffer } from './buffer.js';

/** A `word` ends at white space, and an `alphanumeric` at anything but a letter or a digit. */
export type Unit = 'character' | 'alphanumeric' | 'word' | 'line' | 'paragraph' | 'all';

export const isSpace = (code: number): boolean => code === SPACE || (code >= 0x09 && code <= 0x0d);

/** White space within a line. */
export const isBlank = (code: number): boolean => code !== NEWLINE && isSpace(code);

/** As in the C locale: an accented letter is none. */
export function isAlphanumeric(code: number): boolean {
  const lower = code | 0x20;
  return (code >= 0x30 && code <= 0x39) || (code < 0x80 && lower >= 0x61 && lower <= 0x7a);
}

/**
 * The far edge of the `count`th unit from a position, backwards if `count` is negative.
 * With `past`, the result lies beyond what ends the unit: the space, the line break or the blank line.
 */
export function scan(text: TextBuffer, position: number, unit: Unit, count: number, past = false): number {
  if (unit === 'character' || count === 0) return text.clamp(position + count);
  if (unit === 'all') return count < 0 ? 0 : text.length;
  const step = Math.sign(count);
  const start = text.clamp(position);
  /** The character that a step from `at` passes over. */
  const ahead = (at: number): number => text.at(step > 0 ? at : at - 1);
  let boundary: Boundary = { before: start, after: start };
  for (let left = Math.abs(count); left > 0; left--) {
    boundary = nextBoundary(unit, ahead, boundary.after, step);
    if (ahead(boundary.before) < 0) break;
  }
  return past ? boundary.after : boundary.before;
}

interface Boundary {
  readonly before: number;
  readonly after: number;
}

function nextBoundary(unit: Unit, ahead: (at: number) => number, start: number, step: number): Boundary {
  const skip = (from: number, passes: (code: number) => boolean): number => {
    let at = from;
    while (ahead(at) >= 0 && passes(ahead(at))) at += step;
    return at;
  };
  const over = (at: number): number => (ahead(at) < 0 ? at : at + step);
  const lineEnd = (from: number): number => skip(from, (code) => code !== NEWLINE);
  if (unit === 'paragraph') {
    for (let before = lineEnd(start); ; ) {
      const next = skip(over(before), isBlank);
      if (ahead(next) < 0) return { before: next, after: next };
      if (ahead(next) === NEWLINE) return { before, after: over(next) };
      before = lineEnd(next);
    }
  }
  const inWord = unit === 'word' ? (code: number): boolean => !isSpace(code) : isAlphanumeric;
  const before =
    unit === 'line'
      ? lineEnd(start)
      : skip(
          skip(start, (code) => !inWord(code)),
          inWord,
        );
  return { before, after: over(before) };
}

export function isLineBlank(text: TextBuffer, position: number): boolean {
  let at = scan(text, position, 'line', -1);
  while (isBlank(text.at(at))) at++;
  return at >= text.length || text.at(at) === NEWLINE;
}

export interface SearchOptions {
  readonly backward?: boolean;
  readonly ignoreCase?: boolean;
}

/** Where the nearest match that lies wholly on one side of a position begins, or -1. */
export function search(text: TextBuffer, position: number, sought: string, options: SearchOptions = {}): number {
  const fold = (code: number): number => (options.ignoreCase && code >= 0x41 && code <= 0x5a ? code | 0x20 : code);
  const pattern = codePoints(sought).map(fold);
  if (pattern.length === 0) return -1;
  const step = options.backward ? -1 : 1;
  for (let at = position - (step < 0 ? pattern.length : 0); at >= 0 && at + pattern.length <= text.length; at += step) {
    let same = 0;
    while (same < pattern.length && fold(text.at(at + same)) === pattern[same]) same++;
    if (same === pattern.length) return at;
  }
  return -1;
}
