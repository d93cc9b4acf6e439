import type { Pen } from '../spans.js';
import type { Arc } from './arc.js';
import { cosine, FULL_TURN, sine } from './trigonometry.js';

export function strokeThinArcs(pen: Pen, arcs: readonly Arc[]): void {
  for (const { x, y, width, height, start, sweep } of arcs) {
    const steps = 2 * (width + height) + 1;
    for (let step = 0; step <= steps; step++) {
      const angle = start + (Math.max(-FULL_TURN, Math.min(FULL_TURN, sweep)) * step) / steps;
      const pixelX = x + Math.round((width * (1 + cosine(angle))) / 2);
      pen.even.span(y + Math.round((height * (1 - sine(angle))) / 2), pixelX, pixelX + 1);
    }
  }
}
