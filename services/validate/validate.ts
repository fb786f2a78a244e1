import { dayOfIso } from '../../shared/dates/calendars.ts';
import { dismissedBy } from '../../shared/decisions/dismissals.ts';
import type { NotAnError } from '../../shared/decisions/findings.ts';
import { InputError } from '../../shared/errors.ts';
import type { Genealogy } from '../../shared/people/genealogy.ts';
import type { Findings, RuleSummary } from '../../shared/results/findings.ts';
import { compareSeverities } from '../../shared/results/severity.ts';
import type { Tree } from '../../shared/tree/tree.ts';
import { type ActiveRule, activeRules } from './active-rules.ts';
import { RuleContext } from './context.ts';
import { type Draft, Drafter } from './draft.ts';
import { formGroups } from './groups.ts';
import type { ValidateOptions } from './options.ts';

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
  const isDismissed = dismissedBy(notErrors, context.genealogy);
  const drafts: Draft[] = [];
  const summaries: RuleSummary[] = [];
  let dismissed = 0;

  for (const active of rules) {
    const { code, category, text } = active.rule;
    const before = drafts.length;
    for (const problem of active.rule.check(context, active.limits)) {
      const draft = drafter.draft(active, problem);
      if (isDismissed(draft.finding)) dismissed++;
      else drafts.push(draft);
    }
    const [title, advice] = text[options.language];
    if (drafts.length > before)
      summaries.push({ code, category, title, advice, count: drafts.length - before });
  }

  drafts.sort(
    ({ finding: a }, { finding: b }) =>
      compareSeverities(a.severity, b.severity) || a.line - b.line,
  );
  drafts.forEach(({ finding }, at) => (finding.number = at + 1));
  const groups = formGroups(drafts, context, drafter.describer);
  const findings = drafts.map(({ finding }) => finding);
  return {
    result: { schemaVersion: 1, findings, groups, rules: summaries, dismissed },
    genealogy: context.genealogy,
  };
}

function refuseMalformedLines({ origin }: Tree, rules: readonly ActiveRule[]): void {
  const notice = origin.notices.find(({ code }) => rules.some(({ rule }) => rule.code === code));
  if (notice === undefined) return;
  throw new InputError(
    'malformed-line',
    `Line ${notice.line}: ${notice.message} Mend it, or turn off validate.stopOnMalformedLines or the rule ${notice.code}.`,
  );
}
