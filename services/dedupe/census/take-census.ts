import { marriedNameOf } from '../../../shared/dialects/names.ts';
import { LDS_RITE_TAGS, type LifeEvent, readEvents } from '../../../shared/people/event.ts';
import { uidsOf } from '../../../shared/people/identity.ts';
import { readNames } from '../../../shared/people/name.ts';
import type { Person } from '../../../shared/people/person.ts';
import { createNormaliser } from '../../../shared/text/normalise.ts';
import { remembered } from '../../../shared/text/remembered.ts';
import { aliasReplacer } from '../aliases.ts';
import { Clusters } from '../clusters.ts';
import { hashText } from '../hash.ts';
import type { DedupeOptions } from '../options.ts';
import {
  type Enrolment,
  type Household,
  NOBODY,
  type PersonNumber,
  type Roster,
} from '../roster.ts';
import { type DateSpan, FAR, spanOf } from './date-span.ts';
import { boundLives, estimateEras } from './lifetimes.ts';
import { ordinalIn, splitGiven, tellingWords } from './name-parts.ts';
import {
  type Census,
  FEMALE,
  MALE,
  NONE,
  type Profile,
  type TextField,
  UNKNOWN_SEX,
} from './profile.ts';
import { NO_PHRASE, type Phrase, VocabularyBuilder } from './vocabulary.ts';

/** Values of one field beyond these add little, and each multiplies the comparisons. */
const MAX_VALUES = 6;

const SEXES = { male: MALE, female: FEMALE, unknown: UNKNOWN_SEX } as const;

export function takeCensus(
  { roster, people, families }: Enrolment,
  options: DedupeOptions,
): Census {
  const reader = new ProfileReader(options.dedupe);
  const profiles = people.map((person) => reader.read(person));
  const marriages = families.map(({ events }) =>
    events
      .flatMap(({ tag, date }) => (tag === 'MARR' && spanOf(date, 0)) || [])
      .slice(0, MAX_VALUES),
  );
  for (const [number, household] of roster.households.entries()) link(profiles, household, number);

  const { words, phrases } = reader.vocabulary;
  const marginYears = options.interpret.approximateYears;
  const census = {
    roster,
    vocabulary: { words, phrases },
    profiles,
    islands: islandsOf(roster),
    marriages,
    marginYears,
  };
  estimateEras(census);
  boundLives(census);
  return census;
}

function link(profiles: Profile[], { husband, wife, children }: Household, number: number): void {
  const join = (person: PersonNumber, role: 'childIn' | 'partnerIn'): void => {
    const profile = profiles[person]!;
    profile[role] = appended(profile[role], number);
  };
  for (const child of children) join(child, 'childIn');
  if (husband !== NOBODY) join(husband, 'partnerIn');
  if (wife !== NOBODY) join(wife, 'partnerIn');
  if (husband !== NOBODY && wife !== NOBODY) {
    addPhrase(profiles[wife]!, 'marriedNames', profiles[husband]!.surname[0] ?? NO_PHRASE);
  }
}

function islandsOf(roster: Roster): Int32Array {
  const islands = new Clusters(roster.ids.length);
  for (const { husband, wife, children } of roster.households) {
    const members = [husband, wife, ...children].filter((member) => member !== NOBODY);
    for (const b of members) islands.join({ a: members[0]!, b });
  }
  return islands.groups;
}

interface GivenName {
  readonly names: Phrase;
  readonly house: Phrase;
  readonly ordinal: number;
}

class ProfileReader {
  readonly vocabulary = new VocabularyBuilder();
  private readonly given: (text: string) => GivenName;
  private readonly surname: (text: string) => Phrase;
  private readonly place: (text: string) => Phrase;
  private readonly attribute = remembered((text) => this.vocabulary.phraseOf(tellingWords(text)));
  private readonly eventNumber = remembered(hashText);

  constructor(options: DedupeOptions['dedupe']) {
    const { vocabulary } = this;
    const normalise = createNormaliser(options.normalise);
    const mainGiven = aliasReplacer(options.givenNameAliases);
    const mainSurname = aliasReplacer(options.surnameAliases);

    this.given = remembered((text) => {
      const { names, house, ordinal } = splitGiven(normalise.given(text));
      return {
        names: vocabulary.phraseOf(mainGiven(names)),
        house: vocabulary.phraseOf(house),
        ordinal,
      };
    });
    this.surname = remembered((text) =>
      vocabulary.phraseOf(mainSurname(tellingWords(normalise.surname(text)))),
    );
    this.place = remembered((text) => vocabulary.phraseOf(tellingWords(normalise.place(text))));
  }

