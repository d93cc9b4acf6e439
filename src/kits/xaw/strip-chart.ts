import type { Region, Timer } from '../../client/index.js';
import type { Rect } from '../../support/geometry.js';
import { InputError } from '../../support/input-error.js';
import type { Change, Requested } from '../../xt/object.js';
import { resource } from '../../xt/resource.js';
import { callbacks, intType } from '../../xt/types/basic.js';
import { pixelType } from '../../xt/types/display.js';
import { subclass } from '../../xt/widget-class.js';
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
  private readings: number[] = [];
  private peak = 0;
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
    return redraw || change.differs('foreground', 'highlight') || this.minScale > Math.trunc(this.peak + 1);
  }

  /** It takes no compromise on a geometry from `set`. */
  override considerCompromise(): undefined {}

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
    this.schedule();
    if (this.readings.length >= this.plot.width) this.scroll();
    if (this.getValue.length === 0) return;
    const sample = { value: 0 };
    this.callCallbacks(this.getValue, sample);
    const { value } = sample;
    if (!Number.isFinite(value)) throw new InputError(`getValue of "${this.name}" gave ${value}, which is no number`);
    this.peak = Math.max(this.peak, value);
    if (this.window && value === this.peak && value > this.scale) this.repaint();
    const x = this.readings.push(value) - 1;
    if (!this.window) return;
    this.drawReading(x);
    this.drawDivisions(x, x);
  }

  private scroll(): void {
    const { display, window, peak } = this;
    const { x, y, width, height } = this.plot;
    const kept = this.jumpScroll < 0 ? width >> 1 : Math.max(0, width - this.jumpScroll);
    this.readings = this.readings.slice(this.readings.length - kept);
    this.peak = this.readings.reduce((highest, value) => Math.max(highest, value), 0);
    if (!window) return;
    if (this.peak !== peak) {
      this.repaint();
      return;
    }
    display.copyArea(window, window, this.gc({}), { x: x + width - kept, y, width: kept, height }, x, y);
    display.clearArea(window, x + kept, y, width - kept, height);
    this.drawDivisions(kept, width);
  }

  private repaint(): void {
    this.display.clearArea(this.window);
    this.paint(0, this.plot.width);
  }

  override expose({ extents }: Region): void {
    const { x, width } = this.plot;
    this.paint(Math.max(0, extents.x - x), Math.min(width, extents.x + extents.width - x));
  }

  /** `left` and `right` count from the plot's edge. */
  protected paint(left: number, right: number): void {
    const needed = this.readings.length > 0 || this.scale <= this.peak ? Math.trunc(this.peak + 1) : this.scale;
    const scale = Math.max(needed, this.minScale);
    if (scale !== this.scale) {
      this.scale = scale;
      this.repaint();
      return;
    }
    for (let x = left; x < Math.min(right, this.readings.length); x++) this.drawReading(x);
    this.drawDivisions(left, right - 1);
  }

  private drawReading(index: number): void {
    const { x, y, height } = this.plot;
    const top = Math.trunc(height - (height * this.readings[index]) / this.scale);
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
