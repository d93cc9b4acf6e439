import { type Display, type LoadedFont, RasterOp, XError } from '../../client/index.js';
import type { Bitmap } from '../../formats/xbm.js';
import type { Point, Rect, Size } from '../../support/geometry.js';
import { InputError } from '../../support/input-error.js';
import type { Core } from '../../xt/index.js';

/** The mode in which drawing swaps the pen's colour with the background, so that drawing again erases. */
export const SANE_XOR = 0x7f;

export const DRAW_MODES = {
  GXclear: 0,
  GXand: 1,
  GXandReverse: 2,
  GXcopy: 3,
  GXandInverted: 4,
  GXnoop: 5,
  GXxor: 6,
  GXor: 7,
  GXnor: 8,
  GXequiv: 9,
  GXinvert: 10,
  GXorReverse: 11,
  GXcopyInverted: 12,
  GXorInverted: 13,
  GXnand: 14,
  GXset: 15,
  SANE_XOR,
} as const;

export const LINE_STYLES = { LineSolid: 0, LineOnOffDash: 1, LineDoubleDash: 2 } as const;

const ALL_ONES = 0xffffffff;
const MAX_IMAGE_SIDE = 32767;

export interface PenState {
  readonly foreground: number;
  readonly background: number;
  readonly font: LoadedFont;
  readonly mode: number;
  readonly lineWidth: number;
  readonly lineStyle: number;
}

/** Draws in a widget's window as libsx does. Until there is a window, drawing has no effect. */
export class Pen {
  private readonly display: Display;
  private readonly gc: number;

  constructor(
    private readonly widget: Core,
    public state: PenState,
  ) {
    this.display = widget.display;
    this.gc = this.display.createGc(this.display.root);
    this.change({});
  }

  change(changes: Partial<PenState>): void {
    const state = { ...this.state, ...changes };
    const { foreground, background, font, mode, lineWidth, lineStyle } = state;
    if (!Object.values<number>(DRAW_MODES).includes(mode)) throw new InputError(`${mode} is no drawing mode`);
    if (!Object.values<number>(LINE_STYLES).includes(lineStyle)) throw new InputError(`${lineStyle} is no line style`);
    const paint =
      mode === SANE_XOR
        ? { function: RasterOp.Xor, foreground: ALL_ONES, planeMask: (foreground ^ background) >>> 0 }
        : { function: mode, foreground: foreground >>> 0, planeMask: ALL_ONES };
    const line = { lineWidth: lineWidth & 0xffff, lineStyle };
    this.display.changeGc(this.gc, { ...paint, ...line, background: background >>> 0, font: font.id });
    this.state = state;
  }

  /** What is already drawn stays. The colour shows behind text, and wherever the window is cleared from now on. */
  setBackground(background: number): void {
    this.change({ background });
    if (this.widget.window) this.widget.changeWindow({ backgroundPixel: background >>> 0 });
    else this.widget.background = background >>> 0;
  }

  free(): void {
    this.display.freeGc(this.gc);
  }

  clear(): void {
    this.draw((window) => this.display.clearArea(window));
  }

  pixel(x: number, y: number): void {
    this.draw((window, gc) => this.display.drawPoints(window, gc, [x, y]));
  }

  line(x1: number, y1: number, x2: number, y2: number): void {
    this.draw((window, gc) => this.display.drawLine(window, gc, x1, y1, x2, y2));
  }

  polyline(points: readonly Point[]): void {
    this.draw((window, gc) => this.display.drawLines(window, gc, flatten(points)));
  }

  filledPolygon(points: readonly Point[]): void {
    this.draw((window, gc) => this.display.fillPolygon(window, gc, flatten(points)));
  }

  box(box: Rect): void {
    this.draw((window, gc) => this.display.drawRectangle(window, gc, ...upright(box)));
  }

  filledBox(box: Rect): void {
    this.draw((window, gc) => this.display.fillRectangle(window, gc, ...upright(box)));
  }

  /** Angles are in degrees. */
  arc(box: Rect, start: number, extent: number): void {
    this.draw((window, gc) => this.display.drawArcs(window, gc, [...upright(box), start << 6, extent << 6]));
  }

  filledArc(box: Rect, start: number, extent: number): void {
    this.draw((window, gc) => this.display.fillArcs(window, gc, [...upright(box), start << 6, extent << 6]));
  }

