import { Pixmap, type PropertyValue, type Region } from '../../client/index.js';
import { getGeometry } from '../../client/requests.js';
import { intersectRects, type Rect, type Size } from '../../support/geometry.js';
import { sideGravityType } from '../../xmu/converters.js';
import { dimension, type GeometryRequest, type Preference, preferSize } from '../../xt/geometry.js';
import type { Change, Description, Requested } from '../../xt/object.js';
import { type ResourceType, resource } from '../../xt/resource.js';
import { booleanType, callbacks, dimensionType, expected, floatType, intType } from '../../xt/types/basic.js';
import { pixelType } from '../../xt/types/display.js';
import { type Actions, subclass } from '../../xt/widget-class.js';
import { CLEAR, readPixmap, type ScaleImage, scaleImageType } from './scale-image.js';
import { Simple } from './simple.js';

const SELECTION = 'PRIMARY';

/** A 32-bit float such as 0.001 lies a little off its decimal, which must not cost a whole step when flooring. */
const FLOAT_SLACK = 1 + 1e-6;

const positiveType: ResourceType<number, number> = {
  ...floatType,
  convert(given, widget) {
    const value = floatType.convert(given, widget);
    if (value > 0) return value;
    throw expected('a number above 0', given);
  },
};

export class Scale extends subclass(Simple, {
  name: 'Scale',
  description: 'Shows a bitmap or a colour image, enlarged or reduced.',
  resources: {
    image: resource(
      scaleImageType,
      'Image',
      null,
      'What it shows: an XBM, XPM or PNG file, or an image. It keeps a copy.',
    ),
    foreground: resource(pixelType, 'Foreground', 'XtDefaultForeground', "The colour of a bitmap's set pixels."),
    scaleX: resource(positiveType, 'ScaleFactor', 1, 'The horizontal factor, floored to `precision`.', { look: true }),
    scaleY: resource(positiveType, 'ScaleFactor', 1, 'The vertical factor, floored to `precision`.', { look: true }),
    autoscale: resource(booleanType, 'Autoscale', true, 'Whether the factors follow the size of the window.'),
    proportional: resource(booleanType, 'Proportional', true, 'Whether the factors keep to `aspectRatio`.'),
    aspectRatio: resource(positiveType, 'AspectRatio', 1, '`scaleY` divided by `scaleX`, when proportional.'),
    precision: resource(positiveType, 'Precision', 0.001, 'The step of the factors; 1 allows whole numbers only.'),
    exponent: resource(intType, 'Exponent', -3, 'Sets `precision` to this power of ten, unless that is given too.'),
    gravity: resource(
      sideGravityType,
      'Gravity',
      'forget',
      'Where an image that does not fill it goes; `forget` centres.',
    ),
    internalWidth: resource(dimensionType, 'Width', 2, 'The space left and right of the image.'),
    internalHeight: resource(dimensionType, 'Height', 2, 'The space above and below the image.'),
    resize: resource(booleanType, 'Resize', true, 'Whether it asks for the size that a new image needs.'),
    bufferSize: resource(intType, 'BufferSize', 1024, "How many of a bitmap's rectangles go into one request."),
    pasteBuffer: resource(booleanType, 'PasteBuffer', false, 'Whether it owns the selection.', { access: 'read' }),
    callback: callbacks('Called when it is selected.'),
  },
  translations: `
    <Btn1Down>: cut() notify()
    <Btn2Down>: paste()`,
}) {
  static readonly actions: Actions<Scale> = {
    cut: (scale) => scale.cut(),
    paste: (scale) => scale.paste(),
    notify: (scale) => scale.callCallbacks(scale.callback, undefined),
  };

  /** The image as the selection offers it. */
  private offered: Pixmap | undefined;

  override describe(): Description {
    return { ...super.describe(), needs: this.scaledSize };
  }

  override initialize(requested: Requested): void {
    super.initialize(requested);
    if (requested.has('exponent') && !requested.has('precision')) this.takeExponent();
    if (requested.has('scaleX') !== requested.has('scaleY'))
      this.matchFactorTo(requested.has('scaleX') ? 'scaleX' : 'scaleY');
    this.useFactors(this.scaleX, this.scaleY);
    const natural = this.naturalSize();
    this.width ||= natural.width;
    this.height ||= natural.height;
    if (requested.width || requested.height) this.resized();
  }

  override changed(change: Change<this>): boolean {
    super.changed(change);
    if (change.given('exponent') && !change.given('precision')) this.takeExponent();
    if (change.given('scaleX') !== change.given('scaleY'))
      this.matchFactorTo(change.given('scaleX') ? 'scaleX' : 'scaleY');
    this.useFactors(this.scaleX, this.scaleY);
    if (change.differs('image')) this.dropSelection();
    if (change.differs('image', 'scaleX', 'scaleY') && change.given('image', 'scaleX', 'scaleY')) {
      const natural = this.naturalSize();
      if (this.resize) Object.assign(this, natural);
      else if (natural.width > this.width || natural.height > this.height) this.fit();
    } else if (
      change.differs('autoscale', 'proportional', 'aspectRatio', 'precision', 'internalWidth', 'internalHeight')
    ) {
      this.resized();
    }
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

  override resized(): void {
    if (this.autoscale) this.fit();
  }

  private takeExponent(): void {
    this.precision = positiveType.convert(`1e${this.exponent}`, this);
  }

  private matchFactorTo(given: 'scaleX' | 'scaleY'): void {
    if (!this.proportional) return;
    if (given === 'scaleX') this.scaleY = this.scaleX * this.aspectRatio;
    else this.scaleX = this.scaleY / this.aspectRatio;
  }

  private fit(): void {
    const { image } = this;
    if (!image) return;
    this.useFactors(
      (this.width - 2 * this.internalWidth) / image.width,
      (this.height - 2 * this.internalHeight) / image.height,
    );
  }

  /** Takes the largest factors up to these that the proportions and the precision allow. */
  private useFactors(x: number, y: number): void {
    const { precision, proportional, aspectRatio } = this;
    const step = Number(precision.toPrecision(7));
    const floored = (factor: number): number =>
      Number((Math.max(1, Math.floor((factor / step) * FLOAT_SLACK)) * step).toPrecision(12));
    this.scaleX = floored(proportional ? Math.min(x, y / aspectRatio) : x);
    this.scaleY = floored(proportional ? Math.min(y, x * aspectRatio) : y);
  }

  private get scaledSize(): Size {
    const { width = 0, height = 0 } = this.image ?? {};
    return { width: Math.round(width * this.scaleX), height: Math.round(height * this.scaleY) };
  }

  private naturalSize(): Size {
    const { width, height } = this.scaledSize;
    const around = (size: number, margin: number): number => dimension(Math.min(32767, Math.max(1, size + 2 * margin)));
    return { width: around(width, this.internalWidth), height: around(height, this.internalHeight) };
  }

  /** Where the image lies. One that is too large keeps to its gravity, and gives up the margins. */
  get imageRect(): Rect {
    const { width, height } = this.scaledSize;
    const place = (room: number, margin: number, first: RegExp, last: RegExp): number => {
      const kept = Math.max(0, Math.min(margin, room >> 1));
      return first.test(this.gravity) ? kept : last.test(this.gravity) ? room - kept : Math.floor(room / 2);
    };
    const x = place(this.width - width, this.internalWidth, /west/i, /east/i);
    return { x, y: place(this.height - height, this.internalHeight, /north/, /south/), width, height };
  }

  override expose(exposed: Region): void {
    const { image, imageRect, display, window, width, height, foreground, background } = this;
    const area = intersectRects(imageRect, exposed.extents);
    if (image && area) {
      const pixels = this.sample(image, imageRect, area);
      const gc = this.gc({ foreground });
      if (image.depth === 1) this.fillSetPixels(pixels, area, gc);
      else
        display.putPixels(
          window,
          gc,
          area,
          pixels.map((pixel) => (pixel === CLEAR ? background : pixel)),
        );
    }
    if (this.pasteBuffer) display.drawRectangle(window, this.gc({ foreground }), 0, 0, width - 1, height - 1);
  }

  /** Each pixel of `area` takes the image's pixel under its centre. */
  private sample(image: ScaleImage, { x, y, width, height }: Rect, area: Rect): Uint32Array {
    return new Uint32Array(area.width * area.height).map((_, at) => {
      const column = Math.floor(((area.x - x + (at % area.width) + 0.5) * image.width) / width);
      const row = Math.floor(((area.y - y + Math.floor(at / area.width) + 0.5) * image.height) / height);
      return image.pixels[row * image.width + column];
    });
  }

  private fillSetPixels(bits: Uint32Array, area: Rect, gc: number): void {
    let runs: Rect[] = [];
    for (let at = bits.indexOf(1); at >= 0; at = bits.indexOf(1, at)) {
      const [start, row] = [at, Math.floor(at / area.width)];
      while (bits[at] === 1 && at < (row + 1) * area.width) at++;
      runs.push({ x: area.x + (start % area.width), y: area.y + row, width: at - start, height: 1 });
      if (runs.length < this.bufferSize) continue;
      this.display.fillRectangles(this.window, gc, runs);
      runs = [];
    }
    this.display.fillRectangles(this.window, gc, runs);
  }

  /** Offers the image as the PRIMARY selection, and shows a frame for as long as it owns that. */
  cut(): void {
    if (!this.image) return;
    const owner = { convert: (target: string) => this.convertSelection(target), lost: () => this.dropSelection() };
    this.pasteBuffer = this.app.selections.own(this, SELECTION, owner);
    this.redraw();
  }

  /** Takes the picture that the PRIMARY selection holds, if it holds one. */
  paste(): void {
    const ask = ([target, ...others]: readonly string[]): void => {
      this.app.selections.request(this, SELECTION, target, (value) => {
        if (value?.format === 32 && value.data.length === 1)
          this.setValues({ image: this.readDrawable(value.data[0]) });
        else if (others.length > 0) ask(others);
      });
    };
    ask(['PIXMAP', 'BITMAP']);
  }

  private readDrawable(id: number): ScaleImage {
    const { width, height, depth } = this.display.send(getGeometry, id);
    return readPixmap(this.display, new Pixmap(id, width, height, depth));
  }

  private convertSelection(target: string): PropertyValue | undefined {
    const { image, display, background } = this;
    if (!image) return undefined;
    const targets = image.depth === 1 ? ['PIXMAP', 'BITMAP'] : ['PIXMAP'];
    if (target === 'TARGETS')
      return { type: 'ATOM', format: 32, data: [target, ...targets].map((name) => display.atom(name)) };
    if (!targets.includes(target)) return undefined;
    if (!this.offered) {
      this.offered = display.createPixmap(image.width, image.height, image.depth);
      const gc = display.createGc(this.offered.id);
      const pixels = image.pixels.map((pixel) => (pixel === CLEAR ? background : pixel));
      display.putPixels(this.offered.id, gc, { x: 0, y: 0, ...image }, pixels, image.depth);
      display.freeGc(gc);
    }
    return { type: target, format: 32, data: [this.offered.id] };
  }

  private dropSelection(): void {
    if (this.offered) this.display.freePixmap(this.offered);
    this.offered = undefined;
    this.pasteBuffer = false;
    this.app.selections.disown(this, SELECTION);
    this.redraw();
  }
}
