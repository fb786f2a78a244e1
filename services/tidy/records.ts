import { groupBy } from '../../shared/group-by.ts';
import type { NodeRef, Tree } from '../../shared/tree/tree.ts';

/** The types of record that can be renumbered, with their usual id letters. */
export const ID_LETTERS = {
  INDI: 'I',
  FAM: 'F',
  NOTE: 'N',
  SOUR: 'S',
  REPO: 'R',
  _LOC: 'L',
  OBJE: 'M',
} as const;

export type RecordType = keyof typeof ID_LETTERS;

export const RECORD_TYPES = Object.keys(ID_LETTERS) as RecordType[];

const ORDER = ['HEAD', 'SUBM', 'SUBN', ...RECORD_TYPES, 'other', 'without id', 'TRLR'];

/** A record's tag, with GEDCOM 7's shared notes counted as notes. */
export function recordTypeOf(tree: Tree, record: NodeRef): string {
  const tag = tree.tag(record);
  return tag === 'SNOTE' ? 'NOTE' : tag;
}

/** The records in the customary order of types. Each type keeps its own order. */
export function groupedByType(tree: Tree, records: readonly NodeRef[]): NodeRef[] {
  const groups = groupBy(records, (record) => {
    const type = recordTypeOf(tree, record);
    if (ORDER.includes(type)) return type;
    return tree.id(record) === undefined ? 'without id' : 'other';
  });
  return ORDER.flatMap((type) => groups.get(type) ?? []);
}
