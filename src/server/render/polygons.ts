// Trapezoids, Triangles, TriStrip, TriFan and AddTraps.
import { Compositor } from '../../raster/composite/compositor.js';
import { isBounded, plainest } from '../../raster/composite/operators.js';
import { PLAIN_SAMPLING } from '../../raster/composite/sampling.js';
import { FIXED_ONE } from '../../raster/composite/source.js';
import { SurfaceSource } from '../../raster/composite/surface-source.js';
import {
  addCoverage,
  type FixedPoint,
  hasArea,
  splitTriangle,
  type Trapezoid,
} from '../../raster/composite/trapezoids.js';
import { Region } from '../../raster/region.js';
import { Surface } from '../../raster/surface.js';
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

/** With a mask format the shapes add up to one mask. Without, each is composited on its own. */
function paintShapes(
  client: Client,
  paint: ShapePaint,
  anchor: FixedPoint,
  shapes: readonly (readonly Trapezoid[])[],
): void {
  checkOperator(paint.op);
  const picture = getPicture(client, paint.source);
  const target = getTarget(client, paint.target);
  const maskFormat = getMaskFormat(client, paint.maskFormat);
  if (shapes.length === 0) return;
  const { originX, originY, surface } = target.drawable;
  const { layer, clip } = target;
  const source = picture.operand(
    paint.sourceX - (anchor[0] >> 16) - originX,
    paint.sourceY - (anchor[1] >> 16) - originY,
  );
  const alphaBits = maskFormat ? maskFormat.channels[0].bits : target.hasSharpEdges ? 1 : 8;
  const depth = alphaBits === 1 || alphaBits === 4 ? alphaBits : 8;
  const format = client.server.part(PictFormats).direct('8 a8').pixels;

  for (const shape of maskFormat ? [shapes.flat()] : shapes) {
    const trapezoids = shape.filter(hasArea);
    const bounds = isBounded(paint.op) ? boundsOf(trapezoids) : Region.rect(0, 0, surface.width, surface.height);
    const region = bounds.translate(originX, originY).intersect(clip);
    if (region.isEmpty) continue;
    const { x, y, width, height } = region.extents;
    const coverage = new Surface(width, height, depth);
    for (const trapezoid of trapezoids) addCoverage(coverage, x - originX, y - originY, trapezoid, bounds.extents);
    if (depth < 8) for (let i = 0; i < coverage.pixels.length; i++) coverage.pixels[i] *= 255 / ((1 << depth) - 1);
    const mask = {
      source: new SurfaceSource({ surface: coverage, format }, PLAIN_SAMPLING),
      dx: -x,
      dy: -y,
      componentAlpha: false,
    };
    client.server.part(Compositor).composite(plainest(paint.op), source, mask, layer, region);
  }
}

export function trapezoids(client: Client, paint: ShapePaint, list: readonly Trapezoid[]): void {
  const [x = 0, y = 0] = list[0]?.left ?? [];
  paintShapes(
    client,
    paint,
    [x, y],
    list.map((trapezoid) => [trapezoid]),
  );
}

export function triangles(client: Client, paint: ShapePaint, list: readonly (readonly FixedPoint[])[]): void {
  paintShapes(client, paint, list[0]?.[0] ?? [0, 0], list.map(splitTriangle));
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
  for (const trapezoid of list)
    if (hasArea(trapezoid)) addCoverage(drawable.surface, left, top, trapezoid, { x: left, y: top });
}
