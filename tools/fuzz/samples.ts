import { readdirSync, readFileSync } from 'node:fs';
import type { Font } from '../../src/formats/font.js';
import { codesOf } from '../pack-fonts/write-pcf.js';

const FIXTURES = new URL('../../tests/formats/fixtures/', import.meta.url);

/** The format tests' files with this ending. */
export function fixtures(extension: string): Uint8Array[] {
  const names = readdirSync(FIXTURES).filter((name) => name.endsWith(extension));
  return names.sort().map((name) => readFileSync(new URL(name, FIXTURES)));
}

/** Glyphs are decoded late, inside drawing requests, where not even an input error may arise. */
export function useWholeFont(font: Font): void {
  try {
    const codes = codesOf(font);
    for (const code of codes) font.shown(code);
    font.textExtents(codes);
  } catch (cause) {
    throw new Error('a font that was accepted fails in use', { cause });
  }
}
