/** Pairs of people or families, by their indexes. Two arrays take far less room than an object a pair. */
export class Pairs {
  readonly firsts: number[] = [];
  readonly seconds: number[] = [];

  add(first: number, second: number): void {
    this.firsts.push(first);
    this.seconds.push(second);
  }

  reversed(): Pick<Pairs, 'firsts' | 'seconds'> {
    return { firsts: this.seconds, seconds: this.firsts };
  }
}

export type PairList = Pick<Pairs, 'firsts' | 'seconds'>;

/** For each first of some pairs, its seconds, in the order of the pairs. */
export class Adjacency {
  private readonly starts: Uint32Array;
  private readonly targets: Uint32Array;

  constructor(size: number, ...lists: PairList[]) {
    const starts = new Uint32Array(size + 2);
    for (const { firsts } of lists) for (const first of firsts) starts[first + 2]!++;
    for (let at = 2; at < starts.length; at++) starts[at]! += starts[at - 1]!;

    this.starts = starts;
    this.targets = new Uint32Array(starts[size + 1]!);
    for (const { firsts, seconds } of lists) {
      for (let at = 0; at < firsts.length; at++)
        this.targets[starts[firsts[at]! + 1]!++] = seconds[at]!;
    }
  }

  count(first: number): number {
    return this.starts[first + 1]! - this.starts[first]!;
  }

  /** The second at a position, from 0; nothing past the last. */
  at(first: number, position: number): number | undefined {
    return position < this.count(first) ? this.targets[this.starts[first]! + position] : undefined;
  }

  of(first: number): number[] {
    const seconds: number[] = [];
    for (let at = this.starts[first]!; at < this.starts[first + 1]!; at++)
      seconds.push(this.targets[at]!);
    return seconds;
  }
}
