import { groupBy } from '../../group-by.ts';
import { bestEvent, type LifeEvent } from '../../people/event.ts';
import type { Person } from '../../people/person.ts';
import { shortPlace } from '../../places/levels.ts';
import { type Moment, momentOf } from '../moment.ts';
import { inScope, type Observation } from '../periods.ts';
import type { Statistic } from '../study.ts';

interface Entry extends Observation {
  readonly register: 'baptisms' | 'burials' | 'marriages';
  readonly place: string;
  readonly religion: string;
  readonly moment: Moment;
}

const baptismOf = (person: Person): LifeEvent | undefined =>
  bestEvent(person.events, 'CHR', 'BAPM');

function religionAt(event: LifeEvent | undefined, person: Person | undefined): string {
  const tree = person?.source.tree;
  const stated = tree?.childValue(event?.node, 'RELI') ?? tree?.childValue(person?.node, 'RELI');
  return stated?.trim() ?? '';
}

function entriesOf(
  register: Entry['register'],
  event: LifeEvent | undefined,
  religion: () => string,
): Entry[] {
  const moment = momentOf(event);
  const place = event?.place;
  if (!moment || moment.approximate || moment.precision === 'year' || !place) return [];
  return [{ register, place: shortPlace(place), religion: religion(), moment, year: moment.year }];
}

export const registerGaps: Statistic = (study) => {
  const { population, options, wording, label } = study;
  const { minDays, minEntries, pooled } = options.registerGaps;

  const entries = [
    ...population.lives.flatMap(({ person }) => {
      const [baptism, burial] = [baptismOf(person), bestEvent(person.events, 'BURI')];
      return [
        ...entriesOf('baptisms', baptism, () => religionAt(baptism, person)),
        ...entriesOf('burials', burial, () => religionAt(burial, person)),
      ];
    }),
    ...population.couples.flatMap(({ family: { marriage, partners } }) =>
      entriesOf('marriages', marriage, () => {
        const local = partners.find((partner) => baptismOf(partner)?.place === marriage?.place);
        return religionAt(local && baptismOf(local), local);
      }),
    ),
  ];

  const books = groupBy(inScope(study, entries), ({ place, religion, register }) =>
    [place, religion, pooled ? '' : register].join('\n'),
  );
  const rows = wording.collation
    .sorted(books, ([key]) => key)
    .filter(([, book]) => book.length >= minEntries)
    .flatMap(([, book]) => {
      book.sort((a, b) => a.moment.dayNumber - b.moment.dayNumber);
      return book.slice(1).flatMap(({ place, religion, register, moment }, position) => {
        const before = book[position]!.moment;
        const days = moment.dayNumber - before.dayNumber - 1;
        const dates = [before, moment].map(({ event }) => wording.date(event.date));
        const name = label(pooled ? 'allRegisters' : register);
        return days < minDays ? [] : [[place, religion, name, ...dates, days]];
      });
    });

  const headings = ['register', 'lastBefore', 'firstAfter', 'daysWithout'] as const;
  return {
    columns: [label('place'), wording.tag('RELI'), ...headings.map((key) => label(key))],
    rows,
  };
};
