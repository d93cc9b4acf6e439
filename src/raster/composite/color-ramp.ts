import { type Color16, FIXED_ONE, Repeat } from './source.js';

const f = Math.fround;

export interface Stop {
  /** From 0 to 1, in fixed point. */
  readonly offset: number;
  /** Not premultiplied. */
  readonly color: Color16;
}

const CLEAR: Color16 = [0, 0, 0, 0];

function byte(value: number): number {
  return f(value + 0.5) & 0xff;
}

/** A gradient's colour at any position. It keeps the straight piece between two stops that it last used. */
export class ColorRamp {
  /** With one more at each end, for what lies beyond. */
  private readonly stops: readonly Stop[];
  private from = 0;
  private to = 0;
  private readonly slopes = new Float32Array(4);
  private readonly bases = new Float32Array(4);

  constructor(
    stops: readonly Stop[],
    private readonly repeat: number,
  ) {
    const [first, last] = [stops[0], stops[stops.length - 1]];
    let before = { offset: -Infinity, color: repeat === Repeat.Pad ? first.color : CLEAR };
    let after = { offset: Infinity, color: repeat === Repeat.Pad ? last.color : CLEAR };
    if (repeat === Repeat.Normal) {
      before = { ...last, offset: last.offset - FIXED_ONE };
      after = { ...first, offset: first.offset + FIXED_ONE };
    } else if (repeat === Repeat.Reflect) {
      before = { ...first, offset: -first.offset };
      after = { ...last, offset: 2 * FIXED_ONE - last.offset };
    }
    this.stops = [before, ...stops, after];
  }

  /** Forgets the piece in use, on which a position at its very end depends. */
  restart(): void {
    this.from = this.to = 0;
  }

  /** The narrow colour at a fixed-point position. */
  color(position: number): number {
    if (!(position >= this.from && position < this.to)) this.findPiece(position);
    const t = f(position) / FIXED_ONE;
    const alpha = f(255 * this.channel(0, t));
    return (
      (byte(alpha) << 24) |
      (byte(f(alpha * this.channel(1, t))) << 16) |
      (byte(f(alpha * this.channel(2, t))) << 8) |
      byte(f(alpha * this.channel(3, t)))
    );
  }

  wideColor(position: number, colors: Float32Array, at: number): void {
    if (!(position >= this.from && position < this.to)) this.findPiece(position);
    const t = f(position) / FIXED_ONE;
    colors[at] = this.channel(0, t);
    for (let c = 1; c < 4; c++) colors[at + c] = colors[at] * this.channel(c, t);
  }

  private channel(c: number, t: number): number {
    return f(f(this.slopes[c] * t) + this.bases[c]);
  }

  private findPiece(position: number): void {
    const { stops, repeat } = this;
    const repeats = repeat === Repeat.Normal || repeat === Repeat.Reflect;
    const isMirrored = repeat === Repeat.Reflect && (position & FIXED_ONE) !== 0;
    const phase = repeats ? position & 0xffff : position;
    const place = isMirrored ? FIXED_ONE - phase : phase;
    let next = 1;
    while (next < stops.length - 1 && place >= stops[next].offset) next++;
    const [start, end] = isMirrored ? [stops[next], stops[next - 1]] : [stops[next - 1], stops[next]];
    const unfold = ({ offset }: Stop): number => position - phase + (isMirrored ? FIXED_ONE - offset : offset);
    this.from = unfold(start);
    this.to = unfold(end);

    const isOpenEnded = !Number.isFinite(this.to - this.from);
    const [t0, t1] = [f(this.from) / FIXED_ONE, f(this.to) / FIXED_ONE];
    const perLength = f(1 / f(t1 - t0));
    for (let c = 0; c < 4; c++) {
      const [v0, v1] = [start, end].map(({ color }) =>
        isOpenEnded && repeat === Repeat.None ? 0 : f(color[c] * f(1 / 257)),
      );
      const isFlat = isOpenEnded || t0 === t1;
      this.slopes[c] = isFlat ? 0 : f(f(v1 - v0) * perLength) * f(1 / 255);
      this.bases[c] = isFlat ? f(v0 + v1) / 510 : f(f(f(v0 * t1) - f(v1 * t0)) * perLength) * f(1 / 255);
    }
  }
}
