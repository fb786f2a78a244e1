import type { z } from 'zod';
import type { Day } from '../../shared/dates/calendars.ts';
import type { LabelTable } from '../../shared/language/labels.ts';
import type { Wording } from '../../shared/language/wording.ts';
import type { PlaceOptions } from '../../shared/maps/options.ts';
import type { OutputOptions } from '../../shared/options/output.ts';
import type { Genealogy } from '../../shared/people/genealogy.ts';
import type { Document, Format } from './document/document.ts';

/** `public` reports are built from the reduced tree, `private` ones from the whole. */
export type Audience = 'public' | 'private';

export type { Format };

/** The pictures and other files that came with the tree. */
export interface MediaFiles {
  readonly paths: readonly string[];
  read(path: string): Promise<Uint8Array | undefined>;
}

export interface ReportContext {
  readonly genealogy: Genealogy;
  readonly today: Day;
  readonly wording: Wording;
  readonly places: PlaceOptions;
  /** For a report that writes a GEDCOM file. */
  readonly output: OutputOptions;
  /** Whom this run is for: an owner can ask for a public report from the whole tree. */
  readonly audience: Audience;
  readonly formats: readonly Format[];
  readonly media: MediaFiles;
  /** The rules that the tree was reduced by, if the owner wants them shown. */
  readonly privacyRules?: readonly string[];
  /** Tells the owner of something that did not stop the report. Never published. */
  readonly warn: (message: string) => void;
}

/** A file that a report writes itself, such as GeoJSON or a page with its own script. */
export interface ReportFile {
  /** Relative to the report's folder, `<audience>/<name>/`. `index.html` is what gets linked. */
  readonly path: string;
  readonly content: string | Uint8Array;
}

export type WriteFile = (file: ReportFile) => Promise<void>;

export type ReportOutput = Document | ReportFile;

export type ReportOutputs = Iterable<ReportOutput> | AsyncIterable<ReportOutput>;

/**
 * An entry of the registry. Every command loads it, so `build` should import the real work with
 * `await import()`.
 */
export interface Report<Schema extends z.ZodObject = z.ZodObject> {
  readonly name: string;
  /** For `--list` and the options reference. */
  readonly description: string;
  /** Where `reports` puts it. */
  readonly audience: Audience;
  /** It writes the tree back out, so nothing that `omit` or the profile hides may be missing. */
  readonly needsEveryLine?: boolean;
  /** Its label tables. The first one's `title` names it on the start page. */
  readonly labels: readonly [LabelTable<'title'>, ...LabelTable[]];
  /** What its documents can be written as; empty if it yields only files. */
  readonly formats: readonly Format[];
  /** What is written unless the user chooses; by default the first of `formats`. */
  readonly defaultFormats?: readonly Format[];
  /** `render.<name>` in the options file, to which `formats` is added. Name people by `personOption`. */
  readonly options: Schema;
  /** Throws an `InputError` that says why, if it cannot be made; best before it yields anything. */
  build(context: ReportContext, options: z.output<Schema>): ReportOutputs | Promise<ReportOutputs>;
}

export function defineReport<Schema extends z.ZodObject>(report: Report<Schema>): Report<Schema> {
  return report;
}
