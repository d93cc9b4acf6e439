import type { PixelFormat } from '../../raster/composite/pixel-format.js';
import type { Filter, Layer, Sampling } from '../../raster/composite/sampling.js';
import { type Operand, Repeat, type Source, type Transform } from '../../raster/composite/source.js';
import { SurfaceSource } from '../../raster/composite/surface-source.js';
import { Region } from '../../raster/region.js';
import type { Client } from '../client.js';
import { SubwindowMode } from '../constants.js';
import type { Drawable } from '../drawable.js';
import { type ErrorKind, XError } from '../errors.js';
import type { Resource } from '../resources.js';
import { Window } from '../windows/window.js';

/** A RENDER picture: a drawable read as colours, or a fill that has no pixels of its own. */
export abstract class Picture implements Resource {
  static readonly missing: ErrorKind = 'RENDER:Picture';

  repeat: number = Repeat.None;
  transform: Transform | undefined = undefined;
  filter: Filter = 'nearest';
  alphaMap: DrawablePicture | undefined = undefined;
  alphaXOrigin = 0;
  alphaYOrigin = 0;
  /** Relative to the clip origin. */
  clipMask: Region | undefined = undefined;
  clipXOrigin = 0;
  clipYOrigin = 0;
  subwindowMode: number = SubwindowMode.ClipByChildren;
  /** X.Org's default, though the specification's is smooth. */
  hasSharpEdges = true;
  componentAlpha = false;

  /** The source last made from the settings above, which `changed` forgets. */
  protected known: Source | undefined = undefined;

  constructor(readonly id: number) {}

  /** Call it with any change of the repeat, the transform, the filter or the alpha map. */
  changed(): void {
    this.known = undefined;
  }

  /** The picture, placed so that the target surface's pixel (x, y) reads its pixel (x + dx, y + dy). */
  abstract operand(dx: number, dy: number): Operand;
}

/** A solid colour or a gradient. */
export class FillPicture extends Picture {
  constructor(
    id: number,
    private readonly source: (sampling: Sampling) => Source,
  ) {
    super(id);
  }

  operand(dx: number, dy: number): Operand {
    this.known ??= this.source(this);
    return { source: this.known, dx, dy, componentAlpha: this.componentAlpha };
  }
}

export class DrawablePicture extends Picture {
  private knownLayer: Layer | undefined = undefined;

  constructor(
    id: number,
    readonly drawable: Drawable,
    readonly format: PixelFormat,
    readonly release?: () => void,
  ) {
    super(id);
  }

  /** All of the drawable's surface: as in X.Org, what lies around a window can be read through it. */
  get layer(): Layer {
    const { alphaMap: map, format } = this;
    const { surface } = this.drawable;
    // A window's surface is replaced as it gains or loses storage of its own.
    if (this.knownLayer?.surface === surface) return this.knownLayer;
    const alphaMap = map && {
      layer: { surface: map.drawable.surface, format: map.format, alphaMap: undefined },
      x: this.alphaXOrigin,
      y: this.alphaYOrigin,
    };
    this.known = undefined;
    this.knownLayer = { surface, format, alphaMap };
    return this.knownLayer;
  }

  override changed(): void {
    super.changed();
    this.knownLayer = undefined;
  }

  /** The pixels of the surface that compositing may change. */
  get clip(): Region {
    const { drawable, clipMask, alphaMap } = this;
    let clip = drawable.clip(this.subwindowMode === SubwindowMode.IncludeInferiors);
    if (clipMask)
      clip = clip.intersect(
        clipMask.translate(drawable.originX + this.clipXOrigin, drawable.originY + this.clipYOrigin),
      );
    if (!alphaMap) return clip;
    return clip.intersect(
      Region.rect(this.alphaXOrigin, this.alphaYOrigin, alphaMap.drawable.width, alphaMap.drawable.height),
    );
  }

  operand(dx: number, dy: number): Operand {
    const { originX, originY } = this.drawable;
    if (this.drawable instanceof Window) this.drawable.server.layers.present(this.drawable);
    const { layer, repeat, filter, componentAlpha } = this;
    if (!this.transform) {
      this.known ??= new SurfaceSource(layer, this);
      return { source: this.known, dx: dx + originX, dy: dy + originY, componentAlpha };
    }
    // The move to the drawable's place on its surface comes after the transform.
    const transform = this.transform.map(
      (value, i, matrix) => value + [originX, originY, 0][Math.floor(i / 3)] * matrix[6 + (i % 3)],
    );
    return { source: new SurfaceSource(layer, { repeat, filter, transform }), dx, dy, componentAlpha };
  }
}

export function getPicture(client: Client, id: number): Picture {
  return client.server.resources.get(Picture, id);
}

export function getTarget(client: Client, id: number): DrawablePicture {
  const picture = getPicture(client, id);
  if (picture instanceof DrawablePicture) return picture;
  throw new XError('Drawable', id, 'the picture has no drawable');
}
