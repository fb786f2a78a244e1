import { groupBy } from '../../shared/group-by.ts';
import type { Finding, Findings, Severity } from '../../shared/results/findings.ts';
import { compareSeverities } from '../../shared/results/severity.ts';
import { particulars } from '../findings/particulars.ts';

export interface Priority {
  /** A rule's code or a group's id. */
  readonly kind: string;
  readonly severity: Severity;
  readonly title: string;
  readonly example: string;
  readonly count: number;
}

/** Findings by their likely cause, or else by their rule: the gravest first, then the most frequent. */
export function priorities({ groups, rules }: Findings, open: readonly Finding[]): Priority[] {
  const causes = new Map(
    groups.flatMap(({ kind, id, message }) => (kind === 'cause' ? [[id, message]] : [])),
  );
  const titles = new Map(rules.map(({ code, title }) => [code, title]));
  const byKind = groupBy(open, ({ group = '', code }) => (causes.has(group) ? group : code));
  return [...byKind]
    .map(([kind, own]): Priority => {
      const { severity, code, message } = own[0]!;
      return {
        kind,
        severity,
        title: titles.get(code) ?? code,
        example: causes.get(kind) ?? particulars(message, titles.get(code)),
        count: own.length,
      };
    })
    .sort((a, b) => compareSeverities(a.severity, b.severity) || b.count - a.count);
}
