import type { Painter } from '../../raster/paint/painter.js';
import type { Client } from '../client.js';
import type { Drawing } from './drawing.js';
import { changeGC } from './gc-requests.js';
import { beginDrawing } from './graphics-context.js';
import { TextLog } from './text-log.js';
import { type Typecase, Typecases } from './typecase.js';

/** Character codes, or a string with one code in each UTF-16 unit. A 16-bit code is `byte1 * 256 + byte2`. */
export type Characters = string | ArrayLike<number>;

/** Text that starts `delta` pixels further on, or a change of the GC's font. */
export type TextItem = { readonly delta: number; readonly text: Characters } | { readonly font: number };

function codesOf(text: Characters): ArrayLike<number> {
  if (typeof text !== 'string') return text;
  const codes: number[] = [];
  for (let i = 0; i < text.length; i++) codes.push(text.charCodeAt(i));
  return codes;
}

function typecaseOf({ server }: Client, { gc }: Drawing): Typecase {
  return server.part(Typecases).of(gc.font ?? server.fonts.defaultFont);
}

/** Returns where the pen ends. */
function paintGlyphs(painter: Painter, typecase: Typecase, codes: ArrayLike<number>, x: number, y: number): number {
  let pen = x;
  for (let i = 0; i < codes.length; i++) {
    const stamp = typecase.stamp(codes[i]);
    if (stamp === null) continue;
    painter.stamp(stamp, pen, y);
    pen += stamp.advance;
  }
  return pen;
}

/** PolyText8 and PolyText16. Items before a bad one are drawn. */
export function polyText(
  client: Client,
  drawable: number,
  gc: number,
  x: number,
  y: number,
  items: Iterable<TextItem>,
): void {
  const drawing = beginDrawing(client, drawable, gc);
  let pen = x;
  for (const item of items) {
    if ('font' in item) {
      changeGC(client, gc, { font: item.font });
      continue;
    }
    const typecase = typecaseOf(client, drawing);
    const { font } = typecase;
    const codes = codesOf(item.text);
    pen += item.delta;
    client.server.part(TextLog).drawn(drawing.drawable, font, codes, pen, y, drawing.gc);
    pen = paintGlyphs(drawing.fill, typecase, codes, pen, y);
  }
}

/** ImageText8 and ImageText16. */
export function imageText(client: Client, drawable: number, gc: number, x: number, y: number, text: Characters): void {
  const drawing = beginDrawing(client, drawable, gc);
  const typecase = typecaseOf(client, drawing);
  const { font } = typecase;
  const codes = codesOf(text);
  let end = x;
  for (let i = 0; i < codes.length; i++) end += typecase.stamp(codes[i])?.advance ?? 0;
  const { ink, paper } = drawing.imageText;
  paper.box(Math.min(x, end), y - font.ascent, Math.max(x, end), y + font.descent);
  paintGlyphs(ink, typecase, codes, x, y);
  client.server.part(TextLog).drawn(drawing.drawable, font, codes, x, y);
}
