import type { LifeEvent } from '../../shared/people/event.ts';
import type { Family, Person, Sex } from '../../shared/people/person.ts';
import { collapseSpaces } from '../../shared/text/fold.ts';
import type { NodeRef } from '../../shared/tree/tree.ts';
import type { RecordKey } from '../worker/protocol.ts';
import type { Workspace } from '../worker/workspace.ts';

/** Enough of a record to link to it. */
export interface RecordLink {
  readonly key: RecordKey;
  readonly id: string;
  readonly tag: string;
  readonly name: string;
  /** A life span, or the year of a marriage. */
  readonly years: string;
  /** Only people have one. */
  readonly sex?: Sex;
}

const LONGEST_NAME = 100;

const SUMMARY_TAGS = new Map([
  ['SOUR', ['ABBR', 'AUTH', 'TITL']],
  ['OBJE', ['FILE']],
  ['HEAD', ['SOUR']],
]);

export function linkTo(workspace: Workspace, record: NodeRef): RecordLink {
  const { tree, genealogy, wording } = workspace;
  const common = { key: workspace.keyOf(record), id: tree.id(record) ?? '', tag: tree.tag(record) };

  const person = genealogy.personAt(record);
  if (person) {
    const name = wording.name(person.name);
    return { ...common, name, years: wording.lifeSpan(person), sex: person.sex };
  }
  const family = genealogy.familyAt(record);
  if (family) {
    const year = wording.dates.year(family.marriage?.date);
    const years = year === '' ? '' : `${wording.symbol('marriage')} ${year}`;
    return { ...common, name: familyName(workspace, family), years };
  }
  const name = cut(recordText(workspace, record)) || wording.tag(common.tag);
  return { ...common, name, years: '' };
}

export function linksTo(workspace: Workspace, people: Iterable<Person>): RecordLink[] {
  return Array.from(people, ({ node }) => linkTo(workspace, node));
}

export function familyName({ wording }: Workspace, { partners }: Family): string {
  return partners.map(({ name }) => wording.name(name)).join(' & ') || wording.tag('FAM');
}

/** What sums up a record that is neither person nor family, on one line. */
export function recordText({ tree }: Workspace, record: NodeRef): string {
  const parts = (SUMMARY_TAGS.get(tree.tag(record)) ?? ['NAME']).flatMap((tag) =>
    tree.children(record, tag).map((node) => tree.value(node)),
  );
  return collapseSpaces([tree.value(record), ...parts].filter(Boolean).join(' · '));
}

export function cut(text: string, length = LONGEST_NAME): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}...`;
}

/** "* 9 Feb 1871, Truro"; empty for an event without date and place. */
export function eventLine(
  { wording }: Workspace,
  event: LifeEvent | undefined,
  withPlace = true,
): string {
  const parts = [wording.date(event?.date), withPlace ? wording.place(event?.place) : ''];
  const details = parts.filter(Boolean).join(', ');
  return event === undefined || details === ''
    ? ''
    : `${wording.eventSymbol(event.tag)} ${details}`;
}
