import { dayOfIso } from '../../shared/dates/calendars.ts';
import { readGedcom } from '../../shared/gedcom/read.ts';
import { writeGedcom } from '../../shared/gedcom/write.ts';
import { Genealogy } from '../../shared/people/genealogy.ts';

export const TODAY = dayOfIso('2026-06-15');

/** A GEDCOM file around some records, which may be indented. The first record is on line 6. */
export function gedcom(records, version = '5.5.1') {
  const lines = records.trim().replace(/^ +/gm, '');
  const rest = version === '7.0' ? '1 SOUR TEST\n1 LANG en' : '2 FORM LINEAGE-LINKED\n1 CHAR UTF-8';
  return `0 HEAD\n1 GEDC\n2 VERS ${version}\n${rest}\n${lines}\n0 TRLR\n`;
}

export const treeOf = (records, version?) => readGedcom(Buffer.from(gedcom(records, version)));

export const genealogyOf = (records, version?) => new Genealogy(treeOf(records, version));

export const textOf = (tree) => Buffer.from(writeGedcom(tree)).toString();

/** All that a tree says, without line numbers. */
export function contentOf(tree) {
  return Array.from({ length: tree.nodeCount }, (_, node) => [
    tree.level(node),
    tree.id(node),
    tree.tag(node),
    tree.value(node),
    tree.pointer(node),
  ]);
}

export function danglingPointers(tree) {
  const nodes = Array.from({ length: tree.nodeCount }, (_, node) => node);
  return nodes.filter((node) => tree.dangles(node)).map((node) => tree.pointer(node));
}
