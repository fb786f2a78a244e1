import type { Language } from '../../shared/language/language.ts';
import type { Limit } from './limit.ts';
import { CATEGORIES, type Category, type ListedRule, RULES } from './rules/index.ts';

const HEADINGS: Readonly<Record<Category, string>> = {
  syntax: 'Syntax: the lines, tags and values of the file',
  plausibility: 'Plausibility: dates and kinship',
  structure: 'Structure: links and records',
  names: 'Names',
  resources: 'Resources: places and media',
  lists: 'Lists: no faults, on request',
};

/** A rule as `gedflow rules --json` prints it. */
export function ruleEntry(
  { code, category, severity, optional, limits, repair, text }: ListedRule,
  language: Language,
): object {
  const [title, advice] = text[language];
  return {
    code,
    category,
    severity,
    onByDefault: !optional,
    title,
    advice,
    repair,
    limits: limits ?? {},
  };
}

export function defaultSetting({ severity, optional }: ListedRule): string {
  return optional ? `${severity}, off` : severity;
}

export function limitText(limit: Limit): string {
  const choices =
    'choices' in limit && limit.choices ? ` Choices: ${limit.choices.join(', ')}.` : '';
  return limit.description + choices;
}

/** The text of docs/rules.md. */
export function ruleReference(): string {
  const intro = `# Rules

Made by \`gedflow rules --markdown\`. [Validation](validation.md) says how to switch a rule and set its limits.
A rule marked "off" runs only on request. A finding can be less grave than its rule where an innocent
explanation is conceivable.`;

  const sections = CATEGORIES.map((category) => {
    const entries = RULES.filter((rule) => rule.category === category).map(entryText);
    return [`## ${HEADINGS[category]}`, ...entries].join('\n\n');
  });
  return `${[intro, ...sections].join('\n\n')}\n`;
}

function entryText(rule: ListedRule): string {
  const escaped = (text: string): string => text.replace(/[_*]/g, '\\$&');
  const [title, advice] = rule.text.en;
  const repair = rule.repair ? ` Repair: \`${rule.repair}\`.` : '';
  const limits = Object.entries(rule.limits ?? {}).map(
    ([name, limit]) =>
      `- \`${name}\`: ${escaped(limitText(limit))} Default: \`${JSON.stringify(limit.default)}\`.`,
  );
  const paragraphs = [
    `### ${rule.code}`,
    `**${escaped(title)}** (${defaultSetting(rule)}). ${escaped(advice)}${repair}`,
    limits.join('\n'),
  ];
  return paragraphs.filter(Boolean).join('\n\n');
}
