import { encodeGedcom } from '../../../shared/gedcom/encode.ts';
import type { Wording } from '../../../shared/language/wording.ts';
import { GAZETTEER_CREDIT } from '../../../shared/maps/gazetteer/entries.ts';
import { type IndexedPlace, indexPlaces, withGuesses } from '../../../shared/maps/place-index.ts';
import type { PlaceTable } from '../../../shared/maps/place-table.ts';
import { Genealogy } from '../../../shared/people/genealogy.ts';
import { placeForm, placeLevels } from '../../../shared/places/levels.ts';
import type { Cell } from '../../../shared/tables/table.ts';
import type { Tree } from '../../../shared/tree/tree.ts';
import { type Block, heading, paragraph } from '../document/document.ts';
import type { ReportContext, ReportOutput } from '../report.ts';
import { type Conversion, convertPlaces } from './convert.ts';
import { enrichPlaces } from './enrich.ts';
import { PLACE_LABELS, PLACE_UPDATE_LABELS } from './labels.ts';
import { locatePlaces, sourceText } from './locate.ts';
import { section } from './map-tables.ts';
import { referenceTable } from './reference-table.ts';
import type { UpdateOptions } from './reports.ts';

const TREE_FILE = 'tree.ged';
const MOST_LINES_NAMED = 10;

export async function placeUpdate(
  context: ReportContext,
  options: UpdateOptions,
): Promise<ReportOutput[]> {
  const { genealogy, wording } = context;
  const label = wording.labels(PLACE_UPDATE_LABELS);
  const column = wording.labels(PLACE_LABELS);
  const { places, table, gazetteer } = await locatePlaces(context);

  // The table names places as the upload does, so it is applied before they are converted.
  const enriched = enrichPlaces(genealogy.tree, places, table, options);
  const oldForm = placeForm(genealogy.tree, genealogy.options);
  const spacing = options.spaced ? 'spaced' : 'compact';
  const conversion = options.form && convertPlaces(enriched.tree, oldForm, options.form, spacing);
  const tree = conversion?.tree ?? enriched.tree;

  const left = indexPlaces(new Genealogy(tree, genealogy.options)).filter((one) => !one.position);
  const missing = wording.collation.sorted(withGuesses(left, gazetteer), ({ text }) => text);
  const unused = table.unusedBy(places.map(({ text }) => text)).map(({ place }) => [place]);
  const changes = [
    [label('coordinatesAdded'), enriched.coordinates],
    [label('govAdded'), enriched.govIds],
    [label('converted'), conversion?.converted ?? 0],
    [label('missing'), missing.length],
  ] as const;

  const blocks: Block[] = [
    paragraph({ text: label('download'), file: TREE_FILE }, 'lead'),
    {
      kind: 'facts',
      facts: changes.map(([name, n]) => ({ label: name, text: wording.number(n) })),
    },
    ...(conversion ? conversionBlocks(conversion, enriched.tree, wording) : []),
    ...govBlocks(places, table, options, wording),
    ...section('unused-rows', label('unusedRows'), [column('place')], unused),
    ...missingBlocks(missing, table, wording),
  ];
  return [
    { path: TREE_FILE, content: encodeGedcom(tree, context.output, genealogy.tree) },
    { kind: 'document', title: label('title'), blocks },
  ];
}

function conversionBlocks(
  { misfits, shortened }: Conversion,
  tree: Tree,
  wording: Wording,
): Block[] {
  const label = wording.labels(PLACE_UPDATE_LABELS);
  const column = wording.labels(PLACE_LABELS);
  const rows = Array.from(misfits, ([text, nodes]) => [
    text,
    placeLevels(text).length,
    nodes.length,
    nodes
      .slice(0, MOST_LINES_NAMED)
      .map((node) => tree.line(node))
      .join(', '),
  ]);
  const columns = [column('place'), label('levels'), column('events'), label('lines')];
  return [
    ...section('misfits', label('misfits'), columns, rows),
    ...section('shortened', label('shortened'), [label('before'), label('after')], [...shortened]),
  ];
}

/** Where the upload and the table disagree about a GOV id, or only one of them has it. */
function govBlocks(
  places: readonly IndexedPlace[],
  table: PlaceTable,
  { gov: isAdded }: UpdateOptions,
  wording: Wording,
): Block[] {
  const label = wording.labels(PLACE_UPDATE_LABELS);
  const column = wording.labels(PLACE_LABELS);
  const rows = places.flatMap(({ text, uses }): Cell[][] => {
    const row = table.find(text);
    if (!row) return [];
    const differing = new Set(uses.map(({ govId }) => govId).filter((id) => id !== row.gov));
    return Array.from(differing, (id) => {
      const lacking = isAdded ? 'govNowAdded' : 'govNotInFile';
      const finding = id === undefined ? lacking : row.gov ? 'govConflict' : 'govNotInTable';
      return [text, id, row.gov, label(finding)];
    });
  });
  const columns = [column('place'), column('file'), column('table'), label('finding')];
  return section('gov', label('gov'), columns, rows);
}

function missingBlocks(
  missing: readonly IndexedPlace[],
  table: PlaceTable,
  wording: Wording,
): Block[] {
  const label = wording.labels(PLACE_UPDATE_LABELS);
  const column = wording.labels(PLACE_LABELS);
  const names = { name: 'missing', title: label('missing') };
  if (missing.length === 0) return [referenceTable(names, missing, table, wording)];
  return [
    heading(names.title, names.name),
    paragraph(label('missingNote', { source: GAZETTEER_CREDIT }), 'note'),
    referenceTable(names, missing, table, wording),
    {
      kind: 'table',
      ...names,
      columns: [column('place'), column('events'), label('suggestion')],
      rows: missing.map(({ text, uses, position }) => [
        wording.place(text),
        uses.length,
        sourceText(position, wording),
      ]),
      only: 'pages',
    },
  ];
}
