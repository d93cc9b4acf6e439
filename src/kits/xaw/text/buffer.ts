export const NEWLINE = 0x0a;
export const TAB = 0x09;
export const SPACE = 0x20;

const DECODED_AT_ONCE = 8192;

/** A half-open range of positions. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export function codePoints(text: string): Uint32Array {
  const codes = new Uint32Array(text.length);
  let count = 0;
  for (let at = 0; at < text.length; at += codes[count++] > 0xffff ? 2 : 1) codes[count] = text.codePointAt(at) ?? 0;
  return codes.subarray(0, count);
}

/** Code points with a gap where the last edit was, so that typing costs the same in a text of any size. */
export class TextBuffer {
  /** How often it has been changed. */
  edits = 0;
  private codes: Uint32Array;
  private gapStart: number;
  private gapLength = 0;

  constructor(text = '') {
    this.codes = codePoints(text);
    this.gapStart = this.codes.length;
  }

  get length(): number {
    return this.codes.length - this.gapLength;
  }

  /** The code point at a position, or -1 outside the text. */
  at(position: number): number {
    if (position < 0 || position >= this.length) return -1;
    return this.codes[position < this.gapStart ? position : position + this.gapLength];
  }

  /** The nearest position that is in the text or at its end. */
  clamp(position: number): number {
    return Math.max(0, Math.min(position, this.length));
  }

  slice(from = 0, to = this.length): string {
    const [start, end] = [this.clamp(from), this.clamp(to)];
    const { gapStart, gapLength } = this;
    const before = this.decode(start, Math.min(end, gapStart));
    return before + this.decode(Math.max(start, gapStart) + gapLength, end + gapLength);
  }

  /** Returns how many characters were inserted. */
  replace(from: number, to: number, text: string): number {
    const added = codePoints(text);
    this.edits++;
    this.moveGap(to);
    this.gapStart = from;
    this.gapLength += to - from;
    if (this.gapLength < added.length) this.widenGap(added.length + this.length);
    this.codes.set(added, from);
    this.gapStart += added.length;
    this.gapLength -= added.length;
    return added.length;
  }

  private decode(start: number, end: number): string {
    let text = '';
    for (let at = start; at < end; at += DECODED_AT_ONCE) {
      text += String.fromCodePoint(...this.codes.subarray(at, Math.min(end, at + DECODED_AT_ONCE)));
    }
    return text;
  }

  private moveGap(position: number): void {
    const { codes, gapStart, gapLength } = this;
    if (position < gapStart) codes.copyWithin(position + gapLength, position, gapStart);
    else codes.copyWithin(gapStart, gapStart + gapLength, position + gapLength);
    this.gapStart = position;
  }

  private widenGap(gapLength: number): void {
    const codes = new Uint32Array(this.length + gapLength);
    codes.set(this.codes.subarray(0, this.gapStart));
    codes.set(this.codes.subarray(this.gapStart + this.gapLength), this.gapStart + gapLength);
    this.codes = codes;
    this.gapLength = gapLength;
  }
}
