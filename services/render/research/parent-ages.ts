import { ancestorsOf, descendantsOf } from '../../../shared/kinship/walk.ts';
import { Pattern } from '../../../shared/language/pattern.ts';
import type { Wording } from '../../../shared/language/wording.ts';
import type { Family, Person } from '../../../shared/people/person.ts';
import { ageAt, type Moment, momentOf } from '../../../shared/statistics/moment.ts';
import type { Cell } from '../../../shared/tables/table.ts';
import { type Block, type Document, paragraph, type TableCell } from '../document/document.ts';
import { styled } from '../document/inline.ts';
import { findRoot } from '../lineage-root.ts';
import type { ReportContext } from '../report.ts';
import { PARENT_AGE_LABELS, RESEARCH_LABELS } from './labels.ts';
import type { ParentAgeOptions } from './reports.ts';

const SURNAME_FIRST = new Pattern('{surname}, {given}');

type Role = 'father' | 'mother';

interface Birth {
  /** Of the parent who is in the lineage. */
  readonly generation: number;
  readonly child: Person;
}

/** What both forms of the list say of a parent or child. */
interface Line {
  readonly age: number | undefined;
  readonly name: string;
  readonly id: string;
  readonly born: string;
}

interface Group {
  readonly generation: number;
  /** One for each role that is asked for; none where that parent is not recorded. */
  readonly parents: readonly (Line | undefined)[];
  readonly child: Line;
}

export function parentAgeDocument(
  { genealogy, wording }: ReportContext,
  options: ParentAgeOptions,
): Document {
  const root = findRoot(genealogy, options.root, options.lineage);
  const roles: Role[] = options.parents === 'both' ? ['father', 'mother'] : [options.parents];
  const lineOf = (person: Person, age?: number): Line => ({
    age,
    name: wording.name(person.name, SURNAME_FIRST),
    id: person.id,
    born: wording.date(wording.lifeStart(person)?.date),
  });
  const birthOf = (person: Person): Moment | undefined => momentOf(wording.lifeStart(person));

  const groups = birthsIn(root, options, birthOf)
    .map(({ generation, child }) => ({
      generation,
      parents: roles.map((role) => {
        const parent = child[role];
        return parent && lineOf(parent, ageAt(birthOf(parent), birthOf(child)));
      }),
      child: lineOf(child),
    }))
    .filter(({ parents }) => parents.some(Boolean));

  return {
    kind: 'document',
    title: wording.labels(PARENT_AGE_LABELS)('title'),
    subtitles: [wording.name(root.name, SURNAME_FIRST) + (options.ids ? ` (${root.id})` : '')],
    blocks: [
      optionsUsed(options, wording),
      groups.length > 0
        ? pageTable(groups, options, wording)
        : paragraph(wording.labels(RESEARCH_LABELS)('entries', { count: 0 })),
      dataTable(groups, roles, options, wording),
    ],
  };
}

function birthsIn(
  root: Person,
  options: ParentAgeOptions,
  birthOf: (person: Person) => Moment | undefined,
): Birth[] {
  const walk =
    options.lineage === 'ancestors' ? ancestorsOf(root, options) : descendantsOf([root], options);
  const seen = new Set<Family>();
  const births: Birth[] = [];
  for (const { person, generation } of walk.values()) {
    if (person === root && !options.includeRoot) continue;
    for (const family of person.partnerIn) {
      if (seen.has(family)) continue;
      seen.add(family);
      const children = family.children.filter(
        ({ father, mother }) => father === person || mother === person,
      );
      // With a birth undated, the file's order is the best evidence of who came first.
      if (children.every(birthOf)) {
        children.sort((a, b) => birthOf(a)!.dayNumber - birthOf(b)!.dayNumber);
      }
      const chosen = { all: children, first: children.slice(0, 1), last: children.slice(-1) };
      for (const child of chosen[options.children]) births.push({ generation, child });
    }
  }
  return births;
}

function optionsUsed(options: ParentAgeOptions, wording: Wording): Block {
  const label = wording.labels(PARENT_AGE_LABELS);
  const column = wording.labels(RESEARCH_LABELS);
  const { lineage, through, generations, includeRoot, children, parents } = options;
  const way = lineage === 'descendants' ? lineage : through === 'both' ? 'ancestors' : through;
  const facts = [
    [label('lineage'), label(way)],
    [label('generations'), generations === 0 ? label('unlimited') : String(generations)],
    [label('root'), label(includeRoot ? 'included' : 'excluded')],
    [label('children'), label(children)],
    [label('parents'), parents === 'both' ? label('both') : column(parents)],
  ] as const;
  return { kind: 'facts', facts: facts.map(([name, text]) => ({ label: name, text })) };
}

/** A line for each parent and then one for the child. */
function pageTable(groups: readonly Group[], options: ParentAgeOptions, wording: Wording): Block {
  const column = wording.labels(RESEARCH_LABELS);
  const nameOf = ({ name, id }: Line): string => (options.ids ? `${name} (${id})` : name);
  const rows = groups.flatMap(({ generation, parents, child }): TableCell[][] => [
    ...parents
      .filter((parent) => parent !== undefined)
      .map((parent, position) => [
        position === 0 ? generation : undefined,
        parent.age,
        parent.born,
        nameOf(parent),
      ]),
    [undefined, undefined, child.born, ['→ ', styled('strong', nameOf(child))]],
  ]);
  const first = options.generationNumbers ? 0 : 1;
  return {
    kind: 'table',
    name: 'parent-ages',
    title: wording.labels(PARENT_AGE_LABELS)('title'),
    columns: (['generation', 'age', 'born', 'name'] as const).slice(first).map((k) => column(k)),
    rows: rows.map((row) => row.slice(first)),
    only: 'pages',
  };
}

/** A row for each child. */
function dataTable(
  groups: readonly Group[],
  roles: readonly Role[],
  { ids, generationNumbers }: ParentAgeOptions,
  wording: Wording,
): Block {
  const column = wording.labels(RESEARCH_LABELS);
  const fields = (['age', 'name', 'id', 'born'] as const).filter((key) => ids || key !== 'id');
  const headings = [...roles, 'child' as const].flatMap((role) =>
    fields.map((field) => `${column(role)}: ${column(field)}`),
  );
  const first = generationNumbers ? 0 : 1;
  const rowOf = ({ generation, parents, child }: Group): Cell[] => [
    generation,
    ...[...parents, child].flatMap((line) => fields.map((field) => line?.[field])),
  ];
  return {
    kind: 'table',
    name: 'parent-ages',
    title: wording.labels(PARENT_AGE_LABELS)('title'),
    columns: [column('generation'), ...headings].slice(first),
    rows: groups.map((group) => rowOf(group).slice(first)),
    only: 'data',
  };
}
