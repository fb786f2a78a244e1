interface Branch<Value> {
  value?: Value;
  next?: Map<string, Branch<Value>>;
}

/** Longer phrases are known by their start. */
const MAX_WORDS = 40;

/** Sequences of words, to be found in longer ones. */
export class Phrases<Value> {
  private readonly root: Branch<Value> = {};

  add(words: readonly string[], value: Value): void {
    let branch = this.root;
    for (const word of words.slice(0, MAX_WORDS)) {
      const next = (branch.next ??= new Map<string, Branch<Value>>());
      branch = next.get(word) ?? {};
      next.set(word, branch);
    }
    if (branch !== this.root) branch.value = value;
  }

  /** Forgets every phrase that occurs in these words. */
  removeWithin(words: readonly string[]): void {
    for (let start = 0; start < words.length; start++) {
      let branch: Branch<Value> | undefined = this.root;
      for (let at = start; at < words.length && (branch = branch.next?.get(words[at]!)); at++) {
        branch.value = undefined;
      }
    }
  }

  /** The longest phrase that starts at a word. */
  at(words: readonly string[], start: number): { value: Value; length: number } | undefined {
    let found: { value: Value; length: number } | undefined;
    let branch: Branch<Value> | undefined = this.root;
    for (let at = start; at < words.length && (branch = branch.next?.get(words[at]!)); at++) {
      if (branch.value !== undefined) found = { value: branch.value, length: at - start + 1 };
    }
    return found;
  }
}
