import { type Brush, type Pattern, SolidBrush, StippleBrush, TileBrush } from '../../raster/paint/brushes.js';
import { Mixer } from '../../raster/paint/mixer.js';
import { type Canvas, Painter } from '../../raster/paint/painter.js';
import type { Region } from '../../raster/region.js';
import type { Pen } from '../../raster/spans.js';
import type { Surface } from '../../raster/surface.js';
import { FillStyle, LineStyle, RasterOp, SubwindowMode } from '../constants.js';
import type { Drawable } from '../drawable.js';
import type { GraphicsContext } from './graphics-context.js';

/** One GC applied to one drawable: the combined clip and the painters, kept until either of them changes. */
export class Drawing implements Canvas {
  readonly surface: Surface;
  readonly originX: number;
  readonly originY: number;
  readonly clip: Region;
  readonly mixer: Mixer;
  readonly includesInferiors: boolean;
  private readonly drawableClip: Region;
  private knownFill: Painter | undefined = undefined;
  private knownPen: Pen | undefined = undefined;
  private knownImageText: { readonly ink: Painter; readonly paper: Painter } | undefined = undefined;

  constructor(
    readonly gc: GraphicsContext,
    readonly drawable: Drawable,
  ) {
    this.surface = drawable.surface;
    this.originX = drawable.originX;
    this.originY = drawable.originY;
    this.includesInferiors = gc.subwindowMode === SubwindowMode.IncludeInferiors;
    this.drawableClip = drawable.clip(this.includesInferiors);
    const mask = gc.clipMask?.translate(this.originX + gc.clipXOrigin, this.originY + gc.clipYOrigin);
    this.clip = mask ? this.drawableClip.intersect(mask) : this.drawableClip;
    this.mixer = new Mixer(gc.function, gc.planeMask, gc.depth);
  }

  isCurrentFor(drawable: Drawable): boolean {
    return (
      drawable === this.drawable &&
      drawable.clip(this.includesInferiors) === this.drawableClip &&
      drawable.originX === this.originX &&
      drawable.originY === this.originY &&
      drawable.surface === this.surface
    );
  }

  /** Paints with the GC's fill style. */
  get fill(): Painter {
    this.knownFill ??= new Painter(this, this.brush(this.gc.foreground));
    return this.knownFill;
  }

  /** Paints the foreground, whatever the fill style. */
  get foreground(): Painter {
    return this.gc.fillStyle === FillStyle.Solid ? this.fill : this.solidPainter(this.mixer, this.gc.foreground);
  }

  get pen(): Pen {
    const { gc } = this;
    this.knownPen ??= {
      width: gc.lineWidth,
      lineStyle: gc.lineStyle,
      capStyle: gc.capStyle,
      joinStyle: gc.joinStyle,
      dashes: gc.dashes,
      dashOffset: gc.dashOffset,
      rasterOp: gc.function,
      plainClip:
        gc.fillStyle === FillStyle.Solid && gc.depth > 1
          ? this.clip.translate(-this.originX, -this.originY)
          : undefined,
      even: this.fill,
      odd: gc.lineStyle === LineStyle.DoubleDash ? this.oddDashes() : undefined,
    };
    return this.knownPen;
  }

  private oddDashes(): Painter {
    const { fillStyle, background } = this.gc;
    const looksSame = fillStyle === FillStyle.Tiled || fillStyle === FillStyle.OpaqueStippled;
    return looksSame ? this.fill : new Painter(this, this.brush(background));
  }

  /** Image text ignores the function and the fill style. */
  get imageText(): { readonly ink: Painter; readonly paper: Painter } {
    if (!this.knownImageText) {
      const { planeMask, depth, foreground, background } = this.gc;
      const mixer = new Mixer(RasterOp.Copy, planeMask, depth);
      this.knownImageText = { ink: this.solidPainter(mixer, foreground), paper: this.solidPainter(mixer, background) };
    }
    return this.knownImageText;
  }

  private solidPainter(mixer: Mixer, pixel: number): Painter {
    return new Painter(this, new SolidBrush(this.surface, mixer, pixel));
  }

  /** `pixel` is what solid and stippled fills paint. */
  private brush(pixel: number): Brush {
    const { gc, surface, mixer } = this;
    const { fillStyle, tile, stipple } = gc;
    if (fillStyle === FillStyle.Solid) return new SolidBrush(surface, mixer, pixel);
    if (fillStyle === FillStyle.Tiled) {
      return typeof tile === 'number'
        ? new SolidBrush(surface, mixer, tile)
        : new TileBrush(surface, mixer, this.pattern(tile));
    }
    const isOpaque = fillStyle === FillStyle.OpaqueStippled;
    const ink = isOpaque ? gc.foreground : pixel;
    if (!stipple) return new SolidBrush(surface, mixer, ink);
    return new StippleBrush(surface, mixer, this.pattern(stipple), ink, isOpaque ? gc.background : undefined);
  }

  private pattern(picture: Surface): Pattern {
    return { picture, x: this.originX + this.gc.tileStippleXOrigin, y: this.originY + this.gc.tileStippleYOrigin };
  }
}
