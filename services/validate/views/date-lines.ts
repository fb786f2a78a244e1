import type { CalendarDate, GedcomDate } from '../../../shared/dates/date.ts';
import type { NodeRef } from '../../../shared/tree/tree.ts';
import type { RuleContext } from '../context.ts';

export interface DateLine {
  readonly node: NodeRef;
  readonly date: GedcomDate;
}

/** Every date line of the file that is not empty, in whatever record. */
export class DateLines {
  private readonly nodes: NodeRef[];
  private readonly dates: GedcomDate[];
  /** Per node, its position in the two lists, from 1. */
  private readonly positions: Uint32Array;

  constructor({ tree, genealogy }: RuleContext) {
    this.nodes = tree
      .nodesTagged('DATE')
      .concat(tree.nodesTagged('SDATE'))
      .filter((node) => tree.hasPayload(node) && !tree.isPointer(node));
    this.dates = this.nodes.map((node) => genealogy.dates.at(node));
    this.positions = new Uint32Array(tree.nodeCount);
    this.nodes.forEach((node, at) => (this.positions[node] = at + 1));
  }

  get count(): number {
    return this.nodes.length;
  }

  at(node: NodeRef): GedcomDate | undefined {
    const position = this.positions[node]!;
    return position === 0 ? undefined : this.dates[position - 1];
  }

  where(test: (date: GedcomDate) => boolean): DateLine[] {
    const found: DateLine[] = [];
    this.dates.forEach((date, at) => {
      if (test(date)) found.push({ node: this.nodes[at]!, date });
    });
    return found;
  }
}

export function dateLines(context: RuleContext): DateLines {
  return new DateLines(context);
}

/** Whether one of the days, months or years that a date names passes a test. */
export function namesDate(date: GedcomDate, test: (named: CalendarDate) => boolean): boolean {
  if ('at' in date) return test(date.at);
  return 'start' in date && (test(date.start) || test(date.end));
}

export function isApproximate({ kind }: GedcomDate): boolean {
  return kind === 'about' || kind === 'calculated' || kind === 'estimated';
}

export function isWestern({ calendar }: CalendarDate): boolean {
  return calendar === 'gregorian' || calendar === 'julian';
}

function isShortYear(named: CalendarDate): boolean {
  return named.year < 100 && named.year > 0 && isWestern(named);
}

/** Whether a date has a year of one or two digits that cannot be meant as it stands. */
export function lacksCentury(context: RuleContext, date: GedcomDate): boolean {
  if (date.kind === 'invalid') return date.problem === 'two-digit-year';
  return namesDate(date, isShortYear) && !context.view(reachesAntiquity);
}

/** In a tree that really reaches the first century, the centuries around it have their dates too. */
function reachesAntiquity(context: RuleContext): boolean {
  const dates = context.view(dateLines);
  const isAncient = (named: CalendarDate): boolean =>
    isWestern(named) && named.year < 400 && !isShortYear(named);
  return dates.where((date) => namesDate(date, isAncient)).length > dates.count / 50;
}
