import type { z } from 'zod';
import type { Day } from '../../shared/dates/calendars.ts';
import type { Genealogy } from '../../shared/people/genealogy.ts';

/** `public` reports are built from the reduced tree, `private` ones from the whole. */
export type Audience = 'public' | 'private';

export interface ReportContext {
  readonly genealogy: Genealogy;
  readonly today: Day;
}

export interface ReportFile {
  /** Relative to the audience's folder. */
  readonly path: string;
  readonly content: string | Uint8Array;
}

export type ReportFiles = Iterable<ReportFile> | AsyncIterable<ReportFile>;

export interface Report<Options = unknown> {
  readonly name: string;
  readonly description: string;
  readonly audience: Audience;
  /** The schema of `render.<name>` in the options file. */
  readonly options: z.ZodType<Options>;
  build(context: ReportContext, options: Options): ReportFiles;
}

export function defineReport<Options>(report: Report<Options>): Report<Options> {
  return report;
}
