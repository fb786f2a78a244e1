import { join } from 'node:path';
import type { z } from 'zod';
import { type ResolvedOptions, resolveOptions } from '../../pipeline/options.ts';
import { renderAlone } from '../../pipeline/render-alone.ts';
import { namesPeople } from '../../services/render/person-option.ts';
import { reportNamed } from '../../services/render/registry.ts';
import type { Report } from '../../services/render/report.ts';
import { InputError } from '../../shared/errors.ts';
import { forewordIn, logoIn } from './front-matter-files.ts';
import { ReportFolder } from './report-folder.ts';
import { print, tell } from '../io/terminal.ts';
import { commaList } from '../flags/flag-values.ts';
import type { TreeFlags } from '../flags/tree-command.ts';
import { loadOptions, loadUpload } from '../io/inputs.ts';

export interface RenderFlags extends TreeFlags {
  readonly out?: string;
  readonly format?: string;
  readonly root?: string;
  readonly to?: string;
  readonly foreword?: string;
  readonly logo?: string;
  readonly language?: string;
  readonly private?: true;
}

/** Makes one report in a folder. */
export async function renderReport(name: string, file: string, flags: RenderFlags): Promise<void> {
  const resolved = await optionsFor(reportNamed(name), flags);
  const out = flags.out ?? `gedflow-${name}${flags.private ? '-private' : ''}`;
  const upload = await loadUpload(file, resolved.options);

  const folder = await ReportFolder.open(out);
  const request = { ...resolved, name, today: flags.today, isPrivate: flags.private ?? false };
  const made = await renderAlone(upload, request, folder);
  await folder.publish(resolved.options.render[name]!.onlyIndexes === true);
  for (const warning of made.warnings) tell(warning);
  for (const path of made.files) print(join(out, path));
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
  if ((flags.foreword ?? flags.logo) !== undefined && !('foreword' in report.options.shape)) {
    throw new InputError(
      'usage',
      `The report ${name} has no title page; leave out --foreword and --logo.`,
    );
  }
  const { document, options } = await loadOptions(flags);
  const section = {
    ...options.render[name],
    ...(flags.root !== undefined && { root: flags.root }),
    ...(flags.to !== undefined && { to: flags.to }),
    ...(flags.foreword !== undefined && { foreword: await forewordIn(flags.foreword) }),
    ...(flags.logo !== undefined && { logo: await logoIn(flags.logo) }),
    ...(flags.format !== undefined && { formats: commaList(flags.format) }),
  };
  const language = flags.language ?? options.language;
  return resolveOptions({ ...document, language, render: { [name]: section } });
}

function takesPerson({ options }: Report, key: string): boolean {
  const schema = options.shape[key] as z.ZodType | undefined;
  return schema !== undefined && namesPeople(schema);
}
