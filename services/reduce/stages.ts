import { dayOfIso } from '../../shared/dates/calendars.ts';
import { encodeGedcom } from '../../shared/gedcom/encode.ts';
import { JobEvent } from '../../shared/jobs/job.ts';
import { PATHS } from '../../shared/jobs/paths.ts';
import { defineStage } from '../../shared/jobs/stage.ts';
import { ReduceOptions } from './options.ts';
import { reduceTree } from './reduce.ts';

export const reduce = defineStage('reduce', JobEvent, async ({ job }, { artifacts }) => {
  const original = await artifacts.readMergedTree();
  const options = await artifacts.readOptions(ReduceOptions);
  const { tree, protection } = reduceTree(original, options, dayOfIso(job.today));

  await artifacts.writeTree(PATHS.reducedTree, tree);
  await artifacts.writeJson(PATHS.protection, protection);
  await artifacts.write(PATHS.publicTree, encodeGedcom(tree, options.output, original));
});
