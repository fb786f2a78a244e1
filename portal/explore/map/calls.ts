import { type Atlas, atlasOf, withAtlas } from '../../../shared/explorer/atlas.ts';
import { groupBy } from '../../../shared/group-by.ts';
import { pointsToTable } from '../../../shared/maps/exports.ts';
import { isPlotted, type MapPoint, mapPoints, movesOf } from '../../../shared/maps/map-points.ts';
import type { PlaceOptions } from '../../../shared/maps/options.ts';
import { indexPlaces, withGuesses } from '../../../shared/maps/place-index.ts';
import { PlaceTable } from '../../../shared/maps/place-table.ts';
import type { Site } from '../../../shared/maps/scene.ts';
import { siteOf } from '../../../shared/maps/sites.ts';
import type { Genealogy } from '../../../shared/people/genealogy.ts';
import { tableToCsv } from '../../../shared/tables/csv.ts';
import { cached, type Workspace } from '../../worker/workspace.ts';
import { circleOf, type Scope } from '../scope/calls.ts';
import { linkTo, type RecordLink } from '../summaries.ts';

const placesOf = cached((genealogy: Genealogy) => indexPlaces(genealogy));

interface AtlasSources {
  readonly table: PlaceOptions['table'];
  /** Gzipped. */
  readonly gazetteer: Blob | undefined;
}

export async function atlas(
  { genealogy }: Workspace,
  { table, gazetteer }: AtlasSources,
): Promise<Atlas> {
  const text = await new Response(
    gazetteer?.stream().pipeThrough(new DecompressionStream('gzip')),
  ).text();
  return atlasOf(withGuesses(indexPlaces(genealogy, new PlaceTable(table)), text), text);
}

export interface MapQuery {
  readonly scope: Scope;
  /** The tags of the events; empty for all. */
  readonly events: readonly string[];
  readonly atlas: Atlas;
}

export interface MapPlace {
  readonly fullName: string;
  /** Absent if it cannot be plotted. */
  readonly site?: Site;
  /** What the gazetteer took it for, if its position is a guess. */
  readonly guess?: string;
  /** Its points in `MapData.events` and `MapData.people`. */
  readonly first: number;
  readonly count: number;
}

export interface MapData {
  /** The busiest first. */
  readonly places: readonly MapPlace[];
  /** Per point, place by place and then in time: the event's node and the person's. */
  readonly events: Uint32Array;
  readonly people: Uint32Array;
  /** From where a parent was born to where their child was. Only for ancestors or descendants. */
  readonly moves: readonly (readonly [Site, Site])[];
}

export function mapData(workspace: Workspace, query: MapQuery): MapData {
  const { points, isLineage } = pointsOf(workspace, query);
  const groups = [...groupBy(points, ({ place }) => place).values()].sort(
    (a, b) => b.length - a.length,
  );

  let next = 0;
  const places = groups.map((here): MapPlace => {
    const point = here[0]!;
    const { text, position } = point.place;
    next += here.length;
    return {
      fullName: workspace.wording.place(text),
      site: isPlotted(point) ? siteOf(point.place) : undefined,
      guess:
        position?.source === 'guess'
          ? `${position.entry.name} (${position.entry.area.slice(0, 2)})`
          : undefined,
      first: next - here.length,
      count: here.length,
    };
  });
  const ordered = groups.flat();
  return {
    places,
    events: Uint32Array.from(ordered, ({ event }) => event.node),
    people: Uint32Array.from(ordered, ({ person }) => person.node),
    moves: isLineage
      ? movesOf(points.filter(isPlotted)).map(({ from, to }) => [siteOf(from), siteOf(to)])
      : [],
  };
}

function pointsOf(
  workspace: Workspace,
  query: MapQuery,
): { points: MapPoint[]; isLineage: boolean } {
  const { people, lineage } = circleOf(workspace, query.scope);
  const places = withAtlas(placesOf(workspace.genealogy), query.atlas);
  return {
    points: mapPoints(places, { people, events: query.events }),
    isLineage: lineage !== undefined,
  };
}

export interface MapRow {
  readonly person: RecordLink;
  /** "Birth, 9 Feb 1871" */
  readonly event: string;
}

export function mapRows(
  workspace: Workspace,
  { events, people }: Pick<MapData, 'events' | 'people'>,
): MapRow[] {
  const { genealogy, tree, wording } = workspace;
  return Array.from(events, (node, at) => {
    const record = genealogy.personAt(tree.parent(node)) ?? genealogy.familyAt(tree.parent(node));
    const date = wording.date(record?.events.find((event) => event.node === node)?.date);
    const event = [wording.tag(tree.tag(node)), date].filter(Boolean).join(', ');
    return { person: linkTo(workspace, people[at]!), event };
  });
}

/** The plotted points as TSV, for mapping tools. */
export function mapTable(workspace: Workspace, query: MapQuery): string {
  const points = pointsOf(workspace, query).points.filter(isPlotted);
  return tableToCsv({ title: '', ...pointsToTable(points, workspace.wording) }, '\t');
}
