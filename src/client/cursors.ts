// Cursors by their text: a name from the cursor font, `FONT name index [[font] index]`, or a bitmap file's name.

import { type Bitmap, parseXbm } from '../formats/xbm.js';
import { NONE } from '../server/constants.js';
import { createCursor, createGlyphCursor } from '../server/input/cursor.js';
import { didYouMean, InputError } from '../support/input-error.js';
import { readText } from '../support/text.js';
import { CURSOR_NAMES, cursorIndex } from './cursor-names.js';
import type { Display } from './display.js';

type Color = [red: number, green: number, blue: number];
type Make = (id: number, foreground: Color, background: Color) => void;

/** Returns the text, with a standard name in its proper case, or throws `InputError` if it is no cursor. */
export function checkCursor(display: Display, text: string): string {
  const index = cursorIndex(text);
  if (index >= 0) return CURSOR_NAMES[index / 2];
  recipe(display, text);
  return text;
}

/** The colours are pixel values. A standard name gives no cursor where there is no cursor font. */
export function createCursorFrom(display: Display, text: string, foreground: number, background: number): number {
  const index = cursorIndex(text);
  if (index >= 0 && !display.findFont('cursor')) return NONE;
  const make = recipe(display, index >= 0 ? `FONT cursor ${index} ${index + 1}` : text);
  const [fore, back] = [foreground, background].map((pixel): Color => {
    const { red, green, blue } = display.queryColor(pixel);
    return [red, green, blue];
  });
  const id = display.newId();
  make(id, fore, back);
  return id;
}

function recipe(display: Display, text: string): Make {
  return /^FONT\s/.test(text) ? fromGlyphs(display, text) : fromBitmap(display, text);
}

function fromGlyphs(display: Display, text: string): Make {
  const parts = /^FONT\s+(\S+)\s+(\d+)(?:\s+(?:(\S+)\s+)?(\d+))?$/.exec(text);
  if (!parts) throw new InputError(`expected "FONT name index [[font] index]", not "${text}"`);
  const [, name, index, maskName = name, maskIndex = index] = parts;
  const glyph = (fontName: string, code: number): [font: number, code: number] => {
    const font = display.loadFont(fontName);
    if (!font.info.has(code)) throw new InputError(`the font "${fontName}" has no glyph ${code}`);
    return [font.id, code];
  };
  const [source, mask] = [glyph(name, Number(index)), glyph(maskName, Number(maskIndex))];
  return (id, ...colors) => display.send(createGlyphCursor, id, source[0], mask[0], source[1], mask[1], ...colors);
}

/** The mask is in a file whose name has `Mask` or `msk` added, if there is one. */
function fromBitmap(display: Display, name: string): Make {
  const read = (wanted: string): Bitmap | undefined => {
    const file = wanted ? display.pictures.find(wanted) : undefined;
    return file === undefined ? undefined : parseXbm(readText(file), file);
  };
  const source = read(name);
  if (!source) throw new InputError(`unknown cursor "${name}"${didYouMean(name, CURSOR_NAMES)}`);
  const mask = read(`${name}Mask`) ?? read(`${name}msk`) ?? source;
  const { width, height, hotX = 0, hotY = 0 } = source;
  if (mask.width !== width || mask.height !== height)
    throw new InputError(`the cursor "${name}" and its mask differ in size`);
  if (hotX > width || hotY > height) throw new InputError(`the hot spot of the cursor "${name}" is outside it`);
  return (id, ...colors) => {
    const pixmaps = [source, mask].map((bitmap) => display.createPixmapFromBits(bitmap));
    display.send(createCursor, id, pixmaps[0].id, pixmaps[1].id, ...colors, hotX, hotY);
    for (const pixmap of pixmaps) display.freePixmap(pixmap);
  };
}
