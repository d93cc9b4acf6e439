import type { Bitmap } from '../formats/xbm.js';
import { allocColor, allocNamedColor, queryColors } from '../server/color/requests.js';
import type { Rgb } from '../server/color/rgb.js';
import { ALL_PLANES, CoordinateMode, ImageFormat, PolygonShape } from '../server/constants.js';
import { clearArea, copyArea, copyPlane } from '../server/drawing/copy.js';
import { changeGC, createGC, freeGC, type GcValues, setClipRectangles } from '../server/drawing/gc-requests.js';
import { getImage, putImage } from '../server/drawing/images.js';
import { createPixmap, freePixmap } from '../server/drawing/pixmap-requests.js';
import {
  fillPoly,
  polyArc,
  polyFillArc,
  polyFillRectangle,
  polyLine,
  polyPoint,
  polyRectangle,
  polySegment,
} from '../server/drawing/shapes.js';
import { imageText, polyText } from '../server/drawing/text.js';
import { XError } from '../server/errors.js';
import { openFont, queryFont } from '../server/fonts/requests.js';
import type { Rect } from '../support/geometry.js';
import { didYouMean, InputError } from '../support/input-error.js';
import { parseColorSpec } from './color-spec.js';
import { Connection } from './connection.js';
import { characterCodes, LoadedFont } from './loaded-font.js';
import { Pixmap } from './pixmap.js';

// Numbers are cut to the protocol's 16 bits, as Xlib cuts them.
const signed = (value: number): number => (value << 16) >> 16;
const unsigned = (value: number): number => value & 0xffff;

function box(x: number, y: number, width: number, height: number): [number, number, number, number] {
  return [signed(x), signed(y), unsigned(width), unsigned(height)];
}

function boxes(rects: readonly Rect[]): number[] {
  return rects.flatMap(({ x, y, width, height }) => box(x, y, width, height));
}

/** The half of a `Display` that draws: colours, fonts, pixmaps and graphics contexts. */
export class DrawingConnection extends Connection {
  private readonly fonts = new Map<string, LoadedFont>();
  private readonly colorNames = new Map<number, string>();

  /** The pixel for a colour's name or specification. */
  allocNamedColor(name: string, colormap = this.defaultColormap): number {
    const rgb = parseColorSpec(name);
    try {
      const { pixel } = rgb
        ? allocColor(this.client, colormap, rgb.red, rgb.green, rgb.blue)
        : allocNamedColor(this.client, colormap, name);
      if (colormap === this.defaultColormap && !this.colorNames.has(pixel)) this.colorNames.set(pixel, name);
      return pixel;
    } catch (error) {
      if (!(error instanceof XError)) throw error;
      if (error.kind === 'Alloc') throw new InputError(`the colormap has no room for the colour "${name}"`);
      throw new InputError(`unknown colour "${name}"${didYouMean(name, this.client.server.colormaps.names.list())}`);
    }
  }

  allocColor({ red, green, blue }: Rgb, colormap = this.defaultColormap): number {
    try {
      return allocColor(this.client, colormap, red, green, blue).pixel;
    } catch (error) {
      throw error instanceof XError && error.kind === 'Alloc'
        ? new InputError('the colormap has no room for more colours')
        : error;
    }
  }

  /** A pixel's colour, with 16 bits for each part. */
  queryColor(pixel: number, colormap = this.defaultColormap): Rgb {
    return queryColors(this.client, colormap, [this.withinDepth(pixel)])[0];
  }

  private withinDepth(pixel: number): number {
    return pixel % 2 ** this.depth;
  }

  /** The name by which a pixel was first allocated, or else `#rrggbb`. */
  colorName(pixel: number): string {
    if (pixel === this.blackPixel || pixel === this.whitePixel) return pixel === this.blackPixel ? 'black' : 'white';
    const name = this.colorNames.get(pixel);
    if (name) return name;
    const { red, green, blue } = this.queryColor(pixel);
    return `#${[red, green, blue].map((part) => (part >> 8).toString(16).padStart(2, '0')).join('')}`;
  }

