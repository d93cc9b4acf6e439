// Characters as they were drawn, and whether their pixels are still there.
import type { Font } from '../../formats/font.js';
import type { Glyph } from '../../raster/glyph.js';
import type { Region } from '../../raster/region.js';
import type { Drawable } from '../drawable.js';

export interface TextCell {
  readonly code: number;
  readonly font: Font;
  readonly glyph: Glyph;
  /** The pen's place in the drawable. */
  readonly x: number;
  /** The foreground of stippled text, which has only some of its pixels. */
  readonly stippledInk: number | undefined;
}

// A caret or a neighbour's overhang changes a few pixels of a character that still reads well.
const SOLID_INK_SHARE = 0.7;
const STIPPLED_INK_SHARE = 0.2;
const STRAY_INK_SHARE = 0.5;

/** The cells of one drawable, by baseline and from left to right. A new cell replaces those that it mostly covers. */
export class TextCells {
  readonly lines = new Map<number, TextCell[]>();

  add(baseline: number, cell: TextCell): void {
    const line = this.lines.get(baseline) ?? [];
    this.lines.set(baseline, line);
    const end = cell.x + cell.glyph.width;
    const isCovered = (old: TextCell | undefined): boolean =>
      old !== undefined &&
      2 * (Math.min(end, old.x + old.glyph.width) - Math.max(cell.x, old.x)) >=
        Math.min(cell.glyph.width, old.glyph.width);
    let first = line.length;
    while (first > 0 && line[first - 1].x >= cell.x) first--;
    let last = first;
    while (isCovered(line[first - 1])) first--;
    while (isCovered(line[last])) last++;
    line.splice(first, last - first, cell);
  }

  /** Forgets the cells whose middle lies in a region of the drawable's surface. */
  remove(drawable: Drawable, region: Region): void {
    for (const [baseline, line] of this.lines) {
      const y = drawable.originY + baseline;
      if (y <= region.top || y > region.bottom) continue;
      const kept = line.filter((cell) => !isInRegion(drawable, baseline, cell, region));
      if (kept.length > 0) this.lines.set(baseline, kept);
      else this.lines.delete(baseline);
    }
  }
}

export function isInRegion(drawable: Drawable, baseline: number, cell: TextCell, region: Region): boolean {
  return region.contains(drawable.originX + cell.x + (cell.glyph.width >> 1), drawable.originY + baseline - 1);
}

export function hasInk({ glyph }: TextCell): boolean {
  return glyph.bits.some((byte) => byte !== 0);
}

/** Whether the glyph's shape stands out in one colour. Any colour will do, since highlights invert text. */
export function stillShows(drawable: Drawable, baseline: number, cell: TextCell, clip: Region): boolean {
  const { glyph, font, stippledInk } = cell;
  const { pixels, width } = drawable.surface;
  const rowBytes = (glyph.rightBearing - glyph.leftBearing + 7) >> 3;
  const ink: number[] = [];
  const paper: number[] = [];
  for (let dy = -Math.max(font.ascent, glyph.ascent); dy < Math.max(font.descent, glyph.descent); dy++) {
    for (let dx = Math.min(0, glyph.leftBearing); dx < Math.max(glyph.width, glyph.rightBearing); dx++) {
      const x = drawable.originX + cell.x + dx;
      const y = drawable.originY + baseline + dy;
      if (!clip.contains(x, y)) continue;
      const column = dx - glyph.leftBearing;
      const isInBox = column >= 0 && dx < glyph.rightBearing && dy >= -glyph.ascent && dy < glyph.descent;
      const isInk = isInBox && (glyph.bits[(dy + glyph.ascent) * rowBytes + (column >> 3)] << (column & 7)) & 0x80;
      (isInk ? ink : paper).push(pixels[y * width + x]);
    }
  }
  const share = (values: number[], color: number): number =>
    values.filter((value) => value === color).length / (values.length || 1);
  const needed = stippledInk === undefined ? SOLID_INK_SHARE : STIPPLED_INK_SHARE;
  const colors = stippledInk === undefined ? [ink[0], ink[ink.length >> 1], ink[ink.length - 1]] : [stippledInk];
  return colors.some(
    (color) => share(ink, color) >= needed && share(paper, color) <= STRAY_INK_SHARE * share(ink, color),
  );
}
