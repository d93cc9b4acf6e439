import { type Adjusted, type PaneSize, withinLimits } from './pane-sizes.js';

/** A grip that is held: the one or two panes beside it that follow the pointer, from the sizes that they had. */
export class PaneDrag {
  private readonly held: { readonly pane: PaneSize; readonly from: number; readonly sign: number }[];

  constructor(
    /** Where the pointer was pressed. */
    private readonly origin: number,
    adjusted: Adjusted,
    before: PaneSize,
    after: PaneSize | undefined,
  ) {
    this.held = [
      ...(adjusted === 'after' ? [] : [{ pane: before, from: before.size, sign: 1 }]),
      ...(adjusted === 'before' || !after ? [] : [{ pane: after, from: after.size, sign: -1 }]),
    ];
  }

  /**
   * Sizes the panes for a place of the pointer. A border stops at the limits of the pane before it, and does not move
   * at all if that breaks the limits of the other. Returns whether it moved.
   */
  follow(place: number): boolean {
    let distance = place - this.origin;
    const [first, second] = this.held;
    if (second) {
      distance = withinLimits(first.pane, first.from + distance) - first.from;
      if (withinLimits(second.pane, second.from - distance) !== second.from - distance) return false;
    }
    // A size of exactly 0 is passed over.
    for (const { pane, from, sign } of this.held) pane.size = from + sign * distance || pane.size;
    return true;
  }

  /** What the user chose is from now on what the panes prefer. */
  end(): void {
    for (const { pane } of this.held) pane.wanted = pane.size;
  }
}
