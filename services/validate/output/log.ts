import { groupBy } from '../../../shared/group-by.ts';
import type { Localized } from '../../../shared/language/language.ts';
import { SEVERITIES } from '../../../shared/results/severity.ts';
import { formatCount } from '../../../shared/text/count.ts';
import { printable } from '../../../shared/text/printable.ts';
import { activeRules } from '../active-rules.ts';
import { PHRASES } from '../phrases.ts';
import type { Run } from './run.ts';

interface Words {
  readonly file: string;
  readonly checked: string;
  readonly lines: string;
  readonly records: string;
  readonly findings: string;
  readonly options: string;
  readonly lineCounts: (read: string, faulted: string) => string;
  readonly dismissed: (count: string) => string;
}

const WORDS: Localized<Words> = {
  en: {
    file: 'File',
    checked: 'Checked',
    lines: 'Lines',
    records: 'Records',
    findings: 'Findings',
    options: 'Options',
    lineCounts: (read, faulted) => `${read} read, ${faulted} with findings`,
    dismissed: (count) => `${count} marked as not an error`,
  },
  de: {
    file: 'Datei',
    checked: 'Geprüft',
    lines: 'Zeilen',
    records: 'Sätze',
    findings: 'Befunde',
    options: 'Optionen',
    lineCounts: (read, faulted) => `${read} gelesen, ${faulted} mit Befunden`,
    dismissed: (count) => `${count} als „kein Fehler“ markiert`,
  },
  fr: {
    file: 'Fichier',
    checked: 'Vérifié',
    lines: 'Lignes',
    records: 'Fiches',
    findings: 'Anomalies',
    options: 'Options',
    lineCounts: (read, faulted) => `${read} lues, ${faulted} avec des anomalies`,
    dismissed: (count) => `${count} marquées « pas une erreur »`,
  },
  pt: {
    file: 'Ficheiro',
    checked: 'Data',
    lines: 'Linhas',
    records: 'Registos',
    findings: 'Ocorrências',
    options: 'Opções',
    lineCounts: (read, faulted) => `${read} lidas, ${faulted} com ocorrências`,
    dismissed: (count) => `${count} marcadas como «não é erro»`,
  },
};

/** The whole run as text: what was read, every finding by its rule, and the options that applied. */
export function logOf(run: Run): string {
  const {
    result,
    genealogy: { tree },
    options,
    today,
    fileName,
    seconds,
  } = run;
  const say = WORDS[options.language];
  const field = (name: string, text: string): string => `${`${name}:`.padEnd(10)} ${text}`;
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
      field(say.file, fileName),
      field(say.checked, seconds === undefined ? today : `${today}, ${seconds.toFixed(1)} s`),
      field(
        say.lines,
        say.lineCounts(
          formatCount(tree.origin.lineCount),
          formatCount(new Set(findings.map(({ line }) => line)).size),
        ),
      ),
      field(say.records, countsOf(groupBy(tree.records(), (record) => tree.tag(record)))),
      field(say.findings, `${countsOf(bySeverity)}; ${say.dismissed(formatCount(dismissed))}`),
    ],
    groups.map(({ severity, message }) => `${severity}: ${message}`),
    ...rules.map(({ code, title, advice }) => {
      const own = byCode.get(code) ?? [];
      return [
        `== ${code}: ${title} (${formatCount(own.length)})`,
        advice,
        ...own.map(
          ({ number, line, severity, message }) =>
            `#${number} ${PHRASES[options.language].line(line)}, ${severity}: ${message}`,
        ),
      ];
    }),
    [
      `== ${say.options}`,
      ...Object.entries(settings).map(([name, value]) => `${name} ${JSON.stringify(value)}`),
      ...activeRules(options).map(
        ({ rule, severity, limits }) =>
          `${rule.code} ${severity ?? rule.severity}${rule.limits ? ` ${JSON.stringify(limits)}` : ''}`,
      ),
    ],
  ];
  return `${blocks
    .filter(({ length }) => length > 0)
    .map((lines) => lines.map(printable).join('\n'))
    .join('\n\n')}\n`;
}
