import type { Hint } from './hints.ts';
import type { Mark } from './marks.ts';

export interface Tally {
  readonly name: string;
  readonly count: number;
}

export interface PathTally {
  readonly path: string;
  /** Only where paths are counted by value, or empty lines apart. */
  readonly value?: string;
  readonly count: number;
  readonly marks: readonly Mark[];
  readonly hint?: Hint;
  /** The first line with a mark that means a fault, or else the first line. */
  readonly line: number;
}

export interface Sighting {
  readonly line: number;
  readonly record?: string;
  /** Where the line stands, as a tag path. */
  readonly path?: string;
  readonly text?: string;
}

/** Lines of one kind: all are counted, and the first are listed. */
export interface Listing {
  readonly kind: string;
  readonly count: number;
  readonly lines: readonly Sighting[];
}

/** The structure of a file, as `structure.json` has it. */
export interface StructureReport {
  readonly schemaVersion: 1;
  readonly date: string;
  readonly file?: string;
  readonly version: string | null;
  /** The edition of the standard that the marks refer to. */
  readonly checkedAgainst: string;
  readonly program: string | null;
  readonly encoding: string;
  readonly lineCount: number;
  readonly errors: readonly (Sighting & { readonly code: string; readonly message?: string })[];
  readonly records: readonly (Tally & { readonly ids?: readonly string[] })[];
  readonly paths: readonly PathTally[];
  readonly legend: readonly { readonly mark: Mark; readonly meaning: string }[];
  /** Unknown tags are followed by `?`. */
  readonly tagsByLevel: readonly (readonly string[])[];
  readonly tagTotals: {
    readonly standard: number;
    readonly custom: number;
    readonly unknown: number;
  };
  readonly dates: {
    readonly valid: number;
    readonly forms: readonly Tally[];
    readonly invalid: number;
    readonly freeText: number;
  };
  readonly filePaths: readonly Tally[];
  readonly shapes?: readonly Tally[];
  readonly listings: readonly Listing[];
  /** As level and tag: what no report shows under the profile. */
  readonly unreported: readonly Tally[];
  readonly profile: string;
}
