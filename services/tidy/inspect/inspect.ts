import { declaredProgram, declaredVersion } from '../../../shared/gedcom/header.ts';
import type { Grammar } from '../../../shared/grammar/grammar.ts';
import { groupBy } from '../../../shared/group-by.ts';
import { Genealogy } from '../../../shared/people/genealogy.ts';
import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';
import type { TidyOptions } from '../options.ts';
import { DateCounter } from './date-forms.ts';
import { Hinter } from './hints.ts';
import { type Mark, Marker, MARKS } from './marks.ts';
import { filePathKind, findOddities } from './oddities.ts';
import type { InspectOptions } from './options.ts';
import { type Path, PathCounter, shapeOf } from './paths.ts';
import { readRawLines } from './raw-lines.ts';
import type { PathTally, StructureReport } from './report.ts';
import { Counter, excerpt, Listings } from './tallies.ts';

export interface InspectedFile {
  readonly name: string;
  readonly tree: Tree;
  /** The GEDCOM as it was written, out of any archive. Without it, no raw line is quoted or measured. */
  readonly bytes: Uint8Array | undefined;
}

/** Counts what a file is made of, and marks what departs from its version. */
export function inspectFile(
  { name, tree, bytes }: InspectedFile,
  allOptions: TidyOptions,
  today: string,
): StructureReport {
  const options = allOptions.tidy.inspect;
  const { dates, profile } = new Genealogy(tree, allOptions.interpret);
  const marker = new Marker(tree, options);
  const hinter = new Hinter(tree, profile, marker);
  const listings = new Listings(tree, options);
  const paths = new PathCounter(tree, options);
  const dateForms = new DateCounter(dates, marker.grammar.edition, options, listings);
  const [filePaths, shapes] = [new Counter(), new Counter()];

  const visit = (first: NodeRef, end: NodeRef, above: Path): void => {
    for (let node = first; node < end; node = tree.end(node)) {
      const tag = tree.tag(node);
      if (options.skip.includes(tag)) continue;
      const path = paths.add(above, node, marker.marksOf(node), hinter.hintFor(node));
      if (tag === 'DATE' || tag === 'SDATE') dateForms.add(node, tag === 'SDATE');
      if (tag === 'FILE' && above.tag !== 'HEAD') filePaths.add(filePathKind(tree.value(node)));
      if (options.shapes && path.level === 1) shapes.add(shapeOf(tree, node, options.skip));
      findOddities(tree, node, options, listings);
      visit(node + 1, tree.end(node), path);
    }
  };
  visit(0, tree.nodeCount, paths.root);

  const notices = tree.origin.notices
    .filter(({ severity }) => severity !== 'info')
    .slice(0, options.maxListed);
  const raw =
    bytes &&
    readRawLines(bytes, allOptions.input.encoding, new Set(notices.map(({ line }) => line)));
  if (options.find.includes('long-lines'))
    for (const [line, text] of raw?.overlong ?? []) listings.addLongLine(line, text);

  const tallies = paths.tallies();
  return {
    schemaVersion: 1,
    date: today,
    file: options.shareable ? undefined : name,
    version: declaredVersion(tree) ?? null,
    checkedAgainst: marker.grammar.edition,
    program: declaredProgram(tree) ?? null,
    encoding: tree.origin.encoding,
    lineCount: tree.origin.lineCount,
    errors: notices.map(({ line, code, message }) =>
      options.shareable
        ? { line, code }
        : { line, code, message, text: excerpt(raw?.wanted.get(line) ?? '') },
    ),
    records: countRecords(tree, options),
    paths: tallies,
    legend: legendFor(tallies, options),
    ...tagsUsed(paths.all, marker.grammar),
    dates: dateForms.summary,
    filePaths: filePaths.tallies('count'),
    shapes: options.shapes ? shapes.tallies(options.order) : undefined,
    listings: listings.all,
    unreported: hinter.unreported.tallies(options.order),
    profile: profile.name,
  };
}

function countRecords(tree: Tree, { listIds }: InspectOptions): StructureReport['records'] {
  return Array.from(
    groupBy(tree.records(), (record) => tree.tag(record)),
    ([name, records]) => ({
      name,
      count: records.length,
      ids: listIds.includes(name) ? records.flatMap((record) => tree.id(record) ?? []) : undefined,
    }),
  );
}

function legendFor(
  paths: readonly PathTally[],
  { legend }: InspectOptions,
): StructureReport['legend'] {
  const found = new Set(paths.flatMap(({ marks }) => marks));
  return (Object.keys(MARKS) as Mark[])
    .filter((mark) => legend === 'all' || found.has(mark))
    .map((mark) => ({ mark, meaning: MARKS[mark] }));
}

function tagsUsed(
  paths: readonly Path[],
  { tags }: Grammar,
): Pick<StructureReport, 'tagsByLevel' | 'tagTotals'> {
  const kindOf = (tag: string): keyof StructureReport['tagTotals'] => {
    if (tags.has(tag)) return 'standard';
    return tag.startsWith('_') ? 'custom' : 'unknown';
  };
  const inRecords = paths.filter(({ text }) => !/^(HEAD|TRLR)(\.|$)/.test(text));
  const distinct = (group: readonly Path[]): string[] =>
    [...new Set(group.map(({ tag }) => tag))].sort();

  const tagTotals = { standard: 0, custom: 0, unknown: 0 };
  for (const tag of distinct(inRecords)) tagTotals[kindOf(tag)]++;
  // A path is found after the one above it, so the levels come in order.
  const levels = groupBy(inRecords, ({ level }) => level).values();
  const tagsByLevel = Array.from(levels, (group) =>
    distinct(group).map((tag) => (kindOf(tag) === 'unknown' ? `${tag}?` : tag)),
  );
  return { tagsByLevel, tagTotals };
}
