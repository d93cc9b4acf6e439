import type { Region } from '../raster/region.js';
import type { Surface } from '../raster/surface.js';
import type { ErrorKind } from './errors.js';
import type { Resource } from './resources.js';

/** A window, a pixmap or a back buffer: a place on a surface. All windows share the screen's surface. */
export abstract class Drawable implements Resource {
  static readonly missing: ErrorKind = 'Drawable';

  abstract readonly id: number;
  /** 0 for an InputOnly window. */
  abstract readonly depth: number;
  abstract readonly width: number;
  abstract readonly height: number;
  abstract readonly surface: Surface;
  /** Where the drawable's (0, 0) lies on the surface. */
  abstract readonly originX: number;
  abstract readonly originY: number;

  /** The pixels of the surface that drawing may reach. Regions never change, so identity tells a cache when to renew. */
  abstract clip(includeInferiors: boolean): Region;
}
