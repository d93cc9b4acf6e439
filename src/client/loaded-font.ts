import type { Font } from '../formats/font.js';

const NO_CHARACTER = 0xffff;

/** The font codes of a text. Those past 16 bits become a code that no font has. */
export function characterCodes(text: string): number[] {
  const codes: number[] = [];
  for (const character of text) codes.push(character.length > 1 ? NO_CHARACTER : character.charCodeAt(0));
  return codes;
}

/** An open font with its metrics, as Xlib's XFontStruct. */
export class LoadedFont {
  constructor(
    readonly id: number,
    /** As it was asked for. */
    readonly name: string,
    readonly info: Font,
  ) {}

  /** How far the tallest character reaches above the baseline. */
  get maxAscent(): number {
    return this.info.maxBounds.ascent;
  }

  get maxDescent(): number {
    return this.info.maxBounds.descent;
  }

  /** From the top of the tallest character to the bottom of the deepest. */
  get maxHeight(): number {
    return this.maxAscent + this.maxDescent;
  }

  textWidth(text: string): number {
    return this.info.textExtents(characterCodes(text)).width;
  }

  /** The characters of a text that the font cannot draw, each once. */
  missingFrom(text: string): string[] {
    return [...new Set(text)].filter((character) => character.length > 1 || !this.info.has(character.charCodeAt(0)));
  }
}
