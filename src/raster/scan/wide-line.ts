import type { Coordinates, Pen } from '../spans.js';
import { CapStyle, LineStyle } from '../styles.js';
import { type Corner, corner, fillConvex } from './convex.js';
import { showsOverlap, type Target } from './coverage.js';
import { DashCursor } from './dashes.js';
import { type Cut, cutBehind, fillDisc } from './disc.js';
import { isFar, WrappingTarget } from './far-paths.js';
import { closingCap, type Face, join, roundCap } from './line-ends.js';
import { overflowed } from './overflow.js';
import { PathLayer } from './path-layer.js';

/** One straight piece of a path. */
interface Leg {
  readonly start: Face;
  readonly end: Face;
  readonly length: number;
}

/** A line across a leg, counted from the leg's start: its ends on the left and right hand, and its x·dx + y·dy. */
interface Rung {
  readonly leftX: number;
  readonly leftY: number;
  readonly rightX: number;
  readonly rightY: number;
  readonly level: number;
}

function makeLeg(pen: Pen, x1: number, y1: number, x2: number, y2: number): Leg {
  const dx = x2 - x1;
  const dy = y2 - y1;
  const length = Math.sqrt(dx * dx + dy * dy);
  const half = pen.width / 2;
  const isSlanted = dx !== 0 && dy !== 0;
  const cornerX = isSlanted ? (half / length) * dy : half * Math.sign(dy);
  const cornerY = isSlanted ? -(half / length) * dx : -half * Math.sign(dx);
  const level = half * length;
  return {
    start: { x: x1, y: y1, dx, dy, cornerX, cornerY, level },
    end: { x: x2, y: y2, dx: -dx, dy: -dy, cornerX: -cornerX, cornerY: -cornerY, level },
    length,
  };
}

function firstRung({ cornerX, cornerY }: Face): Rung {
  return { leftX: cornerX, leftY: cornerY, rightX: -cornerX, rightY: -cornerY, level: 0 };
}

function shifted({ dx, dy }: Face, rung: Rung, byX: number, byY: number): Rung {
  const leftX = rung.leftX + byX;
  const leftY = rung.leftY + byY;
  return { leftX, leftY, rightX: rung.rightX + byX, rightY: rung.rightY + byY, level: leftX * dx + leftY * dy };
}

/** A rung moved half the line's width forwards (way 1) or backwards (way -1). */
function projected(face: Face, rung: Rung, way: number): Rung {
  const moved = shifted(face, rung, -way * face.cornerY, way * face.cornerX);
  return way > 0 ? moved : { ...moved, level: moved.rightX * face.dx + moved.rightY * face.dy };
}

/**
 * The upper (0) or lower (1) end of a solid leg that runs down or right, projected one way or neither.
 * Each end is rounded at its own end point before it is moved to the leg's start.
 */
function solidEnd({ dx, dy, cornerX, cornerY }: Face, end: number, way: number): Rung {
  const leftX = cornerX - way * cornerY;
  const leftY = cornerY + way * cornerX;
  const rightX = -cornerX - way * cornerY;
  const rightY = -cornerY + way * cornerX;
  const upperCornerLevel = dx < 0 ? rightX * dx + rightY * dy : leftX * dx + leftY * dy;
  const level = way === 0 ? 0 : upperCornerLevel;
  return {
    leftX: leftX + end * dx,
    leftY: Math.ceil(leftY) + end * dy,
    rightX: rightX + end * dx,
    rightY: Math.ceil(rightY) + end * dy,
    level: (dx < 0 ? Math.floor(level) : Math.ceil(level)) + end * (dx * dx + dy * dy),
  };
}

/** Keeps the part of a dash's first round cap that is behind a rung. */
function cutBefore({ x, y, dx, dy }: Face, rung: Rung): Cut {
  return cutBehind(x, y, dx, dy, rung.level, Math.min(rung.leftY, rung.rightY));
}

/**
 * Xvfb cuts a dash's second round cap at the rung's mirror image behind the leg's start, which seldom removes a pixel.
 * On a leg that runs straight up it cuts at the rung itself if the image crosses the disc.
 */
