import { compareSeverities, type Severity } from '../../shared/results/severity.ts';
import type { ActiveRule } from './active-rules.ts';
import type { RuleContext } from './context.ts';
import type { Problem } from './rule.ts';
import type { ListedRule } from './rules/index.ts';

export interface FoundProblem {
  readonly rule: ListedRule;
  readonly problem: Problem;
  readonly severity: Severity;
  readonly line: number;
  /** How many problems its rule found before it. */
  readonly rank: number;
}

export function findProblems(rules: readonly ActiveRule[], context: RuleContext): FoundProblem[] {
  const found: FoundProblem[] = [];
  for (const { rule, severity: chosen, limits } of rules) {
    let rank = 0;
    for (const problem of rule.check(context, limits)) {
      const { atMost = rule.severity } = problem;
      const severity =
        chosen ?? (compareSeverities(atMost, rule.severity) > 0 ? atMost : rule.severity);
      const line = 'at' in problem ? context.tree.line(problem.at) : problem.line;
      found.push({ rule, problem, severity, line, rank: rank++ });
    }
  }
  return found;
}

/** Takes all but `most` out of the list and gives them. The gravest and the first of every rule stay. */
export function takeSurplus<Found extends Pick<FoundProblem, 'severity' | 'rank'>>(
  found: Found[],
  most: number,
): Found[] {
  if (found.length <= most) return [];
  return found
    .sort((a, b) => compareSeverities(a.severity, b.severity) || a.rank - b.rank)
    .splice(most);
}
