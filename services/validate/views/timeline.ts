import type { GedcomDate } from '../../../shared/dates/date.ts';
import { type DayInterval, intervalOf } from '../../../shared/dates/interval.ts';
import { LDS_RITE_TAGS } from '../../../shared/people/event.ts';
import type { Family, Person } from '../../../shared/people/person.ts';
import type { NodeRef } from '../../../shared/tree/tree.ts';
import type { RuleContext } from '../context.ts';
import type { DateExemption } from '../options.ts';
import { isApproximate, lacksCentury } from './date-nodes.ts';

/** An event with a usable date, and every day on which it can have happened. */
export interface Dated extends DayInterval {
  readonly tag: string;
  readonly event: NodeRef;
  readonly dateNode: NodeRef;
  readonly date: GedcomDate;
  /** A baptism in place of a birth, or a burial in place of a death: `earliest` is an assumption. */
  readonly standsIn: boolean;
}

export interface Life {
  readonly person: Person;
  readonly events: readonly Dated[];
  readonly births: readonly Dated[];
  readonly baptisms: readonly Dated[];
  readonly deaths: readonly Dated[];
  readonly burials: readonly Dated[];
  /** By birth. */
  readonly parents: Life[];
  readonly children: Life[];
}

export interface Union {
  readonly family: Family;
  readonly events: readonly Dated[];
  readonly marriages: readonly Dated[];
}

export interface Descent {
  readonly parent: Life;
  readonly child: Life;
}

export interface Partnership {
  readonly partner: Life;
  readonly union: Union;
}

/** The dates of a tree, arranged for comparing. Lives and unions are indexed like their records. */
export interface Timeline {
  readonly lives: readonly Life[];
  readonly unions: readonly Union[];
  readonly partnerships: readonly Partnership[];
  readonly motherhoods: readonly Descent[];
  readonly fatherhoods: readonly Descent[];
}

/** How long before a baptism the birth, and before a burial the death, is taken to lie at most. */
const DAYS_TO_BAPTISM = 366;
const DAYS_TO_BURIAL = 31;

const NONE: readonly Dated[] = [];

export function timeline(context: RuleContext): Timeline {
  const { people, families } = context.genealogy;
  const datedEvents = eventReader(context);
  const lives = people.map((person) => lifeOf(person, datedEvents(person), context));
  const unions = families.map((family) => {
    const events = datedEvents(family);
    return { family, events, marriages: tagged(events, 'MARR') };
  });

  const partnerships: Partnership[] = [];
  const motherhoods: Descent[] = [];
  const fatherhoods: Descent[] = [];
  for (const union of unions) {
    const { partners, wife, childLinks } = union.family;
    for (const person of partners) {
      const parent = lives[person.index]!;
      const { sex } = person;
      const isMother = sex === 'unknown' ? person === wife : sex === 'female';
      partnerships.push({ partner: parent, union });

      for (const link of childLinks) {
        const child = lives[link.child.index]!;
        const parentage = person === wife ? link.toWife : link.toHusband;
        if (parentage !== 'birth' || child.parents.includes(parent)) continue;
        child.parents.push(parent);
        parent.children.push(child);
        (isMother ? motherhoods : fatherhoods).push({ parent, child });
      }
    }
  }
  return { lives, unions, partnerships, motherhoods, fatherhoods };
}

export function tagged(events: readonly Dated[], tag: string): readonly Dated[] {
  let found: Dated[] | undefined;
  for (const event of events) if (event.tag === tag) (found ??= []).push(event);
  return found ?? NONE;
}

function lifeOf(person: Person, events: readonly Dated[], { options }: RuleContext): Life {
  const { fallbacks } = options.validate;
  let baptisms = tagged(events, 'CHR');
  if (baptisms === NONE && fallbacks.christeningFromBaptism) baptisms = tagged(events, 'BAPM');
  let burials = tagged(events, 'BURI');
  if (burials === NONE) burials = tagged(events, 'CREM');

  let births = tagged(events, 'BIRT');
  if (births === NONE && fallbacks.birthFromBaptism) births = standIn(baptisms, DAYS_TO_BAPTISM);
  let deaths = tagged(events, 'DEAT');
  if (deaths === NONE && fallbacks.deathFromBurial) deaths = standIn(burials, DAYS_TO_BURIAL);

  return { person, events, births, baptisms, deaths, burials, parents: [], children: [] };
}

/** Only the earliest counts: a later one is a second baptism or a reburial. */
function standIn(events: readonly Dated[], days: number): readonly Dated[] {
  if (events.length === 0) return NONE;
  const first = events.reduce((a, b) => (b.latest < a.latest ? b : a));
  return [{ ...first, earliest: first.earliest - days, standsIn: true }];
}

/** Every day that a date can mean; nothing if it cannot be compared or the options exempt it. */
export function comparableInterval(
  context: RuleContext,
  date: GedcomDate,
): DayInterval | undefined {
  const { interpret, validate } = context.options;
  if (validate.exemptDates.some((name) => EXEMPTIONS[name](date)) || lacksCentury(context, date))
    return undefined;
  const interval = intervalOf(date, interpret.approximateYears);
  // Without a month, 1627/28 is as often "one of these two years" as it is a dual year.
  const isEitherYear = 'at' in date && date.at.isDual && date.at.month === undefined;
  return interval && isEitherYear
    ? { earliest: interval.earliest - 366, latest: interval.latest }
    : interval;
}

function eventReader(context: RuleContext): (record: Person | Family) => readonly Dated[] {
  const intervals = new Map<GedcomDate, DayInterval | null>();

  return (record) => {
    let dated: Dated[] | undefined;
    for (const { tag, node, dateNode, date } of record.events) {
      if (date === undefined || dateNode === undefined || LDS_RITE_TAGS.has(tag)) continue;
      let interval = intervals.get(date);
      if (interval === undefined)
        intervals.set(date, (interval = comparableInterval(context, date) ?? null));
      if (interval === null) continue;
      const { earliest, latest } = interval;
      (dated ??= []).push({ tag, event: node, dateNode, date, earliest, latest, standsIn: false });
    }
    return dated ?? NONE;
  };
}

const EXEMPTIONS: Readonly<Record<DateExemption, (date: GedcomDate) => boolean>> = {
  'before-year': (date) => date.kind === 'before' && date.at.month === undefined,
  ranges: ({ kind }) => ['before', 'after', 'between', 'from', 'to', 'period'].includes(kind),
  approximate: isApproximate,
};
