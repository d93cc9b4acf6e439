import type { Font } from '../../formats/font.js';
import type { Client } from '../client.js';
import { GraphicsContext } from '../drawing/graphics-context.js';
import type { ErrorKind } from '../errors.js';
import type { Resource } from '../resources.js';

/** A font under an id. A GC keeps the font itself, which so outlives CloseFont. */
export class OpenFont implements Resource {
  static readonly missing: ErrorKind = 'Font';

  constructor(
    readonly id: number,
    readonly font: Font,
  ) {}
}

/** The font of a FONTABLE: a font's id or a GC's. */
export function getFont(client: Client, id: number): Font {
  const { resources, fonts } = client.server;
  const gc = resources.find(GraphicsContext, id);
  return gc ? (gc.font ?? fonts.defaultFont) : resources.get(OpenFont, id).font;
}
