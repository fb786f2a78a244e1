import { basename } from 'node:path';
import type { OptionsDocument } from '../../pipeline/options.ts';
import { importUpload } from '../../services/parse/import-upload.ts';
import { archiveNameOf } from '../../services/tidy/archive-name.ts';
import { STRUCTURE_FORMATS, type StructureFormat } from '../../services/tidy/inspect/formats.ts';
import { inspectFile } from '../../services/tidy/inspect/inspect.ts';
import { describeLines, type LogEntry, TidyLog } from '../../services/tidy/log.ts';
import { REWRITING_STEPS, type RewritingStep } from '../../services/tidy/steps.ts';
import { unpackGedcom } from '../../shared/archive/upload.ts';
import { describeProfile, profileFor } from '../../shared/dialects/profile.ts';
import { namingFile } from '../../shared/errors.ts';
import { encodingNamed } from '../../shared/gedcom/encoding/names.ts';
import { counted } from '../../shared/text/count.ts';
import { Tree } from '../../shared/tree/tree.ts';
import { refuseClashes } from '../io/clashes.ts';
import { readTreeFile, STANDARD_OUTPUT, tellWritten, writeOutputFile } from '../io/files.ts';
import { print, tell } from '../io/terminal.ts';
import type { TreeFlags } from '../flags/tree-command.ts';
import {
  loadUpload,
  optionsWith,
  stemOf,
  tellReadingNotices,
  writeTreeFile,
} from '../io/inputs.ts';

export interface RewriteFlags extends TreeFlags {
  readonly out?: string;
  readonly encoding?: string;
  readonly log?: string;
  readonly dryRun?: true;
}

export interface InspectFlags extends TreeFlags {
  readonly json?: true;
  readonly html?: true;
  readonly out?: string;
  readonly shareable?: true;
  readonly profile?: true;
}

const SUFFIXES: Readonly<Record<RewritingStep, string>> = {
  convert: '_con',
  sort: '_sor',
  renumber: '_num',
};

const ENTRIES_TOLD = 30;

/** @param settings What the command's flags change in the `tidy` options. */
export async function rewriteFile(
  step: RewritingStep,
  file: string,
  flags: RewriteFlags,
  settings: OptionsDocument,
): Promise<void> {
  const encoding = flags.encoding && (encodingNamed(flags.encoding) ?? flags.encoding);
  const options = await optionsWith(flags, { tidy: settings, output: { encoding } });
  const upload = await loadUpload(file, options);
  const { columns, origin } = upload.tree;
  const endings = origin.archivedAs === undefined ? ['.ged'] : ['.gdz', '.ged'];
  const paths =
    flags.out === undefined
      ? endings.map((ending) => stemOf(file) + SUFFIXES[step] + ending)
      : [flags.out];
  refuseClashes([...paths, flags.log]);
  tellReadingNotices(upload.tree);

  const log = new TidyLog();
  let tree: Tree;
  try {
    tree = REWRITING_STEPS[step](upload.tree, options, log);
  } finally {
    tellLog(log.entries);
    if (flags.log !== undefined)
      await writeOutputFile(flags.log, `${JSON.stringify(log.document)}\n`);
  }

  if (flags.dryRun) return tell('This was a dry run, so no tree was written.');
  // Writing tells the notices of its source, which has been done.
  const source = {
    ...upload,
    tree: new Tree(columns, {
      ...origin,
      notices: [],
      archivedAs: archiveNameOf(tree, upload.tree),
    }),
  };
  for (const path of paths) {
    await writeTreeFile(path, tree, options, source);
    tellWritten(path);
  }
}

export async function inspect(file: string, flags: InspectFlags): Promise<void> {
  const options = await optionsWith(flags, { tidy: { inspect: { shareable: flags.shareable } } });
  const content = await readTreeFile(file, options.input.limits);
  refuseClashes([flags.out]);
  const { tree } = await namingFile(file, () => importUpload(content, options));
  if (flags.profile) {
    describeProfile(profileFor(tree, options.interpret)).forEach(print);
    return;
  }

  const bytes = await unpackGedcom(content, options.input.limits);
  const report = inspectFile({ name: basename(file), tree, bytes }, options, flags.today);
  const output = STRUCTURE_FORMATS[formatFor(flags)](report, options.tidy.inspect);
  await writeOutputFile(flags.out ?? STANDARD_OUTPUT, output);
}

function formatFor({ json, html, out = '' }: InspectFlags): StructureFormat {
  if (json ?? (!html && /\.json$/i.test(out))) return 'json';
  return (html ?? /\.html?$/i.test(out)) ? 'html' : 'txt';
}

function tellLog(entries: readonly LogEntry[]): void {
  for (const { message, lines } of entries.slice(0, ENTRIES_TOLD)) {
    tell(lines.length === 0 ? message : `${describeLines(lines)}: ${message}`);
  }
  const untold = entries.length - ENTRIES_TOLD;
  if (untold > 0)
    tell(`… and ${counted(untold, 'more entry', 'more entries')}; --log FILE writes them all.`);
}
