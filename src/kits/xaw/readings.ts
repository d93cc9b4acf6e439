/** The values that a StripChart shows, the oldest first. */
export class Readings {
  private values: number[] = [];
  /** The highest of them, or 0. */
  peak = 0;

  get count(): number {
    return this.values.length;
  }

  /** The fewest whole divisions that lie above them all. */
  get divisions(): number {
    return Math.trunc(this.peak + 1);
  }

  at(index: number): number {
    return this.values[index];
  }

  add(value: number): void {
    this.values.push(value);
    this.peak = Math.max(this.peak, value);
  }

  keepLatest(count: number): void {
    this.values = this.values.slice(this.values.length - count);
    this.peak = this.values.reduce((highest, value) => Math.max(highest, value), 0);
  }
}
