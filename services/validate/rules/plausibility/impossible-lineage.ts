import { dateOn, type Day } from '../../../../shared/dates/calendars.ts';
import { DAYS_PER_YEAR } from '../../../../shared/dates/interval.ts';
import { type BirthBounds, inferBirthBounds } from '../../../../shared/people/birth-bounds.ts';
import { personLabel } from '../../../../shared/people/label.ts';
import type { Person } from '../../../../shared/people/person.ts';
import type { NodeRef } from '../../../../shared/tree/tree.ts';
import { number } from '../../limit.ts';
import { defineRule } from '../../rule.ts';
import { ancestryCycles } from '../../views/ancestry-cycles.ts';
import { type Dated, type Life, type Timeline, timeline } from '../../views/timeline.ts';

type Side = 'earliest' | 'latest';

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
    const line = context.view(timeline);
    const { lives } = line;
    // A cycle has a finding of its own, and would make every date around it impossible.
    const inCycle = new Set(context.view(ancestryCycles).flat());

    const infer = (side: Side): BirthBounds & { own: (Bound | undefined)[] } => {
      const own = lives.map((life) =>
        inCycle.has(life) ? undefined : ownBound(line, life, side, longestLife),
      );
      const bounds = inferBirthBounds(
        context.genealogy,
        side,
        { ...kinLimits, widestPartnerGap: Infinity },
        ({ index }) => own[index]?.day ?? (side === 'latest' ? Infinity : -Infinity),
        ({ index }) => lives[index]!.births.length > 0 || inCycle.has(lives[index]!),
      );
      return { ...bounds, own };
    };
    if (lives.every(({ births }) => births.length > 0)) return;
    const earliest = infer('earliest');
    const latest = infer('latest');

    const earliestSource = sourceFinder(earliest);
    const latestSource = sourceFinder(latest);
    const reported = new Set<Person>();
    const seenSources = new Set<string>();

    for (const { person, births } of lives) {
      const [from, to] = [earliest.days[person.index]!, latest.days[person.index]!];
      if (from <= to || births.length > 0) continue;

      const first = earliest.own[earliestSource(person).index];
      const second = latest.own[latestSource(person).index];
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
function ownBound(
  { unions }: Timeline,
  life: Life,
  side: Side,
  longestLife: number,
): Bound | undefined {
  const sign = side === 'latest' ? 1 : -1;
  let bound: Bound | undefined;
  const tighten = (event: Dated | undefined, days = 0): void => {
    if (event === undefined || (side === 'earliest' && event.standsIn && event.tag === 'BURI'))
      return;
    const day = event[side] + days;
    if (Number.isFinite(day) && (!bound || sign * day < sign * bound.day))
      bound = { day, dateNode: event.dateNode };
  };
  /** Of rival dates for one event, any may be the true one. */
  const loosest = (events: readonly Dated[]): Dated | undefined =>
    events.length < 2
      ? events[0]
      : events.reduce((a, b) => (sign * b[side] > sign * a[side] ? b : a));

  if (life.births.length > 0) {
    tighten(loosest(life.births));
    return bound;
  }

  const lifespan = side === 'latest' ? 0 : -Math.ceil(longestLife * DAYS_PER_YEAR);
  tighten(loosest(life.deaths), lifespan);
  for (const { index } of life.person.partnerIn)
    tighten(loosest(unions[index]!.marriages), lifespan);
  if (side === 'latest') {
    for (const event of life.events)
      if (event.tag === 'RESI' || event.tag === 'CENS' || event.tag === 'OCCU') tighten(event);
    for (const parent of life.parents) tighten(loosest(parent.deaths), 366);
  }
  return bound;
}

function yearOf(day: Day): number {
  const { year } = dateOn('gregorian', Math.round(day));
  return year > 0 ? year : year - 1;
}

export const IMPOSSIBLE_LINEAGE_RULES = [impossibleLineage];
