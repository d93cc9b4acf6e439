import type { Font } from '../../formats/font.js';
import { hasInk } from '../../formats/glyphs.js';
import type { Pixels } from '../../formats/pixels.js';
import { Region } from '../../raster/region.js';
import { intersectRects, type Point, type Rect } from '../../support/geometry.js';

export type Rgba = readonly [red: number, green: number, blue: number, alpha: number];

export function regionOf({ x, y, width, height }: Rect): Region {
  return Region.rect(x, y, width, height);
}

/** A captured part of the screen, to be decorated. It is addressed in screen coordinates, and clips to its box. */
export class Canvas {
  constructor(
    readonly box: Rect,
    readonly data: Uint8Array = new Uint8Array(box.width * box.height * 4),
  ) {}

  fill(region: Region, color: Rgba): void {
    for (const { x, y, width, height } of region.intersect(regionOf(this.box)).rects()) {
      for (let row = y; row < y + height; row++) {
        for (let at = this.offsetOf(x, row), end = at + width * 4; at < end; at += 4) this.data.set(color, at);
      }
    }
  }

  /** Lays a picture with straight alpha over the canvas. */
  overlay(picture: Pixels, corner: Point): void {
    const shared = intersectRects(this.box, { ...corner, width: picture.width, height: picture.height });
    if (!shared) return;
    const { data } = this;
    for (let y = shared.y; y < shared.y + shared.height; y++) {
      for (let x = shared.x; x < shared.x + shared.width; x++) {
        const from = ((y - corner.y) * picture.width + x - corner.x) * 4;
        const to = this.offsetOf(x, y);
        const above = picture.data[from + 3];
        if (above === 0) continue;
        const below = (data[to + 3] * (255 - above)) / 255;
        for (let channel = 0; channel < 3; channel++) {
          const mixed = picture.data[from + channel] * above + data[to + channel] * below;
          data[to + channel] = Math.round(mixed / (above + below));
        }
        data[to + 3] = Math.round(above + below);
      }
    }
  }

  private offsetOf(x: number, y: number): number {
    return ((y - this.box.y) * this.box.width + x - this.box.x) * 4;
  }
}

/** The ink of one line of text, centred in a box. Text that is too long starts at the box's left edge. */
export function centredText(font: Font, text: string, box: Rect): Region {
  const codes = Array.from(text.slice(0, box.width), (character) => character.codePointAt(0) ?? 0);
  const baseline = box.y + Math.floor((box.height - font.ascent - font.descent) / 2) + font.ascent;
  let pen = box.x + Math.max(0, Math.ceil((box.width - font.textExtents(codes).width) / 2));
  const dots: Rect[] = [];
  for (const glyph of codes.flatMap((code) => font.shown(code) ?? [])) {
    for (let y = -glyph.ascent; y < glyph.descent; y++) {
      for (let x = glyph.leftBearing; x < glyph.rightBearing; x++) {
        if (hasInk(glyph, x, y)) dots.push({ x: pen + x, y: baseline + y, width: 1, height: 1 });
      }
    }
    pen += glyph.width;
  }
  return Region.fromRects(dots).intersect(regionOf(box));
}