function cutAfter({ x, y, dx, dy, cornerX }: Face, rung: Rung): Cut {
  const isMirrored = dx === 0 && (dy > 0 || -2 * rung.leftY >= Math.ceil(-cornerX) - 1);
  return cutBehind(x, y, -dx, -dy, rung.level, isMirrored ? -rung.leftY : Math.min(rung.leftY, rung.rightY));
}

function cornersBetween({ dx, dy, level }: Face, from: Rung, to: Rung): Corner[] {
  return [
    corner(from.leftY, dx, dy, level),
    corner(to.leftY, -dy, dx, to.level),
    corner(to.rightY, -dx, -dy, level),
    corner(from.rightY, dy, -dx, -from.level),
  ];
}

function fillDash(target: Target, face: Face, from: Rung, to: Rung): void {
  const corners = cornersBetween(face, from, to);
  const astray = overflowed(corners);
  if (astray) fillConvex(target, face.x, face.y, astray);
  else if (
    face.x + Math.max(from.leftX, from.rightX, to.leftX, to.rightX) + 1 >= target.left &&
    face.x + Math.min(from.leftX, from.rightX, to.leftX, to.rightX) - 1 <= target.right
  ) {
    fillConvex(target, face.x, face.y, corners);
  }
}

/** One wide path, solid or dashed, with its caps and joins. */
class WidePath {
  private readonly even: Target;
  private readonly odd: Target | undefined;
  private readonly merged: readonly PathLayer[] = [];
  private readonly dash: DashCursor | undefined;

  constructor(
    private readonly pen: Pen,
    private readonly points: Coordinates,
  ) {
    this.even = pen.even;
    this.odd = pen.odd;
    if (pen.lineStyle !== LineStyle.Solid) this.dash = new DashCursor(pen.dashes, pen.dashOffset);
    // Xvfb merges the parts only where it expects overlap to show: not on a single line without round caps.
    if (showsOverlap(pen.rasterOp) && (points.length > 4 || pen.capStyle === CapStyle.Round)) {
      const merged = PathLayer.forPen(pen);
      [this.even, this.odd] = merged;
      // The odd dashes are painted first.
      this.merged = merged.toReversed();
    }
    if (isFar(pen, points)) {
      const keepsBoxes = !this.dash && this.merged.length === 0;
      this.even = new WrappingTarget(this.even, pen.even, keepsBoxes);
      this.odd &&= new WrappingTarget(this.odd, pen.even, keepsBoxes);
    }
  }

  draw(): void {
    const { pen, points } = this;
    const last = points.length - 2;
    const isClosed = points[0] === points[last] && points[1] === points[last + 1];
    const projects = pen.capStyle === CapStyle.Projecting;
    const isMerged = this.merged.length > 0;
    const firstTarget = this.targetAhead();
    const startsEven = this.dash?.isEven ?? true;
    let first: Face | undefined;
    let previous: Face | undefined;
    let previousTarget: Target | undefined;
    for (let i = 2; i <= last; i += 2) {
      if (points[i] === points[i - 2] && points[i + 1] === points[i - 1]) continue;
      const leg = makeLeg(pen, points[i - 2], points[i - 1], points[i], points[i + 1]);
      const target = this.targetAhead();
      const projectsStart = projects && !isClosed && !first;
      // A repeated last point costs the path its projecting cap.
      const projectsEnd = projects && i === last && (!isClosed || !startsEven);
      if (this.dash) this.dashedLeg(leg, this.dash, projectsStart, projectsEnd);
      else this.solidLeg(leg, projectsStart, projectsEnd);
      if (target && previous && previousTarget) join(target, pen, leg.start, previous, isMerged);
      else if (target && (first || !isClosed) && pen.capStyle === CapStyle.Round) roundCap(target, pen, leg.start);
      first ??= leg.start;
      previous = leg.end;
      previousTarget = this.targetBehind();
    }
    if (!first || !previous) {
      if (firstTarget) this.dot(firstTarget, points[0], points[1]);
    } else if (previousTarget) {
      if (isClosed && firstTarget) join(previousTarget, pen, first, previous, isMerged);
      else if (pen.capStyle === CapStyle.Round) roundCap(previousTarget, pen, previous);
    } else if (isClosed && firstTarget) {
      if (projects) closingCap(firstTarget, pen, first);
      else if (pen.capStyle === CapStyle.Round) roundCap(firstTarget, pen, first);
    }
    for (const layer of this.merged) layer.flush();
  }

