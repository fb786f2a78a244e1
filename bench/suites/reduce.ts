import { readFileSync } from 'node:fs';
import { resolveOptions } from '../../pipeline/options.ts';
import { auditFiles } from '../../services/reduce/audit/audit.ts';
import { pseudonymise } from '../../services/reduce/pseudonyms/pseudonymise.ts';
import { planReduction, reduceTree } from '../../services/reduce/reduce.ts';
import { dayOfIso } from '../../shared/dates/calendars.ts';
import { writeGedcom } from '../../shared/gedcom/write.ts';
import { Genealogy } from '../../shared/people/genealogy.ts';
import { decodeTree } from '../../shared/tree/artifact.ts';
import type { Tree } from '../../shared/tree/tree.ts';
import { defineSuite, type Sample } from '../suite.ts';

const { options } = resolveOptions({});

const load = (sample: Sample): Tree => decodeTree(readFileSync(sample.artifactFile));

export default defineSuite({
  cases: [
    {
      name: 'decide who is protected',
      prepare: (sample) => () =>
        planReduction(new Genealogy(load(sample)), options, dayOfIso(sample.today)),
    },
    {
      name: 'reduce, write and audit',
      target: 1.5,
      prepare: (sample) => async () => {
        const { tree, protection } = reduceTree(load(sample), options, dayOfIso(sample.today));
        const gedcom = writeGedcom(tree);
        const files = [{ name: 'tree.ged', read: () => Promise.resolve(gedcom) }];
        const { passed } = await auditFiles(files, {
          tree: load(sample),
          protection,
          options,
          request: '',
        });
        if (!passed) throw new Error('The audit found a protected person.');
      },
    },
    {
      name: 'pseudonymise',
      prepare: (sample) => () => writeGedcom(pseudonymise(load(sample), options.pseudonyms)),
    },
  ],
});
