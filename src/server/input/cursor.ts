import { hasInk } from '../../formats/glyphs.js';
import type { Glyph } from '../../raster/glyph.js';
import { type Rect, uniteRects } from '../../support/geometry.js';
import type { Client } from '../client.js';
import { NONE } from '../constants.js';
import { Pixmap } from '../drawing/pixmap.js';
import { type ErrorKind, XError } from '../errors.js';
import { OpenFont } from '../fonts/open-font.js';
import type { Resource } from '../resources.js';
import type { Server } from '../server.js';

/** Red, green and blue, each from 0 to 65535. */
export type CursorColor = readonly [number, number, number];

export interface CursorImage {
  readonly width: number;
  readonly height: number;
  readonly hotX: number;
  readonly hotY: number;
  /** Four bytes a pixel, row by row, not premultiplied. */
  readonly rgba: Uint8Array;
}

const Ink = { Clear: 0, Background: 1, Foreground: 2 } as const;

/** A two-coloured cursor's picture, an Ink for each pixel. */
interface CursorShape extends Omit<CursorImage, 'rgba'> {
  readonly inks: Uint8Array;
}

const MAX_CURSOR_PIXELS = 1024 * 1024;
const X_CURSOR_GLYPH = 0;
const BLACK: CursorColor = [0, 0, 0];
const WHITE: CursorColor = [0xffff, 0xffff, 0xffff];

export class Cursor implements Resource {
  static readonly missing: ErrorKind = 'Cursor';

  /** `look` is a ready image for a cursor in full colour, which recolouring leaves alone. */
  constructor(
    readonly id: number,
    private readonly look: CursorShape | CursorImage,
    public foreground: CursorColor = BLACK,
    public background: CursorColor = WHITE,
    readonly release?: () => void,
  ) {}

  get image(): CursorImage {
    if ('rgba' in this.look) return this.look;
    const { inks, ...frame } = this.look;
    const [background, foreground] = [this.background, this.foreground].map((rgb) => [...rgb.map((v) => v >> 8), 255]);
    const rgba = new Uint8Array(inks.length * 4);
    inks.forEach((ink, index) => {
      if (ink !== Ink.Clear) rgba.set(ink === Ink.Foreground ? foreground : background, index * 4);
    });
    return { ...frame, rgba };
  }
}

/** The X that shows where no window has a cursor. */
export function defaultCursorImage(server: Server): CursorImage {
  const font = server.fonts.open('cursor');
  const source = font?.glyph(X_CURSOR_GLYPH);
  if (!source) return { width: 0, height: 0, hotX: 0, hotY: 0, rgba: new Uint8Array(0) };
  return new Cursor(NONE, glyphShape(source, font?.glyph(X_CURSOR_GLYPH + 1))).image;
}

function blankInks(width: number, height: number): Uint8Array {
  if (width * height > MAX_CURSOR_PIXELS) throw new XError('Alloc', 0, 'a cursor may have 1,048,576 pixels at most');
  return new Uint8Array(width * height);
}

function glyphBox({ leftBearing, rightBearing, ascent, descent }: Glyph): Rect {
  return { x: leftBearing, y: -ascent, width: rightBearing - leftBearing, height: ascent + descent };
}

function glyphShape(source: Glyph, mask: Glyph | undefined): CursorShape {
  // The picture always holds the hot spot, which is the glyphs' origin.
  const { x, y, width, height } = uniteRects(glyphBox(mask ?? source), { x: 0, y: 0, width: 0, height: 0 });
  const inks = blankInks(width, height).map((_, index) => {
    const column = x + (index % width);
    const row = y + Math.floor(index / width);
    if (mask && !hasInk(mask, column, row)) return Ink.Clear;
    return hasInk(source, column, row) ? Ink.Foreground : Ink.Background;
  });
  return { width, height, hotX: 0 - x, hotY: 0 - y, inks };
}

function addCursor(client: Client, id: number, shape: CursorShape, fore: CursorColor, back: CursorColor): void {
  const bytes = shape.inks.length;
  client.charge(bytes);
  client.server.resources.add(new Cursor(id, shape, fore, back, () => client.refund(bytes)));
}

export function createCursor(
  client: Client,
  id: number,
  sourceId: number,
  maskId: number,
  foreground: CursorColor,
  background: CursorColor,
  hotX: number,
  hotY: number,
): void {
  const { resources } = client.server;
  resources.checkNewId(client, id);
  const source = resources.get(Pixmap, sourceId);
  const { width, height } = source;
  if (source.depth !== 1) throw new XError('Match', sourceId, "a cursor's source must have depth 1");
  const mask = maskId === NONE ? undefined : resources.get(Pixmap, maskId);
  if (mask && (mask.depth !== 1 || mask.width !== width || mask.height !== height)) {
    throw new XError('Match', maskId, "a cursor's mask must have depth 1 and the size of its source");
  }
  if (hotX > width || hotY > height) throw new XError('Match', sourceId, 'the hot spot lies outside the cursor');
  const inks = blankInks(width, height).map((_, index) => {
    if (mask && !mask.surface.pixels[index]) return Ink.Clear;
    return source.surface.pixels[index] ? Ink.Foreground : Ink.Background;
  });
  addCursor(client, id, { width, height, hotX, hotY, inks }, foreground, background);
}

export function createGlyphCursor(
  client: Client,
  id: number,
  sourceFontId: number,
  maskFontId: number,
  sourceChar: number,
  maskChar: number,
  foreground: CursorColor,
  background: CursorColor,
): void {
  const { resources } = client.server;
  resources.checkNewId(client, id);
  const sourceFont = resources.get(OpenFont, sourceFontId).font;
  const maskFont = maskFontId === NONE ? undefined : resources.get(OpenFont, maskFontId).font;
  const source = sourceFont.glyph(sourceChar);
  if (!source) throw new XError('Value', sourceChar);
  const mask = maskFont?.glyph(maskChar);
  if (maskFont && !mask) throw new XError('Value', maskChar);
  addCursor(client, id, glyphShape(source, mask), foreground, background);
}

export function freeCursor(client: Client, id: number): void {
  const { resources } = client.server;
  resources.free(resources.get(Cursor, id).id);
}

export function recolorCursor(client: Client, id: number, foreground: CursorColor, background: CursorColor): void {
  const cursor = client.server.resources.get(Cursor, id);
  cursor.foreground = foreground;
  cursor.background = background;
}
