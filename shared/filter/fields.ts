import type { GedcomDate } from '../dates/date.ts';
import { LDS_RITE_TAGS, type LifeEvent, isDenied } from '../people/event.ts';
import type { Genealogy } from '../people/genealogy.ts';
import { fullName } from '../people/name.ts';
import type { Person } from '../people/person.ts';
import { formerIdsOf } from '../tree/former-ids.ts';
import type { NodeRef, Tree } from '../tree/tree.ts';
import { nodesAt, parseTagPath } from './tag-path.ts';

type Reader<Value> = (person: Person, genealogy: Genealogy) => Value;

/** What can be asked of a person. A field offers the readers that make sense for it. */
export interface Field {
  readonly texts?: Reader<readonly string[]>;
  readonly dates?: Reader<readonly GedcomDate[]>;
  readonly count?: Reader<number>;
  /** By default a field is present if it has a text that is not blank, a date, or a count above 0. */
  readonly isPresent?: Reader<boolean>;
}

const VITAL_TAGS = ['BIRT', 'CHR', 'BAPM', 'DEAT', 'BURI', 'CREM'];
const NAMED_TAGS = new Set([...VITAL_TAGS, 'MARR', 'RESI']);

const among =
  (...tags: string[]) =>
  (tag: string): boolean =>
    tags.includes(tag);

/** Each group has the fields `<group>`, `<group>.date` and `<group>.place`. */
const EVENT_GROUPS = new Map<string, (tag: string) => boolean>([
  ['birth', among('BIRT')],
  ['baptism', among('CHR', 'BAPM')],
  ['birthOrBaptism', among('BIRT', 'CHR', 'BAPM')],
  ['death', among('DEAT')],
  ['burial', among('BURI', 'CREM')],
  ['deathOrBurial', among('DEAT', 'BURI', 'CREM')],
  ['vital', among(...VITAL_TAGS)],
  ['marriage', among('MARR')],
  ['divorce', among('DIV')],
  ['residence', among('RESI')],
  ['otherEvent', (tag) => !NAMED_TAGS.has(tag)],
  ['event', (tag) => !LDS_RITE_TAGS.has(tag)],
]);

const FIELDS = new Map<string, Field>([
  ['id', { texts: ({ id }, { tree }) => [id, ...formerIdsOf(tree, id)] }],
  ['name', { texts: ({ names }) => names.map(fullName) }],
  ['fullName', { texts: ({ names }) => names.map(({ given, surname }) => `${surname}/${given}`) }],
  ['surname', { texts: ({ names }) => names.map(({ surname }) => surname) }],
  ['given', { texts: ({ names }) => names.map(({ given }) => given) }],
  ['sex', { texts: ({ sex }) => [sex, sex.charAt(0)], isPresent: ({ sex }) => sex !== 'unknown' }],
  ['occupation', { texts: ({ node }, { tree }) => textsOf(tree, tree.children(node, 'OCCU')) }],
  ['note', citedTexts(mainNodes, 'NOTE', 'SNOTE')],
  ['anyNote', citedTexts(allNodes, 'NOTE', 'SNOTE')],
  ['source', citedTexts(mainNodes, 'SOUR')],
  ['anySource', citedTexts(allNodes, 'SOUR')],
  ['sourceId', { texts: sourceIds }],
  ['deceased', { isPresent: isDeceased }],
  ['marriages', { count: ({ partnerIn }) => partnerIn.length }],
  ['children', { count: ({ children }) => new Set(children).size }],
  ...[...EVENT_GROUPS].flatMap(([group, includes]) => eventFields(group, includes)),
]);

const SHORT_NAMES = {
  born: 'birthOrBaptism.date',
  died: 'deathOrBurial.date',
  married: 'marriage.date',
  divorced: 'divorce',
  place: 'event.place',
};
for (const [short, name] of Object.entries(SHORT_NAMES)) FIELDS.set(short, FIELDS.get(name)!);

