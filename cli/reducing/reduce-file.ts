import type { Options, OptionsDocument } from '../../pipeline/options.ts';
import { tagInventory } from '../../services/reduce/edit/tag-inventory.ts';
import { explainPerson } from '../../services/reduce/explain.ts';
import { logOf } from '../../services/reduce/log.ts';
import type { ListOrder } from '../../services/reduce/options/list-order.ts';
import type { LoggedDates } from '../../services/reduce/options/logged-dates.ts';
import { pseudonymise } from '../../services/reduce/pseudonyms/pseudonymise.ts';
import { planReduction, type Reduction, reduceTree } from '../../services/reduce/reduce.ts';
import { listLabel, sortPeople } from '../../services/reduce/select/listing.ts';
import { writeGedzip } from '../../shared/archive/gedzip.ts';
import { dayOfIso } from '../../shared/dates/calendars.ts';
import { InputError } from '../../shared/errors.ts';
import { encodeGedcom } from '../../shared/gedcom/encode.ts';
import { groupBy } from '../../shared/group-by.ts';
import { Genealogy } from '../../shared/people/genealogy.ts';
import { NOTICE_LABELS, STEP_LABELS } from '../../shared/results/protection.ts';
import { formatCount } from '../../shared/text/count.ts';
import { printable } from '../../shared/text/printable.ts';
import type { Tree } from '../../shared/tree/tree.ts';
import { refuseClashes } from '../io/clashes.ts';
import { isArchivePath, writeOutputFile } from '../io/files.ts';
import { print, tell } from '../io/terminal.ts';
import type { TreeFlags } from '../flags/tree-command.ts';
import { loadOptions, loadUpload, optionsWith, stemOf, tellReadingNotices } from '../io/inputs.ts';
import { auditResults, resultsOf, writeResults } from './write-results.ts';

interface PrivacyFlags extends TreeFlags {
  readonly out?: string;
  readonly preset?: string;
  readonly dryRun?: true;
  readonly explain?: string;
  readonly log?: string;
  readonly logDates?: LoggedDates;
  readonly clearMedia?: true;
}

export interface ReduceFlags extends PrivacyFlags {
  readonly filter?: string;
  readonly id?: string[];
  readonly ancestors?: number;
  readonly descendants?: number;
  readonly relatives?: string[];
  readonly exclude?: string;
  readonly drop?: string[];
  readonly keep?: string[];
  readonly list?: ListOrder;
  readonly listTags?: true;
}

export interface AnonymizeFlags extends PrivacyFlags {
  readonly pseudonyms?: true;
  readonly seed?: string;
  readonly shiftDates?: string;
}

export async function reduceFile(file: string, flags: ReduceFlags): Promise<void> {
  const { filter: people, id: ids, ancestors, descendants, relatives, exclude, drop, keep } = flags;
  const select = { people, ids, ancestors, descendants, relatives, exclude };
  await reduceWith(await optionsFor(flags, { select, data: { drop, keep } }), file, flags, '_red');
}

export async function anonymizeFile(file: string, flags: AnonymizeFlags): Promise<void> {
  const { pseudonyms: enabled, seed, shiftDates } = flags;
  const options = await optionsFor(flags, { pseudonyms: { enabled, seed, shiftDates } });
  if (!options.pseudonyms.enabled) return reduceWith(options, file, flags, '_anon');
  const { dryRun, explain, log, logDates, preset, clearMedia } = flags;
  if ((dryRun ?? explain ?? log ?? logDates ?? preset ?? clearMedia) !== undefined) {
    throw new InputError(
      'usage',
      'Pseudonyms replace everyone, so --dry-run, --explain, --log, --preset and --clear-media do not apply.',
    );
  }

  const { tree } = await loadUpload(file, options);
  const out = flags.out ?? `${stemOf(file)}_anon.ged`;
  const gedcom = encodeGedcom(pseudonymise(tree, options.pseudonyms), options.output, tree);
  const content = isArchivePath(out) ? await writeGedzip(gedcom, []) : gedcom;
  await writeResults({ trees: new Map([[out, content]]) });

  if (options.pseudonyms.shiftDates === 'none')
    tell('The dates are real. --shift-dates moves them.');
  if (tree.origin.notices.some(({ severity }) => severity !== 'info')) {
    tell(
      'These faults were repaired in reading, so the copy lacks them. Name them in a bug report:',
    );
    tellReadingNotices(tree);
  }
}

