/** Seeded random numbers (mulberry32): the same seed gives the same population everywhere. */
export class Random {
  constructor(private state: number) {}

  /** From 0 up to, but not including, 1. */
  next(): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  /** Both ends included. */
  between(least: number, most: number): number {
    return least + Math.floor(this.next() * (most - least + 1));
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.between(0, items.length - 1)]!;
  }

  /** Favours the first items as names are favoured: roughly by Zipf's law. */
  pickSkewed<Item>(items: readonly Item[]): Item {
    const flatHead = 3;
    const rank = flatHead * (items.length / flatHead + 1) ** this.next() - flatHead;
    return items[Math.floor(rank)]!;
  }
}
