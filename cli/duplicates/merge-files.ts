import type { Options } from '../../pipeline/options.ts';
import { reconcile } from '../../services/dedupe/reconcile.ts';
import { findDuplicates } from '../../services/dedupe/search.ts';
import type { Trees } from '../../services/dedupe/trees.ts';
import type { Upload } from '../../shared/archive/upload.ts';
import { DuplicateDecisions } from '../../shared/decisions/duplicates.ts';
import { InputError } from '../../shared/errors.ts';
import { combineMedia } from '../../shared/merge/combine-media.ts';
import { treeInLineOrder } from '../../shared/merge/line-order.ts';
import { mergeLogText, undoEntries } from '../../shared/merge/log.ts';
import type { IdPair } from '../../shared/results/duplicates.ts';
import { MergeLog } from '../../shared/results/merge-log.ts';
import { counted } from '../../shared/text/count.ts';
import type { Tree } from '../../shared/tree/tree.ts';
import { refuseClashes } from '../io/clashes.ts';
import { readJsonFile, STANDARD_OUTPUT, tellWritten, writeOutputFile } from '../io/files.ts';
import { tell } from '../io/terminal.ts';
import type { TreeFlags } from '../flags/tree-command.ts';
import {
  loadDecisions,
  loadOptions,
  loadUpload,
  optionsWith,
  stemOf,
  tellReadingNotices,
  writeTreeFile,
} from '../io/inputs.ts';

export interface UndoFlags extends TreeFlags {
  readonly pair?: readonly IdPair[];
  readonly out?: string;
  readonly log?: string;
  readonly second?: true;
}

export interface MergeFlags extends Omit<UndoFlags, 'second'> {
  readonly decisions?: string;
  readonly above?: number;
  readonly secondOut?: string;
}

type Action = 'merge' | 'combine' | 'sync';

/** What the names of the result and of the sorted input end in. */
const SUFFIXES = {
  merge: ['_mer', '_sm'],
  combine: ['_mer', '_sm'],
  sync: ['_syn', '_ss'],
} as const;

export async function mergeFiles(
  action: Action,
  files: readonly string[],
  flags: MergeFlags,
): Promise<void> {
  const options = await optionsWith(flags, {
    merge: { above: flags.above, combine: action === 'combine' },
  });
  const decisions = await decisionsFor(action, flags, options);
  const uploads: Upload[] = [];
  for (const file of files) uploads.push(await loadUpload(file, options));
  const [first, second] = uploads as [Upload, Upload?];
  const inputs: Trees = second ? [first.tree, second.tree] : [first.tree];

  const combined = action === 'combine' && second ? await combineMedia(first, second) : undefined;
  const found =
    options.merge.above === undefined
      ? undefined
      : findDuplicates(inputs, options, decisions.notDuplicates);
  const { trees, log } = reconcile(
    inputs,
    { decisions, found, mediaPath: combined?.mediaPath },
    options,
  );

  // A stored decision may have lapsed, but a pair that was just typed must be done.
  const refused = log.skipped.find((step) =>
    flags.pair?.some(({ a, b }) => a === step.a && (b === step.b || action === 'combine')),
  );
  if (refused) throw new InputError('cannot-merge', `${refused.reason} Nothing was written.`);
  for (const { a, b, reason } of log.skipped) tell(`Skipped ${a} and ${b}: ${reason}`);

  if (combined && second) tellReadingNotices(second.tree);
  const sources = combined ? [{ ...first, media: combined.media }] : uploads;
  const [suffix, sortedSuffix] = SUFFIXES[action];
  const paths = trees.map(
    (_tree, at) =>
      [flags.out, flags.secondOut][at] ?? besideInput(files[at]!, suffix, sources[at]!),
  );
  const logPath =
    flags.log ?? logBeside(paths[0] === STANDARD_OUTPUT ? stemOf(files[0]!) + suffix : paths[0]!);
  const textPath = `${logPath.replace(/\.json$/i, '')}.txt`;
  const sortedPaths = options.merge.sortedCopies
    ? files.map((file) => `${stemOf(file)}${sortedSuffix}.ged`)
    : [];
  refuseClashes([...paths, logPath, textPath, ...sortedPaths]);

  // A result that cannot be written must not cost an earlier one its log.
  for (const [at, tree] of trees.entries()) await write(paths[at]!, tree, options, sources[at]!);
  await writeOutputFile(logPath, `${JSON.stringify(log)}\n`);
  await writeOutputFile(textPath, mergeLogText(log, options.merge.logLines));
  for (const [at, path] of sortedPaths.entries()) {
    await write(path, treeInLineOrder(uploads[at]!.tree), options, uploads[at]!);
  }
  tell(
    `${action === 'sync' ? 'Aligned' : 'Merged'} ${counted(log.entries.length, 'pair')}. The log is ${logPath}`,
  );
}

export async function undoFile(file: string, flags: UndoFlags): Promise<void> {
  const { options } = await loadOptions(flags);
  const logPath = flags.log ?? logBeside(file);
  const log = MergeLog.safeParse(await readJsonFile(logPath));
  if (!log.success)
    throw new InputError('invalid-log', `${logPath} is not the log of a merge or sync.`);

  const isOf = (pair: IdPair, { a, b }: IdPair): boolean =>
    (pair.a === a && pair.b === b) || (pair.a === b && pair.b === a);
  const missing = flags.pair?.find((pair) => !log.data.entries.some((entry) => isOf(pair, entry)));
  if (missing)
    throw new InputError(
      'not-in-log',
      `${logPath} has no entry for ${missing.a} and ${missing.b}.`,
    );
  const entries = log.data.entries.filter(
    (entry) => flags.pair?.some((pair) => isOf(pair, entry)) ?? true,
  );

  const upload = await loadUpload(file, options);
  const path = flags.out ?? besideInput(file, '_und', upload);
  refuseClashes([path]);
  await write(
    path,
    undoEntries(upload.tree, { ...log.data, entries }, flags.second),
    options,
    upload,
  );
}

async function decisionsFor(
  action: Action,
  flags: MergeFlags,
  { merge }: Options,
): Promise<DuplicateDecisions> {
  const { pair: pairs = [], decisions: path } = flags;
  if (
    action !== 'combine' &&
    pairs.length === 0 &&
    path === undefined &&
    merge.above === undefined
  ) {
    throw new InputError(
      'nothing-to-merge',
      `Say what to ${action}, with --pair, --decisions or --above.`,
    );
  }
  const stored = path === undefined ? DuplicateDecisions.parse({}) : await loadDecisions(path);
  if (action === 'merge') {
    return {
      ...stored,
      merges: [...stored.merges, ...pairs.map(({ a, b }) => ({ keep: a, remove: b }))],
    };
  }
  const syncs = pairs.map(({ a, b }) => ({ first: a, second: b, copy: 'both-ways' as const }));
  return { ...stored, syncs: [...stored.syncs, ...syncs] };
}

function besideInput(file: string, suffix: string, { media }: Upload): string {
  return `${stemOf(file)}${suffix}${media.length > 0 ? '.gdz' : '.ged'}`;
}

function logBeside(result: string): string {
  return `${stemOf(result)}.log.json`;
}

async function write(path: string, tree: Tree, options: Options, source: Upload): Promise<void> {
  await writeTreeFile(path, tree, options, source);
  tellWritten(path);
}
