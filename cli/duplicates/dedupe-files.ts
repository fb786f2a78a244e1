import { printable } from '../../shared/text/printable.ts';
import { basename } from 'node:path';
import { LISTING_FORMATS } from '../../services/dedupe/listing/formats.ts';
import { type Listing, totalsLine } from '../../services/dedupe/listing/listing.ts';
import { pairLines } from '../../services/dedupe/listing/text.ts';
import { searchIn } from '../../services/dedupe/search.ts';
import { genealogiesOf, type Trees } from '../../services/dedupe/trees.ts';
import { print, printJson, tell } from '../io/terminal.ts';
import type { TreeFlags } from '../flags/tree-command.ts';
import { loadDecisions, loadOptions, loadTree } from '../io/inputs.ts';

export interface DedupeFlags extends TreeFlags {
  readonly json?: true;
  readonly html?: true;
  readonly full?: true;
  readonly with?: string;
  readonly decisions?: string;
}

export async function dedupeFiles(file: string, flags: DedupeFlags): Promise<void> {
  const { options } = await loadOptions(flags);
  const notDuplicates =
    flags.decisions === undefined ? [] : (await loadDecisions(flags.decisions)).notDuplicates;
  const tree = await loadTree(file, options);
  const trees: Trees =
    flags.with === undefined ? [tree] : [tree, await loadTree(flags.with, options)];

  const genealogies = genealogiesOf(trees, options);
  const found = searchIn(genealogies, options, notDuplicates);
  if (flags.json) return printJson(found);

  const listing: Listing = {
    found,
    genealogies,
    options: options.dedupe,
    fileNames: [basename(file), basename(flags.with ?? file)],
    today: flags.today,
    notDuplicates: notDuplicates.length,
    decisionSet: flags.decisions && basename(flags.decisions),
  };
  if (flags.html) return print(LISTING_FORMATS.html(listing));

  const lines = flags.full
    ? LISTING_FORMATS.txt(listing).trimEnd().split('\n')
    : pairLines(listing);
  if (lines.length > 0) print(lines.map(printable).join('\n'));
  tell(totalsLine(listing));
}
