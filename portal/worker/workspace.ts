import { DisplayOptions } from '../../shared/language/display-options.ts';
import { Wording } from '../../shared/language/wording.ts';
import type { Genealogy } from '../../shared/people/genealogy.ts';
import type { Family, Person } from '../../shared/people/person.ts';
import type { NodeRef, Tree } from '../../shared/tree/tree.ts';
import type { RecordKey, Viewpoint } from './protocol.ts';

/** What a call works on: the trees as one viewpoint shows them. */
export class Workspace {
  readonly tree: Tree;
  readonly wording: Wording;

  constructor(
    readonly genealogy: Genealogy,
    readonly viewpoint: Viewpoint,
    readonly second?: Genealogy,
  ) {
    this.tree = genealogy.tree;
    const display = DisplayOptions.parse(viewpoint.display);
    this.wording = new Wording({ language: viewpoint.language, display }, this.tree);
  }

  keyOf(record: NodeRef): RecordKey {
    const id = this.tree.id(record);
    return id && this.tree.record(id) === record ? id : `@${record}`;
  }

  recordAt(key: RecordKey | undefined): NodeRef | undefined {
    if (key === undefined) return undefined;
    const node = /^@\d+$/.test(key) ? Number(key.slice(1)) : this.tree.record(key);
    return node !== undefined && node < this.tree.nodeCount ? this.tree.recordOf(node) : undefined;
  }

  personAt(key: RecordKey | undefined): Person | undefined {
    return this.genealogy.personAt(this.recordAt(key));
  }

  personOrFamilyAt(key: RecordKey | undefined): Person | Family | undefined {
    return this.personAt(key) ?? this.genealogy.familyAt(this.recordAt(key));
  }
}

/**
 * Computes a value once for each owner: a `Genealogy` if it holds for any viewpoint, else a
 * `Workspace`. Stopping a call restarts the worker, so calls keep no other state.
 */
export function cached<Owner extends object, Value>(
  compute: (owner: Owner) => Value,
): (owner: Owner) => Value {
  const values = new WeakMap<Owner, Value>();
  return (owner) => {
    if (!values.has(owner)) values.set(owner, compute(owner));
    return values.get(owner) as Value;
  };
}
