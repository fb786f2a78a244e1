import type { GedcomDate } from '../../../shared/dates/date.ts';
import type { StructureType } from '../../../shared/grammar/grammar.ts';
import type { Structure } from '../../../shared/tree/structure.ts';

/** What rules may ask of the conversion that they are part of. */
export interface Conversion {
  dateOf(text: string): GedcomDate;
  /** Whether a record has this id. */
  hasRecord(id: string): boolean;
  /** Adds a record, to be converted like the others, and gives its id. Equal records share one. */
  addRecord(record: Structure, prefix: string): string;
  report(code: string, message: string, line: Structure): void;
}

/** Gives what takes the place of a line, which may be nothing. */
export type LineRule = (
  line: Structure,
  parent: Structure,
  conversion: Conversion,
) => Structure | readonly Structure[];

/**
 * The rules for one way between editions. They cover what has an equivalent; the grammar of the
 * target decides what is left over.
 */
export interface Direction {
  /** By tag. They run before the line is looked up in the target's grammar. */
  readonly lines: ReadonlyMap<string, LineRule>;
  /** Rewrites a line's text for its type in the target. */
  payload(line: Structure, type: StructureType, conversion: Conversion): Structure;
  /** Finishes a line whose substructures are converted; gives nothing to drop it. */
  finish(line: Structure, type: StructureType, conversion: Conversion): Structure | undefined;
  /** Gives any line, standard or not, the target's form of a pointer. */
  pointer(line: Structure, conversion: Conversion): Structure;
}

/** Below a value that GEDCOM 5.5.1 can only approximate: the exact value. */
export const EXACT_VALUE = '_VALUE';

/** Below an event that has nothing else, which GEDCOM 7 does not allow. `Y` would claim too much. */
export const EMPTY_MARK = '_EMPTY';

/** What a pointer to no record points to, in GEDCOM 7. */
export const VOID = 'VOID';

/** The types of EXID that stand for the identifiers of GEDCOM 5. */
export const IDENTIFIER_TYPES = 'https://gedcom.io/terms/v7/';
