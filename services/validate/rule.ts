import type { Localized } from '../../shared/language/language.ts';
import type { Severity } from '../../shared/results/severity.ts';
import type { NodeRef } from '../../shared/tree/tree.ts';
import type { RuleContext } from './context.ts';
import type { Limits, LimitValues } from './limit.ts';
import type { Phrases } from './phrases.ts';
import type { RepairKind } from './repair/kinds.ts';

interface Remarks {
  /** What the lines do not show, such as an age and its limit. It ends the message, in brackets. */
  readonly note?: string | ((say: Phrases) => string);
  /**
   * Many problems of one rule with the same habit become one group, which this text names. Mere
   * notes are grouped even without one.
   */
  readonly habit?: string;
  /** Lowers the rule's severity where an innocent explanation is conceivable. */
  readonly atMost?: Severity;
}

/** The message is made from the lines: whose they are and what they say. */
export interface NodeProblem extends Remarks {
  /** The line to look at. Its record is the first that the finding names. */
  readonly at: NodeRef;
  /** Other lines or records that take part. */
  readonly related?: readonly NodeRef[];
  /** For a problem with a value wherever it occurs: that value, which then makes the fingerprint. */
  readonly about?: string;
}

/** A problem with a line that did not reach the tree as it was written. */
export interface LineProblem extends Remarks {
  readonly line: number;
  /** In English. Other languages get the rule's title. */
  readonly message: string;
}

export type Problem = NodeProblem | LineProblem;

/** A title without a full stop, which starts each message, and what to do about it. */
export type Explanation = Localized<readonly [title: string, advice: string]>;

export interface Rule<Own extends Limits = Limits> {
  readonly code: string;
  readonly severity: Severity;
  /** A matter of taste, or a list: it runs only when the options ask for it. */
  readonly optional?: true;
  readonly limits?: Own;
  /** The repair that mends what it finds, where that is safe. */
  readonly repair?: RepairKind;
  readonly text: Explanation;
  check(context: RuleContext, limits: LimitValues<Own>): Iterable<Problem>;
}

export function defineRule<Own extends Limits>(rule: Rule<Own>): Rule {
  return rule;
}
