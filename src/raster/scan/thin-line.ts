import type { Coordinates, LineSink, Pen } from '../spans.js';
import { CapStyle, LineStyle } from '../styles.js';
import { DashCursor } from './dashes.js';

/**
 * Lines of width 0: one pixel for each step along the longer axis, the nearest on the other axis.
 * Halfway between two, Xvfb takes the one nearer the line's end, so its direction matters.
 */
export class ThinLines {
  private readonly dashStart: DashCursor | undefined;
  private readonly dash: DashCursor | undefined;

  constructor(private readonly pen: Pen) {
    if (pen.lineStyle !== LineStyle.Solid) {
      this.dashStart = new DashCursor(pen.dashes, pen.dashOffset);
      this.dash = new DashCursor(pen.dashes, pen.dashOffset);
    }
  }

  polyline(path: Coordinates): void {
    // On its shortcut, Xvfb lets sums of relative coordinates wrap round at 16 bits.
    const points = this.hasShortcut && path instanceof Int32Array ? new Int16Array(path) : path;
    this.restartDashes();
    const last = points.length - 2;
    const isClosed = points[0] === points[last] && points[1] === points[last + 1];
    const drawsEnd = this.pen.capStyle !== CapStyle.NotLast && !(isClosed && this.skipsClosingPixel(points));
    for (let i = 2; i <= last; i += 2) {
      this.line(points[i - 2], points[i - 1], points[i], points[i + 1], drawsEnd && i === last);
    }
  }

  segments(segments: Coordinates): void {
    const drawsEnd = this.pen.capStyle !== CapStyle.NotLast;
    for (let i = 0; i + 3 < segments.length; i += 4) {
      this.restartDashes();
      this.line(segments[i], segments[i + 1], segments[i + 2], segments[i + 3], drawsEnd);
    }
  }

  /**
   * The protocol wants a closed path's first pixel drawn once. Xvfb sees to that only on its shortcut: for solid lines
   * in one clip rectangle that holds the last line.
   */
  private skipsClosingPixel(points: Coordinates): boolean {
    const clip = this.pen.plainClip;
    const at = points.length - 4;
    if (!clip || !this.hasShortcut) return false;
    return clip.contains(points[at], points[at + 1]) && clip.contains(points[at + 2], points[at + 3]);
  }

  private get hasShortcut(): boolean {
    return !this.dash && this.pen.plainClip?.isRect === true;
  }

  private restartDashes(): void {
    if (this.dashStart) this.dash?.moveTo(this.dashStart);
  }

  private line(x1: number, y1: number, x2: number, y2: number, drawsEnd: boolean): void {
    const { even, odd } = this.pen;
    const dx = x2 - x1;
    const dy = y2 - y1;
    const isSteep = Math.abs(dy) >= Math.abs(dx);
    const start = isSteep ? y1 : x1;
    const delta = isSteep ? dy : dx;
    const low = isSteep ? even.top : even.left;
    const high = isSteep ? even.bottom : even.right;
    const steps = Math.abs(delta) + (drawsEnd ? 1 : 0);
    const from = Math.max(0, delta < 0 ? start - high + 1 : low - start);
    const to = Math.min(steps, delta < 0 ? start - low + 1 : high - start);
    const { dash } = this;
    if (from >= to) {
      dash?.advance(steps);
    } else if (dash) {
      dash.advance(from);
      for (let step = from; step < to; ) {
        const length = Math.min(dash.remaining, to - step);
        const sink = dash.isEven ? even : odd;
        if (sink) this.run(sink, x1, y1, dx, dy, step, step + length);
        dash.advance(length);
        step += length;
      }
      dash.advance(steps - to);
    } else {
      this.run(even, x1, y1, dx, dy, from, to);
    }
  }

  /** Paints steps from ≤ step < to of a line. */
  private run(sink: LineSink, x1: number, y1: number, dx: number, dy: number, from: number, to: number): void {
    if (dy === 0) {
      if (dx < 0) sink.span(y1, x1 - to + 1, x1 - from + 1);
      else sink.span(y1, x1 + from, x1 + to);
      return;
    }
    if (dx === 0) {
      if (dy < 0) sink.box(x1, y1 - to + 1, x1 + 1, y1 - from + 1);
      else sink.box(x1, y1 + from, x1 + 1, y1 + to);
      return;
    }
    const isSteep = Math.abs(dy) >= Math.abs(dx);
    const along = isSteep ? dy : dx;
    const across = isSteep ? dx : dy;
    const alongStep = along < 0 ? -1 : 1;
    const acrossStep = across < 0 ? -1 : 1;
    const whole = 2 * Math.abs(along);
    const gain = 2 * Math.abs(across);
    const drift = from * gain + Math.abs(along);
    const sideSteps = Math.floor(drift / whole);
    const stepX = isSteep ? 0 : alongStep;
    const stepY = isSteep ? alongStep : 0;
    const sideX = isSteep ? acrossStep : 0;
    const sideY = isSteep ? 0 : acrossStep;
    const error = (drift - sideSteps * whole - whole) | 0;
    const x = (x1 + from * stepX + sideSteps * sideX) | 0;
    const y = (y1 + from * stepY + sideSteps * sideY) | 0;
    sink.walk(x, y, to - from, { stepX, stepY, sideX, sideY, error, gain, whole });
  }
}
