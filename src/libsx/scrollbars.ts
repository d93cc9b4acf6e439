import { bitmapOf } from '../kits/draw/pen.js';
import { xaw3d } from '../kits/xaw3d/index.js';
import { InputError } from '../support/input-error.js';
import { checked, type Session } from './session.js';
import type { ScrollCB, Widget } from './types.js';

type Scrollbar = InstanceType<typeof xaw3d.Scrollbar>;

// C's floats decide on which pixel the thumb lands.
const { fround } = Math;
const SMALLEST_MAX = fround(0.0001);

/** The value that a scrollbar stands for. */
class Slider {
  /** How much of the whole bar a click moves the thumb. */
  step = fround(0.1);
  private value = 0;
  private max = 1;
  /** The value at the bar's far end, which the thumb's start reaches only if the thumb is as large as `max`. */
  private span = 1;
  private shown = 1;

  constructor(
    private readonly bar: Scrollbar,
    private readonly report: (value: number) => void,
  ) {
    bar.addCallback('jumpProc', (_, top) => this.jump(top));
    bar.addCallback('scrollProc', (_, pixels) => this.nudge(pixels));
  }

  set(where: number, max: number, shown: number): void {
    this.max = Math.abs(max) < SMALLEST_MAX ? SMALLEST_MAX : max;
    this.span = Math.abs(max - shown) < SMALLEST_MAX ? this.max : fround(this.max + shown);
    this.shown = fround(shown / this.span);
    this.value = where;
    this.showThumb(where);
  }

  private jump(top: number): void {
    const value = fround(top * this.span);
    if (value > this.max) this.showThumb(this.max);
    this.moveTo(Math.min(value, this.max));
  }

  private nudge(pixels: number): void {
    const change = fround(this.step * this.span) * (pixels < 0 ? 1 : -1);
    const value = Math.max(0, Math.min(fround(this.value + change), this.max));
    this.showThumb(value);
    this.moveTo(value);
  }

  private showThumb(value: number): void {
    this.bar.setThumb(fround(value / this.span), this.shown);
  }

  private moveTo(value: number): void {
    if (value === this.value) return;
    this.value = value;
    this.report(value);
  }
}

/** Scrollbars. */
export class ScrollbarCalls {
  readonly #session: Session;
  readonly #sliders = new WeakMap<Widget, Slider>();
  #direction = 1;

  /** @internal */
  constructor(session: Session) {
    this.#session = session;
  }

  MakeHorizScrollbar = <Data>(length: number, callback?: ScrollCB<Data> | null, data?: Data): Widget =>
    this.#make({ orientation: 'horizontal', length, width: length }, callback, data as Data);

  MakeVertScrollbar = <Data>(length: number, callback?: ScrollCB<Data> | null, data?: Data): Widget =>
    this.#make({ orientation: 'vertical', length, height: length }, callback, data as Data);

  SetScrollbar = (widget: Widget, where: number, max: number, sizeShown: number): void => {
    if (![where, max, sizeShown].every(Number.isFinite)) throw new InputError('SetScrollbar needs three numbers');
    this.#slider('SetScrollbar', widget).set(fround(where), fround(max), fround(sizeShown));
  };

  SetScrollbarStep = (widget: Widget, fraction: number): void => {
    this.#slider('SetScrollbarStep', widget).step = fround(fround(fraction) * this.#direction);
  };

  /** A factor for the steps that SetScrollbarStep sets from now on. */
  SetScrollbarDirection = (direction: number): void => {
    this.#direction = fround(direction);
  };

  SetThumbBitmap = (widget: Widget, bits: ArrayLike<number>, width: number, height: number): void => {
    const bar = checked('SetThumbBitmap', widget, xaw3d.Scrollbar);
    bar.set({ thumb: bar.display.createPixmapFromBits(bitmapOf(bits, width, height)) });
  };

  #make<Data>(values: Record<string, unknown>, callback: ScrollCB<Data> | null | undefined, data: Data): Widget {
    const bar = this.#session.make(xaw3d.Scrollbar, 'scrollbar', values);
    this.#sliders.set(bar, new Slider(bar, (value) => callback?.(bar, value, data)));
    return bar;
  }

  #slider(call: string, widget: Widget): Slider {
    const slider = this.#sliders.get(checked(call, widget, xaw3d.Scrollbar));
    if (!slider) throw new InputError(`${call} needs a scrollbar that libsx made`);
    return slider;
  }
}
