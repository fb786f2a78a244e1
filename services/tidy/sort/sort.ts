import { Genealogy } from '../../../shared/people/genealogy.ts';
import { TreeBuilder } from '../../../shared/tree/tree-builder.ts';
import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';
import { Chronology } from '../chronology.ts';
import { editValues } from '../edit-values.ts';
import type { TidyLog } from '../log.ts';
import type { TidyOptions } from '../options.ts';
import { DateOrder } from './date-order.ts';
import type { SortOptions } from './options.ts';
import { orderRecords } from './record-order.ts';
import { TagOrder } from './tag-order.ts';

/** The same lines in another order. Every sort is stable, so sorting twice changes nothing more. */
export function sortTree(tree: Tree, allOptions: TidyOptions, log: TidyLog): Tree {
  const options = allOptions.tidy.sort;
  const genealogy = new Genealogy(tree, allOptions.interpret);
  const chronology = new Chronology(genealogy, options.preferSortDate, log);
  const byDate = new DateOrder(tree, chronology, options);
  const byTag = new TagOrder(tree, options);
  const builder = TreeBuilder.sizedFor(tree);

  // The log names every invalid date, not only those that a comparison happens to need.
  for (const date of tree.nodesTagged('DATE')) chronology.dayAt(date);

  const copyFact = (fact: NodeRef): void => {
    builder.openCopy(tree, fact);
    for (const line of byTag.inFact(fact) ?? tree.children(fact)) builder.copy(tree, line);
    builder.close();
  };

  for (const record of orderRecords(genealogy, byDate, allOptions)) {
    builder.openCopy(tree, record);
    if (tree.tag(record) === 'INDI' || tree.tag(record) === 'FAM') {
      byTag.inRecord(record, byDate.inRecord(record)).forEach(copyFact);
    } else {
      for (const line of byTag.inRecord(record, tree.children(record))) builder.copy(tree, line);
    }
    builder.close();
  }
  return cleanTexts(builder.finish(), options);
}

function cleanTexts(tree: Tree, { trimSpaces, dropEmptyLines }: SortOptions): Tree {
  if (!trimSpaces && !dropEmptyLines) return tree;
  return editValues(tree, (text) =>
    text
      .split('\n')
      .map((line) => (trimSpaces ? line.trimEnd() : line))
      .filter((line, position) => !dropEmptyLines || position === 0 || line !== '')
      .join('\n'),
  );
}
