// How a Paned shares its length among its panes.

/** What a drag resizes: the pane before a grip, the one after it, or both. `any` is a change that no grip made. */
export type Adjusted = 'before' | 'after' | 'border' | 'any';

export interface PaneSize {
  readonly limits: { readonly min: number; readonly max: number; readonly skipAdjust: boolean };
  size: number;
  /** The size that the pane or the user chose. */
  wanted: number;
  /** The Paned took it away from that size. */
  displaced: boolean;
  /** Where it begins. */
  offset: number;
}

export function withinLimits({ limits }: PaneSize, size: number): number {
  return Math.min(Math.max(size, limits.min), limits.max);
}

export class PaneSizer {
  /** The panes that gave way during this drag, so that they are restored first when it turns back. */
  private readonly yielded: { pane: PaneSize; from: number }[] = [];

  /** Ends a drag. */
  commit(): void {
    this.yielded.length = 0;
  }

  /** Makes the panes fill `length`, and sets their offsets. `index` is the pane or grip that caused the change. */
  fit(panes: readonly PaneSize[], length: number, gap: number, adjusted: Adjusted, index?: number): void {
    let spare = length + gap;
    for (const pane of panes) {
      pane.size = withinLimits(pane, pane.size);
      spare -= pane.size + gap;
    }
    if (adjusted !== 'border') spare = this.share(panes, spare, adjusted, index);
    // What no other pane would take or give comes out of the one that was dragged.
    if (adjusted !== 'any' && index !== undefined)
      panes[index].size = withinLimits(panes[index], panes[index].size + spare);
    let offset = 0;
    for (const pane of panes) {
      pane.offset = offset;
      offset += pane.size + gap;
    }
  }

  /** Hands out `spare` pixels, or takes them if it is negative. Returns what is left. */
  private share(panes: readonly PaneSize[], total: number, adjusted: Adjusted, index = 0): number {
    const shrinks = total < 0;
    const towards = shrinks ? Math.max : Math.min;
    const candidates =
      adjusted === 'before'
        ? panes.slice(index + 1)
        : panes.slice(0, adjusted === 'after' ? index + 1 : undefined).reverse();
    let spare = total;
    // A pane whose `min` is above its `max` never settles.
    for (let rounds = 4 * panes.length + this.yielded.length + 4; spare !== 0 && rounds > 0; rounds--) {
      const last = this.yielded.at(-1);
      const restored = last && shrinks === last.pane.size > last.from ? last : undefined;
      const pane = restored?.pane ?? choose(candidates, shrinks);
      if (!pane) break;
      let size = pane.size + spare;
      if (restored) {
        size = towards(size, restored.from);
        if (size === restored.from) this.yielded.pop();
      } else {
        if (wouldReturn(pane, shrinks)) size = towards(size, pane.wanted);
        this.yielded.push({ pane, from: pane.size });
      }
      pane.displaced = size !== pane.wanted;
      size = withinLimits(pane, size);
      spare -= size - pane.size;
      pane.size = size;
    }
    return spare;
  }
}

/** The change would bring a displaced pane nearer to the size that it wants. */
function wouldReturn({ displaced, size, wanted }: PaneSize, shrinks: boolean): boolean {
  return displaced && (shrinks ? wanted <= size : wanted >= size);
}

/**
 * The manual's rules for the pane that gives way: it is not at its limit, it does not ask to be skipped, and it comes
 * nearer to its preferred size. The nearest that meets them all is taken, and failing that the last rule is dropped.
 */
function choose(candidates: readonly PaneSize[], shrinks: boolean): PaneSize | undefined {
  const rules: ((pane: PaneSize) => boolean)[] = [
    ({ size, limits }) => size !== (shrinks ? limits.min : limits.max),
    ({ limits, displaced }) => !limits.skipAdjust || displaced,
    (pane) => wouldReturn(pane, shrinks),
  ];
  for (; rules.length > 0; rules.pop()) {
    const pane = candidates.find((candidate) => rules.every((rule) => rule(candidate)));
    if (pane) return pane;
  }
  return undefined;
}
