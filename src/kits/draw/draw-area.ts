import { LineStyle, RasterOp, type XEvent } from '../../client/index.js';
import {
  type Actions,
  type Change,
  callbacks,
  fontType,
  InputError,
  pixelType,
  type Requested,
  type ResourceType,
  resource,
  subclass,
} from '../../xt/index.js';
import { Simple } from '../xaw/simple.js';
import { DrawCall, type DrawCallInput } from './draw-call.js';
import { Pen, type PenState } from './pen.js';

const drawListType: ResourceType<readonly DrawCall[], readonly DrawCallInput[]> = {
  name: 'DrawList',
  form: 'list',
  convert(given) {
    const calls = typeof given === 'string' ? given.split('\n').filter((line) => line.trim()) : given;
    if (!Array.isArray(calls)) throw new InputError('it must be a list of drawing calls');
    return calls.map((call) => (call instanceof DrawCall ? call : new DrawCall(call)));
  },
};

export class DrawArea extends subclass(Simple, {
  name: 'DrawArea',
  description: "libsx's drawing area, which every kit has. See [Scenes that draw](../libsx.md#scenes-that-draw).",
  resources: {
    foreground: resource(pixelType, 'Foreground', 'XtDefaultForeground', 'The colour that drawing starts with.'),
    font: resource(fontType, 'Font', 'XtDefaultFont', 'The font that drawing starts with.'),
    draw: resource(drawListType, 'Draw', [], 'The libsx calls that draw its picture.', { look: false }),
    exposeCallback: callbacks('Called when it must be drawn again.'),
    inputCallback: callbacks<XEvent>('Called with each event of the keys and the pointer.'),
  },
  defaults: { width: 100, height: 100, cursor: 'crosshair' },
  translations: `
    <BtnDown>: input()
    <BtnUp>: input()
    <KeyDown>: input()
    <KeyUp>: input()
    <Motion>: input()
    <Enter>: input()
    <Leave>: input()`,
  compress: { motion: true, enterLeave: true },
}) {
  static readonly actions: Actions<DrawArea> = {
    input: (area, event) => area.callCallbacks(area.inputCallback, event),
  };

  /** @internal */
  pen!: Pen;

  override initialize(requested: Requested): void {
    super.initialize(requested);
    this.pen = new Pen(this, this.freshPen());
  }

  override changed(change: Change<this>): boolean {
    const redraw = super.changed(change);
    if (!change.differs('foreground', 'background', 'font', 'draw')) return redraw;
    this.resetPen();
    return true;
  }

  override finalize(): void {
    super.finalize();
    this.pen.free();
  }

  /** Starts from a clean window, since calls such as those in an XOR mode build on what is there. */
  override expose(): void {
    if (this.draw.length > 0) {
      this.resetPen();
      this.pen.clear();
      this.run(this.draw);
    }
    this.callCallbacks(this.exposeCallback, undefined);
  }

  /** Draws now, with the pen as the last call left it, and adds the calls to `draw`. */
  drawMore(calls: readonly DrawCallInput[]): void {
    const checked = drawListType.convert(calls, this);
    this.run(checked);
    this.draw = [...this.draw, ...checked];
  }

  private run(calls: readonly DrawCall[]): void {
    for (const call of calls) call.run(this.pen, this.display);
  }

  private freshPen(): PenState {
    const { foreground, background, font } = this;
    return { foreground, background, font, mode: RasterOp.Copy, lineWidth: 0, lineStyle: LineStyle.Solid };
  }

  private resetPen(): void {
    this.pen.change(this.freshPen());
    this.pen.setBackground(this.background);
  }
}
