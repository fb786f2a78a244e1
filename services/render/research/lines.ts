import { InputError } from '../../../shared/errors.ts';
import { lineToAncestor, remotestAncestors, singleLine } from '../../../shared/kinship/lines.ts';
import { wayTo } from '../../../shared/kinship/walk.ts';
import type { Wording } from '../../../shared/language/wording.ts';
import type { Person } from '../../../shared/people/person.ts';
import { type Block, type Document, paragraph } from '../document/document.ts';
import { findRoot } from '../lineage-root.ts';
import { findPerson } from '../person-option.ts';
import type { ReportContext } from '../report.ts';
import { linealWords } from './kin-words.ts';
import { LINE_LABELS, RESEARCH_LABELS } from './labels.ts';
import type { LineOptions } from './reports.ts';

const MOST_LINES = 20;

export function lineDocuments(context: ReportContext, options: LineOptions): Document[] {
  const { genealogy, wording } = context;
  const label = wording.labels(LINE_LABELS);
  const root = findRoot(genealogy, options.root, 'ancestors');

  if (options.to !== undefined) {
    if (options.line !== undefined) {
      throw new InputError('invalid-options', 'Give either a line or an ancestor, not both.');
    }
    const ancestor = findPerson(genealogy, options.to);
    const line = lineToAncestor(root, ancestor);
    const names = { name: wording.person(ancestor), root: wording.person(root) };
    const block = line ? lineTable(line, wording) : paragraph(label('noAncestor', names), 'lead');
    return [documentOf(label('lineTo', names), names.root, block)];
  }
  if (options.line === 'most-distant') return mostDistant(context, root, options);

  const kind = options.line ?? 'paternal';
  const line = singleLine(root, kind === 'paternal' ? 'fathers' : 'mothers');
  return [documentOf(label(kind), wording.person(root), lineTable(line, wording))];
}

/** A document for each line, and a first one that lists them. */
function mostDistant(
  { wording, formats }: ReportContext,
  root: Person,
  { deepestGenerations }: LineOptions,
): Document[] {
  const label = wording.labels(LINE_LABELS);
  const column = wording.labels(RESEARCH_LABELS);
  const subtitle = wording.person(root);
  const ends = remotestAncestors(root, deepestGenerations);
  if (ends.length > MOST_LINES) {
    const remedy = deepestGenerations > 1 ? 'Count fewer generations, or choose' : 'Choose';
    throw new InputError(
      'too-many-lines',
      `There are ${ends.length} lines to the most distant ancestors, and at most ${MOST_LINES} are made. ${remedy} one ancestor with "to".`,
    );
  }
  if (ends.length === 0)
    return [documentOf(label('mostDistant'), subtitle, paragraph(label('none')))];

  const lines = ends.map((end, position) => ({
    ...documentOf(
      label('lineTo', { name: wording.person(end.person) }),
      subtitle,
      lineTable(wayTo(end), wording),
    ),
    name: `line-${position + 1}`,
  }));
  const overview = documentOf(label('mostDistant'), subtitle, {
    kind: 'table',
    name: 'lines',
    title: label('mostDistant'),
    columns: [column('generation'), column('person'), column('relationship')],
    rows: ends.map(({ person, generation }, position) => {
      const file = formats.includes('html') ? `line-${position + 1}.html` : undefined;
      const name = { text: wording.person(person), file };
      return [generation, name, linealWords(wording, person, generation)];
    }),
  });
  return [overview, ...lines];
}

function documentOf(title: string, subtitle: string, block: Block): Document {
  return { kind: 'document', title, subtitles: [subtitle], blocks: [block] };
}

function lineTable(line: readonly Person[], wording: Wording): Block {
  const column = wording.labels(RESEARCH_LABELS);
  return {
    kind: 'table',
    name: 'line',
    title: wording.labels(LINE_LABELS)('title'),
    columns: [column('generation'), column('person'), column('relationship'), column('birthplace')],
    rows: line.map((person, generation) => [
      generation,
      wording.person(person),
      linealWords(wording, person, generation),
      wording.place(person.birthOrBaptism?.place),
    ]),
  };
}
