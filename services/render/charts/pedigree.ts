import { ancestorsOf, parentsOf } from '../../../shared/kinship/walk.ts';
import type { Person } from '../../../shared/people/person.ts';
import type { Document } from '../document/document.ts';
import { findRoot } from '../lineage-root.ts';
import type { ReportContext } from '../report.ts';
import { personBox } from './box.ts';
import { PEDIGREE_LABELS, type PedigreeOptions } from './reports.ts';
import { chartDocument } from './sheet.ts';
import { boxCounter, type Branch, drawTree } from './tree-layout.ts';

/** A repeated ancestor is drawn in full once, at their lowest number, and referred to elsewhere. */
export function pedigree(
  { genealogy, wording }: ReportContext,
  { root: reference, generations, places }: PedigreeOptions,
): Document {
  const label = wording.labels(PEDIGREE_LABELS);
  const root = findRoot(genealogy, reference, 'ancestors');
  const numberAbove = (child: Person, number: bigint, parent: Person): bigint =>
    2n * number + (parent === child.father ? 0n : 1n);

  const lowest = new Map<Person, bigint>();
  for (const { person, from } of ancestorsOf(root, { generations }).values()) {
    lowest.set(person, from ? numberAbove(from.person, lowest.get(from.person)!, person) : 1n);
  }

  const countBox = boxCounter();
  const branchOf = (person: Person, sosa: bigint, generation: number): Branch => {
    countBox();
    const number = String(sosa);
    if (lowest.get(person) !== sosa) {
      const details = [label('repeated', { number: String(lowest.get(person)) })];
      return [{ box: personBox(person, wording, { number, details, isPale: true }), branches: [] }];
    }
    const branches = (generation < generations ? parentsOf(person) : []).map((parent) =>
      branchOf(parent, numberAbove(person, sosa, parent), generation + 1),
    );
    return [{ box: personBox(person, wording, { number, places }), branches }];
  };
  return chartDocument(label('title'), root, drawTree(branchOf(root, 1n, 1), 'middle'), wording);
}
