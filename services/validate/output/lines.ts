import type { Findings } from '../../../shared/results/findings.ts';
import { formatCount } from '../../../shared/text/count.ts';

/**
 * `file:line: severity code message` for each finding.
 *
 * @param all Lists every finding of a habit, and not only the first with a count.
 */
export function findingLines(
  { findings, groups }: Findings,
  fileName: string,
  all: boolean,
): string[] {
  const groupsById = new Map(groups.map((group) => [group.id, group]));
  const sizes = new Map<string | undefined, number>();
  for (const { group } of findings) sizes.set(group, (sizes.get(group) ?? 0) + 1);

  const shown = new Set<string>();
  return findings.flatMap(({ line, severity, code, message, group: id }) => {
    const text = `${fileName}:${line}: ${severity} ${code} ${message}`;
    const group = id === undefined ? undefined : groupsById.get(id);
    if (group?.kind === 'cause') return `${text} [likely cause: line ${group.culprit.line}]`;
    if (group === undefined || all || sizes.get(id) === 1) return text;
    if (shown.has(group.id)) return [];
    shown.add(group.id);
    return `${text} [and ${formatCount(sizes.get(id)! - 1)} more like it]`;
  });
}