  /** Where the dash that comes next is drawn, if it is. */
  private targetAhead(): Target | undefined {
    return !this.dash || this.dash.isEven ? this.even : this.odd;
  }

  private targetBehind(): Target | undefined {
    return !this.dash || this.dash.isEven !== this.dash.isAtDashStart ? this.even : this.odd;
  }

  /** A path that never leaves its first point is all cap. */
  private dot(target: Target, x: number, y: number): void {
    const { width, capStyle } = this.pen;
    const half = width >> 1;
    if (capStyle === CapStyle.Round) fillDisc(target, this.pen, x, y, []);
    else if (capStyle === CapStyle.Projecting) target.box(x - half, y - half, x - half + width, y - half + width);
  }

  private solidLeg({ start, end }: Leg, projectsStart: boolean, projectsEnd: boolean): void {
    // Measured from the upper end, so that rounding is the same in both directions.
    const isUpward = start.dy < 0 || (start.dy === 0 && start.dx < 0);
    const face = isUpward ? end : start;
    const from = solidEnd(face, 0, (isUpward ? projectsEnd : projectsStart) ? -1 : 0);
    const to = solidEnd(face, 1, (isUpward ? projectsStart : projectsEnd) ? 1 : 0);
    fillConvex(this.even, face.x, face.y, cornersBetween(face, from, to));
  }

  /** Each rung is found from the one before, since the rounding that builds up decides pixels that lie on it. */
  private dashedLeg({ start, end, length }: Leg, dash: DashCursor, projectsStart: boolean, projectsEnd: boolean): void {
    const { pen } = this;
    const { dx, dy, cornerX, cornerY } = start;
    const dashCap = pen.lineStyle === LineStyle.OnOffDash ? pen.capStyle : CapStyle.Butt;
    let rung = firstRung(start);
    let from = rung;
    if (projectsStart) from = { ...projected(start, rung, -1), level: cornerY * dx - cornerX * dy };
    let isFirst = true;
    let centreX = start.x;
    let centreY = start.y;
    let remaining = length;
    while (remaining > dash.remaining) {
      const stepX = (dash.remaining * dx) / length;
      const stepY = (dash.remaining * dy) / length;
      rung = shifted(start, rung, stepX, stepY);
      const target = this.targetAhead();
      if (target && dashCap === CapStyle.Projecting) {
        fillDash(target, start, isFirst ? from : projected(start, from, -1), projected(start, rung, 1));
      } else if (target) {
        fillDash(target, start, from, rung);
        if (dashCap === CapStyle.Round) {
          if (!isFirst) fillDisc(target, pen, centreX, centreY, [cutBefore(start, from)]);
          fillDisc(target, pen, centreX + stepX, centreY + stepY, [cutAfter(start, rung)]);
        }
      }
      remaining -= dash.remaining;
      dash.nextDash();
      from = rung;
      isFirst = false;
      centreX += stepX;
      centreY += stepY;
    }
    const target = this.targetAhead();
    if (target) {
      // The last dash is measured from the leg's end.
      const face = { ...start, x: end.x, y: end.y };
      from = { ...shifted(face, from, -dx, -dy), level: from.level - ((dx * dx + dy * dy) | 0) };
      fillDash(
        target,
        face,
        !isFirst && dashCap === CapStyle.Projecting ? projected(face, from, -1) : from,
        projectsEnd ? projected(face, firstRung(face), 1) : firstRung(face),
      );
      if (!isFirst && dashCap === CapStyle.Round) fillDisc(target, pen, centreX, centreY, [cutBefore(face, from)]);
    }
    // The pattern goes on into the next leg from a whole number of pixels.
    dash.advance(dash.remaining - Math.trunc(dash.remaining - remaining));
  }
}

export function strokeWidePath(pen: Pen, points: Coordinates): void {
  // Where odd dashes look like even ones, Xvfb draws a solid line, whose edges round otherwise.
  new WidePath(pen.odd === pen.even ? { ...pen, lineStyle: LineStyle.Solid, odd: undefined } : pen, points).draw();
}
