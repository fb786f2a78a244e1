import { extractGedcom } from './extract.ts';
import { findByName, prepareNames, previews } from './picker/calls.ts';
import { recordLines, referenceRows, references } from './records/lines.ts';
import { locateRecord, recordList, recordRows, recordTypes } from './records/lists.ts';
import { card, treeOutline } from './selection/calls.ts';
import { hourglass } from './tree/calls.ts';

/** The worker's half of the explorer. */
export const EXPLORE_CALLS = {
  treeOutline,
  card,
  hourglass,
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
