import type { WindowAttributes, XEvent } from '../../client/index.js';
import { growRect, type Point, type Rect, type Size } from '../../support/geometry.js';
import {
  type Actions,
  booleanType,
  type Change,
  callbacks,
  dimensionType,
  positionType,
  type Requested,
  resource,
  subclass,
  widgetType,
} from '../../xt/index.js';
import { pageTarget } from '../xaw/page-amount.js';
import { type PannerReport, reportOf } from '../xaw/report.js';
import { flipBand, pointerIn, SliderDrag, setRubberBand } from '../xaw/slider-drag.js';
import { type Attachment, attach } from './navigation.js';
import { PRIMITIVE_TRANSLATIONS } from './primitive.js';
import { raisedShadow } from './shadows.js';
import { ExmSimple } from './simple.js';

const NATURAL_PERCENT_OF_CANVAS = 8;

export class ExmPanner extends subclass(ExmSimple, {
  name: 'ExmPanner',
  description: 'A slider that moves in two dimensions, and can steer a scrollable widget.',
  resources: {
    canvasWidth: resource(dimensionType, 'CanvasWidth', 0, 'The width of the canvas.'),
    canvasHeight: resource(dimensionType, 'CanvasHeight', 0, 'The height of the canvas.'),
    sliderX: resource(positionType, 'SliderX', 0, "The slider's left edge on the canvas.", { look: true }),
    sliderY: resource(positionType, 'SliderY', 0, "The slider's top edge on the canvas.", { look: true }),
    sliderWidth: resource(dimensionType, 'SliderWidth', 0, 'How much of the width shows; 0 means all.'),
    sliderHeight: resource(dimensionType, 'SliderHeight', 0, 'How much of the height shows; 0 means all.'),
    rubberBand: resource(
      booleanType,
      'RubberBand',
      false,
      'Whether a drag moves an outline, and pans only at its end.',
    ),
    scrollFrame: resource(
      widgetType,
      'ScrollFrame',
      null,
      'The Viewport or Porthole, made earlier, that it navigates. That widget then decides the sizes of canvas and slider.',
    ),
    reportCallback: callbacks<PannerReport>('Called when a drag ends, and after a page.', 'ReportCallback'),
  },
  defaults: { navigationType: 'sticky_tab_group' },
  // The first match wins, so the lines with Ctrl come before those without.
  translations: `${PRIMITIVE_TRANSLATIONS}
    :<Key>osfCancel: ExmPannerAbort()
    ~s ~c ~m ~a <Btn1Down>: ExmPannerStart(1)
    ~s ~c ~m ~a <Btn1Motion>: ExmPannerMove()
    ~s ~c ~m ~a <Btn1Up>: ExmPannerNotify() ExmPannerStop()
    ~s ~c ~m ~a <Btn2Down>: ExmPannerStart(2)
    ~s ~c ~m ~a <Btn2Motion>: ExmPannerMove()
    ~s ~c ~m ~a <Btn2Up>: ExmPannerNotify() ExmPannerStop()
    :<Key>space: ExmPannerSet(rubberband,toggle)
    :c <Key>osfPageUp: ExmPannerPage(+0,-1c)
    :<Key>osfPageUp: ExmPannerPage(+0,-1p)
    :c <Key>osfPageDown: ExmPannerPage(+0,+1c)
    :<Key>osfPageDown: ExmPannerPage(+0,+1p)
    :c <Key>osfPageLeft: ExmPannerPage(-1c,+0)
    :<Key>osfPageLeft: ExmPannerPage(-1p,+0)
    :c <Key>osfPageRight: ExmPannerPage(+1c,+0)
    :<Key>osfPageRight: ExmPannerPage(+1p,+0)
    :c <Key>osfLeft: ExmPannerPage(-1p,+0)
    :<Key>osfLeft: ExmPannerPage(-1,+0)
    :c <Key>osfRight: ExmPannerPage(+1p,+0)
    :<Key>osfRight: ExmPannerPage(+1,+0)
    :c <Key>osfUp: ExmPannerPage(+0,-1p)
    :<Key>osfUp: ExmPannerPage(+0,-1)
    :c <Key>osfDown: ExmPannerPage(+0,+1p)
    :<Key>osfDown: ExmPannerPage(+0,+1)
    :<Key>osfEndLine: ExmPannerPage(+1c,+1c)
    :<Key>osfBeginLine: ExmPannerPage(0,0)`,
}) {
  static readonly actions: Actions<ExmPanner> = {
    ExmPannerStart: (panner, event) => panner.start(event),
    ExmPannerMove: (panner, event) => panner.move(event),
    ExmPannerNotify: (panner) => panner.pan && panner.notify(panner.pan.place),
    ExmPannerStop: (panner) => panner.stop(),
    ExmPannerAbort: (panner) => {
      if (panner.pan) panner.setValues(panner.beforePan);
      panner.stop();
    },
    ExmPannerPage: (panner, _event, [across = '', down = '']) => {
      const { knob, room } = panner;
      panner.notify({
        x: pageTarget(across, knob.x, knob.width, room.width),
        y: pageTarget(down, knob.y, knob.height, room.height),
      });
    },
    ExmPannerSet: (panner, _event, [what = '', word = '']) =>
      setRubberBand(panner, 'ExmPannerSet', [what.replace(/^XmN/i, ''), word]),
  };

  private pan: SliderDrag | undefined;
  private beforePan = { sliderX: 0, sliderY: 0 };
  /** Where the user left the knob, which rounding to the canvas and back could shift by a pixel. */
  private placed: Point | undefined;
  private attachment: Attachment | undefined;

  get report(): PannerReport {
    return reportOf(this);
  }

  override initialize(requested: Requested): void {
    this.attachToFrame();
    super.initialize(requested);
  }

  override changed(change: Change<this>): boolean {
    if (change.given('sliderX', 'sliderY', 'canvasWidth', 'canvasHeight')) this.placed = undefined;
    if (change.differs('scrollFrame')) this.attachToFrame();
    else if (change.differs('sliderX', 'sliderY')) this.attachment?.scrollTo({ x: this.sliderX, y: this.sliderY });
    this.follow();
    return super.changed(change);
  }

  override resized(): void {
    this.placed = undefined;
  }

  override finalize(): void {
    super.finalize();
    this.attachment?.detach();
  }

  protected override createWindow(attributes: WindowAttributes): void {
    super.createWindow(attributes);
    this.follow();
  }

  private attachToFrame(): void {
    this.attachment?.detach();
    this.attachment = this.scrollFrame ? attach(this.scrollFrame, (view) => this.follow(view)) : undefined;
    this.follow();
  }

  private follow(view = this.attachment?.view()): void {
    if (!view) return;
    const { report } = this;
    if (Object.entries(view).every(([key, value]) => report[key as keyof PannerReport] === value)) return;
    this.placed = undefined;
    Object.assign(this, view);
    this.redraw();
  }

  protected override naturalSize(): Size {
    const simple = super.naturalSize();
    const scaled = (canvas: number, margin: number): number =>
      Math.trunc((canvas * NATURAL_PERCENT_OF_CANVAS) / 100) + 2 * margin;
    return {
      width: Math.max(simple.width, scaled(this.canvasWidth, this.marginWidth)),
      height: Math.max(simple.height, scaled(this.canvasHeight, this.marginHeight)),
    };
  }

  /** The size of the canvas in the panner's pixels. */
  private get room(): Size {
    return {
      width: Math.max(1, this.width - 2 * this.marginWidth),
      height: Math.max(1, this.height - 2 * this.marginHeight),
    };
  }

  /** The panner's pixels for one of the canvas's. */
  private get scale(): Point {
    const { width, height } = this.room;
    return { x: width / (this.canvasWidth || width), y: height / (this.canvasHeight || height) };
  }

  /** The slider in the panner's pixels, counted from inside the margins. */
  private get knob(): Rect {
    const { scale, room } = this;
    const width = this.sliderWidth ? Math.min(room.width, Math.trunc(this.sliderWidth * scale.x)) : room.width;
    const height = this.sliderHeight ? Math.min(room.height, Math.trunc(this.sliderHeight * scale.y)) : room.height;
    const place = this.placed ?? { x: Math.trunc(this.sliderX * scale.x), y: Math.trunc(this.sliderY * scale.y) };
    return { ...this.confine(place, { width, height }), width, height };
  }

  private confine({ x, y }: Point, { width, height }: Size = this.knob): Point {
    const { room } = this;
    return { x: Math.max(0, Math.min(x, room.width - width)), y: Math.max(0, Math.min(y, room.height - height)) };
  }

  private start(event: XEvent): void {
    this.takeFocus();
    this.pan = new SliderDrag(this.knob, pointerIn(this, event));
    this.beforePan = { sliderX: this.sliderX, sliderY: this.sliderY };
    this.redraw();
  }

  private move(event: XEvent): void {
    const { pan } = this;
    if (!pan) return;
    pan.follow(pointerIn(this, event), (place) => this.confine(place));
    if (this.rubberBand) this.redraw();
    else this.slideTo(pan.place);
  }

  private stop(): void {
    this.pan = undefined;
    this.redraw();
  }

  private notify(place: Point): void {
    this.slideTo(place);
    this.callCallbacks(this.reportCallback, this.report);
  }

  private slideTo(wanted: Point): void {
    const { scale, knob } = this;
    const place = this.confine(wanted);
    const within = (value: number, most: number): number => Math.max(0, Math.min(Math.round(value), most));
    const sliderX =
      place.x === knob.x && place.x > 0 ? this.sliderX : within(place.x / scale.x, this.canvasWidth - this.sliderWidth);
    const sliderY =
      place.y === knob.y && place.y > 0
        ? this.sliderY
        : within(place.y / scale.y, this.canvasHeight - this.sliderHeight);
    this.setValues({ sliderX, sliderY });
    this.placed = place;
  }

  protected override drawFace(): void {
    const { display, window, knob, pan, marginWidth, marginHeight, shadowThickness } = this;
    const slider = {
      x: knob.x + marginWidth,
      y: knob.y + marginHeight,
      width: knob.width - 1,
      height: knob.height - 1,
    };
    const inside = growRect(slider, -shadowThickness);
    if (inside.width > 0 && inside.height > 0) display.fillRectangles(window, this.inkGc(), [inside]);
    this.drawShadow(raisedShadow(slider, shadowThickness));
    if (!pan || !this.rubberBand) return;
    flipBand(this, this.foreground, { ...knob, x: pan.place.x + marginWidth - 1, y: pan.place.y + marginHeight - 1 });
  }
}
