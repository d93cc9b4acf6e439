// What the classes that show text have in common.

import { FillStyle, type GcValues, type LoadedFont } from '../../client/index.js';
import { InputError } from '../../support/input-error.js';
import { XmuCreateStippledPixmap } from '../../xmu/stipple.js';
import type { XtObject } from '../../xt/object.js';
import { resource } from '../../xt/resource.js';
import { booleanType, stringType } from '../../xt/types/basic.js';
import { fontType, pixelType } from '../../xt/types/display.js';

const DEFAULT_FONT_SET = '-*-*-*-R-*-*-*-120-*-*-*-*,*';

export const LETTERING_RESOURCES = {
  foreground: resource(pixelType, 'Foreground', 'XtDefaultForeground', 'The colour of the text.'),
  font: resource(fontType, 'Font', 'XtDefaultFont', 'The font of the text.'),
  fontSet: resource(stringType, 'FontSet', 'XtDefaultFontSet', 'Font names, joined by commas, for `international`.'),
};

export const INTERNATIONAL = resource(booleanType, 'International', false, 'Whether text uses `fontSet`, not `font`.', {
  access: 'create',
});

export interface Lettered extends XtObject {
  readonly font: LoadedFont;
  readonly fontSet: string;
  readonly international: boolean;
}

/** The font that a widget draws with. Of a font set, that is the first font that is there, Latin-1 if it can be. */
export function fontInUse({ app, display, font, fontSet, international }: Lettered): LoadedFont {
  if (!international) return font;
  const isDefault = fontSet.trim().toLowerCase() === 'xtdefaultfontset';
  const names = isDefault
    ? (app.database.lookup(['xtDefaultFontSet'], ['XtDefaultFontSet'])?.value ?? DEFAULT_FONT_SET)
    : fontSet;
  for (const name of names.split(',').map((part) => part.trim())) {
    const found = display.findFont(name.replace(/(-\*){1,2}$/, '-iso8859-1')) ?? display.findFont(name);
    if (found) return found;
  }
  throw new InputError(`no font matches the font set "${names}"`);
}

/** A character that the font lacks would be drawn as its default character, or not at all. */
export function warnOfMissingCharacters(widget: XtObject, font: LoadedFont, text: string): void {
  for (const character of font.missingFrom(text)) {
    if (character === '\n') continue;
    const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    const hint = character > '\xff' && font.info.lastRow === 0 ? '; use an iso10646-1 font' : '';
    widget.app.warn(`${widget.name}: the font "${font.name}" has no ${JSON.stringify(character)} (U+${code})${hint}`);
  }
}

/** Values that draw every other pixel, as insensitive text is drawn. */
export function greyed(widget: XtObject, foreground: number, background: number): GcValues {
  return { fillStyle: FillStyle.Tiled, tile: XmuCreateStippledPixmap(widget.display, foreground, background).id };
}