  /** Bypasses the person's own caches, which would keep every name and event in memory. */
  read(person: Person): Profile {
    const { tree, dates } = person.source;
    const profile: Profile = {
      sex: SEXES[person.sex],
      ordinal: 0,
      era: 0,
      eraSpread: 0,
      aliveOn: -FAR,
      deadBy: FAR,
      given: NONE,
      surname: NONE,
      birthplace: NONE,
      deathplace: NONE,
      residence: NONE,
      title: NONE,
      occupation: NONE,
      marriedNames: NONE,
      uids: uidsOf(tree, person).slice(0, MAX_VALUES).map(hashText),
      childIn: NONE,
      partnerIn: NONE,
      births: NONE,
      deaths: NONE,
      otherDates: NONE,
    };
    this.readNames(person, profile);
    for (const event of readEvents(tree, dates, person.node))
      this.readEvent(person, event, profile);
    return profile;
  }

  private readNames(person: Person, profile: Profile): void {
    const names = readNames(person.source.tree, person.node, person.source.profile);
    const mainSurname = names[0]?.surname ?? '';
    for (const name of names) {
      // A further name is often written out whole, without slashes.
      const isWhole = name.surname === '' && name.given.endsWith(` ${mainSurname}`);
      const given = this.given(isWhole ? name.given.slice(0, -mainSurname.length) : name.given);
      addPhrase(profile, 'given', given.names);
      addPhrase(profile, 'surname', this.surname(name.surname));
      addPhrase(profile, name.surname === '' ? 'surname' : 'title', given.house);
      if (name.nickname !== '') addPhrase(profile, 'given', this.given(name.nickname).names);
      profile.ordinal ||= given.ordinal || (name.suffix === '' ? 0 : ordinalIn(name.suffix));
    }
    if (profile.sex !== MALE) {
      addPhrase(profile, 'marriedNames', this.surname(marriedNameOf(person) ?? ''));
    }
  }

  private readEvent({ source: { tree } }: Person, event: LifeEvent, profile: Profile): void {
    const { tag, node } = event;
    if (LDS_RITE_TAGS.has(tag)) return;
    const place = event.place === undefined ? NO_PHRASE : this.place(event.place);
    const date = spanOf(event.date, this.eventNumber(tag));

    switch (tag) {
      case 'BIRT':
      case 'CHR':
      case 'BAPM':
        addDate(profile, 'births', date, tag === 'BIRT');
        return addPhrase(profile, 'birthplace', place);
      case 'DEAT':
      case 'BURI':
      case 'CREM':
        addDate(profile, 'deaths', date, tag === 'DEAT');
        return addPhrase(profile, 'deathplace', place);
      case 'TITL':
        return addPhrase(profile, 'title', this.attribute(tree.value(node)));
      case 'OCCU':
        addPhrase(profile, 'occupation', this.attribute(tree.value(node)));
    }
    addDate(profile, 'otherDates', date, false);
    addPhrase(profile, 'residence', place);
    const address = tree.childValue(node, 'ADDR');
    if (address !== undefined) addPhrase(profile, 'residence', this.place(address));
  }
}

function addPhrase(profile: Profile, field: TextField | 'marriedNames', phrase: Phrase): void {
  if (phrase === NO_PHRASE) return;
  const phrases = profile[field];
  if (phrases.length < MAX_VALUES && !phrases.includes(phrase))
    profile[field] = appended(phrases, phrase);
}

function addDate(
  profile: Profile,
  field: 'births' | 'deaths' | 'otherDates',
  date: DateSpan | undefined,
  isPreferred: boolean,
): void {
  const dates = profile[field];
  if (date === undefined || dates.length === MAX_VALUES) return;
  const goesFirst = isPreferred && dates.length > 0 && dates[0]!.event !== date.event;
  profile[field] = goesFirst ? [date, ...dates] : appended(dates, date);
}

/** `push` would leave room for sixteen more in each of a million short lists. */
function appended<Item>(items: readonly Item[], item: Item): readonly Item[] {
  return items.length === 0 ? [item] : items.concat([item]);
}
