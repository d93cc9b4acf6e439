import type { WindowAttributes } from '../../client/index.js';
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
import { PannerMap } from './panner-map.js';
import { type PannerReport, reportOf } from './report.js';
import { Simple } from './simple.js';
import { flipBand, pointerIn, SliderDrag, setRubberBand } from './slider-drag.js';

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
    start: (panner, event) => panner.takeHold(pointerIn(panner, event)),
    move: (panner, event) => panner.pull(pointerIn(panner, event)),
    stop: (panner) => panner.letGo(),
    abort: (panner) => panner.letGo(panner.rubberBand ? undefined : panner.drag?.start),
    notify: (panner) => panner.drag && panner.slideTo(panner.drag.place),
    page: (panner, _event, params) => panner.page(params),
    set: (panner, _event, params) => setRubberBand(panner, 'set', params),
  };

  private readonly knob = new PannerMap();
  /** Where the knob has to be cleared before it is drawn again. */
  private drawnAt: Point | undefined = { x: 0, y: 0 };
  private drag: SliderDrag | undefined;
  private shadowGc = 0;
  private bandShows = false;
  /** How far along the knob's edges its shadow begins. As in the real widget, it waits for a move or a resize. */
  private shadowInset: number | undefined;

  get report(): PannerReport {
    return reportOf(this);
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
    this.shadowInset = undefined;
  }

  override changed(change: Change<this>): boolean {
    const redraw = super.changed(change);
    const recolored = change.differs('foreground', 'background', 'shadowColor', 'lineWidth', 'backgroundStipple');
    // As in the real widget, a new line width is drawn with only once the shadow's colour changes.
    if (change.differs('shadowColor')) this.chooseShadow();
    if (change.differs('backgroundStipple', 'shadowColor', 'background'))
      this.changeWindow(this.backgroundAttributes());
    if (change.differs('shadowThickness')) this.measureShadow();
    const newCanvas = change.differs('canvasWidth', 'canvasHeight');
    const moved = change.differs('sliderX', 'sliderY');
    const sized = change.differs('sliderWidth', 'sliderHeight');
    if (this.resize && (newCanvas || change.differs('resize'))) {
      Object.assign(this, this.naturalSize());
      if (!change.differs('width', 'height')) this.resized();
    } else if (newCanvas || change.differs('internalSpace')) this.resized();
    else if (moved || sized || (change.differs('allowOff') && this.allowOff)) this.followSlider({ moved, sized });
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
    // A side that the internal space would use up is taken whole.
    const [width, height] = (['width', 'height'] as const).map((side) => Math.max(0, this.room[side]) || this[side]);
    this.knob.fit({ width, height }, { width: this.canvasWidth, height: this.canvasHeight }, this.scaleBias);
    this.followSlider({ moved: true, sized: true });
  }

  private get room(): Size {
    return { width: this.width - 2 * this.internalSpace, height: this.height - 2 * this.internalSpace };
  }

  /** What is added to the panner's size in working out the scale. */
  protected get scaleBias(): number {
    return 0.5;
  }

  /** Makes the knob show the slider. Keeping it on the map moves the slider in turn, by the rounding at least. */
  private followSlider({ moved, sized }: { moved: boolean; sized: boolean }): void {
    const { knob, canvasWidth, canvasHeight } = this;
    if (sized) {
      this.sliderWidth ||= canvasWidth;
      this.sliderHeight ||= canvasHeight;
      const far = knob.toMap({
        x: Math.min(this.sliderWidth, canvasWidth),
        y: Math.min(this.sliderHeight, canvasHeight),
      });
      knob.size = { width: far.x, height: far.y };
    }
    if (moved) knob.place = knob.toMap({ x: this.sliderX, y: this.sliderY });
    this.measureShadow();
    if (this.allowOff) return;
    this.placeKnob(knob.place);
    this.drawnAt = undefined;
  }

  private measureShadow(): void {
    this.shadowInset = this.shadowThickness + 2 * this.lineWidth;
  }

  private confine(place: Point): Point {
    return this.allowOff ? place : this.knob.within(this.room, place);
  }

  private placeKnob(place: Point): void {
    this.knob.place = this.confine(place);
    ({ x: this.sliderX, y: this.sliderY } = this.knob.placeOnCanvas);
  }

  override expose(): void {
    decorate(this);
    const { display, window, knob, internalSpace, lineWidth, shadowThickness: shadow, shadowGc, drawnAt } = this;
    const { width, height } = knob.size;
    const inset = this.shadowInset;
    const [x, y] = [knob.place.x + internalSpace, knob.place.y + internalSpace];
    if (drawnAt) {
      const [margin, extra] = [internalSpace - lineWidth, shadow + 2 * lineWidth];
      display.clearArea(window, drawnAt.x + margin, drawnAt.y + margin, width + extra, height + extra);
    }
    this.drawnAt = knob.place;
    display.fillRectangle(window, this.gc({ foreground: this.foreground }), x, y, width - 1, height - 1);
    if (lineWidth) display.drawRectangle(window, shadowGc, x, y, width - 1, height - 1);
    if (inset !== undefined && shadow > 0 && width > inset && height > inset) {
      display.fillRectangle(window, shadowGc, x + width, y + inset, shadow, height - inset);
      display.fillRectangle(window, shadowGc, x + inset, y + height, width - inset + shadow, shadow);
    }
    this.bandShows = false;
    this.flipBand();
  }

  private flipBand(): void {
    const { drag, knob, internalSpace: space, foreground } = this;
    if (!drag || !this.rubberBand) return;
    this.bandShows = !this.bandShows;
    const { x, y } = drag.place;
    const outline = { x: x + space, y: y + space, width: knob.size.width - 1, height: knob.size.height - 1 };
    flipBand(this, foreground === this.background ? this.shadowColor : foreground, outline, this.lineWidth);
  }

  private takeHold(pointer: Point): void {
    this.drag = new SliderDrag(this.knob.place, pointer);
    this.flipBand();
  }

  /** The band follows the pointer or, without one, the slider itself. */
  private pull(pointer: Point): void {
    const { drag } = this;
    if (!drag) return;
    if (this.bandShows) this.flipBand();
    drag.follow(pointer, (place) => this.confine(place));
    if (this.rubberBand) this.flipBand();
    else this.slideTo(drag.place);
  }

  private letGo(backTo?: Point): void {
    if (backTo) this.slideTo(backTo);
    if (this.bandShows) this.flipBand();
    this.drag = undefined;
  }

  private slideTo(place: Point): void {
    this.placeKnob(place);
    this.measureShadow();
    if (!this.allowOff) {
      this.sliderX = Math.max(0, Math.min(this.sliderX, this.canvasWidth - this.sliderWidth));
      this.sliderY = Math.max(0, Math.min(this.sliderY, this.canvasHeight - this.sliderHeight));
    }
    if (this.drawnAt?.x === this.knob.place.x && this.drawnAt.y === this.knob.place.y) return;
    if (this.window) this.expose();
    this.callCallbacks(this.reportCallback, this.report);
  }

  private page(amounts: readonly string[]): void {
    if (amounts.length !== 2) {
      this.app.warn(`${this.name}: page() takes two amounts, such as page(+0,+.5p)`);
      return;
    }
    const { place, size } = this.knob;
    const x = pageTarget(amounts[0], place.x, size.width, this.room.width);
    const y = pageTarget(amounts[1], place.y, size.height, this.room.height);
    if (this.drag) {
      this.pull({ x, y });
      return;
    }
    // A page is a drag that ends at once. The real widget leaves its band on the slider.
    this.drag = new SliderDrag(this.confine({ x, y }), place);
    this.slideTo(this.drag.place);
    this.drag = undefined;
  }
}
