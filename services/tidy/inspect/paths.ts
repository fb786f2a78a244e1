import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';
import { sortedBy } from '../ordering.ts';
import type { Hint } from './hints.ts';
import { isFault, type Mark } from './marks.ts';
import type { InspectOptions } from './options.ts';
import type { PathTally } from './report.ts';
import { excerpt } from './tallies.ts';

/** One tag path. Paths form a tree like the file's, which spares a string for each line. */
export interface Path {
  readonly text: string;
  readonly tag: string;
  readonly level: number;
  readonly below: Map<string, Path>;
  readonly byValue: Map<
    string | undefined,
    { count: number; marks: Mark[]; hint?: Hint; line: number }
  >;
}

export class PathCounter {
  readonly root: Path = { text: '', tag: '', level: -1, below: new Map(), byValue: new Map() };
  readonly all: Path[] = [];

  constructor(
    private readonly tree: Tree,
    private readonly options: InspectOptions,
  ) {}

  /** Counts a line that stands below a path, and gives its own. */
  add(above: Path, node: NodeRef, marks: readonly Mark[], hint: Hint | undefined): Path {
    const path = this.pathBelow(above, this.tree.tag(node));
    const value = this.valueOf(node, path.tag);
    const line = this.tree.line(node);
    let tally = path.byValue.get(value);
    if (tally === undefined) path.byValue.set(value, (tally = { count: 0, marks: [], line }));

    tally.count++;
    tally.hint ??= hint;
    for (const mark of marks) {
      if (tally.marks.includes(mark)) continue;
      if (isFault(mark) && !tally.marks.some(isFault)) tally.line = line;
      tally.marks.push(mark);
    }
    return path;
  }

  tallies(): PathTally[] {
    const tallies = this.all.flatMap(({ text, byValue }) =>
      Array.from(byValue, ([value, tally]) => ({ path: text, value, ...tally })),
    );
    return sortedBy(tallies, ({ path, value = '', count }) => [
      this.options.order === 'count' ? -count : 0,
      path,
      value,
    ]);
  }

  private pathBelow(above: Path, tag: string): Path {
    let path = above.below.get(tag);
    if (path === undefined) {
      const text = above === this.root ? tag : `${above.text}.${tag}`;
      path = { text, tag, level: above.level + 1, below: new Map(), byValue: new Map() };
      above.below.set(tag, path);
      this.all.push(path);
    }
    return path;
  }

  private valueOf(node: NodeRef, tag: string): string | undefined {
    const { tree, options } = this;
    if (options.byValue.includes(tag) && !tree.isPointer(node))
      return excerpt(tree.value(node).trim());
    return options.splitEmpty && !tree.hasPayload(node) ? '' : undefined;
  }
}

/** A level-1 structure as its tags and their levels: `FAM.MARR.2DATE.2SOUR.3PAGE`. */
export function shapeOf(tree: Tree, fact: NodeRef, skip: readonly string[]): string {
  let shape = `${tree.tag(tree.recordOf(fact))}.${tree.tag(fact)}`;
  for (let node = fact + 1; node < tree.end(fact);) {
    if (skip.includes(tree.tag(node))) node = tree.end(node);
    else shape += `.${tree.level(node)}${tree.tag(node++)}`;
  }
  return shape;
}
