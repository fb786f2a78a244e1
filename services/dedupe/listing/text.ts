import { dayOfIso } from '../../../shared/dates/calendars.ts';
import { intervalOf } from '../../../shared/dates/interval.ts';
import type { LifeEvent } from '../../../shared/people/event.ts';
import type { Genealogy } from '../../../shared/people/genealogy.ts';
import type { IdPair } from '../../../shared/results/duplicates.ts';
import { counted, formatCount, percent } from '../../../shared/text/count.ts';
import { collapseSpaces } from '../../../shared/text/fold.ts';
import { fileLines, type Listing, peopleOf, totalsLine } from './listing.ts';

/** The numbered pairs with their evidence, then the duplicate families. */
export function pairLines(listing: Listing): string[] {
  const { pairs, families } = listing.found;
  return [
    ...pairs.flatMap((pair, at) => [
      `${at + 1}. ${percent(pair.score)}`,
      ...personLines(listing, pair),
      `   ${pair.evidence.map(({ text, weight }) => `${weight < 0 ? '-' : '+'} ${text}`).join('  ')}`,
    ]),
    ...families.map(({ a, b }) => `The families ${a} and ${b} are of the same couple.`),
  ];
}

/** The whole record of a search. It is never capped. */
export function listingText(listing: Listing): string {
  const { found, options, genealogies, fileNames } = listing;
  const { compared, splitBlocks } = found.search;
  const { criteria, ...general } = options;
  const section = (heading: string, lines: readonly string[]): string[] =>
    lines.length === 0 ? [] : ['', heading, ...lines];
  const discarded = options.listing.notes.includes('discarded') ? found.discarded : [];

  const lines = [
    `Duplicate search of ${listing.today}`,
    ...fileLines(listing),
    `Options: ${JSON.stringify(options.mode === 'criteria' ? { ...general, criteria } : general)}`,
    `Decisions${listing.decisionSet === undefined ? '' : ` (${listing.decisionSet})`}: ${counted(listing.notDuplicates, 'pair')} marked as no duplicates`,
    `Compared: ${formatCount(compared)} pairs; ${counted(splitBlocks, 'large block')} by neighbours only`,
    `Found: ${totalsLine(listing)}`,
    ...section('Pairs', pairLines(listing)),
    ...genealogies.flatMap((genealogy, at) =>
      section(`Notes on ${fileNames[at]!}`, dataNotes(genealogy, listing)),
    ),
    ...section(
      'Discarded, since one died as a child and the other had a partner',
      discarded.flatMap((pair, at) => [`${at + 1}.`, ...personLines(listing, pair)]),
    ),
  ];
  return `${lines.join('\n')}\n`;
}

function personLines(listing: Listing, pair: IdPair): string[] {
  const event = (sign: string, { date, place }: Partial<LifeEvent> = {}): string =>
    date !== undefined || place !== undefined
      ? `  ${sign} ${collapseSpaces(`${date?.text ?? ''} ${place ?? ''}`)}`
      : '';
  return peopleOf(listing, pair).map(
    ({ id, name, birth, death }) =>
      `   ${id}  ${name || 'Unnamed'}${event('b.', birth)}${event('d.', death)}`,
  );
}

/** What in a file may have hidden a pair: text that was misread, and dates of birth or death that were no use. */
function dataNotes({ tree, dates }: Genealogy, { options, today }: Listing): string[] {
  const wanted = options.listing.notes;
  const lastDay = dayOfIso(today);
  const notes = tree.origin.notices
    .filter(({ severity }) => severity !== 'info')
    .map(({ line, message }) => ({ line, message }));

  for (const event of ['BIRT', 'CHR', 'BAPM', 'DEAT', 'BURI'].flatMap((tag) =>
    tree.nodesTagged(tag),
  )) {
    const nodes = tree.children(event, 'DATE');
    for (const node of nodes) {
      const date = dates.at(node);
      const note = (kind: string): number =>
        notes.push({ line: tree.line(node), message: `${kind}: ${date.text}` });
      if (date.kind === 'invalid' && date.problem !== 'empty') note('Invalid date');
      else if (date.kind === 'phrase' && wanted.includes('free-text-dates')) note('Date in words');
      else if ((intervalOf(date)?.earliest ?? lastDay) > lastDay) note('Date in the future');
    }
    if (
      wanted.includes('repeated-entries') &&
      (nodes.length > 1 || tree.children(event, 'PLAC').length > 1)
    ) {
      notes.push({
        line: tree.line(event),
        message: `${tree.tag(event)} has several dates or places`,
      });
    }
  }
  return notes
    .sort((a, b) => a.line - b.line)
    .map(({ line, message }) => `   line ${line}: ${collapseSpaces(message)}`);
}
