/** A place in a dash pattern. */
export class DashCursor {
  private index = 0;
  private readonly period: number;
  /** What is left of the current dash: always more than 0. */
  remaining: number;

  constructor(
    private readonly dashes: Uint8Array,
    offset: number,
  ) {
    let period = 0;
    for (let i = 0; i < dashes.length; i++) period += dashes[i];
    this.period = period;
    this.remaining = dashes[0];
    this.advance(offset);
  }

  get isEven(): boolean {
    return (this.index & 1) === 0;
  }

  get isAtDashStart(): boolean {
    return this.remaining === this.dashes[this.index];
  }

  nextDash(): void {
    this.index = this.index + 1 === this.dashes.length ? 0 : this.index + 1;
    this.remaining = this.dashes[this.index];
  }

  advance(distance: number): void {
    let left = distance < this.period ? distance : distance % this.period;
    while (left >= this.remaining) {
      left -= this.remaining;
      this.nextDash();
    }
    this.remaining -= left;
  }

  /** Goes to where another cursor on the same pattern is. */
  moveTo(other: DashCursor): void {
    this.index = other.index;
    this.remaining = other.remaining;
  }
}
