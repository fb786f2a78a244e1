import { TidyLog } from '../../../services/tidy/log.ts';
import { TidyOptions } from '../../../services/tidy/options.ts';
import { REWRITING_STEPS } from '../../../services/tidy/steps.ts';
import { readGedcom } from '../../../shared/gedcom/read.ts';
import { writeGedcom } from '../../../shared/gedcom/write.ts';
import { textOf } from '../../support/trees.ts';

/** Runs a step, and reads its result back from the written file. */
export function tidied(step, tree, settings = {}, others = {}) {
  const log = new TidyLog();
  const options = TidyOptions.parse({ tidy: { [step]: settings, ...others } });
  return {
    tree: readGedcom(writeGedcom(REWRITING_STEPS[step](tree, options, log))),
    log: log.entries,
  };
}

/** The lines between the header and the trailer, with `|` for each line end. */
export function bodyOf(tree) {
  const records = textOf(tree)
    .replace(/^\ufeff/, '')
    .trim()
    .split(/\n(?=0 )/);
  return records.slice(1, -1).join('\n').replaceAll('\n', '|');
}

export const lines = (text) => text.replaceAll('|', '\n');
