const MAX_COUNT = 32767;

/** How many times the next command is to be done: what `multiply` and the digits after it have asked for. */
export class Multiplier {
  private count = 1;
  /** What has been typed since `multiply(Start)`, if that is under way. */
  private digits: string | undefined;

  reset(): void {
    this.count = 1;
    this.digits = undefined;
  }

  start(): void {
    this.digits = '';
  }

  multiply(factor: number): void {
    this.count = Math.max(-MAX_COUNT, Math.min(this.count * factor, MAX_COUNT));
  }

  /** Returns whether a digit or a minus sign became part of the count. */
  accept(character: string): boolean {
    if (this.digits === undefined || (character === '-' && this.digits)) return false;
    this.digits += character;
    return true;
  }

  /** The count, which is then 1 again. Started without a number, it is 4. */
  take(): number {
    const { digits } = this;
    if (digits !== undefined) this.multiply(Number(digits) || (digits.startsWith('-') ? -4 : 4));
    const { count } = this;
    this.reset();
    return count;
  }
}
