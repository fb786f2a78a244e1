import { InterpretationOptions } from '../../../shared/options/interpretation.ts';
import { Genealogy } from '../../../shared/people/genealogy.ts';
import { treeOf } from '../../support/trees.ts';

/** Records with `|` for each line end, read under a mapping. */
export const read = (records, mapping = {}) =>
  new Genealogy(treeOf(records.replaceAll('|', '\n')), InterpretationOptions.parse({ mapping }));

export const personWith = (lines, mapping = {}) => read(`0 @I1@ INDI|${lines}`, mapping).people[0];