  /** Opens the first font that matches a name or a pattern, if any does. */
  findFont(name: string): LoadedFont | undefined {
    let font = this.fonts.get(name);
    if (font) return font;
    const id = this.newId();
    try {
      openFont(this.client, id, name);
    } catch (error) {
      if (error instanceof XError) return undefined;
      throw error;
    }
    font = new LoadedFont(id, name, queryFont(this.client, id));
    this.fonts.set(name, font);
    return font;
  }

  loadFont(name: string): LoadedFont {
    const { fonts } = this.client.server;
    let fault: InputError | undefined;
    const stopListening = fonts.missed.on((_, cause) => {
      fault = cause;
    });
    const font = this.findFont(name);
    stopListening();
    if (font) return font;
    if (fault) throw new InputError(`the font "${name}" cannot be read: ${fault.message}`);
    throw new InputError(`no font matches "${name}"${didYouMean(name, fonts.list('*', 65535))}`);
  }

  createPixmap(width: number, height: number, depth = this.depth): Pixmap {
    const id = this.newId();
    createPixmap(this.client, id, this.root, depth, unsigned(width), unsigned(height));
    return new Pixmap(id, unsigned(width), unsigned(height), depth);
  }

  /** A pixmap from XBM data. Without `colors` it is a bitmap, of depth 1. */
  createPixmapFromBits(bitmap: Bitmap, colors?: { foreground: number; background: number; depth?: number }): Pixmap {
    const pixmap = this.createPixmap(bitmap.width, bitmap.height, colors ? (colors.depth ?? this.depth) : 1);
    const gc = this.createGc(pixmap.id, { foreground: colors?.foreground ?? 1, background: colors?.background ?? 0 });
    this.putBitmap(pixmap.id, gc, bitmap, 0, 0);
    this.freeGc(gc);
    return pixmap;
  }

  freePixmap(pixmap: Pixmap): void {
    freePixmap(this.client, pixmap.id);
  }

  /** Draws XBM data in the context's foreground and background. */
  putBitmap(drawable: number, gc: number, { width, height, bits }: Bitmap, x: number, y: number): void {
    const [given, padded] = [(width + 7) >> 3, ((width + 31) >> 5) << 2];
    const data = new Uint8Array(padded * height);
    for (let row = 0; row < height; row++) data.set(bits.subarray(row * given, (row + 1) * given), row * padded);
    putImage(this.client, drawable, gc, 1, width, height, signed(x), signed(y), 0, ImageFormat.XYBitmap, data);
  }

  /** Draws pixel values, row by row, on a drawable of `depth`. */
  putPixels(drawable: number, gc: number, area: Rect, pixels: ArrayLike<number>, depth = this.depth): void {
    const { x, y, width, height } = area;
    const { bits, stride } = this.imageLayout(depth, width);
    const data = new Uint8Array(stride * height);
    for (let row = 0; row < height; row++) {
      for (let column = 0; column < width; column++) {
        const [pixel, bit] = [pixels[row * width + column], column * bits];
        for (let done = 0; done < bits; done += 8) {
          data[row * stride + ((bit + done) >> 3)] |= (bits === 1 ? pixel & 1 : pixel >>> done) << (bit & 7);
        }
      }
    }
    putImage(this.client, drawable, gc, depth, width, height, signed(x), signed(y), 0, ImageFormat.ZPixmap, data);
  }

  /** The pixel values of an area, row by row. */
  getPixels(drawable: number, { x, y, width, height }: Rect): Uint32Array {
    const { depth, data } = getImage(
      this.client,
      drawable,
      ...box(x, y, width, height),
      ALL_PLANES,
      ImageFormat.ZPixmap,
    );
    const { bits, stride } = this.imageLayout(depth, width);
    return new Uint32Array(width * height).map((_, index) => {
      const bit = (index % width) * bits;
      const at = Math.floor(index / width) * stride + (bit >> 3);
      if (bits === 1) return (data[at] >> (bit & 7)) & 1;
      let pixel = 0;
      for (let done = 0; done < bits; done += 8) pixel |= data[at + (done >> 3)] << done;
      return pixel;
    });
  }

  private imageLayout(depth: number, width: number): { bits: number; stride: number } {
    const bits = this.client.server.format.pixmapFormats.find((format) => format.depth === depth)?.bitsPerPixel ?? 32;
    return { bits, stride: ((width * bits + 31) >> 5) << 2 };
  }

