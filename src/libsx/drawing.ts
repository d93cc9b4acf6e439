import { DrawArea } from '../kits/draw/draw-area.js';
import { firstPoints } from '../kits/draw/draw-call.js';
import type { Pen } from '../kits/draw/pen.js';
import type { Point, Size } from '../support/geometry.js';
import { InputError } from '../support/input-error.js';
import { checkedColor } from './colors.js';
import type { Session } from './session.js';
import type { Widget } from './types.js';

type Box = [x: number, y: number, width: number, height: number];
type Pixels = Uint8Array | Uint32Array | number[];

/** Drawing in the current draw area. With none, or before ShowDisplay, a call has no effect. */
export class DrawingCalls {
  readonly #session: Session;

  /** @internal */
  constructor(session: Session) {
    this.#session = session;
  }

  get #pen(): Pen | undefined {
    return this.#session.area?.pen;
  }

  /** Any other widget is ignored. */
  SetDrawArea = (widget: Widget | null): void => {
    if (widget instanceof DrawArea && !widget.beingDestroyed) this.#session.selectArea(widget);
  };

  GetDrawAreaSize = (): Size => {
    const { width = 0, height = 0 } = this.#session.current?.area ?? this.#session.area ?? {};
    return { width, height };
  };

  SetColor = (color: number): void => this.#pen?.change({ foreground: checkedColor('SetColor', color) });

  SetDrawMode = (mode: number): void => this.#pen?.change({ mode });

  SetLineStyle = (style: number): void => this.#pen?.change({ lineStyle: style });

  SetLineWidth = (width: number): void => {
    if (width >= 0) this.#pen?.change({ lineWidth: width });
  };

  ClearDrawArea = (): void => this.#pen?.clear();

  ClearDisplay = (): void => this.ClearDrawArea();

  DrawPixel = (x: number, y: number): void => this.#pen?.pixel(x, y);

  DrawLine = (x1: number, y1: number, x2: number, y2: number): void => this.#pen?.line(x1, y1, x2, y2);

  DrawPolyline = (points: readonly Point[], count?: number): void => this.#pen?.polyline(firstPoints(points, count));

  DrawFilledPolygon = (points: readonly Point[], count?: number): void =>
    this.#pen?.filledPolygon(firstPoints(points, count));

  DrawBox = (x: number, y: number, width: number, height: number): void => this.#pen?.box({ x, y, width, height });

  DrawFilledBox = (x: number, y: number, width: number, height: number): void =>
    this.#pen?.filledBox({ x, y, width, height });

  /** The arc starts at `angle1` degrees and goes on for `angle2`. */
  DrawArc = (x: number, y: number, width: number, height: number, angle1: number, angle2: number): void =>
    this.#pen?.arc({ x, y, width, height }, angle1, angle2);

  DrawFilledArc = (x: number, y: number, width: number, height: number, angle1: number, angle2: number): void =>
    this.#pen?.filledArc({ x, y, width, height }, angle1, angle2);

  /** `y` is the baseline, and the background colour fills the box behind the text. */
  DrawText = (text: string, x: number, y: number): void => this.#pen?.text(String(text), x, y);

  /** `data` has a colour for each pixel, row by row. */
  DrawImage = (data: ArrayLike<number>, x: number, y: number, width: number, height: number): void =>
    this.#pen?.image(data, { x, y, width, height });

  /** `bits` is XBM data. */
  DrawBitmap = (bits: ArrayLike<number>, x: number, y: number, width: number, height: number): void =>
    this.#pen?.bitmap(bits, { x, y, width, height });

  /** Returns the colours row by row: bytes at depth 8, and words on a deeper screen. As in C, it can fill a given array. */
  GetImage = (...args: Box | [data: Pixels, ...box: Box]): Pixels => {
    const [x, y, width, height] = (args.length === 5 ? args.slice(1) : args) as Box;
    if (!this.#pen) throw new InputError('there is no current draw area to read from');
    const pixels = this.#pen.read({ x, y, width, height });
    if (args.length === 4) return this.#session.display.depth <= 8 ? Uint8Array.from(pixels) : pixels;
    const [data] = args;
    for (const [index, pixel] of pixels.entries()) data[index] = pixel;
    return data;
  };

  GetPixel = (x: number, y: number): number => this.GetImage(x, y, 1, 1)[0];

  /** Moves the box between two corners left by `dx` and up by `dy`, and clears what that uncovers. */
  ScrollDrawArea = (dx: number, dy: number, x1: number, y1: number, x2: number, y2: number): void =>
    this.#pen?.scroll(dx, dy, { x: x1, y: y1 }, { x: x2, y: y2 });
}
