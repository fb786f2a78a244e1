import { mkdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { z } from 'zod';
import { type Options, resolveOptions } from '../pipeline/options.ts';
import { reduceTree } from '../services/reduce/reduce.ts';
import { makeReport, NO_MEDIA } from '../services/render/make-report.ts';
import { namesPeople } from '../services/render/person-option.ts';
import { withPeopleById } from '../services/render/public-options.ts';
import { reportNamed } from '../services/render/registry.ts';
import type { Report } from '../services/render/report.ts';
import { dayOfIso } from '../shared/dates/calendars.ts';
import { InputError } from '../shared/errors.ts';
import { Genealogy } from '../shared/people/genealogy.ts';
import { explainFileError, writeOutputFile } from './files.ts';
import { print, tell } from './terminal.ts';
import { loadOptions, loadTree, type TreeFlags } from './tree-command.ts';

export interface RenderFlags extends TreeFlags {
  readonly out?: string;
  readonly format?: string;
  readonly root?: string;
  readonly to?: string;
  readonly language?: string;
  readonly private?: true;
}

/** Makes one report in a folder. A public one is made from the reduced tree, as in a job. */
export async function renderReport(name: string, file: string, flags: RenderFlags): Promise<void> {
  const report = reportNamed(name);
  const options = await optionsFor(report, flags);
  const audience = flags.private ? 'private' : report.audience;
  const today = dayOfIso(flags.today);
  const out = flags.out ?? `gedflow-${name}`;

  let genealogy = new Genealogy(await loadTree(file, options), options.interpret);
  if (audience === 'public') {
    options.render[name] = withPeopleById(report, options.render[name]!, genealogy);
    genealogy = new Genealogy(reduceTree(genealogy.tree, options, today).tree, options.interpret);
  }

  const run = { genealogy, options, audience, today, media: NO_MEDIA };
  const { files, warnings } = await makeReport(report, run, async ({ path, content }) => {
    const target = join(out, path);
    await mkdir(dirname(target), { recursive: true }).catch(explainFileError('write', out));
    await writeOutputFile(target, content);
  });
  for (const warning of warnings) tell(warning);
  for (const path of files) print(join(out, path));
}

/** The options file with the flags laid over it. */
async function optionsFor(report: Report, flags: RenderFlags): Promise<Options> {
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
  return resolveOptions({ ...document, language, render: { [name]: section } }).options;
}

function takesPerson({ options }: Report, key: string): boolean {
  const schema = options.shape[key] as z.ZodType | undefined;
  return schema !== undefined && namesPeople(schema);
}
