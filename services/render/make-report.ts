import type { Day } from '../../shared/dates/calendars.ts';
import { InputError, messageOf, TransientError } from '../../shared/errors.ts';
import { Wording } from '../../shared/language/wording.ts';
import type { Genealogy } from '../../shared/people/genealogy.ts';
import type { ReportOutcome } from '../../shared/results/reports.ts';
import { formatCount } from '../../shared/text/count.ts';
import type { Document } from './document/document.ts';
import { reportedGenealogy } from './omissions.ts';
import type { RenderOptions } from './options.ts';
import type { Audience, MediaFiles, Report, WriteFile } from './report.ts';
import { type Roster, rosterOf } from './start-page/roster.ts';
import { SiteMap } from './writers/html/site-map.ts';
import type { Setting } from './writers/setting.ts';
import { writeDocument } from './writers/write-document.ts';

export const NO_MEDIA: MediaFiles = { paths: [], read: () => Promise.resolve(undefined) };

export interface ReportRun {
  readonly genealogy: Genealogy;
  readonly options: RenderOptions;
  readonly audience: Audience;
  readonly today: Day;
  readonly media: MediaFiles;
  readonly privacyRules?: readonly string[];
  /** The page that leads to the report, from the report's folder. */
  readonly home?: string;
}

export interface MadeReport extends ReportOutcome {
  /** By person index: the page and anchor that tell of them, or an empty text. */
  readonly people?: readonly string[];
  readonly roster?: () => Roster;
}

/** Builds a report and hands its files over one by one. */
export async function makeReport(
  report: Report,
  { options, home, ...run }: ReportRun,
  write: WriteFile,
): Promise<MadeReport> {
  const { audience, today } = run;
  const { formats = [], ...own } = options.render[report.name]!;
  const warnings = new Set<string>();
  const warn = (message: string): void => void warnings.add(message);
  const genealogy = report.needsEveryLine
    ? run.genealogy
    : reportedGenealogy(run.genealogy, options, warn);
  const wording = new Wording(options, genealogy.tree);
  if (
    options.pages.split !== 'chapters' &&
    formats.includes('html') &&
    genealogy.people.length > options.pages.warnAbove
  ) {
    warn(
      `One page for ${formatCount(genealogy.people.length)} people may be too much for a browser. Set pages.split to "chapters".`,
    );
  }
  const setting: Setting = {
    report: report.name,
    wording,
    pages: options.pages,
    formats,
    isPrivate: audience === 'private',
    home,
    today,
    warn,
  };

  const paths: string[] = [];
  let people: string[] | undefined;
  const context = {
    ...run,
    genealogy,
    wording,
    formats,
    warn,
    places: options.places,
    output: options.output,
  };
  const store: WriteFile = (file) => {
    paths.push(file.path);
    return write(file);
  };
  for await (const output of await report.build(context, own)) {
    if ('path' in output) {
      await store(output);
    } else {
      await writeDocument(output, setting, store);
      if (formats.includes('html')) people ??= peopleLinks(output, genealogy, setting);
    }
  }

  const roster = (): Roster => rosterOf(genealogy, wording);
  const files = firstFiles(paths, report.name, options.pages.startFile);
  return {
    name: report.name,
    audience,
    status: 'made',
    warnings: [...warnings],
    files,
    people,
    roster,
  };
}

/** The outcome of a report that threw. A passing fault is thrown again, so that it is retried. */
export function failedReport(name: string, audience: Audience, error: unknown): MadeReport {
  if (error instanceof TransientError) throw error;
  const reason =
    error instanceof InputError ? error.message : `Internal fault: ${messageOf(error)}`;
  return { name, audience, status: 'failed', reason, warnings: [], files: [] };
}

function peopleLinks(
  document: Document,
  { people }: Genealogy,
  { pages }: Setting,
): string[] | undefined {
  const { locate } = document;
  if (locate === undefined) return undefined;
  const map = new SiteMap(document, pages);
  return people.map((person) => {
    const target = locate(person);
    return target === undefined ? '' : map.hrefOf(target);
  });
}

/** A first page links the rest. Without one, every file beside it is worth opening. */
function firstFiles(paths: readonly string[], name: string, startFile: string): string[] {
  const files = paths.filter((path) => !/\.(js|css)$/.test(path));
  const start = [startFile, 'index.html'].find((file) => files.includes(file));
  if (start === undefined) return files.filter((path) => !path.includes('/'));
  const isDownload = (path: string): boolean =>
    path.startsWith(`${name}.`) || /^volume-\d+\.\w+$/.test(path);
  return [start, ...files.filter((path) => path !== start && isDownload(path))];
}
