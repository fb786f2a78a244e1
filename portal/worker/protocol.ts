import type { DisplayOptions } from '../../shared/language/display-options.ts';
import type { Language } from '../../shared/language/language.ts';
import type { InterpretationOptions } from '../../shared/options/interpretation.ts';

/** A record's id or, for one without an id of its own, `@` and its node number. */
export type RecordKey = string;

export const NUMBERINGS = ['sosa', 'combined', 'dAboville', 'unnumbered'] as const;

/** How this user wants to see the tree. It goes with every call. */
export interface Viewpoint {
  readonly language: Language;
  readonly display: Partial<DisplayOptions>;
  readonly numbering: (typeof NUMBERINGS)[number];
  /** The proband that the user chose, in place of any that the file names. */
  readonly proband: RecordKey | undefined;
}

export interface TreeFiles {
  readonly tree: Blob;
  /** The tree that the first is compared with. */
  readonly second?: Blob;
  readonly interpret?: Partial<InterpretationOptions>;
}

export type Request =
  | ({ readonly kind: 'open' } & TreeFiles)
  | {
      readonly kind: 'call';
      readonly name: string;
      readonly input: unknown;
      readonly viewpoint: Viewpoint;
    };

/** Each call gets one reply, and the next is sent only after it. */
export type Reply =
  | { readonly kind: 'result'; readonly value: unknown }
  | { readonly kind: 'failure'; readonly message: string; readonly code: string | undefined };
