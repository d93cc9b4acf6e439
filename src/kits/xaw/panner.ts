import { RasterOp, type WindowAttributes, type XEvent } from '../../client/index.js';
import type { Point, Size } from '../../support/geometry.js';
import { dimension, type GeometryRequest, type Preference, preferSize, quotient } from '../../xt/geometry.js';
import type { Change, Description, Requested } from '../../xt/object.js';
import { resource } from '../../xt/resource.js';
import { booleanType, callbacks, dimensionType, optionalStringType, positionType } from '../../xt/types/basic.js';
import { pixelType } from '../../xt/types/display.js';
import { type Actions, subclass } from '../../xt/widget-class.js';
import { decorate } from './display-list.js';
import { greyed } from './lettering.js';
import { pageTarget } from './page-amount.js';
import type { PannerReport } from './report.js';
import { Simple } from './simple.js';

/** A movement of the slider that is under way. All is in the panner's pixels. */
interface Drag {
  readonly start: Point;
  /** Where in the slider the pointer holds it. */
  readonly grip: Point;
  place: Point;
}

export class Panner extends subclass(Simple, {
  name: 'Panner',
  description: 'A slider that moves in two dimensions over a small picture of a canvas.',
  resources: {
    canvasWidth: resource(dimensionType, 'CanvasWidth', 0, 'The width of the canvas.'),
    canvasHeight: resource(dimensionType, 'CanvasHeight', 0, 'The height of the canvas.'),
    sliderX: resource(positionType, 'SliderX', 0, "The slider's left edge on the canvas."),
    sliderY: resource(positionType, 'SliderY', 0, "The slider's top edge on the canvas."),
    sliderWidth: resource(dimensionType, 'SliderWidth', 0, "The slider's width on the canvas; 0 means all of it."),
    sliderHeight: resource(dimensionType, 'SliderHeight', 0, "The slider's height on the canvas; 0 means all of it."),
    defaultScale: resource(dimensionType, 'DefaultScale', 8, "Its size as a percentage of the canvas's."),
    resize: resource(booleanType, 'Resize', true, 'Whether it keeps to `defaultScale` when the canvas changes.'),
    allowOff: resource(booleanType, 'AllowOff', false, 'Whether the slider may go past the edges of the canvas.'),
    rubberBand: resource(booleanType, 'RubberBand', false, 'Whether only an outline moves until the button is let go.'),
    internalSpace: resource(dimensionType, 'InternalSpace', 4, 'The space around the canvas.'),
    foreground: resource(pixelType, 'Foreground', 'XtDefaultBackground', 'The colour of the slider.'),
    lineWidth: resource(dimensionType, 'LineWidth', 0, "The width of the slider's outline and of the rubber band."),
    shadowColor: resource(
      pixelType,
      'ShadowColor',
      'XtDefaultForeground',
      "The colour of the slider's outline and shadow.",
    ),
    shadowThickness: resource(dimensionType, 'ShadowThickness', 2, 'The width of the shadow.'),
    backgroundStipple: resource(
      optionalStringType,
      'BackgroundStipple',
      null,
      'A bitmap file that patterns the canvas.',
    ),
    reportCallback: callbacks<PannerReport>('Called when the user has moved the slider.', 'ReportCallback'),
  },
  translations: `
    <Btn1Down>: start()
    <Btn1Motion>: move()
    <Btn1Up>: notify() stop()
    <Btn2Down>: abort()
    :<Key>KP_Enter: set(rubberband,toggle)
    <Key>space: page(+1p,+1p)
    <Key>Delete: page(-1p,-1p)
    :<Key>KP_Delete: page(-1p,-1p)
    <Key>BackSpace: page(-1p,-1p)
    <Key>Left: page(-.5p,+0)
    :<Key>KP_Left: page(-.5p,+0)
    <Key>Right: page(+.5p,+0)
    :<Key>KP_Right: page(+.5p,+0)
    <Key>Up: page(+0,-.5p)
    :<Key>KP_Up: page(+0,-.5p)
    <Key>Down: page(+0,+.5p)
    :<Key>KP_Down: page(+0,+.5p)
    <Key>Home: page(0,0)
    :<Key>KP_Home: page(0,0)`,
}) {
  static readonly actions: Actions<Panner> = {
    start: (panner, event) => panner.start(event),
    move: (panner, event) => panner.move(panner.pointOf(event)),
    stop: (panner) => panner.stop(),
    abort: (panner) => panner.abort(),
    notify: (panner) => panner.notify(),
    page: (panner, _event, params) => panner.page(params),
    set: (panner, _event, [what = '', value = '']) => {
      const rubberBand = new Map([
        ['on', true],
        ['off', false],
        ['toggle', !panner.rubberBand],
      ]).get(value.toLowerCase());
      if (what.toLowerCase() === 'rubberband' && rubberBand !== undefined) panner.set({ rubberBand });
      else panner.app.warn(`${panner.name}: set() takes "rubberband", then "on", "off" or "toggle"`);
    },
  };

  /** The slider in the panner's pixels, counted from inside the internal space. */
  private readonly knob = { x: 0, y: 0, width: 0, height: 0 };
  /** The panner's pixels for one of the canvas's. */
  private scale: Point = { x: 1, y: 1 };
  private drawnAt: Point | undefined = { x: 0, y: 0 };
  private drag: Drag | undefined;
  private shadowGc = 0;
  private bandShows = false;
  /** As in the real widget, the shadow first shows when the slider has moved or the panner was resized. */
  private hasShadow = false;

  get report(): PannerReport {
    const { sliderX, sliderY, sliderWidth, sliderHeight, canvasWidth, canvasHeight } = this;
    return { sliderX, sliderY, sliderWidth, sliderHeight, canvasWidth, canvasHeight };
  }

  override describe(): Description {
    const slider = `${this.sliderWidth}x${this.sliderHeight}+${this.sliderX}+${this.sliderY}`;
    return { look: { ...super.describe().look, slider } };
  }

  override initialize(requested: Requested): void {
    super.initialize(requested);
    this.canvasWidth ||= 1;
    this.canvasHeight ||= 1;
    this.defaultScale ||= 8;
    const natural = this.naturalSize();
    this.width ||= natural.width;
    this.height ||= natural.height;
    this.chooseShadow();
    this.resized();
    this.hasShadow = false;
  }

  override changed(change: Change<this>): boolean {
    const redraw = super.changed(change);
    const recolored = change.differs('foreground', 'background', 'shadowColor', 'lineWidth', 'backgroundStipple');
    // As in the real widget, a new line width is drawn with only once the shadow's colour changes.
    if (change.differs('shadowColor')) this.chooseShadow();
    if (change.differs('backgroundStipple', 'shadowColor', 'background'))
      this.changeWindow(this.backgroundAttributes());
    if (change.differs('shadowThickness')) this.hasShadow = true;
    const newCanvas = change.differs('canvasWidth', 'canvasHeight');
    const moved = change.differs('sliderX', 'sliderY');
    const sized = change.differs('sliderWidth', 'sliderHeight');
    if (this.resize && (newCanvas || change.differs('resize'))) {
      Object.assign(this, this.naturalSize());
      if (!change.differs('width', 'height')) this.resized();
    } else if (newCanvas || change.differs('internalSpace')) this.resized();
    else if (moved || sized || (change.differs('allowOff') && this.allowOff)) this.scaleKnob(moved, sized);
    else
      return redraw || recolored || change.differs('shadowThickness') || (change.differs('rubberBand') && !!this.drag);
    return true;
  }

  override considerCompromise(
    _request: GeometryRequest,
    compromise: GeometryRequest | undefined,
  ): GeometryRequest | undefined {
    if (!compromise) this.resized();
    return compromise;
  }

  override queryGeometry(intended: GeometryRequest): Preference {
    return preferSize(this, intended, this.naturalSize());
  }

  private naturalSize(): Size {
    const scaled = (size: number): number =>
      dimension(quotient(size * this.defaultScale, 100) + 2 * this.internalSpace);
    return { width: scaled(this.canvasWidth), height: scaled(this.canvasHeight) };
  }

  /** A slider in the background's colour gets an outline, and a shadow in either's colour is stippled, so that they show. */
  private chooseShadow(): void {
    const { foreground, background, shadowColor } = this;
    if (foreground === background) this.lineWidth ||= 1;
    const blends = foreground !== background && (shadowColor === foreground || shadowColor === background);
    const fill = blends && !this.backgroundStipple ? greyed(this, foreground, background) : { foreground: shadowColor };
    this.shadowGc = this.gc({ ...fill, lineWidth: this.lineWidth });
  }

  protected override backgroundAttributes(): WindowAttributes {
    const name = this.backgroundStipple;
    if (!name || this.backgroundPixmap || name.toLowerCase() === 'none') return super.backgroundAttributes();
    return {
      backgroundPixmap: this.app.pictures.pixmap(name, { foreground: this.shadowColor, background: this.background })
        .id,
    };
  }

  override resized(): void {
    this.canvasWidth ||= this.width;
    this.canvasHeight ||= this.height;
    const space = 2 * this.internalSpace;
    const scaleOf = (size: number, canvas: number): number =>
      ((size > space ? size - space : size) + this.scaleBias) / canvas;
    this.scale = { x: scaleOf(this.width, this.canvasWidth), y: scaleOf(this.height, this.canvasHeight) };
    this.scaleKnob(true, true);
  }

  /** What is added to the panner's size in working out the scale. */
  protected get scaleBias(): number {
    return 0.5;
  }

  private scaleKnob(place: boolean, size: boolean): void {
    const { knob, scale } = this;
    this.hasShadow = true;
    if (place) Object.assign(knob, { x: Math.trunc(this.sliderX * scale.x), y: Math.trunc(this.sliderY * scale.y) });
    if (size) {
      this.sliderWidth ||= this.canvasWidth;
      this.sliderHeight ||= this.canvasHeight;
      knob.width = Math.trunc(Math.min(this.sliderWidth, this.canvasWidth) * scale.x);
      knob.height = Math.trunc(Math.min(this.sliderHeight, this.canvasHeight) * scale.y);
    }
    if (this.allowOff) return;
    this.placeKnob(knob);
    this.drawnAt = undefined;
  }

  private confine({ x, y }: Point): Point {
    if (this.allowOff) return { x, y };
    const space = 2 * this.internalSpace;
    return {
      x: Math.min(Math.max(0, x), this.width - space - this.knob.width),
      y: Math.min(Math.max(0, y), this.height - space - this.knob.height),
    };
  }

  private placeKnob(place: Point): void {
    const { x, y } = Object.assign(this.knob, this.confine(place));
    this.sliderX = Math.trunc(x / this.scale.x + 0.5);
    this.sliderY = Math.trunc(y / this.scale.y + 0.5);
  }

  override expose(): void {
    decorate(this);
    const { display, window, knob, internalSpace, lineWidth, shadowThickness: shadow, shadowGc, drawnAt } = this;
    const { width, height } = knob;
    const inset = shadow + 2 * lineWidth;
    const [x, y] = [knob.x + internalSpace, knob.y + internalSpace];
    if (drawnAt) {
      const margin = internalSpace - lineWidth;
      display.clearArea(window, drawnAt.x + margin, drawnAt.y + margin, width + inset, height + inset);
    }
    this.drawnAt = { x: knob.x, y: knob.y };
    display.fillRectangle(window, this.gc({ foreground: this.foreground }), x, y, width - 1, height - 1);
    if (lineWidth) display.drawRectangle(window, shadowGc, x, y, width - 1, height - 1);
    if (this.hasShadow && shadow > 0 && width > inset && height > inset) {
      display.fillRectangle(window, shadowGc, x + width, y + inset, shadow, height - inset);
      display.fillRectangle(window, shadowGc, x + inset, y + height, width - inset + shadow, shadow);
    }
    this.bandShows = false;
    this.flipBand();
  }

  /** The band is drawn with XOR, so drawing it again takes it away. */
  private flipBand(): void {
    const { drag, knob, internalSpace, foreground, background, lineWidth } = this;
    if (!drag || !this.rubberBand) return;
    this.bandShows = !this.bandShows;
    const color = foreground === background ? this.shadowColor : foreground;
    const gc = this.gc({ function: RasterOp.Xor, foreground: (color ^ background) >>> 0, lineWidth });
    const { x, y } = drag.place;
    this.display.drawRectangle(this.window, gc, x + internalSpace, y + internalSpace, knob.width - 1, knob.height - 1);
  }

  private pointOf(event: XEvent): Point {
    const { x, y } = 'rootX' in event ? event : this.display.pointerEvent(this.window);
    return { x: x - this.internalSpace, y: y - this.internalSpace };
  }

  private start(event: XEvent): void {
    const { x, y } = this.knob;
    const pointer = this.pointOf(event);
    this.drag = { start: { x, y }, place: { x, y }, grip: { x: pointer.x - x, y: pointer.y - y } };
    this.flipBand();
  }

  private move(pointer: Point): void {
    const { drag } = this;
    if (!drag) return;
    if (this.bandShows) this.flipBand();
    drag.place = this.confine({ x: pointer.x - drag.grip.x, y: pointer.y - drag.grip.y });
    if (this.rubberBand) this.flipBand();
    else this.notify();
  }

  private stop(): void {
    if (this.bandShows) this.flipBand();
    this.drag = undefined;
  }

  private abort(): void {
    if (this.drag && !this.rubberBand) this.slideTo(this.drag.start);
    this.stop();
  }

  private notify(): void {
    if (this.drag) this.slideTo(this.drag.place);
  }

  private slideTo(place: Point): void {
    this.placeKnob(place);
    this.hasShadow = true;
    if (!this.allowOff) {
      this.sliderX = Math.max(0, Math.min(this.sliderX, this.canvasWidth - this.sliderWidth));
      this.sliderY = Math.max(0, Math.min(this.sliderY, this.canvasHeight - this.sliderHeight));
    }
    if (this.drawnAt?.x === this.knob.x && this.drawnAt.y === this.knob.y) return;
    if (this.window) this.expose();
    this.callCallbacks(this.reportCallback, this.report);
  }

  private page(amounts: readonly string[]): void {
    if (amounts.length !== 2) {
      this.app.warn(`${this.name}: page() takes two amounts, such as page(+0,+.5p)`);
      return;
    }
    const { knob } = this;
    const space = 2 * this.internalSpace;
    const x = pageTarget(amounts[0], knob.x, knob.width, this.width - space);
    const y = pageTarget(amounts[1], knob.y, knob.height, this.height - space);
    if (this.drag) {
      this.move({ x: x - this.internalSpace, y: y - this.internalSpace });
      return;
    }
    // A page is a drag that ends at once. The real widget leaves its band on the slider.
    this.drag = { start: knob, grip: knob, place: this.confine({ x, y }) };
    this.notify();
    this.drag = undefined;
  }
}
