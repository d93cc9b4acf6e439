// The outline requests. Each picks the geometry that the pen calls for.
import type { Coordinates, Pen, SpanSink } from '../spans.js';
import { JoinStyle, LineStyle } from '../styles.js';
import { readArcs } from './arc.js';
import { isWalkable, strokeDashedThinArcs, strokeSolidThinArcs } from './thin-arc.js';
import { ThinLines } from './thin-line.js';
import { strokeLargeThinArc, strokeWideArcs } from './wide-arc.js';
import { strokeWidePath } from './wide-line.js';

const MAX_COORDINATE = 32767;
const MAX_SIZE = 65535;

/** PolyLine, with absolute points. */
export function strokePolyline(pen: Pen, points: Coordinates): void {
  if (points.length < 4) return;
  if (pen.width === 0) new ThinLines(pen).polyline(points);
  else strokeWidePath(pen, points);
}

/** PolySegment. */
export function strokeSegments(pen: Pen, segments: Coordinates): void {
  if (pen.width === 0) {
    new ThinLines(pen).segments(segments);
    return;
  }
  for (let i = 0; i + 3 < segments.length; i += 4) {
    strokeWidePath(pen, [segments[i], segments[i + 1], segments[i + 2], segments[i + 3]]);
  }
}

/** PolyRectangle. */
export function strokeRectangles(pen: Pen, rectangles: Coordinates): void {
  const thin = pen.width === 0 ? new ThinLines(pen) : undefined;
  const isFrame = !thin && pen.lineStyle === LineStyle.Solid && pen.joinStyle === JoinStyle.Miter;
  for (let i = 0; i + 3 < rectangles.length; i += 4) {
    const x = rectangles[i];
    const y = rectangles[i + 1];
    const width = rectangles[i + 2] & 0xffff;
    const height = rectangles[i + 3] & 0xffff;
    if (isFrame && width + height > 0) {
      fillFrame(pen.even, x, y, width, height, pen.width);
      continue;
    }
    const right = Math.min(x + width, MAX_COORDINATE);
    const bottom = Math.min(y + height, MAX_COORDINATE);
    const path = [x, y, right, y, right, bottom, x, bottom, x, y];
    if (thin) thin.polyline(path);
    else strokeWidePath(pen, path);
  }
}

/** Xvfb clamps the place and the size of a frame's bars to 16 bits separately, so a bar can slide. */
function fillBar(sink: SpanSink, x: number, y: number, width: number, height: number): void {
  const left = Math.max(x, -MAX_COORDINATE - 1);
  const top = Math.max(y, -MAX_COORDINATE - 1);
  sink.box(left, top, left + Math.min(width, MAX_SIZE), top + Math.min(height, MAX_SIZE));
}

/** A solid, mitred rectangle: four bars, or one where they would meet. */
function fillFrame(sink: SpanSink, x: number, y: number, width: number, height: number, thickness: number): void {
  const left = x - (thickness >> 1);
  const top = y - (thickness >> 1);
  if (height >= thickness && width >= thickness >> 1) {
    fillBar(sink, left, top, width + thickness, thickness);
    fillBar(sink, left, top + thickness, thickness, height - thickness);
    fillBar(sink, left + width, top + thickness, thickness, height - thickness);
    fillBar(sink, left, top + height, width + thickness, thickness);
  } else if (height === 0) fillBar(sink, x, top, width, thickness);
  else if (width === 0) fillBar(sink, left, y, thickness, height);
  else fillBar(sink, left, top, width + thickness, height + thickness);
}

/** PolyArc. */
export function strokeArcs(pen: Pen, arcs: Coordinates): void {
  const all = readArcs(arcs);
  if (pen.width > 0) {
    strokeWideArcs(pen, all);
    return;
  }
  for (const arc of all) if (!isWalkable(arc)) strokeLargeThinArc(pen, arc);
  if (pen.lineStyle === LineStyle.Solid) strokeSolidThinArcs(pen, all.filter(isWalkable));
  else strokeDashedThinArcs(pen, all);
}
