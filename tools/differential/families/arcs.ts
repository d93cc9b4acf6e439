import type { Size } from '../../../src/support/geometry.js';
import type { Family } from '../family.js';
import { FULL, lineWidth, QUARTER, type StrokeSketch, strokeFamily } from '../stroke-parts.js';

/** The share needed where the protocol leaves most to the server's floating point. */
const MOST = 0.9;

function someArcs(sketch: StrokeSketch, size = (): Size => sketch.ellipseSize()): number[][] {
  return sketch.random.list(1, sketch.random.pick([1, 3]), () => sketch.arc(size()));
}

function thinArcs(sketch: StrokeSketch, isDashed: boolean): void {
  sketch.setPen(0, isDashed);
  sketch.polyArc(sketch.random.chance(0.3) ? chain(sketch) : someArcs(sketch));
}

function wideCircles(sketch: StrokeSketch): void {
  sketch.setPen(lineWidth(sketch.random), false);
  sketch.polyArc(
    someArcs(sketch, () => {
      const width = sketch.diameter();
      return { width, height: width };
    }),
  );
}

function wideEllipses(sketch: StrokeSketch): void {
  sketch.setPen(lineWidth(sketch.random), false);
  sketch.polyArc(someArcs(sketch, () => ({ width: sketch.diameter(), height: sketch.diameter() })));
}

function dashedArcs(sketch: StrokeSketch): void {
  sketch.setPen(lineWidth(sketch.random), true);
  sketch.polyArc(someArcs(sketch));
}

/** From the corner of an ellipse's box to its point at a multiple of 90°. */
function axisPoint(width: number, height: number, angle: number): number[] {
  const quarter = (angle / QUARTER) & 3;
  return [[width, width / 2, 0, width / 2][quarter], [height / 2, 0, height / 2, height][quarter]];
}

/** Arcs that meet: on one ellipse at any angle, or on two where their axes end. */
function chain(sketch: StrokeSketch): number[][] {
  const { random } = sketch;
  const arcs = [sketch.arc()];
  for (let count = random.int(1, 3); count > 0; count--) {
    const last = arcs[arcs.length - 1];
    const [x, y, width, height, start] = last;
    last[5] %= FULL;
    if (random.chance(0.5)) {
      const end = (start + last[5]) % FULL;
      arcs.push([x, y, width, height, end, random.chance(0.3) ? (arcs[0][4] - end) % FULL : sketch.angle()]);
      continue;
    }
    const end = random.int(-4, 4) * QUARTER;
    last[5] = (end - start) % FULL;
    const next = [(sketch.diameter() & ~1) | (width & 1), (sketch.diameter() & ~1) | (height & 1)];
    const nextStart = random.int(0, 3) * QUARTER;
    const [fromX, fromY] = axisPoint(width, height, end);
    const [toX, toY] = axisPoint(next[0], next[1], nextStart);
    arcs.push([Math.round(x + fromX - toX), Math.round(y + fromY - toY), ...next, nextStart, sketch.angle()]);
  }
  return arcs;
}

function joinedArcs(sketch: StrokeSketch): void {
  sketch.setPen(lineWidth(sketch.random), sketch.random.chance(0.3));
  sketch.polyArc(chain(sketch));
}

/** A large ellipse whose edge passes the canvas, often with an end of the arc in sight. */
function farArc(sketch: StrokeSketch, limit: number): number[] {
  const { random } = sketch;
  const width = random.int(0, random.pick([300, 1500, limit]));
  const height = random.chance(0.4) ? width : random.int(0, random.pick([300, 1500, limit]));
  const radians = random.float() * 2 * Math.PI;
  const [x, y] = sketch.point(sketch.target);
  const inSight = Math.round((radians * FULL) / (2 * Math.PI));
  return [
    Math.max(-32768, Math.round(x - (width * (1 + Math.cos(radians))) / 2)),
    Math.max(-32768, Math.round(y - (height * (1 - Math.sin(radians))) / 2)),
    width,
    height,
    random.chance(0.5) ? inSight : sketch.angle(),
    random.chance(0.3) ? FULL : sketch.angle(),
  ];
}

function farArcs(sketch: StrokeSketch): void {
  const { random } = sketch;
  if (random.chance(0.4)) {
    sketch.polyFillArc([farArc(sketch, 65535)]);
    return;
  }
  const isWide = random.chance(0.4);
  const isDashed = random.chance(0.3);
  sketch.setPen(isWide ? lineWidth(random) : 0, isDashed);
  // Xvfb needs seconds and gigabytes for the largest wide or dashed arcs.
  sketch.polyArc([farArc(sketch, isWide || isDashed ? 4000 : 65535)]);
}

export const families: Family[] = [
  strokeFamily('arcs-filled', 'Chords and pie slices', (sketch) => sketch.polyFillArc(someArcs(sketch))),
  strokeFamily('arcs-thin', 'Arcs of width 0', (sketch) => thinArcs(sketch, false)),
  strokeFamily('arcs-thin-dashed', 'The same with both kinds of dash', (sketch) => thinArcs(sketch, true)),
  strokeFamily('arcs-wide-circles', 'Wide arcs of circles, with every cap', wideCircles, MOST),
  strokeFamily('arcs-wide-ellipses', 'Wide arcs of ellipses, also flat ones', wideEllipses, MOST),
  strokeFamily('arcs-wide-dashed', 'Wide circles and ellipses with both kinds of dash', dashedArcs, MOST),
  strokeFamily('arcs-wide-joined', 'Wide circles and ellipses that meet, with every join', joinedArcs, MOST),
  strokeFamily('arcs-far', 'Filled, thin, wide and dashed arcs up to 65,535 pixels across', farArcs, MOST),
];
