import type { Region } from '../region.js';
import { fold, type Layer, type Sampling, sampleRow } from './sampling.js';
import { Repeat, type Source } from './source.js';

/** A layer through a repeat, a transform and a filter. */
export class SurfaceSource implements Source {
  readonly isWide: boolean;
  readonly solid: number | undefined;
  /** Pixels are read one for one, with no transform, filter or alpha map. */
  readonly isDirect: boolean;

  constructor(
    readonly layer: Layer,
    private readonly sampling: Sampling,
  ) {
    const { surface, format, alphaMap } = layer;
    this.isWide = format.isWide || alphaMap?.layer.format.isWide === true;
    // X.Org applies no filter to a single repeated pixel.
    const isSolid = !alphaMap && surface.pixels.length === 1 && sampling.repeat !== Repeat.None;
    this.isDirect = isSolid || (!alphaMap && !sampling.transform && typeof sampling.filter === 'string');
    this.solid = isSolid ? format.colorOf(surface.pixels[0]) : undefined;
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

  read(x: number, y: number, count: number, colors: Int32Array): void {
    if (this.solid !== undefined) colors.fill(this.solid, 0, count);
    else if (this.isDirect) this.readRuns(x, y, count, colors);
    else sampleRow(this.layer, this.sampling, x, y, count, colors);
  }

  readWide(x: number, y: number, count: number, colors: Float32Array): void {
    if (this.isDirect) this.readRuns(x, y, count, colors);
    else sampleRow(this.layer, this.sampling, x, y, count, colors);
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
        colors.fill(0, i * size, (i + run) * size);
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
