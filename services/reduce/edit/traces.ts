import { typeOf } from '../../../shared/filter/tag-path.ts';
import type { Person } from '../../../shared/people/person.ts';
import type { NodeRef } from '../../../shared/tree/tree.ts';
import type { Edits } from './edits.ts';
import { enclosing, fileLines, isPersonOrFamily } from './lines.ts';
import type { ProtectedRecords } from './protected-records.ts';
import { isProtected, type Scope } from './scope.ts';

const CONTACT_TAGS = ['PHON', 'EMAIL', '_EMAIL', 'EMAI', 'FAX'];
const EDITOR_TAGS = ['SUBM', 'ANCI', 'DESI', '_WT_USER', '_PGVU', '_USER', '_EDITOR', '_AUTH'];
const UNION_TAGS = new Set('ENGA MARB MARC MARL MARS MARR ANUL DIVF DIV _SEPR'.split(' '));
const UNION_TYPE =
  /marri|wedding|divorc|separat|engage|heirat|hochzeit|scheidung|trennung|mariage|casamento/i;

/** Whoever answers a dead person's telephone or edits their record is alive, in the tree or not. */
export function withholdContacts(edits: Edits): void {
  const { tree } = edits;
  for (const node of edits.keptTagged(...CONTACT_TAGS)) {
    if (isPersonOrFamily(tree, tree.recordOf(node))) edits.drop(node);
  }
  for (const node of edits.keptTagged(...EDITOR_TAGS)) {
    if (tree.parent(node) !== undefined && tree.parent(node) !== tree.header) edits.drop(node);
  }
  for (const stamp of edits.keptTagged('CHAN', 'CREA', '_CREAT')) {
    edits.keepOnly(stamp, (line) => tree.tag(line) === 'DATE');
  }
}

/** A picture in the GEDCOM file itself keeps its captions and face tags. */
export function withholdEmbeddedMedia(edits: Edits): void {
  const { tree } = edits;
  const inline = fileLines(tree).filter((line) => /^\s*data:/i.test(tree.value(line)));
  for (const line of tree.nodesTagged('BLOB').concat(inline)) {
    if (!edits.isKept(line)) continue;
    edits.drop(enclosing(tree, line, 'OBJE') ?? line);
    const message = 'An embedded file is withheld for its metadata. media.unchecked publishes it.';
    edits.notice(line, 'media-withheld', message);
  }
}

/** A person whose first line was lost stands at the end of the record before, and nobody judged them. */
export function withholdStrayPeople(edits: Edits): void {
  const { tree } = edits;
  for (const birth of edits.keptTagged('BIRT')) {
    const owner = tree.parent(birth);
    if (owner === undefined || tree.tag(owner) === 'INDI' || !edits.isKept(birth)) continue;
    const start = Math.min(birth, tree.child(owner, 'NAME') ?? birth);
    edits.keepOnly(owner, (line) => line < start);
    edits.notice(
      birth,
      'restricted',
      'BIRT stands outside a person, and may be of someone living.',
    );
  }
}

/** The record of a protected person's published partner tells of their home and their marriage. */
export function withholdSharedLife(scope: Scope, records: ProtectedRecords): void {
  const widowed = new Set<Person>();
  for (const { partnerIn } of records.people) {
    for (const { partners } of partnerIn) {
      for (const partner of partners) if (!isProtected(scope, partner)) widowed.add(partner);
    }
  }
  for (const { node } of widowed) withholdFromPartner(scope, records, node);
}

function withholdFromPartner({ edits }: Scope, records: ProtectedRecords, person: NodeRef): void {
  const { tree } = edits;
  for (const line of edits.keptChildren(person)) {
    const tag = tree.tag(line);
    if (tag === 'ADDR') {
      edits.drop(line);
    } else if (tag === 'RESI') {
      edits.keepOnly(line, (detail) => tree.tag(detail) !== 'ADDR');
    } else if (tag === 'FAMS' && records.has(tree.target(line) ?? person)) {
      edits.keepOnly(line);
    } else if (UNION_TAGS.has(tag) || (tag === 'EVEN' && UNION_TYPE.test(typeOf(tree, line)))) {
      // Ancestry writes a marriage into the person, without saying with whom.
      edits.drop(line);
      edits.notice(line, 'mention', `${tag} may be that with someone who is protected.`);
    }
  }
}
