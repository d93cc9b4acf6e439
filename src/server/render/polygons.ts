// Trapezoids, Triangles, TriStrip, TriFan and AddTraps.
import { Compositor } from '../../raster/composite/compositor.js';
import { isBounded, plainest } from '../../raster/composite/operators.js';
import { PLAIN_SAMPLING } from '../../raster/composite/sampling.js';
import { FIXED_ONE } from '../../raster/composite/source.js';
import { SurfaceSource } from '../../raster/composite/surface-source.js';
import {
  Coverage,
  type FixedPoint,
  hasArea,
  splitTriangle,
  type Trapezoid,
} from '../../raster/composite/trapezoids.js';
import { Region } from '../../raster/region.js';
import type { Client } from '../client.js';
import { checkOperator } from './compositing.js';
import { getMaskFormat, PictFormats } from './formats.js';
import { getPicture, getTarget } from './picture.js';

/** What all the requests for shapes start with. The source's (sourceX, sourceY) lies on the first point. */
export interface ShapePaint {
  readonly op: number;
  readonly source: number;
  readonly target: number;
  readonly maskFormat: number;
  readonly sourceX: number;
  readonly sourceY: number;
}

/** In whole pixels, from each top to its bottom and across the points that give the sides. */
function boundsOf(trapezoids: readonly Trapezoid[]): Region {
  let [x1, y1, x2, y2] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { top, bottom, left, right } of trapezoids) {
    x1 = Math.min(x1, left[0], left[2], right[0], right[2]);
    x2 = Math.max(x2, left[0], left[2], right[0], right[2]);
    y1 = Math.min(y1, top);
    y2 = Math.max(y2, bottom);
  }
  const [x, y] = [Math.floor(x1 / FIXED_ONE), Math.floor(y1 / FIXED_ONE)];
  return Region.rect(x, y, Math.ceil(x2 / FIXED_ONE) - x, Math.ceil(y2 / FIXED_ONE) - y);
}

/** With a mask format the shapes add up to one mask. Without, each is composited on its own: `perShape` trapezoids. */
function paintShapes(
  client: Client,
  paint: ShapePaint,
  anchor: FixedPoint,
  list: readonly Trapezoid[],
  perShape: number,
): void {
  checkOperator(paint.op);
  const picture = getPicture(client, paint.source);
  const target = getTarget(client, paint.target);
  const maskFormat = getMaskFormat(client, paint.maskFormat);
  if (list.length === 0) return;
  const { originX, originY, surface } = target.drawable;
  const { layer, clip } = target;
  const source = picture.operand(
    paint.sourceX - (anchor[0] >> 16) - originX,
    paint.sourceY - (anchor[1] >> 16) - originY,
  );
  const alphaBits = maskFormat ? maskFormat.channels[0].bits : target.hasSharpEdges ? 1 : 8;
  const depth = alphaBits === 1 || alphaBits === 4 ? alphaBits : 8;
  const format = client.server.part(PictFormats).direct(depth === 1 ? '1 a1' : '8 a8').pixels;
  const compositor = client.server.part(Compositor);

  const together = maskFormat ? list.length : perShape;
  for (let next = 0; next < list.length; next += together) {
    const trapezoids = list.slice(next, next + together).filter(hasArea);
    const bounds = isBounded(paint.op) ? boundsOf(trapezoids) : Region.rect(0, 0, surface.width, surface.height);
    const region = bounds.translate(originX, originY).intersect(clip);
    if (region.isEmpty) continue;
    const { x, y, width, height } = region.extents;
    const mask = compositor.blankMask(width, height, depth);
    const coverage = new Coverage(mask, x - originX, y - originY, bounds.extents);
    for (const trapezoid of trapezoids) coverage.add(trapezoid);
    // No format has 4 bits of alpha alone.
    if (depth === 4) for (let i = 0; i < width * height; i++) mask.pixels[i] *= 0x11;
    const maskSource = new SurfaceSource({ surface: mask, format, alphaMap: undefined }, PLAIN_SAMPLING);
    compositor.composite(
      plainest(paint.op),
      source,
      { source: maskSource, dx: -x, dy: -y, componentAlpha: false },
      layer,
      region,
    );
  }
}

export function trapezoids(client: Client, paint: ShapePaint, list: readonly Trapezoid[]): void {
  const [x = 0, y = 0] = list[0]?.left ?? [];
  paintShapes(client, paint, [x, y], list, 1);
}

export function triangles(client: Client, paint: ShapePaint, list: readonly (readonly FixedPoint[])[]): void {
  paintShapes(client, paint, list[0]?.[0] ?? [0, 0], list.flatMap(splitTriangle), 2);
}

export function triStrip(client: Client, paint: ShapePaint, points: readonly FixedPoint[]): void {
  triangles(
    client,
    paint,
    points.slice(2).map((point, i) => [points[i], points[i + 1], point]),
  );
}

export function triFan(client: Client, paint: ShapePaint, points: readonly FixedPoint[]): void {
  triangles(
    client,
    paint,
    points.slice(2).map((point, i) => [points[0], points[i + 1], point]),
  );
}

/** Adds coverage straight to a picture of alpha alone, whatever its clip. */
export function addTraps(client: Client, id: number, x: number, y: number, list: readonly Trapezoid[]): void {
  const { drawable, format } = getTarget(client, id);
  if (format.hasColor) return;
  const [left, top] = [-x - drawable.originX, -y - drawable.originY];
  const coverage = new Coverage(drawable.surface, left, top, { x: left, y: top });
  for (const trapezoid of list) if (hasArea(trapezoid)) coverage.add(trapezoid);
}
