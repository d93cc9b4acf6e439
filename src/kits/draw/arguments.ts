// The arguments of the calls in a `draw` list. A scene gives every scalar as text.

import type { Display } from '../../client/index.js';
import type { Point } from '../../support/geometry.js';
import { didYouMean, InputError } from '../../support/input-error.js';

export type Reader<Value> = (given: unknown, what: string) => Value;

export function isMap(given: unknown): given is Readonly<Record<string, unknown>> {
  return typeof given === 'object' && given !== null && !Array.isArray(given);
}

function mismatch(given: unknown, what: string, expected: string): InputError {
  return new InputError(`${what} must be ${expected}, not ${JSON.stringify(given ?? null).slice(0, 60)}`);
}

export function whole(given: unknown, what: string): number {
  const value = typeof given === 'string' && given.trim() !== '' ? Number(given) : given;
  if (typeof value === 'number' && Number.isInteger(value)) return value;
  throw mismatch(given, what, 'a whole number');
}

export function within(low: number, high: number): Reader<number> {
  return (given, what) => {
    const value = whole(given, what);
    if (value < low || value > high) throw mismatch(value, what, `from ${low} to ${high}`);
    return value;
  };
}

export const coordinate = within(-32768, 32767);

export function text(given: unknown, what: string): string {
  if (typeof given === 'object' || given === undefined) throw mismatch(given, what, 'text');
  return String(given);
}

export function listOf<Item>(item: Reader<Item>): Reader<Item[]> {
  return (given, what) => {
    if (!Array.isArray(given)) throw mismatch(given, what, 'a list');
    return given.flat().map((each) => item(each, `each of ${what}`));
  };
}

/** A constant's name, or its value. */
export function constant(values: Readonly<Record<string, number>>): Reader<number> {
  return (given, what) => {
    const word = text(given, what);
    const found = Object.entries(values).find(([name, value]) => name === word || String(value) === word);
    if (found) return found[1];
    const names = Object.keys(values);
    throw new InputError(`${what} cannot be "${word}"${didYouMean(word, names) || `; use one of ${names.join(', ')}`}`);
  };
}

/** Each point is `{x, y}` or `[x, y]`, or the numbers simply follow each other. */
export function points(given: unknown, what: string): Point[] {
  if (!Array.isArray(given)) throw mismatch(given, what, 'a list');
  const pairs = given.map((point) => (isMap(point) ? [point.x, point.y] : point));
  const numbers = listOf(coordinate)(pairs, what);
  if (numbers.length % 2 !== 0 || pairs.some((pair) => Array.isArray(pair) && pair.length !== 2)) {
    throw new InputError(`each of ${what} needs an x and a y`);
  }
  return Array.from({ length: numbers.length / 2 }, (_, at) => ({ x: numbers[2 * at], y: numbers[2 * at + 1] }));
}

/** A colour, which is allocated when it is first drawn with. */
export type Color = (display: Display) => number;

/** libsx divides by 256, so that 255 falls just short of full brightness. */
export function libsxRgb(red: number, green: number, blue: number): { red: number; green: number; blue: number } {
  const scale = (part: number): number => Math.trunc((Math.trunc(part) * 65535) / 256) & 0xffff;
  return { red: scale(red), green: scale(green), blue: scale(blue) };
}

/** A name such as RED or "#ff8000", `[r, g, b]` as for GetRGBColor, or a pixel value. */
export function color(given: unknown, what: string): Color {
  const inner = isMap(given) ? (given.GetRGBColor ?? given.GetNamedColor ?? given) : given;
  if (Array.isArray(inner)) {
    if (inner.length === 1) return color(inner[0], what);
    if (inner.length !== 3) throw mismatch(inner, what, 'a name, or red, green and blue');
    const [red, green, blue] = listOf(within(0, 255))(inner, what);
    return (display) => display.allocColor(libsxRgb(red, green, blue));
  }
  const name = text(inner, what);
  return (display) => (/^(\d+|0x[\da-f]+)$/i.test(name) ? Number(name) : display.allocNamedColor(name));
}
