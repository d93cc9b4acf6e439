// Resource types whose values live in the server.

import { checkCursor, LoadedFont, Pixmap } from '../../client/index.js';
import { loadPictureUrl } from '../../client/picture-url.js';
import type { ResourceType } from '../resource.js';
import { expected } from './basic.js';

/** A colour's name or specification, or a pixel value. */
export const pixelType: ResourceType<number, string | number> = {
  name: 'Pixel',
  form: 'text',
  cached: true,
  convert(given, { app }) {
    if (typeof given === 'number' && Number.isInteger(given) && given >= 0 && given < 2 ** 32) return given;
    if (typeof given !== 'string') throw expected('a colour', given);
    const { display } = app;
    const name = given.trim();
    const word = name.toLowerCase();
    if (word === 'xtdefaultforeground') return app.reverseVideo ? display.whitePixel : display.blackPixel;
    if (word === 'xtdefaultbackground') return app.reverseVideo ? display.blackPixel : display.whitePixel;
    return display.allocNamedColor(name);
  },
  format: (pixel, { app }) => app.display.colorName(pixel),
};

export const fontType: ResourceType<LoadedFont, string | LoadedFont> = {
  name: 'FontStruct',
  form: 'text',
  cached: true,
  convert(given, { app }) {
    if (given instanceof LoadedFont) return given;
    if (typeof given !== 'string') throw expected("a font's name", given);
    const name = given.trim();
    if (name.toLowerCase() !== 'xtdefaultfont') return app.display.loadFont(name);
    return app.display.loadFont(app.database.lookup(['xtDefaultFont'], ['XtDefaultFont'])?.value.trim() ?? 'fixed');
  },
  format: (font) => font.name,
};

/**
 * A name from the cursor font, `FONT name index [[font] index]`, a bitmap file's name, or a cursor's id.
 * `app.cursorId` makes the cursor when it is first needed.
 */
export type CursorValue = string | number | null;

export const cursorType: ResourceType<CursorValue, CursorValue> = {
  name: 'Cursor',
  form: 'text',
  cached: true,
  convert(given, { display }) {
    if (given === null || typeof given === 'number') return given;
    if (typeof given !== 'string') throw expected("a cursor's name", given);
    return given.trim().toLowerCase() === 'none' ? null : checkCursor(display, given.trim());
  },
};

function isNoPixmap(given: unknown): boolean {
  return given === null || (typeof given === 'string' && /^\s*(none|xtunspecifiedpixmap)?\s*$/i.test(given));
}

/** An XBM file's name, or a pixmap of any depth. */
export const bitmapType: ResourceType<Pixmap | null, string | Pixmap | null> = {
  name: 'Bitmap',
  form: 'text',
  cached: true,
  convert(given, { app }) {
    if (given instanceof Pixmap) return given;
    if (isNoPixmap(given)) return null;
    if (typeof given !== 'string') throw expected("a bitmap file's name", given);
    return app.pictures.bitmap(given.trim());
  },
  format: (pixmap) => (pixmap ? (pixmap.name ?? `${pixmap.width}x${pixmap.height}`) : 'None'),
};

/** An XBM or XPM file's name, a gradient or a pixmap, at the screen's depth. */
export const pixmapType: ResourceType<Pixmap | null, string | Pixmap | null> = {
  ...bitmapType,
  name: 'Pixmap',
  convert(given, { app }) {
    if (given instanceof Pixmap) return given;
    if (isNoPixmap(given)) return null;
    if (typeof given !== 'string') throw expected("a picture file's name", given);
    return loadPictureUrl(app.display, app.pictures, given.trim());
  },
};
