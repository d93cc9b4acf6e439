import { InputError } from '../support/input-error.js';

const MAX_PICTURE_SIDE = 32767;
const MAX_PICTURE_PIXELS = 2 ** 26;

/** Reads the C that XBM and XPM files are written in, one token at a time. Comments and spaces are skipped. */
export class CTokens {
  /** A word or number, a string with its quotes, or one other character. It is empty at the end. */
  current = '';
  private start = 0;
  private end = 0;
  private readonly word = /[\w.$\u00a1-\uffff-]+/y;

  constructor(
    private readonly text: string,
    private readonly file: string,
  ) {
    this.advance();
  }

  /** Where the current token starts. */
  get offset(): number {
    return this.start;
  }

  /** Returns the current token, and moves to the next. */
  advance(): string {
    const { text, current } = this;
    this.skipBlanks();
    this.word.lastIndex = this.start;
    if (text[this.start] === '"') this.end = this.endOfString();
    else this.end = this.word.test(text) ? this.word.lastIndex : Math.min(this.start + 1, text.length);
    this.current = text.slice(this.start, this.end);
    return current;
  }

  fault(cause: string, offset: number = this.start): InputError {
    const line = this.text.slice(0, Math.min(offset, this.text.trimEnd().length)).split('\n').length;
    return new InputError(cause, { file: this.file, line });
  }

  private skipBlanks(): void {
    const { text } = this;
    for (this.start = this.end; this.start < text.length; ) {
      if (text[this.start].trim() === '') this.start++;
      else if (text.startsWith('//', this.start)) this.start = text.indexOf('\n', this.start) + 1 || text.length;
      else if (!text.startsWith('/*', this.start)) return;
      else {
        const close = text.indexOf('*/', this.start + 2);
        if (close < 0) throw this.fault('this comment never ends');
        this.start = close + 2;
      }
    }
  }

  /** As in libXpm, a backslash is a character like any other. */
  private endOfString(): number {
    const close = this.text.indexOf('"', this.start + 1);
    if (close < 0 || this.text.slice(this.start, close).includes('\n'))
      throw this.fault('the closing quote is missing');
    return close + 1;
  }
}

/** Why a picture cannot have this size, if it cannot. */
export function pictureSizeFault(width: number, height: number): string | undefined {
  if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_PICTURE_SIDE) {
    return `the width and height must be from 1 to ${MAX_PICTURE_SIDE}, not ${width} and ${height}`;
  }
  return width * height > MAX_PICTURE_PIXELS ? `a picture may have ${MAX_PICTURE_PIXELS} pixels at most` : undefined;
}
