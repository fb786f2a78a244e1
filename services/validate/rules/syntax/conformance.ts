import { tagPath } from '../../../../shared/grammar/classify.ts';
import type { RuleContext } from '../../context.ts';
import type { NodeProblem, Rule } from '../../rule.ts';
import { type FaultKind, grammarFaults } from '../../views/grammar-faults.ts';

/** Programs repeat their faults, so all of one kind at the same tag path are a habit. */
export function faultsOf(context: RuleContext, kind: FaultKind): NodeProblem[] {
  return (context.view(grammarFaults).get(kind) ?? []).map(({ node, expected }) => ({
    at: node,
    habit: tagPath(context.tree, node) + (kind === 'missing-tag' ? `.${expected ?? ''}` : ''),
    note: expected === undefined ? undefined : (say) => say.expected(expected),
  }));
}

/** The rule that reports the grammar faults of the same name. */
export function conformanceRule(rule: Omit<Rule, 'check'> & { code: FaultKind }): Rule {
  return { ...rule, check: (context) => faultsOf(context, rule.code) };
}
