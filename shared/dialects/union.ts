import type { Family } from '../people/person.ts';
import type { NodeRef } from '../tree/tree.ts';
import { factAround } from './facts.ts';
import { select } from './selector.ts';

export type UnionKind = 'married' | 'unmarried' | 'unknown';

export interface Union {
  readonly kind: UnionKind;
  /** The line that says so, which may have a date, place, notes and sources. */
  readonly node: NodeRef | undefined;
  /** The divorce or annulment of a marriage, or the event that ends another union. */
  readonly end: NodeRef | undefined;
}

/** A couple counts as married unless the file says otherwise. */
export function unionOf({ source: { tree, profile }, node: family }: Family): Union {
  const first = (selectors: readonly string[]): NodeRef | undefined => {
    // NO with a date denies a marriage in that period only, and `DIV N` denies the divorce.
    const line = select(tree, family, selectors).find((node) =>
      /^_?NO$/.test(tree.tag(node))
        ? tree.child(node, 'DATE') === undefined
        : tree.tag(node) !== 'DIV' || tree.value(node).trim() !== 'N',
    );
    return line === undefined ? undefined : factAround(tree, line);
  };
  const union = (kind: UnionKind, node: NodeRef | undefined): Union => ({
    kind,
    node,
    end: first(kind === 'unmarried' ? profile.unionEnd : ['DIV|ANUL']),
  });

  const unmarried = first(profile.unmarried);
  if (unmarried !== undefined) return union('unmarried', unmarried);
  const unknown = first(profile.unionUnknown);
  if (unknown !== undefined) return union('unknown', unknown);
  if (profile.married.length === 0) return union('married', tree.child(family, 'MARR'));
  const married = first(profile.married);
  return union(married === undefined ? 'unmarried' : 'married', married);
}
