import type { Day } from '../../../shared/dates/calendars.ts';
import type { GedcomDate } from '../../../shared/dates/date.ts';
import { DAYS_PER_YEAR, type DayInterval } from '../../../shared/dates/interval.ts';
import type { Genealogy } from '../../../shared/people/genealogy.ts';
import type { Person } from '../../../shared/people/person.ts';
import { dateLineOf } from '../../../shared/people/event.ts';
import type { NodeRef } from '../../../shared/tree/tree.ts';
import { ByTag, tagsMeaning } from '../by-tag.ts';
import type { LinkCheck } from '../select/link-check.ts';
import { hasHappened } from './death.ts';
import { LIFE_TAGS, MILESTONE_TAGS, readDate } from './event-dates.ts';
import { statedDay, trustedInterval } from './trusted-dates.ts';
import type { Milestone } from './verdict.ts';

/** What the date of an event says of a life. */
interface EventKind {
  readonly milestone: Milestone | undefined;
  /** A baptism counts for the birth, and a burial for the death, only if that has no date. */
  readonly isStandIn: boolean;
  /** The ages at which it can happen, in days. */
  readonly youngest: number;
  readonly oldest: number;
}

/** Any other event may be dated long after death. */
const AGES = new Map<string, readonly [youngest: number, oldest: number]>([
  ...tagsMeaning([0, 0], 'BIRT'),
  ...tagsMeaning([0, 25], 'CHR'),
  ...tagsMeaning([12, 90], 'MARR ENGA MARB MARC MARL DIV'),
  ...tagsMeaning([0, 80], 'BAPM CONF FCOM BARM BASM GRAD EDUC ADOP'),
  ...tagsMeaning([0, 110], 'RESI OCCU CENS EMIG IMMI NATU RETI DEAT'),
]);

export interface StatedDate {
  readonly day: Day;
  readonly isAfter: boolean;
}

/** Per person, the latest date of one milestone. */
class MilestoneColumn {
  private readonly days: Int32Array;
  /** 0 without a date, 1 for that of a stand-in, and 2 for that of the event itself. */
  private readonly ranks: Uint8Array;
  private readonly afters: Uint8Array;

  constructor(people: number) {
    this.days = new Int32Array(people);
    this.ranks = new Uint8Array(people);
    this.afters = new Uint8Array(people);
  }

  of(person: number): StatedDate | undefined {
    if (this.ranks[person] === 0) return undefined;
    return { day: this.days[person]!, isAfter: this.afters[person] === 1 };
  }

  /** Says whether the date now counts. */
  offer(person: number, day: Day, isAfter: boolean, isStandIn: boolean): boolean {
    const rank = isStandIn ? 1 : 2;
    const known = this.ranks[person]!;
    if (rank < known || (rank === known && day < this.days[person]!)) return false;
    this.days[person] = day;
    this.ranks[person] = rank;
    this.afters[person] = Number(isAfter);
    return true;
  }
}

/** What the events of each person and of their unions say. One pass reads it into columns. */
export class LifeDates {
  /** Where all of a person's dates agree, the birth lies between these two. */
  readonly bornFrom: Float64Array;
  readonly bornBy: Float64Array;
  /** The last day that the date of death can mean. */
  readonly diedBy: Float64Array;
  /** How many dates bear on the birth, up to 255. */
  readonly windowCounts: Uint8ClampedArray;

  private readonly deaths: Uint8Array;
  private readonly birthdays: Float64Array;
  private readonly firstBirths: Float64Array;
  private readonly milestones: Record<Milestone, MilestoneColumn>;
  private readonly kinds: ByTag<EventKind | undefined>;
  private readonly margin: number;

  constructor(
    private readonly genealogy: Genealogy,
    private readonly links: LinkCheck,
    private readonly today: Day,
  ) {
    const { length } = genealogy.people;
    this.bornFrom = new Float64Array(length).fill(-Infinity);
    this.bornBy = new Float64Array(length).fill(Infinity);
    this.diedBy = new Float64Array(length).fill(Infinity);
    this.windowCounts = new Uint8ClampedArray(length);
    this.deaths = new Uint8Array(length);
    this.birthdays = new Float64Array(length).fill(NaN);
    this.firstBirths = new Float64Array(length).fill(Infinity);
    this.milestones = {
      birth: new MilestoneColumn(length),
      marriage: new MilestoneColumn(length),
      death: new MilestoneColumn(length),
    };
    this.kinds = new ByTag(genealogy.tree, kindOf);
    this.margin = genealogy.options.approximateYears ?? 2;
    genealogy.people.forEach((person) => this.read(person));
  }

  /** Whether the record shows a death, a burial or a cremation. */
  isShownDead({ index }: Person): boolean {
    return this.deaths[index] === 1;
  }

