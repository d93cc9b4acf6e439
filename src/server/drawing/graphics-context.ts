import type { Font } from '../../formats/font.js';
import type { Region } from '../../raster/region.js';
import type { Surface } from '../../raster/surface.js';
import type { Client } from '../client.js';
import { ALL_PLANES, ArcMode, CapStyle, RasterOp } from '../constants.js';
import { Drawable } from '../drawable.js';
import { type ErrorKind, XError } from '../errors.js';
import type { Resource } from '../resources.js';
import { Drawing } from './drawing.js';

/** A GC's components, in the order of their bits in a value mask. */
export const GC_COMPONENTS = [
  'function',
  'planeMask',
  'foreground',
  'background',
  'lineWidth',
  'lineStyle',
  'capStyle',
  'joinStyle',
  'fillStyle',
  'fillRule',
  'tile',
  'stipple',
  'tileStippleXOrigin',
  'tileStippleYOrigin',
  'font',
  'subwindowMode',
  'graphicsExposures',
  'clipXOrigin',
  'clipYOrigin',
  'clipMask',
  'dashOffset',
  'dashes',
  'arcMode',
] as const;

export type GcComponent = (typeof GC_COMPONENTS)[number];

export class GraphicsContext implements Resource {
  static readonly missing: ErrorKind = 'GContext';

  function: number = RasterOp.Copy;
  planeMask = ALL_PLANES;
  foreground = 0;
  background = 1;
  lineWidth = 0;
  lineStyle = 0;
  capStyle: number = CapStyle.Butt;
  joinStyle = 0;
  fillStyle = 0;
  fillRule = 0;
  /** Until one is set, it is the foreground that the GC was created with. */
  tile: Surface | number = 0;
  /** All ones until one is set. */
  stipple: Surface | undefined = undefined;
  tileStippleXOrigin = 0;
  tileStippleYOrigin = 0;
  /** The server's default font until one is set. */
  font: Font | undefined = undefined;
  subwindowMode = 0;
  graphicsExposures = true;
  clipXOrigin = 0;
  clipYOrigin = 0;
  /** Relative to the clip origin. */
  clipMask: Region | undefined = undefined;
  dashOffset = 0;
  /** Of even length. */
  dashes: Uint8Array = Uint8Array.of(4, 4);
  arcMode: number = ArcMode.PieSlice;

  private lastDrawing: Drawing | undefined = undefined;

  constructor(
    readonly id: number,
    readonly depth: number,
  ) {}

  /** Call it after any change of a component. */
  changed(): void {
    this.lastDrawing = undefined;
  }

  on(drawable: Drawable): Drawing {
    if (!this.lastDrawing?.isCurrentFor(drawable)) this.lastDrawing = new Drawing(this, drawable);
    return this.lastDrawing;
  }
}

/** Any drawable but an InputOnly window. */
export function getDrawable(client: Client, id: number): Drawable {
  const drawable = client.server.resources.get(Drawable, id);
  if (drawable.depth === 0) throw new XError('Match', id, 'an InputOnly window has no pixels');
  return drawable;
}

/** The checks that every graphics request starts with. */
export function beginDrawing(client: Client, drawableId: number, gcId: number): Drawing {
  const drawable = client.server.resources.get(Drawable, drawableId);
  const gc = client.server.resources.get(GraphicsContext, gcId);
  if (gc.depth !== drawable.depth) throw new XError('Match', gcId, 'the GC and the drawable differ in depth');
  return gc.on(drawable);
}
