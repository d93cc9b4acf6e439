// Which scrollbars a Viewport shows, and how large its opening and its child are.
import type { Size } from '../../support/geometry.js';

export type Axis = 'horizontal' | 'vertical';

export const AXES = ['horizontal', 'vertical'] as const;

/** The side that an axis scrolls. */
export const SIDE = { horizontal: 'width', vertical: 'height' } as const;

export interface OpeningRules {
  /** What the opening and the bars share. */
  readonly room: Size;
  /** The axes that may scroll. */
  readonly scrollable: readonly Axis[];
  /** By how much a child may be larger than the opening without a bar. */
  readonly slack: number;
  barRoom(axis: Axis): number;
}

/** A Viewport's opening while a layout is worked out. It only ever narrows: a bar that was once needed stays. */
export class Opening {
  readonly bars = new Set<Axis>();

  constructor(private readonly rules: OpeningRules) {}

  get size(): Size {
    const { room, barRoom } = this.rules;
    const beside = (length: number, axis: Axis): number =>
      this.bars.has(axis) ? Math.max(1, length - barRoom(axis)) : length;
    return { width: beside(room.width, 'vertical'), height: beside(room.height, 'horizontal') };
  }

  scrolls(axis: Axis): boolean {
    return this.rules.scrollable.includes(axis);
  }

  showAllBars(): void {
    for (const axis of this.rules.scrollable) this.bars.add(axis);
  }

  /** Shows the bars that a child of this size needs. One bar may make the other necessary. */
  showBarsFor(child: Size): void {
    const { scrollable, slack } = this.rules;
    for (const axis of [...scrollable, ...scrollable]) {
      if (child[SIDE[axis]] > this.size[SIDE[axis]] + slack) this.bars.add(axis);
    }
  }

  /** The size nearest to a wish that fills the opening, and is larger only where it can scroll. */
  filledBy(wish: Size): Size {
    const { width, height } = this.size;
    return {
      width: this.scrolls('horizontal') ? Math.max(width, wish.width) : width,
      height: this.scrolls('vertical') ? Math.max(height, wish.height) : height,
    };
  }

  /** Of a size, the sides that cannot scroll. */
  fixedSides(size: Size): Partial<Size> {
    return Object.fromEntries(AXES.filter((axis) => !this.scrolls(axis)).map((axis) => [SIDE[axis], size[SIDE[axis]]]));
  }
}

const MAX_QUESTIONS = 20;

/**
 * libXaw's way to a child's size. The child is told the sides that are settled, which are those that cannot scroll and
 * those on which it wanted less than the opening. It is asked again for as long as its answer changes one of them.
 */
export function bargain(opening: Opening, guess: Size, ask: (settled: Partial<Size>) => Partial<Size>): Size {
  const size = { ...guess };
  let settled = opening.fixedSides(size);
  for (let left = MAX_QUESTIONS; left > 0; left--) {
    const told = settled;
    const { width = size.width, height = size.height } = ask(told);
    const wish = { width, height };
    opening.showBarsFor(wish);
    const filled = opening.filledBy(wish);
    for (const side of ['width', 'height'] as const) {
      if (side in told || wish[side] !== opening.size[side]) size[side] = filled[side];
      if (side in told || wish[side] < opening.size[side]) settled = { ...settled, [side]: size[side] };
    }
    if (settled.width === told.width && settled.height === told.height) break;
  }
  return size;
}
