import { compileWildcard, type TextTest } from '../../../shared/filter/wildcard.ts';
import type { Family, Person } from '../../../shared/people/person.ts';
import { bareId } from '../../../shared/tree/bare-id.ts';
import type { NodeRef } from '../../../shared/tree/tree.ts';
import type { RecordKey } from '../../worker/protocol.ts';
import type { Workspace } from '../../worker/workspace.ts';
import { cut, linkTo, type RecordLink, recordText } from '../summaries.ts';

const LEADING_TYPES = ['INDI', 'FAM', 'NOTE', 'SNOTE', 'SOUR', 'OBJE', '_LOC', 'REPO'];
const SHORTEST_PATTERN = 2;

export interface RecordType {
  readonly tag: string;
  readonly label: string;
  readonly records: number;
  readonly lines: number;
}

export function recordTypes({ tree, wording }: Workspace): RecordType[] {
  const counts = new Map<string, { records: number; lines: number }>();
  for (const record of tree.records()) {
    const end = tree.end(record);
    // The file's own lines include continuations; a derived tree has only its structures.
    const inFile = end < tree.nodeCount ? tree.line(end) - tree.line(record) : 0;
    const isRead = tree.origin.lineCount > 0 && inFile > 0;
    const count = counts.get(tree.tag(record)) ?? { records: 0, lines: 0 };
    count.records++;
    count.lines += isRead ? inFile : end - record;
    counts.set(tree.tag(record), count);
  }
  counts.delete('TRLR');

  const rank = (tag: string): number =>
    LEADING_TYPES.includes(tag) ? LEADING_TYPES.indexOf(tag) : tag === 'HEAD' ? 200 : 100;
  return [...counts]
    .map(([tag, count]) => ({ tag, label: wording.tag(tag), ...count }))
    .sort((a, b) => rank(a.tag) - rank(b.tag));
}

export interface RecordFilter {
  /** Of a person, or of a family's husband. */
  readonly surname?: string;
  readonly given?: string;
  readonly wifeSurname?: string;
  readonly wifeGiven?: string;
  readonly text?: string;
}

export interface ListQuery {
  readonly tag: string;
  /** `name` sorts families by the husband. */
  readonly order: 'file' | 'name' | 'wife';
  readonly filter: RecordFilter;
}

function isActive(filter: RecordFilter): boolean {
  const patterns = Object.values(filter) as (string | undefined)[];
  return patterns.some((pattern = '') => pattern.trim().length >= SHORTEST_PATTERN);
}

/** The records of one type. A filtered list is always sorted. */
export function recordList(workspace: Workspace, { tag, order, filter }: ListQuery): Uint32Array {
  const all = workspace.tree.records(tag);
  if (!isActive(filter) && order === 'file') return Uint32Array.from(all);

  const kept = isActive(filter) ? all.filter(testOf(workspace, tag, filter)) : all;
  const keys = kept.map((node) => sortKeys(workspace, node, order === 'wife'));
  const ranks = workspace.wording.collation.ranks(keys.flat());
  const ranked = keys.map(([first, second]) => ranks.get(first)! * ranks.size + ranks.get(second)!);
  return Uint32Array.from(kept.keys())
    .sort((a, b) => ranked[a]! - ranked[b]! || a - b)
    .map((position) => kept[position]!);
}

function testOf(
  workspace: Workspace,
  tag: string,
  filter: RecordFilter,
): (node: NodeRef) => boolean {
  const { genealogy } = workspace;
  const first = nameTest(filter.surname, filter.given);
  if (tag === 'INDI') return (node) => first(genealogy.personAt(node));
  if (tag === 'FAM') {
    const second = nameTest(filter.wifeSurname, filter.wifeGiven);
    return (node) => {
      const { husband, wife } = genealogy.familyAt(node)!;
      return first(husband) && second(wife);
    };
  }
  const test = patternTest(filter.text);
  return (node) => test(recordText(workspace, node));
}

function nameTest(surname?: string, given?: string): (person: Person | undefined) => boolean {
  const fitsSurname = patternTest(surname);
  const fitsGiven = patternTest(given);
  const fitsNobody = fitsSurname('') && fitsGiven('');
  return (person) =>
    fitsNobody ||
    (person?.names ?? []).some(
      (name) =>
        fitsSurname(`${name.surnamePrefix} ${name.surname}`.trim()) && fitsGiven(name.given),
    );
}

/** A pattern that neither starts nor ends with `*` matches anywhere. */
function patternTest(typed = ''): TextTest {
  const pattern = typed.trim().replaceAll('\\', '\\\\');
  return compileWildcard(/^\*|\*$/.test(pattern) ? pattern : `*${pattern}*`);
}

function sortKeys(workspace: Workspace, node: NodeRef, byWife: boolean): [string, string] {
  const { genealogy } = workspace;
  const family = genealogy.familyAt(node);
  const person = genealogy.personAt(node);
  if (!family && !person) return [cut(recordText(workspace, node)), ''];
  const { name } = person ?? (family && leadingPartner(family, byWife)) ?? {};
  return [name?.surname ?? '', name?.given ?? ''];
}

function leadingPartner({ husband, wife }: Family, byWife: boolean): Person | undefined {
  return byWife ? (wife ?? husband) : (husband ?? wife);
}

export interface RowStyle {
  readonly lifeSpan: 'years' | 'asWritten' | 'noDates';
  readonly shorten: boolean;
}

export function recordRows(
  workspace: Workspace,
  { nodes, ...style }: RowStyle & { nodes: Uint32Array },
): RecordLink[] {
  const { genealogy, wording } = workspace;
  const spanOf = (person: Person): string => {
    if (style.lifeSpan !== 'asWritten')
      return style.lifeSpan === 'years' ? wording.lifeSpan(person) : '';
    const dates = [wording.lifeStart(person), wording.lifeEnd(person)].map(
      (event) => event?.date?.text ?? '',
    );
    return dates.some(Boolean) ? dates.join(' – ').trim() : '';
  };
  const partnerText = (partner: Person): string => {
    const details = [partner.id, spanOf(partner)].filter(Boolean).join(', ');
    return `${wording.name(partner.name)} (${details})`;
  };

  return Array.from(nodes, (node) => {
    const link = linkTo(workspace, node);
    const person = genealogy.personAt(node);
    if (person) return { ...link, years: spanOf(person) };
    const partners = genealogy.familyAt(node)?.partners.map(partnerText).join(' & ');
    const name = (partners ?? recordText(workspace, node)) || link.name;
    return { ...link, name: style.shorten ? cut(name) : name, years: '' };
  });
}

export interface Located {
  readonly key: RecordKey;
  readonly tag: string;
  readonly node: NodeRef;
}

/** A record by its key, or by an id as typed, with or without `@`. */
export function locateRecord(
  workspace: Workspace,
  { id }: { id: string | undefined },
): Located | null {
  const bare = id && bareId(id);
  const node =
    workspace.recordAt(id) ?? workspace.recordAt(bare) ?? workspace.recordAt(bare?.toUpperCase());
  if (node === undefined) return null;
  return { key: workspace.keyOf(node), tag: workspace.tree.tag(node), node };
}
