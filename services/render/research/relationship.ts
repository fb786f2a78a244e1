import { InputError } from '../../../shared/errors.ts';
import {
  type Relationship,
  relationshipsOf,
  stepsAlong,
} from '../../../shared/kinship/relationship.ts';
import type { Wording } from '../../../shared/language/wording.ts';
import { forkChart } from '../charts/fork.ts';
import { spokenName } from '../charts/sheet.ts';
import { type Block, type Document, heading, paragraph } from '../document/document.ts';
import { findPerson } from '../person-option.ts';
import type { ReportContext } from '../report.ts';
import { kinWords } from './kin-words.ts';
import { RELATIONSHIP_LABELS, RESEARCH_LABELS } from './labels.ts';
import type { RelationshipOptions } from './reports.ts';

/** A taller drawing would not fit a page. */
const MOST_DRAWN_GENERATIONS = 12;

export function relationshipDocument(
  { genealogy, wording }: ReportContext,
  options: RelationshipOptions,
): Document {
  if (options.to === undefined) {
    throw new InputError(
      'invalid-options',
      'A relationship needs a second person: give --to, or "to" in the options.',
    );
  }
  const label = wording.labels(RELATIONSHIP_LABELS);
  const from = findPerson(genealogy, options.root);
  const to = findPerson(genealogy, options.to);
  const names = { from: spokenName(from, wording), to: spokenName(to, wording) };

  const all = relationshipsOf(from, to);
  const shown = all.slice(0, options.limit);
  const blocks = shown.flatMap((one, position) => relationshipBlocks(one, position + 1, wording));
  const omitted = all.length - shown.length;
  return {
    kind: 'document',
    title: label('title'),
    subtitles: [wording.person(from), wording.person(to)],
    blocks: [
      paragraph(label(shown.length === 0 ? 'unrelated' : 'question', names), 'lead'),
      ...blocks,
      ...(omitted > 0 ? [paragraph(label('more', { count: omitted }), 'note')] : []),
    ],
  };
}

function relationshipBlocks(relationship: Relationship, number: number, wording: Wording): Block[] {
  const label = wording.labels(RELATIONSHIP_LABELS);
  const column = wording.labels(RESEARCH_LABELS);
  const { people, commonAncestors, steps } = relationship;
  const words = kinWords(wording, relationship);
  const title = words.charAt(0).toUpperCase() + words.slice(1);
  const name = `relationship-${number}`;

  const blocks: Block[] = [heading(title, name)];
  if (commonAncestors.length > 0) {
    const names = commonAncestors.map((person) => wording.person(person)).join(' & ');
    const text = label('common', { count: commonAncestors.length, names });
    blocks.push({ ...paragraph(text), keepWithNext: true });
  }
  const [step] = steps;
  const isDrawn =
    step?.kind === 'blood' &&
    commonAncestors.length > 0 &&
    Math.max(step.up, step.down) <= MOST_DRAWN_GENERATIONS;
  if (isDrawn) blocks.push({ ...forkChart(relationship, step.up, wording), name, title });

  const links = stepsAlong(people);
  blocks.push({
    kind: 'table',
    name,
    title,
    columns: [column('person'), label('toPrevious')],
    rows: people.map((person, position) => {
      const link = links[position];
      return [wording.person(person), link && kinWords(wording, { steps: [link] })];
    }),
    only: isDrawn ? 'data' : undefined,
  });
  return blocks;
}
