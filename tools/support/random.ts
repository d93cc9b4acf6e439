/** A seeded source of random numbers: a counter passed through an integer hash. */
export class Random {
  private state = 0;

  /** Any numbers and texts make a seed, as in `new Random('lines', 7)`. */
  constructor(...seed: (number | string)[]) {
    for (const character of seed.join('/')) this.state = this.bits() ^ character.charCodeAt(0);
  }

  /** 32 bits, unsigned. */
  bits(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let value = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    value = Math.imul(value ^ (value >>> 15), 0x735a2d97);
    return (value ^ (value >>> 15)) >>> 0;
  }

  /** From 0 up to, but not including, 1. */
  float(): number {
    return this.bits() / 2 ** 32;
  }

  /** Both ends are included. */
  int(low: number, high: number): number {
    return low + Math.floor(this.float() * (high - low + 1));
  }

  chance(probability: number): boolean {
    return this.float() < probability;
  }

  pick<T>(items: ArrayLike<T>): T {
    return items[this.int(0, items.length - 1)];
  }

  /** Between `low` and `high` items. */
  list<T>(low: number, high: number, item: (index: number) => T): T[] {
    return Array.from({ length: this.int(low, high) }, (_, index) => item(index));
  }

  bytes(count: number): Uint8Array {
    return new Uint8Array(count).map(() => this.bits());
  }
}
