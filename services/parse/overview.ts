import { declaredProgram, declaredVersion } from '../../shared/gedcom/header.ts';
import type { Overview } from '../../shared/results/summary.ts';
import type { Tree } from '../../shared/tree/tree.ts';

export function overviewOf(tree: Tree): Overview {
  return {
    input: {
      encoding: tree.origin.encoding,
      version: declaredVersion(tree) ?? null,
      program: declaredProgram(tree) ?? null,
    },
    counts: { individuals: tree.records('INDI').length, families: tree.records('FAM').length },
  };
}
