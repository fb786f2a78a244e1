import type { DayInterval } from '../../shared/dates/interval.ts';
import type { LifeEvent } from '../../shared/people/event.ts';
import type { Genealogy } from '../../shared/people/genealogy.ts';
import type { Severity } from '../../shared/results/findings.ts';
import type { NodeRef, Tree } from '../../shared/tree/tree.ts';

/** What a rule looks at. */
export interface RuleContext {
  readonly tree: Tree;
  readonly genealogy: Genealogy;
  /** Every day on which an event can have happened. */
  readonly when: (event: LifeEvent | undefined) => DayInterval | undefined;
}

export interface Problem {
  /** The line to look at. Its record is the first that the finding names. */
  readonly at: NodeRef;
  /** Lines of other records that take part. */
  readonly related?: readonly NodeRef[];
  readonly message: string;
}

export interface Rule {
  readonly code: string;
  readonly severity: Severity;
  readonly summary: string;
  check(context: RuleContext): Iterable<Problem>;
}

export function defineRule(rule: Rule): Rule {
  return rule;
}
