import { readFileSync } from 'node:fs';
import { hasInk } from '../../src/formats/glyphs.js';
import { codesOf } from '../../tools/pack-fonts/write-pcf.js';

export function fixture(name) {
  return readFileSync(new URL(`fixtures/${name}`, import.meta.url));
}

/** The glyph's box as rows of `#` and `.`, or that of `box`. */
export function drawn(glyph, box = glyph) {
  const rows: string[] = [];
  for (let y = -box.ascent; y < box.descent; y++) {
    let row = '';
    for (let x = box.leftBearing; x < box.rightBearing; x++) row += hasInk(glyph, x, y) ? '#' : '.';
    rows.push(row);
  }
  return rows;
}

/** All that a client can learn of a font. */
export function observable(font, codes = codesOf(font)) {
  const info = { ...font, glyphs: undefined, measures: undefined, source: undefined };
  const characters = codes.map((code) => [code, font.metrics(code), drawn(font.glyph(code), font.metrics(code))]);
  return { info, characters };
}
