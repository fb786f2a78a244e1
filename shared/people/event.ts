import type { GedcomDate } from '../dates/date.ts';
import type { FileDates } from '../dates/file-dates.ts';
import type { FilePlaces } from '../places/file-places.ts';
import type { NodeRef, Tree } from '../tree/tree.ts';

/** An event, attribute or rite of a person or family. */
export interface LifeEvent {
  readonly node: NodeRef;
  readonly tag: string;
  readonly dateNode: NodeRef | undefined;
  readonly date: GedcomDate | undefined;
  readonly place: string | undefined;
}

export interface EventSource {
  readonly tree: Tree;
  readonly dates: FileDates;
  readonly places: FilePlaces;
}

const tagSet = (tags: string): ReadonlySet<string> => new Set(tags.split(' '));

export const PERSON_EVENT_TAGS = tagSet(
  'BIRT CHR BAPM CHRA ADOP BARM BASM BLES CONF FCOM ORDN GRAD EMIG IMMI NATU CENS RETI WILL PROB DEAT BURI CREM EVEN',
);
export const ATTRIBUTE_TAGS = tagSet(
  'OCCU RESI RELI EDUC TITL NATI CAST DSCR PROP IDNO SSN NCHI NMR FACT',
);
export const FAMILY_EVENT_TAGS = tagSet('ENGA MARB MARC MARL MARS MARR ANUL DIVF DIV CENS EVEN');
/** Often performed by proxy long after death, so their dates say nothing about a life. */
export const LDS_RITE_TAGS = tagSet('BAPL CONL ENDL INIL SLGC SLGS');

const FACT_TAGS = new Set([
  ...PERSON_EVENT_TAGS,
  ...ATTRIBUTE_TAGS,
  ...FAMILY_EVENT_TAGS,
  ...LDS_RITE_TAGS,
]);

/** The line that dates an event: its DATE, or else the `_DATE` that some programs write. */
export function dateLineOf(tree: Tree, event: NodeRef): NodeRef | undefined {
  return tree.child(event, 'DATE') ?? tree.child(event, '_DATE');
}

/** The events of a person or family record, in file order. */
export function readEvents({ tree, dates, places }: EventSource, record: NodeRef): LifeEvent[] {
  const events: LifeEvent[] = [];
  for (let node = record + 1; node < tree.end(record); node = tree.end(node)) {
    const tag = tree.tag(node);
    if (!FACT_TAGS.has(tag)) continue;
    const dateNode = dateLineOf(tree, node);
    const date = dateNode === undefined ? undefined : dates.at(dateNode);
    events.push({
      node,
      tag,
      dateNode,
      date,
      place: places.nameOf(node),
    });
  }
  // A copy has no spare capacity, which would be most of the memory that a person takes.
  return events.slice();
}

/** The first event with a usable date, trying the tags in turn; else the first with one of them. */
export function bestEvent(events: readonly LifeEvent[], ...tags: string[]): LifeEvent | undefined {
  let undated: LifeEvent | undefined;
  for (const tag of tags) {
    for (const event of events) {
      if (event.tag !== tag) continue;
      const kind = event.date?.kind;
      if (kind !== undefined && kind !== 'invalid' && kind !== 'phrase') return event;
      undated ??= event;
    }
  }
  return undated;
}

/** `MARR N` says that there was none. */
export function isDenied(tree: Tree, event: NodeRef): boolean {
  return tree.hasPayload(event) && /^n$/i.test(tree.value(event));
}
