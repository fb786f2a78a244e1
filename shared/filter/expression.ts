/** Wildcard patterns, of which one must match. */
export type Patterns = string | string[];

interface TextComparison {
  field: string;
  /** How many of the comma-separated parts of a value count, from the first; 0 means all. */
  parts?: number;
  matchCase?: boolean;
}

export const DATE_READINGS = ['possibly', 'certainly', 'midpoint'] as const;

export interface Range {
  field: string;
  /** A number or, for a date field, a year, an ISO day or a GEDCOM date. Ends are included. */
  from?: string | number;
  to?: string | number;
  /** When a date that covers many days lies in the range. */
  reading?: (typeof DATE_READINGS)[number];
}

/** A test of one field. Where a person has several values, one that fits is enough. */
export type Comparison =
  | (TextComparison & { is: Patterns })
  | (TextComparison & { contains: Patterns })
  | Range
  | { has: string };

export type FilterExpression =
  | Comparison
  | { all: Filter[] }
  | { any: Filter[] }
  | { not: Filter }
  | { partner: Filter }
  | { parent: Filter }
  | { child: Filter };

/** A test of a person: JSON, or the text form, which may also stand inside JSON. */
export type Filter = string | FilterExpression;

export const MAX_FILTER_DEPTH = 40;
