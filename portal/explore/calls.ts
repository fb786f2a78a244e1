import { extractGedcom } from './extract.ts';
import { kinPath, network, networkLabels } from './graph/calls.ts';
import { atlas, mapData, mapRows, mapTable } from './map/calls.ts';
import { mediaDetail, mediaFacets, mediaList, mediaTiles } from './media/calls.ts';
import { findByName, prepareNames, previews } from './picker/calls.ts';
import { recordLines, referenceRows, references } from './records/lines.ts';
import { locateRecord, recordList, recordRows, recordTypes } from './records/lists.ts';
import { firstKin } from './scope/calls.ts';
import { hitRows, nodesOf, search } from './search/calls.ts';
import { card, treeOutline } from './selection/calls.ts';
import { statistics } from './statistics/calls.ts';
import { hourglass } from './tree/calls.ts';

/** The worker's half of the explorer. */
export const EXPLORE_CALLS = {
  treeOutline,
  card,
  hourglass,
  firstKin,
  network,
  networkLabels,
  kinPath,
  search,
  hitRows,
  nodesOf,
  mediaFacets,
  mediaList,
  mediaTiles,
  mediaDetail,
  atlas,
  mapData,
  mapRows,
  mapTable,
  statistics,
  extractGedcom,
  prepareNames,
  findByName,
  previews,
  recordTypes,
  recordList,
  recordRows,
  locateRecord,
  recordLines,
  references,
  referenceRows,
};
