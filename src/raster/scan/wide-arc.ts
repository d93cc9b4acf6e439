// Arcs of width 1 and more, and thin ellipses too large for the thin walk.
import type { Pen, SpanSink } from '../spans.js';
import { CapStyle, LineStyle, RasterOp } from '../styles.js';
import { type Arc, isWhole } from './arc.js';
import { type ArcFace, curvedFace, fillCurvedBody, fillFlatBody, fillRing, flatFace } from './arc-body.js';
import { type ArcPainter, traceChains } from './arc-chains.js';
import { fillArcCap, fillArcJoin } from './arc-ends.js';
import { type Bounds, Coverage, type Target } from './coverage.js';
import { Ring } from './ring.js';

function isFlat({ width, height }: Arc): boolean {
  return width === 0 || height === 0;
}

class WideArcPainter implements ArcPainter {
  private readonly width: number;
  private ring: Ring | undefined;

  constructor(
    private readonly pen: Pen,
    private readonly target: Target,
  ) {
    this.width = Math.max(1, pen.width);
  }

  whole(arc: Arc): void {
    if (this.mayShow(arc)) fillRing(this.target, arc, this.ringOf(arc));
  }

  body(arc: Arc): void {
    if (isFlat(arc)) fillFlatBody(this.target, arc, this.width);
    else if (this.mayShow(arc)) fillCurvedBody(this.target, arc, this.ringOf(arc));
  }

  cap(arc: Arc, end: 'start' | 'end'): void {
    const { capStyle } = this.pen;
    if (capStyle === CapStyle.Round || capStyle === CapStyle.Projecting) {
      fillArcCap(this.target, this.face(arc, end), capStyle, this.width);
    }
  }

  join(from: Arc, to: Arc): void {
    fillArcJoin(this.target, this.face(from, 'end'), this.face(to, 'start'), this.pen.joinStyle, this.width);
  }

  flush(): void {
    if (this.target instanceof Coverage) this.target.flush();
  }

  private mayShow({ x, y, width, height }: Arc): boolean {
    const { left, top, right, bottom } = this.target;
    const margin = this.width;
    return x - margin < right && y - margin < bottom && x + width + margin > left && y + height + margin > top;
  }

  private face(arc: Arc, end: 'start' | 'end'): ArcFace {
    return isFlat(arc) ? flatFace(arc, this.width, end) : curvedFace(arc, this.ringOf(arc), end);
  }

  private ringOf({ width, height }: Arc): Ring {
    if (this.ring?.width !== width || this.ring.height !== height) this.ring = new Ring(width, height, this.width);
    return this.ring;
  }
}

/** The box around some ellipses and half a line's width, as far as it shows. */
function boundsOf(arcs: readonly Arc[], lineWidth: number, sink: SpanSink): Bounds {
  const margin = (lineWidth + 1) >> 1;
  const least = (edge: (arc: Arc) => number): number => arcs.reduce((a, arc) => Math.min(a, edge(arc)), edge(arcs[0]));
  return {
    left: Math.max(sink.left, least((arc) => arc.x) - margin),
    top: Math.max(sink.top, least((arc) => arc.y) - margin),
    right: Math.min(sink.right, margin - least((arc) => -arc.x - arc.width)),
    bottom: Math.min(sink.bottom, margin - least((arc) => -arc.y - arc.height)),
  };
}

/**
 * When the raster op reads the old pixel, Xvfb gathers each shape in a mask first. The mask is only as large as the
 * ellipses and half the line's width, so it can cut off miters and projecting caps.
 */
function targetFor(pen: Pen, sink: SpanSink, arcs: readonly Arc[]): Target {
  const { Clear, Copy, CopyInverted, Set: SetAll } = RasterOp;
  const ignoresOld = [Clear, Copy, CopyInverted, SetAll].some((op) => op === pen.rasterOp);
  return ignoresOld ? sink : new Coverage(sink, boundsOf(arcs, pen.width, sink));
}

export function strokeWideArcs(pen: Pen, all: readonly Arc[]): void {
  let arcs = all;
  if (pen.lineStyle === LineStyle.Solid) {
    // Whole ellipses at the head of the list take a shorter way, with slightly different pixels.
    const painter = new WideArcPainter(pen, pen.even);
    let head = 0;
    while (head < all.length && isWhole(all[head]) && !isFlat(all[head])) painter.whole(all[head++]);
    arcs = all.slice(head);
  }
  if (arcs.length === 0) return;
  if (pen.odd) traceChains(pen, arcs, new WideArcPainter(pen, targetFor(pen, pen.odd, arcs)), false);
  traceChains(pen, arcs, new WideArcPainter(pen, targetFor(pen, pen.even, arcs)), true);
}

/** A thin arc that is drawn as one of width 1. A solid one has no caps. */
export function strokeLargeThinArc(pen: Pen, arc: Arc): void {
  if (pen.lineStyle !== LineStyle.Solid) {
    strokeWideArcs(pen, [arc]);
    return;
  }
  const painter = new WideArcPainter(pen, new Coverage(pen.even));
  painter.body(arc);
  painter.flush();
}