const FIELD_NAMES: readonly string[] = [...FIELDS.keys()];

/** A field by its name in any case, or by a tag path that starts at INDI or FAM. */
export function fieldNamed(name: string): Field | undefined {
  if (/^(INDI|FAM)\./.test(name)) return pathField(name);
  const lower = name.toLowerCase();
  return FIELDS.get(FIELD_NAMES.find((known) => known.toLowerCase() === lower) ?? '');
}

/** `DEAT Y`, or a DEAT with a date, place or source. */
function isDeceased({ node }: Person, { tree }: Genealogy): boolean {
  const isFilled = (detail: NodeRef): boolean =>
    ['DATE', 'PLAC', 'SOUR'].includes(tree.tag(detail)) && tree.hasPayload(detail);
  return tree
    .children(node, 'DEAT')
    .some((death) => /^y$/i.test(tree.value(death).trim()) || tree.children(death).some(isFilled));
}

/** A family's events count for each of its partners. */
function eventFields(group: string, includes: (tag: string) => boolean): [string, Field][] {
  const events = (person: Person): LifeEvent[] =>
    [person, ...person.partnerIn].flatMap((record) =>
      record.events.filter(({ tag }) => includes(tag)),
    );
  return [
    [
      group,
      {
        count: (person, { tree }) =>
          events(person).filter(({ node }) => !isDenied(tree, node)).length,
      },
    ],
    [`${group}.date`, { dates: (person) => events(person).flatMap(({ date }) => date ?? []) }],
    [`${group}.place`, { texts: (person) => events(person).flatMap(({ place }) => place ?? []) }],
  ];
}

function pathField(text: string): Field | undefined {
  const path = parseTagPath(text);
  if (path === undefined) return undefined;
  const inFamilies = text.startsWith('FAM');
  const nodes: Reader<NodeRef[]> = (person, { tree }) =>
    (inFamilies ? person.partnerIn : [person]).flatMap(({ node }) => nodesAt(tree, node, path));
  return {
    texts: (person, genealogy) => textsOf(genealogy.tree, nodes(person, genealogy)),
    isPresent: (person, genealogy) => nodes(person, genealogy).length > 0,
    ...(text.endsWith('DATE') && {
      dates: (person, genealogy) => nodes(person, genealogy).map((at) => genealogy.dates.at(at)),
    }),
  };
}

function citedTexts(scope: Reader<NodeRef[]>, ...tags: string[]): Field {
  return {
    texts(person, genealogy) {
      const { tree } = genealogy;
      const nodes = scope(person, genealogy).filter((node) => tags.includes(tree.tag(node)));
      return textsOf(tree, nodes);
    },
  };
}

function sourceIds(person: Person, genealogy: Genealogy): string[] {
  const { tree } = genealogy;
  return allNodes(person, genealogy).flatMap((node) =>
    tree.tag(node) === 'SOUR' ? (tree.pointer(node) ?? []) : [],
  );
}

/** The person's own lines, and those of the vital events and marriages. */
function mainNodes(person: Person, { tree }: Genealogy): NodeRef[] {
  const events = [person, ...person.partnerIn]
    .flatMap((record) => record.events)
    .filter(({ tag }) => tag === 'MARR' || VITAL_TAGS.includes(tag));
  return [person, ...events].flatMap(({ node }) => tree.children(node));
}

function allNodes(person: Person, { tree }: Genealogy): NodeRef[] {
  return [person, ...person.partnerIn].flatMap(({ node }) =>
    Array.from({ length: tree.end(node) - node }, (_, offset) => node + offset),
  );
}

/** A shared note stands for its text, and a shared source for its title. */
function textsOf(tree: Tree, nodes: readonly NodeRef[]): string[] {
  return nodes.map((node) => {
    const record = tree.target(node) ?? node;
    return tree.value(record) || (record === node ? '' : (tree.childValue(record, 'TITL') ?? ''));
  });
}
