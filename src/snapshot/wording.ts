import type { Rect, Size } from '../support/geometry.js';

const NAMED_ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Spells out the characters that would break a line, steer a terminal, reorder text or be invalid in XML. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufffe\uffff]/gu,
    (character) => NAMED_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A user's text in double quotes, on one line. */
export function quoted(text: string): string {
  return `"${printable(text)}"`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function formatSize({ width, height }: Size): string {
  return `${width}x${height}`;
}

/** In X geometry syntax: `40x20+4+4`. */
export function formatRect(rect: Rect): string {
  return `${formatSize(rect)}${rect.x < 0 ? '' : '+'}${rect.x}${rect.y < 0 ? '' : '+'}${rect.y}`;
}

/** The first `most` lines, and then a count of the others. */
export function atMost(lines: readonly string[], most: number): string[] {
  return lines.length > most + 1 ? [...lines.slice(0, most), `and ${lines.length - most} more`] : [...lines];
}

/** Lines for a log. CI runners obey a line that starts with `::`, and `##[`, `##vso[` or `##teamcity[` anywhere. */
export function logSafe(text: string): string {
  return text
    .split('\n')
    .map((line) =>
      printable(line.replaceAll('\t', ' '))
        .replace(/^(\s*)::/, '$1\\::')
        .replace(/(##\w*)\[/g, '$1\\['),
    )
    .join('\n');
}
