import { compileFilter } from '../../../shared/filter/filter.ts';
import { groupBy } from '../../../shared/group-by.ts';
import { ancestorsOf, descendantsOf, type Walk } from '../../../shared/kinship/walk.ts';
import { hasGuesses, pointsToGeoJson, pointsToKml } from '../../../shared/maps/exports.ts';
import { GAZETTEER_CREDIT } from '../../../shared/maps/gazetteer/entries.ts';
import { isPlotted, mapPoints, movesOf } from '../../../shared/maps/map-points.ts';
import { OUTLINE_CREDIT } from '../../../shared/maps/outline.ts';
import { townsAround } from '../../../shared/maps/sites.ts';
import { type Block, paragraph } from '../document/document.ts';
import { joined } from '../document/inline.ts';
import { findRoot } from '../lineage-root.ts';
import type { ReportContext, ReportFile, ReportOutput } from '../report.ts';
import { threeGenerations } from './extract.ts';
import { ANCESTOR_MAP_LABELS, DESCENDANT_MAP_LABELS, MAP_LABELS } from './labels.ts';
import { liveMapScript } from './live-script.ts';
import { locatePlaces } from './locate.ts';
import { mapFigure } from './map-figure.ts';
import { mapTables, unusedDates } from './map-tables.ts';
import type { AncestorMapOptions, DescendantMapOptions, MapOptions } from './reports.ts';

const SCRIPT_FILE = 'live-map.js';

interface Subject {
  readonly title: string;
  readonly subtitles?: readonly string[];
  /** Absent on the map of everyone. */
  readonly lineage?: Walk;
  readonly moves?: boolean;
}

export function mapOfEveryone(
  context: ReportContext,
  options: MapOptions,
): Promise<ReportOutput[]> {
  return mapOutputs(context, options, { title: context.wording.labels(MAP_LABELS)('title') });
}

export function mapOfAncestors(
  context: ReportContext,
  options: AncestorMapOptions,
): Promise<ReportOutput[]> {
  const { genealogy, wording } = context;
  const root = findRoot(genealogy, options.root, 'ancestors');
  return mapOutputs(context, options, {
    title: wording.labels(ANCESTOR_MAP_LABELS)('title'),
    subtitles: [wording.person(root)],
    lineage: ancestorsOf(root, options),
    moves: options.moves,
  });
}

export function mapOfDescendants(
  context: ReportContext,
  options: DescendantMapOptions,
): Promise<ReportOutput[]> {
  const { genealogy, wording } = context;
  const { root, group } = options;
  const named = root === undefined && group.length > 0 ? group : [root, ...group];
  const roots = named.map((reference) => findRoot(genealogy, reference, 'descendants'));
  return mapOutputs(context, options, {
    title: wording.labels(DESCENDANT_MAP_LABELS)('title'),
    subtitles: [roots.map((person) => wording.person(person)).join('; ')],
    lineage: descendantsOf(roots, options),
    moves: options.moves,
  });
}

async function mapOutputs(
  context: ReportContext,
  options: MapOptions,
  { title, subtitles, lineage, moves: hasMoves = false }: Subject,
): Promise<ReportOutput[]> {
  const { genealogy, wording, formats } = context;
  const label = wording.labels(MAP_LABELS);
  const { places, gazetteer } = await locatePlaces(context);
  const matches = options.people === undefined ? undefined : compileFilter(options.people);
  const people = new Set(
    [...(lineage?.keys() ?? genealogy.people)].filter((one) => matches?.(one, genealogy) ?? true),
  );

  const points = mapPoints(places, { people, events: options.events });
  const plotted = points.filter(isPlotted);
  const byPlace = groupBy(plotted, ({ place }) => place);
  const content = {
    title,
    points: plotted,
    byPlace,
    moves: hasMoves ? movesOf(plotted) : [],
    towns: townsAround([...byPlace.keys()], gazetteer),
  };

  const files: ReportFile[] = options.exports.map((format) => ({
    path: `points.${format}`,
    content:
      format === 'kml' ? pointsToKml(plotted, wording, title) : pointsToGeoJson(plotted, wording),
  }));
  const extract = lineage && threeGenerations(lineage, people, points, wording);
  const downloads = files.map(({ path }) => ({ text: path, file: path }));

  const keys = [
    label('key'),
    hasGuesses(plotted) ? label('guessKey') : '',
    content.moves.length > 0 ? label('moveKey') : '',
    label('credit', {
      sources: [OUTLINE_CREDIT, gazetteer && GAZETTEER_CREDIT].filter(Boolean).join('; '),
    }),
  ];
  const blocks: Block[] = [
    { ...mapFigure(content), script: SCRIPT_FILE },
    paragraph(joined(keys, ' '), 'note'),
    paragraph(joined(downloads, ' · '), 'note'),
    ...mapTables(points, wording),
    ...unusedDates(points, context),
    ...(extract?.blocks ?? []),
  ];
  if (extract) files.push(extract.text);
  if (formats.includes('html')) {
    files.push({ path: SCRIPT_FILE, content: liveMapScript(content, wording) });
  }
  return [{ kind: 'document', title, subtitles, blocks }, ...files];
}
