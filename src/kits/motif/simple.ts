import type { Size } from '../../support/geometry.js';
import {
  dimensionType,
  enumType,
  type GeometryRequest,
  type Preference,
  preferSize,
  type Requested,
  resource,
  subclass,
} from '../../xt/index.js';
import { greyed } from '../xaw/lettering.js';
import { XmPrimitive } from './primitive.js';
import { ridgeShadow } from './shadows.js';

const NATURAL_SHAPE_SIZE = 30;
const FULL_CIRCLE = 360 * 64;

const shapeType = enumType('ExmSimpleShape', ['simple_oval', 'simple_rectangle'], {
  shape_oval: 'simple_oval',
  shape_rectangle: 'simple_rectangle',
  ExmSHAPE_OVAL: 'simple_oval',
  ExmSHAPE_RECTANGLE: 'simple_rectangle',
});

export class ExmSimple extends subclass(XmPrimitive, {
  name: 'ExmSimple',
  description: 'An oval or a rectangle inside an etched frame.',
  resources: {
    simpleShape: resource(shapeType, 'SimpleShape', 'simple_oval', 'What it shows.', { look: true }),
    marginWidth: resource(dimensionType, 'MarginWidth', 4, 'The space left and right of the shape.'),
    marginHeight: resource(dimensionType, 'MarginHeight', 4, 'The space above and below the shape.'),
  },
}) {
  override initialize(requested: Requested): void {
    super.initialize(requested);
    const natural = this.naturalSize();
    this.width ||= natural.width;
    this.height ||= natural.height;
  }

  override queryGeometry(intended: GeometryRequest): Preference {
    return preferSize(this, intended, this.naturalSize());
  }

  protected naturalSize(): Size {
    const around = (margin: number): number =>
      NATURAL_SHAPE_SIZE + 2 * (this.highlightThickness + this.shadowThickness + margin);
    return { width: around(this.marginWidth), height: around(this.marginHeight) };
  }

  override expose(): void {
    this.drawFace();
    super.expose();
  }

  protected drawFace(): void {
    const { display, window } = this;
    const frame = this.highlightThickness + this.shadowThickness;
    // The margins give way before the shape gets smaller than its natural size.
    const extent = (size: number, margin: number): number => {
      const free = size - 2 * frame;
      return Math.max(free - 2 * margin, Math.min(free, NATURAL_SHAPE_SIZE));
    };
    const [width, height] = [extent(this.width, this.marginWidth), extent(this.height, this.marginHeight)];
    const [x, y] = [(this.width - width) >> 1, (this.height - height) >> 1];
    if (width > 0 && height > 0) {
      if (this.simpleShape === 'simple_oval')
        display.fillArcs(window, this.inkGc(), [x, y, width, height, 0, FULL_CIRCLE]);
      else display.fillRectangle(window, this.inkGc(), x, y, width, height);
    }
    this.drawShadow(ridgeShadow(this.face, this.shadowThickness));
  }

  protected inkGc(): number {
    const { foreground, background } = this;
    return this.gc(this.isSensitive ? { foreground } : greyed(this, foreground, background));
  }
}
