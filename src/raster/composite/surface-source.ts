import { Region } from '../region.js';
import { fold, type Layer, type Sampling, sampleRow } from './sampling.js';
import { fillRow, Repeat, type Source, spreadWide, type Transform } from './source.js';

/** A layer through a repeat, a transform and a filter. */
export class SurfaceSource implements Source {
  readonly isWide: boolean;
  readonly transform: Transform | undefined;
  private readonly isSolid: boolean;
  /** Pixels are read one for one, with no transform, filter or alpha map. */
  private readonly isDirect: boolean;

  constructor(
    readonly layer: Layer,
    private readonly sampling: Sampling,
  ) {
    const { surface, format, alphaMap } = layer;
    this.transform = sampling.transform;
    this.isWide = format.isWide || alphaMap?.layer.format.isWide === true;
    // X.Org applies no filter to a single repeated pixel.
    this.isSolid = !alphaMap && surface.width * surface.height === 1 && sampling.repeat !== Repeat.None;
    this.isDirect = this.isSolid || (!alphaMap && !sampling.transform && typeof sampling.filter === 'string');
  }

  get solid(): number | undefined {
    return this.isSolid ? this.layer.format.colorOf(this.layer.surface.pixels[0] | 0) : undefined;
  }

  /** Xvfb looks its pixels up one by one, and passes over those that a mask hides. */
  get isSampled(): boolean {
    return !this.isDirect || (!this.isSolid && this.sampling.repeat > Repeat.Normal);
  }

  isOpaqueOver(region: Region, dx: number, dy: number): boolean {
    const { format, alphaMap } = this.layer;
    if (format.hasAlpha || alphaMap || typeof this.sampling.filter !== 'string') return false;
    return this.sampling.repeat !== Repeat.None || this.holds(region, dx, dy);
  }

  /** Whether the region, moved by (dx, dy), maps one for one onto pixels of the surface. */
  holds({ left, top, right, bottom }: Region, dx: number, dy: number): boolean {
    const { width, height } = this.layer.surface;
    return this.isDirect && left + dx >= 0 && top + dy >= 0 && right + dx <= width && bottom + dy <= height;
  }

  /** The part of a region, moved by (dx, dy), outside which it is transparent. */
  reach(region: Region, dx: number, dy: number): Region {
    const { width, height } = this.layer.surface;
    if (!this.isDirect || this.sampling.repeat !== Repeat.None || this.holds(region, dx, dy)) return region;
    return region.intersect(Region.rect(-dx, -dy, width, height));
  }

  read(x: number, y: number, count: number, colors: Int32Array): void {
    const { surface, format } = this.layer;
    if (!this.isDirect) sampleRow(this.layer, this.sampling, x, y, count, colors);
    else if (this.isSolid) fillRow(colors, count, format.colorOf(surface.pixels[0] | 0));
    else if (this.hasRow(x, y, count)) format.decode(surface.pixels, y * surface.width + x, count, colors, 0);
    else this.readRuns(x, y, count, colors);
  }

  readWide(x: number, y: number, count: number, colors: Float32Array): void {
    const { surface, format } = this.layer;
    if (!this.isDirect) sampleRow(this.layer, this.sampling, x, y, count, colors);
    else if (this.isSolid) {
      format.decodeWide(surface.pixels, 0, 1, colors, 0);
      spreadWide(colors, count);
    } else if (this.hasRow(x, y, count)) format.decodeWide(surface.pixels, y * surface.width + x, count, colors, 0);
    else this.readRuns(x, y, count, colors);
  }

  private hasRow(x: number, y: number, count: number): boolean {
    const { width, height } = this.layer.surface;
    return x >= 0 && y >= 0 && x + count <= width && y < height;
  }

  private readRuns(x: number, y: number, count: number, colors: Int32Array | Float32Array): void {
    const { surface, format } = this.layer;
    const { repeat } = this.sampling;
    const row = fold(y, surface.height, repeat);
    const size = colors instanceof Int32Array ? 1 : 4;
    for (let i = 0; i < count; ) {
      const column = row < 0 ? -1 : fold(x + i, surface.width, repeat);
      let run = 1;
      if (column < 0) {
        run = row < 0 || x + i > 0 ? count - i : Math.min(count - i, -x - i);
        for (let at = i * size; at < (i + run) * size; at++) colors[at] = 0;
      } else {
        if (column === x + i || repeat === Repeat.Normal) run = Math.min(count - i, surface.width - column);
        const start = row * surface.width + column;
        if (colors instanceof Int32Array) format.decode(surface.pixels, start, run, colors, i);
        else format.decodeWide(surface.pixels, start, run, colors, i);
      }
      i += run;
    }
  }
}
