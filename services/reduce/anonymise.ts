import type { Genealogy } from '../../shared/people/genealogy.ts';
import type { Person } from '../../shared/people/person.ts';
import { type Rewrite, rewriteTree } from '../../shared/tree/rewrite.ts';
import { type Structure, structureOf, textStructure } from '../../shared/tree/structure.ts';
import type { NodeRef, Tree } from '../../shared/tree/tree.ts';

const LINK_TAGS = new Set(['FAMC', 'FAMS', 'HUSB', 'WIFE', 'CHIL']);
const HEADER_TAGS = new Set(['GEDC', 'CHAR', 'PLAC', 'SCHMA', 'LANG']);

/** The tree with protected people reduced to their place in it, and without broken pointers. */
export function anonymise(genealogy: Genealogy, isProtected: (person: Person) => boolean): Tree {
  const { tree } = genealogy;
  const { header } = tree;

  const rewrite = (node: NodeRef): Rewrite => {
    if (tree.dangles(node)) return 'drop';
    if (header !== undefined && tree.parent(node) === header)
      return HEADER_TAGS.has(tree.tag(node)) ? 'keep' : 'drop';
    const person = genealogy.personAt(node);
    if (person && isProtected(person)) {
      const sex = person.sex === 'unknown' ? 'U' : person.sex.charAt(0).toUpperCase();
      return [
        outline(tree, node, [
          textStructure('RESN', 'privacy'),
          textStructure('NAME', '/Private/'),
          textStructure('SEX', sex),
        ]),
      ];
    }
    const hasProtectedPartner = genealogy.familyAt(node)?.partners.some(isProtected) ?? false;
    return hasProtectedPartner ? [outline(tree, node, [])] : 'descend';
  };
  return withoutUncitedRecords(rewriteTree(tree, rewrite));
}

/** A record with nothing of its own but its family links. */
function outline(tree: Tree, record: NodeRef, lead: Structure[]): Structure {
  const links = tree
    .children(record)
    .filter((node) => LINK_TAGS.has(tree.tag(node)) && tree.target(node) !== undefined)
    .map((node) => ({ ...structureOf(tree, node), children: [] }));
  return { tag: tree.tag(record), id: tree.id(record), children: [...lead, ...links] };
}

/** Notes, sources and media that only withheld lines cited would give those lines away. */
function withoutUncitedRecords(tree: Tree): Tree {
  const cited = new Set(['HEAD', 'INDI', 'FAM', 'TRLR'].flatMap((tag) => tree.records(tag)));
  for (const record of cited) {
    for (let node = record; node < tree.end(record); node++) cited.add(tree.target(node) ?? record);
  }
  return rewriteTree(tree, (record) => (cited.has(record) ? 'keep' : 'drop'));
}
