import type { Finding } from '../../shared/results/findings.ts';
import { fold } from '../../shared/text/fold.ts';

/** Each part is left out for "any". */
export interface FindingFilter {
  readonly severity?: string;
  /** A rule's code or a group's id. */
  readonly kind?: string;
  readonly query?: string;
}

/** As a `severity`, it lists what was marked "not an error", which is otherwise hidden. */
export const DISMISSED = 'dismissed';

export function filterFindings(
  findings: readonly Finding[],
  { severity, kind, query = '' }: FindingFilter,
  dismissed: ReadonlyMap<string, unknown>,
): Finding[] {
  const words = fold(query).split(/\s+/).filter(Boolean);
  const hasWords = ({ message, code, records, names, values }: Finding): boolean => {
    const said = fold([message, code, ...records, ...names, ...values].join(' '));
    return words.every((word) => said.includes(word));
  };
  return findings.filter(
    (finding) =>
      dismissed.has(finding.fingerprint) === (severity === DISMISSED) &&
      (severity === undefined || severity === DISMISSED || severity === finding.severity) &&
      (kind === undefined || kind === finding.code || kind === finding.group) &&
      (words.length === 0 || hasWords(finding)),
  );
}
