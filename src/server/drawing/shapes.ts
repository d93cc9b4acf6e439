// The requests that draw points, lines, rectangles, arcs and polygons.
import { fillArcs } from '../../raster/scan/fill-arc.js';
import { convexOutline, PolygonFiller } from '../../raster/scan/polygon.js';
import { strokeArcs, strokePolyline, strokeRectangles, strokeSegments } from '../../raster/scan/stroke.js';
import type { Coordinates } from '../../raster/spans.js';
import type { Client } from '../client.js';
import { CoordinateMode, PolygonShape } from '../constants.js';
import { checkEnum } from '../errors.js';
import type { Drawing } from './drawing.js';
import { beginDrawing } from './graphics-context.js';

/** X.Org's sums wrap around at 16 bits for points and polygons, but not for lines. */
function absolute(
  points: Coordinates,
  coordinateMode: number,
  kind: typeof Int16Array | typeof Int32Array = Int16Array,
): Coordinates {
  if (coordinateMode === CoordinateMode.Origin) return points;
  const sums = kind.from(points);
  for (let i = 2; i < sums.length; i++) sums[i] += sums[i - 2];
  return sums;
}

/** X.Org moves a polygon's corners to the screen in 16 bits, so one near the end of the range comes round. */
function wrappedOnSurface({ originX, originY }: Drawing, points: Coordinates): Coordinates {
  const wrapped = (value: number, i: number): number => {
    const origin = i & 1 ? originY : originX;
    return (((value + origin) << 16) >> 16) - origin;
  };
  for (let i = 0; i < points.length; i++) if (wrapped(points[i], i) !== points[i]) return Array.from(points, wrapped);
  return points;
}

export function polyPoint(
  client: Client,
  drawable: number,
  gc: number,
  coordinateMode: number,
  points: Coordinates,
): void {
  checkEnum(coordinateMode, 1);
  const { foreground } = beginDrawing(client, drawable, gc);
  foreground.points(new Int32Array(absolute(points, coordinateMode)), points.length >> 1);
}

export function polyLine(
  client: Client,
  drawable: number,
  gc: number,
  coordinateMode: number,
  points: Coordinates,
): void {
  checkEnum(coordinateMode, 1);
  const drawing = beginDrawing(client, drawable, gc);
  if (points.length > 2) strokePolyline(drawing.pen, absolute(points, coordinateMode, Int32Array));
}

export function polySegment(client: Client, drawable: number, gc: number, segments: Coordinates): void {
  strokeSegments(beginDrawing(client, drawable, gc).pen, segments);
}

export function polyRectangle(client: Client, drawable: number, gc: number, rectangles: Coordinates): void {
  strokeRectangles(beginDrawing(client, drawable, gc).pen, rectangles);
}

export function polyArc(client: Client, drawable: number, gc: number, arcs: Coordinates): void {
  strokeArcs(beginDrawing(client, drawable, gc).pen, arcs);
}

export function fillPoly(
  client: Client,
  drawable: number,
  gc: number,
  shape: number,
  coordinateMode: number,
  points: Coordinates,
): void {
  checkEnum(shape, 2);
  checkEnum(coordinateMode, 1);
  const drawing = beginDrawing(client, drawable, gc);
  const corners = wrappedOnSurface(drawing, absolute(points, coordinateMode));
  const outline = shape === PolygonShape.Convex ? convexOutline(corners) : corners;
  client.server.part(PolygonFiller).fill(drawing.fill, outline, drawing.gc.fillRule);
}

export function polyFillRectangle(client: Client, drawable: number, gc: number, rectangles: Coordinates): void {
  const { fill } = beginDrawing(client, drawable, gc);
  for (let i = 0; i < rectangles.length; i += 4) {
    const x = rectangles[i];
    const y = rectangles[i + 1];
    fill.box(x, y, x + (rectangles[i + 2] & 0xffff), y + (rectangles[i + 3] & 0xffff));
  }
}

export function polyFillArc(client: Client, drawable: number, gc: number, arcs: Coordinates): void {
  const drawing = beginDrawing(client, drawable, gc);
  fillArcs(drawing.fill, arcs, drawing.gc.arcMode);
}
