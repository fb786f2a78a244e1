import { dateOn } from '../../../shared/dates/calendars.ts';
import type { GedcomDate } from '../../../shared/dates/date.ts';
import { westernYear } from '../../../shared/language/date-display.ts';
import type { Family, Person } from '../../../shared/people/person.ts';
import { foldedWords } from '../../../shared/text/fold.ts';
import type { Document } from '../document/document.ts';
import type { ReportContext } from '../report.ts';
import { DATE_PROBLEM_LABELS, RESEARCH_LABELS } from './labels.ts';
import { peopleList, type PersonRow } from './people-list.ts';
import type { DateProblemOptions } from './reports.ts';

const TAGS = {
  birth: ['BIRT'],
  death: ['DEAT'],
  marriage: ['MARR'],
  separation: ['DIV', 'DIVF', 'ANUL', '_SEPR'],
} as const;

type Problem = Exclude<keyof typeof DATE_PROBLEM_LABELS.texts, 'title' | 'note'>;

export function dateProblemDocument(
  { genealogy, wording, today }: ReportContext,
  options: DateProblemOptions,
): Document {
  const { tree, dates } = genealogy;
  const label = wording.labels(DATE_PROBLEM_LABELS);
  const column = wording.labels(RESEARCH_LABELS);
  const tags = new Set<string>(options.events.flatMap((kind) => TAGS[kind]));
  const wordsOf = (text: string): string => foldedWords(text).join(' ') || text.trim();
  const deadTexts = new Set(options.deadTexts.map(wordsOf));
  const thisYear = dateOn('gregorian', today).year;

  const rows: PersonRow[] = [];
  const check = (record: Person | Family, people: readonly (Person | undefined)[]): void => {
    for (const event of tree.children(record.node)) {
      const tag = tree.tag(event);
      if (!tags.has(tag)) continue;
      for (const node of tree.children(event, 'DATE')) {
        const date = dates.at(node);
        const problem = problemOf(date, thisYear, options);
        if (!problem || (tag === 'DEAT' && deadTexts.has(wordsOf(date.text)))) continue;
        const cells = [wording.tag(tag), date.text, label(problem), record.id];
        for (const person of people) rows.push({ person, cells });
      }
    }
  };
  for (const person of genealogy.people) check(person, [person]);
  for (const family of genealogy.families) {
    const both = options.bothSpouses && family.partners.length > 0;
    check(family, both ? family.partners : [family.husband ?? family.wife]);
  }

  const columns = (['event', 'written', 'problem', 'record'] as const).map((key) => column(key));
  return peopleList(
    { name: 'dates', title: label('title'), note: label('note'), columns, rows },
    wording,
  );
}

function problemOf(
  date: GedcomDate,
  thisYear: number,
  { otherCalendars, nonStandard }: DateProblemOptions,
): Problem | undefined {
  if (date.kind === 'invalid') return date.problem === 'empty' ? undefined : date.problem;
  if (date.kind === 'phrase') return 'unreadable';

  const parts = 'at' in date ? [date.at] : [date.start, date.end];
  if (parts.some((part) => westernYear(part) > thisYear)) return 'future';
  if (date.deviations.includes('ambiguous-day-month')) return 'ambiguous';
  if (otherCalendars && parts.some(({ calendar }) => calendar !== 'gregorian')) return 'calendar';
  return nonStandard && date.deviations.length > 0 ? 'nonStandard' : undefined;
}
