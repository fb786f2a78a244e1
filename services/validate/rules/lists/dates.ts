import { addYears } from '../../../../shared/dates/calendars.ts';
import type { GedcomDate } from '../../../../shared/dates/date.ts';
import { intervalOf } from '../../../../shared/dates/interval.ts';
import { parseDate } from '../../../../shared/dates/parse.ts';
import { compileWildcard } from '../../../../shared/filter/wildcard.ts';
import type { LifeEvent } from '../../../../shared/people/event.ts';
import type { LinkedRecord, Person } from '../../../../shared/people/person.ts';
import { choice, date, flag, list, number } from '../../limit.ts';
import { defineRule, type Rule } from '../../rule.ts';
import { dateLines, namesDate } from '../../views/date-lines.ts';

function dateList(rule: Pick<Rule, 'code' | 'text'>, fits: (date: GedcomDate) => boolean): Rule {
  return {
    ...rule,
    severity: 'info',
    optional: true,
    check: (context) =>
      context
        .view(dateLines)
        .where(fits)
        .map(({ node }) => ({ at: node })),
  };
}

const freeTextDate = dateList(
  {
    code: 'free-text-date',
    text: {
      en: [
        'Date given as free text',
        'It takes no part in checks and sorting. Add an estimate if you can.',
      ],
      de: [
        'Datum als freier Text',
        'Es bleibt bei Prüfung und Sortierung außen vor. Ergänzen Sie nach Möglichkeit eine Schätzung.',
      ],
      fr: [
        'Date en texte libre',
        'Elle échappe aux contrôles et au tri. Ajoutez une estimation si possible.',
      ],
      pt: [
        'Data em texto livre',
        'Fica fora das verificações e da ordenação. Acrescente uma estimativa, se puder.',
      ],
    },
  },
  ({ kind }) => kind === 'phrase',
);

const bceDate = dateList(
  {
    code: 'bce-date',
    text: {
      en: ['Date before the common era', 'Not every program reads such dates.'],
      de: ['Datum vor unserer Zeitrechnung', 'Nicht jedes Programm liest solche Daten.'],
      fr: ['Date antérieure à notre ère', 'Tous les logiciels ne lisent pas ces dates.'],
      pt: ['Data anterior à era comum', 'Nem todos os programas leem estas datas.'],
    },
  },
  (date) => namesDate(date, ({ year }) => year < 1),
);

const nonGregorianDate = dateList(
  {
    code: 'non-gregorian-date',
    text: {
      en: ['Date in a calendar other than the Gregorian', 'Not every program converts such dates.'],
      de: [
        'Datum in einem anderen als dem gregorianischen Kalender',
        'Nicht jedes Programm rechnet solche Daten um.',
      ],
      fr: [
        'Date dans un calendrier autre que le grégorien',
        'Tous les logiciels ne convertissent pas ces dates.',
      ],
      pt: [
        'Data num calendário diferente do gregoriano',
        'Nem todos os programas convertem estas datas.',
      ],
    },
  },
  (date) =>
    date.kind === 'invalid'
      ? date.problem === 'unknown-calendar'
      : namesDate(date, ({ calendar }) => calendar !== 'gregorian'),
);

const VITALS = ['BIRT', 'CHR', 'BAPM', 'DEAT', 'BURI'];

const eventsOf = ({ events }: LinkedRecord, tag: string): LifeEvent[] =>
  events.filter((event) => event.tag === tag);

const isDated = ({ date }: LifeEvent): boolean => date !== undefined && date.text.trim() !== '';

