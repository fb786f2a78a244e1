interface Fingerprinted {
  readonly fingerprint: string;
}

export interface FindingChanges<Earlier, Later> {
  readonly new: Later[];
  /** As the earlier run gave them, with its lines and ids. */
  readonly fixed: Earlier[];
  readonly unchanged: Later[];
}

/** What became of the findings between two runs, also where ids and lines have changed. */
export function compareFindings<Earlier extends Fingerprinted, Later extends Fingerprinted>(
  earlier: readonly Earlier[],
  later: readonly Later[],
): FindingChanges<Earlier, Later> {
  const before = new Set(earlier.map(({ fingerprint }) => fingerprint));
  const after = new Set(later.map(({ fingerprint }) => fingerprint));
  return {
    new: later.filter(({ fingerprint }) => !before.has(fingerprint)),
    fixed: earlier.filter(({ fingerprint }) => !after.has(fingerprint)),
    unchanged: later.filter(({ fingerprint }) => before.has(fingerprint)),
  };
}
