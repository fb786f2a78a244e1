import { dayOfIso } from '../../shared/dates/calendars.ts';
import { dismissedBy } from '../../shared/decisions/dismissals.ts';
import type { NotAnError } from '../../shared/decisions/findings.ts';
import { InputError } from '../../shared/errors.ts';
import { groupBy } from '../../shared/group-by.ts';
import type { Genealogy } from '../../shared/people/genealogy.ts';
import type { Findings, RuleSummary } from '../../shared/results/findings.ts';
import { compareSeverities } from '../../shared/results/severity.ts';
import type { Tree } from '../../shared/tree/tree.ts';
import { type ActiveRule, activeRules } from './active-rules.ts';
import { RuleContext } from './context.ts';
import { type Draft, Drafter } from './draft.ts';
import { formGroups } from './groups.ts';
import type { ValidateOptions } from './options.ts';
import { findProblems, takeSurplus } from './problems.ts';

export interface ValidationRequest {
  readonly options: ValidateOptions;
  /** `YYYY-MM-DD`. */
  readonly today: string;
  readonly notErrors?: readonly NotAnError[];
}

export interface Validation {
  readonly result: Findings;
  readonly genealogy: Genealogy;
}

/** Everything that is wrong with a tree, gravest first and then in file order. */
export function validateTree(
  tree: Tree,
  { options, today, notErrors = [] }: ValidationRequest,
): Validation {
  const rules = activeRules(options);
  if (options.validate.stopOnMalformedLines) refuseMalformedLines(tree, rules);

  const context = new RuleContext(tree, options, dayOfIso(today));
  const drafter = new Drafter(context);
  const { drafts, omitted, dismissed } = draftFindings(rules, context, drafter, notErrors);

  drafts.forEach(({ finding }, at) => (finding.number = at + 1));
  const groups = formGroups(drafts, context, drafter.describer);
  const findings = drafts.map(({ finding }) => finding);
  return {
    result: {
      schemaVersion: 1,
      findings,
      groups,
      rules: summariesOf(rules, [...drafts, ...omitted], options),
      dismissed,
      ...(omitted.length > 0 && { omitted: omitted.length }),
    },
    genealogy: context.genealogy,
  };
}

/** Wording a problem takes ten times the memory of finding it, hence the limit. */
function draftFindings(
  rules: readonly ActiveRule[],
  context: RuleContext,
  drafter: Drafter,
  notErrors: readonly NotAnError[],
): { drafts: Draft[]; omitted: Pick<Draft, 'rule'>[]; dismissed: number } {
  const { maxFindings } = context.options.validate;
  const problems = findProblems(rules, context);
  // Only a worded finding can be recognised as dismissed, and it must not use up a place.
  const unworded = takeSurplus(problems, maxFindings + notErrors.length);
  // In file order, what is read for one finding is still at hand for the next.
  problems.sort((a, b) => a.line - b.line);

  const isDismissed = dismissedBy(notErrors, context.genealogy);
  const drafts = problems
    .map((problem) => drafter.draft(problem))
    .filter(({ finding }) => !isDismissed(finding));
  const dismissed = problems.length - drafts.length;
  const omitted = [...unworded, ...takeSurplus(drafts, maxFindings)];
  drafts.sort((a, b) => compareSeverities(a.severity, b.severity) || a.line - b.line);
  return { drafts, omitted, dismissed };
}

function summariesOf(
  rules: readonly ActiveRule[],
  found: readonly Pick<Draft, 'rule'>[],
  { language }: ValidateOptions,
): RuleSummary[] {
  const byRule = groupBy(found, ({ rule }) => rule);
  return rules.flatMap(({ rule }) => {
    const [title, advice] = rule.text[language];
    const count = byRule.get(rule)?.length;
    return count === undefined
      ? []
      : { code: rule.code, category: rule.category, title, advice, count };
  });
}

function refuseMalformedLines({ origin }: Tree, rules: readonly ActiveRule[]): void {
  const notice = origin.notices.find(({ code }) => rules.some(({ rule }) => rule.code === code));
  if (notice === undefined) return;
  throw new InputError(
    'malformed-line',
    `Line ${notice.line}: ${notice.message} Mend it, or turn off validate.stopOnMalformedLines or the rule ${notice.code}.`,
  );
}
