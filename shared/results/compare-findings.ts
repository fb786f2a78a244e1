import { groupBy } from '../group-by.ts';
import type { Finding, RuleSummary } from './findings.ts';

type Compared = Pick<Finding, 'code' | 'fingerprint'>;

export interface FindingChanges<Earlier, Later> {
  readonly new: Later[];
  /** As the earlier run gave them, with its lines and ids. */
  readonly fixed: Earlier[];
  readonly unchanged: Later[];
}

/**
 * What became of the findings between two runs, also where ids and lines have changed.
 *
 * @param rules Those of the later run. Of a rule with omitted findings, none counts as fixed.
 */
export function compareFindings<Earlier extends Compared, Later extends Compared>(
  earlier: readonly Earlier[],
  later: readonly Later[],
  rules: readonly Pick<RuleSummary, 'code' | 'count'>[] = [],
): FindingChanges<Earlier, Later> {
  const before = new Set(earlier.map(({ fingerprint }) => fingerprint));
  const after = new Set(later.map(({ fingerprint }) => fingerprint));
  const listed = groupBy(later, ({ code }) => code);
  const cutShort = new Set(
    rules.flatMap(({ code, count }) => (count > (listed.get(code)?.length ?? 0) ? code : [])),
  );
  return {
    new: later.filter(({ fingerprint }) => !before.has(fingerprint)),
    fixed: earlier.filter(
      ({ code, fingerprint }) => !after.has(fingerprint) && !cutShort.has(code),
    ),
    unchanged: later.filter(({ fingerprint }) => before.has(fingerprint)),
  };
}
