import type { Finding } from '../../../shared/results/findings.ts';
import { type Structure, textStructure as line } from '../../../shared/tree/structure.ts';
import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';
import { applyEdits, type Edit } from '../edit.ts';
import { RULES } from '../rules/index.ts';
import type { TodoGroup, TodoStyle } from './names.ts';
import type { Run } from './run.ts';

/** It also tells these entries from the user's own tasks, which are never removed. */
const PREFIX = 'DATE: ';

interface Style {
  write(text: string): Structure;
  /** The text of an entry in this style. */
  read(tree: Tree, node: NodeRef): string | undefined;
}

const asEvent = (holder: string): Style => ({
  write: (text) => line('EVEN', undefined, line('TYPE', 'TODO'), line(holder, text)),
  read: (tree, node) =>
    tree.tag(node) === 'EVEN' && tree.childValue(node, 'TYPE') === 'TODO'
      ? tree.childValue(node, holder)
      : undefined,
});

const STYLES: Readonly<Record<Exclude<TodoStyle, 'none'>, Style>> = {
  'todo-desc': {
    write: (text) => line('_TODO', undefined, line('DESC', text), line('STAT', 'auto')),
    read: (tree, node) => (tree.tag(node) === '_TODO' ? tree.childValue(node, 'DESC') : undefined),
  },
  todo: {
    write: (text) => line('_TODO', text),
    read: (tree, node) => (tree.tag(node) === '_TODO' ? tree.value(node) : undefined),
  },
  'event-note': asEvent('NOTE'),
  'event-cause': asEvent('CAUS'),
};

const DELAYS = ['late-baptism', 'late-burial', 'born-before-marriage'];
const EVENTS = [
  'event-before-birth',
  'event-after-death',
  'wrong-side-of-marriage',
  'associate-not-alive',
  'associate-too-young',
];
const NOT_ABOUT_DATES = [
  'own-ancestor',
  'close-kin-marriage',
  'many-marriages',
  'many-children',
  'too-old-to-be-alive',
  'children-out-of-order',
];

function groupOf({ code }: Pick<Finding, 'code'>): TodoGroup | undefined {
  if (NOT_ABOUT_DATES.includes(code)) return undefined;
  return DELAYS.includes(code) ? 'delays' : EVENTS.includes(code) ? 'events' : 'dates';
}

/** A copy of the tree in which each finding about dates is a task of its person or family. */
export function withTodos({
  result,
  genealogy,
  options,
}: Pick<Run, 'result' | 'genealogy' | 'options'>): Tree {
  const { tree } = genealogy;
  const { style: styleName, groups, replace } = options.validate.todo;
  if (styleName === 'none') return tree;
  const style = STYLES[styleName];

  const edits: Edit[] = [];
  const present = new Set<string>();
  for (const { node: record } of [...genealogy.people, ...genealogy.families]) {
    for (const node of tree.children(record)) {
      const text = style.read(tree, node);
      if (!text?.startsWith(PREFIX)) continue;
      if (replace) edits.push({ action: 'remove', node });
      else present.add(`${record} ${text}`);
    }
  }

  const wanted = RULES.filter(
    (rule) => rule.category === 'plausibility' && groups.some((group) => group === groupOf(rule)),
  );
  const codes = new Set(wanted.map(({ code }) => code));
  for (const { code, records, message } of result.findings) {
    const [id = ''] = records;
    const holder = codes.has(code) ? (genealogy.person(id) ?? genealogy.family(id)) : undefined;
    const text = PREFIX + message;
    if (holder && !present.has(`${holder.node} ${text}`))
      edits.push({ action: 'add', node: holder.node, child: style.write(text) });
  }
  return applyEdits(tree, edits);
}
