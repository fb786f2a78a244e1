import { addYears } from '../../../shared/dates/calendars.ts';
import type { GedcomDate } from '../../../shared/dates/date.ts';
import { type DayInterval, intervalOf } from '../../../shared/dates/interval.ts';
import { parseDate } from '../../../shared/dates/parse.ts';
import type { LifeEvent } from '../../../shared/people/event.ts';
import type { Person } from '../../../shared/people/person.ts';
import { createNormaliser } from '../../../shared/text/normalise.ts';
import { phoneticKey } from '../../../shared/text/phonetics.ts';
import { remembered } from '../../../shared/text/remembered.ts';
import { latinWords } from '../../../shared/text/transliterate.ts';
import { aliasReplacer } from '../aliases.ts';
import type { Criteria, DedupeOptions } from '../options.ts';

/** What the enabled criteria compare of one person. Texts are phonetic codes. */
export interface Traits {
  readonly surname: readonly string[];
  /** The words of each name. */
  readonly given: readonly (readonly string[])[];
  readonly birthDate: readonly DayInterval[];
  readonly deathDate: readonly DayInterval[];
  readonly birthPlace: readonly string[];
  readonly deathPlace: readonly string[];
}

const BIRTH_TAGS = [['BIRT'], ['CHR', 'BAPM']];
const DEATH_TAGS = [['DEAT'], ['BURI']];

export function traitReader({ dedupe, interpret }: DedupeOptions): (person: Person) => Traits {
  const { criteria } = dedupe;
  const normalise = createNormaliser(dedupe.normalise);
  const mainGiven = aliasReplacer(dedupe.givenNameAliases);
  const mainSurname = aliasReplacer(dedupe.surnameAliases);
  const stopWords = new Set(criteria.stopWords.flatMap(latinWords));
  const code = remembered((word) => phoneticKey(word, criteria.phonetics));

  const codesOfParts = (parts: string[], main = (words: string[]) => words): string[] =>
    parts
      .map((part) => main(main(latinWords(part)).filter((word) => !stopWords.has(word))))
      .filter((words) => words.length > 0)
      .map((words) => words.map(code).join(' '));
  const surnameCodes = remembered((text) => {
    const separators = criteria.surnameParts === 'any' ? criteria.surnameSeparators : [];
    return codesOfParts(split(normalise.surname(text), separators), mainSurname);
  });
  const placeCodes = remembered((text) => {
    const separators = criteria.placeParts === 'any' ? criteria.placeSeparators : [];
    return codesOfParts(split(normalise.place(text), separators));
  });
  const givenCodes = remembered((text) => mainGiven(latinWords(normalise.given(text))).map(code));

  const has = (criterion: Criteria['compare'][number]): boolean =>
    criteria.compare.includes(criterion);
  const dates = ({ date }: LifeEvent): DayInterval[] =>
    has('date') ? usableDays(date, criteria, interpret.approximateYears) : [];
  const places = ({ place }: LifeEvent): string[] =>
    has('place') && place ? placeCodes(place) : [];

  return ({ names, events }) => ({
    surname: has('surname')
      ? names.flatMap((name) => surnameCodes(`${name.surnamePrefix} ${name.surname}`))
      : [],
    given: has('given-name')
      ? names.map(({ given }) => givenCodes(given)).filter(({ length }) => length > 0)
      : [],
    birthDate: criteria.events === 'death' ? [] : firstStated(events, BIRTH_TAGS, dates),
    deathDate: criteria.events === 'birth' ? [] : firstStated(events, DEATH_TAGS, dates),
    birthPlace: firstStated(events, BIRTH_TAGS, places),
    deathPlace: firstStated(events, DEATH_TAGS, places),
  });
}

/** Whether plain dates show that a person died at this age or younger. */
export function diedAsChild({ birthOrBaptism, deathOrBurial }: Person, age: number): boolean {
  const [born, died] = [birthOrBaptism?.date, deathOrBurial?.date];
  if (born?.kind !== 'plain' || died?.kind !== 'plain') return false;
  return died.at.latest < addYears(born.at.earliest, age + 1);
}

/** The values of every event with the first tags, or failing that with the next. */
function firstStated<Value>(
  events: readonly LifeEvent[],
  choices: readonly string[][],
  valuesOf: (event: LifeEvent) => Value[],
): Value[] {
  for (const tags of choices) {
    const values = events.filter(({ tag }) => tags.includes(tag)).flatMap(valuesOf);
    if (values.length > 0) return values;
  }
  return [];
}

function split(text: string, separators: readonly string[]): string[] {
  return separators.reduce(
    (parts, separator) =>
      parts.flatMap((part) => part.split(separator === 'oo' ? / oo / : separator)),
    [text],
  );
}

function usableDays(
  written: GedcomDate | undefined,
  criteria: Criteria,
  margin: number,
): DayInterval[] {
  const date =
    criteria.dropDateRemarks && written?.text.includes('(')
      ? parseDate(written.text.replace(/\([^()]*\)/g, ' ').trim())
      : written;
  const days = intervalOf(date, margin);
  if (!date || !days || (date.kind !== 'plain' && !criteria.qualifiedDates)) return [];

  const stated = 'at' in date ? [date.at] : 'start' in date ? [date.start, date.end] : [];
  if (stated.some((at) => at[criteria.precision] === undefined)) return [];
  return [
    {
      earliest: Number.isFinite(days.earliest)
        ? days.earliest
        : addYears(stated[0]!.earliest, -margin),
      latest: Number.isFinite(days.latest) ? days.latest : addYears(stated[0]!.latest, margin),
    },
  ];
}
