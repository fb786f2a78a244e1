import type { Severity } from '../../shared/results/severity.ts';
import type { LimitValues } from './limit.ts';
import type { ValidateOptions } from './options.ts';
import { type ListedRule, RULES } from './rules/index.ts';

export interface ActiveRule {
  readonly rule: ListedRule;
  /** The user's choice, which holds for every finding of the rule. */
  readonly severity: Severity | undefined;
  readonly limits: LimitValues;
}

/** The rules that run, with their limits. */
export function activeRules({ validate }: ValidateOptions): ActiveRule[] {
  return RULES.flatMap((rule) => {
    const setting = validate.rules[rule.code];
    const isOn =
      setting === undefined
        ? (validate.categories[rule.category] ?? !rule.optional)
        : setting !== 'off';
    if (!isOn) return [];

    const defaults = Object.entries(rule.limits ?? {}).map(
      ([name, limit]) => [name, limit.default] as const,
    );
    return {
      rule,
      severity: setting === 'on' || setting === 'off' ? undefined : setting,
      limits: validate.limits[rule.code] ?? Object.fromEntries(defaults),
    };
  });
}
