import type { Region, Timer } from '../../client/index.js';
import type { Rect } from '../../support/geometry.js';
import { InputError } from '../../support/input-error.js';
import type { GeometryRequest } from '../../xt/geometry.js';
import type { Change, Requested } from '../../xt/object.js';
import { resource } from '../../xt/resource.js';
import { callbacks, intType } from '../../xt/types/basic.js';
import { pixelType } from '../../xt/types/display.js';
import { subclass } from '../../xt/widget-class.js';
import { Readings } from './readings.js';
import { Simple } from './simple.js';

/** A `getValue` callback stores the reading here. */
export interface Sample {
  value: number;
}

export class StripChart extends subclass(Simple, {
  name: 'StripChart',
  description: 'A graph of a value over time, a pixel for each reading.',
  resources: {
    update: resource(intType, 'Interval', 10, 'The seconds between readings; 0 stops them.'),
    minScale: resource(intType, 'Scale', 1, 'The fewest divisions that it shows.'),
    jumpScroll: resource(intType, 'JumpScroll', -1, 'The pixels by which it scrolls when it is full.', {
      defaultText: 'half its width',
    }),
    foreground: resource(pixelType, 'Foreground', 'XtDefaultForeground', 'The colour of the graph.'),
    highlight: resource(pixelType, 'Foreground', 'XtDefaultForeground', 'The colour of the lines between divisions.'),
    getValue: callbacks<Sample>('Called for each reading, which it stores in `value`.'),
  },
  defaults: { width: 120, height: 120 },
  compress: { exposure: 'multiple', graphicsExposure: true },
}) {
  private readonly readings = new Readings();
  /** The number of divisions. */
  private scale = 1;
  private timer: Timer | undefined;

  override initialize(requested: Requested): void {
    super.initialize(requested);
    this.scale = Math.max(1, this.minScale);
    this.schedule();
  }

  override changed(change: Change<this>): boolean {
    const redraw = super.changed(change);
    if (change.differs('update')) this.schedule();
    return redraw || change.differs('foreground', 'highlight') || this.minScale > this.readings.divisions;
  }

  /** It takes no compromise on a geometry from `set`. */
  override considerCompromise(
    _request: GeometryRequest,
    _compromise: GeometryRequest | undefined,
  ): GeometryRequest | undefined {
    return undefined;
  }

  override finalize(): void {
    super.finalize();
    this.app.removeTimeout(this.timer);
  }

  /** The part of the window that the graph fills. */
  protected get plot(): Rect {
    return { x: 0, y: 0, width: this.width, height: this.height };
  }

  private schedule(): void {
    this.app.removeTimeout(this.timer);
    this.timer = this.update > 0 ? this.app.addTimeout(1000 * this.update, () => this.takeReading()) : undefined;
  }

  private takeReading(): void {
    const { readings } = this;
    this.schedule();
    if (readings.count >= this.plot.width) this.makeRoom();
    if (this.getValue.length === 0) return;
    const sample = { value: 0 };
    this.callCallbacks(this.getValue, sample);
    const { value } = sample;
    if (!Number.isFinite(value)) throw new InputError(`getValue of "${this.name}" gave ${value}, which is no number`);
    readings.add(value);
    if (!this.window) return;
    // A reading that goes off the top brings a new scale. Any other adds one column.
    if (value === readings.peak && value > this.scale) this.repaint();
    else this.drawColumns(readings.count - 1, readings.count);
  }

  /** Drops the oldest readings. The others move left, unless the peak went with those and the scale may change. */
  private makeRoom(): void {
    const { display, window, readings, jumpScroll } = this;
    const { x, y, width, height } = this.plot;
    const { peak } = readings;
    const kept = jumpScroll < 0 ? width >> 1 : Math.max(0, width - jumpScroll);
    readings.keepLatest(kept);
    if (window && readings.peak !== peak) this.repaint();
    else if (window) {
      display.copyArea(window, window, this.gc({}), { x: x + width - kept, y, width: kept, height }, x, y);
      display.clearArea(window, x + kept, y, width - kept, height);
      this.drawColumns(kept, width + 1);
    }
  }

  protected erase(): void {
    this.display.clearArea(this.window);
  }

  private repaint(): void {
    this.erase();
    this.paint(0, this.plot.width);
  }

  override expose({ extents }: Region): void {
    const { x, width } = this.plot;
    this.paint(Math.max(0, extents.x - x), Math.min(width, extents.x + extents.width - x));
  }

  /** `left` and `right` count from the plot's edge. */
  protected paint(left: number, right: number): void {
    const { readings } = this;
    // An empty chart keeps the scale that it has.
    const scale = Math.max(readings.count > 0 ? readings.divisions : this.scale, this.minScale);
    if (scale === this.scale) this.drawColumns(left, right);
    else {
      this.scale = scale;
      this.repaint();
    }
  }

  private drawColumns(left: number, right: number): void {
    for (let x = left; x < Math.min(right, this.readings.count); x++) this.drawReading(x);
    this.drawDivisions(left, right - 1);
  }

  private drawReading(index: number): void {
    const { x, y, height } = this.plot;
    const top = Math.trunc(height - (height * this.readings.at(index)) / this.scale);
    const gc = this.gc({ foreground: this.foreground });
    this.display.fillRectangle(this.window, gc, x + index, y + top, 1, Math.max(0, height - top));
  }

  private drawDivisions(left: number, right: number): void {
    const gc = this.gc({ foreground: this.highlight });
    const { x, y, height } = this.plot;
    // Past two divisions for each pixel, more of them add no line.
    const count = Math.min(this.scale, 2 * Math.max(1, height) + 1);
    for (let line = 1; line < count; line++) {
      const level = y + this.divisionDepth(line, count);
      this.display.drawLine(this.window, gc, x + left, level, x + right, level);
    }
  }

  /** How far below the top of the plot one of the lines lies. */
  protected divisionDepth(line: number, count: number): number {
    return Math.trunc((line * this.plot.height) / count + 0.5);
  }
}
