import { JobEvent } from '../../shared/jobs/job.ts';
import { PATHS } from '../../shared/jobs/paths.ts';
import { defineStage } from '../../shared/jobs/stage.ts';
import { ValidateOptions } from './options.ts';
import { validateTree } from './validate.ts';

export const validate = defineStage('validate', JobEvent, async (_event, { artifacts }) => {
  const tree = await artifacts.readTree(PATHS.tree);
  const options = await artifacts.readOptions(ValidateOptions);
  await artifacts.writeJson(PATHS.findings, validateTree(tree, options));
});