  text(text: string, x: number, y: number): void {
    const { font } = this.state;
    for (const character of font.missingFrom(text)) {
      this.widget.app.warn(`the font "${font.name}" of "${this.widget.name}" has no "${character}"`);
    }
    this.draw((window, gc) => this.display.drawImageString(window, gc, x, y, text));
  }

  /** `pixels` has a colour for each pixel, row by row. */
  image(pixels: ArrayLike<number>, box: Rect): void {
    checkPicture(pixels, box, box.width * box.height);
    this.draw((window, gc) => this.display.putPixels(window, gc, box, pixels));
  }

  /** `bits` is XBM data. */
  bitmap(bits: ArrayLike<number>, { x, y, width, height }: Rect): void {
    const { display, state } = this;
    const bitmap = bitmapOf(bits, width, height);
    this.draw((window, gc) => {
      const colors = { foreground: state.foreground >>> 0, background: state.background >>> 0 };
      const pixmap = display.createPixmapFromBits(bitmap, colors);
      display.drawPixmap(window, gc, pixmap, x, y);
      display.freePixmap(pixmap);
    });
  }

  /** The colours of a box, row by row. */
  read(box: Rect): Uint32Array {
    const { x, y, width, height } = box;
    const fault = `BadMatch: ${width}x${height} at ${x}, ${y} does not lie inside a draw area that is on the screen`;
    const isInside =
      Math.min(x, y, width, height) >= 0 && x + width <= this.widget.width && y + height <= this.widget.height;
    if (!isInside || !this.widget.window) throw new InputError(fault);
    try {
      return this.display.getPixels(this.widget.window, box);
    } catch (error) {
      throw error instanceof XError ? new InputError(fault) : error;
    }
  }

  /** Moves what lies between two corners, both included, left by `dx` and up by `dy`, and clears what that uncovers. */
  scroll(dx: number, dy: number, corner: Point, opposite: Point): void {
    if (dx === 0 && dy === 0) return;
    const across = scrolledSpan(corner.x, opposite.x, dx);
    const down = scrolledSpan(corner.y, opposite.y, dy);
    this.draw((window, gc) => {
      if (across.kept <= 0 || down.kept <= 0)
        return this.display.clearArea(window, across.start, down.start, across.length, down.length);
      const kept = { x: across.from, y: down.from, width: across.kept, height: down.kept };
      this.display.copyArea(window, window, gc, kept, across.to, down.to);
      if (dy !== 0) this.display.clearArea(window, across.start, down.uncovered, across.length, Math.abs(dy));
      // Scrolling right and down at once, libsx starts this strip too high, and so misses the bottom left corner.
      const top = dx < 0 ? down.start : down.to;
      if (dx !== 0) this.display.clearArea(window, across.uncovered, top, Math.abs(dx), down.kept);
    });
  }

  private draw(request: (window: number, gc: number) => void): void {
    if (this.widget.window) request(this.widget.window, this.gc);
  }
}

/** Checks XBM data that a program gave. */
export function bitmapOf(bits: ArrayLike<number>, width: number, height: number): Bitmap {
  checkPicture(bits, { width, height }, ((width + 7) >> 3) * height);
  return { width, height, bits: Uint8Array.from(bits) };
}

function checkPicture(data: ArrayLike<number>, { width, height }: Size, needed: number): void {
  if (![width, height].every((side) => Number.isInteger(side) && side >= 1 && side <= MAX_IMAGE_SIDE)) {
    throw new InputError(`a picture's sides must be from 1 to ${MAX_IMAGE_SIDE}, not ${width}x${height}`);
  }
  if (data.length < needed) throw new InputError(`${width}x${height} takes ${needed} values, not ${data.length}`);
}

function flatten(points: readonly Point[]): number[] {
  return points.flatMap(({ x, y }) => [x, y]);
}

/** A negative size reaches left or up. */
function upright({ x, y, width, height }: Rect): [number, number, number, number] {
  const [left, top, across, down] = [x, y, width, height].map(Math.trunc);
  return [left + Math.min(across, 0), top + Math.min(down, 0), Math.abs(across), Math.abs(down)];
}

type ScrolledSpan = Record<'start' | 'length' | 'kept' | 'from' | 'to' | 'uncovered', number>;

function scrolledSpan(end: number, otherEnd: number, shift: number): ScrolledSpan {
  const [start, length] = [Math.min(end, otherEnd), Math.abs(end - otherEnd) + 1];
  const kept = length - Math.abs(shift);
  const [from, to] = [start + Math.max(shift, 0), start - Math.min(shift, 0)];
  return { start, length, kept, from, to, uncovered: shift > 0 ? start + kept : start };
}
