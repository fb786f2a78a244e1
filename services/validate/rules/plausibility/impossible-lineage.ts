import { dateOn, type Day } from '../../../../shared/dates/calendars.ts';
import { DAYS_PER_YEAR } from '../../../../shared/dates/interval.ts';
import { type BirthBounds, inferBirthBounds } from '../../../../shared/people/birth-bounds.ts';
import { personLabel } from '../../../../shared/people/label.ts';
import type { Person } from '../../../../shared/people/person.ts';
import type { NodeRef } from '../../../../shared/tree/tree.ts';
import type { RuleContext } from '../../context.ts';
import { number } from '../../limit.ts';
import { defineRule } from '../../rule.ts';
import { ancestryCycles } from '../../views/ancestry-cycles.ts';
import type { Dated } from '../../views/dated-events.ts';
import { kin } from '../../views/kin.ts';
import { isDated, type Milestones, timeline } from '../../views/timeline.ts';

type Side = 'earliest' | 'latest';

const SIGNS_OF_LIFE = ['RESI', 'CENS', 'OCCU'];

/** A bound on a birth, and the date that sets it. */
interface Bound {
  readonly day: Day;
  readonly dateNode: NodeRef;
}

const impossibleLineage = defineRule({
  code: 'impossible-lineage',
  severity: 'error',
  limits: {
    youngestParent: number(10, 'The age below which nobody is a parent.'),
    oldestMother: number(70, 'The age above which no woman gives birth.'),
    oldestFather: number(100, 'The age above which no man becomes a father.'),
    longestLife: number(125, 'The age that nobody passes.'),
  },
  text: {
    en: [
      'Dates that no birth of the undated people can reconcile',
      'Follow the chain of parents and children. One of the two dates is wrong, or a generation is missing or entered twice.',
    ],
    de: [
      'Daten, zu denen keine Geburt der undatierten Personen passt',
      'Folgen Sie der Kette von Eltern und Kindern. Eines der beiden Daten ist falsch, oder eine Generation fehlt oder ist doppelt.',
    ],
    fr: [
      'Dates qu’aucune naissance des personnes non datées ne peut concilier',
      'Suivez la chaîne des parents et enfants. L’une des deux dates est fausse, ou une génération manque ou figure deux fois.',
    ],
    pt: [
      'Datas que nenhum nascimento das pessoas sem data consegue conciliar',
      'Siga a cadeia de pais e filhos. Uma das duas datas está errada, ou há uma geração em falta ou repetida.',
    ],
  },
  *check(context, { longestLife, ...kinLimits }) {
    const { people } = context.genealogy;
    const { births } = context.view(timeline);
    const { parents, children } = context.view(kin);
    // A cycle has a finding of its own, and would make every date around it impossible.
    const inCycle = new Set(context.view(ancestryCycles).flat());
    const isOpen = ({ index }: Person): boolean => !isDated(births, index) && !inCycle.has(index);

    const undated = people.filter(isOpen);
    const involved = new Set(undated.flatMap(({ index }) => [index, ...parents.of(index), ...children.of(index)]));
    for (const index of inCycle) involved.delete(index);

    const infer = (side: Side): BirthBounds & { own: Map<number, Bound | undefined> } => {
      const own = new Map(Array.from(involved, (index) => [index, ownBound(context, index, side, longestLife)]));
      const bounds = inferBirthBounds(
        context.genealogy,
        side,
        { ...kinLimits, widestPartnerGap: Infinity },
        ({ index }) => own.get(index)?.day ?? (side === 'latest' ? Infinity : -Infinity),
        (person) => !isOpen(person),
      );
      return { ...bounds, own };
    };
    const earliest = infer('earliest');
    const latest = infer('latest');

    const earliestSource = sourceFinder(earliest);
    const latestSource = sourceFinder(latest);
    const reported = new Set<Person>();
    const seenSources = new Set<string>();

    for (const person of undated) {
      const [from, to] = [earliest.days[person.index]!, latest.days[person.index]!];
      if (from <= to) continue;

      const first = earliest.own.get(earliestSource(person).index);
      const second = latest.own.get(latestSource(person).index);
      if (!first || !second || seenSources.has(`${first.dateNode} ${second.dateNode}`)) continue;
      seenSources.add(`${first.dateNode} ${second.dateNode}`);

      const fromChain = chainTo(person, earliest, reported);
      const toChain = chainTo(person, latest, reported);
      reported.add(person);
      if (!fromChain || !toChain) continue;

      const chain = [...fromChain.toReversed(), ...toChain.slice(1)];
      yield {
        at: first.dateNode,
        related: [...chain.map(({ node }) => node), second.dateNode],
        note: (say) => say.bornBetween(personLabel(person), yearOf(from), yearOf(to)),
      };
    }
  },
});

/** Finds the relative whose own dates gave a person their bound, walking no link twice. */
function sourceFinder({ via }: BirthBounds): (person: Person) => Person {
  const sources = new Map<Person, Person>();
  return (person) => {
    const way = new Set([person]);
    let last = person;
    for (last of way) {
      const next = sources.has(last) ? undefined : via[last.index];
      if (next) way.add(next);
    }
    const source = sources.get(last) ?? last;
    for (const passed of way) sources.set(passed, source);
    return source;
  };
}

/**
 * The relatives through whom a person got a bound, from the person to the one with the date.
 * Nothing if it passes someone whose conflict is known: the fault is then theirs.
 */
function chainTo(
  person: Person,
  { via }: BirthBounds,
  reported: ReadonlySet<Person>,
): Person[] | undefined {
  const chain = new Set([person]);
  for (const { index } of chain) {
    const next = via[index];
    if (next && reported.has(next)) return undefined;
    if (next) chain.add(next);
  }
  return [...chain];
}

/** What a person's own dates, and the deaths of their parents, say about their birth. */
function ownBound(context: RuleContext, person: number, side: Side, longestLife: number): Bound | undefined {
  const { births, deaths, marriages, others } = context.view(timeline);
  const { parents, unions } = context.view(kin);
  const sign = side === 'latest' ? 1 : -1;
  let bound: Bound | undefined;

  const tighten = (event: Dated | undefined, days = 0): void => {
    // A burial may be a reburial, centuries after the death.
    if (event === undefined || (side === 'earliest' && event.standsIn && event.tag === 'BURI')) return;
    const day = event[side] + days;
    if (Number.isFinite(day) && (!bound || sign * day < sign * bound.day)) bound = { day, dateNode: event.dateNode };
  };
  /** Of rival dates for one event, any may be the true one. */
  const loosest = (milestones: Milestones, index: number): Dated | undefined =>
    isDated(milestones, index) ? milestones.of(index).reduce((a, b) => (sign * b[side] > sign * a[side] ? b : a)) : undefined;

  if (isDated(births, person)) {
    tighten(loosest(births, person));
    return bound;
  }

  const lifespan = side === 'latest' ? 0 : -Math.ceil(longestLife * DAYS_PER_YEAR);
  tighten(loosest(deaths, person), lifespan);
  for (const family of unions.of(person)) tighten(loosest(marriages, family), lifespan);
  if (side === 'latest') {
    for (const event of others.of(person)) if (SIGNS_OF_LIFE.includes(event.tag)) tighten(event);
    for (const parent of parents.of(person)) tighten(loosest(deaths, parent), 366);
  }
  return bound;
}

function yearOf(day: Day): number {
  const { year } = dateOn('gregorian', Math.round(day));
  return year > 0 ? year : year - 1;
}

export const IMPOSSIBLE_LINEAGE_RULES = [impossibleLineage];
