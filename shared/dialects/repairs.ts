import { NOTICE_SEVERITIES, type NoticeCode } from '../gedcom/notices.ts';
import { placeLevels } from '../places/levels.ts';
import type { ReadingNotice } from '../tree/origin.ts';
import { type Rewrite, rewriteTree } from '../tree/rewrite.ts';
import { type Structure, structureOf } from '../tree/structure.ts';
import { type NodeRef, Tree } from '../tree/tree.ts';
import type { Profile } from './profile.ts';

/** One import repair: the lines that it replaces, and what to tell the owner about them. */
interface Repair {
  readonly code: NoticeCode;
  readonly message: string;
  isOn(profile: Profile): boolean;
  changes(tree: Tree, profile: Profile): Map<NodeRef, Rewrite>;
}

const REPAIRS: readonly Repair[] = [
  {
    code: 'nameless-skipped',
    message: 'People without a name were left out, with the links to them',
    isOn: (profile) => profile.skipNameless,
    changes(tree) {
      const isNamed = (name: NodeRef): boolean =>
        /[^\s/]/.test(
          tree.value(name) +
            (tree.childValue(name, 'GIVN') ?? '') +
            (tree.childValue(name, 'SURN') ?? ''),
        );
      const nameless = new Set(
        tree.records('INDI').filter((person) => !tree.children(person, 'NAME').some(isNamed)),
      );
      const changes = new Map<NodeRef, Rewrite>();
      for (let node = 0; node < tree.nodeCount; node++) {
        if (nameless.has(tree.target(node) ?? node)) changes.set(node, 'drop');
      }
      return changes;
    },
  },
  {
    code: 'comment-lifted',
    message: 'Comments at level 3 were read as comments on their fact',
    isOn: (profile) => profile.liftComments,
    changes(tree) {
      const holders = tree
        .nodesTagged('COMM')
        .filter((node) => tree.level(node) === 3)
        .map((node) => tree.parent(node)!);
      return replacing(tree, [...new Set(holders)], ({ children, ...holder }) => [
        { ...holder, children: children.filter(({ tag }) => tag !== 'COMM') },
        ...children.filter(({ tag }) => tag === 'COMM'),
      ]);
    },
  },
  {
    code: 'baptism-as-christening',
    message: 'Baptisms were read as christenings',
    isOn: (profile) => profile.baptismAsChristening,
    changes(tree) {
      const baptisms = tree
        .records('INDI')
        .filter((person) => tree.child(person, 'CHR') === undefined)
        .flatMap((person) => tree.child(person, 'BAPM') ?? []);
      return replacing(tree, baptisms, (baptism) => [{ ...baptism, tag: 'CHR' }]);
    },
  },
  {
    code: 'place-shortened',
    message: 'Places were shortened',
    isOn: (profile) => profile.trimPlaceCommas || profile.placeParts > 0,
    changes(tree, { placeParts }) {
      const shorten = (text: string): string => {
        const levels = placeLevels(text);
        const named = levels.filter((level) => level !== '');
        const kept =
          placeParts > 0
            ? named.slice(0, placeParts)
            : levels.slice(levels.findIndex(Boolean), levels.findLastIndex(Boolean) + 1);
        return kept.length === levels.length ? text : kept.join(text.includes(', ') ? ', ' : ',');
      };
      const places = tree
        .nodesTagged('PLAC')
        .filter((node) => shorten(tree.value(node)) !== tree.value(node));
      return replacing(tree, places, (place) => [{ ...place, value: shorten(place.value ?? '') }]);
    },
  },
];

/** Makes the import repairs that a profile asks for. Each leaves one notice in the tree's origin. */
export function repairImport(tree: Tree, profile: Profile): Tree {
  let repaired = tree;
  for (const repair of REPAIRS) {
    const changes = repair.isOn(profile) ? repair.changes(repaired, profile) : undefined;
    const [first] = changes?.keys() ?? [];
    if (changes === undefined || first === undefined) continue;

    const notice: ReadingNotice = {
      code: repair.code,
      severity: NOTICE_SEVERITIES[repair.code],
      line: repaired.line(first),
      message: `${repair.message}, as the profile asks. This is the first line of ${changes.size}.`,
    };
    const { columns } = rewriteTree(repaired, (node) => changes.get(node) ?? 'descend');
    repaired = new Tree(columns, {
      ...repaired.origin,
      notices: [...repaired.origin.notices, notice],
    });
  }
  return repaired;
}

function replacing(
  tree: Tree,
  nodes: readonly NodeRef[],
  change: (structure: Structure) => Structure[],
): Map<NodeRef, Rewrite> {
  return new Map(nodes.map((node) => [node, change(structureOf(tree, node))]));
}
