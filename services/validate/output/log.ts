import { groupBy } from '../../../shared/group-by.ts';
import { SEVERITIES } from '../../../shared/results/severity.ts';
import { formatCount } from '../../../shared/text/count.ts';
import { activeRules } from '../active-rules.ts';
import type { Run } from './run.ts';

/** The whole run as text: what was read, every finding by its rule, and the options that applied. */
export function logOf({ result, genealogy: { tree }, options, today, fileName }: Run): string {
  const { findings, groups, rules, dismissed } = result;
  const countsOf = (lists: Iterable<[string, unknown[]]>): string =>
    Array.from(lists, ([name, { length }]) => `${name} ${formatCount(length)}`).join(', ');
  const bySeverity = SEVERITIES.map((name): [string, unknown[]] => [
    name,
    findings.filter(({ severity }) => severity === name),
  ]);
  const byCode = groupBy(findings, ({ code }) => code);
  const { fallbacks, exemptDates, normalise } = options.validate;
  const settings = {
    approximateYears: options.interpret.approximateYears,
    fallbacks,
    exemptDates,
    normalise,
  };

  const blocks = [
    [
      `File:      ${fileName}`,
      `Checked:   ${today}`,
      `Lines:     ${formatCount(tree.origin.lineCount)} read, ${formatCount(new Set(findings.map(({ line }) => line)).size)} with findings`,
      `Records:   ${countsOf(groupBy(tree.records(), (record) => tree.tag(record)))}`,
      `Findings:  ${countsOf(bySeverity)}; ${formatCount(dismissed)} marked as not an error`,
    ],
    groups.map(({ severity, message }) => `${severity}: ${message}`),
    ...rules.map(({ code, title, advice }) => {
      const own = byCode.get(code) ?? [];
      return [
        `== ${code}: ${title} (${formatCount(own.length)})`,
        advice,
        ...own.map(
          ({ number, line, severity, message }) =>
            `#${number} line ${line}, ${severity}: ${message}`,
        ),
      ];
    }),
    [
      '== Options',
      ...Object.entries(settings).map(([name, value]) => `${name} ${JSON.stringify(value)}`),
      ...activeRules(options).map(
        ({ rule, severity, limits }) =>
          `${rule.code} ${severity ?? rule.severity}${rule.limits ? ` ${JSON.stringify(limits)}` : ''}`,
      ),
    ],
  ];
  const printable = (line: string): string => line.replace(/\p{Cc}/gu, ' ');
  return `${blocks
    .filter(({ length }) => length > 0)
    .map((lines) => lines.map(printable).join('\n'))
    .join('\n\n')}\n`;
}
