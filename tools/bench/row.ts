/** One line of the benchmark: our figure beside a peer's, from the same run. */
export interface BenchRow {
  readonly work: string;
  readonly peer: string;
  /** Both with their unit, as they are printed. */
  readonly peerFigure: string;
  readonly ourFigure: string;
  readonly ratio: number;
  /** The bound on `ratio`; a row without one is only a detail of another. */
  readonly needed?: { readonly atLeast: number } | { readonly atMost: number };
}
