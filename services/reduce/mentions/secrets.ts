import type { Day } from '../../../shared/dates/calendars.ts';
import type { Person } from '../../../shared/people/person.ts';
import { DistinctValues } from '../../../shared/tree/distinct-values.ts';
import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';
import { exactDays, VITAL_TAGS } from '../decide/event-dates.ts';
import type { ProtectedRecords } from '../edit/protected-records.ts';
import { isProtected, type Scope } from '../edit/scope.ts';
import { keptIdTags } from '../options/privacy.ts';
import { ContactDetails, SIGNIFICANT_DIGITS } from '../words/contact-details.ts';
import { Lexicon } from '../words/lexicon.ts';
import { Phrases } from '../words/phrases.ts';
import { spellingsOf, streetsIn } from '../words/streets.ts';
import { surroundingsOf } from './circle.ts';
import { SecretNames } from './secret-names.ts';

const PERSONAL_DAY_TAGS = new Set([...VITAL_TAGS, 'DIV']);

interface Place {
  readonly text: string;
  /** It is not only in protected records. */
  isOpen: boolean;
}

interface PersonDays {
  readonly secret: readonly Day[];
  readonly open: readonly Day[];
}

/** What would identify a protected person: names, contact details and dates. */
export class Secrets {
  readonly lexicon = new Lexicon();
  readonly names: SecretNames;
  readonly contacts = new Phrases<true>();
  /** The last digits of telephone and identity numbers. */
  readonly numbers = new Set<string>();

  private surroundings: Uint8Array | undefined;
  private days: Set<Day> | undefined;
  private readonly daysByPerson = new Map<Person, PersonDays>();

  constructor(
    private readonly scope: Scope,
    readonly records: ProtectedRecords,
  ) {
    const { tree } = scope.genealogy;
    const places = placesOf(tree, records);
    const openPlaces = places.filter(({ isOpen }) => isOpen).map(({ text }) => text);
    this.names = new SecretNames(scope, this.lexicon, openPlaces);
    this.addContacts(records.nodes.concat(tree.records('SUBM')));

    // A house in a protected person's PLAC is a secret too, unless published people were there.
    const openStreets = new Set(openPlaces.flatMap(streetsIn).flatMap(spellingsOf));
    for (const street of places.flatMap(({ text }) => streetsIn(text)).flatMap(spellingsOf)) {
      if (!openStreets.has(street)) this.contacts.add(this.lexicon.wordsOf(street), true);
    }
  }

  isNearProtected({ index }: Person): boolean {
    this.surroundings ??= surroundingsOf(this.scope.genealogy, this.records.people);
    return this.surroundings[index] === 1;
  }

  isPersonalDay(day: Day): boolean {
    this.days ??= new Set(this.records.people.flatMap(personalDays));
    return this.days.has(day);
  }

  /** The exact days of someone's main events. A marriage with a protected partner is a secret too. */
  daysOf(person: Person): PersonDays {
    let days = this.daysByPerson.get(person);
    if (!days) this.daysByPerson.set(person, (days = this.readDays(person)));
    return days;
  }

  private readDays(person: Person): PersonDays {
    if (isProtected(this.scope, person)) return { secret: personalDays(person), open: [] };
    const guarded = person.partnerIn.filter(({ node }) => this.records.has(node));
    return {
      secret: exactDays(guarded, VITAL_TAGS),
      open: exactDays([person, ...person.partnerIn], VITAL_TAGS),
    };
  }

  private addContacts(records: readonly NodeRef[]): void {
    const { tree, profile } = this.scope.genealogy;
    const { privacy } = this.scope.options;
    for (const { kind, text } of new ContactDetails(tree, keptIdTags(privacy, profile)).in(
      records,
    )) {
      if (privacy.publicWords.includes(text)) continue;
      for (const spelling of kind === 'street' ? spellingsOf(text) : [text]) {
        this.contacts.add(this.lexicon.wordsOf(spelling), true);
      }
      if (kind === 'number') this.numbers.add(text.replace(/\D/g, '').slice(-SIGNIFICANT_DIGITS));
    }
  }
}

/** The exact days of a person's birth, baptism, marriages, divorces, death and burial. */
function personalDays(person: Person): Day[] {
  return exactDays([person, ...person.partnerIn], PERSONAL_DAY_TAGS);
}

function placesOf(tree: Tree, records: ProtectedRecords): Place[] {
  const values = new DistinctValues(tree);
  const places: Place[] = [];
  tree.nodesTagged('PLAC').forEach((node) => {
    const number = values.numberOf(node);
    if (number === places.length) places.push({ text: tree.value(node), isOpen: false });
    places[number]!.isOpen ||= !records.has(tree.recordOf(node));
  });
  return places;
}