  createGc(drawable: number, values: GcValues = {}): number {
    const id = this.newId();
    createGC(this.client, id, drawable, values);
    return id;
  }

  changeGc(gc: number, values: GcValues): void {
    changeGC(this.client, gc, values);
  }

  setClipRectangles(gc: number, rects: readonly Rect[], originX = 0, originY = 0): void {
    setClipRectangles(this.client, gc, originX, originY, boxes(rects));
  }

  freeGc(gc: number): void {
    freeGC(this.client, gc);
  }

  /** A width or height of 0 reaches to the window's edge. */
  clearArea(window: number, x = 0, y = 0, width = 0, height = 0, exposures = false): void {
    clearArea(this.client, window, ...box(x, y, width, height), exposures);
  }

  copyArea(source: number, target: number, gc: number, from: Rect, x: number, y: number): void {
    const [sourceX, sourceY, width, height] = box(from.x, from.y, from.width, from.height);
    copyArea(this.client, source, target, gc, sourceX, sourceY, signed(x), signed(y), width, height);
  }

  copyPlane(source: number, target: number, gc: number, from: Rect, x: number, y: number, plane = 1): void {
    const [sourceX, sourceY, width, height] = box(from.x, from.y, from.width, from.height);
    copyPlane(this.client, source, target, gc, sourceX, sourceY, signed(x), signed(y), width, height, plane);
  }

  /** Draws a whole pixmap: a bitmap in the context's colours, and any other as it is. */
  drawPixmap(target: number, gc: number, { id, width, height, depth }: Pixmap, x: number, y: number): void {
    if (depth === 1) this.copyPlane(id, target, gc, { x: 0, y: 0, width, height }, x, y);
    else this.copyArea(id, target, gc, { x: 0, y: 0, width, height }, x, y);
  }

  /** Here and below, `points` is x, y, x, y and so on. */
  drawPoints(drawable: number, gc: number, points: readonly number[]): void {
    polyPoint(this.client, drawable, gc, CoordinateMode.Origin, points.map(signed));
  }

  drawLine(drawable: number, gc: number, x1: number, y1: number, x2: number, y2: number): void {
    this.drawSegments(drawable, gc, [x1, y1, x2, y2]);
  }

  drawSegments(drawable: number, gc: number, points: readonly number[]): void {
    polySegment(this.client, drawable, gc, points.map(signed));
  }

  drawLines(drawable: number, gc: number, points: readonly number[], mode: number = CoordinateMode.Origin): void {
    polyLine(this.client, drawable, gc, mode, points.map(signed));
  }

  drawRectangle(drawable: number, gc: number, x: number, y: number, width: number, height: number): void {
    polyRectangle(this.client, drawable, gc, box(x, y, width, height));
  }

  fillRectangle(drawable: number, gc: number, x: number, y: number, width: number, height: number): void {
    polyFillRectangle(this.client, drawable, gc, box(x, y, width, height));
  }

  fillRectangles(drawable: number, gc: number, rects: readonly Rect[]): void {
    polyFillRectangle(this.client, drawable, gc, boxes(rects));
  }

  fillPolygon(drawable: number, gc: number, points: readonly number[], shape: number = PolygonShape.Complex): void {
    fillPoly(this.client, drawable, gc, shape, CoordinateMode.Origin, points.map(signed));
  }

  /** Each arc is x, y, width, height, and a start and an extent in 64ths of a degree. */
  drawArcs(drawable: number, gc: number, arcs: readonly number[]): void {
    polyArc(this.client, drawable, gc, arcs.map(arcField));
  }

  fillArcs(drawable: number, gc: number, arcs: readonly number[]): void {
    polyFillArc(this.client, drawable, gc, arcs.map(arcField));
  }

  drawString(drawable: number, gc: number, x: number, y: number, text: string): void {
    if (text) polyText(this.client, drawable, gc, signed(x), signed(y), [{ delta: 0, text: characterCodes(text) }]);
  }

  /** Draws text on a box of the context's background. */
  drawImageString(drawable: number, gc: number, x: number, y: number, text: string): void {
    if (text) imageText(this.client, drawable, gc, signed(x), signed(y), characterCodes(text));
  }
}

function arcField(value: number, index: number): number {
  return index % 6 === 2 || index % 6 === 3 ? unsigned(value) : signed(value);
}
