// Wide paths that reach the end of the 16-bit plane, where Xvfb's spans wrap round.
import type { Coordinates, LineSink, Pen } from '../spans.js';
import { LineStyle } from '../styles.js';
import type { Target } from './coverage.js';

/** Beyond any coordinate that is followed. */
export const EVERYWHERE = 2 ** 20;

/** Wider paths are drawn as the protocol says, since following them out of sight would cost their area. */
const MAX_FOLLOWED_WIDTH = 512;

/** Whether a miter may leave the plane, or a dashed leg be long enough for its sides to overflow. */
export function isFar({ width, even, lineStyle }: Pen, points: Coordinates): boolean {
  if (width > MAX_FOLLOWED_WIDTH) return false;
  const margin = 6 * width + Math.max(Math.abs(even.originX), Math.abs(even.originY));
  const limit = lineStyle === LineStyle.Solid ? 32767 - margin : Math.min(32767 - margin, 8192);
  for (let i = 0; i < points.length; i++) if (Math.abs(points[i]) > limit) return true;
  return false;
}

function wrap(value: number, origin: number): number {
  return (((value + origin) << 16) >> 16) - origin;
}

/** Takes spans from anywhere, and moves their starts to where 16 bits put them. */
export class WrappingTarget implements Target {
  readonly left = -EVERYWHERE;
  readonly top = -EVERYWHERE;
  readonly right = EVERYWHERE;
  readonly bottom = EVERYWHERE;

  constructor(
    private readonly target: Target,
    private readonly sink: LineSink,
    private readonly keepsBoxes: boolean,
  ) {}

  span(y: number, x1: number, x2: number): void {
    const x = wrap(x1, this.sink.originX);
    this.target.span(wrap(y, this.sink.originY), x, x + x2 - x1);
  }

  /** A solid leg that is not merged stays a rectangle, whose corner wraps as it would in a request. */
  box(x1: number, y1: number, x2: number, y2: number): void {
    const x = wrap(x1, 0);
    const y = wrap(y1, 0);
    if (this.keepsBoxes) this.sink.box(x, y, x + ((x2 - x1) & 0xffff), y + ((y2 - y1) & 0xffff));
    else for (let row = y1; row < y2; row++) this.span(row, x1, x2);
  }

  endPart(): void {
    this.target.endPart?.();
  }
}
