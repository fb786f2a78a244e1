import { filled } from '../../../shared/tree/columns.ts';

/** Pairs of people or families, by their indexes. Two arrays take far less room than an object a pair. */
export class Pairs {
  private count = 0;
  private allFirsts = new Uint32Array(16);
  private allSeconds = new Uint32Array(16);

  get firsts(): Uint32Array {
    return this.allFirsts.subarray(0, this.count);
  }

  get seconds(): Uint32Array {
    return this.allSeconds.subarray(0, this.count);
  }

  add(first: number, second: number): void {
    if (this.count === this.allFirsts.length) {
      this.allFirsts = filled(new Uint32Array(this.count * 2), this.allFirsts);
      this.allSeconds = filled(new Uint32Array(this.count * 2), this.allSeconds);
    }
    this.allFirsts[this.count] = first;
    this.allSeconds[this.count++] = second;
  }

  reversed(): PairList {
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