async function reduceWith(
  options: Options,
  file: string,
  flags: ReduceFlags,
  suffix: string,
): Promise<void> {
  const upload = await loadUpload(file, options);
  const { tree } = upload;
  if (flags.listTags) {
    for (const { path, count } of tagInventory(tree)) print(`${printable(path)}\t${count}`);
    return;
  }
  if (flags.explain !== undefined || flags.list) return describePeople(tree, options, flags);

  const isArchive = options.media.gedzip ?? tree.origin.archivedAs !== undefined;
  const endings = isArchive ? ['.ged', '.gdz'] : ['.ged'];
  const paths =
    flags.out === undefined ? endings.map((end) => stemOf(file) + suffix + end) : [flags.out];
  if (flags.logDates && flags.log === undefined)
    throw new InputError('usage', '--log-dates needs --log.');
  refuseClashes([...paths, flags.log]);

  tellReadingNotices(tree);
  const reduction = reduceTree(tree, options, dayOfIso(flags.today));
  const results = flags.dryRun ? undefined : await resultsOf(reduction, upload, options, paths);
  if (flags.clearMedia && results && !results.media) {
    throw new InputError(
      'usage',
      '--clear-media needs a GEDZIP as input and a plain GEDCOM as --out.',
    );
  }

  summaryOf(reduction).forEach(results ? tell : print);
  if (flags.log !== undefined) {
    const log = logOf(reduction, options, flags.logDates ?? 'errors');
    await writeOutputFile(flags.log, `${JSON.stringify(log, undefined, 2)}\n`);
  }
  if (!results) return;
  await auditResults(results, reduction, options);
  await writeResults(results, flags.clearMedia);
}

function describePeople(tree: Tree, options: Options, { list, explain, today }: ReduceFlags): void {
  const plan = planReduction(new Genealogy(tree, options.interpret), options, dayOfIso(today));
  for (const person of list ? sortPeople(plan.selection.people, list) : []) {
    const { step } = plan.selection.admissionOf(person)!;
    const row = [person.id, listLabel(person), step, plan.verdicts[person.index]!.outcome];
    print(row.map(printable).join('\t'));
  }
  for (const line of explain === undefined ? [] : explainPerson(plan, options.privacy, explain)) {
    print(printable(line));
  }
}

function summaryOf({ protection, plan, tree }: Reduction): string[] {
  const row = (label: string, count: number): string =>
    `${formatCount(count).padStart(9)}  ${label}`;
  const byOutcome = groupBy(plan.selection.people, ({ index }) => plan.verdicts[index]!.outcome);
  const notices = groupBy(protection.notices, ({ code }) => code);
  return [
    ...protection.steps.map(({ step, people }) => row(STEP_LABELS[step], people)),
    ...[...byOutcome].map(([outcome, people]) => row(`of them ${outcome}`, people.length)),
    row('families remain', tree.records('FAM').length),
    ...[...notices].map(([code, { length }]) => row(NOTICE_LABELS[code], length)),
  ];
}

/** A preset lies below the options file, whose own privacy settings would silently undo it. */
async function optionsFor(flags: PrivacyFlags, changes: OptionsDocument): Promise<Options> {
  if (flags.preset !== undefined && 'privacy' in (await loadOptions(flags)).document) {
    throw new InputError(
      'usage',
      'The options file already sets privacy. Leave out --preset, or name the preset there under extends.',
    );
  }
  return optionsWith(flags, { ...changes, extends: flags.preset });
}
