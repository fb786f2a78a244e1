import { join } from 'node:path';
import type { z } from 'zod';
import { type Options, type ResolvedOptions, resolveOptions } from '../pipeline/options.ts';
import { auditError, auditFiles } from '../services/reduce/audit/audit.ts';
import { publicMedia } from '../services/reduce/media/publish.ts';
import { type Reduction, reduceTree } from '../services/reduce/reduce.ts';
import { makeReport } from '../services/render/make-report.ts';
import { namesPeople } from '../services/render/person-option.ts';
import { withPeopleById } from '../services/render/public-options.ts';
import { reportNamed } from '../services/render/registry.ts';
import type { MediaFiles, Report } from '../services/render/report.ts';
import type { Upload } from '../shared/archive/upload.ts';
import { dayOfIso } from '../shared/dates/calendars.ts';
import { InputError } from '../shared/errors.ts';
import { writeGedcom } from '../shared/gedcom/write.ts';
import { Genealogy } from '../shared/people/genealogy.ts';
import { tellLeaks } from './leaks.ts';
import { ReportFolder } from './report-folder.ts';
import { print, tell } from './terminal.ts';
import { loadOptions, loadUpload, type TreeFlags } from './tree-command.ts';

export interface RenderFlags extends TreeFlags {
  readonly out?: string;
  readonly format?: string;
  readonly root?: string;
  readonly to?: string;
  readonly language?: string;
  readonly private?: true;
}

/** Makes one report in a folder. A public one is made from the reduced tree and audited, as in a job. */
export async function renderReport(name: string, file: string, flags: RenderFlags): Promise<void> {
  const report = reportNamed(name);
  const { options, document } = await optionsFor(report, flags);
  const audience = flags.private ? 'private' : report.audience;
  const today = dayOfIso(flags.today);
  const out = flags.out ?? `gedflow-${name}${flags.private ? '-private' : ''}`;

  const upload = await loadUpload(file, options);
  const reduction = audience === 'public' ? reduceTree(upload.tree, options, today) : undefined;
  if (reduction) {
    const section = options.render[name]!;
    options.render[name] = withPeopleById(
      report,
      section,
      reduction.plan.genealogy,
      reduction.tree,
    );
  }

  const folder = await ReportFolder.open(out);
  const run = {
    genealogy: new Genealogy(reduction?.tree ?? upload.tree, options.interpret),
    media: await mediaOf(upload, reduction, options),
    privacyRules: options.pages.privacyRules ? reduction?.protection.rules : undefined,
  };
  const made = await makeReport(report, { ...run, options, audience, today }, folder.write);

  if (reduction) {
    // The tree comes first in an audit, which learns from it the words that may be published.
    const read = (): Promise<Uint8Array> => Promise.resolve(writeGedcom(reduction.tree));
    const audit = await auditFiles([{ name: 'tree.ged', read }, ...folder.drafted], {
      tree: upload.tree,
      protection: reduction.protection,
      options,
      request: JSON.stringify(document),
    });
    if (!audit.passed) {
      tellLeaks(audit);
      throw auditError(audit, 'No file was written.');
    }
  }

  await folder.publish(options.render[name]!.onlyIndexes === true);
  for (const warning of made.warnings) tell(warning);
  for (const path of made.files) print(join(out, path));
}

/** The uploaded files, or those of them that may be published. */
async function mediaOf(
  upload: Upload,
  reduction: Reduction | undefined,
  options: Options,
): Promise<MediaFiles> {
  const uploaded = new Map(upload.media.map((file) => [file.path, file]));
  if (reduction === undefined) {
    return { paths: [...uploaded.keys()], read: async (path) => uploaded.get(path)?.read() };
  }
  const published = new Map<string, Uint8Array>();
  const read = (source: string): Promise<Uint8Array> => uploaded.get(source)!.read();
  for await (const { name, content } of publicMedia(reduction, options.media, read)) {
    published.set(name, content);
  }
  return { paths: [...published.keys()], read: (path) => Promise.resolve(published.get(path)) };
}

/** The options file with the flags laid over it. */
async function optionsFor(report: Report, flags: RenderFlags): Promise<ResolvedOptions> {
  const { name, formats } = report;
  if (flags.root !== undefined && !takesPerson(report, 'root')) {
    throw new InputError('usage', `The report ${name} starts from no person; leave out --root.`);
  }
  if (flags.to !== undefined && !takesPerson(report, 'to')) {
    throw new InputError('usage', `The report ${name} has no second person; leave out --to.`);
  }
  if (flags.format !== undefined && formats.length === 0) {
    throw new InputError('usage', `The report ${name} has one form only; leave out --format.`);
  }
  const { document, options } = await loadOptions(flags);
  const section = {
    ...options.render[name],
    ...(flags.root !== undefined && { root: flags.root }),
    ...(flags.to !== undefined && { to: flags.to }),
    ...(flags.format !== undefined && { formats: flags.format.split(',') }),
  };
  const language = flags.language ?? options.language;
  return resolveOptions({ ...document, language, render: { [name]: section } });
}

function takesPerson({ options }: Report, key: string): boolean {
  const schema = options.shape[key] as z.ZodType | undefined;
  return schema !== undefined && namesPeople(schema);
}