const dateInWindow = defineRule({
  code: 'date-in-window',
  severity: 'info',
  optional: true,
  limits: {
    events: list('BIRT', 'The events to look at.', VITALS),
    join: choice(['or', 'and'], 'Whether one of the events must match, or all.'),
    from: date('The start of the window; empty for none.'),
    to: date('The end of the window; empty for none.'),
    undated: choice(
      ['no', 'also', 'only'],
      'Whether an event without a date, or an absent one, matches.',
    ),
  },
  text: {
    en: [
      'Person with a date in the chosen window',
      'Use the list to work through one register or period.',
    ],
    de: [
      'Person mit einem Datum im gewählten Zeitraum',
      'Mit der Liste lässt sich ein Kirchenbuch oder Zeitraum abarbeiten.',
    ],
    fr: [
      'Personne ayant une date dans la période choisie',
      'La liste sert à dépouiller un registre ou une période.',
    ],
    pt: [
      'Pessoa com uma data no período escolhido',
      'Use a lista para percorrer um livro de registos ou um período.',
    ],
  },
  *check({ genealogy }, { events: tags, join, from, to, undated }) {
    const start = intervalOf(parseDate(from))?.earliest ?? -Infinity;
    const end = intervalOf(parseDate(to))?.latest ?? Infinity;
    const inWindow = ({ date }: LifeEvent): boolean =>
      undated !== 'only' &&
      !!date &&
      namesDate(date, ({ earliest, latest }) => latest >= start && earliest <= end);
    const spansWindow = ({ date }: LifeEvent): boolean =>
      undated !== 'only' &&
      !!date &&
      'start' in date &&
      date.start.earliest <= start &&
      date.end.latest >= end;

    for (const person of genealogy.people) {
      const matches = tags.flatMap((tag) => {
        const events = eventsOf(person, tag);
        if (!events.some(isDated)) return undated === 'no' ? [] : (events[0]?.node ?? person.node);
        return events.find((event) => inWindow(event) || spansWindow(event))?.dateNode ?? [];
      });
      if (matches.length === 0 || (join === 'and' && matches.length < tags.length)) continue;
      yield { at: matches[0]!, related: matches.slice(1) };
    }
  },
});

/** For each mode, its events and whether every one of them must lack a date. */
const MISSING = {
  'birth-and-baptism': { tags: ['BIRT', 'CHR'], all: true },
  'birth-or-baptism': { tags: ['BIRT', 'CHR'], all: false },
  'death-and-burial': { tags: ['DEAT', 'BURI'], all: true },
  'death-or-burial': { tags: ['DEAT', 'BURI'], all: false },
  'all-four': { tags: ['BIRT', 'CHR', 'DEAT', 'BURI'], all: true },
  marriage: { tags: ['MARR'], all: true },
  divorce: { tags: ['DIV'], all: true },
};

type Mode = keyof typeof MISSING;

const missingDate = defineRule({
  code: 'missing-date',
  severity: 'info',
  optional: true,
  limits: {
    modes: list(
      'birth-and-baptism',
      'Which dates must be missing; all-four replaces the modes for people.',
      Object.keys(MISSING),
    ),
    includeAbsent: flag(false, 'Also list records that do not have the event at all.'),
    deathAboveYears: number(
      0,
      'For deaths and burials, only people born more than this many years ago.',
    ),
    surnames: list('', 'Only these surnames, with * and ? as wildcards; empty for all.'),
  },
  text: {
    en: ['Date missing', 'Look for it in the registers, or enter an estimate with EST.'],
    de: [
      'Datum fehlt',
      'Suchen Sie es in den Registern oder tragen Sie eine Schätzung mit EST ein.',
    ],
    fr: ['Date manquante', 'Cherchez-la dans les registres, ou saisissez une estimation avec EST.'],
    pt: ['Data em falta', 'Procure-a nos registos ou indique uma estimativa com EST.'],
  },
  *check({ genealogy, today }, { modes, includeAbsent, deathAboveYears, surnames }) {
    const patterns = surnames.map((surname) => compileWildcard(surname));
    const isWanted = ({ names }: Person): boolean =>
      patterns.length === 0 || names.some(({ surname }) => patterns.some((fits) => fits(surname)));
    const isOldEnough = ({ birthOrBaptism }: Person): boolean =>
      deathAboveYears === 0 ||
      (intervalOf(birthOrBaptism?.date)?.latest ?? Infinity) < addYears(today, -deathAboveYears);

    const recordsFor = (mode: Mode): readonly LinkedRecord[] => {
      if (mode === 'marriage' || mode === 'divorce') {
        return genealogy.families.filter(
          ({ partners }) => patterns.length === 0 || partners.some(isWanted),
        );
      }
      if (mode !== 'all-four' && modes.includes('all-four')) return [];
      return genealogy.people.filter(
        (person) => isWanted(person) && (!mode.startsWith('death') || isOldEnough(person)),
      );
    };

    for (const mode of new Set(modes as readonly Mode[])) {
      const { tags, all } = MISSING[mode];
      for (const record of recordsFor(mode)) {
        const undated = tags.filter((tag) => !eventsOf(record, tag).some(isDated));
        if (undated.length < (all ? tags.length : 1)) continue;
        const [present] = undated.flatMap((tag) => eventsOf(record, tag));
        if (present || includeAbsent)
          yield { at: present?.node ?? record.node, note: undated.join(', ') };
      }
    }
  },
});

export const DATE_LIST_RULES = [freeTextDate, bceDate, nonGregorianDate, dateInWindow, missingDate];
