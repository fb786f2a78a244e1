import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';
import { defineRule } from '../rule.ts';

export const danglingPointer = defineRule({
  code: 'dangling-pointer',
  severity: 'error',
  summary: 'A line points to a record that is not in the file.',
  *check({ tree }) {
    for (let node = 0; node < tree.nodeCount; node++) {
      if (!tree.dangles(node)) continue;
      yield {
        at: node,
        message: `${tree.tag(node)} points to @${tree.pointer(node) ?? ''}@, which is not in the file.`,
      };
    }
  },
});

export const duplicateId = defineRule({
  code: 'duplicate-id',
  severity: 'error',
  summary: 'Two records have the same id.',
  *check({ tree }) {
    for (const record of tree.records()) {
      const id = tree.id(record);
      const first = id === undefined ? undefined : tree.record(id);
      if (id === undefined || first === undefined || first === record) continue;
      yield {
        at: record,
        message: `The id @${id}@ is used on line ${tree.line(first)} and again on line ${tree.line(record)}.`,
      };
    }
  },
});

const COUNTERPARTS = {
  FAMS: ['HUSB', 'WIFE'],
  FAMC: ['CHIL'],
  HUSB: ['FAMS'],
  WIFE: ['FAMS'],
  CHIL: ['FAMC'],
};

export const oneSidedLink = defineRule({
  code: 'one-sided-link',
  severity: 'warning',
  summary: 'A person and a family are linked in one direction only.',
  *check({ tree }) {
    for (const [tag, counterparts] of Object.entries(COUNTERPARTS)) {
      for (const link of tree.nodesTagged(tag)) {
        const target = tree.target(link);
        if (target === undefined || tree.level(link) !== 1) continue;
        if (pointsTo(tree, target, counterparts, tree.recordOf(link))) continue;
        yield {
          at: link,
          related: [target],
          message: `${tag} points to @${tree.id(target) ?? ''}@, which has no ${counterparts.join(' or ')} pointing back.`,
        };
      }
    }
  },
});

function pointsTo(tree: Tree, from: NodeRef, tags: readonly string[], to: NodeRef): boolean {
  return tree
    .children(from)
    .some((node) => tree.target(node) === to && tags.includes(tree.tag(node)));
}
