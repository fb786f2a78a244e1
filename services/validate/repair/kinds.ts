/** The safe repairs, in the order in which they are applied. */
export const REPAIR_KINDS = [
  'date-spelling',
  'place-spelling',
  'empty-structures',
  'dangling-pointers',
  'back-links',
  'identical-records',
] as const;

export type RepairKind = (typeof REPAIR_KINDS)[number];
