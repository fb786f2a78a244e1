import type { DateProblem } from '../../../shared/dates/date.ts';
import { defineRule } from '../rule.ts';

const EXPLANATIONS: Readonly<Record<Exclude<DateProblem, 'empty'>, string>> = {
  impossible: 'is a day that never was',
  'no-year': 'has no year',
  'two-digit-year': 'has a year without its century',
  'unknown-calendar': 'is in a calendar that is not known',
  unreadable: 'cannot be read as a date',
};

export const invalidDate = defineRule({
  code: 'invalid-date',
  severity: 'warning',
  summary: 'A date cannot be used; its text is kept.',
  *check({ tree, genealogy }) {
    for (const node of tree.nodesTagged('DATE')) {
      const date = genealogy.dates.at(node);
      if (date.kind !== 'invalid' || date.problem === 'empty') continue;
      yield { at: node, message: `"${date.text.trim()}" ${EXPLANATIONS[date.problem]}.` };
    }
  },
});
