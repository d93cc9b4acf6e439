import { type Color16, FIXED_ONE, Repeat } from './source.js';

const f = Math.fround;

export interface Stop {
  /** From 0 to 1, in fixed point. */
  readonly offset: number;
  /** Not premultiplied. */
  readonly color: Color16;
}

const CLEAR: Color16 = [0, 0, 0, 0];

/** The stretch between two stops, where each channel is `slope × position + intercept`, from 0 to 1. */
class Segment {
  from = 0;
  to = 0;
  /** The four slopes, then the four intercepts. */
  readonly line = new Float32Array(8);
  private shift = Number.NaN;

  constructor(
    readonly start: Stop,
    readonly end: Stop,
  ) {}

  /**
   * Puts it in one of the gradient's repetitions. Xvfb's colours are those of a line through the moved ends, worked
   * out in single precision on a scale of 0 to 255, so they drift with the distance from 0.
   */
  place(shift: number): this {
    if (shift === this.shift) return this;
    const { start, end, line } = this;
    this.shift = shift;
    this.from = start.offset + shift;
    this.to = end.offset + shift;
    const from = f(this.from) / FIXED_ONE;
    const to = f(this.to) / FIXED_ONE;
    const perLength = f(1 / f(to - from));
    const isLevel = perLength === 0 || !Number.isFinite(perLength);
    for (let c = 0; c < 4; c++) {
      const first = f(start.color[c] * f(1 / 257));
      const last = f(end.color[c] * f(1 / 257));
      line[c] = isLevel ? 0 : f(f(last - first) * perLength) * f(1 / 255);
      line[c + 4] = isLevel ? f(first + last) / 2 / 255 : f(f(f(first * to) - f(last * from)) * perLength) * f(1 / 255);
    }
    return this;
  }
}

function moved({ offset, color }: Stop, distance: number): Stop {
  return { offset: offset + distance, color };
}

/** Segments end to end that cover one period, or without one every position. */
function segmentsOf(stops: readonly Stop[], repeat: number, period: number): Segment[] {
  const join = (chain: readonly Stop[]): Segment[] => chain.slice(1).map((end, i) => new Segment(chain[i], end));
  if (period === 0) {
    const beyond = ({ offset, color }: Stop): Stop => ({ offset, color: repeat === Repeat.Pad ? color : CLEAR });
    const [first, last] = [beyond(stops[0]), beyond(stops[stops.length - 1])];
    return [new Segment(moved(first, -Infinity), first), ...join(stops), new Segment(last, moved(last, Infinity))];
  }
  const mirrored = repeat === Repeat.Reflect ? stops.map((stop) => moved(stop, period - 2 * stop.offset)) : [];
  const cycle = [...stops, ...mirrored.reverse()];
  return join([moved(cycle[cycle.length - 1], -period), ...cycle, moved(cycle[0], period)]);
}

function channel(line: Float32Array, c: number, position: number): number {
  return f(f(line[c] * position) + line[c + 4]);
}

function nearest(value: number): number {
  return f(value + 0.5) & 0xff;
}

/** A gradient's colours along a row of fixed-point positions. At NaN it is transparent. */
export class ColorRamp {
  private readonly period: number;
  private readonly segments: readonly Segment[];

  constructor(stops: readonly Stop[], repeat: number) {
    this.period = repeat === Repeat.Normal ? FIXED_ONE : repeat === Repeat.Reflect ? 2 * FIXED_ONE : 0;
    this.segments = segmentsOf(stops, repeat, this.period);
  }

  read(positions: Float64Array, count: number, colors: Int32Array): void {
    for (let i = 0; i < count; ) {
      if (Number.isNaN(positions[i])) {
        colors[i++] = 0;
        continue;
      }
      const { line, from, to } = this.segmentAt(positions[i]);
      // A row stays in its segment while it can, which shows on a mirrored stop.
      do {
        const position = f(positions[i]) / FIXED_ONE;
        const alpha = f(255 * channel(line, 0, position));
        colors[i++] =
          (nearest(alpha) << 24) |
          (nearest(f(alpha * channel(line, 1, position))) << 16) |
          (nearest(f(alpha * channel(line, 2, position))) << 8) |
          nearest(f(alpha * channel(line, 3, position)));
      } while (i < count && positions[i] >= from && positions[i] < to);
    }
  }

  readWide(positions: Float64Array, count: number, colors: Float32Array): void {
    let segment: Segment | undefined;
    for (let i = 0, at = 0; i < count; i++, at += 4) {
      if (Number.isNaN(positions[i])) {
        colors.fill(0, at, at + 4);
        continue;
      }
      if (!segment || positions[i] < segment.from || positions[i] >= segment.to) segment = this.segmentAt(positions[i]);
      const position = f(positions[i]) / FIXED_ONE;
      colors[at] = channel(segment.line, 0, position);
      for (let c = 1; c < 4; c++) colors[at + c] = colors[at] * channel(segment.line, c, position);
    }
  }

  /** A position just on a stop takes the side where offsets are greater, which in a mirrored half is the earlier. */
  private segmentAt(position: number): Segment {
    const { period, segments } = this;
    const phase = period === 0 ? position : position & (period - 1);
    const isMirrored = period > FIXED_ONE && phase >= FIXED_ONE;
    const probe = isMirrored ? phase - 0.5 : phase;
    let index = isMirrored ? segments.length >> 1 : 0;
    while (index < segments.length - 1 && probe >= segments[index].end.offset) index++;
    return segments[index].place(position - phase);
  }
}