  /** The latest date of a milestone. */
  dateOf({ index }: Person, milestone: Milestone): StatedDate | undefined {
    return this.milestones[milestone].of(index);
  }

  /** How many years lie between the births that one record states. */
  yearsBetweenBirths(person: Person): number {
    const last = this.dateOf(person, 'birth')?.day ?? -Infinity;
    return Math.max(0, last - this.firstBirths[person.index]!) / DAYS_PER_YEAR;
  }

  birthdayOf({ index }: Person): Day | undefined {
    const day = this.birthdays[index]!;
    return Number.isNaN(day) ? undefined : day;
  }

  /** When a person was born according to each of their own events and those of their unions. */
  birthWindows(person: Person): DayInterval[] {
    const { tree, dates } = this.genealogy;
    const unions = person.partnerIn.filter((family) => this.links.isMutual(person, family));
    return [person, ...unions]
      .flatMap(({ node }) => tree.children(node))
      .flatMap((event) => {
        const kind = this.kinds.of(event);
        const line = kind && dateLineOf(tree, event);
        return (kind && line !== undefined && this.windowOf(dates.at(line), kind)) || [];
      });
  }

  private read(person: Person): void {
    const { families, unions } = this.genealogy;
    const { memberships } = unions;
    this.readEvents(person.index, person.node, true, true);
    for (let at = 0; at < memberships.ofPerson.count(person.index); at++) {
      const family = families[memberships.familyIndex(memberships.ofPerson.at(person.index, at))]!;
      this.readEvents(person.index, family.node, false, this.links.isMutual(person, family));
    }
  }

  /** @param isTrusted A union that only one side states can protect a person, but not date their birth. */
  private readEvents(person: number, record: NodeRef, isOwn: boolean, isTrusted: boolean): void {
    const { tree, dates } = this.genealogy;
    for (let event = record + 1; event < tree.end(record); event = tree.end(event)) {
      const kind = this.kinds.of(event);
      if (!kind) continue;
      const line = dateLineOf(tree, event);
      const date = line === undefined ? undefined : readDate(tree, dates, line);
      if (isOwn && kind.milestone === 'death' && hasHappened(tree, event, date, this.today)) {
        this.deaths[person] = 1;
      }
      if (date && isTrusted) this.narrowBirth(person, this.windowOf(date, kind));
      if (date && kind.milestone && (isOwn || kind.milestone === 'marriage')) {
        this.addMilestone(person, date, kind.milestone, kind.isStandIn);
      }
    }
  }

  private narrowBirth(person: number, window: DayInterval | undefined): void {
    if (!window) return;
    this.bornFrom[person] = Math.max(this.bornFrom[person]!, window.earliest);
    this.bornBy[person] = Math.min(this.bornBy[person]!, window.latest);
    this.windowCounts[person]!++;
  }

  private addMilestone(
    person: number,
    date: GedcomDate,
    milestone: Milestone,
    isStandIn: boolean,
  ): void {
    const isBirthday =
      milestone === 'birth' && !isStandIn && 'at' in date && date.at.day !== undefined;
    if (isBirthday && Number.isNaN(this.birthdays[person]))
      this.birthdays[person] = date.at.earliest;

    const day = statedDay(date);
    if (day !== undefined && milestone === 'birth' && !isStandIn)
      this.firstBirths[person] = Math.min(this.firstBirths[person]!, day);
    const counts =
      day !== undefined &&
      this.milestones[milestone].offer(person, day, date.kind === 'after', isStandIn);
    if (counts && milestone === 'death')
      this.diedBy[person] = trustedInterval(date, this.margin)!.latest;
  }

  private windowOf(date: GedcomDate, { youngest, oldest }: EventKind): DayInterval | undefined {
    const days = trustedInterval(date, this.margin);
    const isBirth = oldest === 0;
    if (days === undefined || (days.earliest > this.today && !isBirth)) return undefined;
    const latest = date.kind === 'period' && !isBirth ? date.start.latest : days.latest;
    return { earliest: days.earliest - oldest, latest: latest - youngest };
  }
}

function kindOf(tag: string): EventKind | undefined {
  if (!LIFE_TAGS.has(tag)) return undefined;
  const milestones = ['birth', 'marriage', 'death'] as const;
  const milestone = milestones.find((name) => MILESTONE_TAGS[name].includes(tag));
  const [youngest, oldest] = AGES.get(tag) ?? [0, Infinity];
  return {
    milestone,
    isStandIn: milestone !== undefined && MILESTONE_TAGS[milestone][0] !== tag,
    youngest: youngest * DAYS_PER_YEAR,
    oldest: oldest * DAYS_PER_YEAR,
  };
}
