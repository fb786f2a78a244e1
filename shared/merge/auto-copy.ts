import type { Structure } from '../tree/structure.ts';
import { samePayload } from './join-facts.ts';
import { inLineOrder } from './line-order.ts';
import { lineAt, type LinePath, withChildren } from './lines.ts';
import { withoutPointers } from './pointers.ts';

/** Within one file pointers keep their meaning; across two they do not. */
export type Workflow = 'merge' | 'sync';

const LEFT_TO_THE_REVIEWER = new Set(
  'NAME CHAN ALIA ANCI ASSO CHIL DESI FAMC FAMS HUSB SUBM WIFE'.split(' '),
);

/** A line of the source that the target lacks, and the line of the target that it goes under. */
export interface Addition {
  readonly from: LinePath;
  readonly under: LinePath;
}

/** What can be copied without a choice being made. Nothing is ever overwritten. */
export function additionsFor(target: Structure, source: Structure, workflow: Workflow): Addition[] {
  return source.children.flatMap((line, at) => {
    if (LEFT_TO_THE_REVIEWER.has(line.tag) || line.pointer !== undefined) return [];
    const isLacking = tagged(target, line.tag).length === 0;
    const isRepeated = tagged(source, line.tag).length > 1;
    if (isLacking) return isRepeated && workflow === 'merge' ? [] : { from: [at], under: [] };
    return additionsBelow(target, source, at, [], []);
  });
}

/** The target with every addition made. Pointer lines under a copied line do not cross files. */
export function autoCopied(target: Structure, source: Structure, workflow: Workflow): Structure {
  const additions = additionsFor(target, source, workflow);
  if (additions.length === 0) return target;
  const copied = additions.reduce((record, { from, under }) => {
    const line = withoutPointers(lineAt(source, from), () => workflow === 'sync');
    return withChildren(record, under, (children) => [...children, line]);
  }, target);
  return inLineOrder(copied);
}

/** Subtags are added only where each side has the line once, and the two do not conflict. */
function additionsBelow(
  target: Structure,
  source: Structure,
  at: number,
  targetPath: LinePath,
  sourcePath: LinePath,
): Addition[] {
  const line = source.children[at]!;
  const [own, another] = tagged(target, line.tag);
  if (!own || another || tagged(source, line.tag).length > 1 || !samePayload(own, line)) return [];

  const under = [...targetPath, target.children.indexOf(own)];
  const from = [...sourcePath, at];
  // A citation of one date must not end up under another.
  const conflicts = line.children.some(
    (child) =>
      child.tag === 'DATE' && tagged(own, 'DATE').some((date) => !samePayload(date, child)),
  );
  return line.children.flatMap((child, childAt) => {
    if (child.pointer !== undefined || (conflicts && child.tag === 'SOUR')) return [];
    if (tagged(own, child.tag).length === 0) return { from: [...from, childAt], under };
    return additionsBelow(own, line, childAt, under, from);
  });
}

function tagged({ children }: Structure, tag: string): Structure[] {
  return children.filter((child) => child.tag === tag);
}
